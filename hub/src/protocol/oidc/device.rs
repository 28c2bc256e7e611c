//! The device flow (RFC 8628), for a command line or a television that cannot show the hub's pages.
//!
//! A request waits in `device_request`. Allowing it replaces that row with a grant of the same id, whose code
//! is the device code.

use std::{sync::Arc, time::Duration};

use jiff::Timestamp;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryTrait, Select, sea_query::Expr};
use serde_json::{Value, json};

use super::{Authorization, BasicCredentials, Oidc, authorize::read_scope};
use crate::{
    base::{
        Browser, Error, RateLimit, Reason, Result, Session, Token, digest, letters, millis, spell,
    },
    db::{
        MINUTE, Row, TokenBucket,
        entity::{app_grant, device_request},
    },
    protocol::oauth::{OAuthError, Params, TokenError, invalid_grant},
    registry::{Cause, Client},
    sign_in::{By, CheckedSite, Protocol, Release, SignIn},
};

pub const DEVICE_GRANT_TYPE: &str = "urn:ietf:params:oauth:grant-type:device_code";
/// The page on which a member types the code.
const DEVICE_PATH: &str = "/device";

const LIFETIME: Duration = Duration::from_mins(10);
const POLL_INTERVAL: Duration = Duration::from_secs(5);
/// A poll may come this much too early, since the one before it may have been delayed.
const POLL_TOLERANCE: Duration = Duration::from_secs(1);
const DEFAULT_SCOPES: [&str; 3] = ["openid", "profile", "email"];

/// A user code has no vowels, so that it spells no word, and no digits to mistake for letters (§6.1).
const ALPHABET: &[u8; 20] = b"BCDFGHJKLMNPQRSTVWXZ";
const CODE_LETTERS: usize = 8;
const GUESSES_BY_ACCOUNT: TokenBucket =
    TokenBucket { burst: 5, one_more_every: Duration::from_mins(3) };
const GUESSES_FROM_ADDRESS: TokenBucket = TokenBucket { burst: 30, one_more_every: MINUTE };

/// A device's request that a member can still answer.
#[derive(Clone, Debug)]
pub struct DeviceRequest {
    /// The hash of the device code.
    pub id: String,
    user_code: String,
    expires_at: i64,
    authorization: Authorization,
}

impl Oidc {
    /// Answers a device authorization request (§3.1 and §3.2).
    pub async fn authorize_device(
        &self,
        basic: Option<&BasicCredentials>,
        params: &Params,
        caller: &Browser,
    ) -> Result<Value, TokenError> {
        let client = self.authenticate(&*self.registry.snapshot().await?, basic, params)?;
        self.check_may_use_devices(&client)?;
        let scopes = params.words("scope")?;
        let scope = read_scope(if scopes.is_empty() { &DEFAULT_SCOPES } else { &scopes }, &client)
            .inspect_err(|fault| {
                self.registry.report_refusal(Some(&client), Cause::Scope, &fault.description);
            })?;
        self.limits.check(caller, RateLimit::SavePending { bytes: scope.len() })?;
        let device_code = Token::random(&self.environment);
        let row = device_request::Model {
            id: device_code.hash(),
            user_code: self.new_user_code(),
            client_id: client.id.clone(),
            scope,
            denied: false,
            polled_at: 0,
            expires_at: self.clock.expiry(LIFETIME),
        };
        let (user_code, page) = (hyphenated(&row.user_code), self.settings.url.join(DEVICE_PATH));
        // Once in billions of requests, the user code is one that another device holds.
        if !row.insert_if_new(&self.db.writer).await? {
            return Err(Error::Busy.into());
        }
        Ok(json!({
            "device_code": device_code.reveal(),
            "user_code": user_code,
            "verification_uri": page.as_str(),
            "verification_uri_complete": format!("{page}?user_code={user_code}"),
            "expires_in": LIFETIME.as_secs(),
            "interval": POLL_INTERVAL.as_secs(),
        }))
    }

    /// Finds the request whose code a member typed. A wrong code counts as a guess (§5.1).
    pub async fn device_by_code(
        &self,
        session: &Session,
        browser: &Browser,
        typed: &str,
    ) -> Result<DeviceRequest> {
        let code = letters(typed).to_ascii_uppercase();
        if code.len() != CODE_LETTERS || !code.bytes().all(|letter| ALPHABET.contains(&letter)) {
            return Err(Error::invalid("user_code", Reason::NotAUserCode));
        }
        let transaction = self.db.begin().await?;
        let by_account = format!("device code by {}", session.account.id.0);
        self.db.take_from_bucket(&transaction, &by_account, GUESSES_BY_ACCOUNT, 1).await?;
        if self.settings.rate_limit {
            let from_address = format!("device code from {}", browser.network());
            self.db.take_from_bucket(&transaction, &from_address, GUESSES_FROM_ADDRESS, 1).await?;
        }
        let named = self.waiting().filter(device_request::Column::UserCode.eq(code));
        let Some(row) = named.one(&transaction).await? else {
            transaction.commit().await?;
            return Err(Error::invalid("user_code", Reason::UnknownUserCode));
        };
        transaction.rollback().await?;
        self.read_device_request(row).await
    }

    /// Finds a request again, by its [`DeviceRequest::id`].
    pub async fn device_request(&self, id: &str) -> Result<DeviceRequest> {
        let row = self.waiting().filter(device_request::Column::Id.eq(id)).one(&self.db.pool);
        self.read_device_request(row.await?.ok_or_else(over)?).await
    }

