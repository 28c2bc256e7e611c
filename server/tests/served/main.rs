//! The binary, over HTTP and by its commands.

#![allow(clippy::unwrap_used, clippy::panic, clippy::indexing_slicing, reason = "tests")]

mod access;
mod accounts;
mod addresses;
mod admin;
mod app;
mod app_admin;
mod app_quirks;
mod app_refusals;
mod app_rules;
mod backchannel;
mod backup;
mod bad_input;
mod bounds;
mod client;
mod commands;
mod connect;
mod crashes;
mod daemon;
mod dashboard;
mod delegation;
mod dice;
mod discovery;
mod faults;
mod files;
mod full_disk;
mod handles;
mod identifiers;
mod in_process;
mod issuer_quirks;
mod issuers;
mod known_sites;
mod lasting;
mod mail;
mod mail_servers;
mod migration;
mod model;
mod model_of_rules;
mod nodes;
mod openid_providers;
mod operating;
mod packaging;
mod partners;
mod passkeys;
mod personas;
mod pooler;
mod privacy;
mod private;
mod samples;
mod server;
mod site;
mod sizes;
mod slips;
mod smtp;
mod stateless;
mod teams;
mod tokens;
mod trust;
mod updates;

#[path = "../../../hub/tests/rules/postgres.rs"]
mod postgres;
