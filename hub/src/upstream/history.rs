//! What stays with an upstream identity when it moves between accounts.
//!
//! A partner's group goes with the identity that gave it. An admin's removal, and a suspension, stay with the
//! identity after it is unlinked.

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, PaginatorTrait, QueryFilter};

use super::{Upstream, display, flow::refusal};
use crate::{
    audit::Event,
    base::{AccountId, Reason, Result, digest},
    db::{
        Row,
        entity::{account, group_removal, held_identity, linked_identity, membership},
    },
    sign_in::Grants,
};

/// How many different identities one account can ever link.
const MAX_HELD: u64 = 200;

/// Records that an account links an identity, and gives it the partner's group unless an admin has ruled that
/// out.
///
/// Returns whether the identity gives the group.
pub(super) async fn record_link(
    db: &impl ConnectionTrait,
    account: &AccountId,
    claimed_id: &str,
    group: Option<&str>,
) -> Result<bool> {
    let hash = digest(claimed_id);
    let suspended = held_identity::Entity::find()
        .inner_join(account::Entity)
        .filter(held_identity::Column::IdentityHash.eq(&hash))
        .filter(account::Column::Suspended.eq(true));
    if suspended.one(db).await?.is_some() {
        return Err(refusal(Reason::IdentityOfSuspended { identity: display(claimed_id) }));
    }
    remember(db, account, claimed_id).await?;
    if held_identity::Entity::find()
        .filter(held_identity::Column::AccountId.eq(&account.0))
        .count(db)
        .await?
        > MAX_HELD
    {
        return Err(refusal(Reason::TooManyIdentitiesEver { max: MAX_HELD }));
    }
    let Some(group) = group else { return Ok(false) };
    let removals = group_removal::Entity::find()
        .filter(group_removal::Column::GroupId.eq(group))
        .filter(group_removal::Column::Subject.is_in([&hash, &account.0]));
    if removals.count(db).await? > 0 {
        return Ok(false);
    }
    let account_id = account.0.clone();
    membership::Model { account_id, group_id: group.to_owned(), by_identity: true }
        .insert_if_new(db)
        .await?;
    Ok(true)
}

impl Upstream {
    /// Takes away the group that an identity gave, unless something else gives it too. Its row is deleted
    /// already.
    pub(super) async fn record_unlink(
        &self,
        db: &impl ConnectionTrait,
        row: &linked_identity::Model,
    ) -> Result<()> {
        let account = AccountId(row.account_id.clone());
        remember(db, &account, &row.claimed_id).await?;
        let Some(group) = &row.group_id else { return Ok(()) };
        if linked(db, &account).await?.iter().any(|other| other.group_id == row.group_id) {
            return Ok(());
        }
        let given = membership::Entity::delete_many()
            .filter(membership::Column::AccountId.eq(&account.0))
            .filter(membership::Column::GroupId.eq(group))
            .filter(membership::Column::ByIdentity.eq(true));
        if given.exec(db).await?.rows_affected > 0 {
            self.audit
                .record(
                    db,
                    &account,
                    Event::GroupLeftWithIdentity {
                        group: group.clone(),
                        identity: display(&row.claimed_id),
                    },
                )
                .await?;
            self.sign_ins.end_unadmitted_grants(db, Grants::Of(&account)).await?;
        }
        Ok(())
    }
}

/// Keeps a member whom an admin took out of a group, and whoever links their identities later, from getting
/// it by linking.
pub(crate) async fn bar_from_group(
    db: &impl ConnectionTrait,
    account: &AccountId,
    group: &str,
) -> Result<()> {
    for subject in subjects(db, account).await? {
        group_removal::Model { subject, group_id: group.to_owned() }.insert_if_new(db).await?;
    }
    Ok(())
}

/// Undoes [`bar_from_group`], when an admin puts the member in the group.
pub(crate) async fn lift_bar(
    db: &impl ConnectionTrait,
    account: &AccountId,
    group: &str,
) -> Result<()> {
    group_removal::Entity::delete_many()
        .filter(group_removal::Column::GroupId.eq(group))
        .filter(group_removal::Column::Subject.is_in(subjects(db, account).await?))
        .exec(db)
        .await?;
    Ok(())
}

/// Returns the account's id, and the hash of each identity that is or ever was linked to it.
async fn subjects(db: &impl ConnectionTrait, account: &AccountId) -> Result<Vec<String>> {
    let hashes = linked(db, account).await?.into_iter().map(|row| digest(row.claimed_id));
    let held =
        held_identity::Entity::find().filter(held_identity::Column::AccountId.eq(&account.0));
    let held = held.all(db).await?.into_iter().map(|row| row.identity_hash);
    Ok(hashes.chain(held).chain([account.0.clone()]).collect())
}

async fn linked(
    db: &impl ConnectionTrait,
    account: &AccountId,
) -> Result<Vec<linked_identity::Model>> {
    Ok(linked_identity::Entity::find()
        .filter(linked_identity::Column::AccountId.eq(&account.0))
        .all(db)
        .await?)
}

async fn remember(db: &impl ConnectionTrait, account: &AccountId, claimed_id: &str) -> Result<()> {
    held_identity::Model { account_id: account.0.clone(), identity_hash: digest(claimed_id) }
        .insert_if_new(db)
        .await?;
    Ok(())
}
