//! Diffie-Hellman as associations use it (§8.4.2), and its numbers on the wire (§4.2).

mod standard;

use base64::Engine;
use num_bigint::BigUint;

use self::standard::MODULUS as DEFAULT_MODULUS;
use crate::{AssocType, Environment, Message, MessageError, association::BASE64};

const MIN_MODULUS_BITS: u64 = 512;
const MAX_MODULUS_BITS: u64 = 4096;

pub(crate) struct Group {
    modulus: BigUint,
    generator: BigUint,
}

/// One side's exponent, used for a single exchange.
pub(crate) struct Secret {
    group: Group,
    exponent: BigUint,
}

impl Default for Group {
    fn default() -> Self {
        Self { modulus: DEFAULT_MODULUS.clone(), generator: standard::GENERATOR.into() }
    }
}

impl Group {
    /// The group that an `associate` request names (§8.1.2).
    pub(crate) fn read(request: &Message) -> Result<Self, MessageError> {
        let mut group = Self::default();
        if request.filled("dh_modulus").is_some() {
            group.modulus = number(request, "dh_modulus")?;
            if !(MIN_MODULUS_BITS..=MAX_MODULUS_BITS).contains(&group.modulus.bits())
                || !group.modulus.bit(0)
            {
                let problem = format!(
                    "must be an odd number of {MIN_MODULUS_BITS} to {MAX_MODULUS_BITS} bits"
                );
                return Err(MessageError::invalid("dh_modulus", problem));
            }
        }
        if request.filled("dh_gen").is_some() {
            group.generator = group.element(request, "dh_gen")?;
        }
        Ok(group)
    }

    /// Reads a generator or public value. With 0, 1 or p-1, anyone could tell the shared secret.
    pub(crate) fn element(&self, message: &Message, field: &str) -> Result<BigUint, MessageError> {
        let value = number(message, field)?;
        if value.bits() < 2 || &value + 2u8 > self.modulus {
            return Err(MessageError::invalid(field, "must lie between 2 and the modulus less 2"));
        }
        Ok(value)
    }

    pub(crate) fn secret(self, environment: &Environment) -> Secret {
        // The default modulus is a safe prime, for which 256 bits are ample. In any other group,
        // the spare bytes make the bias of the remainder negligible.
        let mut bytes = vec![
            0;
            if self.modulus == *DEFAULT_MODULUS {
                32
            } else {
                self.modulus.to_bytes_be().len() + 16
            }
        ];
        environment.fill(&mut bytes);
        let exponent = BigUint::from_bytes_be(&bytes) % (&self.modulus - 1u8) + 1u8;
        Secret { group: self, exponent }
    }
}

impl Secret {
    /// The public value, encoded for a message.
    pub(crate) fn public(&self) -> String {
        BASE64.encode(btwoc(&self.raise(&self.group.generator)))
    }

    /// Encrypts or decrypts a MAC key (§8.2.3).
    pub(crate) fn mask(&self, other_public: &BigUint, kind: AssocType, key: &[u8]) -> Vec<u8> {
        let shared = self.raise(other_public);
        kind.hash(&btwoc(&shared)).iter().zip(key).map(|(pad, byte)| pad ^ byte).collect()
    }

    fn raise(&self, base: &BigUint) -> BigUint {
        let modulus = &self.group.modulus;
        let quick = (*modulus == *DEFAULT_MODULUS).then(|| standard::power(base, &self.exponent));
        quick.flatten().unwrap_or_else(|| base.modpow(&self.exponent, modulus))
    }
}

/// The shortest big-endian two's complement form.
fn btwoc(number: &BigUint) -> Vec<u8> {
    let mut bytes = number.to_bytes_be();
    if is_negative(&bytes) {
        bytes.insert(0, 0);
    }
    bytes
}

fn is_negative(btwoc: &[u8]) -> bool {
    btwoc.first().is_some_and(|&first| first >= 0x80)
}

