//! How a message binds aliases to extensions (§12).

use url::Url;

use crate::{Message, MessageError, Version, uri::parse_http};

const RESERVED: &str = "assoc_handle assoc_type claimed_id contact delegate dh_consumer_public dh_gen dh_modulus \
    error identity invalidate_handle mode ns op_endpoint openid realm reference response_nonce return_to server \
    session_type sig signed trust_root";

/// An extension's own keys, without the alias, and their values.
pub(super) type Fields = Vec<(String, String)>;

/// How an extension is recognised.
pub(super) struct Spec {
    pub(super) uri: &'static str,
    pub(super) other_uris: &'static [&'static str],
    pub(super) alias: &'static str,
    /// Whether `alias` stands for the extension with no declaration, as in OpenID 1.1.
    pub(super) implicit: bool,
}

/// The `ns.<alias>` declarations of a message: alias and type URI.
#[derive(Clone, Debug, Default)]
pub(crate) struct Namespaces(Vec<(String, String)>);

/// One extension's part of a message.
pub(super) struct Section<'a> {
    message: &'a Message,
    prefix: String,
}

impl Namespaces {
    pub(crate) fn read(message: &Message) -> Result<Self, MessageError> {
        let mut declared: Vec<(String, String)> = Vec::new();
        for (key, uri) in message.iter() {
            let Some(alias) = key.strip_prefix("ns.") else { continue };
            if !is_alias(alias) || RESERVED.split_whitespace().any(|word| word == alias) {
                return Err(MessageError::invalid(key, "declares an alias that is not allowed"));
            }
            if declared.iter().any(|(_, other)| other == uri) {
                return Err(MessageError::invalid(
                    key,
                    "declares a second alias for one extension",
                ));
            }
            declared.push((alias.to_owned(), uri.to_owned()));
        }
        Ok(Self(declared))
    }

    /// The extension's fields, if the message has any.
    pub(super) fn section<'a>(&self, message: &'a Message, spec: &Spec) -> Option<Section<'a>> {
        let alias = match self.declared(spec) {
            Some((alias, _)) => alias,
            None if spec.implicit && !self.has_alias(spec.alias) => spec.alias,
            None => return None,
        };
        Some(Section { message, prefix: format!("{alias}.") })
            .filter(|section| section.iter().next().is_some())
    }

    /// Adds an extension's fields, bound as they are here, or else in the customary way.
    ///
    /// With no fields nothing is declared: an empty SReg answer makes Gerrit ignore AX.
    pub(super) fn write(
        &self,
        message: &mut Message,
        version: Version,
        spec: &Spec,
        fields: &Fields,
    ) -> Result<(), MessageError> {
        if fields.is_empty() {
            return Ok(());
        }
        let declared = self.declared(spec);
        let mut alias = declared.map_or(spec.alias, |(alias, _)| alias).to_owned();
        while declared.is_none() && self.has_alias(&alias) {
            alias.push('_');
        }
        if declared.is_some() || version == Version::V2_0 || !spec.implicit || alias != spec.alias {
            message.insert(&format!("ns.{alias}"), declared.map_or(spec.uri, |(_, uri)| uri))?;
        }
        fields.iter().try_for_each(|(key, value)| message.insert(&format!("{alias}.{key}"), value))
    }

    pub(super) fn declares(&self, spec: &Spec) -> bool {
        self.declared(spec).is_some()
    }

    fn declared(&self, spec: &Spec) -> Option<(&str, &str)> {
        (self.0.iter().map(|(alias, uri)| (alias.as_str(), uri.as_str())))
            .find(|(_, uri)| *uri == spec.uri || spec.other_uris.contains(uri))
    }

    fn has_alias(&self, alias: &str) -> bool {
        self.0.iter().any(|(declared, _)| declared == alias)
    }
}

impl<'a> Section<'a> {
    pub(super) fn get(&self, key: &str) -> Option<&'a str> {
        self.message.get(&self.full(key))
    }

    pub(super) fn filled(&self, key: &str) -> Option<&'a str> {
        self.message.filled(&self.full(key))
    }

    pub(super) fn require(&self, key: &str) -> Result<&'a str, MessageError> {
        self.message.require(&self.full(key))
    }

    pub(super) fn url(&self, key: &str) -> Result<Option<Url>, MessageError> {
        self.filled(key)
            .map(|text| parse_http(text).map_err(|error| self.invalid(key, error.to_string())))
            .transpose()
    }

    /// The items of a comma-separated field.
    pub(super) fn list(&self, key: &str) -> impl Iterator<Item = &'a str> + use<'a> {
        self.get(key).unwrap_or_default().split(',').map(str::trim).filter(|item| !item.is_empty())
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (&'a str, &'a str)> {
        self.message
            .iter()
            .filter_map(|(key, value)| Some((key.strip_prefix(&self.prefix)?, value)))
    }

    pub(super) fn invalid(&self, key: &str, problem: impl Into<String>) -> MessageError {
        MessageError::invalid(&self.full(key), problem)
    }

    fn full(&self, key: &str) -> String {
        format!("{}{key}", self.prefix)
    }
}

/// A comma would break the `signed` list.
pub(super) fn is_alias(text: &str) -> bool {
    (1..=255).contains(&text.len()) && !text.contains(['.', ','])
}

/// Reads a count of values or seconds. One too large for the type means "no limit".
pub(super) fn whole_number(text: &str) -> Option<u32> {
    (!text.is_empty() && text.bytes().all(|b| b.is_ascii_digit()))
        .then(|| text.parse().unwrap_or(u32::MAX))
}

/// The pairs whose value is not empty.
pub(super) fn filled<const N: usize>(pairs: [(&str, String); N]) -> Fields {
    pairs
        .into_iter()
        .filter(|(_, value)| !value.is_empty())
        .map(|(key, value)| (key.to_owned(), value))
        .collect()
}
