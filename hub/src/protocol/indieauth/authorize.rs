//! An authorization request (IndieAuth §5.2), and the code that answers it.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use url::{Host, Url};

use super::{IndieAuth, page::Role};
use crate::{
    attribute::Key,
    base::{Browser, Error, Identifier, Result, Session, Site, Token, is_loopback},
    protocol::oauth::{AuthorizationResponse, OAuthError, Params, echoed, read_challenge},
    registry::redirect,
    sign_in::{
        CheckedSite, NewGrant, Protocol, Refusal, Release, SignIn, SiteCheck, Subject, Suggestion,
    },
};

/// The scopes that the hub grants. It hosts no Micropub or other service, so the rest are left out.
pub const SCOPES: [&str; 2] = ["profile", "email"];

/// Each member of the profile (§5.3.4), with the scope that asks for it and the attribute that fills it.
pub(super) static PROFILE: [(&str, &str, Key); 4] = [
    ("name", "profile", Key::FULLNAME),
    ("url", "profile", Key::named("website")),
    ("photo", "profile", Key::PICTURE),
    ("email", "email", Key::EMAIL),
];

/// An authorization request that has been validated.
#[derive(Clone, Debug)]
pub struct IndieAuthRequest {
    pub params: Params,
    client_id: Url,
    back: AuthorizationResponse,
    scope: String,
    challenge: Option<String>,
    suggestion: Option<Suggestion>,
    /// Whether `me` is neither the hub's address nor stands for an identifier here, as far as can be read now.
    me_is_unknown: bool,
}

/// What IndieAuth adds to a grant.
#[derive(Serialize, Deserialize)]
pub(super) struct IndieAuthTerms {
    pub(super) me: String,
    pub(super) scope: String,
    pub(super) challenge: Option<String>,
}

#[derive(Debug)]
pub enum IndieAuthError {
    /// The request names no place that can be trusted with an answer, so the error is shown on a page.
    Page(OAuthError),
    Reply(AuthorizationResponse),
    Hub(Error),
}

impl IndieAuth {
    /// Validates a request. What has to be fetched for that counts against the browser.
    pub async fn read_request(
        &self,
        params: Params,
        browser: &Browser,
    ) -> Result<IndieAuthRequest, IndieAuthError> {
        let client_id = params.require("client_id").and_then(read_client_id)?;
        let uri = params.require("redirect_uri")?;
        self.check_redirect_uri(&client_id, uri, browser).await?;
        let state = params.get("state").ok().flatten();
        let back = AuthorizationResponse::new(uri.to_owned(), self.issuer(), state);
        let reply = |fault: OAuthError| IndieAuthError::Reply(back.clone().with_error(fault));
        let (scope, challenge) = read_terms(&params).map_err(reply)?;
        let typed = params.get("me").map_err(reply)?.filter(|me| !me.is_empty());
        let me = typed.and_then(|me| match me.parse() {
            Ok(openid2::Identifier::Url(url)) => Some(url),
            _ => None,
        });
        let suggestion = match &me {
            Some(me) if !self.settings.url.contains(me) => {
                let page = self.page(me, Role::Person, browser).await?;
                page.and_then(|page| self.delegation_of(&page))
            }
            Some(me) => Identifier::from_url(me.as_str(), &self.settings.url)
                .map(|identifier| Suggestion { identifier, delegator: None }),
            None => None,
        };
        let names_anyone = typed.is_none() || me == Some(self.settings.url.join("/"));
        let me_is_unknown = suggestion.is_none() && !names_anyone;
        Ok(IndieAuthRequest {
            params,
            client_id,
            back,
            scope,
            challenge,
            suggestion,
            me_is_unknown,
        })
    }

    /// Returns the proof that the site was checked, with the name that it gives itself. Reading the request
    /// has checked its redirect URI.
    pub async fn checked_site(
        &self,
        request: &IndieAuthRequest,
        browser: &Browser,
    ) -> Result<CheckedSite> {
        let client_id = &request.client_id;
        let mut site = CheckedSite::new(Site::indieauth(client_id), SiteCheck::Registered);
        if !is_loopback(client_id) {
            let page = self.page(client_id, Role::Client, browser).await?;
            site.own_name = page.and_then(|page| page.client_name.clone());
        }
        Ok(site)
    }

    /// Stores the grant, and returns the answer that carries its code.
    pub async fn issue_code(
        &self,
        request: &IndieAuthRequest,
        session: &Session,
        release: &Release,
    ) -> Result<AuthorizationResponse> {
        let sign_in = request.sign_in(self.clock.now());
        let me = match sign_in.delegator_of(&release.identifier) {
            Some(page) => page.to_owned(),
            None => release.identifier.url(&self.settings.url).into(),
        };
        let code = Token::random(&self.environment);
        let (scope, challenge) = (request.scope.clone(), request.challenge.clone());
        let grant = NewGrant {
            id: code.hash(),
            protocol: Protocol::IndieAuth,
            site: &sign_in.site,
            destination: &request.back.uri,
            session,
            ends_with_session: false,
            release,
            own: IndieAuthTerms { me, scope, challenge },
        };
        self.sign_ins.store_grant(grant).await?;
        Ok(request.back.clone().with_code(code.reveal()))
    }

