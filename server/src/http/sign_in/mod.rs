//! Takes a site's request as far as it can go now: to an answer, the login, or the consent page.
//!
//! Only [`Front`] knows which protocol it came by.

pub mod consent;
mod front;

use app::{
    pages::consent::{self as page, Start},
    web::{Next, Reply, Visit},
};
use axum::{
    http::StatusCode,
    response::{IntoResponse, Redirect},
};
pub use front::Front;
use hub::{
    Timestamp,
    base::{RateLimit, Session, Token},
    registry::RegistrySnapshot,
    sign_in::{Outcome, Refusal, SignIn, SignInContext, SiteRejection},
};

/// The longest URL with which a posted request is repeated as a GET.
const MAX_URL_BYTES: usize = 8000;

/// A site's request on its way through a sign-in.
pub struct Flow {
    visit: Visit,
    front: Box<dyn Front>,
    request: SignIn,
    /// The token of the saved request, once it is pending.
    token: Option<Token>,
    /// Whether the person has declined a stronger login.
    as_is: bool,
}

impl Flow {
    /// Begins a sign-in. `posted` is the URL that makes the same request by GET, if this one is a POST.
    pub async fn begin(visit: Visit, front: Box<dyn Front>, posted: Option<String>) -> Reply {
        let now = visit.hub.clock.now();
        let flow = Self::new(visit, front, now, None);
        // A cross-site POST carries no Lax cookie, but the GET that it is redirected to does.
        match posted.filter(|_| flow.visit.browser.session.is_none()) {
            Some(again) if again.len() <= MAX_URL_BYTES => Ok(Redirect::to(&again).into_response()),
            Some(_) => Ok(Redirect::to(flow.saved().await?.path()).into_response()),
            None => flow.proceed(Start::default()).await,
        }
    }

    fn new(
        visit: Visit,
        front: Box<dyn Front>,
        received_at: Timestamp,
        token: Option<Token>,
    ) -> Self {
        let request = front.sign_in(&visit.hub, received_at);
        locales::prefer_site_wish(request.language);
        Self { request, visit, front, token, as_is: false }
    }

    /// Takes the request to its next step. `start` is what the consent page should begin with.
    async fn proceed(self, start: Start) -> Reply {
        let hub = &self.visit.hub;
        let context = hub.sign_ins.context(&self.request, &self.visit.browser).await?;
        let outcome = hub.sign_ins.outcome(&self.request, &context).await?;
        let SignInContext { session, registry, .. } = context;
        locales::prefer_member_setting(session.as_ref().and_then(|found| found.account.language));
        match (outcome, session) {
            (Outcome::Refuse(why), _) => self.refuse(why).await,
            (Outcome::LogIn, _) | (_, None) => self.to_login().await,
            (Outcome::StepUp(wanted), Some(session)) => {
                let is_required = self.request.rules().is_some_and(|rules| rules.require_mfa)
                    && !session.method.strength().multi_factor;
                let page = if is_required {
                    "/login?stronger=factor&required"
                } else if wanted.phishing_resistant {
                    "/login?stronger=passkey"
                } else {
                    "/login?stronger=factor"
                };
                let next = self.saved().await?.in_language(self.request.language);
                Ok(Redirect::to(&next.after(page)).into_response())
            }
            (Outcome::Grant(consent), Some(session)) => {
                match self.front.check_site(&self.visit, &registry, &session).await? {
                    Ok(site) => {
                        self.close().await?;
                        let release = hub.sign_ins.release_silently(
                            &self.request,
                            &session,
                            &consent,
                            &site,
                        )?;
                        self.front.approve(hub, &registry, &session, &release).await
                    }
                    Err(_) if !self.request.interactive => self.refuse(Refusal::Denied).await,
                    Err(rejection) => self.show_rejection(rejection).await,
                }
            }
            (Outcome::Ask, Some(session)) => Box::pin(self.ask(&registry, session, start)).await,
        }
    }

    /// Refuses the request, and remembers nothing.
    async fn refuse(&self, why: Refusal) -> Reply {
        self.close().await?;
        self.front.deny(&self.visit.hub, why).await
    }

    async fn to_login(&self) -> Reply {
        let next = self.saved().await?.in_language(self.request.language);
        let mut page = next.login(self.request.max_age.is_some());
        if let Some(hint) = &self.request.hint {
            page = app::web::with_query(&page, "hint", hint);
        }
        Ok(Redirect::to(&page).into_response())
    }

    async fn show_rejection(&self, rejection: SiteRejection) -> Reply {
        Ok((
            StatusCode::FORBIDDEN,
            page::rejection_page(self.request.site.clone(), rejection, self.saved().await?),
        )
            .into_response())
    }

    /// Returns where the request waits, and saves it first if it is not yet pending.
    async fn saved(&self) -> hub::Result<Next> {
        if let Some(token) = &self.token {
            return Ok(if self.as_is {
                Next::consent(token).with(page::AS_IS, "1")
            } else {
                Next::consent(token)
            });
        }
        let message = self.front.message();
        self.visit
            .hub
            .limits
            .check(&self.visit.browser, RateLimit::SavePending { bytes: message.len() })?;
        Ok(Next::consent(
            &Box::pin(self.visit.hub.sign_ins.save_pending(
                &self.request,
                self.front.protocol(),
                message,
            ))
            .await?,
        ))
    }

    async fn ask(self, registry: &RegistrySnapshot, session: Session, start: Start) -> Reply {
        let (hub, here) = (&self.visit.hub, self.saved().await?);
        if self.token.is_none() {
            return Ok(Redirect::to(here.path()).into_response());
        }
        let site = match self.front.check_site(&self.visit, registry, &session).await? {
            Ok(site) => site,
            Err(rejection) => return self.show_rejection(rejection).await,
        };
        self.visit.take_page_turn(&session.account).await?;
        let offer = match hub.sign_ins.prompt(registry, &self.request, &session).await? {
            Ok(offer) => offer,
            Err(denial) => return self.show_rejection(denial.into()).await,
        };
        let status = if matches!(start.notice, Some(Err(_))) {
            StatusCode::BAD_REQUEST
        } else {
            StatusCode::OK
        };
        let page =
            page::page(&hub.settings, self.request, offer, site, session.account, start, here);
        Ok((status, page).into_response())
    }

    async fn close(&self) -> hub::Result<()> {
        match &self.token {
            Some(token) => Box::pin(self.visit.hub.sign_ins.close_pending(token)).await,
            None => Ok(()),
        }
    }
}
