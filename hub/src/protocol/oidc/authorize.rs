//! An authentication request (Core §3.1.2), and the answer that goes back through the browser.

use std::{sync::Arc, time::Duration};

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use jiff::Timestamp;
use locales::Language;
use openid2::{Realm, Url, extension::pape};
use serde_json::Value;

use super::{
    Oidc,
    claims::{self, scope_names},
};
use crate::{
    attribute::Key,
    base::{Result, Site, Strength},
    protocol::oauth::{AuthorizationResponse, OAuthError, Params, echoed, read_challenge},
    registry::{Cause, Client, RegistrySnapshot},
    sign_in::{CheckedSite, Refusal, SignIn, SiteCheck, Subject},
};

/// The supported `acr` values, the weakest first: any login, one with two factors, one by passkey.
pub const ACR_VALUES: [&str; 3] = ["1", pape::MULTI_FACTOR, "phr"];
/// A `max_age` that asks for `auth_time`, but for no new login if the time of this one is known.
const ANY_AGE: Duration = Duration::from_hours(100 * 365 * 24);

/// An authorization request that has been validated.
#[derive(Clone, Debug)]
pub struct Authorization {
    pub client: Arc<Client>,
    pub params: Params,
    pub(super) back: AuthorizationResponse,
    pub(super) asked: AuthorizationParams,
}

#[derive(Clone, Debug, Default)]
pub(super) struct AuthorizationParams {
    /// The scopes that the hub knows, with spaces between them.
    pub(super) scope: String,
    pub(super) nonce: Option<String>,
    pub(super) challenge: Option<String>,
    pub(super) id_token_claims: Vec<String>,
    pub(super) userinfo_claims: Vec<String>,
    /// The requested `acr` values, or `None` if `acr` is not asked for.
    pub(super) acr: Option<Vec<String>>,
    pub(super) acr_is_essential: bool,
    subject: Option<String>,
    max_age: Option<Duration>,
    prompt: Vec<String>,
    hint: Option<String>,
    /// The first language of `ui_locales` that the hub speaks.
    language: Option<Language>,
    former_site: Option<Site>,
}

#[derive(Debug)]
pub enum AuthorizationError {
    /// The request names no place that can be trusted with an answer, so the error is shown on a page.
    Page(OAuthError),
    /// This redirect URI is not registered, so the error is shown on a page.
    Unregistered(String),
    Reply(AuthorizationResponse),
}

impl Oidc {
    pub fn read_authorization(
        &self,
        registry: &RegistrySnapshot,
        params: Params,
    ) -> Result<Authorization, AuthorizationError> {
        let (client, uri) = self.destination(registry, &params)?;
        let in_object = unsigned_request_object(&params);
        let given = |name: &'static str| {
            params.get(name).ok().flatten().or_else(|| in_object.get(name)?.as_str())
        };
        let by_form = given("response_mode") == Some("form_post") && is_on_the_web(&uri);
        let issuer = self.settings.url.to_string();
        let back = AuthorizationResponse {
            by_form,
            ..AuthorizationResponse::new(uri, issuer, given("state"))
        };
        match self.read_asked(registry, &client, &back, &params) {
            Ok(asked) => Ok(Authorization { client, params, back, asked }),
            Err(fault) => {
                let cause =
                    if fault.code == "invalid_scope" { Cause::Scope } else { Cause::Request };
                self.registry.report_refusal(Some(&client), cause, &fault.description);
                Err(AuthorizationError::Reply(back.with_error(fault)))
            }
        }
    }

    /// Returns the client, and the registered URI that its answer goes to.
    fn destination(
        &self,
        registry: &RegistrySnapshot,
        params: &Params,
    ) -> Result<(Arc<Client>, String), AuthorizationError> {
        let id = params.require("client_id").map_err(AuthorizationError::Page)?;
        let uri = params.require("redirect_uri");
        let Some(client) = registry.client(id) else {
            // The app whose redirect URI this is was probably given a wrong ID.
            let meant =
                uri.ok().and_then(|uri| registry.clients().find(|client| client.returns_to(uri)));
            match registry.clients().find(|client| client.has_secret(id, self.clock.millis())) {
                Some(owner) => self.registry.report_refusal(
                    Some(owner),
                    Cause::ClientId,
                    "the app's secret, which has now been in a URL; make a new one",
                ),
                None => self.registry.report_refusal(meant.map(Arc::as_ref), Cause::ClientId, id),
            }
            return Err(AuthorizationError::Page(OAuthError::request(
                "client_id names no app that is registered here",
            )));
        };
        match uri {
            Ok(uri) if client.returns_to(uri) => Ok((client, uri.to_owned())),
            Ok(uri) => {
                self.registry.report_refusal(Some(&client), Cause::RedirectUri, uri);
                Err(AuthorizationError::Unregistered(uri.to_owned()))
            }
            Err(fault) => {
                self.registry.report_refusal(Some(&client), Cause::Request, &fault.description);
                Err(AuthorizationError::Page(fault))
            }
        }
    }

    fn read_asked(
        &self,
        registry: &RegistrySnapshot,
        client: &Client,
        back: &AuthorizationResponse,
        params: &Params,
    ) -> Result<AuthorizationParams, OAuthError> {
        check_flow(params, back)?;
        let scopes = params.words("scope")?;
        let scope = read_scope(&scopes, client)?;
        let owned =
            |words: Vec<&str>| words.into_iter().map(str::to_owned).collect::<Vec<String>>();
        echoed(params, "state")?;
        let mut asked = AuthorizationParams {
            scope,
            nonce: echoed(params, "nonce")?,
            challenge: read_challenge(params, client.is_public())?,
            acr: Some(owned(params.words("acr_values")?)).filter(|values| !values.is_empty()),
            max_age: params
                .get("max_age")?
                .map(|text| text.parse().map(Duration::from_secs))
                .transpose()
                .map_err(|_| OAuthError::request("max_age must be a number of seconds"))?,
            prompt: owned(params.words("prompt")?),
            hint: params.get("login_hint")?.filter(|hint| hint.len() <= 320).map(str::to_owned),
            language: params.words("ui_locales")?.into_iter().find_map(Language::from_tag),
            // Migration §3: only a realm that covers the redirect URI is the app's own.
            former_site: params
                .get("openid2_realm")?
                .and_then(|realm| realm.parse::<Realm>().ok())
                .filter(|realm| {
                    scopes.contains(&"openid2")
                        && back.uri.parse::<Url>().is_ok_and(|url| realm.matches(&url))
                })
                .map(|realm| Site::from(&realm)),
            ..AuthorizationParams::default()
        };
        check_prompt(&asked.prompt)?;
        if let Some(token) = params.get("id_token_hint")? {
            let not_ours = || OAuthError::request("id_token_hint is not an ID token of this hub");
            let hint = self.registry.read_hint(registry, token).ok_or_else(not_ours)?;
            if hint.aud != client.id {
                return Err(OAuthError::request("id_token_hint was issued to another client"));
            }
            asked.subject = Some(hint.sub);
        }
        params.get("claims")?.map(|json| asked.read_claims(json)).transpose()?;
        Ok(asked)
    }
}