    /// Checks that a redirect URI is on the client's own origin, or is published by the client (§4.2.2).
    async fn check_redirect_uri(
        &self,
        client_id: &Url,
        uri: &str,
        browser: &Browser,
    ) -> Result<(), IndieAuthError> {
        let url = redirect::parse(uri)
            .map_err(|_| OAuthError::request("redirect_uri is not a URL that can be answered"))?;
        if url.origin() == client_id.origin() {
            return Ok(());
        }
        // A loopback client ID names the visitor's machine, so it must not be fetched.
        let page = match is_loopback(client_id) {
            true => None,
            false => self.page(client_id, Role::Client, browser).await?,
        };
        if page.is_some_and(|page| page.redirect_uris.iter().any(|own| own == url.as_str())) {
            return Ok(());
        }
        let problem = "redirect_uri is on another scheme, host or port than client_id, and the client does not publish it";
        Err(OAuthError::request(problem).into())
    }
}

impl IndieAuthRequest {
    pub fn sign_in(&self, received_at: Timestamp) -> SignIn {
        SignIn {
            return_to: self.back.uri.parse().ok(),
            suggestion: self.suggestion.clone(),
            // The site would be told of an identity that the person did not type there.
            force_consent: self.me_is_unknown,
            ..request_for(Site::indieauth(&self.client_id), &self.scope, received_at)
        }
    }

    pub fn refusal(&self, why: Refusal) -> AuthorizationResponse {
        self.back.clone().with_error(why.into())
    }
}

/// Returns a client's request for the attributes behind these scopes.
pub(super) fn request_for(site: Site, scope: &str, received_at: Timestamp) -> SignIn {
    let mut request = SignIn::new(site, Subject::Anyone, received_at);
    for (_, own, key) in &PROFILE {
        if scope.split(' ').any(|given| given == *own) {
            request.want_by_scope(key.clone());
        }
    }
    request
}

/// Reads a client identifier (§3.3), and returns its normal form.
pub(super) fn read_client_id(text: &str) -> Result<Url, OAuthError> {
    let is_dots =
        |segment: &str| matches!(&*segment.to_ascii_lowercase().replace("%2e", "."), "." | "..");
    let has_dots = text.split('?').next().unwrap_or_default().split('/').any(is_dots);
    let is_sound = |url: &Url| {
        let is_named = matches!(url.host(), Some(Host::Domain(name)) if !name.contains('*'))
            || matches!(url.host_str(), Some("127.0.0.1" | "[::1]"));
        matches!(url.scheme(), "http" | "https") && is_named && !has_dots
    };
    redirect::parse(text).ok().filter(is_sound).ok_or_else(|| {
        OAuthError::request(
            "client_id must be an http or https URL on a domain name or on loopback, with no user, fragment or dot segment",
        )
    })
}

/// Reads the granted scope and the PKCE challenge. Clients from before 2020 send no challenge, and ask with
/// the response type `id` or with none.
fn read_terms(params: &Params) -> Result<(String, Option<String>), OAuthError> {
    if !matches!(params.get("response_type")?, None | Some("code" | "id")) {
        return Err(OAuthError::new("unsupported_response_type", "response_type must be code"));
    }
    echoed(params, "state")?.ok_or_else(|| OAuthError::request("state is missing"))?;
    let asked = params.words("scope")?;
    // The email address is a part of the profile, and is not given without it (§5.3.4).
    let granted: Vec<&str> = SCOPES.into_iter().take_while(|scope| asked.contains(scope)).collect();
    Ok((granted.join(" "), read_challenge(params, false)?))
}

impl From<OAuthError> for IndieAuthError {
    fn from(fault: OAuthError) -> Self {
        Self::Page(fault)
    }
}

impl From<Error> for IndieAuthError {
    fn from(error: Error) -> Self {
        Self::Hub(error)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_client_id_is_a_plain_url_on_a_name_or_on_loopback() {
        for (text, read) in [
            ("https://App.Example", "https://app.example/"),
            ("http://app.example:8443/a?b=/../", "http://app.example:8443/a?b=/../"),
            ("http://[::1]:81/", "http://[::1]:81/"),
        ] {
            assert_eq!(read_client_id(text).unwrap().as_str(), read);
        }
        for text in [
            "app.example",
            "mailto:a@app.example",
            "https://app.example/a/../b",
            "https://app.example/%2E/b",
            "https://app.example/#x",
            "https://u@app.example/",
            "https://192.0.2.1/",
            "https://*.app.example/",
            "https://app.example\\@evil.example/",
        ] {
            assert!(read_client_id(text).is_err(), "{text}");
        }
    }
}
