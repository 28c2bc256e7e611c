use sea_orm::{ColumnTrait, ColumnType, EntityTrait, IdenStatic, Iterable};

use super::format::{ColumnKind, Table};
use crate::base::{Error, Result};

/// Returns every table. Each comes after those that it refers to.
pub(super) fn all() -> Result<Vec<Table>> {
    macro_rules! tables {
        ($($table:ident)*) => { [$(describe(crate::db::entity::$table::Entity)),*].into_iter().collect() };
    }
    tables! {
        setting secret account session device link pending_mfa passkey totp recovery_code confirmed_address
        handle persona picture trust persona_consent private_identifier receipt subscription activity

        linked_identity upstream_request association posted_answer playground_run
        member_group membership invite invite_group partner blocked_site logo admin_log tally mail
        client app_grant access_token issuer
        given_address pinned_persona app_session app_event reserved_handle held_identity group_removal
        device_request address_pattern site_address
        nonce pending realm ceremony throttle
    }
}

fn describe<E: EntityTrait>(entity: E) -> Result<Table> {
    let column = |column: E::Column| {
        let kind = match column.def().get_column_type() {
            ColumnType::String(_) | ColumnType::Text => ColumnKind::Text,
            ColumnType::Integer => ColumnKind::Int32,
            ColumnType::BigInteger => ColumnKind::Int64,
            ColumnType::Boolean => ColumnKind::Boolean,
            ColumnType::VarBinary(_) => ColumnKind::Bytes,
            other => {
                return Err(Error::Internal(format!(
                    "an export cannot hold a column of the type {other:?}"
                )));
            }
        };
        Ok((column.as_str().to_owned(), kind))
    };
    Ok(Table {
        name: entity.table_name().to_owned(),
        columns: E::Column::iter().map(column).collect::<Result<_>>()?,
    })
}
