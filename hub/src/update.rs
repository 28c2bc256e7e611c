//! Telling a site that a value which it gets has changed (AX §5.1).
//!
//! A subscription is also its own queue entry: it is due, or it is not. What is sent is decided
//! afresh at each attempt.

use std::time::Duration;

use openid2::{Indirect, fetch::Request};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, UpdateMany,
    sea_query::Expr,
};

use crate::{
    Hub, Result,
    access::Purpose,
    activity::Kind,
    attribute::{Attributes, Key},
    database::Row,
    persona::{self, Persona},
    sign_in::{Release, SignIn},
    site::Site,
    table::subscription,
    trust::{self, Choice, Standing},
};

/// After each attempt, how long until the next, in seconds. There is one attempt more than these.
const PAUSES: [u64; 7] = [12, 30, 120, 600, 3600, 4 * 3600, 12 * 3600];
/// Shorter than the first pause, so that no attempt overtakes the one before.
const SEND_TIME: Duration = Duration::from_secs(8);
const AT_ONCE: u64 = 16;

/// One attempt at an update, which this node alone has claimed.
#[derive(Clone, Debug)]
pub struct Due(subscription::Model);

impl Due {
    /// The request that subscribed, in the protocol's own form.
    pub fn message(&self) -> &str {
        &self.0.message
    }
}

impl Hub {
    /// Claims the updates that are due. The claim itself schedules the next attempt, so a crash loses none.
    pub async fn claim_updates(&self) -> Result<Vec<Due>> {
        let due =
            subscription::Entity::find().filter(subscription::Column::DueAt.lte(self.millis()));
        let mut claimed = Vec::new();
        for row in
            due.order_by_asc(subscription::Column::DueAt).limit(AT_ONCE).all(&self.db).await?
        {
            let pause = usize::try_from(row.attempts).ok().and_then(|made| PAUSES.get(made));
            let claim = (unchanged(&row).filter(subscription::Column::Attempts.eq(row.attempts)))
                .col_expr(
                    subscription::Column::DueAt,
                    Expr::value(pause.map(|&seconds| self.expiry(Duration::from_secs(seconds)))),
                )
                .col_expr(subscription::Column::Attempts, Expr::value(row.attempts + 1));
            if claim.exec(&self.writer).await?.rows_affected == 1 {
                claimed.push(Due(row));
            }
        }
        Ok(claimed)
    }

    /// What the site may be told now. If the trust no longer allows an update, this one is dropped.
    pub async fn release_for_update(
        &self,
        Due(row): &Due,
        request: &SignIn,
    ) -> Result<Option<Release>> {
        let trust = match persona::by_id(&self.db, &row.persona_id).await? {
            Some(persona) => trust::find(&self.db, &persona.account, &request.site).await?,
            None => None,
        };
        let standing = trust
            .filter(|trust| trust.choice == Choice::Always)
            .and_then(|trust| trust.standing)
            .filter(|standing| {
                standing.persona.id == row.persona_id
                    && standing.offline == Some(true)
                    && standing
                        .identifier()
                        .is_some_and(|identifier| identifier.path() == row.identifier)
            });
        let policy = self.policy().await?;
        let case = request.case(&policy, Some(Choice::Always), None, Purpose::Reading);
        let admitted = match standing {
            Some(standing) => self.admit(None, case, standing).await?.ok(),
            None => None,
        };
        let Some(standing) = admitted else { return self.settle(row).await.map(|()| None) };
        // The site may read an attempt that it does not acknowledge, so each counts as told.
        let text = format!("Sent {} an update of {}.", request.site, standing.persona.handle);
        let release = self.release(request, None, &standing);
        let delivery = self.delivery(request, &standing, &release)?;
        self.note(&standing.persona.account, Kind::SignIn, text, Some(delivery));
        Ok(Some(release))
    }

    /// Posts the assertion. A 404 ends the subscription, and any other failure leaves the update due.
    pub async fn send_update(&self, Due(row): &Due, assertion: &Indirect) -> Result<()> {
        match self
            .fetcher
            .fetch(Request::post(assertion.form_action().clone(), assertion.message(), SEND_TIME))
            .await
        {
            Ok(response) if matches!(response.status, 200..=299 | 303) => self.settle(row).await,
            Ok(response) if response.status == 404 => {
                subscription::Entity::delete_by_id((row.persona_id.clone(), row.site.clone()))
                    .exec(&self.writer)
                    .await?;
                Ok(())
            }
            _ => Ok(()),
        }
    }

    /// Makes due each subscription to a released attribute that is about to change.
    pub(crate) async fn schedule_updates(
        &self,
        db: &impl ConnectionTrait,
        persona: &Persona,
        new: &Attributes,
    ) -> Result<()> {
        for row in subscription::Entity::find()
            .filter(subscription::Column::PersonaId.eq(&persona.id))
            .all(db)
            .await?
        {
            let Some(standing) = trust::standing(db, &persona.id, &Site::stored(&row.site)).await?
            else {
                continue;
            };
            let changes = |key: &Key| {
                standing.ticks.get(key) == Some(&true)
                    && persona.attributes.values(key) != new.values(key)
            };
            if serde_json::from_str::<Vec<Key>>(&row.attributes)?.iter().any(changes) {
                subscription::Model {
                    due_at: Some(self.millis()),
                    attempts: 0,
                    generation: row.generation + 1,
                    ..row
                }
                .put(db)
                .await?;
            }
        }
        Ok(())
    }

    /// Unless a newer change has come meanwhile, nothing more is due.
    async fn settle(&self, row: &subscription::Model) -> Result<()> {
        unchanged(row)
            .col_expr(subscription::Column::DueAt, Expr::value(None::<i64>))
            .exec(&self.writer)
            .await?;
        Ok(())
    }
}

/// Keeps the latest request for updates that the person allows. It writes only if that is a new one.
pub(crate) async fn subscribe<C: ConnectionTrait>(
    reader: &C,
    writer: &C,
    request: &SignIn,
    standing: &Standing,
) -> Result<()> {
    let (Some(updates), Some(identifier), Some(true)) =
        (&request.updates, standing.identifier(), standing.offline)
    else {
        return Ok(());
    };
    let (persona_id, site) = (standing.persona.id.clone(), request.site.to_string());
    let old =
        subscription::Entity::find_by_id((persona_id.clone(), site.clone())).one(reader).await?;
    let new = subscription::Model {
        persona_id,
        site,
        identifier: identifier.path(),
        attributes: serde_json::to_string(&updates.keys)?,
        message: updates.message.clone(),
        due_at: None,
        attempts: 0,
        generation: 0,
    };
    match old {
        None => drop(new.insert_if_new(writer).await?),
        Some(old) if (&old.identifier, &old.message) == (&new.identifier, &new.message) => {}
        Some(old) => {
            let update = (of_row(&old)
                .col_expr(subscription::Column::Identifier, Expr::value(new.identifier)))
            .col_expr(subscription::Column::Attributes, Expr::value(new.attributes))
            .col_expr(subscription::Column::Message, Expr::value(new.message));
            update.exec(writer).await?;
        }
    }
    Ok(())
}

fn of_row(row: &subscription::Model) -> UpdateMany<subscription::Entity> {
    subscription::Entity::update_many()
        .filter(subscription::Column::PersonaId.eq(&row.persona_id))
        .filter(subscription::Column::Site.eq(&row.site))
}

fn unchanged(row: &subscription::Model) -> UpdateMany<subscription::Entity> {
    of_row(row)
        .filter(subscription::Column::Generation.eq(row.generation))
        .filter(subscription::Column::DueAt.is_not_null())
}
