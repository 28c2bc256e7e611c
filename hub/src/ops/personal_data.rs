//! "Download my data": all that the hub holds on an account, as JSON that is written while it is sent.

use futures_util::{Stream, stream};
use sea_orm::QueryResult;
use serde_json::{Value, json};
use tokio::sync::mpsc;

use super::Operations;
use crate::{
    account::JoinedBy,
    audit::ReleasedData,
    base::{AccountId, Error, Factor, Identifier, Method, PrivateId, Result, Session, time},
    db::{account_named, select},
    persona::Persona,
};

/// How many rows are read at a time.
const AT_ONCE: usize = 50;

/// A list in the file, read from rows a few at a time.
struct Section {
    name: &'static str,
    /// The columns that `describe` reads.
    columns: &'static str,
    /// What follows `FROM`, with a `WHERE` that picks the rows of `$1`.
    source: &'static str,
    /// A text that is unique among those rows.
    key: &'static str,
    describe: fn(&Operations, &QueryResult) -> Result<Value>,
}

/// The file's lists. Each holds all of one table's rows for the account.
const SECTIONS: [Section; 11] = [
    Section {
        name: "sites",
        columns: "t.site, t.choice, p.handle, t.asked, t.decided_at",
        source: "trust t LEFT JOIN persona p ON p.id = t.persona_id WHERE t.account_id = $1",
        key: "t.site",
        describe: |_, row| {
            Ok(json!({
                "site": text(row, "site")?,
                "choice": text(row, "choice")?,
                "persona": text(row, "handle")?,
                "asked": parsed(row, "asked")?,
                "decided_at": moment(row, "decided_at")?,
            }))
        },
    },
    Section {
        name: "received_by_sites",
        columns: "site, handle, told",
        source: "receipt WHERE account_id = $1",
        key: "site || ' ' || handle",
        describe: |_, row| {
            let told: ReleasedData = serde_json::from_value(parsed(row, "told")?)?;
            let attributes = told.attributes.iter().map(|(key, sent)| {
                json!({ "key": key, "values": sent.values, "at": sent.at().to_string() })
            });
            Ok(json!({
                "site": text(row, "site")?,
                "persona": text(row, "handle")?,
                "identifiers": told.identifiers,
                "attributes": attributes.collect::<Value>(),
            }))
        },
    },
    Section {
        name: "activity",
        columns: "kind, text, count, at",
        source: "activity WHERE account_id = $1",
        // This key sorts the newest first.
        key: "(9000000000000 - at) || id",
        describe: |_, row| {
            Ok(json!({
                "kind": text(row, "kind")?,
                "text": text(row, "text")?,
                "count": row.try_get::<i64>("", "count")?,
                "at": moment(row, "at")?,
            }))
        },
    },
    Section {
        name: "grants",
        columns: "g.site, g.protocol, p.handle, g.terms, g.refresh_hash IS NOT NULL AS offline, g.expires_at",
        source: "app_grant g JOIN persona p ON p.id = g.persona_id WHERE p.account_id = $1",
        key: "g.id",
        describe: |_, row| {
            let terms = parsed(row, "terms")?;
            Ok(json!({
                "site": text(row, "site")?,
                "persona": text(row, "handle")?,
                "protocol": text(row, "protocol")?,
                "subject": terms.get("subject"),
                "scope": terms.get("scope"),
                "ticked": terms.get("ticked"),
                "offline": flag(row, "offline")?,
                "expires_at": moment(row, "expires_at")?,
            }))
        },
    },
    Section {
        name: "subscriptions",
        columns: "s.site, p.handle, s.attributes",
        source: "subscription s JOIN persona p ON p.id = s.persona_id WHERE p.account_id = $1",
        key: "p.id || s.site",
        describe: |_, row| {
            Ok(json!({
                "site": text(row, "site")?,
                "persona": text(row, "handle")?,
                "attributes": parsed(row, "attributes")?,
            }))
        },
    },
    Section {
        name: "devices",
        columns: "expires_at",
        source: "device WHERE account_id = $1",
        key: "token_hash",
        describe: |_, row| Ok(json!({ "known_until": moment(row, "expires_at")? })),
    },
    Section {
        name: "sessions_at_apps",
        columns: "client_id, subject, open_key IS NOT NULL AS is_open",
        source: "app_session WHERE account_id = $1",
        key: "id",
        describe: |_, row| {
            Ok(json!({
                "client_id": text(row, "client_id")?,
                "subject": text(row, "subject")?,
                "open": flag(row, "is_open")?,
            }))
        },
    },
    Section {
        name: "addresses_given_to_apps",
        columns: "client_id, fingerprint",
        source: "given_address WHERE account_id = $1",
        key: "id",
        describe: |_, row| {
            Ok(json!({ "client_id": text(row, "client_id")?, "hash": text(row, "fingerprint")? }))
        },
    },
    Section {
        name: "address_patterns",
        columns: "p.handle, a.pattern",
        source: "address_pattern a JOIN persona p ON p.id = a.persona_id WHERE p.account_id = $1",
        key: "p.id",
        describe: |_, row| {
            Ok(json!({ "persona": text(row, "handle")?, "pattern": text(row, "pattern")? }))
        },
    },
    Section {
        name: "addresses_made_for_sites",
        columns: "a.site, p.handle, a.address",
        source: "site_address a JOIN persona p ON p.id = a.persona_id WHERE p.account_id = $1",
        key: "a.fingerprint",
        describe: |_, row| {
            Ok(json!({
                "site": text(row, "site")?,
                "persona": text(row, "handle")?,
                "address": text(row, "address")?,
            }))
        },
    },
    Section {
        name: "identities_ever_linked",
        columns: "identity_hash",
        source: "held_identity WHERE account_id = $1",
        key: "identity_hash",
        describe: |_, row| Ok(json!({ "hash": text(row, "identity_hash")? })),
    },
];

