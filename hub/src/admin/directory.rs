//! Finding members, with what helps an admin tell who they are.

use std::collections::{HashMap, HashSet};

use jiff::Timestamp;
use sea_orm::{
    ColumnTrait, EntityTrait, ExprTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select,
    sea_query::Expr,
};

use super::Administration;
use crate::{
    account::JoinedBy,
    base::{self, Account, AccountId, Choice, Error, Result, Site, time},
    db::{
        self, contains,
        entity::{account, handle, linked_identity, membership, passkey, totp, trust},
    },
};

/// A member as an admin sees them.
#[derive(Clone, Debug)]
pub struct MemberInfo {
    pub account: Account,
    pub suspended: bool,
    pub recovery_address: Option<String>,
    pub groups: Vec<String>,
    pub joined_at: Timestamp,
    /// The invite that they joined by, if they did.
    pub joined_by: Option<JoinedBy>,
    pub last_login_at: Option<Timestamp>,
    pub logins: LoginKinds,
    /// What admins have noted about them.
    pub note: Option<String>,
}

/// The kinds of credential that a member has. It does not say which providers they have linked.
#[derive(Clone, Copy, Debug)]
pub struct LoginKinds {
    pub password: bool,
    pub passkey: bool,
    pub authenticator_app: bool,
    pub linked_account: bool,
}

impl Administration {
    /// Returns one page of the members that match `search`, in the order of their usernames.
    ///
    /// It finds a part of a username, a recovery address, an invite or a note, and the whole name of a
    /// persona. `group:NAME` finds the members of a group.
    pub async fn members(&self, search: &str, page: u32) -> Result<(Vec<MemberInfo>, bool)> {
        self.page_of_members(matching(search), page).await
    }

    /// Returns the first page of those members that match `search` and are not in a group.
    pub async fn members_outside(
        &self,
        group: &str,
        search: &str,
    ) -> Result<(Vec<MemberInfo>, bool)> {
        // PostgreSQL runs `NOT IN` in quadratic time once a group outgrows its memory, so this is `NOT EXISTS`.
        let is_theirs = Expr::col((membership::Entity, membership::Column::AccountId))
            .equals((account::Entity, account::Column::Id));
        let inside = membership::Entity::find()
            .filter(membership::Column::GroupId.eq(group))
            .filter(is_theirs);
        self.page_of_members(matching(search).filter(Expr::exists(inside.into_query()).not()), 0)
            .await
    }

    /// Returns one page of the members who joined by an invite, the newest first.
    pub async fn invited_members(&self, page: u32) -> Result<(Vec<MemberInfo>, bool)> {
        let rows = account::Entity::find()
            .filter(account::Column::JoinedBy.is_not_null())
            .order_by_desc(account::Column::CreatedAt)
            .order_by_asc(account::Column::Name);
        self.page_of_members(rows, page).await
    }

    pub async fn member(&self, name: &str) -> Result<MemberInfo> {
        let row = db::account_named(&self.db.pool, name).await?;
        self.describe(vec![row]).await?.pop().ok_or_else(|| Error::internal("a member was lost"))
    }

    /// Returns the names of the registered apps that a member has blocked. Other sites are the member's own
    /// affair.
    pub async fn apps_blocked_by(&self, member: &AccountId) -> Result<Vec<String>> {
        let blocked: Vec<String> = trust::Entity::find()
            .select_only()
            .column(trust::Column::Site)
            .filter(trust::Column::AccountId.eq(&member.0))
            .filter(trust::Column::Choice.eq(Choice::Never))
            .into_tuple()
            .all(&self.db.pool)
            .await?;
        let blocked: HashSet<Site> = blocked.into_iter().map(Site::stored).collect();
        let apps = self.registry.clients().await?.into_iter();
        Ok(apps.filter(|app| blocked.contains(&app.site())).map(|app| app.name).collect())
    }

    async fn page_of_members(
        &self,
        rows: Select<account::Entity>,
        page: u32,
    ) -> Result<(Vec<MemberInfo>, bool)> {
        let (rows, more) = db::page(&self.db.pool, rows, page).await?;
        Ok((self.describe(rows).await?, more))
    }

    async fn describe(&self, rows: Vec<account::Model>) -> Result<Vec<MemberInfo>> {
        let ids: Vec<String> = rows.iter().map(|row| row.id.clone()).collect();
        let memberships = membership::Entity::find()
            .filter(membership::Column::AccountId.is_in(&ids))
            .order_by_asc(membership::Column::GroupId);
        let mut groups: HashMap<String, Vec<String>> = HashMap::new();
        for row in memberships.all(&self.db.pool).await? {
            groups.entry(row.account_id).or_default().push(row.group_id);
        }
        let passkeys =
            self.owners(passkey::Entity::find(), passkey::Column::AccountId, &ids).await?;
        let confirmed_apps = totp::Entity::find().filter(totp::Column::LastStep.is_not_null());
        let apps = self.owners(confirmed_apps, totp::Column::AccountId, &ids).await?;
        let linked = self
            .owners(linked_identity::Entity::find(), linked_identity::Column::AccountId, &ids)
            .await?;
        let member = |row: account::Model| -> Result<MemberInfo> {
            Ok(MemberInfo {
                groups: groups.remove(&row.id).unwrap_or_default(),
                suspended: row.suspended,
                recovery_address: row.recovery_address.clone(),
                joined_at: time(row.created_at),
                joined_by: JoinedBy::stored_in(&row)?,
                last_login_at: row.last_login_at.map(time),
                logins: LoginKinds {
                    password: row.password_hash.is_some(),
                    passkey: passkeys.contains(&row.id),
                    authenticator_app: apps.contains(&row.id),
                    linked_account: linked.contains(&row.id),
                },
                note: row.note.clone(),
                account: row.into(),
            })
        };
        rows.into_iter().map(member).collect()
    }

    /// Returns those of the accounts `ids` that own one of these rows.
    async fn owners<E: EntityTrait>(
        &self,
        rows: Select<E>,
        owner: E::Column,
        ids: &[String],
    ) -> Result<HashSet<String>> {
        let owners = rows.select_only().column(owner).filter(owner.is_in(ids));
        Ok(owners.into_tuple::<String>().all(&self.db.pool).await?.into_iter().collect())
    }
}

fn matching(search: &str) -> Select<account::Entity> {
    let search = search.trim();
    let condition = match search.strip_prefix("group:") {
        Some(group) => account::Column::Id.in_subquery(
            membership::Entity::find()
                .select_only()
                .column(membership::Column::AccountId)
                .filter(membership::Column::GroupId.eq(group.trim().to_ascii_lowercase()))
                .into_query(),
        ),
        None => {
            let typed_handle = search.trim_end_matches('/').rsplit("/u/").next();
            let owner =
                handle::Entity::find_by_id(typed_handle.map(base::fold_name).unwrap_or_default())
                    .select_only()
                    .column(handle::Column::AccountId);
            contains(account::Column::Name, search)
                .or(contains(account::Column::RecoveryAddress, search))
                .or(contains(account::Column::JoinedBy, search))
                .or(contains(account::Column::Note, search))
                .or(account::Column::Id.in_subquery(owner.into_query()))
        }
    };
    account::Entity::find().filter(condition).order_by_asc(account::Column::Name)
}
