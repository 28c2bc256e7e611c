//! What an account has said of each site.
//!
//! The choice belongs to the account and the site. Attribute consents, and whether the identifier is private,
//! belong to the persona and the site.

use std::collections::BTreeSet;

use jiff::Timestamp;
use sea_orm::{
    ColumnTrait, ConnectionTrait, DatabaseTransaction, EntityTrait, ExprTrait, QueryFilter,
    sea_query::Expr,
};

use super::{
    Consents, list,
    persona_consent::{ConsentForm, PersonaConsent},
    read::{self, find_trust, persona_consents},
    site_address,
};
use crate::{
    attribute::Key,
    audit::{AllowedPersona, DecisionSummary, Event},
    base::{AccountId, Choice, Error, Reason, Result, Site},
    db::{
        AppSessions, JsonText, Row, end_app_sessions,
        entity::{app_grant, persona_consent, trust},
        execute, revoke_grants,
    },
    persona,
};

/// An account's remembered decision about one site.
#[derive(Clone, Debug)]
pub struct Trust {
    pub site: Site,
    pub choice: Choice,
    /// The consent of the persona that was last chosen, if any was.
    pub consent: Option<PersonaConsent>,
    /// The attributes that the site has asked for.
    pub asked: BTreeSet<Key>,
    pub decided_at: Timestamp,
}

impl Trust {
    /// Returns the choice and what it gives, for the activity.
    pub(crate) fn summary(&self) -> DecisionSummary {
        let consent = self.consent.as_ref().filter(|_| self.choice != Choice::Never);
        let allowed = consent.map(|consent| {
            let ticked = consent.attribute_consents.iter().filter(|(_, is_allowed)| **is_allowed);
            AllowedPersona {
                handle: consent.persona.handle.to_string(),
                private: consent.private == Some(true),
                attributes: ticked.map(|(key, _)| key.clone()).collect(),
            }
        });
        DecisionSummary { choice: self.choice, allowed }
    }
}

impl Consents {
    /// Returns the account's decision about a site, and the consent of each persona that it can use there.
    pub async fn site(
        &self,
        account: &AccountId,
        site: &Site,
    ) -> Result<(Trust, Vec<PersonaConsent>)> {
        let mut trust = find_trust(&self.db.pool, account, site).await?.ok_or_else(unknown_site)?;
        let app = self.registry.snapshot().await?.app_at(site);
        let mut all = persona_consents(&self.db.pool, account, site).await?;
        all.retain(|consent| {
            consent.pin.as_ref().is_none_or(|pin| !pin.persona_exists || pin.is_of(consent))
        });
        for consent in all.iter_mut().chain(&mut trust.consent) {
            self.offer_addresses(None, site, app.as_deref(), consent).await?;
        }
        Ok((trust, all))
    }

    pub async fn change_trust(
        &self,
        account: &AccountId,
        site: &Site,
        choice: Choice,
        form: &ConsentForm,
    ) -> Result<()> {
        let app = self.registry.snapshot().await?.app_at(site);
        let transaction = self.db.begin().await?;
        let mut trust = find_trust(&transaction, account, site).await?.ok_or_else(unknown_site)?;
        let before = trust.clone();
        trust.choice = choice;
        if choice != Choice::Never {
            let mut consent = form.pick(persona_consents(&transaction, account, site).await?)?;
            self.offer_addresses(Some(&transaction), site, app.as_deref(), &mut consent).await?;
            consent.choose_address(form.site_address);
            // Under "once" the site's own page is still to come, so a box left alone decides nothing.
            let decided = |key: &&Key| {
                choice == Choice::Always
                    || form.ticked.contains(key)
                    || consent.attribute_consents.contains_key(key)
            };
            let decided: Vec<&Key> = trust.asked.iter().filter(decided).collect();
            consent.tick(decided, form);
            // A site that has only ever been given attributes gets no identifier by this form.
            let anonymous = trust.consent.as_ref().is_some_and(|earlier| earlier.private.is_none());
            if form.private || !anonymous || consent.private.is_some() {
                consent.private = Some(form.private);
            }
            if consent.private == Some(true) {
                // The site is sent these, so it cannot use them to look for a mark.
                let sent =
                    trust.asked.intersection(&form.ticked).filter(|key| key.entry().is_none());
                consent.asked_in_private.extend(sent.cloned());
            }
            consent.offline = consent.offline.map(|_| form.offline);
            if let Some(app) = app {
                consent.consent_to_needs(app.rules(), form);
            }
            if let Some(pin) = consent.pin.as_ref().filter(|pin| pin.persona_exists)
                && !(pin.is_of(&consent) && consent.private == Some(pin.private))
            {
                return Err(Error::invalid("persona", Reason::OnePersonaOnly));
            }
            trust.consent = Some(consent);
        }
        let is_same = |old: &PersonaConsent, new: &PersonaConsent| {
            old.persona.id == new.persona.id && old.decides_as(new)
        };
        let has_same_consent = match (&before.consent, &trust.consent) {
            (Some(old), Some(new)) => is_same(old, new),
            (old, new) => old.is_none() && new.is_none(),
        };
        if before.choice == choice && has_same_consent {
            return Ok(());
        }
        self.commit_change(transaction, account, trust).await
    }

    /// Changes when a site is let in, and leaves what it gets as it is. Returns the choice before.
    pub async fn change_choice(
        &self,
        account: &AccountId,
        site: &Site,
        choice: Choice,
    ) -> Result<Choice> {
        let transaction = self.db.begin().await?;
        let trust = find_trust(&transaction, account, site).await?.ok_or_else(unknown_site)?;
        let before = trust.choice;
        if before != choice {
            self.commit_change(transaction, account, Trust { choice, ..trust }).await?;
        }
        Ok(before)
    }

