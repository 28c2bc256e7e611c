//! Accounts, with their credentials and sessions. Sites never see an account.

mod address;
mod address_list;
mod credentials;
mod deletion;
mod ending;
mod invite;
mod invite_mail;
mod joined_by;
mod language;
mod link;
mod open_invites;
mod passkey;
mod password;
mod reset;
mod session;
mod throttle;
mod totp;
mod username;
mod vouching;

use std::sync::Arc;

use openid2::Environment;
use sea_orm::{ConnectionTrait, DatabaseTransaction};

pub(crate) use self::totp::lost_authenticators;
pub use self::{
    address::Addresses,
    address_list::{AddressList, MAX_ADDRESSES},
    invite::{Invitation, InviteTerms, Invited, Invitee},
    joined_by::JoinedBy,
    open_invites::{Invite, NeedsNoInvite},
    passkey::{Passkey, PasskeyResponse},
    session::{DEVICE_LIFETIME, LoginOutcome, SESSION_LIFETIME, SessionInfo},
    totp::{PENDING_MFA_LIFETIME, TotpEnrolment},
};
use self::{address::Evidence, ending::UnwrittenLogouts, password::Hasher};
pub(crate) use self::{
    deletion::erase_account,
    ending::end_other_sessions,
    link::{cancel_issued_by, end_setup},
};
use crate::{
    attribute::{Attributes, Key},
    audit::{AdminEvent, Audit},
    base::{
        Account, AccountId, Actor, BadHandle, Browser, Clock, Error, Factor, Handle, Limits,
        RateLimit, Reason, Result, Settings, Signup, Token, trim,
    },
    db::{Database, Row, account_by_name, account_named, entity::account},
    persona::Personas,
    registry::reserved_handle,
};

/// The service that makes accounts, checks their credentials, and keeps their sessions.
#[derive(Clone)]
pub struct Accounts {
    pub(crate) settings: Arc<Settings>,
    pub(crate) environment: Environment,
    pub(crate) clock: Clock,
    pub(crate) limits: Arc<Limits>,
    pub(crate) db: Arc<Database>,
    pub(crate) audit: Arc<Audit>,
    pub(crate) personas: Arc<Personas>,
    pub(crate) hasher: Arc<Hasher>,
    pub(crate) unwritten_logouts: Arc<UnwrittenLogouts>,
}

/// What a new member typed.
#[derive(Clone, Copy, Default)]
pub struct SignupForm<'a> {
    pub name: &'a str,
    pub password: &'a str,
    /// A passkey, in place of the password.
    pub passkey: Option<PasskeyResponse<'a>>,
    /// The first persona's handle; blank for the same as the name.
    pub handle: &'a str,
    /// The full name, which goes into the first persona, as does `email`. Either may be blank. `None` takes
    /// the invite's value.
    pub fullname: Option<&'a str>,
    pub email: Option<&'a str>,
}

/// A sign-up form that passed its checks, with the password hashed.
struct NewAccount {
    id: AccountId,
    passkey: Option<webauthn_rs::prelude::Passkey>,
    name: Handle,
    handle: Handle,
    password_hash: Option<String>,
    attributes: Attributes,
}

impl Accounts {
    /// Creates an account for the operator, whatever the sign-up setting.
    pub async fn add_account(&self, form: SignupForm<'_>, admin: bool) -> Result<Account> {
        let new_account = self.check_signup_form(form).await?;
        let transaction = self.db.begin().await?;
        let account = self.insert_account(&transaction, new_account, admin).await?;
        self.audit
            .commit_admin_change(
                transaction,
                Actor::Operator,
                AdminEvent::AccountCreated { member: account.name.clone(), admin },
            )
            .await?;
        Ok(account)
    }

    pub async fn sign_up(&self, form: SignupForm<'_>, browser: &Browser) -> Result<LoginOutcome> {
        if self.settings.signup != Signup::Open {
            return Err(Error::Forbidden(Reason::SignupNotOpen));
        }
        self.charge_sign_up(browser).await?;
        let new_account = self.check_signup_form(form).await?;
        self.join(self.db.begin().await?, new_account, false, None, browser).await
    }

    pub async fn accept_invite(
        &self,
        token: &Token,
        form: SignupForm<'_>,
        browser: &Browser,
    ) -> Result<LoginOutcome> {
        self.limits.check(browser, RateLimit::LogIn)?;
        let invitee = self.check_invite(token).await?.invitee;
        let form = SignupForm {
            fullname: form.fullname.or(Some(&invitee.fullname)),
            email: form.email.or(Some(&invitee.address)),
            ..form
        };
        let new_account = self.check_signup_form(form).await?;
        self.join(self.db.begin().await?, new_account, false, Some(token), browser).await
    }

    pub async fn account_named(&self, name: &str) -> Result<Account> {
        account_named(&self.db.pool, name).await.map(Account::from)
    }

