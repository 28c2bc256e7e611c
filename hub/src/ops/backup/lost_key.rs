//! Restoring an export whose secrets cannot be opened.

use sea_orm::{
    ColumnTrait, DatabaseTransaction, EntityTrait, QueryFilter, QueryOrder, sea_query::Expr,
};

use crate::{
    account::lost_authenticators,
    base::Result,
    db::{
        Setting,
        entity::{association, issuer, secret, totp},
    },
};

/// What must be set up again after an import without the export's key. Signing keys and a certificate by
/// ACME are made anew.
#[derive(Debug)]
pub struct Losses {
    /// The members whose authenticator apps no longer work.
    pub authenticators: Vec<String>,
    /// The upstream providers whose client secrets are gone.
    pub issuers: Vec<String>,
}

/// Removes every sealed secret, which leaves a database that is not sealed.
pub(super) async fn drop_secrets(db: &DatabaseTransaction) -> Result<Losses> {
    secret::Entity::delete_many().exec(db).await?;
    association::Entity::delete_many().exec(db).await?;

    // A confirmed app keeps its row, so the account still asks for a second factor and takes a recovery code.
    totp::Entity::delete_many().filter(totp::Column::LastStep.is_null()).exec(db).await?;
    let no_key = Expr::value(Vec::<u8>::new());
    totp::Entity::update_many().col_expr(totp::Column::Secret, no_key).exec(db).await?;

    let with_secret = issuer::Entity::find().filter(issuer::Column::ClientSecret.is_not_null());
    let issuers = with_secret.order_by_asc(issuer::Column::Name).all(db).await?;
    let none = Expr::value(None::<String>);
    issuer::Entity::update_many().col_expr(issuer::Column::ClientSecret, none).exec(db).await?;

    for setting in [
        Setting::ACME_ACCOUNT_KEY,
        Setting::CERTIFICATE,
        Setting::CERTIFICATE_KEY,
        Setting::KEY_CHECK,
    ] {
        setting.unset(db).await?;
    }
    Ok(Losses {
        authenticators: lost_authenticators(db).await?,
        issuers: issuers.into_iter().map(|row| row.name).collect(),
    })
}
