//! A person's way in. Sites never see it.

mod address;
mod credentials;
mod ending;
mod leaving;
mod link;
mod login;
mod passkey;
pub(crate) mod password;
mod personal_data;
mod reset;
mod throttle;
mod totp;
mod vouching;

pub use address::Addresses;
pub(crate) use address::Evidence;
pub use credentials::Credentials;
pub(crate) use ending::{UnwrittenLogouts, end_others};
pub(crate) use leaving::erase;
pub(crate) use link::end_setup;
pub use login::{
    Browser, DEVICE_LIFETIME, Entry, Factor, LOGIN_LIFETIME, Login, Method, Session, Strength,
};
pub use passkey::{Passkey, Proof};
use sea_orm::{ColumnTrait, ConnectionTrait, DatabaseTransaction, EntityTrait, QueryFilter};
pub use throttle::network_of;
pub use totp::{Enrolment, HALF_LOGIN_LIFETIME};

pub(crate) use vouching::by_domain;

use crate::{
    Error, Hub, Result, Token,
    admin::{Actor, Invitee, reserved_handle},
    attribute::{Attributes, Key, trim},
    database::Row,
    handle::{BadHandle, Handle},
    limits::Work,
    settings::Signup,
    table::{account, handle},
};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct AccountId(pub(crate) String);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Account {
    pub id: AccountId,
    pub name: String,
    pub admin: bool,
}

/// What a new member typed.
#[derive(Clone, Copy, Default)]
pub struct Application<'a> {
    pub name: &'a str,
    pub password: &'a str,
    /// In place of the password.
    pub passkey: Option<Proof<'a>>,
    /// The first persona's handle; blank for the same as the name.
    pub handle: &'a str,
    /// These two go into the first persona. Either may be blank. `None` takes what the invite says.
    pub fullname: Option<&'a str>,
    pub email: Option<&'a str>,
}

/// An application that passed its checks, with the password hashed.
struct Admission {
    id: AccountId,
    passkey: Option<webauthn_rs::prelude::Passkey>,
    name: Handle,
    handle: Handle,
    password_hash: Option<String>,
    attributes: Attributes,
}

impl Hub {
    /// For the operator, whatever the sign-up setting.
    pub async fn add_account(&self, application: Application<'_>, admin: bool) -> Result<Account> {
        let admission = self.check_application(application).await?;
        let transaction = self.begin().await?;
        let account = self.insert_account(&transaction, admission, admin).await?;
        self.commit_by(
            transaction,
            Actor::Operator,
            format!(
                "Made the account {}{}.",
                account.name,
                if admin { ", as an admin" } else { "" }
            ),
        )
        .await?;
        Ok(account)
    }

    pub async fn sign_up(&self, application: Application<'_>, browser: &Browser) -> Result<Entry> {
        if self.settings.signup != Signup::Open {
            return Err(Error::Forbidden("This hub is not open for sign-up.".to_owned()));
        }
        self.charge_sign_up(browser).await?;
        let admission = self.check_application(application).await?;
        self.join(self.begin().await?, admission, false, None, browser).await
    }

    pub async fn accept_invite(
        &self,
        token: &Token,
        application: Application<'_>,
        browser: &Browser,
    ) -> Result<Entry> {
        self.limits.charge(browser, Work::LogIn)?;
        let invitee = self.check_invite(token).await?;
        let application = Application {
            fullname: application.fullname.or(Some(&invitee.fullname)),
            email: application.email.or(Some(&invitee.address)),
            ..application
        };
        let admission = self.check_application(application).await?;
        self.join(self.begin().await?, admission, false, Some(token), browser).await
    }

    pub async fn account_named(&self, name: &str) -> Result<Account> {
        named(&self.db, name).await.map(Account::from)
    }

    /// An account with no password, for somebody whom an outside provider vouches for.
    pub(crate) async fn insert_newcomer(
        &self,
        db: &impl ConnectionTrait,
        wish: Option<String>,
        attributes: &Attributes,
    ) -> Result<AccountId> {
        let mut name = wish.clone();
        let name = loop {
            if let Some(name) = name
                && by_name(db, &name).await?.is_none()
                && handle::Entity::find_by_id(&name).one(db).await?.is_none()
                && !reserved_handle::is_reserved(db, &name).await?
            {
                break Handle(name);
            }
            let number = u32::from_be_bytes(self.environment.random()) % 1_000_000;
            name = Some(format!("{}-{number:06}", wish.as_deref().unwrap_or("member")));
        };
        let admission = Admission {
            id: AccountId(self.environment.token()),
            passkey: None,
            handle: name.clone(),
            name,
            password_hash: None,
            attributes: attributes.clone(),
        };
        Ok(self.insert_account(db, admission, false).await?.id)
    }

