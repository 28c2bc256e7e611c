//! One persona for each member: the persona and identifier that an account is held to at an app.

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder};

use super::{Consents, persona_consent::PersonaConsent, trust};
use crate::{
    audit::{AdminEvent, Event},
    base::{AccountId, Actor, Result, Site},
    db::{self, Row, entity::pinned_persona, execute},
    persona::Persona,
    registry,
};

/// The only persona and identifier that an account may use at an app.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pin {
    pub(crate) persona_id: String,
    /// Whether the app knows the persona by its private identifier.
    pub private: bool,
    pub(crate) persona_exists: bool,
}

impl Pin {
    pub(crate) fn is_of(&self, consent: &PersonaConsent) -> bool {
        self.persona_id == consent.persona.id
    }
}

impl Consents {
    /// Lets a member choose a persona for an app afresh. The old one is signed out there.
    ///
    /// The result is the same whether or not the member has used the app, which an admin must not learn.
    pub async fn readmit(&self, actor: Actor<'_>, app: &str, member: &str) -> Result<()> {
        let transaction = self.db.tx_for_fresh_admin(actor).await?;
        let app = registry::client_named(&transaction, app).await?;
        let member = db::account_named(&transaction, member).await?;
        let account = AccountId(member.id);
        let pin = pinned_persona::Entity::delete_by_id((account.0.clone(), app.site().to_string()));
        if pin.exec(&transaction).await?.rows_affected > 0 {
            trust::forget_unless_refused(&transaction, &account, &app.site()).await?;
        }

        self.audit
            .record(&transaction, &account, Event::Readmitted { app: app.name.clone() })
            .await?;

        self.audit
            .commit_admin_change(
                transaction,
                actor,
                AdminEvent::MemberReadmitted { member: member.name, app: app.name },
            )
            .await
    }

    /// Returns the apps at which the account can use this persona alone.
    pub async fn apps_pinned_to(&self, persona: &Persona) -> Result<Vec<Site>> {
        let rows = pinned_persona::Entity::find()
            .filter(pinned_persona::Column::AccountId.eq(&persona.account.0))
            .filter(pinned_persona::Column::PersonaId.eq(&persona.id))
            .order_by_asc(pinned_persona::Column::Site);
        Ok(rows.all(&self.db.pool).await?.into_iter().map(|row| Site::stored(row.site)).collect())
    }
}

/// Pins the account to this consent's persona and identifier, unless it is already pinned.
pub(crate) async fn set(
    db: &impl ConnectionTrait,
    site: &Site,
    consent: &mut PersonaConsent,
) -> Result<()> {
    if consent.pin.is_none() {
        let persona_id = consent.persona.id.clone();
        let private = consent.private == Some(true);
        let account_id = consent.persona.account.0.clone();
        pinned_persona::Model {
            account_id,
            site: site.to_string(),
            persona_id: persona_id.clone(),
            private,
        }
        .put(db)
        .await?;
        consent.pin = Some(Pin { persona_id, private, persona_exists: true });
    }
    Ok(())
}

/// Pins every account at an app, when the one-persona rule is turned on. Each account is pinned to the
/// persona that it uses at the app now, or, if it has forgotten the app, to one that the app has seen.
pub(crate) async fn set_for_all(db: &impl ConnectionTrait, site: &Site) -> Result<()> {
    let in_use = "SELECT t.account_id, t.site, t.persona_id, d.private FROM trust t \
                  JOIN disclosure d ON d.persona_id = t.persona_id AND d.site = t.site \
                  WHERE t.site = $1 AND d.private IS NOT NULL";
    let seen = "SELECT r.account_id, r.site, coalesce(p.id, ''), i.id IS NOT NULL FROM receipt r \
                LEFT JOIN persona p ON p.handle = r.handle \
                LEFT JOIN private_identifier i ON i.persona_id = p.id AND i.site = r.site \
                WHERE r.site = $1 ORDER BY p.id IS NULL, p.created_at";
    for rows in [in_use, seen] {
        let sql = format!(
            "INSERT INTO pinned_persona (account_id, site, persona_id, private) {rows} \
             ON CONFLICT DO NOTHING"
        );
        execute(db, &sql, [site.as_str().into()]).await?;
    }
    Ok(())
}

/// Removes every pin at an app, when the one-persona rule is lifted.
pub(crate) async fn clear_for_all(db: &impl ConnectionTrait, site: &Site) -> Result<()> {
    let pins = pinned_persona::Entity::delete_many();
    pins.filter(pinned_persona::Column::Site.eq(site.as_str())).exec(db).await?;
    Ok(())
}