/// The list of each site at which the persona `$1` has a consent or a private identifier.
const SITES_OF_PERSONA: Section = Section {
    name: "sites",
    columns: "s.site, d.ticks, d.private, d.offline, d.teams, d.former_id, d.asked_in_private, \
              d.uses_site_address, i.id",
    source: "(SELECT site FROM disclosure WHERE persona_id = $1 UNION SELECT site FROM private_identifier WHERE persona_id = $1) s \
             LEFT JOIN disclosure d ON d.persona_id = $1 AND d.site = s.site \
             LEFT JOIN private_identifier i ON i.persona_id = $1 AND i.site = s.site WHERE true",
    key: "s.site",
    describe: |ops, row| {
        let id = text(row, "id")?;
        let url =
            id.map(|id| Identifier::Private(PrivateId(id)).url(&ops.settings.url).to_string());
        let attribute_consents = Some(parsed(row, "ticks")?).filter(|value| !value.is_null());
        Ok(json!({
            "site": text(row, "site")?,
            "ticks": attribute_consents.unwrap_or_else(|| json!({})),
            "private": flag(row, "private")?,
            "private_identifier": url,
            "updates": flag(row, "offline")?,
            "uses_site_address": flag(row, "uses_site_address")?,
            "allowed_teams": parsed(row, "teams")?,
            "former_identifier": parsed(row, "former_id")?,
            "asked_in_private": parsed(row, "asked_in_private")?,
        }))
    },
};

/// A writer that hands each piece of the file to the download, and waits while that is behind.
struct Writer {
    ops: Operations,
    pieces: mpsc::Sender<Result<String>>,
}

impl Operations {
    /// Returns an account's personal data as a stream of pieces. The file lacks only the secrets that log in
    /// to the account, and what lasts less than a day.
    pub async fn personal_data(
        &self,
        session: &Session,
    ) -> Result<impl Stream<Item = Result<String>> + use<>> {
        let turn = self.limits.turns.for_file(self.clock.require_recent_login(session)?).await?;
        self.audit.catch_up().await;
        let (pieces, mut receiver) = mpsc::channel(2);
        let (writer, session) = (Writer { ops: self.clone(), pieces }, session.clone());
        tokio::spawn(async move {
            // The error cuts the download off, so that half a file is never taken for a whole one.
            if let Err(error) = writer.write_all(&session).await {
                let _ = writer.pieces.send(Err(error)).await;
            }
            drop(turn);
        });
        Ok(stream::poll_fn(move |context| receiver.poll_recv(context)))
    }

