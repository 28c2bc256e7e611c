//! A request to an upstream provider, to log in or to link.

use std::time::Duration;

use jiff::Timestamp;
use openid2::{
    Indirect, Url,
    consumer::{Callback, Options, Verified},
    extension::pape,
};
use sea_orm::EntityTrait;

use super::{
    Upstream, UpstreamIdentity, by_claimed_id, display, issuer,
    openid2_error::{not_begun, rejected},
    profile,
};
use crate::{
    account::LoginOutcome,
    base::{
        AccountId, Browser, Error, Factor, RateLimit, Reason, Result, Session, Signup, Token,
        Worded, digest, time,
    },
    db::{Row, entity::upstream_request},
    protocol::oauth::Params,
    registry::{ISSUER_MARK, Partners},
};

pub const RETURN_PATH: &str = "/identities/return";

const LIFETIME: Duration = Duration::from_hours(1);
/// How far a provider's `auth_time` may lie from the present and still be of this request.
const FRESH: Duration = Duration::from_mins(5);
/// A provider's clock may be this far behind the hub's.
const SLACK: Duration = Duration::from_secs(30);

#[derive(Clone, Debug)]
pub enum UpstreamPurpose {
    /// The person logs in. With `fresh`, the provider is asked to have the person log in there anew.
    LogIn {
        fresh: bool,
    },
    Link(Session),
}

/// How the browser goes to the provider.
pub enum UpstreamRequest {
    OpenId(Indirect),
    Connect(Url),
}

/// The provider's answer, which the browser brings back.
pub enum UpstreamResponse<'a> {
    OpenId(&'a Callback),
    Connect { issuer: &'a str, params: &'a Params },
}

/// A request to an upstream provider that this browser began.
#[derive(Clone, Debug)]
pub struct Attempt(upstream_request::Model);

#[derive(Debug)]
pub enum UpstreamOutcome {
    LoggedIn(LoginOutcome),
    /// An identity was linked, and this is its id.
    Linked(String),
}

impl Attempt {
    pub fn is_link(&self) -> bool {
        self.0.account_id.is_some()
    }

    /// Returns where the person was going.
    pub fn next(&self) -> &str {
        &self.0.next
    }
}

impl Upstream {
    /// Begins a login or a link at an upstream provider. Returns the request to send, and the token that the
    /// browser must bring back.
    pub async fn begin_request(
        &self,
        typed: &str,
        purpose: UpstreamPurpose,
        next: &str,
        browser: &Browser,
    ) -> Result<(UpstreamRequest, Token)> {
        let (account_id, fresh) = match &purpose {
            UpstreamPurpose::Link(session) => {
                (Some(self.clock.require_recent_login(session)?.0.clone()), false)
            }
            UpstreamPurpose::LogIn { fresh } => (None, *fresh),
        };
        self.limits.check(browser, RateLimit::Fetch)?;
        let (request, state, pending) = match typed.strip_prefix(ISSUER_MARK) {
            Some(name) => {
                let issuer = issuer::named(&self.db.pool, name).await?;
                let (url, state, pending) = self
                    .connect_request_to(
                        &issuer,
                        fresh,
                        account_id.is_some() || self.may_join(issuer.partner),
                    )
                    .await?;
                (UpstreamRequest::Connect(url), state, pending)
            }
            None => self.openid_request(typed, fresh, account_id.is_some()).await?,
        };
        // One token serves all of a browser's upstream requests, so that two tabs do not undo each other.
        let token = browser.flow.clone().unwrap_or_else(|| Token::random(&self.environment));
        let row = upstream_request::Model {
            token_hash: digest(state),
            browser_hash: token.hash(),
            account_id,
            pending,
            next: next.to_owned(),
            begun_at: self.clock.millis(),
            expires_at: self.clock.expiry(LIFETIME),
        };
        self.limits
            .check(browser, RateLimit::SavePending { bytes: row.pending.len() + row.next.len() })?;
        row.put(&self.db.writer).await?;
        Ok((request, token))
    }

