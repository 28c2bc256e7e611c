//! The meaning of each field of a message.

pub(super) mod connect;
pub(super) mod openid2;
