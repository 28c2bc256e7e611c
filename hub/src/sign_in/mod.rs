//! The one path that every sign-in to a site takes, whatever its protocol.

mod answer;
mod context;
mod decide;
mod former_id;
mod grant;
mod offer;
mod pending;
mod prompt;
mod release;
mod request;
mod revocation;
mod site_check;
mod subscription;

use std::{borrow::Cow, sync::Arc};

use openid2::Environment;

pub use self::{
    answer::{ConsentOutcome, Decision},
    context::SignInContext,
    decide::{Outcome, Refusal, decide},
    offer::Offer,
    pending::PendingSignIn,
    prompt::ConsentPrompt,
    release::Release,
    request::{SignIn, Subject, Suggestion, Updates, Want},
    site_check::{CheckedSite, SiteCheck, SiteRejection},
};
pub(crate) use self::{
    grant::{ACCESS_LIFETIME, By, Grant, NewGrant},
    revocation::Grants,
    subscription::subscription_row,
};
pub use crate::db::entity::Protocol;
use crate::{
    account::Accounts,
    audit::{Audit, Event},
    base::{Clock, Limits, Result, Session, Settings},
    consent::{AccessPurpose, Admitted, Choice, Consents, Denial},
    db::Database,
    persona::Personas,
    registry::Registry,
};

/// The service that takes a site's request to a release or a refusal.
#[derive(Clone)]
pub struct SignIns {
    pub(crate) settings: Arc<Settings>,
    pub(crate) environment: Environment,
    pub(crate) clock: Clock,
    pub(crate) limits: Arc<Limits>,
    pub(crate) db: Arc<Database>,
    pub(crate) audit: Arc<Audit>,
    pub(crate) registry: Arc<Registry>,
    pub(crate) personas: Arc<Personas>,
    pub(crate) accounts: Arc<Accounts>,
    pub(crate) consents: Arc<Consents>,
}

impl SignIns {
    /// Decides what to do with a request, by the stored trust and the access rule.
    pub async fn outcome(&self, request: &SignIn, context: &SignInContext) -> Result<Outcome> {
        let SignInContext { session, trust, registry } = context;
        let mut request = Cow::Borrowed(request);
        let must_step_up = request.rules().is_some_and(|rules| rules.require_mfa);
        let mut can_step_up = true;
        if let Some(session) = session
            && let strength = session.method.strength()
            && (!strength.meets(request.strength) || must_step_up && !strength.multi_factor)
        {
            // A site's wish holds as far as the account can meet it, and an admin's rule holds anyway.
            // With no page the wish is not pressed, or a refusal would show what factors the account has.
            let best = match request.interactive {
                true => self.accounts.best_strength(&session.account.id).await?,
                false => strength,
            };
            let mut wanted = best.and(request.strength);
            wanted.multi_factor |= must_step_up;
            can_step_up = best.meets(wanted);
            request.to_mut().strength = wanted;
        }
        let outcome = match decide(&request, session.as_ref(), trust.as_ref(), self.clock.now()) {
            Outcome::Grant(consent) => {
                let access_request = request.access_request(
                    registry,
                    Some(Choice::Always),
                    session.as_ref(),
                    AccessPurpose::SignIn,
                );
                match self.consents.admit(None, access_request, *consent).await? {
                    Ok(admitted) => Outcome::Grant(Box::new(admitted)),
                    Err(denial) => self.after_denial(&request, &denial),
                }
            }
            Outcome::Refuse(why) => Outcome::Refuse(why),
            Outcome::LogIn => Outcome::LogIn,
            Outcome::StepUp(wanted) if can_step_up => Outcome::StepUp(wanted),
            // The page says that the account has no second factor.
            Outcome::StepUp(_) | Outcome::Ask => Outcome::Ask,
        };
        let Some(account) = session.as_ref().map(|session| &session.account.id) else {
            return Ok(outcome);
        };
        // A refusal is recorded only for a site that the person has decided on, or any site could fill the
        // activity.
        if matches!(outcome, Outcome::Refuse(_)) && trust.is_some() {
            self.audit.record_deferred(
                account,
                Event::SiteRefusedSilently { site: request.site.clone() },
                None,
            );
        }
        Ok(outcome)
    }

    /// Decides what becomes of an "always" that the access rule stops. The page, if one may be shown, says
    /// why.
    fn after_denial(&self, request: &SignIn, denial: &Denial) -> Outcome {
        if request.interactive {
            return Outcome::Ask;
        }
        self.consents.report_denial(request.app.as_deref(), denial);
        Outcome::Refuse(if denial.is_for_the_consent_page() {
            Refusal::NeedsConsent
        } else {
            Refusal::Denied
        })
    }

    /// Counts a sign-in to a site. A sign-in to an app counts when its code is redeemed.
    fn count_sign_in(&self, request: &SignIn) {
        if !request.site.is_app() {
            self.audit.tally.count();
        }
    }

    /// Returns the release that an [`Outcome::Grant`] gives the site. It waits for no write.
    pub fn release_silently(
        &self,
        request: &SignIn,
        session: &Session,
        consent: &Admitted,
        site: &CheckedSite,
    ) -> Result<Release> {
        site.ensure_is_for(request)?;
        self.limits.check_sign_in(&request.site, &consent.persona.id, consent.private)?;
        let release = self.release(request, Some(session), consent);

        let release_event = self.release_event(request, consent, &release)?;
        self.audit.record_deferred(
            &session.account.id,
            Event::SignedInSilently {
                site: request.site.clone(),
                handle: consent.persona.handle.to_string(),
            },
            Some(release_event),
        );
        self.count_sign_in(request);
        if request.updates.is_some() {
            let (db, request, consent) = (self.db.clone(), request.clone(), consent.clone());
            tokio::spawn(async move {
                if let Err(error) =
                    subscription::subscribe(&db.pool, &db.writer, &request, &consent).await
                {
                    tracing::warn!("could not keep a site's request for updates: {error}");
                }
            });
        }
        Ok(release)
    }

    /// Records that the person cancelled a request. The request is over even if that cannot be written.
    pub async fn cancelled(&self, request: &SignIn, session: &Session) {
        if let Err(error) = self
            .audit
            .record(
                &self.db.writer,
                &session.account.id,
                Event::SignInCancelled { site: request.site.clone() },
            )
            .await
        {
            tracing::warn!(%error, "could not record a cancelled sign-in");
        }
    }
}
