//! Telling a site that a value which it gets has changed (AX §5.1).
//!
//! A subscription is also its own queue entry: it is due, or it is not. What is sent is decided
//! afresh at each attempt.

use std::time::Duration;

use openid2::{Indirect, Message, fetch::Request, provider::CheckId};
use sea_orm::{
    ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, UpdateMany, sea_query::Expr,
};

use super::OpenId2;
use crate::{
    audit::Event,
    base::{AccountId, Error, Result, Retries},
    consent::{self, AccessPurpose, Choice},
    db::entity::{self, subscription},
    persona,
    sign_in::{CheckedSite, Release, SignIn, subscription_row},
};

const RETRIES: Retries = Retries { first_pause: Duration::from_secs(12) };

/// One attempt at an update, which this node alone has claimed.
#[derive(Clone, Debug)]
pub struct DueUpdate(subscription::Model, AccountId);

impl OpenId2 {
    /// Claims the updates that are due. The claim itself schedules the next attempt, so a crash loses none.
    ///
    /// `under_way` are those that this node is still sending. No site and no account gets more than its share
    /// of them.
    pub async fn claim_updates(&self, under_way: &[DueUpdate]) -> Result<Vec<DueUpdate>> {
        let is_full = |claimed: &[DueUpdate], is_its: &dyn Fn(&DueUpdate) -> bool| {
            Retries::fill_a_share(under_way, claimed, is_its)
        };
        let full_sites = under_way
            .iter()
            .map(|due| &due.0.site)
            .filter(|site| is_full(&[], &|due| due.0.site == **site));
        let full_accounts =
            under_way.iter().map(|due| &due.1.0).filter(|id| is_full(&[], &|due| due.1.0 == **id));
        let due = subscription::Entity::find()
            .find_also_related(entity::persona::Entity)
            .filter(subscription::Column::DueAt.lte(self.clock.millis()))
            .filter(subscription::Column::Site.is_not_in(full_sites))
            .filter(entity::persona::Column::AccountId.is_not_in(full_accounts))
            .order_by_asc(subscription::Column::DueAt)
            .limit(Retries::AT_ONCE);
        let mut claimed = Vec::new();
        for (row, persona) in due.all(&self.db.pool).await? {
            let Some(account) = persona.map(|persona| AccountId(persona.account_id)) else {
                continue;
            };
            if is_full(&claimed, &|due| due.0.site == row.site)
                || is_full(&claimed, &|due| due.1 == account)
            {
                continue;
            }
            let next_due = RETRIES.next_due(&self.clock, row.attempts);
            let claim = (unchanged(&row).filter(subscription::Column::Attempts.eq(row.attempts)))
                .col_expr(subscription::Column::DueAt, Expr::value(next_due))
                .col_expr(subscription::Column::Attempts, Expr::value(row.attempts + 1));
            if claim.exec(&self.db.writer).await?.rows_affected == 1 {
                claimed.push(DueUpdate(row, account));
            }
        }
        Ok(claimed)
    }

    /// Makes one attempt at an update. It checks the URL and the trust again, and signs afresh.
    pub async fn attempt_update(&self, due: &DueUpdate) -> Result<()> {
        let checkid = Message::from_key_value(&due.0.message)
            .ok()
            .and_then(|message| CheckId::read(message).ok()?.for_update())
            .ok_or_else(|| Error::internal("its request can no longer be read"))?;
        let request = self.sign_in(&checkid, self.clock.now());
        let registry = self.registry.snapshot().await?;
        if let Ok(site) = self.check_site(&registry, &checkid, None).await?
            && let Some(release) = self.release_for_update(due, &request, &site).await?
        {
            self.send_update(due, &self.sign_update(&registry, &checkid, &release)).await?;
        }
        Ok(())
    }

    /// Returns what the site may be told now. If the trust no longer allows an update, this one is dropped.
    pub async fn release_for_update(
        &self,
        DueUpdate(row, _): &DueUpdate,
        request: &SignIn,
        site: &CheckedSite,
    ) -> Result<Option<Release>> {
        site.ensure_is_for(request)?;
        let trust = match persona::by_id(&self.db.pool, &row.persona_id).await? {
            Some(persona) => {
                consent::find_trust(&self.db.pool, &persona.account, &request.site).await?
            }
            None => None,
        };
        let consent = trust
            .filter(|trust| trust.choice == Choice::Always)
            .and_then(|trust| trust.consent)
            .filter(|consent| {
                consent.persona.id == row.persona_id
                    && consent.offline == Some(true)
                    && consent
                        .identifier()
                        .is_some_and(|identifier| identifier.path() == row.identifier)
            });
        let registry = self.registry.snapshot().await?;
        let access_request =
            request.access_request(&registry, Some(Choice::Always), None, AccessPurpose::Reading);
        let admitted = match consent {
            Some(consent) => self.consents.admit(None, access_request, consent).await?.ok(),
            None => None,
        };
        let Some(consent) = admitted else { return self.settle(row).await.map(|()| None) };
        // The site may read an attempt that it does not acknowledge, so each counts as a release.

        let release = self.sign_ins.release(request, None, &consent);
        let release_event = self.sign_ins.release_event(request, &consent, &release)?;
        self.audit.record_deferred(
            &consent.persona.account,
            Event::UpdateSent {
                site: request.site.clone(),
                handle: consent.persona.handle.to_string(),
            },
            Some(release_event),
        );
        Ok(Some(release))
    }

    /// Posts the assertion. A 404 ends the subscription, and any other failure leaves the update due.
    async fn send_update(&self, DueUpdate(row, _): &DueUpdate, assertion: &Indirect) -> Result<()> {
        match self
            .fetcher
            .fetch(Request::post(
                assertion.form_action().clone(),
                assertion.message(),
                Retries::SEND_TIME,
            ))
            .await
        {
            Ok(response) if matches!(response.status, 200..=299 | 303) => self.settle(row).await,
            Ok(response) if response.status == 404 => {
                subscription::Entity::delete_by_id((row.persona_id.clone(), row.site.clone()))
                    .exec(&self.db.writer)
                    .await?;
                Ok(())
            }
            _ => Ok(()),
        }
    }

    /// Marks the update as no longer due, unless a newer change has come meanwhile.
    async fn settle(&self, row: &subscription::Model) -> Result<()> {
        unchanged(row)
            .col_expr(subscription::Column::DueAt, Expr::value(None::<i64>))
            .exec(&self.db.writer)
            .await?;
        Ok(())
    }
}

fn unchanged(row: &subscription::Model) -> UpdateMany<subscription::Entity> {
    subscription_row(row)
        .filter(subscription::Column::Generation.eq(row.generation))
        .filter(subscription::Column::DueAt.is_not_null())
}
