//! The gate's cookies, which are set on an app's own host.

use std::time::Duration;

use app::web::CookieScope;
use axum::http::{HeaderMap, HeaderName};
use hub::{account::SESSION_LIFETIME, base::Token, protocol::gate::GatedApp};

/// One of the two cookies. Each has the app's ID in its name, since apps on one host share their cookies.
#[derive(Clone, Copy)]
pub(super) enum GateCookie {
    /// It binds a sign-in to the browser that began it.
    Flow,
    /// It lets the browser into the app.
    Pass,
}

impl GateCookie {
    pub(super) fn read(self, headers: &HeaderMap, app_id: &str, is_https: bool) -> Option<Token> {
        let [token] = CookieScope { is_https }.read(headers, [&self.name(app_id)]);
        token
    }

    pub(super) fn set(self, app: &GatedApp, token: &Token) -> [(HeaderName, String); 1] {
        let lifetime = match self {
            Self::Flow => Duration::from_hours(1),
            Self::Pass => SESSION_LIFETIME,
        };
        let scope = CookieScope { is_https: app.is_https() };
        [scope.set(&self.name(&app.client.id), token.reveal(), lifetime)]
    }

    fn name(self, app_id: &str) -> String {
        match self {
            Self::Flow => format!("hub_gate_flow.{app_id}"),
            Self::Pass => format!("hub_gate.{app_id}"),
        }
    }
}
