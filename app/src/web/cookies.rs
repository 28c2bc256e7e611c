//! The hub's cookies. Each holds one token.

use std::time::Duration;

use axum::{
    http::{HeaderMap, header},
    response::{AppendHeaders, IntoResponse, Redirect, Response},
};
use cookie::{Cookie, SameSite};
use hub::{
    Hub,
    account::{DEVICE_LIFETIME, LoginOutcome, PENDING_MFA_LIFETIME, SESSION_LIFETIME},
    base::Token,
};

use super::Next;

pub(super) const LOGIN: &str = "hub_login";
/// The cookie that marks a browser as having logged in before, so that a stranger's wrong passwords
/// never throttle it.
pub(super) const DEVICE: &str = "hub_device";
/// The cookie that binds a request to an upstream provider to the browser that began it.
pub(super) const FLOW: &str = "hub_flow";
pub(super) const PENDING_MFA: &str = "hub_half_login";

/// The host on which cookies are set: the hub's own, or that of an app behind the gate. No cookie names a
/// domain, so none reaches another host.
#[derive(Clone, Copy)]
pub struct CookieScope {
    pub is_https: bool,
}

impl CookieScope {
    pub(super) fn of(hub: &Hub) -> Self {
        Self { is_https: hub.settings.url.is_https() }
    }

    /// Returns the first well-formed token under each cookie name.
    pub fn read<const N: usize>(self, headers: &HeaderMap, names: [&str; N]) -> [Option<Token>; N] {
        // Other programs on the host may set cookies that are not ASCII.
        let lines: Vec<_> = (headers.get_all(header::COOKIE).iter())
            .map(|line| String::from_utf8_lossy(line.as_bytes()))
            .collect();
        let cookies: Vec<Cookie<'_>> =
            lines.iter().flat_map(|line| Cookie::split_parse(&**line)).flatten().collect();
        names.map(|name| {
            (cookies.iter())
                .filter(|cookie| cookie.name().strip_prefix(self.prefix()) == Some(name))
                .find_map(|cookie| Token::parse(cookie.value()))
        })
    }

    /// Returns a `Set-Cookie` header. The cookie is `Lax`, because a redirect from another site must
    /// carry it.
    pub fn set(self, name: &str, value: &str, lifetime: Duration) -> (header::HeaderName, String) {
        let cookie = Cookie::build((format!("{}{name}", self.prefix()), value))
            .path("/")
            .http_only(true)
            .same_site(SameSite::Lax)
            .secure(self.is_https)
            .max_age(lifetime.try_into().unwrap_or_default());
        (header::SET_COOKIE, cookie.to_string())
    }

    /// Returns the prefix of cookie names. `__Host-` keeps a neighbouring subdomain from planting a
    /// cookie.
    fn prefix(self) -> &'static str {
        if self.is_https { "__Host-" } else { "" }
    }
}

/// Sets the cookies of a new session and redirects to `next`. If a second factor is due, it
/// redirects to the code page instead.
pub(crate) async fn log_in(hub: &Hub, entry: &LoginOutcome, next: &Next) -> Response {
    if let (LoginOutcome::In { session, .. }, Some(request)) = (entry, next.pending()) {
        hub.accounts.mark_made_for(session, &request).await;
    }
    let (cookies, target) = match entry {
        LoginOutcome::In { session, device } => (
            vec![
                CookieScope::of(hub).set(LOGIN, session.reveal(), SESSION_LIFETIME),
                CookieScope::of(hub).set(DEVICE, device.reveal(), DEVICE_LIFETIME),
            ],
            next.path().to_owned(),
        ),
        LoginOutcome::NeedsCode(token) => (
            vec![CookieScope::of(hub).set(PENDING_MFA, token.reveal(), PENDING_MFA_LIFETIME)],
            next.after("/login/code"),
        ),
    };
    (AppendHeaders(cookies), Redirect::to(&target)).into_response()
}

pub(crate) fn log_out(hub: &Hub, to: &str) -> Response {
    (AppendHeaders([CookieScope::of(hub).set(LOGIN, "", Duration::ZERO)]), Redirect::to(to))
        .into_response()
}

pub(crate) fn bind_flow(
    hub: &Hub,
    token: &Token,
) -> AppendHeaders<[(header::HeaderName, String); 1]> {
    AppendHeaders([CookieScope::of(hub).set(FLOW, token.reveal(), Duration::from_hours(1))])
}
