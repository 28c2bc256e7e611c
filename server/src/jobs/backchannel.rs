//! Sends apps the logout tokens that are due, in the background.

use std::sync::Arc;

use hub::{Hub, protocol::oidc::DueLogout};
use openid2::fetch::{AddressRanges, HttpFetcher};

/// The private ranges that a logout token may be posted to. An admin named the URI, so it may be on a private
/// network. Link-local addresses stay closed, because cloud hosts serve their credentials there.
const PRIVATE_NETWORKS: &str =
    "loopback 10.0.0.0/8 172.16.0.0/12 192.168.0.0/16 100.64.0.0/10 fc00::/7";

#[derive(Clone)]
pub struct LogoutSender(Arc<HttpFetcher>);

impl Default for LogoutSender {
    fn default() -> Self {
        Self(Arc::new(HttpFetcher::allowing(allowed())))
    }
}

impl LogoutSender {
    pub async fn attempt(self, hub: Hub, due: DueLogout) -> hub::Result<()> {
        hub.oidc.send_logout(&due, &*self.0).await
    }
}

fn allowed() -> AddressRanges {
    PRIVATE_NETWORKS.parse().unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn private_networks_are_open_and_link_local_ones_are_not() {
        let is_open = |address: &str| allowed().contains(address.parse().unwrap());
        assert!(["127.0.0.1", "10.1.2.3", "192.168.0.9", "fd12::1"].into_iter().all(is_open));
        assert!(!["169.254.169.254", "fe80::1", "0.0.0.0"].into_iter().any(is_open));
    }
}
