//! The hub's URL is part of every identifier, so it changes only when the operator says so.

use sea_orm::{
    ColumnTrait, EntityTrait, QueryFilter,
    sea_query::{Expr, Func},
};

use super::Operations;
use crate::{
    audit::AdminEvent,
    base::{Actor, Error, PublicUrl, Reason, Result},
    db::{
        Setting,
        entity::{account, persona},
    },
};

impl Operations {
    /// Returns the URL that the hub was last served at, if it has members who may be known by it.
    pub async fn established_url(&self) -> Result<Option<PublicUrl>> {
        if account::Entity::find().one(&self.db.pool).await?.is_none() {
            return Ok(None);
        }
        Ok(Setting::URL.get(&self.db.pool).await?.and_then(|url| url.parse().ok()))
    }

    /// Records the URL that is about to be served. `leaving` is the operator's confirmation: the old URL.
    pub async fn establish_url(&self, leaving: Option<&PublicUrl>) -> Result<()> {
        let (new, old) = (&self.settings.url, self.established_url().await?);
        // A start that changes nothing writes nothing, so it works on a full disk.
        if Setting::URL.get(&self.db.pool).await? == Some(new.to_string()) {
            return Ok(());
        }
        let transaction = self.db.begin().await?;
        if let Some(old) = old.filter(|old| old != new) {
            if leaving != Some(&old) {
                return Err(Error::Forbidden(url_change_advice(&old.to_string(), new)));
            }
            // An uploaded picture is an attribute that holds one of the hub's URLs.
            let [from, to] = [&old, new].map(|url| Expr::value(format!("\"{url}/picture/")));
            let moved =
                Func::cust("replace").args([Expr::col(persona::Column::Attributes), from, to]);
            persona::Entity::update_many()
                .filter(persona::Column::Upload.is_not_null())
                .col_expr(persona::Column::Attributes, moved.into())
                .exec(&transaction)
                .await?;
            self.audit
                .log_admin_change(
                    &transaction,
                    Actor::Operator,
                    AdminEvent::UrlChanged { old: old.to_string(), new: new.to_string() },
                )
                .await?;
        }
        Setting::URL.set(&transaction, new.to_string()).await?;
        Ok(transaction.commit().await?)
    }
}

pub fn url_change_advice(old: &str, new: &PublicUrl) -> Reason {
    Reason::UrlChanged { old: old.to_owned(), new: new.to_string() }
}