    /// Creates an account with no password, for somebody whom an upstream provider vouches for.
    pub(crate) async fn insert_newcomer(
        &self,
        db: &impl ConnectionTrait,
        wish: Option<String>,
        attributes: &Attributes,
    ) -> Result<AccountId> {
        let mut name = wish.clone();
        let name = loop {
            if let Some(name) = name
                && username::is_free(db, &name).await?
            {
                break Handle(name);
            }
            let number = u32::from_be_bytes(self.environment.random()) % 1_000_000;
            name = Some(format!("{}-{number:06}", wish.as_deref().unwrap_or("member")));
        };
        let new_account = NewAccount {
            id: AccountId(self.environment.token()),
            passkey: None,
            handle: name.clone(),
            name,
            password_hash: None,
            attributes: attributes.clone(),
        };
        let account = self.insert_account(db, new_account, false).await?;
        self.log_joining(db, &account, false).await?;
        Ok(account.id)
    }

    async fn log_joining(
        &self,
        db: &impl ConnectionTrait,
        account: &Account,
        invited: bool,
    ) -> Result<()> {
        let event = AdminEvent::MemberJoined { member: account.name.clone(), invited };
        self.audit.log_admin_change(db, Actor::Operator, event).await
    }

    async fn check_signup_form(&self, form: SignupForm<'_>) -> Result<NewAccount> {
        let read = |field, typed: &str| {
            typed.parse().map_err(|BadHandle| Error::invalid(field, Reason::BadHandle))
        };
        let name: Handle = read("username", form.name)?;
        let handle =
            if trim(form.handle).is_empty() { name.clone() } else { read("handle", form.handle)? };
        let [fullname, address] =
            [form.fullname, form.email].map(|typed| typed.unwrap_or_default().to_owned());
        let attributes = Invitee { fullname, address }.attributes(self.clock.now())?;
        let (id, passkey, password_hash) = match form.passkey {
            Some(proof) => self
                .finish_creation(proof, true)
                .await
                .map(|(id, passkey)| (id, Some(passkey), None))?,
            None => (
                AccountId(self.environment.token()),
                None,
                Some(self.hash_new_password(form.password, name.as_str()).await?),
            ),
        };
        Ok(NewAccount { id, passkey, name, handle, password_hash, attributes })
    }

    /// Validates a new login name. This runs before a passkey is made, so that no useless one is left in the
    /// authenticator.
    async fn free_name(&self, name: &str) -> Result<String> {
        let name: Handle =
            name.parse().map_err(|BadHandle| Error::invalid("username", Reason::NoLoginNameYet))?;
        // Anyone can ask this, and only open sign-up tells strangers which names exist anyway.
        let may_tell = self.settings.signup == Signup::Open;
        if may_tell && account_by_name(&self.db.pool, name.as_str()).await?.is_some() {
            Err(name_taken(&name))
        } else {
            Ok(name.0)
        }
    }

    /// Makes the account, logs it in, and commits.
    async fn join(
        &self,
        db: DatabaseTransaction,
        new_account: NewAccount,
        admin: bool,
        invite: Option<&Token>,
        browser: &Browser,
    ) -> Result<LoginOutcome> {
        let factor = if new_account.passkey.is_some() { Factor::Passkey } else { Factor::Password };
        if !admin {
            reserved_handle::check(&db, &new_account.id, &new_account.handle).await?;
        }
        let own_address = new_account.attributes.values(&Key::EMAIL).pop().filter(|_| admin);
        let account = self.insert_account(&db, new_account, admin).await?;
        // The first admin has nobody to ask, and their own word is an admin's.
        if let Some(address) = own_address {
            self.confirm_address(&db, &account.id, &address, Evidence::Admin).await?;
        }
        if let Some(token) = invite {
            self.spend_invite(&db, token, &account.id).await?;
        }
        self.log_joining(&db, &account, invite.is_some()).await?;
        self.complete_login(db, &account.id, factor.into(), Some(self.clock.now()), browser).await
    }

    async fn insert_account(
        &self,
        db: &impl ConnectionTrait,
        new_account: NewAccount,
        admin: bool,
    ) -> Result<Account> {
        let row = account::Model {
            id: new_account.id.0,
            name: new_account.name.to_string(),
            password_hash: new_account.password_hash,
            admin,
            suspended: false,
            recovery_address: None,
            language: None,
            last_language: None,
            last_login_at: None,
            note: None,
            joined_by: None,
            created_at: self.clock.millis(),
        };
        if !row.clone().insert_if_new(db).await? {
            return Err(name_taken(&new_account.name));
        }
        let account = Account::from(row);
        self.personas
            .insert_persona(db, &account.id, &new_account.handle, &new_account.attributes)
            .await?;
        if let Some(passkey) = &new_account.passkey {
            self.insert_passkey(db, &account.id, locales::t!("passkey-name-of-first"), passkey)
                .await?;
        }
        if admin {
            link::end_setup(db).await?;
        }
        Ok(account)
    }
}

fn name_taken(name: &Handle) -> Error {
    Error::invalid("username", Reason::NameTaken { name: name.to_string() })
}