    /// Builds an OpenID 2.0 request. Returns it with the token in its return URL, and the state to keep until
    /// the answer comes.
    async fn openid_request(
        &self,
        typed: &str,
        fresh: bool,
        is_link: bool,
    ) -> Result<(UpstreamRequest, String, String)> {
        let partners = self.registry.partners().await?;
        let mut found = self.consumer.discover(typed).await.map_err(not_begun)?;
        // The endpoint that counts is checked again once it is verified; this only saves the trip.
        let verdicts: Vec<Result<()>> = found
            .services
            .iter()
            .map(|service| self.check_endpoint(&service.endpoint, &partners))
            .collect();
        if verdicts.iter().all(Result::is_err) {
            verdicts.into_iter().collect::<Result<()>>()?;
        }
        found.services.retain(|service| self.check_endpoint(&service.endpoint, &partners).is_ok());
        let associated = self.consumer.associate(&found).await.map_err(not_begun)?;
        let (mut options, service) = (Options::default(), associated.service());
        if is_link || self.may_join(partners.find(&service.endpoint).is_some()) {
            options = profile::ask(options, service.version);
        }
        options.extensions.pape = fresh.then(|| pape::Request::within(Duration::ZERO));
        let (request, pending) =
            self.consumer.authenticate(&associated, &options).map_err(not_begun)?;
        Ok((UpstreamRequest::OpenId(request), pending.token().to_owned(), pending.to_string()))
    }

    /// Returns the attempt that an answer's token names, if this browser began it.
    pub async fn attempt(&self, token: &str, browser: &Browser) -> Result<Attempt> {
        let row = upstream_request::Entity::find_by_id(digest(token))
            .one(&self.db.pool)
            .await?
            .filter(|row| row.expires_at > self.clock.millis());
        let flow = browser.flow.as_ref().map(Token::hash);
        let own = row.filter(|row| Some(&row.browser_hash) == flow.as_ref());
        own.map(Attempt).ok_or_else(|| Error::Forbidden(Reason::UpstreamRequestUnknown))
    }

    pub async fn finish_request(
        &self,
        Attempt(row): &Attempt,
        answer: UpstreamResponse<'_>,
        browser: &Browser,
    ) -> Result<UpstreamOutcome> {
        self.limits.check(browser, RateLimit::Fetch)?;
        let linker = row.account_id.clone().map(AccountId);
        if linker.is_some() {
            let session = self
                .accounts
                .current_session(browser)
                .await?
                .filter(|session| Some(&session.account.id) == linker.as_ref());
            self.clock.require_recent_login(
                &session.ok_or_else(|| Error::Forbidden(Reason::LinkerLoggedOut))?,
            )?;
        }
        let identity = match answer {
            UpstreamResponse::OpenId(callback) => {
                self.verify_openid(&row.pending, callback).await?
            }
            UpstreamResponse::Connect { issuer, params } => {
                self.verify_connect(&row.pending, issuer, params).await?
            }
        };
        if upstream_request::Entity::delete_by_id(&row.token_hash)
            .exec(&self.db.writer)
            .await?
            .rows_affected
            == 0
        {
            return Err(refusal(Reason::UpstreamRequestAnswered));
        }
        match linker {
            Some(account) => {
                let transaction = self.db.begin().await?;
                let id = self.link(&transaction, &account, &identity).await?;
                transaction.commit().await?;
                Ok(UpstreamOutcome::Linked(id))
            }
            None => self
                .log_in_by(&identity, time(row.begun_at), browser)
                .await
                .map(UpstreamOutcome::LoggedIn),
        }
    }

    /// Verifies an assertion that nobody here asked for, and returns its identifier. It logs nobody in.
    pub async fn read_unsolicited(&self, callback: &Callback, browser: &Browser) -> Result<String> {
        self.limits.check(browser, RateLimit::Fetch)?;
        let assertion = self.consumer.verify_unsolicited(callback).await.map_err(rejected)?;
        self.check_provider(assertion.unconfirmed()).await?;
        Ok(assertion.unconfirmed().display_id().to_owned())
    }

    async fn verify_openid(&self, pending: &str, callback: &Callback) -> Result<UpstreamIdentity> {
        let pending = pending.parse().map_err(|_| refusal(Reason::OtherProtocol))?;
        let verified = self.consumer.verify(callback, &pending).await.map_err(rejected)?;
        let partners = self.check_provider(&verified).await?;
        let partner = partners.find(verified.endpoint());
        Ok(UpstreamIdentity {
            claimed_id: verified.claimed_id().to_owned(),
            endpoint: verified.endpoint().to_string(),
            received: profile::received(&verified, self.clock.now()),
            auth_time: verified
                .extensions()
                .pape
                .as_ref()
                .and_then(|pape| pape.auth_time?.try_into().ok()),
            is_partner: partner.is_some(),
            group: partner.and_then(|partner| partner.group.clone()),
        })
    }

