//! The default group (appendix B), which nearly every exchange uses, on numbers of a fixed size.

use std::sync::LazyLock;

use crypto_bigint::{
    U256, U1024, Uint, const_monty_params,
    modular::{ConstMontyForm, ConstMontyParams},
};
use num_bigint::BigUint;
use subtle::{ConditionallySelectable, ConstantTimeEq};

const_monty_params!(
    Prime,
    U1024,
    "DCF93A0B883972EC0E19989AC5A2CE310E1D37717E8D9571BB7623731866E61E\
     F75A2E27898B057F9891C2E27A639C3F29B60814581CD3B2CA3986D268370557\
     7D45C2E7E52DC81C7A171876E5CEA74B1448BFDFAF18828EFD2519F14E45E382\
     6634AF1949E5B535CC829A483B8A76223E5D490A257F05BDFF16F2FB22C583AB"
);

type Element = ConstMontyForm<Prime, { U1024::LIMBS }>;

pub(super) const GENERATOR: u8 = 2;

pub(super) static MODULUS: LazyLock<BigUint> =
    LazyLock::new(|| BigUint::from_bytes_be(&Prime::PARAMS.modulus().to_be_bytes()));

/// For each hex digit of an exponent, the sixteen powers of the generator that it can stand for.
static POWERS: LazyLock<Vec<[Element; 16]>> = LazyLock::new(|| {
    let mut base = Element::new(&U1024::from(GENERATOR));
    let row = |_| {
        let mut power = Element::ONE;
        let powers = [(); 16].map(|()| {
            let next = power.mul(&base);
            std::mem::replace(&mut power, next)
        });
        base = power;
        powers
    };
    (0..2 * U256::BYTES).map(row).collect()
});

/// `None` if the exponent has more than 256 bits, or the base more than the modulus.
pub(super) fn power(base: &BigUint, exponent: &BigUint) -> Option<BigUint> {
    let exponent: U256 = fixed(exponent)?;
    let power = if *base == BigUint::from(GENERATOR) {
        power_of_generator(&exponent)
    } else {
        Element::new(&fixed(base)?).pow_amm_bounded_exp(&exponent.resize(), U256::BITS)
    };
    Some(BigUint::from_bytes_be(&power.retrieve().to_be_bytes()))
}

fn power_of_generator(exponent: &U256) -> Element {
    let (bytes, mut product) = (exponent.to_le_bytes(), Element::ONE);
    for (powers, digit) in POWERS.iter().zip(bytes.iter().flat_map(|byte| [byte & 15, byte >> 4])) {
        // The whole row is read, so that the cache does not show the digit.
        let mut factor = Element::ONE;
        for (index, power) in (0_u8..).zip(powers) {
            factor.conditional_assign(power, index.ct_eq(&digit));
        }
        product = product.mul(&factor);
    }
    product
}

fn fixed<const LIMBS: usize>(number: &BigUint) -> Option<Uint<LIMBS>> {
    let mut bytes = number.to_bytes_le();
    (bytes.len() <= Uint::<LIMBS>::BYTES).then(|| {
        bytes.resize(Uint::<LIMBS>::BYTES, 0);
        Uint::from_le_slice(&bytes)
    })
}
