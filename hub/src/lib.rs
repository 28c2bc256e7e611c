//! Internal to openid-hub: the product's rules and data, a module for each thing in the model.

pub mod account;
pub mod attribute;
mod database;
mod error;
pub mod handle;
pub mod identifier;
mod nonce;
pub mod persona;
mod picture;
mod secret;
pub mod settings;
pub mod sign_in;
pub mod site;
mod table;
pub mod trust;

use std::{ops::Deref, sync::Arc};

pub use database::Location;
pub use error::{Error, Result};
pub use jiff::Timestamp;
use openid2::{Environment, discovery::Discoverer, fetch::Fetcher, provider::Provider};
pub use picture::Picture;
use sea_orm::DatabaseConnection;
pub use secret::Token;

use crate::{
    account::password::Hasher, nonce::Nonces, settings::Settings, sign_in::vetting::Caches,
};

/// An open hub. Clones share everything.
#[derive(Clone)]
pub struct Hub(Arc<Parts>);

pub struct Parts {
    pub settings: Settings,
    pub provider: Provider,
    db: DatabaseConnection,
    environment: Environment,
    fetcher: Arc<dyn Fetcher>,
    discoverer: Discoverer,
    hasher: Hasher,
    caches: Caches,
}

impl Hub {
    /// Opens the database, making or migrating it as needed.
    pub async fn open(
        settings: Settings,
        database: &Location,
        fetcher: Arc<dyn Fetcher>,
        environment: Environment,
    ) -> Result<Self> {
        let db = database::open(database).await?;
        let secret = secret::load(&db, "associations", &environment).await?;
        let provider = Provider::new(
            settings.url.join("/openid"),
            secret,
            Arc::new(Nonces(db.clone())),
            environment.clone(),
        )
        .with_contact(settings.url.join("/"));
        let mut discoverer = Discoverer::new(fetcher.clone(), environment.clone());
        if let Some(proxy) = &settings.xri_proxy {
            discoverer = discoverer.with_xri_proxy(proxy.clone());
        }
        let (hasher, caches) = (Hasher::default(), Caches::default());
        Ok(Self(Arc::new(Parts {
            settings,
            provider,
            db,
            environment,
            fetcher,
            discoverer,
            hasher,
            caches,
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
