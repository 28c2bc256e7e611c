//! The blocklist: sites that the hub signs nobody in to. A host stands for itself and all below it, on any
//! port.

use sea_orm::{EntityTrait, PaginatorTrait, QueryOrder};

use super::Administration;
use crate::{
    audit::AdminEvent,
    base::{Actor, Error, Reason, Result, read_host},
    db::{Row, entity::blocked_site},
    sign_in::Grants,
};

const MAX_BLOCKED: u64 = 10_000;

impl Administration {
    pub async fn blocked_sites(&self) -> Result<Vec<String>> {
        Ok(blocked_site::Entity::find()
            .order_by_asc(blocked_site::Column::Host)
            .all(&self.db.pool)
            .await?
            .into_iter()
            .map(|row| row.host)
            .collect())
    }

    /// Blocks a site, given as a host name, a URL or a realm. Returns the host as it is listed.
    pub async fn block_site(&self, actor: Actor<'_>, typed: &str) -> Result<String> {
        let (host, transaction) =
            (read_host(&typed.replacen("*.", "", 1))?, self.db.tx_for_admin(actor).await?);
        let is_new = blocked_site::Model { host: host.clone() }.insert_if_new(&transaction).await?;
        if is_new && blocked_site::Entity::find().count(&transaction).await? > MAX_BLOCKED {
            return Err(Error::invalid("host", Reason::TooManyBlocked { max: MAX_BLOCKED }));
        }
        self.sign_ins.end_unadmitted_grants(&transaction, Grants::AtBlockedSites).await?;
        self.audit
            .commit_admin_change(transaction, actor, AdminEvent::SiteBlocked { host: host.clone() })
            .await?;
        Ok(host)
    }

    pub async fn unblock_site(&self, actor: Actor<'_>, typed: &str) -> Result<()> {
        let (host, transaction) =
            (read_host(&typed.replacen("*.", "", 1))?, self.db.tx_for_fresh_admin(actor).await?);
        self.sign_ins.end_unadmitted_grants(&transaction, Grants::AtBlockedSites).await?;
        if blocked_site::Entity::delete_by_id(&host).exec(&transaction).await?.rows_affected == 0 {
            return Err(Error::NotFound(Reason::NotBlocked { host: host.to_string() }));
        }
        self.audit.commit_admin_change(transaction, actor, AdminEvent::SiteUnblocked { host }).await
    }
}
