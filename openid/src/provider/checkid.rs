use url::Url;

use super::Provider;
use crate::{
    Indirect, Message, MessageError, Realm, Version,
    association::is_handle,
    extension::{Namespaces, Requests, ax},
    identifier,
    message::IDENTIFIER_SELECT,
    uri::parse_http,
};

const MAX_URL_BYTES: usize = 8000;

/// A sound `checkid_setup` or `checkid_immediate` request (§9): its `return_to` is in its realm.
#[derive(Clone, Debug)]
pub struct CheckId {
    pub(super) version: Version,
    pub(super) immediate: bool,
    pub(super) subject: Subject,
    pub(super) return_to: Url,
    pub(super) message: Message,
    pub(super) namespaces: Namespaces,
    realm: Realm,
    extensions: Requests,
}

/// Whom a request is about.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Subject {
    /// Nobody: the site wants extension data alone.
    Nobody,
    /// Whichever identifier the person picks.
    Select,
    /// One person.
    Named {
        /// The identifier that the site will key on. In 1.1 the site keeps that to itself, and
        /// this repeats `identity`.
        claimed_id: String,
        /// The name by which this provider knows the person.
        identity: String,
    },
}

/// A request that cannot be served.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{reason}")]
pub struct BadRequest {
    reason: MessageError,
    /// Set only if `return_to` lies in a sound realm.
    way_back: Option<Box<(Version, Url)>>,
}

impl CheckId {
    /// Checks a request.
    pub fn read(message: Message) -> Result<Self, BadRequest> {
        let (version, realm, return_to) =
            read_site(&message).map_err(|reason| BadRequest { reason, way_back: None })?;
        let way_back = Some(Box::new((version, return_to.clone())));
        Self::read_rest(message, version, realm, return_to)
            .map_err(|reason| BadRequest { reason, way_back })
    }

    /// The version of the request, and so of its answer.
    pub fn version(&self) -> Version {
        self.version
    }

    /// Whether the answer must come at once, with no page shown.
    pub fn is_immediate(&self) -> bool {
        self.immediate
    }

    /// Whom the request is about.
    pub fn subject(&self) -> &Subject {
        &self.subject
    }

    /// The site that asks.
    pub fn realm(&self) -> &Realm {
        &self.realm
    }

    /// Where the answer goes.
    pub fn return_to(&self) -> &Url {
        &self.return_to
    }

    /// What else the site asks for.
    pub fn extensions(&self) -> &Requests {
        &self.extensions
    }

    /// The request as it came, to keep while the person decides and then [`read`](Self::read) again.
    pub fn message(&self) -> &Message {
        &self.message
    }

    /// If the site gave an AX `update_url`: the request to approve for an update (AX §5.1).
    ///
    /// Its answer goes to that URL, is signed with a private association, and is to be posted by the provider itself.
    pub fn for_update(&self) -> Option<Self> {
        let Some(ax::Request::Fetch(ax::Fetch { update_url: Some(url), .. })) = &self.extensions.ax
        else {
            return None;
        };
        let mut message = self.message.clone();
        message.remove("assoc_handle");
        message.set("return_to", url.as_str()).ok()?;
        message.set("realm", &self.realm.to_string()).ok()?;
        // 1.1 has no unsolicited assertions, and one about nobody would update nobody.
        let request = Self::read(message)
            .ok()
            .filter(|_| self.version == Version::V2_0 && self.subject != Subject::Nobody)?;
        Some(Self {
            extensions: Requests { ax: self.extensions.ax.clone(), ..Requests::default() },
            ..request
        })
    }

