//! Passkeys. Each is discoverable, so it needs no name typed, and is accepted only with its PIN or biometric.

use std::time::Duration;

use jiff::Timestamp;
use locales::{Localize, t};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use webauthn_rs::prelude::{
    DiscoverableAuthentication, Passkey as Credential, PasskeyRegistration, PublicKeyCredential,
    Uuid, Webauthn, WebauthnBuilder, WebauthnError,
};

use super::{Accounts, session::LoginOutcome};
use crate::{
    audit::Event,
    base::{
        AccountId, Browser, Error, Factor, RateLimit, Reason, Result, Session, Token, Worded,
        browser_name, digest, excerpt, fold_name, time, trim,
    },
    db::{
        Row,
        entity::{ceremony, passkey},
    },
};

const CEREMONY_LIFETIME: Duration = Duration::from_mins(10);
const MAX_PASSKEYS: usize = 20;
const MAX_NAME_CHARS: usize = 60;

#[derive(Clone, Debug)]
pub struct Passkey {
    pub id: String,
    pub name: String,
    pub created_at: Timestamp,
    pub used_at: Option<Timestamp>,
}

/// What the browser sends back: the ceremony's token, and the authenticator's answer as JSON.
#[derive(Clone, Copy)]
pub struct PasskeyResponse<'a> {
    pub ceremony: &'a str,
    pub credential: &'a str,
}

#[derive(Serialize, Deserialize)]
enum Ceremony {
    /// The registration of a passkey for this account id. A newcomer's account does not exist yet.
    Create {
        account: String,
        is_new: bool,
        state: PasskeyRegistration,
    },
    Get(DiscoverableAuthentication),
}

impl Accounts {
    /// Returns the reason why passkeys cannot work at this hub, if they cannot.
    pub fn why_no_passkeys(&self) -> Option<Reason> {
        let url = &self.settings.url;
        match url.join("/").domain() {
            None => Some(Reason::PasskeysNeedHostName { url: url.to_string() }),
            Some(_) if !url.is_https() && !url.is_loopback() => {
                Some(Reason::PasskeysNeedHttps { url: url.to_string() })
            }
            Some(_) => None,
        }
    }

    pub async fn passkeys(&self, account: &AccountId) -> Result<Vec<Passkey>> {
        let passkey = |row: passkey::Model| Passkey {
            id: row.id,
            name: row.name,
            created_at: time(row.created_at),
            used_at: row.used_at.map(time),
        };
        Ok(of_account(&self.db.pool, account).await?.into_iter().map(passkey).collect())
    }

    /// Begins a passkey login, and returns its options as JSON for the browser.
    pub async fn passkey_request(&self, browser: &Browser) -> Result<String> {
        let (options, state) =
            self.webauthn()?.start_discoverable_authentication().map_err(Error::internal)?;
        self.begin_ceremony(
            serde_json::to_value(options.public_key)?,
            &Ceremony::Get(state),
            browser,
        )
        .await
    }

    /// Begins a passkey registration and returns its options. `whose` is a member's session, or the name that
    /// a newcomer typed.
    pub async fn passkey_creation(
        &self,
        whose: Result<&Session, &str>,
        browser: &Browser,
    ) -> Result<String> {
        let (account, name) = match whose {
            Ok(session) => {
                (self.clock.require_recent_login(session)?.clone(), session.account.name.clone())
            }
            Err(typed) => {
                (AccountId(self.environment.token()), self.free_name(&fold_name(typed)).await?)
            }
        };
        let known = of_account(&self.db.pool, &account)
            .await?
            .into_iter()
            .flat_map(|row| serde_json::from_str::<Credential>(&row.credential));
        let (user, excluded) = (
            Uuid::parse_str(&account.0).map_err(Error::internal)?,
            known.map(|key| key.cred_id().clone()).collect(),
        );
        let (options, state) = self
            .webauthn()?
            .start_passkey_registration(user, &name, &name, Some(excluded))
            .map_err(Error::internal)?;
        let mut options = serde_json::to_value(options.public_key)?;
        if let Some(form) = options.get_mut("authenticatorSelection") {
            *form = json!({ "residentKey": "required", "requireResidentKey": true, "userVerification": "required" });
        }
        self.begin_ceremony(
            options,
            &Ceremony::Create { account: account.0, is_new: whose.is_err(), state },
            browser,
        )
        .await
    }

