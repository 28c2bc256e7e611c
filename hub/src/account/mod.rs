//! A person's way in. Sites never see it.

mod link;
mod login;
pub(crate) mod password;
mod throttle;

pub use login::{Browser, DEVICE_LIFETIME, LOGIN_LIFETIME, Login, NewLogin};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

use crate::{
    Error, Hub, Result,
    attribute::{Attributes, trim},
    database::Row,
    handle::{BadHandle, Handle},
    settings::Signup,
    table::{account, handle},
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AccountId(pub(crate) String);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Account {
    pub id: AccountId,
    pub name: String,
    pub admin: bool,
}

/// What a new member typed.
#[derive(Clone, Copy)]
pub struct Application<'a> {
    pub name: &'a str,
    pub password: &'a str,
    /// The first persona's handle; blank for the same as the name.
    pub handle: &'a str,
}

/// An application that passed its checks, with the password hashed.
struct Admission {
    name: Handle,
    handle: Handle,
    password_hash: Option<String>,
    attributes: Attributes,
}

impl Hub {
    /// For the operator, whatever the sign-up setting.
    pub async fn add_account(&self, application: Application<'_>, admin: bool) -> Result<Account> {
        let admission = self.admit(application).await?;
        let transaction = self.begin().await?;
        let account = self.insert_account(&transaction, admission, admin).await?;
        transaction.commit().await?;
        Ok(account)
    }

    pub async fn sign_up(
        &self,
        application: Application<'_>,
        browser: &Browser,
    ) -> Result<NewLogin> {
        if self.settings.signup != Signup::Open {
            return Err(Error::Forbidden("This hub is not open for sign-up.".to_owned()));
        }
        self.charge_sign_up(browser).await?;
        let account = self.add_account(application, false).await?;
        self.start_login(&account.id, Some(self.now()), browser).await
    }

    pub async fn account_named(&self, name: &str) -> Result<Account> {
        let row = by_name(&self.db, name).await?;
        row.map(Account::from)
            .ok_or_else(|| Error::NotFound(format!("There is no account named {name:?}.")))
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
            {
                break Handle(name);
            }
            let number = u32::from_be_bytes(self.environment.random()) % 1_000_000;
            name = Some(format!("{}-{number:06}", wish.as_deref().unwrap_or("member")));
        };
        let admission = Admission {
            handle: name.clone(),
            name,
            password_hash: None,
            attributes: attributes.clone(),
        };
        Ok(self.insert_account(db, admission, false).await?.id)
    }

    async fn admit(&self, application: Application<'_>) -> Result<Admission> {
        let read = |field, typed: &str| {
            typed.parse().map_err(|bad: BadHandle| Error::invalid(field, bad.to_string()))
        };
        let name: Handle = read("username", application.name)?;
        let handle = if trim(application.handle).is_empty() {
            name.clone()
        } else {
            read("handle", application.handle)?
        };
        Ok(Admission {
            name,
            handle,
            password_hash: Some(self.hash_new_password(application.password).await?),
            attributes: Attributes::default(),
        })
    }

    async fn insert_account(
        &self,
        db: &impl ConnectionTrait,
        admission: Admission,
        admin: bool,
    ) -> Result<Account> {
        let row = account::Model {
            id: self.environment.token(),
            name: admission.name.to_string(),
            password_hash: admission.password_hash,
            admin,
            created_at: self.millis(),
        };
        if !row.clone().insert_if_new(db).await? {
            return Err(Error::invalid(
                "username",
                format!("The name {} is taken.", admission.name),
            ));
        }
        let account = Account::from(row);
        self.insert_persona(db, &account.id, &admission.handle, &admission.attributes).await?;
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

/// A login name as it is stored and counted, whether or not an account has it.
fn fold_name(typed: &str) -> String {
    typed.parse::<Handle>().map(|name| name.0).unwrap_or_default()
}

async fn by_name(db: &impl ConnectionTrait, typed: &str) -> Result<Option<account::Model>> {
    Ok(account::Entity::find().filter(account::Column::Name.eq(fold_name(typed))).one(db).await?)
}
