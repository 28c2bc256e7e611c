use std::{
    net::{IpAddr, Ipv4Addr},
    str::FromStr,
    sync::LazyLock,
};

use ipnet::IpNet;

use super::FetchError;

/// From IANA's special-purpose registries: what is not globally reachable, or tunnels to IPv4.
static SPECIAL: LazyLock<AddressRanges> = LazyLock::new(|| {
    AddressRanges::of(
        "0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 \
         192.0.2.0/24 192.88.99.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 \
         224.0.0.0/3 ::/3 4000::/2 8000::/1 2001::/23 2001:db8::/32 2002::/16 3fff::/20",
    )
});

/// A set of IP addresses. The default is empty.
///
/// It parses from `none`, or from a list of CIDR ranges, addresses and the word `loopback`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct AddressRanges(Vec<IpNet>);

/// An item that is no address range.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "{0:?} is not an address range; write CIDR ranges such as 10.0.0.0/8, `loopback` or `none`"
)]
pub struct AddressRangesError(String);

impl AddressRanges {
    /// `127.0.0.0/8` and `::1`.
    pub fn loopback() -> Self {
        Self::of("127.0.0.0/8 ::1/128")
    }

    /// Whether the set holds `address`.
    pub fn contains(&self, address: IpAddr) -> bool {
        self.0.iter().any(|range| range.contains(&address.to_canonical()))
    }

    /// Lets an address through if it is public or in this set.
    pub(super) fn admit(&self, address: IpAddr) -> Result<(), FetchError> {
        let reached = match address {
            // NAT64 (RFC 6052) connects to the IPv4 address in the low bits.
            IpAddr::V6(v6) if v6.segments().starts_with(&[0x64, 0xff9b, 0, 0, 0, 0]) => {
                Ipv4Addr::from_bits(v6.to_bits() as u32).into()
            }
            other => other,
        };
        if !SPECIAL.contains(reached) || self.contains(address) {
            Ok(())
        } else {
            Err(FetchError::Forbidden(address))
        }
    }

    fn of(ranges: &str) -> Self {
        Self(ranges.split_whitespace().flat_map(str::parse).collect())
    }
}

impl FromStr for AddressRanges {
    type Err = AddressRangesError;

    fn from_str(text: &str) -> Result<Self, AddressRangesError> {
        let mut ranges = Vec::new();
        for item in text.split(|c: char| c == ',' || c.is_whitespace()) {
            match item.to_ascii_lowercase().as_str() {
                "" | "none" => {}
                "loopback" => ranges.extend(Self::loopback().0),
                _ => ranges.push(
                    (item.parse::<IpNet>().or_else(|_| item.parse::<IpAddr>().map(IpNet::from)))
                        .map_err(|_| AddressRangesError(item.to_owned()))?,
                ),
            }
        }
        Ok(Self(ranges))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn admits(allowed: &str, address: &str) -> bool {
        allowed.parse::<AddressRanges>().unwrap().admit(address.parse().unwrap()).is_ok()
    }

    #[test]
    fn only_public_addresses_pass_by_default() {
        assert_eq!(SPECIAL.0.len(), 21);
        let refused = "0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.1 127.255.0.1 169.254.169.254 172.31.255.255 192.0.0.1 \
            192.168.0.1 198.19.0.1 203.0.113.9 224.0.0.1 255.255.255.255 :: ::1 ::127.0.0.1 ::ffff:127.0.0.1 \
            ::ffff:10.0.0.1 64:ff9b::10.0.0.1 64:ff9b:1::1 2001::1 2001:db8::1 2002:7f00:1:: fc00::1 fe80::1 ff02::1";
        for address in refused.split_whitespace() {
            assert!(!admits("none", address), "{address}");
        }
        for address in [
            "1.1.1.1",
            "100.128.0.1",
            "172.32.0.1",
            "::ffff:1.1.1.1",
            "64:ff9b::1.1.1.1",
            "2606:4700::1",
        ] {
            assert!(admits("none", address), "{address}");
        }
    }

    #[test]
    fn allowed_ranges_open_just_themselves() {
        assert!(admits("10.1.0.0/16, Loopback", "10.1.2.3"));
        assert!(admits("10.1.0.0/16, Loopback", "::1"));
        assert!(admits("10.1.2.3", "::ffff:10.1.2.3"));
        assert!(!admits("10.1.0.0/16 loopback", "10.2.0.1"));
        assert!("10.0.0.0/33".parse::<AddressRanges>().is_err());
    }
}
