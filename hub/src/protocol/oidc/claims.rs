//! Scopes and claims (Core §5.1 and §5.4), and the attributes that stand behind each.

use serde_json::{Value, json};

use crate::{
    attribute::Key,
    base::{Identifier, PublicUrl},
    consent::Admitted,
    registry::{Claims, Rules},
    sign_in::Release,
};

/// The scopes that most apps ask for.
pub(crate) const USUAL_SCOPES: &str = "openid profile email groups";
const STEAM: &str = "https://steamcommunity.com/openid/id/";

/// A claim that describes a persona.
struct Claim {
    scope: &'static str,
    name: &'static str,
    /// The attributes from which the hub makes the claim.
    sent_from: &'static [&'static str],
    /// The attribute that takes the claim's value when an upstream issuer sends it.
    taken_into: Option<&'static str>,
}

#[rustfmt::skip]
const TABLE: &[Claim] = &[
    claim("profile", "name",                  &["fullname"],   Some("fullname")),
    claim("profile", "given_name",            &["firstname"],  Some("firstname")),
    claim("profile", "family_name",           &["lastname"],   Some("lastname")),
    claim("profile", "middle_name",           &["middlename"], None),
    claim("profile", "nickname",              &["nickname"],   Some("nickname")),
    claim("profile", "preferred_username",    &["handle"],     Some("nickname")),
    claim("profile", "profile",               &["handle"],     None),
    claim("profile", "picture",               &["picture"],    Some("picture")),
    claim("profile", "website",               &["website"],    Some("website")),
    claim("profile", "gender",                &["gender"],     Some("gender")),
    claim("profile", "birthdate",             &["dob"],        None),
    claim("profile", "zoneinfo",              &["timezone"],   Some("timezone")),
    claim("profile", "locale",                &["language"],   Some("language")),
    claim("profile", "updated_at",            &[],             None),
    claim("email",   "email",                 &["email"],      Some("email")),
    claim("email",   "email_verified",        &["email"],      None),
    claim("address", "address",               &["address", "address2", "city", "region", "postcode", "country"], None),
    claim("phone",   "phone_number",          &["phone"],      None),
    claim("phone",   "phone_number_verified", &["phone"],      None),
    claim("groups",  "groups",                &["groups"],     None),
    claim("linked",  "linked_identities",     &["linked"],     None),
    claim("linked",  "steam_id",              &["linked"],     None),
];

const fn claim(
    scope: &'static str,
    name: &'static str,
    sent_from: &'static [&'static str],
    taken_into: Option<&'static str>,
) -> Claim {
    Claim { scope, name, sent_from, taken_into }
}

/// Returns the claims that the hub takes from an upstream issuer, each with the attribute that it fills. Of
/// two for one attribute, the better is first.
pub(crate) fn claims_to_take() -> impl Iterator<Item = (&'static str, Key)> {
    TABLE.iter().filter_map(|claim| Some((claim.name, Key::named(claim.taken_into?))))
}

pub fn scope_names() -> Vec<&'static str> {
    let mut names: Vec<&str> = ["openid"]
        .into_iter()
        .chain(TABLE.iter().map(|claim| claim.scope))
        .chain(["offline_access", "openid2"])
        .collect();
    names.dedup();
    names
}

/// Returns the names of all claims that describe a persona.
pub fn claim_names() -> impl Iterator<Item = &'static str> {
    TABLE.iter().map(|claim| claim.name)
}

/// Returns the claims that an attribute goes into.
pub fn claims_of(key: &Key) -> impl Iterator<Item = &'static str> {
    claim_names().filter(move |claim| keys(claim).any(|own| own == *key))
}

/// Returns the claims that these scopes or these names ask for, and those that the app needs whatever it
/// asks.
pub(super) fn asked(scope: &str, named: &[String], rules: &Rules) -> Vec<&'static str> {
    let is_asked = |own: &str, claim: &str| {
        scope.split(' ').any(|given| given == own)
            || named.iter().any(|name| name == claim)
            || keys(claim).any(|key| rules.needs(&key))
    };
    let rows = TABLE.iter().filter(|claim| is_asked(claim.scope, claim.name));
    let claims = rows.map(|claim| claim.name);
    claims.filter(|claim| *claim != Key::GROUPS.as_str() || !rules.replaces_groups()).collect()
}

/// Returns the attributes that a claim is made from.
pub fn keys(claim: &str) -> impl Iterator<Item = Key> {
    TABLE
        .iter()
        .filter(move |own| own.name == claim)
        .flat_map(|own| own.sent_from.iter().map(|name| Key::named(name)))
}

/// Returns the attributes that these scopes ask for, for an app that has no rules.
pub(crate) fn keys_of_scope(scope: &str) -> impl Iterator<Item = Key> {
    asked(scope, &[], &Rules::default()).into_iter().flat_map(keys)
}

/// Returns the claims of these scopes, for an app that has no rules and a person with no confirmed address.
pub(crate) fn of_scope(scope: &str, release: &Release, issuer: &PublicUrl) -> Claims {
    of_values(&asked(scope, &[], &Rules::default()), release, |_| Some(false), issuer)
}

