//! Bringing groups and apps to the state that a file declares, wholly or not at all.
//!
//! Each change is made by the function that a command would call, so the same rules hold. All of them run
//! inside one transaction.

mod made;

use std::{collections::BTreeSet, sync::Arc};

use sea_orm::{DatabaseTransaction, EntityTrait};
use unicode_normalization::UnicodeNormalization;

use self::made::MadeApps;
use super::{
    Administration,
    app::{Changed, ClientEdit},
};
use crate::{
    base::{Actor::Operator, Error, Reason, Result, trim},
    db::entity::client,
    registry::{Client, NewSecret, Registration, Registry, all_clients, client_named},
};

/// A run of `apply`. Dropping it undoes all that it did.
pub struct Applying {
    /// The service, working inside `transaction`.
    admin: Administration,
    transaction: Arc<DatabaseTransaction>,
    made: MadeApps,
    /// The groups' names and the apps' IDs that have been declared so far.
    groups: BTreeSet<String>,
    apps: BTreeSet<String>,
}

/// An app as a file declares it.
pub struct DeclaredApp {
    pub name: String,
    /// The edit that would register it.
    pub as_new: ClientEdit,
    /// The same edit, which also clears each setting that the file leaves out.
    pub as_change: ClientEdit,
}

/// What became of a declared app.
pub enum AppOutcome {
    Made(NewSecret),
    /// It was changed. If it was public, it has the new secret that comes second.
    Changed(Box<Changed>, Option<NewSecret>),
    Unchanged,
}

pub enum ApplyError {
    DeclaredTwice,
    /// An app of that name or ID was registered in another way.
    NotMadeByApply {
        app: String,
    },
    Refused(Error),
}

impl Administration {
    pub async fn begin_applying(&self) -> Result<Applying> {
        // Records that wait could not be written once the transaction has the only writing connection.
        self.audit.flush_batch().await?;
        let transaction = Arc::new(self.db.begin().await?);
        let db = Arc::new(self.db.within(&transaction));
        let registry = Arc::new(Registry { db: db.clone(), ..(*self.registry).clone() });
        Ok(Applying {
            admin: Self { db, registry, ..self.clone() },
            made: MadeApps::load(&transaction).await?,
            transaction,
            groups: BTreeSet::new(),
            apps: BTreeSet::new(),
        })
    }
}

impl Applying {
    /// Makes a group unless it exists. Returns the name that apps get, and whether it was made.
    pub async fn group(
        &mut self,
        title: &str,
        for_apps: &str,
    ) -> Result<(String, bool), ApplyError> {
        let (name, is_new) = match self.admin.registry.add_group(Operator, title, for_apps).await {
            Err(Error::Invalid { reason: Reason::GroupNameTaken { name }, .. }) => (name, false),
            made => (made?, true),
        };
        self.groups.insert(name.clone()).then_some((name, is_new)).ok_or(ApplyError::DeclaredTwice)
    }

    pub async fn app(&mut self, mut declared: DeclaredApp) -> Result<AppOutcome, ApplyError> {
        // Editors differ in how they save an accented letter, and that must not make a second app.
        declared.name = declared.name.nfc().collect();
        declared.as_new.name = Some(declared.name.clone());
        declared.as_change.name = Some(declared.name.clone());
        let name = declared.name.clone();
        let (id, outcome) = match self.find(&declared).await? {
            None => {
                let new = self.admin.add_client(Operator, declared.as_new).await?;
                (new.client_id.clone(), AppOutcome::Made(new))
            }
            Some(old) => {
                let outcome = self.update(&old, declared).await?;
                let AppOutcome::Changed(changed, _) = &outcome else {
                    self.apps.insert(old.id);
                    return Ok(outcome);
                };
                self.made.forget(&old.id);
                (changed.new.id.clone(), outcome)
            }
        };
        self.made.remember(&id, &name, self.admin.db.clock.millis());
        self.apps.insert(id);
        Ok(outcome)
    }

