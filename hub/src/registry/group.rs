//! Groups of members. They belong to the account, and admins alone set them.

use std::collections::BTreeSet;

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder};

use super::Registry;
use crate::{
    audit::AdminEvent,
    base::{AccountId, Actor, Error, Reason, Result, Warning, trim},
    db::{
        Row,
        entity::{member_group, membership},
    },
};

/// The most groups in a hub, and in one request of a site.
pub const MAX_GROUPS: u64 = 200;
const MAX_NAME_BYTES: usize = 64;

#[derive(Clone, Debug)]
pub struct Group {
    pub name: String,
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
        for name in self.group_names().await? {
            let apps = clients.iter().filter(|app| app.rules().named_groups().contains(&*name));
            groups.push(Group {
                apps: apps.map(|app| app.name.clone()).collect(),
                members: membership::Entity::find()
                    .filter(membership::Column::GroupId.eq(&name))
                    .count(&self.db.pool)
                    .await?,
                name,
            });
        }
        Ok(groups)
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

    /// Creates a group, and returns its name as it is stored and sent, which is in lower case.
    pub async fn add_group(&self, actor: Actor<'_>, typed: &str) -> Result<String> {
        let name = fold(typed)
            .ok_or_else(|| Error::invalid("name", Reason::BadGroupName { max: MAX_NAME_BYTES }))?;
        let transaction = self.db.tx_for_admin(actor).await?;
        if !(member_group::Model { id: name.clone(), display_name: None })
            .insert_if_new(&transaction)
            .await?
        {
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

fn fold(typed: &str) -> Option<String> {
    Some(trim(typed).to_ascii_lowercase()).filter(|name| {
        (1..=MAX_NAME_BYTES).contains(&name.len())
            && name.bytes().all(|b| b.is_ascii_alphanumeric() || b"-_.+".contains(&b))
    })
}
