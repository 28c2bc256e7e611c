//! Internal to openid-hub: the product's rules and data.
//!
//! The top-level modules are layers, called floors, and each uses only those below it.
//! `tests/rules/floors.rs` has their order, and fails on a use that runs upward.

pub mod account;
pub mod admin;
pub mod attribute;
pub mod audit;
pub mod base;
pub mod consent;
pub mod db;
pub mod media;
pub mod ops;
pub mod persona;
pub mod playground;
pub mod protocol;
pub mod registry;
pub mod sign_in;
mod text;
pub mod upstream;

use std::{ops::Deref, sync::Arc};

pub use jiff::Timestamp;
use openid2::{Environment, fetch::Fetcher, provider::Provider};
use tokio::sync::Semaphore;

pub use self::base::{Error, Result};
use crate::{
    account::Accounts,
    admin::Administration,
    audit::Audit,
    base::{Clock, Limits, Settings, Shares, Site, half_the_cores},
    consent::Consents,
    db::{Database, Location, OpenIdStore},
    media::Media,
    ops::Operations,
    persona::Personas,
    playground::Playground,
    protocol::{
        gate::Gate,
        indieauth::IndieAuth,
        oidc::Oidc,
        openid2::{Associator, OpenId2},
    },
    registry::Registry,
    sign_in::SignIns,
    upstream::{RETURN_PATH, Upstream},
};

/// An open hub. It builds the services and hands them out, and its clones share them.
#[derive(Clone)]
pub struct Hub(Arc<Services>);

/// The hub's services, one for each area of the product.
pub struct Services {
    pub settings: Arc<Settings>,
    pub clock: Clock,
    pub limits: Arc<Limits>,
    pub db: Arc<Database>,
    pub audit: Arc<Audit>,
    pub registry: Arc<Registry>,
    pub personas: Arc<Personas>,
    pub accounts: Arc<Accounts>,
    pub consents: Arc<Consents>,
    pub sign_ins: Arc<SignIns>,
    pub openid2: Arc<OpenId2>,
    pub oidc: Arc<Oidc>,
    pub indieauth: Arc<IndieAuth>,
    pub gate: Arc<Gate>,
    pub upstream: Arc<Upstream>,
    pub playground: Arc<Playground>,
    pub admin: Arc<Administration>,
    pub ops: Arc<Operations>,
}

