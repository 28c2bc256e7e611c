//! The basic types that every other module uses: errors, tokens, settings, principals and limits.

mod choice;
mod clock;
mod diagnosis;
mod error;
mod handle;
mod identifier;
mod principal;
mod rate_limit;
mod settings;
mod site;
mod text;
mod token;
mod turns;

pub use self::{
    choice::Choice,
    diagnosis::{certificate_advice, without_addresses},
    error::{Error, FileError, Reason, Result, UriError, ValueError, Warning, WithheldBecause},
    handle::Handle,
    identifier::Identifier,
    principal::{Account, AccountId, Actor, Browser, Session, Strength, network_of},
    rate_limit::{AccountRateLimit, RateLimit},
    settings::{PublicUrl, Settings, Signup},
    site::Site,
    token::Token,
    turns::{Budget, Shares, Turn},
};
pub(crate) use self::{
    clock::{Clock, DAY_MILLIS, millis, time},
    diagnosis::excerpt,
    handle::{BadHandle, fold_name},
    identifier::PrivateId,
    principal::{Factor, Method, network},
    rate_limit::{Limits, half_the_cores},
    settings::is_loopback,
    site::{host, read_host},
    text::{read_line, sentence, trim},
    token::digest,
};
