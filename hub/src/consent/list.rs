//! An account's sites, a page at a time, and the limit on how many it can have.

use futures_util::future::try_join_all;
use sea_orm::{ConnectionTrait, EntityTrait};

use super::{Choice, Consents, read, trust::Trust};
use crate::{
    attribute::Key,
    base::{AccountId, Error, Handle, Reason, Result, Site},
    db::{PAGE_SIZE, cut, entity::receipt, execute, select, select_as, window},
    persona::Persona,
};

const MAX_SITES: i64 = 5000;
/// Receipts and private identifiers outlast forgetting a site, so each has a bound of its own.
const MAX_KEPT: i64 = 10_000;

/// A summary of a site, with only what a long list shows.
#[derive(Clone, Debug)]
pub struct Outline {
    pub site: Site,
    pub choice: Choice,
    /// The persona that was last chosen, if any was.
    pub handle: Option<Handle>,
    pub private: bool,
}

#[derive(sea_orm::FromQueryResult)]
struct OutlineRow {
    site: String,
    choice: Choice,
    handle: Option<String>,
    private: Option<bool>,
}

impl Consents {
    /// Returns one page of the sites that the account has decided on, by name, and whether there are more.
    pub async fn sites(&self, account: &AccountId, page: u32) -> Result<(Vec<Trust>, bool)> {
        let (mut sites, more) = cut(
            read::among(&self.db.pool, account, &in_order(&window(page, PAGE_SIZE))).await?,
            PAGE_SIZE,
        );
        let registry = &self.registry.snapshot().await?;
        let screenings = sites.iter_mut().filter_map(|Trust { site, consent, .. }| {
            let consent = consent
                .as_mut()
                .filter(|consent| consent.attribute_consents.get(&Key::EMAIL) == Some(&true))?;
            let app = registry.app_at(site);
            Some(async move { self.screen_addresses(None, app.as_deref(), consent).await })
        });
        try_join_all(screenings.collect::<Vec<_>>()).await?;
        Ok((sites, more))
    }

    /// Returns the first `most` sites by name, and whether there are more. Given a persona, it returns only
    /// those that it was last chosen at.
    pub async fn outlines(
        &self,
        account: &AccountId,
        persona: Option<&Persona>,
        most: usize,
    ) -> Result<(Vec<Outline>, bool)> {
        let sql = format!(
            "SELECT t.site, t.choice, p.handle, d.private FROM trust t \
             LEFT JOIN persona p ON p.id = t.persona_id \
             LEFT JOIN disclosure d ON d.persona_id = p.id AND d.site = t.site \
             WHERE t.account_id = $1 AND ($2 = '' OR t.persona_id = $2) ORDER BY {}, t.site {}",
            Site::sort_key("t.site"),
            window(0, most)
        );
        let values = [account.0.as_str(), persona.map_or("", |persona| &persona.id)];
        let mut outlines = Vec::new();
        for row in select_as(&self.db.pool, &sql, values.map(Into::into)).await? {
            let OutlineRow { site, choice, handle, private } = row;
            outlines.push(Outline {
                site: Site::stored(site),
                choice,
                handle: handle.map(Handle),
                private: private == Some(true),
            });
        }
        Ok(cut(outlines, most))
    }
}

/// Returns a query for the sites of the account `$1` in a window.
fn in_order(window: &str) -> String {
    format!(
        "SELECT s.site FROM trust s WHERE s.account_id = $1 ORDER BY {}, s.site {window}",
        Site::sort_key("s.site")
    )
}

/// Refuses an account's first answer to a site if it has too many.
pub(crate) async fn check_room_for_site(
    db: &impl ConnectionTrait,
    account: &AccountId,
) -> Result<()> {
    if count(db, "trust WHERE account_id = $1", account).await? >= MAX_SITES {
        return Err(Error::Forbidden(Reason::TooManySites { max: MAX_SITES }));
    }
    Ok(())
}

/// Makes room for one more receipt. Those of forgotten sites go first, and then those of personas
/// that are no longer chosen at their site.
pub(super) async fn make_room_for_receipt(
    db: &impl ConnectionTrait,
    site: &Site,
    persona: &Persona,
) -> Result<()> {
    let account = &persona.account;
    let key = (account.0.clone(), site.to_string(), persona.handle.to_string());
    if receipt::Entity::find_by_id(key).one(db).await?.is_some() {
        return Ok(());
    }
    let surplus = count(db, "receipt WHERE account_id = $1", account).await? + 1 - MAX_KEPT;
    if surplus > 0 {
        let sql = format!(
            "DELETE FROM receipt WHERE account_id = $1 AND (site, handle) IN \
             (SELECT r.site, r.handle FROM receipt r \
             LEFT JOIN trust t ON t.account_id = r.account_id AND t.site = r.site \
             LEFT JOIN persona p ON p.id = t.persona_id AND p.handle = r.handle \
             WHERE r.account_id = $1 AND p.id IS NULL ORDER BY t.site IS NOT NULL LIMIT {surplus})"
        );
        execute(db, &sql, [(&account.0).into()]).await?;
    }
    Ok(())
}

/// Counts the rows of `source`, which is what follows `FROM` and names the account as `$1`.
async fn count(db: &impl ConnectionTrait, source: &str, account: &AccountId) -> Result<i64> {
    let sql = format!("SELECT count(*) AS total FROM {source}");
    let row = select(db, &sql, [(&account.0).into()]).await?.pop();
    Ok(row.map(|row| row.try_get("", "total")).transpose()?.unwrap_or_default())
}

/// Refuses one more private identifier to an account that has too many.
pub(super) async fn check_room_for_private_id(
    db: &impl ConnectionTrait,
    account: &AccountId,
) -> Result<()> {
    let own = "persona p JOIN private_identifier i ON i.persona_id = p.id WHERE p.account_id = $1";
    if count(db, own, account).await? >= MAX_KEPT {
        return Err(Error::Forbidden(Reason::TooManyPrivateIdentifiers { max: MAX_KEPT }));
    }
    Ok(())
}
