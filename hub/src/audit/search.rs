//! Searching an account's activity for the words that its member sees.
//!
//! The database has each event's text only in English, so the newest rows are put into the current language
//! and searched here. Older ones are still found by the names and sites in them.

use sea_orm::{
    ColumnTrait, ExprTrait, QueryFilter, QuerySelect, QueryTrait, Select, sea_query::Expr,
};

use super::{ActivityEntry, Audit};
use crate::{
    base::Result,
    db::{PAGE_SIZE, contains, cut, entity::activity},
};

const ROWS_AT_ONCE: usize = 500;
/// How many of the newest rows are searched in the current language. It bounds the work of one search.
const MAX_TRANSLATED_ROWS: usize = 10_000;

impl Audit {
    /// Returns one page of the entries that contain a text in any case, and whether there are more. `rows`
    /// has the newest first.
    pub(super) async fn search(
        &self,
        rows: Select<activity::Entity>,
        typed: &str,
        page: u32,
    ) -> Result<(Vec<ActivityEntry>, bool)> {
        let wanted = typed.trim().replace(char::is_control, "").to_lowercase();
        let mut to_skip = u64::from(page) * PAGE_SIZE as u64;
        let (mut found, mut rest) = (Vec::new(), None);
        for _ in 0..MAX_TRANSLATED_ROWS / ROWS_AT_ONCE {
            let query = rows.clone().apply_if(rest, QueryFilter::filter).limit(ROWS_AT_ONCE as u64);
            let piece = query.all(&self.db.pool).await?;
            rest = piece.get(ROWS_AT_ONCE - 1).map(after);
            for entry in piece.into_iter().map(ActivityEntry::from) {
                match (entry.text.to_lowercase().contains(&wanted), to_skip) {
                    (false, _) => {}
                    (true, 0) => found.push(entry),
                    (true, _) => to_skip -= 1,
                }
            }
            if rest.is_none() || found.len() > PAGE_SIZE {
                return Ok(cut(found, PAGE_SIZE));
            }
        }
        let older = rows
            .apply_if(rest, QueryFilter::filter)
            .filter(contains(activity::Column::Text, typed));
        let older = older.offset(to_skip).limit(PAGE_SIZE as u64 + 1).all(&self.db.pool).await?;
        found.extend(older.into_iter().map(ActivityEntry::from));
        Ok(cut(found, PAGE_SIZE))
    }
}

/// Returns the condition for the rows that follow this one, the newest first.
fn after(row: &activity::Model) -> Expr {
    use activity::Column::{At, Id, Kind};
    let at_the_same_time = Kind.lt(row.kind).or(Kind.eq(row.kind).and(Id.gt(&row.id)));
    At.lte(row.at).and(At.lt(row.at).or(at_the_same_time))
}
