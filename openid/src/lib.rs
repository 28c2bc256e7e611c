#![doc = include_str!("../README.md")]
#![warn(missing_docs)]

mod association;
pub mod consumer;
mod dh;
pub mod discovery;
mod environment;
pub mod extension;
pub mod fetch;
mod identifier;
mod indirect;
mod kv;
#[cfg(feature = "memory")]
mod memory;
mod message;
pub mod provider;
mod realm;
mod store;
#[cfg(test)]
mod testing;
mod timestamp;
mod uri;

pub use association::{AssocType, Association, SessionType};
pub use async_trait::async_trait;
pub use environment::{Clock, Environment, Random};
pub use identifier::{Identifier, IdentifierError};
pub use indirect::Indirect;
#[cfg(feature = "memory")]
pub use memory::MemoryStore;
pub use message::{Message, MessageError, Version};
pub use realm::{Realm, RealmError};
pub use store::{NonceStore, Store, StoreError};
pub use uri::{UrlError, normalize_url};
pub use url::Url;
