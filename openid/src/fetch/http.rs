use std::{
    error::Error,
    net::{SocketAddr, ToSocketAddrs},
    sync::{Arc, OnceLock},
};

use async_trait::async_trait;
use reqwest::{
    Client,
    dns::{Addrs, Name, Resolve, Resolving},
};
use rustls::{ClientConfig, RootCertStore};
use rustls_platform_verifier::BuilderVerifierExt;
use tokio::sync::Semaphore;
use url::Host;

use super::{AddressRanges, FetchError, Fetcher, MAX_BODY_BYTES, Request, Response};

/// A fetcher on reqwest that connects to public addresses only, and always validates TLS.
///
/// The check is made on the very addresses that are connected to, so DNS cannot change its
/// answer in between. For the same reason, no proxy is used. It needs a tokio runtime.
#[derive(Debug, Default)]
pub struct HttpFetcher {
    allowed: AddressRanges,
    /// Made at the first fetch, since reading the root certificates costs time and memory.
    client: OnceLock<Result<Client, FetchError>>,
}

impl HttpFetcher {
    /// A fetcher that may also connect to these addresses.
    pub fn allowing(allowed: AddressRanges) -> Self {
        Self { allowed, client: OnceLock::new() }
    }

    fn build_client(&self) -> Result<Client, FetchError> {
        let tls = ClientConfig::builder_with_provider(Arc::new(
            rustls::crypto::aws_lc_rs::default_provider(),
        ))
        .with_safe_default_protocol_versions()
        .map_err(|error| failure(&error))?;
        // On a machine with no root certificates, https fails and http still works.
        let tls = (tls.clone().with_platform_verifier())
            .unwrap_or_else(|_| tls.with_root_certificates(RootCertStore::empty()));
        Client::builder()
            .tls_backend_preconfigured(tls.with_no_client_auth())
            .dns_resolver(GuardedResolver(self.allowed.clone()))
            .redirect(reqwest::redirect::Policy::none())
            .no_proxy()
            .pool_max_idle_per_host(0)
            .user_agent(concat!("openid2/", env!("CARGO_PKG_VERSION")))
            .build()
            .map_err(|error| failure(&error))
    }
}

#[async_trait]
impl Fetcher for HttpFetcher {
    async fn fetch(&self, request: Request) -> Result<Response, FetchError> {
        // An address in the URL never reaches the resolver.
        match request.url.host() {
            Some(Host::Ipv4(address)) => self.allowed.admit(address.into())?,
            Some(Host::Ipv6(address)) => self.allowed.admit(address.into())?,
            _ => {}
        }
        let client =
            self.client.get_or_init(|| self.build_client()).as_ref().map_err(Clone::clone)?;
        let mut builder = match request.form {
            Some(form) => client
                .post(request.url)
                .header("content-type", "application/x-www-form-urlencoded")
                .body(form),
            None => client.get(request.url),
        };
        for (name, value) in request.headers {
            builder = builder.header(name, value);
        }
        let mut response = builder.timeout(request.timeout).send().await.map_err(classify)?;
        let headers = (response.headers().iter())
            .map(|(name, value)| {
                (name.to_string(), String::from_utf8_lossy(value.as_bytes()).into_owned())
            })
            .collect();
        let mut answer = Response::new(response.status().as_u16(), headers, Vec::new());
        while let Some(chunk) = response.chunk().await.map_err(classify)? {
            let room = MAX_BODY_BYTES.saturating_sub(answer.body.len());
            answer.body.extend_from_slice(chunk.get(..room).unwrap_or(&chunk));
            if chunk.len() > room {
                answer.truncated = true;
                return request.allow_truncation.then_some(answer).ok_or(FetchError::TooLarge);
            }
        }
        Ok(answer)
    }
}

/// A look-up that stalls keeps its thread after the fetch has given up, so only so many may run.
static LOOKUPS: Semaphore = Semaphore::const_new(64);

struct GuardedResolver(AddressRanges);

impl Resolve for GuardedResolver {
    fn resolve(&self, name: Name) -> Resolving {
        let allowed = self.0.clone();
        Box::pin(async move {
            let turn = LOOKUPS.acquire().await?;
            let lookup = tokio::task::spawn_blocking(move || {
                let _turn = turn;
                (name.as_str(), 0).to_socket_addrs()
            });
            let (admitted, refused): (Vec<SocketAddr>, Vec<SocketAddr>) =
                lookup.await??.partition(|found| allowed.admit(found.ip()).is_ok());
            match refused.first() {
                Some(address) if admitted.is_empty() => {
                    Err(FetchError::Forbidden(address.ip()).into())
                }
                _ => Ok(Box::new(admitted.into_iter()) as Addrs),
            }
        })
    }
}

fn classify(error: reqwest::Error) -> FetchError {
    if error.is_timeout() { FetchError::Timeout } else { failure(&error) }
}

/// The innermost cause is the one that says something: "connection refused", "unknown issuer".
fn failure(mut error: &(dyn Error + 'static)) -> FetchError {
    while let Some(cause) = error.source() {
        error = cause;
    }
    error.downcast_ref().cloned().unwrap_or_else(|| FetchError::Connection(error.to_string()))
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    #[tokio::test]
    async fn fetches_time_out_while_look_ups_stall_and_go_on_afterwards() {
        let site = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
        let url = format!("http://localhost:{}/", site.local_addr().unwrap().port());
        let fetcher = HttpFetcher::default();
        let fetch = |timeout| {
            let url = url.parse().unwrap();
            fetcher.fetch(Request::get(url, "*/*", timeout))
        };

        let stalled = LOOKUPS.acquire_many(64).await.unwrap();
        let during = fetch(Duration::from_millis(200)).await;
        assert!(matches!(during, Err(FetchError::Timeout)), "{during:?}");

        drop(stalled);
        let after = fetch(Duration::from_secs(10)).await;
        assert!(matches!(after, Err(FetchError::Forbidden(_))), "{after:?}");
    }
}