impl Authorization {
    /// Returns the request of a device, which names only a scope and has no redirect URI.
    pub(super) fn of_device(client: Arc<Client>, scope: String) -> Self {
        let asked = AuthorizationParams { scope, ..AuthorizationParams::default() };
        let back = AuthorizationResponse { uri: String::new(), by_form: false, fields: Vec::new() };
        Self { client, params: Params::default(), back, asked }
    }

    pub fn sign_in(&self, received_at: Timestamp) -> SignIn {
        let asked = &self.asked;
        let prompts = |word: &str| asked.prompt.iter().any(|given| given == word);
        let wished = asked.acr.iter().flatten().find(|value| ACR_VALUES.contains(&value.as_str()));
        let mut request = SignIn {
            max_age: if prompts("login") { Some(Duration::ZERO) } else { asked.max_age },
            strength: wished.map(|value| strength_of(value)).unwrap_or_default(),
            interactive: !prompts("none"),
            force_consent: prompts("consent") || prompts("select_account"),
            refresh: asked.scope.split(' ').any(|scope| scope == "offline_access"),
            former_site: asked.former_site.clone(),
            hint: asked.hint.clone(),
            language: asked.language,
            app: Some(self.client.clone()),
            return_to: self.back.uri.parse().ok(),
            ..SignIn::new(
                self.client.site(),
                asked.subject.clone().map_or(Subject::Anyone, Subject::Known),
                received_at,
            )
        };
        let named = [&asked.id_token_claims[..], &asked.userinfo_claims].concat();
        for key in claims::asked(&asked.scope, &named, self.client.rules())
            .into_iter()
            .flat_map(claims::keys)
            .chain(asked.former_site.as_ref().map(|_| Key::FORMER_ID))
        {
            request.want_by_scope(key);
        }
        request
    }

    /// Returns the proof that the site was checked. Reading the request has matched its redirect URI.
    pub fn checked_site(&self) -> CheckedSite {
        CheckedSite::new(self.client.site(), SiteCheck::Registered)
    }

    /// Returns where the answer goes, for the consent page.
    pub fn destination(&self) -> &str {
        &self.back.uri
    }

    pub fn refusal(&self, why: Refusal) -> AuthorizationResponse {
        self.back.clone().with_error(why.into())
    }
}

