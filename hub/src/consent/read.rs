//! Reading trust and standings, each in one query, since every sign-in waits for it.

use std::sync::LazyLock;

use sea_orm::{ConnectionTrait, QueryResult, Value};
use serde::de::DeserializeOwned;

use super::{Choice, persona_consent::PersonaConsent, pin::Pin, trust::Trust};
use crate::{
    base::{AccountId, Error, PrivateId, Result, Site, time},
    db::{Columns, entity::persona, select},
    persona::Persona,
};

/// Of the persona `p`, with its disclosure `d`, its private identifier `i` and its account's pin `n`.
pub(crate) const PERSONA_CONSENT: &str = "p.id, p.account_id, p.handle, p.is_default, p.attributes, p.revision, p.upload, p.created_at, \
    d.private, d.offline, d.ticks, d.asked_in_private, d.teams, d.former_id, d.changed_at, i.id, \
    (SELECT string_agg(m.group_id, ' ') FROM membership m WHERE m.account_id = p.account_id), \
    (SELECT o.suspended FROM account o WHERE o.id = p.account_id), \
    n.persona_id, n.private, EXISTS (SELECT 1 FROM persona q WHERE q.id = n.persona_id)";

/// Of the trust `t`. The columns of its standing follow.
pub(crate) const TRUST: &str = "t.site, t.choice, t.asked, t.decided_at";

/// Joins `d`, `i` and `n` to `p`, at the site that this expression gives.
pub(crate) fn consent_joins(site: &str) -> String {
    format!(
        "LEFT JOIN disclosure d ON d.persona_id = p.id AND d.site = {site} LEFT JOIN \
         private_identifier i ON i.persona_id = p.id AND i.site = {site} LEFT JOIN \
         pinned_persona n ON n.account_id = p.account_id AND n.site = {site}"
    )
}

static TRUSTS: LazyLock<String> = LazyLock::new(|| {
    format!(
        "SELECT {TRUST}, {PERSONA_CONSENT} FROM trust t LEFT JOIN persona p ON p.id = t.persona_id {} \
         WHERE t.account_id = CAST($1 AS text)",
        consent_joins("t.site")
    )
});

pub(crate) async fn find_trust(
    db: &impl ConnectionTrait,
    account: &AccountId,
    site: &Site,
) -> Result<Option<Trust>> {
    let rows = select(
        db,
        &format!("{} AND t.site = CAST($2 AS text)", *TRUSTS),
        [(&account.0).into(), site.as_str().into()],
    )
    .await?;
    Ok(trusts(&rows)?.pop())
}

/// The trust at each site that the query `sites` gives, by the site's name.
pub(super) async fn among(
    db: &impl ConnectionTrait,
    account: &AccountId,
    sites: &str,
) -> Result<Vec<Trust>> {
    let sql = format!(
        "{} AND t.site IN ({sites}) ORDER BY {}, t.site",
        *TRUSTS,
        Site::sort_key("t.site")
    );
    trusts(&select(db, &sql, [(&account.0).into()]).await?)
}

pub(crate) async fn persona_consent(
    db: &impl ConnectionTrait,
    persona_id: &str,
    site: &Site,
) -> Result<Option<PersonaConsent>> {
    Ok(consents_where(db, "p.id", persona_id.into(), site).await?.pop())
}

/// How each of an account's personas stands at a site, the default first.
pub(crate) async fn persona_consents(
    db: &impl ConnectionTrait,
    account: &AccountId,
    site: &Site,
) -> Result<Vec<PersonaConsent>> {
    consents_where(db, "p.account_id", (&account.0).into(), site).await
}

async fn consents_where(
    db: &impl ConnectionTrait,
    column: &str,
    value: Value,
    site: &Site,
) -> Result<Vec<PersonaConsent>> {
    let sql = format!(
        "SELECT {PERSONA_CONSENT} FROM persona p {} WHERE {column} = CAST($1 AS text) ORDER BY \
         p.is_default DESC, p.created_at, p.handle",
        consent_joins("CAST($2 AS text)")
    );
    let rows = select(db, &sql, [value, site.as_str().into()]).await?;
    rows.iter()
        .filter_map(|row| PersonaConsent::read(&mut Columns::of(row), site).transpose())
        .collect()
}

fn trusts(rows: &[QueryResult]) -> Result<Vec<Trust>> {
    rows.iter().filter_map(|row| Trust::read(&mut Columns::of(row)).transpose()).collect()
}

impl Trust {
    /// From [`TRUST`] and [`STANDING`]; `None` if they are null.
    pub(crate) fn read(columns: &mut Columns<'_>) -> Result<Option<Self>> {
        let Some(site) = columns.take::<Option<String>>()?.map(Site::stored) else {
            return Ok(None);
        };
        Ok(Some(Self {
            choice: Choice::from_name(&columns.take::<String>()?)
                .ok_or_else(|| Error::internal("a site has an unknown choice"))?,
            asked: json(columns)?,
            decided_at: time(columns.take()?),
            consent: PersonaConsent::read(columns, &site)?,
            site,
        }))
    }
}

impl PersonaConsent {
    /// From [`STANDING`]; `None` if there is no persona.
    pub(crate) fn read(columns: &mut Columns<'_>, site: &Site) -> Result<Option<Self>> {
        let Some(id) = columns.take()? else { return Ok(None) };
        let row = persona::Model {
            id,
            account_id: columns.take()?,
            handle: columns.take()?,
            is_default: columns.take()?,
            attributes: columns.take()?,
            revision: columns.take()?,
            upload: columns.take()?,
            created_at: columns.take()?,
        };
        let mut consent = Self {
            persona: Persona::from_row(row)?,
            private: columns.take()?,
            offline: columns.take()?,
            attribute_consents: json(columns)?,
            asked_in_private: json(columns)?,
            teams: Some(json::<Option<_>>(columns)?.unwrap_or_default()).filter(|_| !site.is_app()),
            former_id: json(columns)?,
            changed_at: columns.take::<Option<i64>>()?.map(time),
            private_id: columns.take::<Option<String>>()?.map(PrivateId),
            groups: columns
                .take::<Option<String>>()?
                .iter()
                .flat_map(|names| names.split(' '))
                .map(str::to_owned)
                .collect(),
            suspended: columns.take()?,
            pin: read_pin(columns)?,
            addresses: Default::default(),
        };
        consent.groups.sort();
        Ok(Some(consent))
    }
}

fn read_pin(columns: &mut Columns<'_>) -> Result<Option<Pin>> {
    let Some(persona_id) = columns.take()? else { return Ok(None) };
    Ok(Some(Pin { persona_id, private: columns.take()?, persona_exists: columns.take()? }))
}

/// Null gives the default.
fn json<T: DeserializeOwned + Default>(columns: &mut Columns<'_>) -> Result<T> {
    Ok(columns
        .take::<Option<String>>()?
        .map(|text| serde_json::from_str(&text))
        .transpose()?
        .unwrap_or_default())
}