/// Returns those of the claims that have a value in the release, with their values.
pub(super) fn of_release(
    claims: &[&'static str],
    release: &Release,
    consent: &Admitted,
    hub: &PublicUrl,
) -> Claims {
    let is_confirmed = |address: &String| Some(consent.addresses.get(address)?.is_confirmed());
    let mut values = of_values(claims, release, is_confirmed, hub);
    // `updated_at` dates the profile that is sent. Under a private identifier it is left out, because two
    // apps could match their users by it.
    let has_profile =
        TABLE.iter().any(|claim| claim.scope == "profile" && values.contains_key(claim.name));
    if let Some(at) = consent.changed_at
        && has_profile
        && !release.identifier.is_private()
        && claims.contains(&"updated_at")
    {
        values.insert("updated_at".to_owned(), json!(at.as_second()));
    }
    values
}

fn of_values(
    claims: &[&'static str],
    release: &Release,
    is_confirmed: impl Fn(&String) -> Option<bool>,
    hub: &PublicUrl,
) -> Claims {
    let all = |key: &Key| release.values.get(key).map_or(&[][..], Vec::as_slice);
    let value = |claim: &str| {
        let key = keys(claim).next()?;
        let first = all(&key).first();
        Some(match (claim, &release.identifier) {
            ("preferred_username", Identifier::Private(id)) => json!(id.user_name()),
            ("profile", identifier) => first.map(|_| json!(identifier.url(hub).as_str()))?,
            ("gender", _) => json!(match first?.as_str() {
                "M" => "male",
                "F" => "female",
                other => other,
            }),
            ("birthdate", _) => json!(birthdate(first?)?),
            ("email_verified", _) => json!(is_confirmed(first?)?),
            ("phone_number_verified", _) => first.map(|_| json!(false))?,
            ("address", _) => address(|name| all(&Key::named(name)).first().cloned())?,
            // The list is sent even when empty, so that an app sees that the member has left their last
            // group.
            ("groups", _) => release.ticked.contains(&key).then(|| json!(all(&key)))?,
            ("linked_identities", _) => first.map(|_| json!(all(&key)))?,
            ("steam_id", _) => json!(all(&key).iter().find_map(|identifier| steam_id(identifier))?),
            _ => json!(first?),
        })
    };
    claims.iter().filter_map(|&claim| Some((claim.to_owned(), value(claim)?))).collect()
}

/// Converts a stored date to a form that Connect allows: a whole date, one with no year, or a year alone.
fn birthdate(stored: &str) -> Option<&str> {
    if stored.ends_with("-00") {
        stored.get(..4).filter(|year| *year != "0000")
    } else {
        Some(stored)
    }
}

fn address(part: impl Fn(&'static str) -> Option<String>) -> Option<Value> {
    let lines = |names: &[&'static str]| {
        Some(names.iter().filter_map(|name| part(name)).collect::<Vec<_>>().join("\n"))
            .filter(|text| !text.is_empty())
    };
    let country = part("country")
        .map(|code| crate::attribute::country_in_english(&code).map_or(code, str::to_owned));
    let members = [
        ("street_address", lines(&["address", "address2"])),
        ("locality", part("city")),
        ("region", part("region")),
        ("postal_code", part("postcode")),
        ("country", country),
    ];
    let mut address: Claims = members
        .iter()
        .filter_map(|(name, value)| Some(((*name).to_owned(), json!(value.as_ref()?))))
        .collect();
    let formatted = members
        .into_iter()
        .filter_map(|(_, value)| value)
        .reduce(|text, line| format!("{text}\n{line}"))?;
    address.insert("formatted".to_owned(), json!(formatted));
    Some(address.into())
}

/// Extracts the number from a Steam identifier. The whole identifier must be Steam's: any provider could end
/// one of its own in such a number.
fn steam_id(identifier: &str) -> Option<&str> {
    identifier
        .strip_prefix(STEAM)
        .filter(|id| id.len() == 17 && id.bytes().all(|b| b.is_ascii_digit()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::attribute::CATALOGUE;

    #[test]
    fn every_attribute_of_the_catalogue_has_a_claim() {
        assert!(
            CATALOGUE
                .iter()
                .all(|entry| claim_names().flat_map(keys).any(|key| key == entry.key()))
        );
        assert!(claim_names().flat_map(keys).all(|key| key.entry().is_some()));
    }

    #[test]
    fn a_partial_date_takes_a_form_that_connect_has() {
        assert_eq!(
            ["1985-12-10", "0000-12-10", "1985-00-00", "1985-12-00", "0000-12-00"].map(birthdate),
            [Some("1985-12-10"), Some("0000-12-10"), Some("1985"), Some("1985"), None]
        );
    }

    #[test]
    fn only_steams_own_identifier_gives_a_steam_id() {
        let id = "76561197960287930";
        assert_eq!(steam_id(&format!("{STEAM}{id}")), Some(id));
        for other in [
            format!("https://a.example/{STEAM}{id}"),
            format!("{STEAM}{id}#x"),
            format!("{STEAM}1"),
            STEAM.replace("https", "http") + id,
        ] {
            assert_eq!(steam_id(&other), None);
        }
    }
}
