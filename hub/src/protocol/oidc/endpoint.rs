//! The URLs that an app is set up with.

use locales::t;

use crate::base::PublicUrl;

/// One of the hub's OIDC endpoints.
#[derive(Clone, Copy, Debug)]
pub struct Endpoint {
    key: &'static str,
    label: fn() -> String,
    path: &'static str,
}

impl Endpoint {
    /// Every endpoint. The first is the discovery document, and the rest are what it lists.
    pub const ALL: [Self; 9] = [
        Self::new(
            "discovery",
            || t!("app-setup-label-discovery"),
            "/.well-known/openid-configuration",
        ),
        Self::new(
            "authorization_endpoint",
            || t!("app-setup-label-authorization"),
            "/connect/authorize",
        ),
        Self::new("token_endpoint", || t!("app-setup-label-token"), "/connect/token"),
        Self::new("userinfo_endpoint", || t!("app-setup-label-userinfo"), "/connect/userinfo"),
        Self::new("jwks_uri", || t!("app-setup-label-keys"), "/connect/jwks"),
        Self::new("end_session_endpoint", || t!("app-setup-label-logout"), "/connect/logout"),
        Self::new("revocation_endpoint", || t!("app-setup-label-revocation"), "/connect/revoke"),
        Self::new(
            "introspection_endpoint",
            || t!("app-setup-label-introspection"),
            "/connect/introspect",
        ),
        Self::new(
            "device_authorization_endpoint",
            || t!("app-setup-label-device"),
            "/connect/device",
        ),
    ];

    const fn new(key: &'static str, label: fn() -> String, path: &'static str) -> Self {
        Self { key, label, path }
    }

    /// Returns the endpoint's name in the discovery document.
    pub fn key(self) -> &'static str {
        self.key
    }

    pub fn label(self) -> String {
        (self.label)()
    }

    pub fn url(self, hub: &PublicUrl) -> String {
        format!("{hub}{}", self.path)
    }
}
