//! Pieces that several pages share.

pub mod field;
pub mod layout;
pub mod persona;
pub mod release;
pub mod site;
