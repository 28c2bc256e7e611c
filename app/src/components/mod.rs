//! The components that several pages share.

pub mod account;
pub mod button;
pub mod chooser;
pub mod field;
pub mod input;
pub mod layout;
pub mod list;
pub mod navigation;
pub mod openid_box;
pub mod passkey;
pub mod persona;
pub mod profile;
pub mod qr;
pub mod selection;
pub mod site;
pub mod text;
pub mod time;