    /// Returns the parts of the file that have a small limit of their own.
    async fn small_parts(&self, session: &Session) -> Result<Value> {
        let account = &session.account.id;
        let row = account_named(&self.db.pool, &session.account.name).await?;
        let invite = JoinedBy::stored_in(&row)?.map(|JoinedBy { note, fullname, address }| {
            json!({ "note": note, "fullname": fullname, "address": address })
        });
        let credentials = self.accounts.credentials(account).await?;
        let addresses = self.accounts.addresses(account).await?;
        let confirmed = addresses
            .all
            .into_iter()
            .filter_map(|(address, is_confirmed)| is_confirmed.then_some(address));
        let passkeys = credentials
            .passkeys
            .iter()
            .map(|key| json!({ "name": key.name, "created_at": key.created_at.to_string() }));
        let logins = self.accounts.sessions(account).await?.into_iter().map(|session| {
            json!({ "with": method_name(session.method), "from": session.place, "at": session.created_at.to_string() })
        });
        let identities = self.upstream.identities(account).await?.into_iter().map(|identity| {
            json!({
                "identifier": identity.claimed_id, "provider": identity.endpoint,
                "received": identity.received, "linked_at": identity.linked_at.to_string(),
            })
        });
        Ok(json!({
            "hub": self.settings.url.to_string(),
            "account": {
                "name": session.account.name,
                "admin": session.account.admin,
                "joined_at": time(row.created_at).to_string(),
                "joined_by_invite": invite,
                "last_login_at": row.last_login_at.map(|at| time(at).to_string()),
                "note_by_admins": row.note,
                "language": session.account.language.map(|language| language.tag()),
                "handles": self.texts(account, "SELECT id FROM handle WHERE account_id = $1 ORDER BY id").await?,
            },
            "groups": crate::registry::group::of_account(&self.db.pool, account).await?,
            "removed_from_groups": self.texts(account, "SELECT group_id FROM group_removal WHERE subject = $1").await?,
            "recovery_address": addresses.recovery,
            "confirmed_addresses": confirmed.collect::<Value>(),
            "credentials": {
                "password": credentials.has_password,
                "authenticator_app": credentials.recovery_codes.is_some(),
                "passkeys": passkeys.collect::<Value>(),
            },
            "logins": logins.collect::<Value>(),
            "identities": identities.collect::<Value>(),
            "waiting_mail": self.texts(account, "SELECT subject FROM mail WHERE account_id = $1 LIMIT 1000").await?,
            "playground_runs": self.playground.runs(account).await?,
        }))
    }

    async fn texts(&self, account: &AccountId, sql: &str) -> Result<Vec<String>> {
        select(&self.db.pool, sql, [(&account.0).into()])
            .await?
            .iter()
            .map(|row| Ok(row.try_get_by_index(0)?))
            .collect()
    }

    async fn describe_persona(&self, persona: &Persona) -> Result<Value> {
        let pinned = self.consents.apps_pinned_to(persona).await?;
        Ok(json!({
            "handle": persona.handle.as_str(),
            "identifier": persona.identifier().url(&self.settings.url).as_str(),
            "default": persona.is_default,
            "colour": persona.colour.number(),
            "only_persona_at": pinned.iter().map(|site| site.as_str()).collect::<Value>(),
            "attributes": persona.attributes,
            "picture": self.personas.upload_of(persona).await?.map(|picture| picture.data_url()),
        }))
    }
}

