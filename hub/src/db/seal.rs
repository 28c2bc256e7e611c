//! Sealing the secrets that the hub must be able to read back, and so cannot hash.
//!
//! A database is sealed as a whole: if it has a key check, every secret in it is sealed with that key, and
//! none is accepted in the clear. Each is bound to its table and row, so it opens nowhere else.

use base64::{Engine, engine::general_purpose::STANDARD};
use sea_orm::ConnectionTrait;

use super::{Database, Setting};
use crate::base::{Error, Result, SealingKey};

/// A column that holds secrets.
pub(crate) struct SecretColumn {
    pub(super) table: &'static str,
    pub(super) name: &'static str,
    /// The columns that name a secret's row, in the order in which [`Sealer`] takes their values.
    pub(super) row: &'static [&'static str],
    /// The SQL condition for the rows that have a secret.
    pub(super) filter: &'static str,
    /// Whether the column holds text, and so has a sealed secret in base64.
    pub(super) is_text: bool,
}

impl SecretColumn {
    pub(crate) const SIGNING_KEY: Self = Self::bytes("secret", "value", &["id"]);
    pub(crate) const ASSOCIATION: Self =
        Self::bytes("association", "mac_key", &["endpoint_hash", "handle"]);
    /// An authenticator's key is empty if it was lost with the key that sealed it.
    pub(crate) const AUTHENTICATOR: Self =
        Self { filter: "length(secret) > 0", ..Self::bytes("totp", "secret", &["account_id"]) };
    pub(crate) const ISSUER: Self = Self {
        table: "issuer",
        name: "client_secret",
        row: &["name"],
        filter: "client_secret IS NOT NULL",
        is_text: true,
    };
    pub(super) const SETTING: Self = Self {
        table: "setting",
        name: "value",
        row: &["id"],
        filter: "id IN ('acme_account_key', 'certificate_key')",
        is_text: true,
    };

    pub(super) const ALL: &[Self] =
        &[Self::SIGNING_KEY, Self::ASSOCIATION, Self::AUTHENTICATOR, Self::ISSUER, Self::SETTING];

    const fn bytes(table: &'static str, name: &'static str, row: &'static [&'static str]) -> Self {
        Self { table, name, row, filter: "TRUE", is_text: false }
    }

    /// Returns the text that binds a secret to its row. No row's key holds a line break.
    fn place(&self, row: &[&str]) -> String {
        format!("{}.{}\n{}", self.table, self.name, row.join("\n"))
    }

    fn damaged(&self, row: &[&str]) -> Error {
        Error::Internal(format!(
            "the secret in the row {} of the table {} cannot be opened: it is damaged, or belongs \
             to another row",
            row.join(", "),
            self.table
        ))
    }
}

/// How a database stands to the key that the operator gave, or did not give.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sealing {
    /// There is no key, and the secrets are in the clear.
    Off,
    /// There is a key, and the secrets are still in the clear.
    Pending,
    On,
    KeyMissing,
    KeyWrong,
}

impl Sealing {
    pub(crate) fn of(check: Option<&str>, key: Option<&SealingKey>) -> Self {
        match (check, key) {
            (None, None) => Self::Off,
            (None, Some(_)) => Self::Pending,
            (Some(_), None) => Self::KeyMissing,
            (Some(check), Some(key)) if check == key.check => Self::On,
            (Some(_), Some(_)) => Self::KeyWrong,
        }
    }

    pub(crate) async fn read(db: &impl ConnectionTrait, key: Option<&SealingKey>) -> Result<Self> {
        Ok(Self::of(Setting::KEY_CHECK.get(db).await?.as_deref(), key))
    }

    /// Says why the secrets cannot be opened, and what to do, if they cannot.
    pub fn fault(self) -> Option<String> {
        let cause = match self {
            Self::KeyMissing => "The database is sealed with a key, and HUB_KEY_FILE is not set.",
            Self::KeyWrong => {
                "The database is sealed with another key than the one in HUB_KEY_FILE."
            }
            Self::Off | Self::Pending | Self::On => return None,
        };
        Some(format!(
            "{cause} Set HUB_KEY_FILE to the file with its key, and start the hub again. If that \
             key is lost, `export` the hub, and `import` it into an empty database."
        ))
    }
}

/// Turns secrets into what is stored, and back. With no key, it leaves them as they are.
#[derive(Clone, Copy)]
pub(crate) struct Sealer<'a>(pub(super) Option<&'a SealingKey>);

impl Database {
    /// Returns the sealer, if this process's key is still the database's.
    ///
    /// A command may change the key at any time. So take the sealer inside the transaction that writes a
    /// secret, and after the query that reads one.
    pub(crate) async fn sealer(&self, db: &impl ConnectionTrait) -> Result<Sealer<'_>> {
        let key = self.key.as_ref();
        let sealing = Sealing::read(db, key).await?;
        match sealing.fault() {
            Some(fault) => Err(Error::Internal(fault)),
            None => Ok(Sealer(key.filter(|_| sealing == Sealing::On))),
        }
    }
}

impl Sealer<'_> {
    pub(crate) fn seal(
        self,
        column: &SecretColumn,
        row: &[&str],
        secret: &[u8],
    ) -> Result<Vec<u8>> {
        let Some(key) = self.0 else { return Ok(secret.to_vec()) };
        key.seal(&column.place(row), secret)
            .ok_or_else(|| Error::internal("a secret cannot be sealed"))
    }

    pub(crate) fn open(
        self,
        column: &SecretColumn,
        row: &[&str],
        stored: &[u8],
    ) -> Result<Vec<u8>> {
        let Some(key) = self.0 else { return Ok(stored.to_vec()) };
        key.open(&column.place(row), stored).ok_or_else(|| column.damaged(row))
    }

    pub(crate) fn seal_text(
        self,
        column: &SecretColumn,
        row: &[&str],
        secret: &str,
    ) -> Result<String> {
        match self.0 {
            None => Ok(secret.to_owned()),
            Some(_) => Ok(STANDARD.encode(self.seal(column, row, secret.as_bytes())?)),
        }
    }

    pub(crate) fn open_text(
        self,
        column: &SecretColumn,
        row: &[&str],
        stored: &str,
    ) -> Result<String> {
        if self.0.is_none() {
            return Ok(stored.to_owned());
        }
        let sealed = STANDARD.decode(stored).map_err(|_| column.damaged(row))?;
        String::from_utf8(self.open(column, row, &sealed)?).map_err(|_| column.damaged(row))
    }
}
