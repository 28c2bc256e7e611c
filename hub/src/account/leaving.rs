//! Taking one's data, and deleting the account.

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};
use serde_json::{Value, json};

use super::{AccountId, Login, end_others, fold_name};
use crate::{
    Error, Hub, Result,
    activity::journal,
    admin::{active_admins, cancel_issued_by},
    group,
    identifier::Identifier,
    table::{account, handle},
    trust::{self, Standing},
};

impl Hub {
    /// All that the hub holds on the account, as JSON, but for the secrets that log in to it.
    pub async fn personal_data(&self, login: &Login) -> Result<String> {
        let (account, url) = (self.recent(login)?, &self.settings.url);
        let (receipts, credentials) =
            (self.receipts(account, None).await?, self.credentials(account).await?);
        let mut personas = Vec::new();
        for persona in self.personas(account).await? {
            let at_site = |(site, standing): (String, Standing)| {
                let private_id =
                    standing.private_id.map(|id| Identifier::Private(id).url(url).to_string());
                json!({
                    "site": site,
                    "ticks": standing.ticks,
                    "private": standing.private,
                    "private_identifier": private_id,
                    "updates": standing.offline,
                })
            };
            personas.push(json!({
                "handle": persona.handle.as_str(),
                "identifier": persona.identifier().url(url).as_str(),
                "default": persona.is_default,
                "only_persona_at": list(self.apps_pinned_to(&persona).await?, |site| site.as_str().into()),
                "attributes": persona.attributes,
                "picture": self.upload_of(&persona).await?.map(|picture| picture.data_url()),
                "sites": list(trust::everywhere(&self.db, &persona).await?, at_site),
            }));
        }
        let handles = handle::Entity::find()
            .filter(handle::Column::AccountId.eq(&account.0))
            .all(&self.db)
            .await?;
        let addresses = self.addresses(account).await?;
        let confirmed = addresses.all.into_iter().filter(|(_, confirmed)| *confirmed);
        let data = json!({
            "hub": url.to_string(),
            "account": {
                "name": login.account.name,
                "admin": login.account.admin,
                "handles": list(handles, |row| row.id.into()),
            },
            "groups": group::of_account(&self.db, account).await?,
            "recovery_address": addresses.recovery,
            "confirmed_addresses": list(confirmed, |(address, _)| address.into()),
            "credentials": {
                "password": credentials.has_password,
                "authenticator_app": credentials.recovery_codes.is_some(),
                "passkeys": list(credentials.passkeys, |key| json!({
                    "name": key.name,
                    "created_at": key.created_at.to_string(),
                })),
            },
            "logins": list(self.sessions(account).await?, |login| json!({
                "with": login.method.describe(),
                "from": login.place,
                "at": login.created_at.to_string(),
            })),
            "personas": personas,
            "sites": list(self.sites(account).await?, |trust| json!({
                "site": trust.site.as_str(),
                "choice": trust.choice.as_str(),
                "persona": trust.standing.map(|standing| standing.persona.handle.0),
                "asked": trust.asked,
                "decided_at": trust.decided_at.to_string(),
            })),
            "received_by_sites": list(receipts, |receipt| json!({
                "site": receipt.site.as_str(),
                "persona": receipt.handle.as_str(),
                "identifiers": receipt.told.identifiers,
                "attributes": list(receipt.told.attributes, |(key, sent)| json!({
                    "key": key,
                    "values": sent.values,
                    "at": sent.at().to_string(),
                })),
            })),
            "identities": list(self.identities(account).await?, |identity| json!({
                "identifier": identity.claimed_id,
                "provider": identity.endpoint,
                "received": identity.received,
                "linked_at": identity.linked_at.to_string(),
            })),
            "activity": list(self.all_activity(account).await?, |event| json!({
                "kind": event.kind.as_str(),
                "text": event.text,
                "count": event.count,
                "at": event.at.to_string(),
            })),
            "playground_runs": self.runs(account).await?,
        });
        Ok(serde_json::to_string_pretty(&data)?)
    }

    /// Erases everything but the handles, which stay retired. `typed_name` is the confirmation.
    pub async fn delete_account(&self, login: &Login, typed_name: &str) -> Result<()> {
        let id = self.recent(login)?;
        if fold_name(typed_name) != login.account.name {
            return Err(Error::invalid(
                "confirm",
                format!("Type {} to confirm.", login.account.name),
            ));
        }
        let transaction = self.begin_as(login).await?;
        erase(&transaction, id).await?;
        cancel_issued_by(&transaction, id).await?;
        let no_admin = active_admins(&transaction).await? == 0;
        if login.account.admin
            && no_admin
            && account::Entity::find().one(&transaction).await?.is_some()
        {
            return Err(Error::Forbidden(
                "You are the hub's last admin, and it has other members. Another admin is needed \
                 first."
                    .to_owned(),
            ));
        }
        Ok(transaction.commit().await?)
    }
}

/// The foreign keys take all else with it. Its sessions at apps stay until the apps are told.
pub(crate) async fn erase(db: &impl ConnectionTrait, id: &AccountId) -> Result<()> {
    end_others(db, id, "").await?;
    account::Entity::delete_by_id(&id.0).exec(db).await?;
    journal::clear(db, id).await
}

fn list<T>(items: impl IntoIterator<Item = T>, describe: impl FnMut(T) -> Value) -> Value {
    items.into_iter().map(describe).collect()
}