impl Hub {
    /// Opens the database, making or migrating it as needed.
    pub async fn open(
        settings: Settings,
        location: &Location,
        fetcher: Arc<dyn Fetcher>,
        environment: Environment,
    ) -> Result<Self> {
        let settings = Arc::new(settings);
        Site::name_playground_at(settings.url.join(playground::REALM_PATH).into());
        let clock = Clock::new(environment.clone());
        let limits = Arc::new(Limits::new(settings.rate_limit));
        let discoverer = settings.discoverer(fetcher.clone(), environment.clone());
        let key = settings.key.clone();
        let db = Arc::new(Database::open(location, key, environment.clone(), clock.clone()).await?);
        let provider = Provider::new(
            settings.url.join("/openid"),
            environment.random(),
            OpenIdStore::new(&db, "provider"),
            environment.clone(),
        )
        .with_contact(settings.url.join("/"));
        // Providers may derive identifiers from the realm, so it must never change.
        let consumer = settings.consumer(
            "/",
            RETURN_PATH,
            discoverer.clone(),
            OpenIdStore::new(&db, "site"),
        )?;

        let media = Arc::new(Media { file_turn: Arc::new(Semaphore::new(1)) });
        let audit = Arc::new(Audit {
            settings: settings.clone(),
            environment: environment.clone(),
            clock: clock.clone(),
            db: db.clone(),
            batch: Arc::default(),
            tally: Arc::default(),
            app_events: Arc::default(),
        });
        let registry = Arc::new(Registry {
            settings: settings.clone(),
            environment: environment.clone(),
            clock: clock.clone(),
            media: media.clone(),
            db: db.clone(),
            audit: audit.clone(),
            snapshot: Arc::default(),
            provider,
        });
        let personas = Arc::new(Personas {
            settings: settings.clone(),
            environment: environment.clone(),
            clock: clock.clone(),
            media: media.clone(),
            db: db.clone(),
            audit: audit.clone(),
        });
        let accounts = Arc::new(Accounts {
            settings: settings.clone(),
            environment: environment.clone(),
            clock: clock.clone(),
            limits: limits.clone(),
            db: db.clone(),
            audit: audit.clone(),
            personas: personas.clone(),
            hasher: Arc::default(),
            unwritten_logouts: Arc::default(),
        });
        let consents = Arc::new(Consents {
            environment: environment.clone(),
            clock: clock.clone(),
            fetcher: fetcher.clone(),
            db: db.clone(),
            audit: audit.clone(),
            registry: registry.clone(),
            personas: personas.clone(),
        });
        let sign_ins = Arc::new(SignIns {
            settings: settings.clone(),
            environment: environment.clone(),
            clock: clock.clone(),
            limits: limits.clone(),
            db: db.clone(),
            audit: audit.clone(),
            registry: registry.clone(),
            personas: personas.clone(),
            accounts: accounts.clone(),
            consents: consents.clone(),
        });
        let openid2 = Arc::new(OpenId2 {
            settings: settings.clone(),
            clock: clock.clone(),
            limits: limits.clone(),
            fetcher: fetcher.clone(),
            discoverer: discoverer.clone(),
            db: db.clone(),
            audit: audit.clone(),
            registry: registry.clone(),
            personas: personas.clone(),
            consents: consents.clone(),
            sign_ins: sign_ins.clone(),
            associator: Arc::new(Associator::start()),
            caches: Arc::default(),
        });
        let oidc = Arc::new(Oidc {
            settings: settings.clone(),
            environment: environment.clone(),
            clock: clock.clone(),
            limits: limits.clone(),
            db: db.clone(),
            registry: registry.clone(),
            consents: consents.clone(),
            sign_ins: sign_ins.clone(),
        });
        let indieauth = Arc::new(IndieAuth {
            settings: settings.clone(),
            environment: environment.clone(),
            clock: clock.clone(),
            limits: limits.clone(),
            fetcher: fetcher.clone(),
            sign_ins: sign_ins.clone(),
            pages: Arc::default(),
        });
        let gate = Arc::new(Gate {
            settings: settings.clone(),
            environment: environment.clone(),
            clock: clock.clone(),
            registry: registry.clone(),
            sign_ins: sign_ins.clone(),
        });
        let upstream = Arc::new(Upstream {
            settings: settings.clone(),
            environment: environment.clone(),
            clock: clock.clone(),
            limits: limits.clone(),
            fetcher: fetcher.clone(),
            db: db.clone(),
            audit: audit.clone(),
            registry: registry.clone(),
            personas: personas.clone(),
            accounts: accounts.clone(),
            sign_ins: sign_ins.clone(),
            consumer,
        });
        let playground = Arc::new(Playground {
            settings: settings.clone(),
            environment: environment.clone(),
            clock: clock.clone(),
            limits: limits.clone(),
            fetcher: fetcher.clone(),
            db: db.clone(),
            oidc: oidc.clone(),
            audit: audit.clone(),
            registry: registry.clone(),
            sample_turns: Arc::new(Shares::new(half_the_cores())),
        });
        let admin = Arc::new(Administration {
            settings: settings.clone(),
            environment: environment.clone(),
            media: media.clone(),
            db: db.clone(),
            audit: audit.clone(),
            registry: registry.clone(),
            sign_ins: sign_ins.clone(),
        });
        let ops = Arc::new(Operations {
            settings: settings.clone(),
            environment: environment.clone(),
            clock: clock.clone(),
            limits: limits.clone(),
            db: db.clone(),
            audit: audit.clone(),
            registry: registry.clone(),
            personas: personas.clone(),
            accounts: accounts.clone(),
            consents: consents.clone(),
            upstream: upstream.clone(),
            playground: playground.clone(),
        });

        Ok(Self(Arc::new(Services {
            settings,
            clock,
            limits,
            db,
            audit,
            registry,
            personas,
            accounts,
            consents,
            sign_ins,
            openid2,
            oidc,
            indieauth,
            gate,
            upstream,
            playground,
            admin,
            ops,
        })))
    }
}

impl Deref for Hub {
    type Target = Services;

    fn deref(&self) -> &Services {
        &self.0
    }
}
