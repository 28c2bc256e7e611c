use url::form_urlencoded;

use super::OAuthError;
use crate::base::{FormError, read_form};

/// A request's parameters. One with no value counts as absent, and none may be repeated (RFC 6749 §3.1).
#[derive(Clone, Debug, Default)]
pub struct Params(Vec<(String, String)>);

impl Params {
    pub fn parse(encoded: &[u8]) -> Result<Self, OAuthError> {
        read_form(encoded, |value| !value.is_empty()).map(Self).map_err(|error| {
            OAuthError::request(match error {
                FormError::NotUtf8 | FormError::Nul => "the parameters must be text in UTF-8",
                FormError::TooManyFields { .. } => "there are too many parameters",
            })
        })
    }

    pub fn get(&self, name: &'static str) -> Result<Option<&str>, OAuthError> {
        let mut values =
            self.0.iter().filter(|(key, _)| key == name).map(|(_, value)| value.as_str());
        match (values.next(), values.next()) {
            (value, None) => Ok(value),
            _ => Err(OAuthError::request(format!("{name} is given more than once"))),
        }
    }

    pub fn require(&self, name: &'static str) -> Result<&str, OAuthError> {
        self.get(name)?.ok_or_else(|| OAuthError::request(format!("{name} is missing")))
    }

    /// Returns the words of a list with spaces between them.
    pub fn words(&self, name: &'static str) -> Result<Vec<&str>, OAuthError> {
        Ok(self.get(name)?.unwrap_or_default().split(' ').filter(|word| !word.is_empty()).collect())
    }

    pub fn encode(&self) -> String {
        encode(self.0.iter().map(|(name, value)| (name.as_str(), value.as_str())))
    }
}

fn encode<'a>(pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
    form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish()
}

/// Adds parameters to a URI's query, and leaves the rest of the URI exactly as it is.
pub(crate) fn append<'a>(uri: &str, pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
    match encode(pairs) {
        query if query.is_empty() => uri.to_owned(),
        query => format!("{uri}{}{query}", if uri.contains('?') { '&' } else { '?' }),
    }
}