fn number(message: &Message, field: &str) -> Result<BigUint, MessageError> {
    let bytes = BASE64
        .decode(message.require(field)?)
        .map_err(|_| MessageError::invalid(field, "is not base64"))?;
    if is_negative(&bytes) {
        return Err(MessageError::invalid(field, "is negative: its leading zero byte is missing"));
    }
    Ok(BigUint::from_bytes_be(&bytes))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::{
        Version,
        testing::{seeded, vector_text},
    };

    fn read(encoded: &str) -> Result<BigUint, MessageError> {
        number(&Message::of(Version::V1_1, &[("n", encoded)]), "n")
    }

    #[test]
    fn btwoc_is_as_in_the_spec() {
        for (n, bytes) in [
            (0u32, &[0][..]),
            (127, &[0x7f]),
            (128, &[0, 0x80]),
            (255, &[0, 0xff]),
            (32768, &[0, 0x80, 0]),
        ] {
            assert_eq!(btwoc(&n.into()), bytes);
        }
        let modulus = BASE64.encode(btwoc(&DEFAULT_MODULUS));
        assert!(modulus.starts_with("ANz5OguI") && modulus.ends_with("8vsixYOr"));
    }

    #[test]
    fn the_shared_secret_is_hashed_in_its_shortest_signed_form() {
        let secret = Secret { group: Group::default(), exponent: 1u8.into() };
        for (first, len, sign_byte) in
            [(0x01, 127, 0), (0x80, 127, 1), (0x01, 128, 0), (0x80, 128, 1)]
        {
            let bytes = [vec![0; sign_byte], vec![first; len]].concat();
            let masked =
                secret.mask(&BigUint::from_bytes_be(&bytes), AssocType::HmacSha1, &[0; 20]);
            assert_eq!(masked, AssocType::HmacSha1.hash(&bytes));
        }
    }

    #[test]
    fn fixed_numbers_agree_at_the_edges() {
        let (one, modulus) = (BigUint::from(1u8), &*DEFAULT_MODULUS);
        for base in [3u8.into(), &one << 1023, modulus - 2u8, (modulus + 1u8) >> 1] {
            for exponent in [one.clone(), 16u8.into(), &one << 255, (&one << 256) - 1u8] {
                assert_eq!(
                    standard::power(&base, &exponent),
                    Some(base.modpow(&exponent, modulus))
                );
            }
        }
    }

    #[test]
    #[ignore = "needs JanRain's test data in ../shared/vectors"]
    fn janrain_number_vectors() {
        let numbers = vector_text("n2b64");
        let keys = vector_text("dh.txt");
        for (encoded, n) in numbers.lines().map(|line| line.split_once(' ').unwrap()) {
            assert_eq!(BASE64.encode(btwoc(&n.parse().unwrap())), encoded);
            assert_eq!(read(encoded).unwrap().to_string(), n);
        }
        for (private, public) in keys.lines().map(|line| line.split_once(' ').unwrap()) {
            let secret = Secret { group: Group::default(), exponent: private.parse().unwrap() };
            assert_eq!(read(&secret.public()).unwrap().to_string(), public);
        }
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn the_table_agrees_with_plain_exponentiation(bytes in prop::collection::vec(any::<u8>(), 0..35)) {
            let secret = Secret { group: Group::default(), exponent: BigUint::from_bytes_be(&bytes) };
            prop_assert_eq!(read(&secret.public()), Ok(BigUint::from(2u8).modpow(&secret.exponent, &DEFAULT_MODULUS)));
        }

        #[test]
        fn fixed_numbers_agree_with_growing_ones(
            base in prop::collection::vec(any::<u8>(), 120..131),
            exponent in prop::collection::vec(any::<u8>(), 29..35),
        ) {
            let [base, exponent] = [base, exponent].map(|bytes| BigUint::from_bytes_be(&bytes));
            let expected = base.modpow(&exponent, &DEFAULT_MODULUS);
            prop_assert_eq!(Secret { group: Group::default(), exponent }.raise(&base), expected);
        }

        #[test]
        fn btwoc_agrees_with_signed_big_integers(bytes in prop::collection::vec(any::<u8>(), 0..140)) {
            let n = BigUint::from_bytes_be(&bytes);
            prop_assert_eq!(btwoc(&n), num_bigint::BigInt::from(n.clone()).to_signed_bytes_be());
            prop_assert_eq!(read(&BASE64.encode(btwoc(&n))), Ok(n));
        }
    }
}