impl AuthorizationParams {
    /// Parses the `claims` parameter (Core §5.5). Unknown claims are passed over.
    fn read_claims(&mut self, json: &str) -> Result<(), OAuthError> {
        let malformed =
            || OAuthError::request("claims must be a JSON object of the form that Core 5.5 gives");
        let claims: serde_json::Map<String, Value> =
            serde_json::from_str(json).map_err(|_| malformed())?;
        let member = |name: &str| match claims.get(name) {
            None | Some(Value::Null) => Ok(serde_json::Map::new()),
            Some(Value::Object(member)) => Ok(member.clone()),
            _ => Err(malformed()),
        };
        let (id_token, userinfo) = (member("id_token")?, member("userinfo")?);
        [self.id_token_claims, self.userinfo_claims] = [&id_token, &userinfo].map(|member| {
            claims::claim_names()
                .filter(|name| member.contains_key(*name))
                .map(str::to_owned)
                .collect()
        });
        if id_token.contains_key("auth_time") {
            self.max_age = self.max_age.or(Some(ANY_AGE));
        }
        if let Some(subject) = id_token.get("sub").and_then(|sub| sub.get("value")) {
            let subject = subject.as_str().ok_or_else(malformed)?;
            if self.subject.get_or_insert_with(|| subject.to_owned()) != subject {
                return Err(OAuthError::request(
                    "claims and id_token_hint name different subjects",
                ));
            }
        }
        if let Some(acr) = id_token.get("acr") {
            let values = acr
                .get("values")
                .and_then(Value::as_array)
                .into_iter()
                .flatten()
                .chain(acr.get("value"));
            let values: Vec<String> = values.filter_map(Value::as_str).map(str::to_owned).collect();
            self.acr_is_essential =
                !values.is_empty() && acr.get("essential") == Some(&Value::Bool(true));
            self.acr = if values.is_empty() {
                Some(self.acr.take().unwrap_or_default())
            } else {
                Some(values)
            };
        }
        Ok(())
    }
}

pub(super) fn strength_of(acr: &str) -> Strength {
    Strength { phishing_resistant: acr == "phr", multi_factor: acr != "1" }
}

/// Returns the members of a request object that is not signed. The hub takes no request object, and reads one
/// only to send the refusal as the app expects it.
fn unsigned_request_object(params: &Params) -> Value {
    let payload =
        params.get("request").ok().flatten().and_then(|jwt| jwt.strip_suffix('.')?.split_once('.'));
    let json = payload.and_then(|(_, payload)| URL_SAFE_NO_PAD.decode(payload).ok());
    json.and_then(|json| serde_json::from_slice(&json).ok()).unwrap_or_default()
}

/// Returns whether a URI is http or https, the only schemes that a form can be posted to.
fn is_on_the_web(uri: &str) -> bool {
    uri.parse().is_ok_and(|url: Url| matches!(url.scheme(), "http" | "https"))
}

/// Returns the requested scopes that the hub knows, and `offline_access` if the app needs it.
pub(super) fn read_scope(scopes: &[&str], client: &Client) -> Result<String, OAuthError> {
    check_scope(scopes)?;
    let is_needed = |name: &str| name == "offline_access" && client.rules().needs_offline_access();
    let mut known = scope_names();
    known.retain(|name| scopes.contains(name) || is_needed(name));
    Ok(known.join(" "))
}

fn check_scope(scopes: &[&str]) -> Result<(), OAuthError> {
    let hides_openid = |scope: &&str| {
        scope.split(|c: char| !c.is_ascii_alphanumeric()).any(|word| word == "openid")
    };
    let problem = if scopes.contains(&"openid") {
        return Ok(());
    } else if scopes.is_empty() {
        "scope is missing, and must include openid"
    } else if scopes.iter().any(hides_openid) {
        "the scopes must be separated by single spaces, with no commas, quotes or plus signs"
    } else if scopes.iter().any(|scope| scope.eq_ignore_ascii_case("openid")) {
        "the scope openid must be in lower case"
    } else {
        "the scope must include openid"
    };
    Err(OAuthError::new("invalid_scope", problem))
}

fn check_prompt(words: &[String]) -> Result<(), OAuthError> {
    if !words
        .iter()
        .all(|word| ["none", "login", "consent", "select_account"].contains(&word.as_str()))
    {
        Err(OAuthError::request("prompt takes only none, login, consent and select_account"))
    } else if words.len() > 1 && words.iter().any(|word| word == "none") {
        Err(OAuthError::request("prompt=none cannot stand with another value"))
    } else {
        Ok(())
    }
}

fn check_flow(params: &Params, back: &AuthorizationResponse) -> Result<(), OAuthError> {
    for (name, code) in [
        ("request", "request_not_supported"),
        ("request_uri", "request_uri_not_supported"),
        ("registration", "registration_not_supported"),
    ] {
        if params.get(name)?.is_some() {
            return Err(OAuthError::new(code, format!("the parameter {name} is not supported")));
        }
    }
    match (params.require("response_type")?, params.get("response_mode")?) {
        ("code", Some("form_post")) if !back.by_form => Err(OAuthError::request(
            "response_mode=form_post needs a redirect URI with http or https",
        )),
        ("code", None | Some("query" | "form_post")) => Ok(()),
        ("code", _) => Err(OAuthError::request("response_mode must be query or form_post")),
        _ => Err(OAuthError::new("unsupported_response_type", "response_type must be code")),
    }
}
