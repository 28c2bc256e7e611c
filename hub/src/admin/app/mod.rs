//! Registering, changing and removing an app, with all that is stored under its name and ID.

mod edit;
mod role;

use locales::t;
use sea_orm::{ConnectionTrait, DatabaseTransaction, EntityTrait};

pub use self::edit::ClientEdit;
use super::Administration;
use crate::{
    audit::AdminEvent,
    base::{Actor, Error, Reason, Result, Site, digest, trim},
    consent::pin,
    db::{Row, entity::client, execute},
    registry::{self, Client, NewSecret, Registration, all_clients, client_named},
    sign_in::Grants,
};

const MAX_CLIENTS: usize = 1000;
/// The tables that name an app by its site, apart from `receipt`, which outlasts it.
const BY_SITE: [&str; 7] = [
    "app_grant",
    "trust",
    "disclosure",
    "private_identifier",
    "site_address",
    "pinned_persona",
    "pending",
];
/// The tables that name an app by its ID.
const BY_ID: [&str; 4] = ["given_address", "device_request", "app_session", "app_event"];

/// An app before and after a change.
#[derive(Clone, Debug)]
pub struct Changed {
    pub old: Client,
    pub new: Client,
}

impl Administration {
    pub async fn add_client(&self, actor: Actor<'_>, mut edit: ClientEdit) -> Result<NewSecret> {
        let preset = edit.preset()?;
        if edit.name.as_deref().is_none_or(|name| trim(name).is_empty()) {
            edit.name = Some(preset.map(|preset| preset.title.clone()).unwrap_or_default());
        }
        let is_public = edit
            .public
            .unwrap_or(edit.is_only_a_gate() || preset.is_some_and(|preset| preset.public));
        let secret = chosen_secret(&edit, is_public)?
            .or_else(|| (!is_public).then(|| self.registry.new_secret()));
        let mut client = Client {
            id: self.environment.token(),
            name: String::new(),
            registration: Registration { full_id_token: true, ..Registration::default() },
            logo: None,
            secret_hash: secret.as_ref().map(digest),
            old_secret: None,
        };
        let transaction = self.begin_changing(actor, &edit).await?;
        edit.apply(&transaction, &self.settings.url, &mut client).await?;
        let others = all_clients(&transaction).await?;
        if others.len() >= MAX_CLIENTS {
            return Err(Error::invalid("name", Reason::TooManyApps { max: MAX_CLIENTS }));
        }
        check_is_distinct(&client, &others)?;
        if edit.id.is_some() {
            self.disown_receipts(&transaction, &client.id, None).await?;
        }
        client.to_row()?.put(&transaction).await?;
        self.audit
            .commit_admin_change(transaction, actor, AdminEvent::AppRegistered { app: client.name })
            .await?;
        Ok(NewSecret { client_id: client.id, secret })
    }

    /// Changes the settings that the edit names. A chosen secret replaces the old one at once.
    pub async fn change_client(
        &self,
        actor: Actor<'_>,
        name_or_id: &str,
        mut edit: ClientEdit,
    ) -> Result<Changed> {
        let picture = self.media.process_logo(edit.logo.take()).await?;
        let transaction = self.begin_changing(actor, &edit).await?;
        let old = client_named(&transaction, name_or_id).await?;
        let mut new = old.clone();
        let is_public = edit.public == Some(true);
        if let Some(secret) = chosen_secret(&edit, is_public)? {
            (new.secret_hash, new.old_secret) = (Some(digest(secret)), None);
        } else if is_public {
            (new.secret_hash, new.old_secret) = (None, None);
        }
        edit.apply(&transaction, &self.settings.url, &mut new).await?;
        if old.may_admit_fewer_than(&new) {
            self.sign_ins.end_unadmitted_grants(&transaction, Grants::At(&old.site())).await?;
        }
        if new.site() != old.site() {
            let mut others = all_clients(&transaction).await?;
            others.retain(|other| other.id != old.id);
            check_is_distinct(&new, &others)?;
            self.move_records(&transaction, &old, &new).await?;
        }
        match (old.rules().one_persona, new.rules().one_persona) {
            (false, true) => pin::set_for_all(&transaction, &new.site()).await?,
            (true, false) => pin::clear_for_all(&transaction, &new.site()).await?,
            _ => {}
        }
        // Tokens are bound to the ID, and a secret guarded them that now guards nothing.
        if new.id != old.id || new.is_public() && !old.is_public() {
            execute(
                &transaction,
                "DELETE FROM app_grant WHERE site = $1",
                [new.site().as_str().into()],
            )
            .await?;
        }
        new.logo = self.registry.replace_logo(&transaction, old.logo.clone(), picture).await?;
        client::Entity::delete_by_id(&old.id).exec(&transaction).await?;
        new.to_row()?.put(&transaction).await?;
        if new.may_admit_fewer_than(&old) {
            self.sign_ins.end_unadmitted_grants(&transaction, Grants::At(&new.site())).await?;
        }

        self.audit
            .commit_admin_change(
                transaction,
                actor,
                AdminEvent::AppChanged {
                    app: old.name.clone(),
                    new_name: (new.name != old.name).then(|| new.name.clone()),
                },
            )
            .await?;
        Ok(Changed { old, new })
    }

