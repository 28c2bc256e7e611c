//! The proxy's question about one request: may it pass, and as whom?

use super::{Gate, GatedApp, IdentityHeaders, ReturnPath, target};
use crate::{
    base::{Error, Reason, Result, Token},
    consent::AccessPurpose,
    registry::Cause,
    sign_in::{By, Grant, Protocol},
};

/// What a proxy says of a visitor's request.
pub struct Forwarded<'a> {
    /// The ID of the app, which comes from the proxy's own configuration.
    pub app_id: &'a str,
    /// The whole URL that the visitor asked for.
    pub url: &'a [u8],
    pub cookie: Option<Token>,
}

/// The gate's answer. An error refuses the request.
#[derive(Debug, PartialEq, Eq)]
pub enum Verdict {
    Allow(IdentityHeaders),
    /// The visitor must sign in, which begins at this URL.
    SignIn(String),
}

impl Gate {
    /// Judges a request by today's session, consent and rules. Nothing is cached.
    pub async fn check(&self, request: Forwarded<'_>) -> Result<Verdict> {
        let grant = match &request.cookie {
            Some(token) => {
                self.sign_ins.find_grant(By::AccessToken(&token.hash()), &[Protocol::Gate]).await?
            }
            None => None,
        };
        // A grant brings the registry snapshot with it, which saves a query.
        let app = match &grant {
            Some(grant) => GatedApp::find(&grant.registry, request.app_id)?,
            None => self.app(request.app_id).await?,
        };
        let path = self.path_at(&app, request.url)?;
        if let Some(grant) = grant.filter(|grant| grant.site.app_id() == Some(request.app_id))
            && let Some(headers) = self.headers_under(&app, &grant).await?
        {
            return Ok(Verdict::Allow(headers));
        }
        let start = app.url_of("start");
        Ok(Verdict::SignIn(format!("{start}?{}", ReturnPath::new(path).as_parameter())))
    }

    /// Returns the path of a URL, which must be on the app's origin.
    fn path_at<'a>(&self, app: &GatedApp, url: &'a [u8]) -> Result<&'a [u8]> {
        let sent = match target::split(url) {
            Some((origin, path)) if origin == app.origin => return Ok(path),
            Some((origin, _)) => origin,
            None => "no URL that can be read".to_owned(),
        };
        self.registry.report_refusal(Some(&app.client), Cause::GateOrigin, &sent);
        Err(Error::Forbidden(Reason::NoGate))
    }

    /// Returns `None` if the visitor must sign in again. That shows them why, or passes with no page.
    async fn headers_under(
        &self,
        app: &GatedApp,
        grant: &Grant,
    ) -> Result<Option<IdentityHeaders>> {
        let request = app.request(self.clock.now());
        // The app has no button that signs in again, so a change at the hub must bring that about.
        let is_behind = !grant.is_chosen
            || grant.ticked_since.iter().any(|key| request.wants.contains_key(key));
        if is_behind || grant.expires_at <= self.clock.millis() {
            return Ok(None);
        }
        let Ok(consent) = self.sign_ins.admit_grant(grant, AccessPurpose::SignIn).await? else {
            return Ok(None);
        };
        let release = self.sign_ins.release_under(grant, &request, &consent)?;
        Ok(IdentityHeaders::new(&release, app.client.rules()))
    }
}
