//! Internal to openid-hub: the product's rules and data, a module for each thing in the model.

pub mod access;
pub mod account;
pub mod activity;
pub mod admin;
mod associate;
pub mod attribute;
pub mod backup;
pub mod client;
pub mod connect;
mod database;
pub mod diagnosis;
pub mod discovery;
mod error;
pub mod group;
pub mod handle;
pub mod identifier;
pub mod identity;
mod keys;
pub mod limits;
pub mod mail;
pub mod persona;
mod picture;
pub mod playground;
mod policy;
pub mod receipt;
mod relocation;
mod secret;
pub mod settings;
pub mod sign_in;
pub mod site;
mod store;
mod table;
pub mod tie;
pub mod trust;
pub mod update;
pub mod vcard;

use std::{
    ops::Deref,
    sync::{Arc, RwLock},
};

pub use database::{Inspection, Location, PAGE_SIZE, inspect};
pub use error::{Error, Result};
pub use jiff::Timestamp;
use openid2::{
    Environment, consumer::Consumer, discovery::Discoverer, fetch::Fetcher, provider::Provider,
};
pub use picture::{Logo, MAX_FILE_BYTES, Picture, Upload};
pub use policy::Policy;
pub use relocation::url_change_advice;
use sea_orm::DatabaseConnection;
pub use secret::Token;

use crate::{
    account::password::Hasher, limits::Limits, settings::Settings, sign_in::vetting::Caches,
    store::PartyStore,
};

/// An open hub. Clones share everything.
#[derive(Clone)]
pub struct Hub(Arc<Parts>);

pub struct Parts {
    pub settings: Settings,
    /// For messages that need no key. [`Policy::signer`] is the one that signs and verifies.
    pub provider: Provider,
    pub consumer: Consumer,
    pub limits: Limits,
    /// Whether opening it made the hub, in a place that held none.
    pub is_new: bool,
    db: DatabaseConnection,
    writer: DatabaseConnection,
    reader: database::Reader,
    committer: database::Committer,
    policy: RwLock<Option<Arc<Policy>>>,
    environment: Environment,
    fetcher: Arc<dyn Fetcher>,
    discoverer: Discoverer,
    hasher: Hasher,
    associator: associate::Associator,
    caches: Caches,
    batch: activity::Batch,
    tally: admin::Tally,
    unwritten_logouts: account::UnwrittenLogouts,
    app_events: client::Events,
    file_turn: Arc<tokio::sync::Semaphore>,
}

impl Hub {
    /// Opens the database, making or migrating it as needed.
    pub async fn open(
        settings: Settings,
        database: &Location,
        fetcher: Arc<dyn Fetcher>,
        environment: Environment,
    ) -> Result<Self> {
        let database::Pools { shared: db, writer, is_new } = database::open(database).await?;
        let committer = database::Committer::start(writer.clone());
        let provider = Provider::new(
            settings.url.join("/openid"),
            environment.random(),
            PartyStore::new(&db, &writer, &committer, "provider"),
            environment.clone(),
        )
        .with_contact(settings.url.join("/"));
        let discoverer = settings.discoverer(fetcher.clone(), environment.clone());
        // Providers may derive identifiers from the realm, so it must never change.
        let consumer = settings.consumer(
            "/",
            identity::RETURN_PATH,
            discoverer.clone(),
            PartyStore::new(&db, &writer, &committer, "site"),
        )?;
        let limits = Limits::new(settings.rate_limit);
        let (hasher, caches) = (Hasher::default(), Caches::default());
        Ok(Self(Arc::new(Parts {
            settings,
            provider,
            consumer,
            limits,
            is_new,
            reader: database::Reader::start(db.clone()),
            db,
            writer,
            committer,
            policy: RwLock::default(),
            environment,
            fetcher,
            discoverer,
            hasher,
            associator: associate::Associator::start(),
            caches,
            batch: Default::default(),
            tally: Default::default(),
            unwritten_logouts: Default::default(),
            app_events: Default::default(),
            file_turn: Arc::new(tokio::sync::Semaphore::new(1)),
        })))
    }

    pub fn now(&self) -> Timestamp {
        Timestamp::try_from(self.environment.now()).unwrap_or_default()
    }
}

impl Deref for Hub {
    type Target = Parts;

    fn deref(&self) -> &Parts {
        &self.0
    }
}