    pub async fn add_passkey(
        &self,
        session: &Session,
        name: &str,
        proof: PasskeyResponse<'_>,
        browser: &Browser,
    ) -> Result<()> {
        let (account, name) = (
            self.clock.require_recent_login(session)?,
            if trim(name).is_empty() { browser_name(&browser.name) } else { read_name(name)? },
        );
        let (owner, credential) = self.finish_creation(proof, false).await?;
        (owner == *account)
            .then_some(())
            .ok_or_else(|| refused(|| t!("passkey-cause-other-account")))?;
        let transaction = self.db.tx_for_session(session).await?;
        self.insert_passkey(&transaction, account, name, &credential).await?;
        Ok(transaction.commit().await?)
    }

    pub async fn rename_passkey(&self, account: &AccountId, id: &str, name: &str) -> Result<()> {
        let transaction = self.db.begin().await?;
        let (row, name) = (owned(&transaction, account, id).await?, read_name(name)?);
        self.audit
            .record(
                &transaction,
                account,
                Event::PasskeyRenamed { old_name: row.name.clone(), name: name.clone() },
            )
            .await?;
        passkey::Model { name, ..row }.put(&transaction).await?;
        Ok(transaction.commit().await?)
    }

    pub async fn remove_passkey(&self, session: &Session, id: &str) -> Result<()> {
        let account = self.clock.require_recent_login(session)?;
        let transaction = self.db.tx_for_session(session).await?;
        let row = owned(&transaction, account, id).await?;
        passkey::Entity::delete_by_id(row.id).exec(&transaction).await?;
        self.commit_removal(transaction, session, Event::PasskeyRemoved { name: row.name }).await
    }

    pub async fn log_in_by_passkey(
        &self,
        proof: PasskeyResponse<'_>,
        browser: &Browser,
    ) -> Result<LoginOutcome> {
        let (Ceremony::Get(state), webauthn) =
            (self.end_ceremony(proof.ceremony).await?, self.webauthn()?)
        else {
            return Err(refused(|| t!("passkey-cause-not-for-login")));
        };
        let answer: PublicKeyCredential =
            serde_json::from_str(proof.credential).map_err(unreadable)?;
        let (user, credential_id) =
            webauthn.identify_discoverable_authentication(&answer).map_err(rejected)?;
        let (account, transaction) = (AccountId(user.simple().to_string()), self.db.begin().await?);
        let row =
            (owned(&transaction, &account, &row_id(credential_id)).await).map_err(|error| {
                if !matches!(error, Error::NotFound(_)) {
                    return error;
                }
                log_refusal("the hub does not know it");
                Error::Forbidden(Reason::UnknownPasskey)
            })?;
        let mut credential: Credential = serde_json::from_str(&row.credential)?;
        let result = webauthn
            .finish_discoverable_authentication_v2(&answer, allowing_backup(state)?, &credential)
            .map_err(rejected)?;
        credential.update_credential(&result);
        passkey::Model {
            credential: serde_json::to_string(&credential)?,
            used_at: Some(self.clock.millis()),
            ..row
        }
        .put(&transaction)
        .await?;
        self.complete_login(
            transaction,
            &account,
            Factor::Passkey.into(),
            Some(self.clock.now()),
            browser,
        )
        .await
    }

    /// Finishes a registration, and returns the account that the passkey was made for and the passkey.
    pub(super) async fn finish_creation(
        &self,
        proof: PasskeyResponse<'_>,
        for_newcomer: bool,
    ) -> Result<(AccountId, Credential)> {
        match self.end_ceremony(proof.ceremony).await? {
            Ceremony::Create { account, is_new, state } if is_new == for_newcomer => {
                let answer = serde_json::from_str(proof.credential).map_err(unreadable)?;
                Ok((
                    AccountId(account),
                    self.webauthn()?
                        .finish_passkey_registration(&answer, &state)
                        .map_err(rejected)?,
                ))
            }
            _ => Err(refused(|| t!("passkey-cause-other-purpose"))),
        }
    }

    pub(super) async fn insert_passkey(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
        name: String,
        credential: &Credential,
    ) -> Result<()> {
        if of_account(db, account).await?.len() >= MAX_PASSKEYS {
            return Err(Error::invalid("passkey", Reason::TooManyPasskeys { max: MAX_PASSKEYS }));
        }
        self.audit
            .record_and_notify(db, account, Event::PasskeyAdded { name: name.clone() })
            .await?;
        let (id, credential) = (row_id(credential.cred_id()), serde_json::to_string(credential)?);
        let row = passkey::Model {
            id,
            account_id: account.0.clone(),
            name,
            credential,
            created_at: self.clock.millis(),
            used_at: None,
        };
        row.insert_if_new(db)
            .await?
            .then_some(())
            .ok_or_else(|| Error::invalid("passkey", Reason::PasskeyInUse))
    }

