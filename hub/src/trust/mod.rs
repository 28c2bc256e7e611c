//! What an account has said of each site.
//!
//! The choice belongs to the account and the site. Ticks, and whether the identifier is private,
//! belong to the persona and the site.

mod list;
pub(crate) mod read;
mod standing;

use std::collections::BTreeSet;

use jiff::Timestamp;
pub use list::Outline;
pub(crate) use list::check_room_for_site;
pub(crate) use read::{find, standing, standings};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

use crate::{
    Error, Hub, Result,
    access::Denial,
    account::AccountId,
    activity::Kind,
    attribute::Key,
    connect::{Ended, end_sessions, narrow_grants, revoke_grants},
    database::{Row, execute},
    persona::{self, Persona},
    site::Site,
    table::{disclosure, trust},
};

pub(crate) use standing::follow_attributes;
pub use standing::{FormerId, Selection, Standing};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    Always,
    Once,
    Never,
}

#[derive(Clone, Debug)]
pub struct Trust {
    pub site: Site,
    pub choice: Choice,
    /// The persona that was last chosen, if any was.
    pub standing: Option<Standing>,
    /// The attributes that the site has asked for.
    pub asked: BTreeSet<Key>,
    pub decided_at: Timestamp,
}

impl Choice {
    pub const ALL: [Self; 3] = [Self::Always, Self::Once, Self::Never];

    pub fn as_str(self) -> &'static str {
        match self {
            Self::Always => "always",
            Self::Once => "once",
            Self::Never => "never",
        }
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|choice| choice.as_str() == name)
    }
}

impl Trust {
    /// The choice, and what it gives, for the activity record.
    pub(crate) fn summary(&self) -> String {
        let choice = format!("“{}”", self.choice.as_str());
        let Some(standing) = self.standing.as_ref().filter(|_| self.choice != Choice::Never) else {
            return choice;
        };
        let ticked: Vec<&str> = standing
            .ticks
            .iter()
            .filter(|(_, ticked)| **ticked)
            .map(|(key, _)| key.label())
            .collect();
        let details = if ticked.is_empty() { "no details".to_owned() } else { ticked.join(", ") };
        format!(
            "{choice}, as {}{}, with {details}",
            standing.persona.handle,
            if standing.private == Some(true) { " in private" } else { "" }
        )
    }
}

impl Hub {
    /// A site that the account has decided on, and how each persona that it can use there stands.
    pub async fn site(&self, account: &AccountId, site: &Site) -> Result<(Trust, Vec<Standing>)> {
        let mut trust = find(&self.db, account, site).await?.ok_or_else(unknown_site)?;
        let app = self.policy().await?.app_at(site);
        let mut all = standings(&self.db, account, site).await?;
        all.retain(|standing| {
            standing.pin.as_ref().is_none_or(|pin| !pin.persona_exists || pin.is_of(standing))
        });
        for standing in all.iter_mut().chain(&mut trust.standing) {
            self.screen_addresses(None, app.as_deref(), standing).await?;
        }
        Ok((trust, all))
    }

    pub async fn change_trust(
        &self,
        account: &AccountId,
        site: &Site,
        choice: Choice,
        selection: &Selection,
    ) -> Result<()> {
        let app = self.policy().await?.app_at(site);
        let transaction = self.begin().await?;
        let mut trust = find(&transaction, account, site).await?.ok_or_else(unknown_site)?;
        let before = trust.clone();
        trust.choice = choice;
        if choice != Choice::Never {
            let mut standing = selection.pick(standings(&transaction, account, site).await?)?;
            // Under "once" the site's own page is still to come, so a box left alone decides nothing.
            let decided = |key: &&Key| {
                choice == Choice::Always
                    || selection.ticked.contains(key)
                    || standing.ticks.contains_key(key)
            };
            let decided: Vec<&Key> = trust.asked.iter().filter(decided).collect();
            standing.tick(decided, selection);
            // A site that has only ever been given attributes gets no identifier by this form.
            let anonymous =
                trust.standing.as_ref().is_some_and(|earlier| earlier.private.is_none());
            if selection.private || !anonymous || standing.private.is_some() {
                standing.private = Some(selection.private);
            }
            standing.offline = standing.offline.map(|_| selection.offline);
            if let Some(app) = app {
                standing.tick_needs(app.rules(), selection);
            }
            if let Some(pin) = standing.pin.as_ref().filter(|pin| pin.persona_exists)
                && !(pin.is_of(&standing) && standing.private == Some(pin.private))
            {
                return Err(Error::invalid("persona", Denial::OtherPersona.to_string()));
            }
            trust.standing = Some(standing);
        }
        let is_same = |old: &Standing, new: &Standing| {
            old.persona.id == new.persona.id && old.decides_as(new)
        };
        let has_same_standing = match (&before.standing, &trust.standing) {
            (Some(old), Some(new)) => is_same(old, new),
            (old, new) => old.is_none() && new.is_none(),
        };
        if before.choice == choice && has_same_standing {
            return Ok(());
        }
        self.save_trust(&transaction, account, &mut trust).await?;
        self.record(
            &transaction,
            account,
            Kind::Trust,
            format!("Changed {} to {}.", site.describe(), trust.summary()),
        )
        .await?;
        Ok(transaction.commit().await?)
    }

