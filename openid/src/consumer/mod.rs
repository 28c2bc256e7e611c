//! The site's side of the protocol: the relying party.
//!
//! Make one [`Consumer`] and share it. The short way is [`begin`](Consumer::begin) and
//! [`complete`](Consumer::complete). The long way has four steps: [`discover`](Consumer::discover),
//! [`associate`](Consumer::associate), [`authenticate`](Consumer::authenticate) and [`verify`](Consumer::verify).

mod associate;
mod callback;
mod direct;
mod error;
mod memo;
mod pending;
mod request;
mod verified;
mod verify;

use std::{fmt, sync::Arc, time::Duration};

pub use associate::{Associated, Preference};
pub use callback::Callback;
pub use error::{BeginError, Check, ProviderTrouble, Rejection};
pub use pending::{BadPendingLogin, PendingLogin};
pub use request::Options;
use url::Url;
pub use verified::{Unsolicited, Verified};

use self::memo::Memo;
use crate::{
    Identifier, Indirect, Realm, Store,
    discovery::{Discoverer, Discovery, XrdsDocument},
};

/// A relying party. Clones share its store and its caches.
#[derive(Clone)]
pub struct Consumer {
    realm: Realm,
    return_to: Url,
    discoverer: Discoverer,
    store: Arc<dyn Store>,
    preference: Preference,
    clock_skew: Duration,
    /// What was found at OP Identifiers. A person's own page is fetched afresh each time.
    providers: Memo<Identifier, Discovery>,
    /// Endpoints that lately made no association.
    stateless: Memo<Url, ()>,
}

impl Consumer {
    /// A consumer for the site `realm`, which takes answers at `return_to` by GET and by POST.
    ///
    /// Build both from the site's configured public address, never from a request's headers.
    pub fn new(
        realm: Realm,
        return_to: Url,
        discoverer: Discoverer,
        store: Arc<dyn Store>,
    ) -> Result<Self, BeginError> {
        if !realm.matches(&return_to) {
            return Err(BeginError::ReturnUrlOutsideRealm);
        }
        let (providers, stateless) =
            (Memo::new(Duration::from_mins(10)), Memo::new(Duration::from_hours(1)));
        let (preference, clock_skew) = (Preference::default(), Duration::from_mins(5));
        Ok(Self {
            realm,
            return_to,
            discoverer,
            store,
            preference,
            clock_skew,
            providers,
            stateless,
        })
    }

    /// Sets which association to ask providers for first, or that none is wanted.
    #[must_use]
    pub fn with_preference(self, preference: Preference) -> Self {
        Self { preference, ..self }
    }

    /// Sets how far a nonce's time may lie from the present, either way: five minutes unless set, a day at most.
    #[must_use]
    pub fn with_clock_skew(self, clock_skew: Duration) -> Self {
        Self { clock_skew: clock_skew.min(Duration::from_hours(24)), ..self }
    }

    /// The document to serve at the realm, by which providers verify the return URL (§13).
    pub fn xrds(&self) -> XrdsDocument {
        XrdsDocument::default().with_return_url(&self.return_to)
    }

    /// The first three steps in one. Send the browser on with the message, and keep the pending
    /// login in that browser's session.
    pub async fn begin(
        &self,
        typed: &str,
        options: &Options,
    ) -> Result<(Indirect, PendingLogin), BeginError> {
        let associated = self.associate(&self.discover(typed).await?).await?;
        self.authenticate(&associated, options)
    }

    /// Reads and verifies the provider's answer: the request's query, and its body if it was a POST.
    pub async fn complete(
        &self,
        query: &str,
        body: Option<&[u8]>,
        login: &PendingLogin,
    ) -> Result<Verified, Rejection> {
        self.verify(&Callback::read(query, body)?, login).await
    }

    /// Normalizes what the person typed, and finds its provider (§7).
    pub async fn discover(&self, typed: &str) -> Result<Discovery, BeginError> {
        let (identifier, now) = (typed.parse::<Identifier>()?, self.discoverer.environment.now());
        if let Some(found) = self.providers.get(&identifier, now) {
            return Ok(found);
        }
        let found = self.discoverer.discover(&identifier).await?;
        // Anyone can name a provider, so only a small result is kept.
        let bytes: usize = found
            .services
            .iter()
            .map(|service| service.endpoint.as_str().len() + service.types.concat().len())
            .sum();
        if found.claimed_id.is_none() && bytes <= 4096 {
            self.providers.insert(identifier, found.clone(), now);
        }
        Ok(found)
    }
}

impl fmt::Debug for Consumer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Consumer")
            .field("return_to", &self.return_to.as_str())
            .finish_non_exhaustive()
    }
}