    async fn log_in_by(
        &self,
        identity: &UpstreamIdentity,
        begun: Timestamp,
        browser: &Browser,
    ) -> Result<LoginOutcome> {
        if by_claimed_id(&self.db.pool, &identity.claimed_id).await?.is_none() {
            // A member who picks the wrong OpenID must not end up in a new account.
            if let Some(session) = self.accounts.current_session(browser).await? {
                let (name, account) = (display(&identity.claimed_id), session.account.name);
                return Err(refusal(Reason::UnlinkedWhileLoggedIn {
                    name: name.to_string(),
                    account: account.to_string(),
                }));
            }
            self.accounts.charge_sign_up(browser).await?;
        }
        let transaction = self.db.begin().await?;
        let account = match by_claimed_id(&transaction, &identity.claimed_id).await? {
            Some(row) => AccountId(row.account_id),
            None if self.may_join(identity.is_partner) => {
                // The identity goes on the persona so that an app can be given it in this very sign-in. Like
                // any attribute, it needs consent.
                let attributes =
                    identity.received.clone().with_linked(vec![identity.claimed_id.clone()]);
                self.accounts
                    .insert_newcomer(&transaction, profile::handle_stem(&attributes), &attributes)
                    .await?
            }
            None => {
                let name = display(&identity.claimed_id);
                return Err(refusal(Reason::IdentityUnknown { name: name.to_string() }));
            }
        };
        self.link(&transaction, &account, identity).await?;
        // With no password and no passkey, a provider that gives no time must still be able to make a recent
        // login.
        let only_way_in = self.accounts.ways_in(&transaction, &account).await? <= 1
            || identity.auth_time.is_none()
                && self.accounts.own_ways_in(&transaction, &account).await? == 0;
        self.accounts
            .complete_login(
                transaction,
                &account,
                Factor::Outside.into(),
                authenticated_at(identity.auth_time, only_way_in, begun, self.clock.now()),
                browser,
            )
            .await
    }

    fn may_join(&self, is_partner: bool) -> bool {
        self.settings.signup == Signup::Open || self.settings.signup == Signup::Invite && is_partner
    }

    async fn check_provider(&self, verified: &Verified) -> Result<Partners> {
        // The handle gives the hub away even where it was reached under another name.
        let (registry, partners) =
            (self.registry.snapshot().await?, self.registry.partners().await?);
        let is_own = verified
            .signed_fields()
            .get("assoc_handle")
            .is_some_and(|handle| registry.signer.knows_handle(handle));
        self.check_endpoint(
            if is_own { self.registry.provider.endpoint() } else { verified.endpoint() },
            &partners,
        )
        .map(|()| partners)
    }

    fn check_endpoint(&self, endpoint: &Url, partners: &Partners) -> Result<()> {
        if self.settings.url.contains(endpoint) {
            Err(refusal(Reason::OwnOpenId))
        } else if !partners.allow(endpoint) {
            Err(refusal(Reason::PartnersOnly { endpoint: endpoint.to_string() }))
        } else {
            Ok(())
        }
    }
}

/// Returns when the person last proved who they are, or `None` if the provider may just have had an old
/// cookie.
fn authenticated_at(
    stated: Option<Timestamp>,
    only_way_in: bool,
    begun: Timestamp,
    now: Timestamp,
) -> Option<Timestamp> {
    let fresh = stated.filter(|&stated| now.duration_since(stated).unsigned_abs() <= FRESH);
    match fresh {
        _ if only_way_in => Some(now),
        Some(stated) if stated < begun && begun.duration_since(stated).unsigned_abs() > SLACK => {
            Some(stated)
        }
        stated => stated.map(|stated| stated.max(begun).min(now)),
    }
}

pub(super) fn refusal(reason: Reason) -> Error {
    Error::invalid("openid_identifier", reason)
}

/// Returns the refusal for a provider's failure, which `write` puts into words.
pub(super) fn provider_failure(write: impl Fn() -> String) -> Error {
    refusal(Reason::Upstream(Worded::new(write)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_outside_login_is_recent_only_by_a_fresh_time_or_as_the_only_way_in() {
        let at = |seconds: i64| Timestamp::from_second(10_000 + seconds).unwrap();
        for (stated, only_way_in, expected) in [
            (None, false, None),
            (None, true, Some(0)),
            (Some(-301), false, None),
            (Some(-200), false, Some(-200)),
            (Some(-61), false, Some(-60)),
            (Some(-5), false, Some(-5)),
            (Some(20), false, Some(0)),
            (Some(301), false, None),
        ] {
            assert_eq!(
                authenticated_at(stated.map(at), only_way_in, at(-60), at(0)),
                expected.map(at),
                "{stated:?}"
            );
        }
    }
}