    /// The site asks afresh next time. Private identifiers stay, so that its accounts stay in reach.
    pub async fn forget_site(&self, account: &AccountId, site: &Site) -> Result<()> {
        let transaction = self.begin().await?;
        if !forget(&transaction, account, site).await? {
            return Err(unknown_site());
        }
        self.record(&transaction, account, Kind::Trust, format!("Forgot {}", site.describe()))
            .await?;
        Ok(transaction.commit().await?)
    }

    /// Also gives the standing its private identifier, if it needs one.
    pub(crate) async fn save_trust(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
        trust: &mut Trust,
    ) -> Result<()> {
        let site = trust.site.to_string();
        if trust.choice == Choice::Never {
            revoke_grants(db, account, Some(&trust.site)).await?;
            end_sessions(db, account, Ended::At(&trust.site)).await?;
        }
        if let Some(standing) = &mut trust.standing {
            let persona_id = standing.persona.id.clone();
            if standing.private == Some(true) && standing.private_id.is_none() {
                list::check_room_for_private_id(db, account).await?;
                standing.private_id =
                    Some(self.ensure_private_id(db, &persona_id, &trust.site).await?);
            }
            list::make_room_for_receipt(db, account).await?;
            let old = read::standing(db, &persona_id, &trust.site).await?;
            if trust.site.is_app() {
                narrow_grants(db, &trust.site, old.as_ref(), standing).await?;
            }
            let unchanged_since =
                old.filter(|old| old.decides_as(standing)).and_then(|old| old.changed_at);
            let ticks = serde_json::to_string(&standing.ticks)?;
            disclosure::Model {
                persona_id,
                site: site.clone(),
                private: standing.private,
                offline: standing.offline,
                ticks,
                asked_in_private: serde_json::to_string(&standing.asked_in_private)?,
                former_id: standing.former_id.as_ref().map(serde_json::to_string).transpose()?,
                teams: serde_json::to_string(&standing.teams)?,
                changed_at: Some(unchanged_since.unwrap_or(self.now()).as_millisecond()),
            }
            .put(db)
            .await?;
        }
        let row = trust::Model {
            account_id: account.0.clone(),
            site,
            choice: trust.choice.as_str().to_owned(),
            persona_id: trust.standing.as_ref().map(|standing| standing.persona.id.clone()),
            asked: serde_json::to_string(&trust.asked)?,
            decided_at: self.millis(),
        };
        Ok(row.put(db).await?)
    }
}

/// Erases the choice and the ticks, and ends the site's tokens and sessions. Tells whether there was a choice.
async fn forget(db: &impl ConnectionTrait, account: &AccountId, site: &Site) -> Result<bool> {
    let personas = persona::of_account(db, account).await?.into_iter().map(|persona| persona.id);
    let ticks =
        disclosure::Entity::delete_many().filter(disclosure::Column::Site.eq(site.as_str()));
    ticks.filter(disclosure::Column::PersonaId.is_in(personas)).exec(db).await?;
    revoke_grants(db, account, Some(site)).await?;
    end_sessions(db, account, Ended::At(site)).await?;
    let subscriptions = "DELETE FROM subscription WHERE site = $1 AND persona_id IN (SELECT id FROM persona WHERE account_id = $2)";
    execute(db, subscriptions, [site.as_str().into(), (&account.0).into()]).await?;
    let choice = trust::Entity::delete_by_id((account.0.clone(), site.to_string()));
    Ok(choice.exec(db).await?.rows_affected > 0)
}

/// Makes the sites that a persona was last chosen at ask again. Called before the persona is deleted.
///
/// A site that another persona has ticks at stays remembered, so that the other's tokens go on.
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

/// Forgets a site on an admin's word, which cannot undo the member's "never".
pub(crate) async fn forget_unless_refused(
    db: &impl ConnectionTrait,
    account: &AccountId,
    site: &Site,
) -> Result<()> {
    if find(db, account, site).await?.is_none_or(|trust| trust.choice != Choice::Never) {
        forget(db, account, site).await?;
    }
    Ok(())
}

fn unknown_site() -> Error {
    Error::NotFound("That site is not among yours. It may have been forgotten.".to_owned())
}