    async fn check_application(&self, application: Application<'_>) -> Result<Admission> {
        let read = |field, typed: &str| {
            typed.parse().map_err(|bad: BadHandle| Error::invalid(field, bad.to_string()))
        };
        let name: Handle = read("username", application.name)?;
        let handle = if trim(application.handle).is_empty() {
            name.clone()
        } else {
            read("handle", application.handle)?
        };
        let [fullname, address] = [application.fullname, application.email]
            .map(|typed| typed.unwrap_or_default().to_owned());
        let attributes = Invitee { fullname, address }.attributes(self.now())?;
        let (id, passkey, password_hash) = match application.passkey {
            Some(proof) => self
                .finish_creation(proof, true)
                .await
                .map(|(id, passkey)| (id, Some(passkey), None))?,
            None => (
                AccountId(self.environment.token()),
                None,
                Some(self.hash_new_password(application.password, name.as_str()).await?),
            ),
        };
        Ok(Admission { id, passkey, name, handle, password_hash, attributes })
    }

    /// Checked before a passkey is made, so that none is left in the authenticator for nothing.
    async fn free_name(&self, name: &str) -> Result<String> {
        let name: Handle = name.parse().map_err(|bad: BadHandle| {
            Error::invalid("username", format!("Enter a login name first. {bad}"))
        })?;
        // Anyone can ask this, and only open sign-up tells strangers which names exist anyway.
        let may_tell = self.settings.signup == Signup::Open;
        if may_tell && by_name(&self.db, name.as_str()).await?.is_some() {
            Err(name_taken(&name))
        } else {
            Ok(name.0)
        }
    }

    /// Makes the account, logs it in, and commits.
    async fn join(
        &self,
        db: DatabaseTransaction,
        admission: Admission,
        admin: bool,
        invite: Option<&Token>,
        browser: &Browser,
    ) -> Result<Entry> {
        let factor = if admission.passkey.is_some() { Factor::Passkey } else { Factor::Password };
        if !admin {
            reserved_handle::check(&db, &admission.id, &admission.handle).await?;
        }
        let own_address = admission.attributes.values(&Key::EMAIL).pop().filter(|_| admin);
        let account = self.insert_account(&db, admission, admin).await?;
        // The first admin has nobody to ask, and their own word is an admin's.
        if let Some(address) = own_address {
            self.confirm_address(&db, &account.id, &address, Evidence::Admin).await?;
        }
        if let Some(token) = invite {
            self.spend_invite(&db, token, &account.id).await?;
        }
        self.enter(db, &account.id, factor.into(), Some(self.now()), browser).await
    }

    async fn insert_account(
        &self,
        db: &impl ConnectionTrait,
        admission: Admission,
        admin: bool,
    ) -> Result<Account> {
        let row = account::Model {
            id: admission.id.0,
            name: admission.name.to_string(),
            password_hash: admission.password_hash,
            admin,
            suspended: false,
            recovery_address: None,
            created_at: self.millis(),
        };
        if !row.clone().insert_if_new(db).await? {
            return Err(name_taken(&admission.name));
        }
        let account = Account::from(row);
        self.insert_persona(db, &account.id, &admission.handle, &admission.attributes).await?;
        if let Some(passkey) = &admission.passkey {
            self.insert_passkey(db, &account.id, "First passkey".to_owned(), passkey).await?;
        }
        if admin {
            link::end_setup(db).await?;
        }
        Ok(account)
    }
}

impl From<account::Model> for Account {
    fn from(row: account::Model) -> Self {
        Self { id: AccountId(row.id), name: row.name, admin: row.admin }
    }
}

fn name_taken(name: &Handle) -> Error {
    Error::invalid("username", format!("The name {name} is taken."))
}

/// A login name as it is stored and counted, whether or not an account has it.
pub(crate) fn fold_name(typed: &str) -> String {
    typed.parse::<Handle>().map(|name| name.0).unwrap_or_default()
}

async fn by_name(db: &impl ConnectionTrait, typed: &str) -> Result<Option<account::Model>> {
    Ok(account::Entity::find().filter(account::Column::Name.eq(fold_name(typed))).one(db).await?)
}

pub(crate) async fn named(db: &impl ConnectionTrait, typed: &str) -> Result<account::Model> {
    by_name(db, typed)
        .await?
        .ok_or_else(|| Error::NotFound(format!("There is no account named {typed:?}.")))
}
