//! Reading a certificate and its key from PEM.

use hub::Timestamp;
use rustls::{
    client::verify_server_name,
    crypto::aws_lc_rs::default_provider,
    pki_types::{CertificateDer, PrivateKeyDer, ServerName, pem::PemObject},
    server::ParsedCertificate,
    sign::CertifiedKey,
};
use x509_parser::time::ASN1Time;

/// The hub's certificate, followed by those of its issuers.
pub struct Chain {
    certificates: Vec<CertificateDer<'static>>,
    pub begins: Timestamp,
    pub expires: Timestamp,
}

impl Chain {
    pub fn read(pem: &str) -> Result<Self, String> {
        let certificates: Vec<_> = CertificateDer::pem_slice_iter(tidy(pem).as_bytes())
            .collect::<Result<_, _>>()
            .map_err(|_| "a certificate is cut off or damaged")?;
        let own = certificates.first().ok_or("there is no line -----BEGIN CERTIFICATE-----")?;
        let (_, own) =
            x509_parser::parse_x509_certificate(own).map_err(|_| "the certificate is damaged")?;
        let time =
            |time: ASN1Time| Timestamp::from_second(time.timestamp()).unwrap_or(Timestamp::MAX);
        let (begins, expires) = (time(own.validity().not_before), time(own.validity().not_after));
        Ok(Self { certificates, begins, expires })
    }

    /// Joins the chain to its private key.
    pub fn with_key(&self, pem: &str) -> Result<CertifiedKey, String> {
        if pem.contains("ENCRYPTED PRIVATE KEY") || pem.contains("4,ENCRYPTED") {
            return Err("the key has a passphrase; `openssl pkey` writes it without one".to_owned());
        }
        let key = PrivateKeyDer::from_pem_slice(tidy(pem).as_bytes())
            .map_err(|_| "there is no whole private key in PEM")?;
        CertifiedKey::from_der(self.certificates.clone(), key, &default_provider()).map_err(
            |error| match error {
                rustls::Error::InconsistentKeys(_) => {
                    "the key does not belong to the first certificate, which must be the hub's own"
                        .to_owned()
                }
                rustls::Error::InvalidCertificate(error) => {
                    format!("the certificate cannot be used: {error}")
                }
                _ => "the key must be RSA of at least 2,048 bits, ECDSA or Ed25519".to_owned(),
            },
        )
    }

    /// Says why a browser would refuse the certificate whoever issued it, if one would.
    pub fn fault(&self, host: &str, now: Timestamp) -> Option<String> {
        if now > self.expires {
            Some(format!("it expired at {:.0}", self.expires))
        } else if now < self.begins {
            Some(format!("it is not valid until {:.0}", self.begins))
        } else {
            (!self.is_for(host)).then(|| format!("it does not name {host}"))
        }
    }

    fn is_for(&self, host: &str) -> bool {
        let own = self.certificates.first().and_then(|own| ParsedCertificate::try_from(own).ok());
        own.zip(ServerName::try_from(host).ok())
            .is_some_and(|(own, name)| verify_server_name(&own, &name).is_ok())
    }
}

/// Undoes what pasting and joining files do to PEM: indentation, stray marks, and a lost line break between two
/// sections.
fn tidy(pem: &str) -> String {
    let parted = pem.replace('\u{feff}', "").replace("----------BEGIN", "-----\n-----BEGIN");
    parted.lines().flat_map(|line| [hub::base::trim(line), "\n"]).collect()
}
