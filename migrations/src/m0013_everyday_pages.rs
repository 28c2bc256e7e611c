//! Adds what the pages need to lead a member: a language, a colour, an app to go on to, and what
//! helps an admin tell who a member is.

use sea_orm_migration::{prelude::*, schema::*};

use crate::{add_columns, run};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let columns = vec![
            ("account", text_null("language")),
            ("account", text_null("last_language")),
            ("account", big_integer_null("last_login_at")),
            ("account", text_null("note")),
            ("account", text_null("joined_by")),
            ("persona", integer_null("colour")),
            ("member_group", text_null("display_name")),
            ("invite", text_null("client_id")),
        ];
        add_columns(manager, columns).await?;
        let skeleton = "replace(replace(replace(id, '-', ''), '.', ''), '_', '')";
        run(manager, &format!("CREATE INDEX handle_skeleton ON handle (({skeleton}))"), []).await?;
        let newest_session = "UPDATE account SET last_login_at = \
            (SELECT max(created_at) FROM login WHERE login.account_id = account.id)";
        run(manager, newest_session, []).await.map(drop)
    }
}