    /// Counts the account's passkeys that can be used at this hub's address.
    pub(super) async fn usable_passkeys(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
    ) -> Result<usize> {
        Ok(if self.why_no_passkeys().is_none() { of_account(db, account).await?.len() } else { 0 })
    }

    async fn begin_ceremony(
        &self,
        options: Value,
        ceremony: &Ceremony,
        browser: &Browser,
    ) -> Result<String> {
        let (token, state) = (Token::random(&self.environment), serde_json::to_string(ceremony)?);
        self.limits.check(browser, RateLimit::SavePending { bytes: state.len() })?;
        ceremony::Model {
            token_hash: token.hash(),
            state,
            expires_at: self.clock.expiry(CEREMONY_LIFETIME),
        }
        .put(&self.db.writer)
        .await?;
        Ok(json!({ "ceremony": token.reveal(), "options": options }).to_string())
    }

    /// Deletes a ceremony and returns its state, so that each challenge is answered only once.
    async fn end_ceremony(&self, token: &str) -> Result<Ceremony> {
        let over = || refused(|| t!("passkey-cause-over"));
        let hash = Token::parse(token).ok_or_else(over)?.hash();
        let row = ceremony::Entity::find_by_id(&hash)
            .one(&self.db.pool)
            .await?
            .filter(|row| row.expires_at > self.clock.millis())
            .ok_or_else(over)?;
        match ceremony::Entity::delete_by_id(hash).exec(&self.db.writer).await?.rows_affected {
            1 => Ok(serde_json::from_str(&row.state)?),
            _ => Err(over()),
        }
    }

    fn webauthn(&self) -> Result<Webauthn> {
        if let Some(reason) = self.why_no_passkeys() {
            return Err(Error::Forbidden(reason));
        }
        let origin = self.settings.url.join("/");
        WebauthnBuilder::new(origin.domain().unwrap_or_default(), &origin)
            .and_then(WebauthnBuilder::build)
            .map_err(Error::internal)
    }
}

async fn of_account(db: &impl ConnectionTrait, account: &AccountId) -> Result<Vec<passkey::Model>> {
    Ok(passkey::Entity::find()
        .filter(passkey::Column::AccountId.eq(&account.0))
        .order_by_asc(passkey::Column::CreatedAt)
        .all(db)
        .await?)
}

async fn owned(db: &impl ConnectionTrait, account: &AccountId, id: &str) -> Result<passkey::Model> {
    of_account(db, account)
        .await?
        .into_iter()
        .find(|row| row.id == id)
        .ok_or_else(|| Error::NotFound(Reason::NoSuchPasskey))
}

/// Derives the table's key from a credential id, so that no credential is registered twice.
fn row_id(credential_id: &[u8]) -> String {
    digest(credential_id)
}

fn read_name(typed: &str) -> Result<String> {
    let name = typed.split_whitespace().collect::<Vec<_>>().join(" ");
    let sound =
        (1..=MAX_NAME_CHARS).contains(&name.chars().count()) && !name.contains(char::is_control);
    sound
        .then_some(name)
        .ok_or_else(|| Error::invalid("name", Reason::PasskeyName { max: MAX_NAME_CHARS }))
}

/// Lets a passkey become eligible for backup, as it does when its password manager learns to sync.
///
/// webauthn-rs allows that in its ordinary flow. For the discoverable one it has no switch but the
/// field in the stored state.
fn allowing_backup(state: DiscoverableAuthentication) -> Result<DiscoverableAuthentication> {
    let mut state = serde_json::to_value(state)?;
    if let Some(allowed) = state.pointer_mut("/ast/allow_backup_eligible_upgrade") {
        *allowed = true.into();
    }
    Ok(serde_json::from_value(state)?)
}

fn rejected(error: WebauthnError) -> Error {
    refused(|| excerpt(&error.to_string()))
}

/// Returns the error for an answer that does not parse. The parser's message is left out, since it may quote
/// the answer.
fn unreadable(_: serde_json::Error) -> Error {
    refused(|| t!("passkey-cause-unreadable"))
}

/// Logs the cause, and returns it as an error for the page.
fn refused(write: impl Fn() -> String) -> Error {
    let cause = Worded::new(write);
    log_refusal(&cause.in_english());
    Error::Forbidden(Reason::PasskeyRefused { cause })
}

fn log_refusal(cause: &str) {
    tracing::warn!(cause, "a passkey was refused");
}
