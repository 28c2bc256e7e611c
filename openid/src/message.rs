use std::borrow::Cow;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode, utf8_percent_encode};

use crate::kv;

pub(crate) const NS2: &str = "http://specs.openid.net/auth/2.0";
pub(crate) const SIGNON11: &str = "http://openid.net/signon/1.1";
pub(crate) const SIGNON10: &str = "http://openid.net/signon/1.0";
pub(crate) const IDENTIFIER_SELECT: &str = "http://specs.openid.net/auth/2.0/identifier_select";

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// An OpenID message (§4.1): unique keys, without their `openid.` prefix, and their values.
///
/// Every message can be written in key-value form without ambiguity, which signatures rely on.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Message {
    fields: Vec<(String, String)>,
}

/// A version of the protocol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Version {
    /// OpenID 1.1, and 1.0 before it.
    V1_1,
    /// OpenID 2.0.
    V2_0,
}

/// Why a message cannot be read or written.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says it")]
pub enum MessageError {
    #[error("the message is larger than {} KiB", Message::MAX_BYTES / 1024)]
    TooLarge,
    #[error("the message has more than {} parameters", Message::MAX_FIELDS)]
    TooManyFields,
    #[error("the message is not in UTF-8")]
    NotUtf8,
    #[error(
        "the field name {0:?} is empty, or holds a colon, a control character or a byte order mark"
    )]
    BadKey(String),
    #[error("the field openid.{0} holds a line break")]
    LineBreak(String),
    #[error("the field openid.{0} appears more than once")]
    Repeated(String),
    #[error("the message is not in key-value form: a line has no colon")]
    NotKeyValue,
    #[error("the field openid.{0} is missing")]
    Missing(String),
    #[error("the field openid.{field} {problem}")]
    #[non_exhaustive]
    Invalid { field: String, problem: String },
}

impl MessageError {
    pub(crate) fn invalid(field: &str, problem: impl Into<String>) -> Self {
        Self::Invalid { field: field.to_owned(), problem: problem.into() }
    }
}

impl Version {
    /// `"1.1"` or `"2.0"`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::V1_1 => "1.1",
            Self::V2_0 => "2.0",
        }
    }
}

impl Message {
    /// The most bytes that an encoded message may have.
    pub const MAX_BYTES: usize = 128 * 1024;
    /// The most parameters that a message may have.
    pub const MAX_FIELDS: usize = 1000;

    /// Reads a query string or form body (§4.1.2). Parameters not named `openid.…` are left out.
    pub fn from_form(form: impl AsRef<[u8]>) -> Result<Self, MessageError> {
        let form = within_size(form.as_ref())?;
        let mut message = Self::default();
        for (index, pair) in form.split(|&b| b == b'&').filter(|pair| !pair.is_empty()).enumerate()
        {
            if index == Self::MAX_FIELDS {
                return Err(MessageError::TooManyFields);
            }
            let mut halves = pair.splitn(2, |&b| b == b'=').map(form_decode);
            if let Some(key) = halves.next().unwrap_or_default().strip_prefix(b"openid.") {
                message.insert(utf8(key)?, utf8(&halves.next().unwrap_or_default())?)?;
            }
        }
        Ok(message)
    }

    /// Reads the body of a direct reply (§4.1.1).
    pub fn from_key_value(body: impl AsRef<[u8]>) -> Result<Self, MessageError> {
        let mut message = Self::default();
        for pair in kv::decode(utf8(within_size(body.as_ref())?)?) {
            let (key, value) = pair.map_err(|_| MessageError::NotKeyValue)?;
            message.insert(key, value)?;
        }
        Ok(message)
    }

    /// Writes a query string or form body, each key with its `openid.` prefix.
    pub fn to_form(&self) -> String {
        let mut form = String::with_capacity(self.most_form_bytes() / 2);
        for (key, value) in self.iter() {
            form.push_str(if form.is_empty() { "openid." } else { "&openid." });
            form.extend(utf8_percent_encode(key, ESCAPED));
            form.push('=');
            form.extend(utf8_percent_encode(value, ESCAPED));
        }
        form
    }

