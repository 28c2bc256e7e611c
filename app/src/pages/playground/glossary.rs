//! The meaning of each field of an OpenID message.

/// Returns the meaning of a field. For an extension's field, `namespace` is the type URI, or else
/// the alias.
pub(super) fn explain(key: &str, namespace: Option<&str>) -> &'static str {
    match (key.split_once('.'), namespace.unwrap_or_default()) {
        (None, _) | (Some(("openid", _)), _) => core(key.trim_start_matches("openid.")),
        (Some(("ns", _)), _) => "Binds this alias to an extension.",
        (Some((_, name)), namespace) if namespace.contains("sreg") => sreg(name),
        (Some((_, name)), namespace) if namespace.contains("/ax/") => {
            ax(name.split('.').next().unwrap_or_default())
        }
        (Some((_, name)), namespace) if namespace.contains("pape") => pape(name),
        _ => "A field of another extension.",
    }
}

fn core(key: &str) -> &'static str {
    match key {
        "ns" => "Marks the message as OpenID 2.0.",
        "mode" => "What kind of message this is.",
        "claimed_id" => {
            "The identifier by which the site knows you. identifier_select leaves the choice to you."
        }
        "identity" => "The name by which the provider knows you. It differs if you delegate.",
        "realm" | "trust_root" => "The site that you are asked to trust.",
        "return_to" => "Where the answer goes. Its token ties the answer to this one request.",
        "op_endpoint" => "The provider that says it is speaking.",
        "response_nonce" => "The time and a unique part, so that the answer can be used once.",
        "assoc_handle" => "Names the key that signs the answer.",
        "invalidate_handle" => "A key that the provider no longer knows.",
        "signed" => "The fields that the signature covers, in order.",
        "sig" => "The signature: an HMAC of the signed fields.",
        "assoc_type" => "The signature algorithm.",
        "session_type" => "How the key is hidden on its way.",
        "dh_consumer_public" => "The site's half of the Diffie-Hellman exchange.",
        "dh_server_public" => "The provider's half of the Diffie-Hellman exchange.",
        "enc_mac_key" => "The shared key, hidden under the Diffie-Hellman secret.",
        "mac_key" => "The shared key, protected by https alone.",
        "expires_in" => "How many seconds the key lasts.",
        "is_valid" => "Whether the provider stands by the signature. It says true only once.",
        "user_setup_url" => "OpenID 1.1's way to say that a page is needed.",
        "error" | "error_code" => "What went wrong.",
        "contact" | "reference" => "Where to ask about the error.",
        _ => "Not a field that OpenID defines.",
    }
}

fn sreg(name: &str) -> &'static str {
    match name {
        "required" => "Profile fields that the site says it needs. You may still withhold them.",
        "optional" => "Profile fields that the site would use.",
        "policy_url" => "Where the site says how it uses them.",
        _ => "A profile field that you released.",
    }
}

fn ax(name: &str) -> &'static str {
    match name {
        "mode" => "Whether attributes are fetched or stored, or how that went.",
        "required" => "The aliases of attributes that the site says it needs.",
        "if_available" => "The aliases of attributes that the site would use.",
        "type" => "The attribute that this alias stands for.",
        "count" => "How many values are wanted, or follow.",
        "value" => "A value of the attribute.",
        "update_url" => "Where changes are to be sent.",
        "error" => "Why nothing was stored.",
        _ => "Not a field that Attribute Exchange defines.",
    }
}

fn pape(name: &str) -> &'static str {
    match name {
        "max_auth_age" => "How many seconds ago you may last have logged in.",
        "preferred_auth_policies" => "The kinds of login that the site would like.",
        "auth_policies" => "The kinds of login that took place.",
        "auth_time" => "When you last logged in.",
        _ => "A level of assurance.",
    }
}
