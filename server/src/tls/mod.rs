//! TLS: the certificate in use, keeping it current, and the handshake.

mod acme;
mod authority;
pub mod certificate;
mod challenge;
pub mod files;

use std::sync::{Arc, PoisonError, RwLock};

use hub::Hub;
use rustls::{
    ServerConfig,
    server::{Acceptor, ClientHello, ResolvesServerCert},
    sign::CertifiedKey,
};
use tokio::{io::AsyncWriteExt, net::TcpStream, sync::watch, task::JoinSet};
use tokio_rustls::{LazyConfigAcceptor, server::TlsStream};

use self::certificate::Chain;
use crate::{Result, config::Tls};

/// The first byte of a record that begins a handshake (RFC 8446 §5.1). No HTTP request begins with it.
const HANDSHAKE: u8 = 22;

/// The hub's end of TLS connections.
pub struct Terminator {
    hub: Hub,
    config: Arc<ServerConfig>,
}

/// A connection to the port that speaks TLS.
pub enum Connection {
    Secure(Box<TlsStream<TcpStream>>),
    /// The client speaks plain http.
    Plain(TcpStream),
}

/// The certificate that new connections get. With ACME there is none until the first is issued.
#[derive(Debug, Default)]
struct Current(RwLock<Option<Arc<CertifiedKey>>>);

impl Terminator {
    /// Loads the certificate, and adds to `jobs` the work of keeping it current.
    pub async fn start(
        hub: &Hub,
        source: &Tls,
        jobs: &mut JoinSet<()>,
        stopping: &watch::Receiver<bool>,
    ) -> Result<Self> {
        let current = Arc::new(Current::default());
        match source {
            Tls::Files(files) => {
                let watcher = files::Watcher::start(hub, files, &current)?;
                jobs.spawn(watcher.run(stopping.clone()))
            }
            Tls::Acme(settings) => {
                let renewer = acme::Renewer::start(hub, settings, &current).await;
                jobs.spawn(renewer.run(stopping.clone()))
            }
        };
        Ok(Self { hub: hub.clone(), config: server_config(current, &[b"http/1.1", b"http/1.0"])? })
    }

    /// Shakes hands. Returns `None` if that was all that the client came for, as an authority does.
    pub async fn accept(&self, socket: TcpStream) -> Result<Option<Connection>> {
        let mut first = [0];
        socket.peek(&mut first).await?;
        if first != [HANDSHAKE] {
            return Ok(Some(Connection::Plain(socket)));
        }
        let begun = LazyConfigAcceptor::new(Acceptor::default(), socket).await?;
        if !challenge::is_asked_by(&begun.client_hello()) {
            let stream = begun.into_stream(self.config.clone()).await?;
            return Ok(Some(Connection::Secure(Box::new(stream))));
        }
        if let Some(digest) = self.hub.ops.acme_challenge().await? {
            let answer = challenge::answer(self.hub.settings.url.host(), digest)?;
            begun.into_stream(answer).await?.shutdown().await?;
        }
        Ok(None)
    }
}

fn server_config(
    certificate: Arc<dyn ResolvesServerCert>,
    protocols: &[&[u8]],
) -> Result<Arc<ServerConfig>> {
    let provider = Arc::new(rustls::crypto::aws_lc_rs::default_provider());
    let mut config = ServerConfig::builder_with_provider(provider)
        .with_safe_default_protocol_versions()?
        .with_no_client_auth()
        .with_cert_resolver(certificate);
    config.alpn_protocols = protocols.iter().map(|name| name.to_vec()).collect();
    Ok(Arc::new(config))
}

impl Current {
    /// Puts a certificate to use, if the key is its own. Connections that are open stay as they are.
    fn replace(&self, hub: &Hub, chain: &Chain, key: &str) -> Result<(), String> {
        let certified = Arc::new(chain.with_key(key)?);
        *self.0.write().unwrap_or_else(PoisonError::into_inner) = Some(certified);
        tracing::info!(expires = %chain.expires, "loaded a certificate");
        if let Some(fault) = chain.fault(&hub.settings.url.host(), hub.clock.now()) {
            tracing::warn!(fault, "browsers will refuse the certificate");
        }
        Ok(())
    }
}

impl ResolvesServerCert for Current {
    fn resolve(&self, _: ClientHello<'_>) -> Option<Arc<CertifiedKey>> {
        self.0.read().unwrap_or_else(PoisonError::into_inner).clone()
    }
}
