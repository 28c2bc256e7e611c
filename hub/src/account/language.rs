//! The language that a member chooses for pages and mail.

use locales::Language;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, sea_query::Expr};

use super::Accounts;
use crate::{
    base::{AccountId, Result},
    db::entity::account,
};

impl Accounts {
    /// Sets the member's language. `None` leaves it to their browser.
    pub async fn set_language(
        &self,
        account: &AccountId,
        language: Option<Language>,
    ) -> Result<()> {
        let transaction = self.db.begin().await?;
        let tag = language.map(|language| language.tag().to_owned());
        account::Entity::update_many()
            .filter(account::Column::Id.eq(&account.0))
            .col_expr(account::Column::Language, Expr::value(tag))
            .exec(&transaction)
            .await?;
        Ok(transaction.commit().await?)
    }
}