    /// Writes key-value form.
    pub fn to_key_value(&self) -> String {
        kv::encode(self.iter())
    }

    /// The value of a field.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.iter().find(|(name, _)| *name == key).map(|(_, value)| value)
    }

    /// The fields, in the order in which they were read or set.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.fields.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }

    /// Sets a field, in place of any value that it had.
    pub fn set(&mut self, key: &str, value: &str) -> Result<(), MessageError> {
        let Some((_, old)) = self.fields.iter_mut().find(|(name, _)| name == key) else {
            return self.push(key, value);
        };
        check_field(key, value)?;
        value.clone_into(old);
        Ok(())
    }

    /// Takes a field out.
    pub fn remove(&mut self, key: &str) {
        self.fields.retain(|(name, _)| name != key);
    }

    /// The version that the `ns` field names (§4.1.2).
    pub fn version(&self) -> Result<Version, MessageError> {
        match self.get("ns") {
            Some(NS2) => Ok(Version::V2_0),
            None | Some(SIGNON11 | SIGNON10) => Ok(Version::V1_1),
            Some(_) => Err(MessageError::invalid("ns", "names no known version of OpenID")),
        }
    }

    /// A message of the library's own making, with the `ns` of its version.
    ///
    /// The keys are literals. A line break, which only prose could hold, becomes a space.
    pub(crate) fn of(version: Version, fields: &[(&'static str, &str)]) -> Self {
        let ns = (version == Version::V2_0).then_some(&("ns", NS2));
        let fields = ns.into_iter().chain(fields);
        Self {
            fields: fields
                .map(|(key, value)| ((*key).to_owned(), value.replace('\n', " ")))
                .collect(),
        }
    }

    /// Whether its form is longer than `limit` bytes.
    pub(crate) fn exceeds(&self, limit: usize) -> bool {
        self.most_form_bytes() > limit && self.to_form().len() > limit
    }

    /// As if every byte were escaped.
    fn most_form_bytes(&self) -> usize {
        self.iter().map(|(key, value)| "&openid.=".len() + 3 * (key.len() + value.len())).sum()
    }

    /// A field that is there and not empty: deployed software writes "none" both ways.
    pub(crate) fn filled(&self, key: &str) -> Option<&str> {
        self.get(key).filter(|value| !value.is_empty())
    }

    pub(crate) fn require(&self, key: &str) -> Result<&str, MessageError> {
        self.filled(key).ok_or_else(|| MessageError::Missing(key.to_owned()))
    }

    pub(crate) fn insert(&mut self, key: &str, value: &str) -> Result<(), MessageError> {
        match self.get(key) {
            Some(_) => Err(MessageError::Repeated(key.to_owned())),
            None => self.push(key, value),
        }
    }

    fn push(&mut self, key: &str, value: &str) -> Result<(), MessageError> {
        check_field(key, value)?;
        if self.fields.len() == Self::MAX_FIELDS {
            return Err(MessageError::TooManyFields);
        }
        self.fields.push((key.to_owned(), value.to_owned()));
        Ok(())
    }
}

fn check_field(key: &str, value: &str) -> Result<(), MessageError> {
    // At the start of key-value form, a byte order mark would be passed over.
    if key.is_empty() || key.contains(|c: char| matches!(c, ':' | '\u{feff}') || c.is_control()) {
        return Err(MessageError::BadKey(key.to_owned()));
    }
    if value.contains('\n') { Err(MessageError::LineBreak(key.to_owned())) } else { Ok(()) }
}

fn within_size(bytes: &[u8]) -> Result<&[u8], MessageError> {
    if bytes.len() > Message::MAX_BYTES { Err(MessageError::TooLarge) } else { Ok(bytes) }
}

fn utf8(bytes: &[u8]) -> Result<&str, MessageError> {
    str::from_utf8(bytes).map_err(|_| MessageError::NotUtf8)
}

/// Unlike the usual form decoders, keeps bytes that are not UTF-8, so that they can be refused.
fn form_decode(text: &[u8]) -> Cow<'_, [u8]> {
    if !text.contains(&b'+') {
        return percent_decode(text).into();
    }
    let spaced: Vec<u8> = text.iter().map(|&b| if b == b'+' { b' ' } else { b }).collect();
    percent_decode(&spaced).collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    #[test]
    fn a_form_is_decoded_exactly_once() {
        let message = Message::from_form("next=%FF&openid.sig=a%2Bb+c%252B&&openid.empty").unwrap();
        assert_eq!(message.iter().collect::<Vec<_>>(), [("sig", "a+b c%2B"), ("empty", "")]);
    }

    #[test]
    fn ambiguous_forms_are_refused() {
        for (form, error) in [
            ("openid.a=1&openid.%61=2", MessageError::Repeated("a".into())),
            ("openid.a%00=1", MessageError::BadKey("a\0".into())),
            ("openid.a:b=1", MessageError::BadKey("a:b".into())),
            ("openid.%EF%BB%BFa=1", MessageError::BadKey("\u{feff}a".into())),
            ("openid.=1", MessageError::BadKey("".into())),
            ("openid.a=1%0Ab:2", MessageError::LineBreak("a".into())),
            ("openid.a=%E9", MessageError::NotUtf8),
        ] {
            assert_eq!(Message::from_form(form), Err(error), "{form}");
        }
    }

    #[test]
    fn limits_are_exact() {
        let fields = |n| (0..n).map(|i| format!("openid.k{i}=v")).collect::<Vec<_>>().join("&");
        assert_eq!(Message::from_form(fields(1000)).unwrap().iter().count(), 1000);
        assert_eq!(Message::from_form(fields(1001)), Err(MessageError::TooManyFields));
        let sized = |n: usize| format!("openid.a={}", "x".repeat(n - 9));
        assert!(Message::from_form(sized(131_072)).is_ok());
        assert_eq!(Message::from_form(sized(131_073)), Err(MessageError::TooLarge));
    }

    #[test]
    fn key_value_form_is_read_as_providers_write_it() {
        let message = Message::from_key_value("\u{feff}\nns:http://a:1/\n\nis_valid:true").unwrap();
        assert_eq!(message.to_key_value(), "ns:http://a:1/\nis_valid:true\n");
        assert_eq!(Message::from_key_value("a:1\na:2\n"), Err(MessageError::Repeated("a".into())));
        assert_eq!(Message::from_key_value("<html>\n"), Err(MessageError::NotKeyValue));
    }

    #[test]
    fn the_namespace_gives_the_version() {
        let version = |ns: &str| Message::from_form(ns).unwrap().version().ok();
        assert_eq!(version(&format!("openid.ns={NS2}")), Some(Version::V2_0));
        assert_eq!(version(&format!("openid.ns={SIGNON11}")), Some(Version::V1_1));
        assert_eq!(version(&format!("openid.ns={SIGNON10}")), Some(Version::V1_1));
        assert_eq!(version(""), Some(Version::V1_1));
        assert_eq!(version("openid.ns=urn:other"), None);
    }

    fn messages() -> impl Strategy<Value = Message> {
        prop::collection::vec(("[a-z.&=+% é]{1,8}", "[^\n]{0,20}"), 0..12).prop_map(|pairs| {
            let mut message = Message::default();
            pairs.iter().for_each(|(key, value)| message.set(key, value).unwrap());
            message
        })
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_message_survives_both_encodings(message in messages()) {
            prop_assert_eq!(&Message::from_form(message.to_form()).unwrap(), &message);
            prop_assert_eq!(&Message::from_key_value(message.to_key_value()).unwrap(), &message);
        }

        #[test]
        fn whatever_is_read_has_one_line_per_field(form in "(openid\\.|[a-c]|&|=|%0A|%3A|%C3|%A9|%|\\+){0,24}") {
            if let Ok(message) = Message::from_form(form) {
                prop_assert_eq!(Message::from_key_value(message.to_key_value()).unwrap(), message);
            }
        }
    }
}
