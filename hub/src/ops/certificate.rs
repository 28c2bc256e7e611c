//! What the nodes share of TLS by ACME: the certificate, its key, the account's key and an open challenge.

use base64::{Engine, engine::general_purpose::STANDARD};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::Operations;
use crate::{
    base::{Error, Result, time},
    db::Setting,
};

/// What a certificate is ordered for, and where.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CertificateOrder {
    pub host: String,
    /// The URL of the authority's directory.
    pub directory: String,
}

/// A certificate that an authority issued. It is stored as JSON, apart from its key.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct IssuedCertificate {
    order: CertificateOrder,
    /// The certificate and its issuers, in PEM.
    pub chain: String,
    renew_at: i64,
}

impl IssuedCertificate {
    /// Returns whether it is time for a new one, or the settings ask for another host or authority.
    pub fn is_due(&self, wanted: &CertificateOrder, now: Timestamp) -> bool {
        self.order != *wanted || now >= time(self.renew_at)
    }
}

impl Operations {
    pub async fn certificate(&self) -> Result<Option<IssuedCertificate>> {
        Setting::CERTIFICATE.get_json(&self.db.pool).await
    }

    /// Returns the certificate's key, in PEM.
    pub async fn certificate_key(&self) -> Result<Option<String>> {
        self.db.secret_setting(Setting::CERTIFICATE_KEY).await
    }

    /// Stores a new certificate for every node. It is due for renewal when a third of its time is left.
    pub async fn save_certificate(
        &self,
        order: CertificateOrder,
        chain: String,
        key: &str,
        expires: Timestamp,
    ) -> Result<()> {
        let now = self.clock.millis();
        let renew_at = now + (expires.as_millisecond() - now) * 2 / 3;
        let json = serde_json::to_string(&IssuedCertificate { order, chain, renew_at })?;
        let transaction = self.db.begin().await?;
        Setting::CERTIFICATE.set(&transaction, json).await?;
        self.db.set_secret_setting(&transaction, Setting::CERTIFICATE_KEY, key).await?;
        Ok(transaction.commit().await?)
    }

    /// Returns the key of the hub's account at the authority, in PKCS #8.
    pub async fn acme_account_key(&self) -> Result<Option<Vec<u8>>> {
        let stored = self.db.secret_setting(Setting::ACME_ACCOUNT_KEY).await?;
        stored.map(|text| STANDARD.decode(text).map_err(Error::internal)).transpose()
    }

    pub async fn save_acme_account_key(&self, key: &[u8]) -> Result<()> {
        let transaction = self.db.begin().await?;
        let text = STANDARD.encode(key);
        self.db.set_secret_setting(&transaction, Setting::ACME_ACCOUNT_KEY, &text).await?;
        Ok(transaction.commit().await?)
    }

    /// Returns the digest that answers the authority's open challenge (RFC 8737 §3), if there is one.
    pub async fn acme_challenge(&self) -> Result<Option<[u8; 32]>> {
        Setting::ACME_CHALLENGE.get_json(&self.db.pool).await
    }

    /// Opens a challenge or closes it. The authority may ask any node for the answer.
    pub async fn set_acme_challenge(&self, digest: Option<[u8; 32]>) -> Result<()> {
        let transaction = self.db.begin().await?;
        match digest {
            Some(digest) => {
                Setting::ACME_CHALLENGE.set(&transaction, serde_json::to_string(&digest)?).await?
            }
            None => Setting::ACME_CHALLENGE.unset(&transaction).await?,
        }
        Ok(transaction.commit().await?)
    }
}
