//! The fields of OpenID 2.0 and its extensions.

use hub::{attribute::Key, playground::field};
use locales::t;
use openid2::extension::sreg::Field;

use crate::pages::playground::attributes::name_of;

/// Returns the meaning of one field of a message.
pub(in crate::pages::playground) fn explain(key: &str, message: &[(String, String)]) -> String {
    let Some((alias, name)) = key.split_once('.').filter(|(alias, _)| *alias != "openid") else {
        return core(key.trim_start_matches("openid."));
    };
    // OpenID 1.1 declares no namespaces, so there the alias has to do.
    let namespace = field(message, &format!("ns.{alias}")).unwrap_or(alias);
    if alias == "ns" {
        t!("playground-field-alias")
    } else if namespace.contains("sreg") {
        sreg(name)
    } else if namespace.contains("/ax/") {
        let mut parts = name.split('.');
        let (kind, own_alias) =
            (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
        let uri = field(message, &format!("{alias}.type.{own_alias}"));
        ax(kind, uri.and_then(Key::from_type_uri).as_ref().map(name_of))
    } else if namespace.contains("pape") {
        pape(name)
    } else {
        t!("playground-field-extension")
    }
}

fn core(key: &str) -> String {
    match key {
        "ns" => t!("playground-field-ns"),
        "mode" => t!("playground-field-mode"),
        "claimed_id" => t!("playground-field-claimed-id"),
        "identity" => t!("playground-field-identity"),
        "realm" | "trust_root" => t!("playground-field-realm"),
        "return_to" => t!("playground-field-return-to"),
        "op_endpoint" => t!("playground-field-op-endpoint"),
        "response_nonce" => t!("playground-field-response-nonce"),
        "assoc_handle" => t!("playground-field-assoc-handle"),
        "invalidate_handle" => t!("playground-field-invalidate-handle"),
        "signed" => t!("playground-field-signed"),
        "sig" => t!("playground-field-sig"),
        "assoc_type" => t!("playground-field-assoc-type"),
        "session_type" => t!("playground-field-session-type"),
        "dh_consumer_public" => t!("playground-field-dh-consumer-public"),
        "dh_server_public" => t!("playground-field-dh-server-public"),
        "enc_mac_key" => t!("playground-field-enc-mac-key"),
        "mac_key" => t!("playground-field-mac-key"),
        "expires_in" => t!("playground-field-expires-in"),
        "is_valid" => t!("playground-field-is-valid"),
        "user_setup_url" => t!("playground-field-user-setup-url"),
        "error" | "error_code" => t!("playground-field-error"),
        "contact" | "reference" => t!("playground-field-contact"),
        _ => t!("playground-field-other"),
    }
}

fn sreg(name: &str) -> String {
    if let Some(field) = Field::from_name(name) {
        return t!("playground-field-value", attribute = name_of(&Key::from_sreg(field)));
    }
    match name {
        "required" => t!("playground-sreg-field-required"),
        "optional" => t!("playground-sreg-field-optional"),
        "policy_url" => t!("playground-sreg-field-policy-url"),
        _ => t!("playground-sreg-field-other"),
    }
}

/// Explains an Attribute Exchange field. `attribute` is the name of the one that its alias stands for.
fn ax(kind: &str, attribute: Option<String>) -> String {
    let attribute = attribute.unwrap_or_else(|| t!("playground-custom-attribute"));
    match kind {
        "type" => t!("playground-ax-field-type", attribute),
        "count" => t!("playground-ax-field-count", attribute),
        "value" => t!("playground-field-value", attribute),
        "mode" => t!("playground-ax-field-mode"),
        "required" => t!("playground-ax-field-required"),
        "if_available" => t!("playground-ax-field-if-available"),
        "update_url" => t!("playground-ax-field-update-url"),
        "error" => t!("playground-ax-field-error"),
        _ => t!("playground-ax-field-other"),
    }
}

fn pape(name: &str) -> String {
    match name {
        "max_auth_age" => t!("playground-pape-field-max-auth-age"),
        "preferred_auth_policies" => t!("playground-pape-field-preferred-auth-policies"),
        "auth_policies" => t!("playground-pape-field-auth-policies"),
        "auth_time" => t!("playground-pape-field-auth-time"),
        _ => t!("playground-pape-field-other"),
    }
}
