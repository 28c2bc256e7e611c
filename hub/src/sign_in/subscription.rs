//! Keeping a site's request to be told of changes.

use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, UpdateMany, sea_query::Expr,
};

use super::request::SignIn;
use crate::{
    base::Result,
    consent::PersonaConsent,
    db::{JsonText, Row, entity::subscription},
};

/// Keeps the latest request for updates that the person allows. It writes only if that is a new one.
pub(crate) async fn subscribe<C: ConnectionTrait>(
    reader: &C,
    writer: &C,
    request: &SignIn,
    consent: &PersonaConsent,
) -> Result<()> {
    let (Some(updates), Some(identifier), Some(true)) =
        (&request.updates, consent.identifier(), consent.offline)
    else {
        return Ok(());
    };
    let (persona_id, site) = (consent.persona.id.clone(), request.site.to_string());
    let old =
        subscription::Entity::find_by_id((persona_id.clone(), site.clone())).one(reader).await?;
    let new = subscription::Model {
        persona_id,
        site,
        identifier: identifier.path(),
        attributes: JsonText(updates.keys.clone()),
        message: updates.message.clone(),
        due_at: None,
        attempts: 0,
        generation: 0,
    };
    match old {
        None => drop(new.insert_if_new(writer).await?),
        Some(old) if (&old.identifier, &old.message) == (&new.identifier, &new.message) => {}
        Some(old) => {
            let update = (subscription_row(&old)
                .col_expr(subscription::Column::Identifier, Expr::value(new.identifier)))
            .col_expr(subscription::Column::Attributes, Expr::value(new.attributes))
            .col_expr(subscription::Column::Message, Expr::value(new.message));
            update.exec(writer).await?;
        }
    }
    Ok(())
}

pub(crate) fn subscription_row(row: &subscription::Model) -> UpdateMany<subscription::Entity> {
    subscription::Entity::update_many()
        .filter(subscription::Column::PersonaId.eq(&row.persona_id))
        .filter(subscription::Column::Site.eq(&row.site))
}
