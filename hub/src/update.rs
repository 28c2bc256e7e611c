//! Telling a site that a value which it gets has changed (AX §5.1).
//!
//! A subscription is also its own queue entry: it is due, or it is not. What is sent is decided
//! afresh at each attempt.

use std::{collections::BTreeMap, time::Duration};

use openid2::{Indirect, fetch::Request};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, QueryFilter, QueryOrder, QuerySelect,
    QueryTrait, UpdateMany, sea_query::Expr,
};

use crate::{
    Hub, Result,
    access::Purpose,
    account::AccountId,
    activity::Kind,
    attribute::{Attributes, Key},
    database::{Row, select},
    persona::{self, Persona},
    sign_in::{Release, SignIn},
    table::{self, subscription},
    trust::{self, Choice, Standing},
};

/// After each attempt, how long until the next, in seconds. There is one attempt more than these.
const PAUSES: [u64; 7] = [12, 30, 120, 600, 3600, 4 * 3600, 12 * 3600];
/// Shorter than the first pause, so that no attempt overtakes the one before.
const SEND_TIME: Duration = Duration::from_secs(8);
const AT_ONCE: u64 = 16;
/// How many updates of one site, and of one account, a node sends at a time.
const SHARE: usize = 4;

/// One attempt at an update, which this node alone has claimed.
#[derive(Clone, Debug)]
pub struct Due(subscription::Model, AccountId);

impl Due {
    /// The request that subscribed, in the protocol's own form.
    pub fn message(&self) -> &str {
        &self.0.message
    }
}

impl Hub {
    /// Claims the updates that are due. The claim itself schedules the next attempt, so a crash loses none.
    ///
    /// `under_way` are those that this node is still sending. No site and no account gets more than its share of them.
    pub async fn claim_updates(&self, under_way: &[Due]) -> Result<Vec<Due>> {
        let is_full = |claimed: &[Due], is_its: &dyn Fn(&Due) -> bool| {
            under_way.iter().chain(claimed).filter(|due| is_its(due)).count() >= SHARE
        };
        let full_sites = under_way
            .iter()
            .map(|due| &due.0.site)
            .filter(|site| is_full(&[], &|due| due.0.site == **site));
        let full_accounts =
            under_way.iter().map(|due| &due.1.0).filter(|id| is_full(&[], &|due| due.1.0 == **id));
        let their_personas = table::persona::Entity::find()
            .select_only()
            .column(table::persona::Column::Id)
            .filter(table::persona::Column::AccountId.is_in(full_accounts));
        let due = subscription::Entity::find()
            .filter(subscription::Column::DueAt.lte(self.millis()))
            .filter(subscription::Column::Site.is_not_in(full_sites))
            .filter(subscription::Column::PersonaId.not_in_subquery(their_personas.into_query()));
        let mut claimed = Vec::new();
        for row in
            due.order_by_asc(subscription::Column::DueAt).limit(AT_ONCE).all(&self.db).await?
        {
            let Some(Persona { account, .. }) = persona::by_id(&self.db, &row.persona_id).await?
            else {
                continue;
            };
            if is_full(&claimed, &|due| due.0.site == row.site)
                || is_full(&claimed, &|due| due.1 == account)
            {
                continue;
            }
            let pause = usize::try_from(row.attempts).ok().and_then(|made| PAUSES.get(made));
            let claim = (unchanged(&row).filter(subscription::Column::Attempts.eq(row.attempts)))
                .col_expr(
                    subscription::Column::DueAt,
                    Expr::value(pause.map(|&seconds| self.expiry(Duration::from_secs(seconds)))),
                )
                .col_expr(subscription::Column::Attempts, Expr::value(row.attempts + 1));
            if claim.exec(&self.writer).await?.rows_affected == 1 {
                claimed.push(Due(row, account));
            }
        }
        Ok(claimed)
    }

    /// What the site may be told now. If the trust no longer allows an update, this one is dropped.
    pub async fn release_for_update(
        &self,
        Due(row, _): &Due,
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
    pub async fn send_update(&self, Due(row, _): &Due, assertion: &Indirect) -> Result<()> {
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
        let changes = |key: &Key| persona.attributes.values(key) != new.values(key);
        let sql = "SELECT s.site, s.attributes, d.ticks FROM subscription s \
                   JOIN disclosure d ON d.persona_id = s.persona_id AND d.site = s.site \
                   WHERE s.persona_id = $1 AND s.site > $2 ORDER BY s.site LIMIT 100";
        let mut last = String::new();
        loop {
            let rows = select(db, sql, [(&persona.id).into(), (&last).into()]).await?;
            if rows.is_empty() {
                return Ok(());
            }
            let mut sites = Vec::new();
            for row in rows {
                let (site, wanted, ticks): (String, String, String) =
                    row.try_get_many_by_index()?;
                let ticks: BTreeMap<Key, bool> = serde_json::from_str(&ticks)?;
                let wanted: Vec<Key> = serde_json::from_str(&wanted)?;
                if wanted.iter().any(|key| ticks.get(key) == Some(&true) && changes(key)) {
                    sites.push(site.clone());
                }
                last = site;
            }
            subscription::Entity::update_many()
                .filter(subscription::Column::PersonaId.eq(&persona.id))
                .filter(subscription::Column::Site.is_in(sites))
                .col_expr(subscription::Column::DueAt, Expr::value(self.millis()))
                .col_expr(subscription::Column::Attempts, Expr::value(0))
                .col_expr(
                    subscription::Column::Generation,
                    Expr::col(subscription::Column::Generation).add(1),
                )
                .exec(db)
                .await?;
        }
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
