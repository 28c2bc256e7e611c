//! Reading the roles that an admin types, as `GROUP:CLAIM=VALUE`.

use crate::{
    attribute::Key,
    base::{Error, Reason, Result, trim},
    protocol::oidc::claim_names,
    registry::Role,
};

pub(super) const MAX_ROLES: usize = 100;
const MAX_CLAIM_BYTES: usize = 100;
const MAX_VALUE_CHARS: usize = 100;
/// Claims to which JWT, OAuth or Connect give a meaning. An app would believe a role in one of them.
const PROTOCOL_CLAIMS: [&str; 32] = [
    "_claim_names",
    "_claim_sources",
    "acr",
    "act",
    "active",
    "amr",
    "at_hash",
    "aud",
    "auth_time",
    "azp",
    "c_hash",
    "client_id",
    "cnf",
    "error",
    "events",
    "exp",
    "iat",
    "iss",
    "jti",
    "may_act",
    "nbf",
    "nonce",
    "openid2_id",
    "s_hash",
    "scope",
    "sid",
    "sub",
    "sub_jwk",
    "token_type",
    "typ",
    "username",
    "verified_claims",
];

/// Parses a role. The group is left as it was typed.
pub(super) fn read(typed: &str) -> Result<Role> {
    let invalid = |reason: Reason| Error::invalid("claim", reason);
    let (group, claim, value) = typed
        .split_once(':')
        .and_then(|(group, rest)| rest.split_once('=').map(|(claim, value)| (group, claim, value)))
        .ok_or_else(|| invalid(Reason::RoleForm { typed: typed.to_owned() }))?;
    let [group, claim, value] = [group, claim, value].map(trim);
    let is_named_in = |name: &str| name.eq_ignore_ascii_case(claim);
    if !(1..=MAX_CLAIM_BYTES).contains(&claim.len())
        || !claim.bytes().all(|b| b.is_ascii_alphanumeric() || b"_-.:/".contains(&b))
    {
        return Err(invalid(Reason::RoleClaim { typed: typed.to_owned(), max: MAX_CLAIM_BYTES }));
    }
    if PROTOCOL_CLAIMS.into_iter().any(is_named_in) {
        return Err(invalid(Reason::RoleNamesProtocolClaim {
            typed: typed.to_owned(),
            claim: claim.to_owned(),
        }));
    }
    // Many apps read roles from `groups` alone, and no member can type a value into that claim.
    if claim != Key::GROUPS.as_str() && claim_names().any(is_named_in) {
        return Err(invalid(Reason::RoleNamesPersonaClaim {
            typed: typed.to_owned(),
            claim: claim.to_owned(),
        }));
    }
    if !(1..=MAX_VALUE_CHARS).contains(&value.chars().count()) || value.contains(char::is_control) {
        return Err(invalid(Reason::RoleValue { typed: typed.to_owned(), max: MAX_VALUE_CHARS }));
    }
    Ok(Role { group: group.to_owned(), claim: claim.to_owned(), value: value.to_owned() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_role_has_a_claim_of_its_own() {
        for typed in
            ["staff:roles=admin", "a:https://app.example/roles=x=y:z", "a:groups=Wiki editors"]
        {
            assert_eq!(read(typed).unwrap().to_string(), typed);
        }
        assert_eq!(read(" staff : roles = admin\r").unwrap().to_string(), "staff:roles=admin");
        for (typed, cause) in [
            ("staff=admin", "GROUP:CLAIM=VALUE"),
            ("staff:=admin", "needs a claim"),
            ("staff:roles=", "needs a value"),
            ("staff:sub=1", "of the protocol"),
            ("staff:SID=1", "of the protocol"),
            ("staff:email=a@example.org", "of a persona"),
            ("staff:Email_Verified=true", "of a persona"),
            ("staff:preferred_username=root", "of a persona"),
        ] {
            assert!(read(typed).unwrap_err().to_string().contains(cause), "{typed}");
        }
    }
}
