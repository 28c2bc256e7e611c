//! What an issuer publishes of itself (Connect Discovery §3), and what the hub asks of it in turn.
//!
//! It is fetched afresh each time, as the keys are, so that the issuer's rotations need no care.

use locales::t;
use openid2::Url;
use openidconnect::core::CoreJsonWebKey;
use serde::Deserialize;
use serde_json::Value;

use super::{
    IssuerError,
    web::{Wanted, Web, request, text},
};
use crate::{
    base::excerpt,
    upstream::dialect::{AuthMethod, ResponseMode},
};

pub(super) struct Metadata {
    pub(super) issuer: String,
    pub(super) authorization_endpoint: Url,
    pub(super) token_endpoint: Url,
    document: Value,
}

impl Metadata {
    /// Fetches the document of an issuer that must still call itself by exactly this URL.
    pub(super) async fn fetch(web: &Web<'_>, issuer: &str) -> Result<Self, IssuerError> {
        let found = Self::find(web, issuer).await?;
        if found.issuer == issuer { Ok(found) } else { Err(other_issuer(&found.issuer)) }
    }

    /// Fetches the document at a URL as it was typed, with or without its last slash.
    pub(super) async fn find(web: &Web<'_>, typed: &str) -> Result<Self, IssuerError> {
        let base = typed.strip_suffix('/').unwrap_or(typed);
        let url =
            Url::parse(&format!("{base}/.well-known/openid-configuration")).map_err(|error| {
                Wanted::Discovery.failed(|| t!("issuer-cause-bad-url", reason = error.to_string()))
            })?;
        let document = web.object(request(&url), Wanted::Discovery).await?;
        let lacks = |name: &str| {
            Wanted::Discovery.failed(|| t!("issuer-cause-lacks", url = url.as_str(), name))
        };
        let issuer = text(&document, "issuer").ok_or_else(|| lacks("issuer"))?.to_owned();
        if issuer.strip_suffix('/').unwrap_or(&issuer) != base {
            return Err(other_issuer(&issuer));
        }
        let endpoint = |name: &str| match url_in(&document, name) {
            Some(endpoint) if web.may_reach(&endpoint) => Ok(endpoint),
            Some(_) => Err(IssuerError::new(|| t!("issuer-endpoint-not-https", name))),
            None => Err(lacks(name)),
        };
        Ok(Self {
            issuer,
            authorization_endpoint: endpoint("authorization_endpoint")?,
            token_endpoint: endpoint("token_endpoint")?,
            document,
        })
    }

    /// Checks that the hub has something to verify this issuer's ID tokens with.
    pub(super) async fn check_signing(
        &self,
        web: &Web<'_>,
        has_secret: bool,
    ) -> Result<(), IssuerError> {
        let by_secret = ["HS256", "HS384", "HS512"].into_iter().any(|name| self.signs_with(name));
        if by_secret && has_secret || !self.keys(web).await?.is_empty() {
            return Ok(());
        }
        Err(IssuerError::new(|| {
            if by_secret { t!("issuer-no-key-or-secret") } else { t!("issuer-no-key") }
        }))
    }

    /// Fetches the issuer's keys that the hub can read. authentik with no signing key publishes `{}`.
    pub(super) async fn keys(&self, web: &Web<'_>) -> Result<Vec<CoreJsonWebKey>, IssuerError> {
        let Some(url) = url_in(&self.document, "jwks_uri") else { return Ok(Vec::new()) };
        let set = web.object(request(&url), Wanted::Keys).await?;
        let keys = set.get("keys").and_then(Value::as_array).into_iter().flatten();
        Ok(keys.filter_map(|key| CoreJsonWebKey::deserialize(key).ok()).collect())
    }

    /// Returns whether the issuer signs ID tokens with this algorithm. RS256 is what an issuer that lists no
    /// algorithms must use (Core §3.1.3.7).
    pub(super) fn signs_with(&self, algorithm: &str) -> bool {
        self.lists("id_token_signing_alg_values_supported", algorithm)
            .unwrap_or(algorithm == "RS256")
    }

    pub(super) fn userinfo_endpoint(&self) -> Option<Url> {
        url_in(&self.document, "userinfo_endpoint")
    }

    /// Returns the `scope` parameter. A scope that the issuer leaves out of its list is not asked for.
    pub(super) fn scope(&self, wants_profile: bool) -> String {
        let details = ["profile", "email"]
            .into_iter()
            .filter(|scope| wants_profile && self.lists("scopes_supported", scope) != Some(false));
        ["openid"].into_iter().chain(details).collect::<Vec<_>>().join(" ")
    }

    /// Chooses the response mode. Apple lists `query`, but refuses it as soon as a detail is asked for. Its
    /// document is known by the scope `name` in place of `profile`.
    pub(super) fn response_mode(&self) -> ResponseMode {
        let has_mode = |mode| self.lists("response_modes_supported", mode) == Some(true);
        let has_scope = |scope| self.lists("scopes_supported", scope) == Some(true);
        let is_like_apple = has_scope("name") && !has_scope("profile");
        if has_mode("form_post") && (!has_mode("query") || is_like_apple) {
            ResponseMode::FormPost
        } else {
            ResponseMode::Query
        }
    }

    /// Returns the ways of sending the secret that are worth trying, in order. There is at least one.
    pub(super) fn auth_methods(&self) -> &'static [AuthMethod] {
        let may_take = |method: AuthMethod| {
            self.lists("token_endpoint_auth_methods_supported", method.as_str()) != Some(false)
        };
        match (may_take(AuthMethod::Basic), may_take(AuthMethod::Post)) {
            (true, true) => &[AuthMethod::Basic, AuthMethod::Post],
            (true, false) => &[AuthMethod::Basic],
            (false, _) => &[AuthMethod::Post],
        }
    }

    /// Returns whether a list in the document holds a value, or `None` if the document has no such list.
    fn lists(&self, name: &str, value: &str) -> Option<bool> {
        let list = self.document.get(name)?.as_array().filter(|list| !list.is_empty())?;
        Some(list.iter().any(|listed| listed == value))
    }
}

fn url_in(document: &Value, name: &str) -> Option<Url> {
    text(document, name)?.parse().ok()
}

/// Returns the error for a document that names another issuer. An identity is keyed by its issuer, so a
/// document must be that issuer's own (Discovery §4.3).
fn other_issuer(stated: &str) -> IssuerError {
    let placeholder = "{tenantid}";
    Wanted::Discovery.failed(|| match stated.contains(placeholder) {
        true => t!("issuer-cause-any-tenant", stated = excerpt(stated), placeholder),
        false => t!("issuer-cause-other-name", stated = excerpt(stated)),
    })
}
