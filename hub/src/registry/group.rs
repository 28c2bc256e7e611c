//! Groups of members. They belong to the account, and admins alone set them.

use std::collections::{BTreeMap, BTreeSet};

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder};

use super::{Client, Registry};
use crate::{
    audit::AdminEvent,
    base::{AccountId, Actor, Error, Reason, Result, Warning, hyphenated, read_line, trim},
    db::{
        Row,
        entity::{member_group, membership},
    },
};

/// The most groups in a hub, and in one request of a site.
pub const MAX_GROUPS: u64 = 200;
const MAX_NAME_BYTES: usize = 64;

const MAX_TITLE_CHARS: usize = 64;

/// The display name of each group, by the name that apps get.
pub type GroupTitles = BTreeMap<String, String>;

#[derive(Clone, Debug)]
pub struct Group {
    /// The name that apps get, which never changes.
    pub name: String,
    /// The name that the admin's pages show.
    pub title: String,
    pub members: u64,
    /// The names of the apps that admit its members or give them a role.
    pub apps: Vec<String>,
}

impl Group {
    /// Returns a warning of what deleting the group does to apps, if any names it.
    pub fn warning(&self) -> Option<Warning> {
        (!self.apps.is_empty()).then(|| Warning::GroupInUse {
            group: self.name.to_string(),
            apps: self.apps.join(", "),
        })
    }
}

impl Registry {
    pub async fn groups(&self) -> Result<Vec<Group>> {
        let mut groups = Vec::new();
        let clients = self.clients().await?;
        for (name, title) in self.group_titles().await? {
            groups.push(self.describe_group(name, title, &clients).await?);
        }
        Ok(groups)
    }

    pub async fn group(&self, typed: &str) -> Result<Group> {
        let name = existing(&self.db.pool, typed).await?;
        let title = self.group_titles().await?.remove(&name).unwrap_or_default();
        self.describe_group(name, title, &self.clients().await?).await
    }

    pub async fn group_titles(&self) -> Result<GroupTitles> {
        let rows = member_group::Entity::find().all(&self.db.pool).await?.into_iter();
        Ok(rows.map(|row| (row.id.clone(), row.display_name.unwrap_or(row.id))).collect())
    }

    pub async fn group_names(&self) -> Result<Vec<String>> {
        Ok(member_group::Entity::find()
            .order_by_asc(member_group::Column::Id)
            .all(&self.db.pool)
            .await?
            .into_iter()
            .map(|row| row.id)
            .collect())
    }

    /// Creates a group with a display name, and returns the name that apps get, which is in lower case. That
    /// is `for_apps`, or is made from the display name if `for_apps` is blank.
    pub async fn add_group(&self, actor: Actor<'_>, title: &str, for_apps: &str) -> Result<String> {
        let title = read_title(title)?;
        let name = match trim(for_apps) {
            "" => fold(&title).or_else(|| fold(&hyphenated(&title))),
            typed => fold(typed),
        };
        let name = name.ok_or_else(|| {
            Error::invalid("for_apps", Reason::BadGroupName { max: MAX_NAME_BYTES })
        })?;
        let transaction = self.db.tx_for_admin(actor).await?;
        if !row(&name, title).insert_if_new(&transaction).await? {
            return Err(Error::invalid("name", Reason::GroupNameTaken { name: name.to_string() }));
        }
        if member_group::Entity::find().count(&transaction).await? > MAX_GROUPS {
            return Err(Error::invalid("name", Reason::TooManyGroups { max: MAX_GROUPS }));
        }
        self.audit
            .commit_admin_change(
                transaction,
                actor,
                AdminEvent::GroupCreated { group: name.clone() },
            )
            .await?;
        Ok(name)
    }

    /// Changes a group's display name. Apps go on getting the same name.
    pub async fn rename_group(&self, actor: Actor<'_>, typed: &str, title: &str) -> Result<()> {
        let title = read_title(title)?;
        let transaction = self.db.tx_for_admin(actor).await?;
        let group = existing(&transaction, typed).await?;
        row(&group, title.clone()).put(&transaction).await?;
        let event = AdminEvent::GroupRenamed { group, name: title };
        self.audit.commit_admin_change(transaction, actor, event).await
    }

    async fn describe_group(&self, name: String, title: String, all: &[Client]) -> Result<Group> {
        let apps = all.iter().filter(|app| app.rules().named_groups().contains(&*name));
        let apps = apps.map(|app| app.name.clone()).collect();
        let members = membership::Entity::find().filter(membership::Column::GroupId.eq(&name));
        Ok(Group { apps, members: members.count(&self.db.pool).await?, name, title })
    }
}

/// Returns those of the names that a group could have.
pub fn possible_names(asked: &[String]) -> BTreeSet<String> {
    asked.iter().filter_map(|name| fold(name)).collect()
}

pub(crate) async fn of_account(
    db: &impl ConnectionTrait,
    account: &AccountId,
) -> Result<Vec<String>> {
    let rows = membership::Entity::find()
        .filter(membership::Column::AccountId.eq(&account.0))
        .all(db)
        .await?;
    Ok(rows.into_iter().map(|row| row.group_id).collect::<BTreeSet<String>>().into_iter().collect())
}

/// Puts an account in a group on an admin's word, which no unlinking undoes.
pub(crate) async fn join(
    db: &impl ConnectionTrait,
    account: &AccountId,
    group: &str,
) -> Result<()> {
    membership::Model {
        account_id: account.0.clone(),
        group_id: group.to_owned(),
        by_identity: false,
    }
    .put(db)
    .await?;
    Ok(())
}

/// Returns the stored name of the group that was typed.
pub(crate) async fn existing(db: &impl ConnectionTrait, typed: &str) -> Result<String> {
    let row = member_group::Entity::find_by_id(fold(typed).unwrap_or_default()).one(db).await?;
    row.map(|row| row.id)
        .ok_or_else(|| Error::NotFound(Reason::NoSuchGroup { typed: typed.to_string() }))
}

fn read_title(typed: &str) -> Result<String> {
    read_line("name", typed, 1..=MAX_TITLE_CHARS)
}

fn row(name: &str, title: String) -> member_group::Model {
    member_group::Model { id: name.to_owned(), display_name: (title != name).then_some(title) }
}

fn fold(typed: &str) -> Option<String> {
    Some(trim(typed).to_ascii_lowercase()).filter(|name| {
        (1..=MAX_NAME_BYTES).contains(&name.len())
            && name.bytes().all(|b| b.is_ascii_alphanumeric() || b"-_.+".contains(&b))
    })
}
