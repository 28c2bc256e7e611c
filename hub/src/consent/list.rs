//! Lists of an account's sites, and the limit on how many it can have.

use sea_orm::{ConnectionTrait, EntityTrait, Value};

use super::{Choice, Consents};
use crate::{
    base::{AccountId, Error, Handle, Reason, Result, Site},
    db::{cut, entity::receipt, execute, select, select_as, window},
    persona::Persona,
};

const MAX_SITES: i64 = 5000;
/// Receipts, private identifiers and addresses for sites outlast forgetting a site, so each has a bound of its own.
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
    /// Returns the first `most` sites at which a persona was last chosen, by name, and whether there
    /// are more.
    pub async fn outlines(&self, persona: &Persona, most: usize) -> Result<(Vec<Outline>, bool)> {
        let rest = format!(
            "AND t.persona_id = $2 ORDER BY {}, t.site {}",
            Site::sort_key("t.site"),
            window(0, most)
        );
        let values = vec![(&persona.account.0).into(), (&persona.id).into()];
        Ok(cut(self.select_outlines(&rest, values).await?, most))
    }

    /// Returns every site that the account has decided on, the latest decision first.
    pub async fn all_outlines(&self, account: &AccountId) -> Result<Vec<Outline>> {
        self.select_outlines("ORDER BY t.decided_at DESC", vec![(&account.0).into()]).await
    }

    /// Returns every site that the account has decided on, without the cost of sorting them.
    pub(super) async fn unsorted_outlines(&self, account: &AccountId) -> Result<Vec<Outline>> {
        self.select_outlines("", vec![(&account.0).into()]).await
    }

    pub(super) async fn app_outlines(&self, account: &AccountId) -> Result<Vec<Outline>> {
        self.select_outlines("AND t.site LIKE 'app:%'", vec![(&account.0).into()]).await
    }

    /// Reads the trust `t` of the account `$1`. `rest` is the SQL that follows that condition.
    async fn select_outlines(&self, rest: &str, values: Vec<Value>) -> Result<Vec<Outline>> {
        let sql = format!(
            "SELECT t.site, t.choice, p.handle, d.private FROM trust t \
             LEFT JOIN persona p ON p.id = t.persona_id \
             LEFT JOIN disclosure d ON d.persona_id = p.id AND d.site = t.site \
             WHERE t.account_id = $1 {rest}"
        );
        let outline = |OutlineRow { site, choice, handle, private }: OutlineRow| Outline {
            site: Site::stored(site),
            choice,
            handle: handle.map(Handle),
            private: private == Some(true),
        };
        Ok(select_as(&self.db.pool, &sql, values).await?.into_iter().map(outline).collect())
    }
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

/// Refuses one more address for a site to an account that has too many.
pub(super) async fn check_room_for_site_address(
    db: &impl ConnectionTrait,
    account: &AccountId,
) -> Result<()> {
    let own = "persona p JOIN site_address a ON a.persona_id = p.id WHERE p.account_id = $1";
    if count(db, own, account).await? >= MAX_KEPT {
        return Err(Error::Forbidden(Reason::TooManySiteAddresses { max: MAX_KEPT }));
    }
    Ok(())
}