    /// Turns the request into a grant, unless it was answered or has expired meanwhile.
    pub async fn approve_device(
        &self,
        request: &DeviceRequest,
        session: &Session,
        release: &Release,
    ) -> Result<()> {
        let DeviceRequest { id, authorization, expires_at, .. } = request;
        let backend = self.db.pool.get_database_backend();
        let removal = device_request::Entity::delete_by_id(id)
            .filter(device_request::Column::Denied.eq(false))
            .filter(device_request::Column::ExpiresAt.gt(self.clock.millis()));
        // The device may poll for as long as it was told, and always gets a minute.
        let extension = app_grant::Entity::update_many()
            .filter(app_grant::Column::Id.eq(id))
            .filter(app_grant::Column::ExpiresAt.lt(*expires_at))
            .col_expr(app_grant::Column::ExpiresAt, Expr::value(*expires_at));
        let mut writes = vec![removal.build(backend)];
        writes.extend(self.grant_writes(
            id.clone(),
            Protocol::Device,
            authorization,
            session,
            release,
        )?);
        writes.push(extension.build(backend));
        if self.db.committer.once(writes).await? { Ok(()) } else { Err(over()) }
    }

    pub async fn deny_device(&self, request: &DeviceRequest) -> Result<()> {
        device_request::Entity::update_many()
            .filter(device_request::Column::Id.eq(&request.id))
            .col_expr(device_request::Column::Denied, Expr::value(true))
            .exec(&self.db.writer)
            .await?;
        Ok(())
    }

    /// Answers a device that asks whether the member has decided (§3.4 and §3.5).
    pub(super) async fn poll_for_device(
        &self,
        client: &Client,
        params: &Params,
    ) -> Result<Value, TokenError> {
        self.check_may_use_devices(client)?;
        let id = digest(params.require("device_code")?);
        // The request is read before the grant, so that one of them is found while the member allows it.
        let waiting = device_request::Entity::find_by_id(&id).one(&self.db.pool).await?;
        if let Some(row) = waiting.filter(|row| row.client_id == client.id) {
            return Err(self.why_no_tokens_yet(&row).await?.into());
        }
        let unknown = || invalid_grant("the device code is unknown, used or revoked");
        let grant = self.find_grant(By::Id(&id)).await?.filter(|grant| {
            grant.protocol == Protocol::Device && grant.client.id == client.id && !grant.redeemed
        });
        let grant = grant.ok_or_else(unknown)?;
        if grant.expires_at <= self.clock.millis() {
            return Err(expired().into());
        }
        self.first_tokens(&grant).await?.ok_or_else(unknown)
    }

    async fn why_no_tokens_yet(&self, row: &device_request::Model) -> Result<OAuthError> {
        let now = self.clock.millis();
        if row.denied {
            return Ok(OAuthError::new("access_denied", "the sign-in was refused"));
        } else if row.expires_at <= now {
            return Ok(expired());
        } else if (0..millis(POLL_INTERVAL - POLL_TOLERANCE)).contains(&(now - row.polled_at)) {
            return Ok(OAuthError::new("slow_down", "polls must be 5 seconds apart"));
        }
        let polled = device_request::Entity::update_many()
            .filter(device_request::Column::Id.eq(&row.id))
            .col_expr(device_request::Column::PolledAt, Expr::value(now));
        self.db.committer.once(vec![polled.build(self.db.pool.get_database_backend())]).await?;
        Ok(OAuthError::new("authorization_pending", "the person has not answered yet"))
    }

    fn check_may_use_devices(&self, client: &Client) -> Result<(), OAuthError> {
        if client.registration.device {
            return Ok(());
        }
        self.registry.report_refusal(Some(client), Cause::Device, "");
        Err(OAuthError::new("unauthorized_client", "the app is not registered for the device flow"))
    }

    fn waiting(&self) -> Select<device_request::Entity> {
        device_request::Entity::find()
            .filter(device_request::Column::Denied.eq(false))
            .filter(device_request::Column::ExpiresAt.gt(self.clock.millis()))
    }

    async fn read_device_request(&self, row: device_request::Model) -> Result<DeviceRequest> {
        let client: Option<Arc<Client>> = self.registry.snapshot().await?.client(&row.client_id);
        let client = client.filter(|client| client.registration.device).ok_or_else(over)?;
        Ok(DeviceRequest {
            id: row.id,
            user_code: row.user_code,
            expires_at: row.expires_at,
            authorization: Authorization::of_device(client, row.scope),
        })
    }

    fn new_user_code(&self) -> String {
        spell(u128::from_be_bytes(self.environment.random()), ALPHABET, CODE_LETTERS)
    }
}

impl DeviceRequest {
    /// Returns the request for the path of a sign-in. It always shows the page, since a stranger can send a
    /// member the code of the stranger's own device (§5.4).
    pub fn sign_in(&self, received_at: Timestamp) -> SignIn {
        let user_code = Some(hyphenated(&self.user_code));
        SignIn { force_consent: true, user_code, ..self.authorization.sign_in(received_at) }
    }

    pub fn client(&self) -> &Client {
        &self.authorization.client
    }

    /// Returns the proof that the site was checked. Only the app's own device code fetches the answer.
    pub fn checked_site(&self) -> CheckedSite {
        self.authorization.checked_site()
    }
}

/// Returns a user code as it is shown, in two halves.
fn hyphenated(code: &str) -> String {
    let (first, second) = code.split_at_checked(CODE_LETTERS / 2).unwrap_or((code, ""));
    format!("{first}-{second}")
}

fn over() -> Error {
    Error::NotFound(Reason::UnknownUserCode)
}

fn expired() -> OAuthError {
    OAuthError::new("expired_token", "the device code has expired, as each does after ten minutes")
}
