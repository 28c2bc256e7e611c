//! Redeeming a code at an issuer's token endpoint (Core §3.1.3), and asking for the person's details.

use base64::{Engine, engine::general_purpose::STANDARD};
use locales::{Localize, t};
use openid2::{Url, fetch::Request};
use serde_json::Value;
use url::form_urlencoded::{Serializer, byte_serialize};

use super::{
    IssuerError,
    id_token::signed_claims,
    metadata::Metadata,
    own_words,
    web::{Wanted, Web, object_in, request, text},
};
use crate::{base::Worded, db::entity::issuer, upstream::dialect::AuthMethod};

pub(super) struct Redemption<'a> {
    pub(super) issuer: &'a issuer::Model,
    pub(super) code: &'a str,
    pub(super) verifier: &'a str,
    pub(super) redirect_uri: Url,
}

pub(super) struct Tokens {
    pub(super) id_token: String,
    access_token: Option<String>,
}

impl Redemption<'_> {
    /// Redeems the code.
    ///
    /// Some issuers list both ways of sending the secret, and take only the one that the client was
    /// registered with. They refuse the client before they spend the code, so the other way is tried.
    pub(super) async fn send(
        &self,
        web: &Web<'_>,
        metadata: &Metadata,
    ) -> Result<Tokens, IssuerError> {
        let methods = match (&self.issuer.client_secret, self.issuer.auth_method) {
            (None, _) => vec![AuthMethod::Post],
            (Some(_), Some(method)) => vec![method],
            (Some(_), None) => metadata.auth_methods().to_vec(),
        };
        let (endpoint, mut reasons) = (&metadata.token_endpoint, Vec::new());
        for method in methods {
            let response = web.send(self.request(endpoint, method), Wanted::Tokens).await?;
            let body: Value = serde_json::from_slice(&response.body).unwrap_or_default();
            match (response.status, text(&body, "error")) {
                (200 | 400 | 401 | 403, Some(error)) => {
                    let description = text(&body, "error_description").map(|text| self.hide(text));
                    let reason = own_words(error, description.as_deref());
                    if error == "invalid_grant" {
                        return Err(IssuerError::new(|| {
                            t!("issuer-code-refused", reason = &reason)
                        }));
                    }
                    reasons.push(Worded::new(|| reason.clone()));
                }
                (status @ (400 | 401), None) => {
                    reasons.push(Worded::new(|| t!("issuer-reason-status", status)))
                }
                _ => return Tokens::read(&object_in(&response, endpoint, Wanted::Tokens)?),
            }
        }
        reasons.dedup();
        Err(IssuerError::new(|| {
            let reasons = reasons.iter().map(Worded::localize);
            let reason = reasons.reduce(|first, second| t!("issuer-reason-then", first, second));
            t!("issuer-client-refused", reason = reason.unwrap_or_default())
        }))
    }

    fn request(&self, endpoint: &Url, method: AuthMethod) -> Request {
        let (id, secret) = (&self.issuer.client_id, self.issuer.client_secret.as_deref());
        let mut request = request(endpoint);
        let mut form = Serializer::new(String::new());
        form.extend_pairs([
            ("grant_type", "authorization_code"),
            ("code", self.code),
            ("code_verifier", self.verifier),
            ("redirect_uri", self.redirect_uri.as_str()),
        ]);
        if let (AuthMethod::Basic, Some(secret)) = (method, secret) {
            // Each half is form-encoded first (RFC 6749 §2.3.1).
            let halves =
                [id, secret].map(|half| byte_serialize(half.as_bytes()).collect::<String>());
            let header = format!("Basic {}", STANDARD.encode(halves.join(":")));
            request.headers.push(("authorization".to_owned(), header));
        } else {
            form.append_pair("client_id", id);
            form.extend_pairs(secret.map(|secret| ("client_secret", secret)));
        }
        request.form = Some(form.finish());
        request
    }

    /// Hides the code, the verifier and the secret in an error's description. An issuer may quote what it was
    /// sent, and neither a page nor the log may hold that. A value of a few letters is left, since it would
    /// match ordinary words.
    fn hide(&self, description: &str) -> String {
        let sent =
            [self.code, self.verifier].into_iter().chain(self.issuer.client_secret.as_deref());
        sent.filter(|secret| secret.len() >= 6)
            .fold(description.to_owned(), |text, secret| text.replace(secret, "[hidden]"))
    }
}

impl Tokens {
    fn read(body: &Value) -> Result<Self, IssuerError> {
        let id_token =
            text(body, "id_token").ok_or_else(|| IssuerError::new(|| t!("issuer-no-id-token")))?;
        let access_token = text(body, "access_token").map(str::to_owned);
        Ok(Self { id_token: id_token.to_owned(), access_token })
    }

    /// Fetches the claims at the userinfo endpoint, if there is one. They must be of the same person as the
    /// ID token (Core §5.3.2).
    pub(super) async fn userinfo(
        &self,
        web: &Web<'_>,
        metadata: &Metadata,
        subject: &str,
    ) -> Result<Option<Value>, IssuerError> {
        let (Some(endpoint), Some(token)) = (metadata.userinfo_endpoint(), &self.access_token)
        else {
            return Ok(None);
        };
        let mut request = request(&endpoint);
        request.headers.push(("authorization".to_owned(), format!("Bearer {token}")));
        let response = web.send(request, Wanted::Details).await?;
        let is_signed =
            response.header("content-type").is_some_and(|kind| kind.starts_with("application/jwt"));
        let claims = if is_signed && response.status == 200 {
            signed_claims(String::from_utf8_lossy(&response.body).trim(), None, web, metadata)
                .await
                .map_err(|_| IssuerError::new(|| t!("issuer-details-unsigned")))?
        } else {
            object_in(&response, &endpoint, Wanted::Details).map_err(|trouble| {
                IssuerError::new(|| trouble.0.localize().replace(token, "[hidden]"))
            })?
        };
        if text(&claims, "sub") == Some(subject) {
            Ok(Some(claims))
        } else {
            Err(IssuerError::new(|| t!("issuer-details-of-another")))
        }
    }
}
