//! OpenID Authentication 2.0 and 1.1, with Simple Registration, Attribute Exchange and PAPE.
//!
//! The core does no IO of its own: time and randomness ([`Environment`]), fetching
//! ([`fetch::Fetcher`]) and storage are handed in. Section numbers in these pages refer to
//! OpenID Authentication 2.0 unless they name another document.

#![warn(missing_docs)]

mod association;
mod dh;
pub mod discovery;
mod environment;
pub mod extension;
pub mod fetch;
mod identifier;
mod indirect;
mod kv;
mod message;
pub mod provider;
mod realm;
mod store;
#[cfg(test)]
mod testing;
mod timestamp;
mod uri;

pub use association::{AssocType, SessionType};
pub use async_trait::async_trait;
pub use environment::{Clock, Environment, Random};
pub use identifier::{Identifier, IdentifierError};
pub use indirect::Indirect;
pub use message::{Message, MessageError, Version};
pub use realm::{Realm, RealmError};
pub use store::{NonceStore, StoreError};
pub use uri::{UrlError, normalize_url};
pub use url::Url;
