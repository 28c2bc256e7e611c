//! The basic types that every other module uses: errors, tokens, settings, principals and limits.

mod choice;
mod clock;
mod diagnosis;
mod error;
mod form;
mod handle;
mod identifier;
mod principal;
mod rate_limit;
mod retry;
mod sealing_key;
mod settings;
mod site;
mod text;
mod token;
mod turns;
mod words;

pub use self::{
    choice::Choice,
    diagnosis::{certificate_advice, without_addresses},
    error::{
        Error, FileError, Reason, Result, UriError, UriKind, ValueError, Warning, WithheldBecause,
    },
    form::{FormError, read_form},
    handle::Handle,
    identifier::Identifier,
    principal::{
        Account, AccountId, Actor, Browser, Factor, Method, Session, Strength, network_of,
    },
    rate_limit::{AccountRateLimit, RateLimit},
    sealing_key::SealingKey,
    settings::{PublicUrl, Settings, Signup},
    site::{AppKey, Site},
    text::{Decoded, decode, trim},
    token::Token,
    turns::{Budget, Shares, Turn},
    words::{Finding, Worded},
};
pub(crate) use self::{
    clock::{Clock, DAY_MILLIS, millis, time},
    diagnosis::{excerpt, fetch_cause},
    handle::{BadHandle, fold_name},
    identifier::PrivateId,
    principal::network,
    rate_limit::{Limits, half_the_cores},
    retry::Retries,
    settings::is_loopback,
    site::{PLAYGROUND_ID, host, read_host},
    text::{
        ascii_digits, clean_code, evident_encoding, from_utf16, hyphenated, letters, read_line,
        sentence, without_invisibles,
    },
    token::{digest, is_digest, spell},
    words::{browser_name, linked_account_name, place_name, sentences},
};
