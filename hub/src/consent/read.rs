//! Reading trust and persona consents, each in one query, since every sign-in waits for it.

use std::sync::LazyLock;

use sea_orm::{ConnectionTrait, FromQueryResult, QueryResult, Value};

use super::{
    Choice, persona_consent::PersonaConsent, pin::Pin, site_address::SiteAddress, trust::Trust,
};
use crate::{
    base::{AccountId, PrivateId, Result, Site, time},
    db::{
        JsonText,
        column::{AttributeConsents, FormerId, KeySet, Teams},
        entity::persona,
        select,
    },
    persona::Persona,
};

/// The columns of the persona `p`, with its consent `d`, its private identifier `i`, its address for the
/// site `e` and its account's pin `n`.
pub(crate) const PERSONA_CONSENT: &str = "p.id, p.account_id, p.handle, p.is_default, p.attributes, p.revision, p.upload, p.colour, p.created_at, \
    d.private, d.offline, d.ticks, d.asked_in_private, d.teams, d.former_id, d.changed_at, i.id AS private_id, \
    d.uses_site_address, e.address AS site_address, e.pattern AS site_address_pattern, \
    (SELECT string_agg(m.group_id, ' ') FROM membership m WHERE m.account_id = p.account_id) AS group_names, \
    (SELECT o.suspended FROM account o WHERE o.id = p.account_id) AS suspended, \
    n.persona_id AS pin_persona_id, n.private AS pin_private, \
    EXISTS (SELECT 1 FROM persona q WHERE q.id = n.persona_id) AS pin_persona_exists";

/// The columns of [`PERSONA_CONSENT`] that follow the persona's own.
#[derive(FromQueryResult)]
struct ConsentRow {
    private: Option<bool>,
    offline: Option<bool>,
    ticks: Option<JsonText<AttributeConsents>>,
    asked_in_private: Option<JsonText<KeySet>>,
    teams: Option<JsonText<Teams>>,
    former_id: Option<JsonText<FormerId>>,
    changed_at: Option<i64>,
    private_id: Option<String>,
    uses_site_address: Option<bool>,
    site_address: Option<String>,
    site_address_pattern: Option<String>,
    group_names: Option<String>,
    suspended: bool,
    pin_persona_id: Option<String>,
    pin_private: Option<bool>,
    pin_persona_exists: bool,
}

/// The columns of [`TRUST`].
#[derive(FromQueryResult)]
struct TrustRow {
    site: String,
    choice: Choice,
    asked: JsonText<KeySet>,
    decided_at: i64,
}

/// The columns of the trust `t`. A query follows them with [`PERSONA_CONSENT`].
pub(crate) const TRUST: &str = "t.site, t.choice, t.asked, t.decided_at";

/// Returns SQL that joins `d`, `i`, `e` and `n` to `p`, at the site that this expression gives.
pub(crate) fn consent_joins(site: &str) -> String {
    format!(
        "LEFT JOIN disclosure d ON d.persona_id = p.id AND d.site = {site} LEFT JOIN \
         private_identifier i ON i.persona_id = p.id AND i.site = {site} LEFT JOIN \
         site_address e ON e.persona_id = p.id AND e.site = {site} LEFT JOIN \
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

pub(crate) async fn persona_consent(
    db: &impl ConnectionTrait,
    persona_id: &str,
    site: &Site,
) -> Result<Option<PersonaConsent>> {
    Ok(consents_where(db, "p.id", persona_id.into(), site).await?.pop())
}

/// Returns the consent of each of an account's personas at a site, the default persona first.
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
    rows.iter().filter_map(|row| PersonaConsent::read(row, site).transpose()).collect()
}

fn trusts(rows: &[QueryResult]) -> Result<Vec<Trust>> {
    rows.iter().filter_map(|row| Trust::read(row).transpose()).collect()
}

impl Trust {
    /// Reads the columns of [`TRUST`] and [`PERSONA_CONSENT`]. Returns `None` if there is no trust.
    pub(crate) fn read(row: &QueryResult) -> Result<Option<Self>> {
        if is_null(row, "site")? {
            return Ok(None);
        }
        let TrustRow { site, choice, asked, decided_at } = TrustRow::from_query_result(row, "")?;
        let site = Site::stored(site);
        Ok(Some(Self {
            choice,
            asked: asked.0,
            decided_at: time(decided_at),
            consent: PersonaConsent::read(row, &site)?,
            site,
        }))
    }
}

impl PersonaConsent {
    /// Reads the columns of [`PERSONA_CONSENT`]. Returns `None` if there is no persona.
    pub(crate) fn read(row: &QueryResult, site: &Site) -> Result<Option<Self>> {
        if is_null(row, "id")? {
            return Ok(None);
        }
        let persona = Persona::from_row(persona::Model::from_query_result(row, "")?);
        let row = ConsentRow::from_query_result(row, "")?;
        let names = row.group_names.iter().flat_map(|names| names.split(' '));
        let mut groups: Vec<String> = names.map(str::to_owned).collect();
        groups.sort();
        let pin = row.pin_persona_id.zip(row.pin_private).map(|(persona_id, private)| Pin {
            persona_id,
            private,
            persona_exists: row.pin_persona_exists,
        });
        Ok(Some(Self {
            persona,
            private: row.private,
            offline: row.offline,
            attribute_consents: row.ticks.unwrap_or_default().0,
            asked_in_private: row.asked_in_private.unwrap_or_default().0,
            teams: (!site.is_app())
                .then(|| row.teams.and_then(|teams| teams.0).unwrap_or_default()),
            former_id: row.former_id.map(|former| former.0),
            changed_at: row.changed_at.map(time),
            private_id: row.private_id.map(PrivateId),
            site_address: (row.site_address.zip(row.site_address_pattern))
                .map(|(address, pattern)| SiteAddress { address, pattern, is_stored: true }),
            uses_site_address: row.uses_site_address,
            groups,
            suspended: row.suspended,
            pin,
            addresses: Default::default(),
        }))
    }
}

/// Returns whether an outer join found no row for this text column.
fn is_null(row: &QueryResult, column: &str) -> Result<bool> {
    Ok(row.try_get::<Option<String>>("", column)?.is_none())
}
