//! What a change to a persona does to the consents and subscriptions that rest on it.

use std::collections::BTreeSet;

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, QueryFilter, sea_query::Expr};

use super::{Persona, Personas};
use crate::{
    attribute::{Attributes, Key},
    base::Result,
    db::{
        JsonText,
        column::{AttributeConsents, KeyList},
        entity::subscription,
        execute, select_as,
    },
};

/// A subscription, with what it asks for and what the member allows.
#[derive(sea_orm::FromQueryResult)]
struct SubscriptionRow {
    site: String,
    attributes: JsonText<KeyList>,
    ticks: JsonText<AttributeConsents>,
    uses_site_address: Option<bool>,
}

impl Personas {
    /// Schedules an update for each subscription to a released attribute that is about to change.
    pub(crate) async fn schedule_updates(
        &self,
        db: &impl ConnectionTrait,
        persona: &Persona,
        new: &Attributes,
    ) -> Result<()> {
        let changes = |key: &Key| persona.attributes.values(key) != new.values(key);
        let sql = "SELECT s.site, s.attributes, d.ticks, d.uses_site_address FROM subscription s \
                   JOIN disclosure d ON d.persona_id = s.persona_id AND d.site = s.site \
                   WHERE s.persona_id = $1 AND s.site > $2 ORDER BY s.site LIMIT 100";
        let mut last = String::new();
        loop {
            let rows: Vec<SubscriptionRow> =
                select_as(db, sql, [(&persona.id).into(), (&last).into()]).await?;
            if rows.is_empty() {
                return Ok(());
            }
            let mut sites = Vec::new();
            for SubscriptionRow { site, attributes, ticks, uses_site_address } in rows {
                let is_sent = |key: &Key| {
                    ticks.0.get(key) == Some(&true)
                        && !(*key == Key::EMAIL && uses_site_address == Some(true))
                };
                if attributes.0.iter().any(|key| is_sent(key) && changes(key)) {
                    sites.push(site.clone());
                }
                last = site;
            }
            subscription::Entity::update_many()
                .filter(subscription::Column::PersonaId.eq(&persona.id))
                .filter(subscription::Column::Site.is_in(sites))
                .col_expr(subscription::Column::DueAt, Expr::value(self.clock.millis()))
                .col_expr(subscription::Column::Attempts, Expr::value(0))
                .col_expr(
                    subscription::Column::Generation,
                    Expr::col(subscription::Column::Generation).add(1),
                )
                .exec(db)
                .await?;
        }
    }
}

/// Brings a persona's consents in line with its `new` attributes.
///
/// An attribute that loses its value is undecided again once it has one.
pub(crate) async fn follow_attributes(
    db: &impl ConnectionTrait,
    persona: &Persona,
    new: &Attributes,
    now: i64,
) -> Result<()> {
    let named = persona.attributes.iter().chain(new.iter()).map(|(key, _)| key.clone());
    let keys: BTreeSet<Key> = named.chain([Key::FULLNAME]).collect();
    // The rows are changed in SQL, since a persona may have thousands. In the JSON of the attribute consents,
    // an entry follows `{` or `,`, and no key holds a bare quote.
    for key in keys.iter().filter(|key| persona.attributes.values(key) != new.values(key)) {
        let name = serde_json::to_string(key)?;
        // A site that gets an address of its own does not get the persona's.
        let unless = if *key == Key::EMAIL { "AND uses_site_address IS NOT TRUE" } else { "" };
        if key.entry().is_some() {
            let sql = format!(
                "UPDATE disclosure SET changed_at = $1 WHERE persona_id = $2 AND site LIKE 'app:%' \
                 AND replace(ticks, $3, '') <> ticks {unless}"
            );
            execute(db, &sql, [now.into(), (&persona.id).into(), format!("{name}:true").into()])
                .await?;
        }
        for tick in [true, false].into_iter().filter(|_| new.values(key).is_empty()) {
            let sql = "UPDATE disclosure SET ticks = replace(replace(replace(ticks, ',' || $2, ''), \
                       '{' || $2 || ',', '{'), '{' || $2 || '}', '{}') \
                       WHERE persona_id = $1 AND replace(ticks, $2, '') <> ticks";
            let values = [(&persona.id).into(), format!("{name}:{tick}").into()];
            execute(db, &format!("{sql} {unless}"), values).await?;
        }
    }
    Ok(())
}

/// Makes the sites that a persona was last chosen at ask again. It is called before the persona is deleted.
///
/// A site at which another persona has a consent stays remembered, so that the other's tokens go on.
pub(crate) async fn release_persona(db: &impl ConnectionTrait, persona: &Persona) -> Result<()> {
    let chosen = "persona_id = $1 AND choice <> 'never'";
    let has_sibling = "EXISTS (SELECT 1 FROM persona p JOIN disclosure d ON d.persona_id = p.id \
                       WHERE p.account_id = trust.account_id AND p.id <> $1 AND d.site = trust.site)";
    execute(
        db,
        &format!("DELETE FROM trust WHERE {chosen} AND NOT {has_sibling}"),
        [(&persona.id).into()],
    )
    .await?;
    execute(db, &format!("UPDATE trust SET choice = 'once' WHERE {chosen}"), [(&persona.id).into()])
        .await
        .map(drop)
}
