//! The names by which people know the attributes, in the current language.

use locales::t;

use super::{CatalogueEntry, Category, Key};

impl Key {
    /// Returns the attribute's name for people. That of a custom attribute is its type URI.
    pub fn label(&self) -> String {
        match self.as_str() {
            "nickname" => t!("attribute-nickname"),
            "fullname" => t!("attribute-fullname"),
            "firstname" => t!("attribute-firstname"),
            "middlename" => t!("attribute-middlename"),
            "lastname" => t!("attribute-lastname"),
            "email" => t!("attribute-email"),
            "phone" => t!("attribute-phone"),
            "website" => t!("attribute-website"),
            "picture" => t!("attribute-picture"),
            "address" => t!("attribute-address"),
            "address2" => t!("attribute-address2"),
            "city" => t!("attribute-city"),
            "region" => t!("attribute-region"),
            "postcode" => t!("attribute-postcode"),
            "country" => t!("attribute-country"),
            "dob" => t!("attribute-dob"),
            "gender" => t!("attribute-gender"),
            "timezone" => t!("attribute-timezone"),
            "language" => t!("attribute-language"),
            "handle" => t!("attribute-handle"),
            "groups" => t!("attribute-groups"),
            "linked" => t!("attribute-linked"),
            "openid2_id" => t!("attribute-openid2-id"),
            type_uri => type_uri.to_owned(),
        }
    }
}

impl CatalogueEntry {
    pub fn label(&self) -> String {
        self.key().label()
    }
}

impl Category {
    pub fn label(self) -> String {
        match self {
            Self::Name => t!("attribute-category-name"),
            Self::Contact => t!("attribute-category-contact"),
            Self::Address => t!("attribute-category-address"),
            Self::About => t!("attribute-category-about"),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::attribute::{CATALOGUE, VOUCHED};

    #[test]
    fn every_attribute_of_the_catalogue_has_a_label() {
        for entry in CATALOGUE.iter().chain(VOUCHED) {
            assert!(entry.label().starts_with(char::is_uppercase), "{}", entry.name);
        }
    }
}