    async fn commit_change(
        &self,
        transaction: DatabaseTransaction,
        account: &AccountId,
        mut trust: Trust,
    ) -> Result<()> {
        self.save_trust(&transaction, account, &mut trust).await?;
        let event = Event::TrustChanged { site: trust.site.clone(), decision: trust.summary() };
        self.audit.record(&transaction, account, event).await?;
        Ok(transaction.commit().await?)
    }

    /// Forgets a site, which then asks afresh next time. Private identifiers stay, so that the member can
    /// still reach their accounts there.
    pub async fn forget_site(&self, account: &AccountId, site: &Site) -> Result<()> {
        let transaction = self.db.begin().await?;
        if !forget(&transaction, account, site).await? {
            return Err(unknown_site());
        }
        self.audit
            .record(&transaction, account, Event::SiteForgotten { site: site.clone() })
            .await?;
        Ok(transaction.commit().await?)
    }

    /// Stores a decision about a site, and creates the consent's private identifier if it needs one.
    pub(crate) async fn save_trust(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
        trust: &mut Trust,
    ) -> Result<()> {
        let site = trust.site.to_string();
        if trust.choice == Choice::Never {
            revoke_grants(db, account, Some(&trust.site)).await?;
            end_app_sessions(db, account, AppSessions::At(&trust.site)).await?;
        }
        if let Some(consent) = &mut trust.consent {
            let persona_id = consent.persona.id.clone();
            if consent.private == Some(true) && consent.private_id.is_none() {
                list::check_room_for_private_id(db, account).await?;
                consent.private_id =
                    Some(self.personas.ensure_private_id(db, &persona_id, &trust.site).await?);
            }
            site_address::settle(db, &trust.site, consent).await?;
            list::make_room_for_receipt(db, &trust.site, &consent.persona).await?;
            let old = read::persona_consent(db, &persona_id, &trust.site).await?;
            if trust.site.uses_oauth() {
                narrow_grants(db, &trust.site, old.as_ref(), consent).await?;
            }
            let unchanged_since =
                old.filter(|old| old.decides_as(consent)).and_then(|old| old.changed_at);
            persona_consent::Model {
                persona_id,
                site: site.clone(),
                private: consent.private,
                offline: consent.offline,
                uses_site_address: consent.uses_site_address,
                attribute_consents: JsonText(consent.attribute_consents.clone()),
                asked_in_private: JsonText(consent.asked_in_private.clone()),
                former_id: consent.former_id.clone().map(JsonText),
                teams: JsonText(consent.teams.clone()),
                changed_at: Some(unchanged_since.unwrap_or(self.clock.now()).as_millisecond()),
            }
            .put(db)
            .await?;
        }
        let row = trust::Model {
            account_id: account.0.clone(),
            site,
            choice: trust.choice,
            persona_id: trust.consent.as_ref().map(|consent| consent.persona.id.clone()),
            asked: JsonText(trust.asked.clone()),
            decided_at: self.clock.millis(),
        };
        Ok(row.put(db).await?)
    }
}

/// Erases the choice and the persona consents, and ends the site's tokens and sessions. Tells whether there
/// was a choice.
async fn forget(db: &impl ConnectionTrait, account: &AccountId, site: &Site) -> Result<bool> {
    let personas = persona::of_account(db, account).await?.into_iter().map(|persona| persona.id);
    let consents = persona_consent::Entity::delete_many()
        .filter(persona_consent::Column::Site.eq(site.as_str()));
    consents.filter(persona_consent::Column::PersonaId.is_in(personas)).exec(db).await?;
    revoke_grants(db, account, Some(site)).await?;
    end_app_sessions(db, account, AppSessions::At(site)).await?;
    let subscriptions = "DELETE FROM subscription WHERE site = $1 AND persona_id IN (SELECT id FROM persona WHERE account_id = $2)";
    execute(db, subscriptions, [site.as_str().into(), (&account.0).into()]).await?;
    let choice = trust::Entity::delete_by_id((account.0.clone(), site.to_string()));
    Ok(choice.exec(db).await?.rows_affected > 0)
}

/// Forgets a site on an admin's word, which cannot undo the member's "never".
pub(crate) async fn forget_unless_refused(
    db: &impl ConnectionTrait,
    account: &AccountId,
    site: &Site,
) -> Result<()> {
    if find_trust(db, account, site).await?.is_none_or(|trust| trust.choice != Choice::Never) {
        forget(db, account, site).await?;
    }
    Ok(())
}

fn unknown_site() -> Error {
    Error::NotFound(Reason::NotYourSite)
}

/// Ends the grants that a persona's new consent no longer allows.
///
/// Its public and its private identifier share their attribute consents, by which an app that held tokens of
/// both could match them.
pub(crate) async fn narrow_grants(
    db: &impl ConnectionTrait,
    site: &Site,
    old: Option<&PersonaConsent>,
    new: &PersonaConsent,
) -> Result<()> {
    let own = app_grant::Column::PersonaId
        .eq(&new.persona.id)
        .and(app_grant::Column::Site.eq(site.as_str()));
    if old.is_some_and(|old| old.private != new.private) {
        app_grant::Entity::delete_many().filter(own).exec(db).await?;
    } else if new.offline != Some(true) {
        app_grant::Entity::update_many()
            .filter(own)
            .col_expr(app_grant::Column::RefreshHash, Expr::value(None::<String>))
            .exec(db)
            .await?;
    }
    Ok(())
}
