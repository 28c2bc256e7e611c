//! Signing in at the gate, from the app's host to the hub and back.
//!
//! The first step gives the browser a cookie of the app's host, and only the hash of that goes to the hub. The
//! last step takes a code only beside that cookie. So nobody can use a code that they have seen in a URL, or
//! sign another person in under their own account.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::{Gate, GatedApp, IdentityHeaders, ReturnPath};
use crate::{
    account::SESSION_LIFETIME,
    base::{Error, Reason, Result, Session, Token, digest, is_digest},
    registry::Cause,
    sign_in::{By, CheckedSite, NewGrant, Protocol, Release, SignIn, SiteCheck},
};

/// A visitor's request to enter an app.
#[derive(Clone, Debug)]
pub struct GateRequest {
    pub app: GatedApp,
    terms: GateTerms,
}

/// What the gate adds to a grant.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct GateTerms {
    /// The hash of the cookie of the browser that began.
    browser: String,
    return_to: String,
}

impl Gate {
    /// Returns the token that binds a sign-in to its browser, and the hub's URL at which it goes on. A token
    /// that the browser has already is kept, since another tab may be signing in with it.
    pub fn start(
        &self,
        app: &GatedApp,
        known: Option<Token>,
        path: &ReturnPath,
    ) -> (Token, String) {
        let token = known.unwrap_or_else(|| Token::random(&self.environment));
        let (hub, id, hash) = (&self.settings.url, &app.client.id, token.hash());
        (token, format!("{hub}/gate/{id}/authorize?browser={hash}&{}", path.as_parameter()))
    }

    /// Stores the grant, and returns the URL on the app's host that takes its code.
    pub async fn issue_code(
        &self,
        GateRequest { app, terms }: &GateRequest,
        session: &Session,
        release: &Release,
    ) -> Result<String> {
        if IdentityHeaders::new(release, app.client.rules()).is_none() {
            self.registry.report_refusal(Some(&app.client), Cause::GateHeaders, "");
            return Err(Error::Forbidden(Reason::GateHeadersTooLarge));
        }
        let code = Token::random(&self.environment);
        let grant = NewGrant {
            id: code.hash(),
            protocol: Protocol::Gate,
            site: &app.client.site(),
            destination: &app.origin,
            session,
            ends_with_session: true,
            release,
            own: terms,
        };
        self.sign_ins.store_grant(grant).await?;
        Ok(format!("{}?code={}", app.url_of("callback"), code.reveal()))
    }

    /// Spends a code. Returns the token for the app's cookie, and the URL that the visitor first asked for.
    pub async fn redeem(
        &self,
        app: &GatedApp,
        code: &str,
        browser: Option<&Token>,
    ) -> Result<(Token, String)> {
        let over = || Error::Forbidden(Reason::GateSignInOver);
        let grant = self.sign_ins.find_grant(By::Id(&digest(code)), &[Protocol::Gate]).await?;
        let grant = grant
            .filter(|grant| grant.site == app.client.site())
            .filter(|grant| grant.expires_at > self.clock.millis())
            .ok_or_else(over)?;
        let terms: GateTerms = grant.own_terms()?;
        if browser.map(Token::hash) != Some(terms.browser) {
            // A stranger may have begun this sign-in, and must not finish it if they get to see the code.
            if !grant.redeemed {
                self.sign_ins.end_grant(&grant.id).await?;
            }
            return Err(over());
        }
        let cookie = Token::random(&self.environment);
        let change = self.sign_ins.redemption(&grant, SESSION_LIFETIME);
        if !self
            .sign_ins
            .change_grant(&grant, change, Some((&cookie, "", SESSION_LIFETIME)))
            .await?
        {
            return Err(over());
        }
        self.registry.report_success(&app.client);
        Ok((cookie, format!("{}{}", app.origin, terms.return_to)))
    }
}

impl GateRequest {
    /// Reads the parameters that [`Gate::start`] wrote.
    pub fn new(app: GatedApp, browser: &str, path: ReturnPath) -> Result<Self> {
        if !is_digest(browser) {
            return Err(Error::invalid("browser", Reason::GateSignInOver));
        }
        Ok(Self { app, terms: GateTerms { browser: browser.to_owned(), return_to: path.0 } })
    }

    /// Returns the app's ID, the browser's hash and the path, with spaces between them.
    pub fn encode(&self) -> String {
        format!("{} {} {}", self.app.client.id, self.terms.browser, self.terms.return_to)
    }

    pub fn sign_in(&self, received_at: Timestamp) -> SignIn {
        self.app.request(received_at)
    }

    /// Returns the proof that the site was checked. The answer goes only to the registered origin.
    pub fn checked_site(&self) -> CheckedSite {
        CheckedSite::new(self.app.client.site(), SiteCheck::Registered)
    }
}