impl Writer {
    async fn write_all(&self, session: &Session) -> Result<()> {
        self.open_object(&self.ops.small_parts(session).await?).await?;
        self.write(",\n\"personas\": [").await?;
        for (index, persona) in
            self.ops.personas.list(&session.account.id).await?.iter().enumerate()
        {
            self.write(if index == 0 { "\n" } else { ",\n" }).await?;
            self.open_object(&self.ops.describe_persona(persona).await?).await?;
            self.write_section(&SITES_OF_PERSONA, &persona.id).await?;
            self.write("}").await?;
        }
        self.write("]").await?;
        for section in &SECTIONS {
            self.write_section(section, &session.account.id.0).await?;
        }
        self.write("\n}\n").await
    }

    /// Writes an object without its closing brace, so that more members can follow.
    async fn open_object(&self, object: &Value) -> Result<()> {
        self.write(serde_json::to_string_pretty(object)?.strip_suffix("\n}").unwrap_or_default())
            .await
    }

    /// Writes one more member of the open object. No query stays open while the download is waited for.
    async fn write_section(&self, section: &Section, owner: &str) -> Result<()> {
        let Section { name, columns, source, key, describe } = section;
        let at_once = if *name == "activity" { 40 * AT_ONCE } else { AT_ONCE };
        let sql = format!(
            "SELECT {columns}, {key} AS place FROM {source} AND {key} > $2 ORDER BY place LIMIT {at_once}"
        );
        self.write(&format!(",\n\"{name}\": [")).await?;
        let mut last = String::new();
        loop {
            let mut piece = String::new();
            for row in select(&self.ops.db.pool, &sql, [owner.into(), (&last).into()]).await? {
                piece += if last.is_empty() { "\n" } else { ",\n" };
                piece += &describe(&self.ops, &row)?.to_string();
                last = row.try_get("", "place")?;
            }
            if piece.is_empty() {
                return self.write("]").await;
            }
            self.write(&piece).await?;
        }
    }

    async fn write(&self, piece: &str) -> Result<()> {
        self.pieces.send(Ok(piece.to_owned())).await.map_err(Error::internal)
    }
}

/// Returns how the file names a way of logging in. It is the same in every language.
fn method_name(method: Method) -> String {
    let first = match method.first {
        Factor::Password => "a password",
        Factor::Passkey => "a passkey",
        Factor::Outside => "a linked identity",
        Factor::RecoveryLink => "a recovery link",
    };
    format!("{first}{}", if method.code { " and a code" } else { "" })
}

fn text(row: &QueryResult, column: &str) -> Result<Option<String>> {
    Ok(row.try_get("", column)?)
}

fn flag(row: &QueryResult, column: &str) -> Result<Option<bool>> {
    Ok(row.try_get("", column)?)
}

/// Reads a column that holds JSON, or null.
fn parsed(row: &QueryResult, column: &str) -> Result<Value> {
    Ok(serde_json::from_str(text(row, column)?.as_deref().unwrap_or("null"))?)
}

fn moment(row: &QueryResult, column: &str) -> Result<String> {
    Ok(time(row.try_get("", column)?).to_string())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The tables behind [`Operations::small_parts`] and the personas.
    const IN_OTHER_PARTS: &str = "login passkey totp recovery_code confirmed_address handle persona picture \
        linked_identity playground_run membership mail pinned_persona group_removal";
    /// These tables hold secrets alone, and for no more than a day.
    const LEFT_OUT: &str = "link half_login outside_login access_token";

    #[test]
    fn every_table_with_an_accounts_rows_is_in_the_file() {
        let sources: Vec<&str> =
            SECTIONS.iter().chain([&SITES_OF_PERSONA]).map(|section| section.source).collect();
        let known = [&sources.join(" "), IN_OTHER_PARTS, LEFT_OUT].join(" ");
        let tables =
            crate::ops::backup::tables_with(&["account_id", "persona_id", "grant_id", "login_id"])
                .unwrap();
        assert!(tables.len() > 20);
        for table in tables {
            assert!(
                known.split_whitespace().any(|word| word == table),
                "{table} is not in the download"
            );
        }
    }
}
