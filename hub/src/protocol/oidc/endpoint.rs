//! The URLs that an app is set up with.

use crate::base::PublicUrl;

/// One of the hub's OIDC endpoints.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Endpoint {
    key: &'static str,
    label: &'static str,
    path: &'static str,
}

impl Endpoint {
    /// Every endpoint. The first is the discovery document, and the rest are what it lists.
    pub const ALL: [Self; 8] = [
        Self::new("discovery", "Discovery URL", "/.well-known/openid-configuration"),
        Self::new("authorization_endpoint", "Authorization endpoint", "/connect/authorize"),
        Self::new("token_endpoint", "Token endpoint", "/connect/token"),
        Self::new("userinfo_endpoint", "Userinfo endpoint", "/connect/userinfo"),
        Self::new("jwks_uri", "Keys (JWKS)", "/connect/jwks"),
        Self::new("end_session_endpoint", "Logout endpoint", "/connect/logout"),
        Self::new("revocation_endpoint", "Revocation endpoint", "/connect/revoke"),
        Self::new("introspection_endpoint", "Introspection endpoint", "/connect/introspect"),
    ];

    const fn new(key: &'static str, label: &'static str, path: &'static str) -> Self {
        Self { key, label, path }
    }

    /// Returns the endpoint's name in the discovery document.
    pub fn key(self) -> &'static str {
        self.key
    }

    pub fn label(self) -> &'static str {
        self.label
    }

    pub fn url(self, hub: &PublicUrl) -> String {
        format!("{hub}{}", self.path)
    }
}
