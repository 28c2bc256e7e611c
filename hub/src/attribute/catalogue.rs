//! The attributes that the hub knows by name. The nine of SReg go by their SReg names.

use super::{Key, value::ValueKind};

/// Sites spell AX type URIs under any of these, with or without a trailing slash.
const FAMILIES: [&str; 3] = ["axschema.org/", "schema.openid.net/", "openid.net/schema/"];

#[derive(Debug)]
pub struct CatalogueEntry {
    pub name: &'static str,
    pub group: Category,
    pub kind: ValueKind,
    pub several: bool,
    /// The paths below an AX family. The first is the usual one.
    paths: &'static [&'static str],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Category {
    Name,
    Contact,
    Address,
    About,
}

#[rustfmt::skip]
pub static CATALOGUE: &[CatalogueEntry] = {
    use {Category::*, ValueKind::*};
    const ONE: bool = false;
    const SEVERAL: bool = true;
    &[
        entry("nickname",   Name,    Text,     ONE,     &["namePerson/friendly"]),
        entry("fullname",   Name,    Text,     ONE,     &["namePerson"]),
        entry("firstname",  Name,    Text,     ONE,     &["namePerson/first"]),
        // This entry has no AX path, because personas may hold that type URI as a custom attribute.
        entry("middlename", Name,    Text,     ONE,     &[]),
        entry("lastname",   Name,    Text,     ONE,     &["namePerson/last"]),
        entry("email",      Contact, Email,    SEVERAL, &["contact/email", "contact/internet/email"]),
        entry("phone",      Contact, Phone,    SEVERAL, &["contact/phone/default"]),
        entry("website",    Contact, Url,      SEVERAL, &["contact/web/default"]),
        entry("picture",    Contact, Url,      ONE,     &["media/image/default"]),
        entry("address",    Address, Text,     ONE,     &["contact/postalAddress/home"]),
        entry("address2",   Address, Text,     ONE,     &["contact/postalAddressAdditional/home"]),
        entry("city",       Address, Text,     ONE,     &["contact/city/home"]),
        entry("region",     Address, Text,     ONE,     &["contact/state/home"]),
        entry("postcode",   Address, Text,     ONE,     &["contact/postalCode/home"]),
        entry("country",    Address, Country,  ONE,     &["contact/country/home"]),
        entry("dob",        About,   Date,     ONE,     &["birthDate"]),
        entry("gender",     About,   Gender,   ONE,     &["person/gender", "gender"]),
        entry("timezone",   About,   TimeZone, ONE,     &["pref/timezone", "timezone"]),
        entry("language",   About,   Language, SEVERAL, &["pref/language", "language/pref"]),
    ]
};

/// The attributes that the hub itself vouches for. A member consents to them like any other, but nobody can
/// type or store them.
#[rustfmt::skip]
pub(super) static VOUCHED: &[CatalogueEntry] = &[
    entry("handle",     Category::Name,  ValueKind::Custom, false, &[]),
    entry("groups",     Category::About, ValueKind::Custom, true,  &[]),
    entry("linked",     Category::About, ValueKind::Custom, true,  &[]),
    entry("openid2_id", Category::About, ValueKind::Custom, false, &[]),
];

/// The type URI by which Attribute Exchange asks for `linked`.
pub(super) const LINKED_TYPE: &str = "urn:openid-hub:verified-identity";

const fn entry(
    name: &'static str,
    group: Category,
    kind: ValueKind,
    several: bool,
    paths: &'static [&'static str],
) -> CatalogueEntry {
    CatalogueEntry { name, group, kind, several, paths }
}

impl CatalogueEntry {
    pub(super) fn type_uris(&self) -> Vec<String> {
        if self.key() == Key::LINKED {
            return vec![LINKED_TYPE.to_owned()];
        }
        self.paths
            .first()
            .iter()
            .flat_map(|path| FAMILIES.map(|family| format!("http://{family}{path}")))
            .collect()
    }

    pub fn key(&self) -> Key {
        Key::named(self.name)
    }
}

pub(super) fn by_type_uri(uri: &str) -> Option<&'static CatalogueEntry> {
    if uri.eq_ignore_ascii_case(LINKED_TYPE) {
        return Key::LINKED.entry();
    }
    let rest = uri.strip_prefix("http://").or_else(|| uri.strip_prefix("https://"))?;
    let path = FAMILIES.iter().find_map(|family| rest.strip_prefix(family))?.trim_end_matches('/');
    CATALOGUE.iter().find(|entry| entry.paths.iter().any(|known| known.eq_ignore_ascii_case(path)))
}

#[cfg(test)]
mod tests {
    use openid2::extension::sreg;

    use super::*;

    #[test]
    fn every_sreg_field_is_in_the_catalogue() {
        assert!(sreg::Field::ALL.iter().all(|&field| Key::from_sreg(field).entry().is_some()));
    }

    #[test]
    fn type_uris_of_every_family_name_one_attribute() {
        for (uri, key) in [
            ("http://axschema.org/contact/email", Some("email")),
            ("http://schema.openid.net/contact/email", Some("email")),
            ("http://openid.net/schema/contact/internet/email", Some("email")),
            ("http://openid.net/schema/contact/postalcode/home", Some("postcode")),
            ("http://openid.net/schema/language/pref", Some("language")),
            ("http://axschema.org/media/image/default/", Some("picture")),
            ("http://axschema.org/namePerson", Some("fullname")),
            ("http://axschema.org/company/name", Some("http://axschema.org/company/name")),
            ("urn:example:team", Some("urn:example:team")),
            ("email", None),
        ] {
            assert_eq!(Key::from_type_uri(uri).as_ref().map(Key::as_str), key, "{uri}");
        }
    }
}
