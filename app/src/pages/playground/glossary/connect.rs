//! The parameters and claims of Connect.

use hub::protocol::oidc::keys_of_claim;
use locales::t;

use crate::pages::playground::attributes::name_of;

pub(in crate::pages::playground) fn explain(name: &str) -> String {
    match name {
        "response_type" => t!("playground-claim-response-type"),
        "client_id" => t!("playground-claim-client-id"),
        "redirect_uri" => t!("playground-claim-redirect-uri"),
        "scope" => t!("playground-claim-scope"),
        "prompt" => t!("playground-claim-prompt"),
        "state" => t!("playground-claim-state"),
        "nonce" => t!("playground-claim-nonce"),
        "code_challenge" => t!("playground-claim-code-challenge"),
        "code_challenge_method" => t!("playground-claim-code-challenge-method"),
        "code" => t!("playground-claim-code"),
        "iss" => t!("playground-claim-iss"),
        "error" | "error_description" => t!("playground-claim-error"),
        "grant_type" => t!("playground-claim-grant-type"),
        "code_verifier" => t!("playground-claim-code-verifier"),
        "access_token" => t!("playground-claim-access-token"),
        "refresh_token" => t!("playground-claim-refresh-token"),
        "token_type" => t!("playground-claim-token-type"),
        "expires_in" => t!("playground-claim-expires-in"),
        "id_token" => t!("playground-claim-id-token"),
        "alg" => t!("playground-claim-alg"),
        "kid" => t!("playground-claim-kid"),
        "typ" => t!("playground-claim-typ"),
        "keys" => t!("playground-claim-keys"),
        "sub" => t!("playground-claim-sub"),
        "aud" => t!("playground-claim-aud"),
        "iat" => t!("playground-claim-iat"),
        "exp" => t!("playground-claim-exp"),
        "at_hash" => t!("playground-claim-at-hash"),
        "amr" => t!("playground-claim-amr"),
        "email_verified" | "phone_number_verified" => t!("playground-claim-email-verified"),
        "updated_at" => t!("playground-claim-updated-at"),
        _ => claim(name),
    }
}

/// Explains a claim by the attributes behind it.
fn claim(name: &str) -> String {
    let names: Vec<String> = keys_of_claim(name).map(|key| name_of(&key)).collect();
    if names.is_empty() {
        return t!("playground-claim-other");
    }
    t!("playground-claim-released", attributes = locales::list(names))
}