    /// Removes an app, ends its tokens, and erases members' consent to it. Its receipts stay on record.
    pub async fn remove_client(&self, actor: Actor<'_>, name_or_id: &str) -> Result<()> {
        self.audit.flush_batch().await?;
        let db = self.db.tx_for_fresh_admin(actor).await?;
        let client = client_named(&db, name_or_id).await?;
        for table in BY_SITE {
            execute(
                &db,
                &format!("DELETE FROM {table} WHERE site = $1"),
                [client.site().as_str().into()],
            )
            .await?;
        }
        for table in BY_ID {
            execute(
                &db,
                &format!("DELETE FROM {table} WHERE client_id = $1"),
                [(&client.id).into()],
            )
            .await?;
        }
        let invites = "UPDATE invite SET client_id = NULL WHERE client_id = $1";
        execute(&db, invites, [(&client.id).into()]).await?;
        self.registry.replace_logo(&db, client.logo, Some(None)).await?;
        client::Entity::delete_by_id(client.id).exec(&db).await?;
        self.audit.commit_admin_change(db, actor, AdminEvent::AppRemoved { app: client.name }).await
    }

    /// Begins the transaction for an edit. One that moves or reads receipts has them written first.
    async fn begin_changing(
        &self,
        actor: Actor<'_>,
        edit: &ClientEdit,
    ) -> Result<DatabaseTransaction> {
        if edit.id.is_some() || edit.name.is_some() || edit.one_persona == Some(true) {
            self.audit.flush_batch().await?;
        }
        self.db.tx_for_fresh_admin(actor).await
    }

    /// Keeps members' choices, private identifiers and receipts with an app whose name or ID changes.
    async fn move_records(
        &self,
        db: &impl ConnectionTrait,
        old: &Client,
        new: &Client,
    ) -> Result<()> {
        self.disown_receipts(db, &new.id, Some(&old.site())).await?;
        for table in BY_SITE.into_iter().chain(["receipt"]) {
            let sites = [new.site(), old.site()].map(|site| site.as_str().into());
            execute(db, &format!("UPDATE {table} SET site = $1 WHERE site = $2"), sites).await?;
        }
        for table in BY_ID.into_iter().chain(["invite"]) {
            let ids = [&new.id, &old.id].map(Into::into);
            execute(db, &format!("UPDATE {table} SET client_id = $1 WHERE client_id = $2"), ids)
                .await?;
        }
        Ok(())
    }

    /// Gives a random ID to the receipts that a removed app left under this one, so that the new app inherits
    /// none.
    async fn disown_receipts(
        &self,
        db: &impl ConnectionTrait,
        id: &str,
        but: Option<&Site>,
    ) -> Result<()> {
        let sql = "UPDATE receipt SET site = $1 || substr(site, length($2) + 1) \
                   WHERE substr(site, 1, length($2)) = $2 AND site <> $3";
        let [random, taken] = [&self.environment.token(), id].map(|id| Site::app(id, ""));
        let values = [random.as_str(), taken.as_str(), but.map_or("", Site::as_str)];
        execute(db, sql, values.map(Into::into)).await.map(drop)
    }
}

impl Changed {
    /// Describes the effects of the change that the admin may not have meant, each as a sentence.
    pub fn consequences(&self) -> Vec<String> {
        let (old, new) = (self.old.rules(), self.new.rules());
        let (app, mut said) = (&self.new.name, Vec::new());
        if !old.groups.is_empty() && new.groups.is_empty() {
            said.push(t!("app-change-for-everyone", app, groups = old.groups.join(", ")));
        }
        if new.confirmed_email && !old.confirmed_email {
            said.push(t!("app-change-confirmed-only", app));
        }
        let needs = old.needs.difference(&new.needs);
        said.extend(needs.map(|need| t!("app-change-need-dropped", app, need = need.as_str())));
        let roles = old.roles.iter().filter(|role| !new.roles.contains(role));
        said.extend(roles.map(|role| t!("app-change-role-dropped", app, role = role.to_string())));
        let [old_uris, new_uris] = [&self.old, &self.new].map(|Client { registration, .. }| {
            let lists =
                [&registration.redirect_uris, &registration.logout_uris].into_iter().flatten();
            lists
                .chain(&registration.backchannel_logout_uri)
                .chain(&registration.gate)
                .collect::<Vec<&String>>()
        });
        let dropped = old_uris.into_iter().filter(|uri| !new_uris.contains(uri));
        said.extend(dropped.map(|uri| t!("app-change-uri-dropped", app, uri)));
        said
    }
}

fn chosen_secret(edit: &ClientEdit, is_public: bool) -> Result<Option<String>> {
    match &edit.secret {
        Some(_) if is_public => Err(Error::invalid("secret", Reason::SecretForPublicApp)),
        typed => typed.as_deref().map(registry::read_secret).transpose(),
    }
}

/// Checks that neither the name nor the ID is another app's name or ID, since commands take either.
fn check_is_distinct(client: &Client, others: &[Client]) -> Result<()> {
    if let Some(other) = others.iter().find(|other| other.goes_by(&client.id)) {
        return Err(Error::invalid(
            "id",
            Reason::ClientIdTaken { id: client.id.to_string(), app: other.name.to_string() },
        ));
    }
    if client.id.eq_ignore_ascii_case(crate::base::PLAYGROUND_ID) {
        return Err(Error::invalid(
            "id",
            Reason::ClientIdOfPlayground { id: client.id.to_string() },
        ));
    }
    if others.iter().any(|other| other.goes_by(&client.name)) {
        return Err(Error::invalid("name", Reason::AppNameTaken { name: client.name.to_string() }));
    }
    Ok(())
}
