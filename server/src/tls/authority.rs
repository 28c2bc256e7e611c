//! Ordering a certificate from an authority (RFC 8555).

use std::{error::Error, pin::Pin, sync::Arc, time::Duration};

use axum::{
    body::{Body, Bytes, to_bytes},
    http::{Request, Response},
};
use hub::Hub;
use instant_acme::{
    Account, AuthorizationStatus, BodyWrapper, BytesResponse, ChallengeType, HttpClient,
    Identifier, Key, NewOrder, Order, OrderStatus, RetryPolicy,
};
use rustls::{ClientConfig, pki_types::PrivatePkcs8KeyDer};
use rustls_platform_verifier::BuilderVerifierExt;

use crate::{Result, config::Acme};

const REQUEST_TIME: Duration = Duration::from_secs(30);
const MAX_BODY_BYTES: usize = 1024 * 1024;
const POLLING: RetryPolicy = RetryPolicy::new().timeout(Duration::from_mins(2));

/// Proves that the hub answers for its host, and returns the new chain and its key, in PEM.
pub(super) async fn order(hub: &Hub, settings: &Acme) -> Result<(String, String)> {
    let account = account(hub, settings).await?;
    let host = &settings.order.host;
    let names = [host.parse().map_or_else(|_| Identifier::Dns(host.clone()), Identifier::Ip)];
    let mut order = account.new_order(&NewOrder::new(&names)).await?;
    let proven = prove(hub, &mut order).await;
    hub.ops.set_acme_challenge(None).await?;
    proven?;
    let key = order.finalize().await?;
    Ok((order.poll_certificate(&POLLING).await?, key))
}

/// Finds the account that has the hub's key, or makes it. So a new authority needs no step of its own.
async fn account(hub: &Hub, settings: &Acme) -> Result<Account> {
    let secret = match hub.ops.acme_account_key().await? {
        Some(stored) => PrivatePkcs8KeyDer::from(stored),
        None => {
            let (_, secret) = Key::generate_pkcs8()?;
            hub.ops.save_acme_account_key(secret.secret_pkcs8_der()).await?;
            secret
        }
    };
    let key = (Key::from_pkcs8_der(secret.clone_key())?, secret.into());
    let builder = Account::builder_with_http(Box::new(Transport::new()?));
    let (account, _) = builder
        .create_from_key(key, settings.order.directory.clone())
        .await
        .map_err(|error| match error {
            instant_acme::Error::Json(_) => {
                "HUB_ACME_DIRECTORY does not answer as an ACME directory does".to_owned()
            }
            other => other.to_string(),
        })?;
    if let Some(email) = &settings.email {
        // An authority may keep no contacts, and a certificate matters more.
        if let Err(error) = account.update_contacts(&[&format!("mailto:{email}")]).await {
            tracing::warn!(%error, "the authority did not take HUB_ACME_EMAIL");
        }
    }
    Ok(account)
}

/// Answers the order's challenge, and waits for the authority's verdict.
async fn prove(hub: &Hub, order: &mut Order) -> Result<()> {
    let mut authorizations = order.authorizations();
    while let Some(mut authorization) = authorizations.next().await.transpose()? {
        // The authority may remember an earlier proof.
        if authorization.status == AuthorizationStatus::Valid {
            continue;
        }
        let mut challenge = authorization
            .challenge(ChallengeType::TlsAlpn01)
            .ok_or("the authority does not offer the challenge tls-alpn-01")?;
        let digest = challenge.key_authorization().digest().as_ref().try_into()?;
        hub.ops.set_acme_challenge(Some(digest)).await?;
        challenge.set_ready().await?;
    }
    match order.poll_ready(&POLLING).await? {
        OrderStatus::Ready => Ok(()),
        _ => Err(refusal(order).await?.into()),
    }
}

/// Returns the authority's own words on why a challenge failed.
async fn refusal(order: &mut Order) -> Result<String> {
    let mut authorizations = order.authorizations();
    while let Some(mut authorization) = authorizations.next().await.transpose()? {
        let challenges = &authorization.refresh().await?.challenges;
        if let Some(problem) = challenges.iter().find_map(|challenge| challenge.error.as_ref()) {
            return Ok(problem.to_string());
        }
    }
    Ok("the authority refused the order, and gave no cause".to_owned())
}

/// The HTTP client for the authority. The operator named it, so it may be on any network.
struct Transport(reqwest::Client);

impl Transport {
    fn new() -> Result<Self> {
        let provider = Arc::new(rustls::crypto::aws_lc_rs::default_provider());
        let tls = ClientConfig::builder_with_provider(provider)
            .with_safe_default_protocol_versions()?
            .with_platform_verifier()?
            .with_no_client_auth();
        let client = reqwest::Client::builder().tls_backend_preconfigured(tls).https_only(true);
        Ok(Self(client.no_proxy().timeout(REQUEST_TIME).build()?))
    }

    async fn send(
        client: reqwest::Client,
        request: Request<BodyWrapper<Bytes>>,
    ) -> Result<BytesResponse> {
        let (head, body) = request.into_parts();
        let body = to_bytes(Body::new(body), MAX_BODY_BYTES).await?;
        let response = client.execute(Request::from_parts(head, body).try_into()?).await?;
        let (parts, body) = Response::<reqwest::Body>::from(response).into_parts();
        Ok(BytesResponse {
            parts,
            body: Box::new(to_bytes(Body::new(body), MAX_BODY_BYTES).await?),
        })
    }
}

impl HttpClient for Transport {
    fn request(
        &self,
        request: Request<BodyWrapper<Bytes>>,
    ) -> Pin<Box<dyn Future<Output = Result<BytesResponse, instant_acme::Error>> + Send>> {
        let sent = Self::send(self.0.clone(), request);
        Box::pin(async {
            sent.await.map_err(|error| instant_acme::Error::Other(unreachable(&*error).into()))
        })
    }
}

/// Describes a failed request by its innermost cause, such as "connection refused".
fn unreachable(mut error: &(dyn Error + 'static)) -> String {
    while let Some(cause) = error.source() {
        error = cause;
    }
    format!("the authority cannot be reached: {error}")
}
