//! What an app reads to set itself up (Discovery §3).

use app::web::Reply;
use axum::{
    extract::State,
    http::header,
    response::{IntoResponse, Response},
};
use hub::{
    Hub,
    protocol::oidc::{ACR_VALUES, DEVICE_GRANT_TYPE, Endpoint, claim_names, scope_names},
    registry::Algorithm,
};
use locales::Language;
use serde_json::json;

const JSON: [(header::HeaderName, &str); 1] = [(header::CONTENT_TYPE, "application/json")];

pub(super) async fn configuration(State(hub): State<Hub>) -> Response {
    let issuer = hub.settings.url.to_string();
    let own_claims = [
        "sub",
        "iss",
        "aud",
        "exp",
        "iat",
        "auth_time",
        "nonce",
        "acr",
        "amr",
        "sid",
        "openid2_id",
    ];
    let methods = ["client_secret_basic", "client_secret_post", "none"];
    let mut document = json!({
        "issuer": issuer,
        "scopes_supported": scope_names(),
        "claims_supported": own_claims.into_iter().chain(claim_names()).collect::<Vec<_>>(),
        "response_types_supported": ["code"],
        "response_modes_supported": ["query", "form_post"],
        "grant_types_supported": ["authorization_code", "refresh_token", DEVICE_GRANT_TYPE],
        "subject_types_supported": ["public", "pairwise"],
        "id_token_signing_alg_values_supported": Algorithm::ALL,
        "token_endpoint_auth_methods_supported": methods,
        "revocation_endpoint_auth_methods_supported": methods,
        "introspection_endpoint_auth_methods_supported": methods.get(..2),
        "code_challenge_methods_supported": ["S256"],
        "acr_values_supported": ACR_VALUES,
        "prompt_values_supported": ["none", "login", "consent", "select_account"],
        "ui_locales_supported": Language::all().map(Language::tag).collect::<Vec<_>>(),
        "claims_parameter_supported": true,
        "request_parameter_supported": false,
        "request_uri_parameter_supported": false,
        "authorization_response_iss_parameter_supported": true,
        "backchannel_logout_supported": true,
        "backchannel_logout_session_supported": true,
    });
    if let Some(members) = document.as_object_mut() {
        let [_discovery, listed @ ..] = Endpoint::ALL;
        members.extend(
            listed.map(|endpoint| {
                (endpoint.key().to_owned(), endpoint.url(&hub.settings.url).into())
            }),
        );
    }
    (JSON, document.to_string()).into_response()
}

/// Serves the JWKS. Like every answer it must not be cached, so that an app that meets a new key finds it.
pub(super) async fn keys(State(hub): State<Hub>) -> Reply {
    Ok((JSON, hub.registry.public_keys().await?).into_response())
}