    /// Returns the names of the apps that an earlier run made, and that this one has not declared.
    pub async fn undeclared_apps(&self) -> Result<Vec<String>> {
        let clients = all_clients(&*self.transaction).await?.into_iter();
        let left = clients.filter(|app| self.made.has(&app.id) && !self.apps.contains(&app.id));
        Ok(left.map(|app| app.name).collect())
    }

    pub async fn commit(self) -> Result<()> {
        let Self { admin, transaction, made, .. } = self;
        made.save(&transaction).await?;
        drop(admin);
        let transaction = Arc::into_inner(transaction)
            .ok_or_else(|| Error::internal("the transaction is still in use"))?;
        Ok(transaction.commit().await?)
    }

    /// Finds the app that a declaration stands for: by its chosen ID, or else by its name.
    async fn find(&self, declared: &DeclaredApp) -> Result<Option<Client>, ApplyError> {
        let clients = all_clients(&*self.transaction).await?;
        let (name, id) = (trim(&declared.name), declared.as_new.id.as_deref().map(trim));
        let found = (clients.iter().find(|app| Some(app.id.as_str()) == id))
            .or_else(|| clients.iter().find(|app| self.made.was_declared_as(&app.id, name)))
            .or_else(|| clients.iter().find(|app| app.name.to_lowercase() == name.to_lowercase()));
        match found {
            Some(app) if self.apps.contains(&app.id) => Err(ApplyError::DeclaredTwice),
            Some(app) if !self.made.has(&app.id) => {
                Err(ApplyError::NotMadeByApply { app: app.name.clone() })
            }
            found => Ok(found.cloned()),
        }
    }

    /// Gives an app the settings that it would have if it were new. Its ID and secret stay, unless the
    /// declaration has its own.
    async fn update(&self, old: &Client, declared: DeclaredApp) -> Result<AppOutcome> {
        let (wanted, secret) = self.rehearse(old, declared.as_new).await?;
        let is_chosen = declared.as_change.secret.is_some();
        let changes_secret = old.is_public() != wanted.is_public()
            || is_chosen && old.secret_hash != wanted.secret_hash;
        if old.site() == wanted.site()
            && !changes_secret
            && is_same(&old.registration, &wanted.registration)?
        {
            return Ok(AppOutcome::Unchanged);
        }
        let secret = secret.filter(|_| changes_secret);
        // A new app, or its preset, gives these settings values that clearing them would not.
        let edit = ClientEdit {
            secret: secret.clone(),
            public: Some(wanted.is_public()),
            redirect_uris: Some(wanted.registration.redirect_uris),
            logout_uris: Some(wanted.registration.logout_uris),
            backchannel_logout_uri: Some(
                wanted.registration.backchannel_logout_uri.unwrap_or_default(),
            ),
            algorithm: Some(wanted.registration.algorithm),
            full_id_token: Some(wanted.registration.full_id_token),
            confirmed_email: Some(wanted.registration.rules.confirmed_email),
            ..declared.as_change
        };
        let changed = self.admin.change_client(Operator, &old.id, edit).await?;
        let generated = secret
            .filter(|_| !is_chosen)
            .map(|secret| NewSecret { client_id: changed.new.id.clone(), secret: Some(secret) });
        Ok(AppOutcome::Changed(Box::new(changed), generated))
    }

    /// Registers an app in place of `old` and undoes that. Returns the app as it was registered, and its secret.
    async fn rehearse(
        &self,
        old: &Client,
        mut edit: ClientEdit,
    ) -> Result<(Client, Option<String>)> {
        edit.id = edit.id.filter(|id| !trim(id).is_empty());
        let keeps_id = edit.id.is_none();
        let trial = self.admin.db.begin().await?;
        client::Entity::delete_by_id(&old.id).exec(&trial).await?;
        let new = self.admin.add_client(Operator, edit).await?;
        let mut wanted = client_named(&trial, &new.client_id).await?;
        trial.rollback().await?;
        if keeps_id {
            wanted.id.clone_from(&old.id);
        }
        Ok((wanted, new.secret))
    }
}

fn is_same(one: &Registration, other: &Registration) -> Result<bool> {
    Ok(serde_json::to_value(one)? == serde_json::to_value(other)?)
}

impl From<Error> for ApplyError {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}