    fn read_rest(
        message: Message,
        version: Version,
        realm: Realm,
        return_to: Url,
    ) -> Result<Self, MessageError> {
        let immediate = match message.require("mode")? {
            "checkid_setup" => false,
            "checkid_immediate" => true,
            _ => {
                return Err(MessageError::invalid(
                    "mode",
                    "must be checkid_setup or checkid_immediate",
                ));
            }
        };
        if message.filled("assoc_handle").is_some_and(|handle| !is_handle(handle)) {
            return Err(MessageError::invalid(
                "assoc_handle",
                "must be at most 255 visible ASCII characters",
            ));
        }
        let subject = read_subject(&message, version)?;
        let namespaces = Namespaces::read(&message)?;
        let extensions = Requests::read(&message, &namespaces)?;
        if let Some(ax::Request::Fetch(ax::Fetch { update_url: Some(url), .. })) = &extensions.ax
            && !realm.matches(url)
        {
            return Err(MessageError::invalid("ax.update_url", "lies outside the realm"));
        }
        Ok(Self { version, immediate, subject, return_to, message, namespaces, realm, extensions })
    }
}

impl BadRequest {
    /// What is wrong.
    pub fn reason(&self) -> &MessageError {
        &self.reason
    }
}

impl Provider {
    /// The error to send back to the site (§5.2.3), or `None` if a page must tell the person.
    ///
    /// §9.2 would also send one to a `return_to` outside its realm. That is not done, since it
    /// would let any site send people anywhere under another's name.
    pub fn reject(&self, bad: &BadRequest) -> Option<Indirect> {
        let (version, return_to) = bad.way_back.as_deref()?;
        Some(self.indirect_error(*version, return_to, &bad.reason))
    }

    pub(super) fn indirect_error(
        &self,
        version: Version,
        return_to: &Url,
        reason: &MessageError,
    ) -> Indirect {
        Indirect::new(
            return_to.clone(),
            self.error_message(version, &reason.to_string(), &[("mode", "error")]),
        )
    }
}

fn read_site(message: &Message) -> Result<(Version, Realm, Url), MessageError> {
    let version = message.version()?;
    let text = at_most(message, "return_to", MAX_URL_BYTES)?;
    let return_to =
        parse_http(text).map_err(|error| MessageError::invalid("return_to", error.to_string()))?;
    let key = if version == Version::V2_0 { "realm" } else { "trust_root" };
    let (key, text) = match message.filled(key) {
        Some(realm) => (key, realm),
        // Without its query, which often holds a nonce: a realm is how a site is recognised.
        None => ("return_to", text.split(['?', '#']).next().unwrap_or_default()),
    };
    let realm =
        text.parse::<Realm>().map_err(|error| MessageError::invalid(key, error.to_string()))?;
    if !realm.matches(&return_to) {
        return Err(MessageError::invalid("return_to", format!("lies outside the realm {realm}")));
    }
    Ok((version, realm, return_to))
}

fn read_subject(message: &Message, version: Version) -> Result<Subject, MessageError> {
    let identifier = |key| at_most(message, key, identifier::MAX_BYTES);
    let (claimed_id, identity) = match version {
        Version::V1_1 => (identifier("identity")?, identifier("identity")?),
        Version::V2_0 if message.filled("claimed_id").or(message.filled("identity")).is_none() => {
            return Ok(Subject::Nobody);
        }
        Version::V2_0 => (identifier("claimed_id")?, identifier("identity")?),
    };
    match (claimed_id, identity) {
        (_, IDENTIFIER_SELECT) => Ok(Subject::Select),
        (IDENTIFIER_SELECT, _) => Err(MessageError::invalid(
            "claimed_id",
            "is identifier_select, but openid.identity is not",
        )),
        _ => {
            Ok(Subject::Named { claimed_id: claimed_id.to_owned(), identity: identity.to_owned() })
        }
    }
}

fn at_most<'a>(message: &'a Message, key: &str, bytes: usize) -> Result<&'a str, MessageError> {
    Some(message.require(key)?)
        .filter(|value| value.len() <= bytes)
        .ok_or_else(|| MessageError::invalid(key, format!("is longer than {bytes} bytes")))
}
