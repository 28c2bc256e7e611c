//! The rules that depend on time, on a real database with a fake clock.

#![allow(clippy::unwrap_used, clippy::panic, clippy::indexing_slicing, reason = "tests")]

mod activity;
mod app_sessions;
mod batch;
mod chores;
mod clock;
mod device;
mod expiry;
mod fixture;
mod floors;
mod guessing;
mod indieauth;
mod languages;
mod mail;
mod names;
mod postgres;
mod recipes;
mod saved_cards;
mod saved_lists;
mod saved_pictures;
mod second_factor;
mod silent;
mod updates;
mod vetting;
