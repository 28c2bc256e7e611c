//! The changes by admins and the operator that reach across several services. Nothing here reads which sites
//! a member visits; it reads only which apps they have blocked.

pub mod app;
pub mod apply;
mod blocklist;
mod checklist;
mod directory;
mod group;
mod member;

use std::sync::Arc;

use openid2::Environment;

pub use self::{
    checklist::Checklist,
    directory::{LoginKinds, MemberInfo},
    member::MemberChange,
};
use crate::{
    audit::Audit, base::Settings, db::Database, media::Media, registry::Registry, sign_in::SignIns,
};

/// The service that changes members, groups, apps and the blocklist.
#[derive(Clone)]
pub struct Administration {
    pub(crate) settings: Arc<Settings>,
    pub(crate) environment: Environment,
    pub(crate) media: Arc<Media>,
    pub(crate) db: Arc<Database>,
    pub(crate) audit: Arc<Audit>,
    pub(crate) registry: Arc<Registry>,
    pub(crate) sign_ins: Arc<SignIns>,
}
