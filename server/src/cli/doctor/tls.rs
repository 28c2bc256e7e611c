//! The check of the hub's certificate, and of the authority that renews it.

use hub::ops::Inspection;

use super::{Report, get, now, ok, warn};
use crate::{
    config::{Acme, Config, Tls},
    tls::{certificate::Chain, files},
};

/// Asks the authority for its directory, if the hub has one.
pub(super) async fn reach_authority(config: &Config) -> Result<(), String> {
    let Some(Tls::Acme(acme)) = &config.tls else { return Ok(()) };
    let url = acme.order.directory.parse().map_err(|error| format!("{error}"))?;
    match get(url).await?.status {
        200 => Ok(()),
        status => Err(format!("it answers with status {status}")),
    }
}

impl Report {
    pub(super) fn tls(
        &mut self,
        config: &Config,
        found: &Inspection,
        authority: Result<(), String>,
    ) {
        let Some(tls) = &config.tls else { return };
        if config.listen.ip().is_loopback() && !config.hub.url.is_loopback() {
            warn(
                "tls",
                format!(
                    "The hub listens on {}, which no other machine can reach. Unset HUB_LISTEN.",
                    config.listen
                ),
            );
        }
        match tls {
            Tls::Acme(acme) => self.acme(acme, found, authority),
            Tls::Files(files) => match files::check(files) {
                Err(error) => self.fail(
                    "tls",
                    format!("The hub {error}. A hub that runs keeps the certificate that it has."),
                ),
                Ok(chain) => {
                    let left = chain.expires.duration_since(now());
                    let is_late = left < chain.expires.duration_since(chain.begins) / 6;
                    if self.certificate(&chain, &config.hub.url.host()) && is_late {
                        warn(
                            "tls",
                            "That is soon. Renew it; the hub reads the files again by itself.",
                        );
                    }
                }
            },
        }
    }

    fn acme(&mut self, acme: &Acme, found: &Inspection, authority: Result<(), String>) {
        let (host, directory) = (&acme.order.host, &acme.order.directory);
        let is_due =
            found.certificate.as_ref().is_none_or(|stored| stored.is_due(&acme.order, now()));
        let trouble = match (authority, found.certificate_failure.as_ref().filter(|_| is_due)) {
            (Err(error), _) => {
                Some(format!("The authority at {directory} cannot be reached: {error}."))
            }
            (Ok(()), Some(failure)) => Some(format!(
                "An order failed at {:.0}: {}. The authority must reach this hub at port 443 of {host}, with no proxy that ends TLS.",
                failure.at(),
                failure.cause
            )),
            (Ok(()), None) => None,
        };
        let chain = found.certificate.as_ref().and_then(|stored| Chain::read(&stored.chain).ok());
        match (chain, trouble) {
            (None, None) => warn("tls", "There is no certificate yet; `serve` orders one."),
            (None, Some(trouble)) => {
                self.fail("tls", format!("There is no certificate. {trouble}"))
            }
            (Some(chain), trouble) => {
                self.certificate(&chain, host);
                if let Some(trouble) = trouble {
                    warn(
                        "tls",
                        format!(
                            "{trouble} The present certificate stays in use, and the hub keeps trying to renew it when it is due."
                        ),
                    );
                }
            }
        }
    }

    /// Reports on a certificate, and returns whether it is sound.
    fn certificate(&mut self, chain: &Chain, host: &str) -> bool {
        let fault = chain.fault(host, now());
        match &fault {
            Some(fault) => self.fail("tls", format!("Browsers refuse the certificate: {fault}.")),
            None => ok(
                "tls",
                format!("The certificate for {host} is valid until {:.0}.", chain.expires),
            ),
        }
        fault.is_none()
    }
}
