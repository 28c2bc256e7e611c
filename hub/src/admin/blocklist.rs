//! Sites that the hub signs nobody in to. A host stands for itself and all below it, on any port.

use sea_orm::{EntityTrait, QueryOrder};

use super::Actor;
use crate::{
    Error, Hub, Result, connect::Grants, database::Row, site::read_host, table::blocked_site,
};

impl Hub {
    pub async fn blocked_sites(&self) -> Result<Vec<String>> {
        Ok(blocked_site::Entity::find()
            .order_by_asc(blocked_site::Column::Host)
            .all(&self.db)
            .await?
            .into_iter()
            .map(|row| row.host)
            .collect())
    }

    /// Takes a host name, a URL or a realm. Gives the host as it is listed.
    pub async fn block_site(&self, actor: Actor<'_>, typed: &str) -> Result<String> {
        let (host, transaction) =
            (read_host(&typed.replacen("*.", "", 1))?, self.begin_by(actor).await?);
        blocked_site::Model { host: host.clone() }.insert_if_new(&transaction).await?;
        self.end_unadmitted_grants(&transaction, Grants::AtBlockedApps).await?;
        self.commit_by(transaction, actor, format!("Blocked the site {host}.")).await?;
        Ok(host)
    }

    pub async fn unblock_site(&self, actor: Actor<'_>, typed: &str) -> Result<()> {
        let (host, transaction) =
            (read_host(&typed.replacen("*.", "", 1))?, self.begin_freshly_by(actor).await?);
        self.end_unadmitted_grants(&transaction, Grants::AtBlockedApps).await?;
        if blocked_site::Entity::delete_by_id(&host).exec(&transaction).await?.rows_affected == 0 {
            return Err(Error::NotFound(format!("{host} is not blocked.")));
        }
        self.commit_by(transaction, actor, format!("Unblocked the site {host}.")).await
    }
}
