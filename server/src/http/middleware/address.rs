//! Finds the address that a request counts against.

use std::net::{IpAddr, SocketAddr};

use app::web::ClientAddress;
use axum::extract::Request;
use openid2::fetch::AddressRanges;

pub fn identify(request: &mut Request, peer: IpAddr, proxies: &AddressRanges) -> IpAddr {
    let lines = request
        .headers()
        .get_all("x-forwarded-for")
        .iter()
        .map(|line| String::from_utf8_lossy(line.as_bytes()));
    let address = client(peer, &lines.collect::<Vec<_>>().join(","), proxies);
    request.extensions_mut().insert(ClientAddress(address));
    address
}

/// Returns the client's address. Each proxy appends whom it heard from, so the list is believed from its end,
/// while the speaker is trusted.
fn client(peer: IpAddr, forwarded: &str, proxies: &AddressRanges) -> IpAddr {
    let read =
        |hop: &str| hop.parse().or_else(|_| hop.parse().map(|socket: SocketAddr| socket.ip())).ok();
    let mut hops = forwarded.rsplit(',').map(str::trim).map_while(read);
    let mut address = peer;
    while proxies.contains(address)
        && let Some(earlier) = hops.next()
    {
        address = earlier;
    }
    address
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_trusted_proxies_wrote_is_believed() {
        for (peer, forwarded, expected) in [
            ("192.0.2.1", "198.51.100.1", "192.0.2.1"),
            ("10.0.0.1", "", "10.0.0.1"),
            ("10.0.0.1", "203.0.113.9, 198.51.100.1", "198.51.100.1"),
            ("::ffff:10.0.0.1", "198.51.100.1:4711, 10.0.0.2", "198.51.100.1"),
            ("10.0.0.1", "198.51.100.1, unknown", "10.0.0.1"),
        ] {
            assert_eq!(
                client(peer.parse().unwrap(), forwarded, &"10.0.0.0/8".parse().unwrap())
                    .to_string(),
                expected
            );
        }
    }
}
