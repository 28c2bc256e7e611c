//! The headers by which an app behind the gate knows its visitor.

use jiff::Timestamp;

use super::GatedApp;
use crate::{
    attribute::Key,
    base::Identifier,
    registry::Rules,
    sign_in::{Release, SignIn, Subject},
};

/// nginx fails on an answer with more than 4 KB of headers, of which the hub's usual ones take some.
const MAX_BYTES: usize = 3400;

/// The values of [`IdentityHeaders::NAMES`]. One that is withheld is empty, and is sent all the same, because
/// some proxies otherwise pass on the visitor's own header or a placeholder.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IdentityHeaders(pub [String; 5]);

impl IdentityHeaders {
    pub const NAMES: [&str; 5] =
        ["Remote-User", "Remote-Subject", "Remote-Name", "Remote-Email", "Remote-Groups"];

    /// Returns `None` if they do not fit. They are never cut short, since a role can also take rights away.
    pub(super) fn new(release: &Release, rules: &Rules) -> Option<Self> {
        let first = |key: &Key| release.first(key).unwrap_or_default().to_owned();
        let user = match &release.identifier {
            Identifier::Private(id) => id.user_name(),
            Identifier::Public(_) => first(&Key::HANDLE),
        };
        let roles = rules.roles_of(&release.groups).into_iter().flat_map(|(_, roles)| roles);
        let groups = release.values.get(&Key::GROUPS).into_iter().flatten().map(String::as_str);
        let mut listed: Vec<&str> = Vec::new();
        for name in roles.chain(groups) {
            if !listed.contains(&name) {
                listed.push(name);
            }
        }
        let subject = release.subject().to_owned();
        let values = [user, subject, first(&Key::FULLNAME), first(&Key::EMAIL), listed.join(",")];
        (values.iter().map(String::len).sum::<usize>() <= MAX_BYTES).then_some(Self(values))
    }

    /// Returns whether a visitor's header is another spelling of one of these, such as `Remote_User`. A proxy
    /// does not replace it, and many apps read it as the same header.
    pub fn is_look_alike(name: &str) -> bool {
        Self::NAMES.iter().any(|own| {
            let is_alike = |(given, own): (u8, u8)| {
                given.eq_ignore_ascii_case(&own) || own == b'-' && !given.is_ascii_alphanumeric()
            };
            name.len() == own.len()
                && !name.eq_ignore_ascii_case(own)
                && name.bytes().zip(own.bytes()).all(is_alike)
        })
    }
}

impl GatedApp {
    /// Returns the request for what the headers can carry. An app that has roles gets those in place of the
    /// groups, unless it needs the groups too.
    pub(super) fn request(&self, received_at: Timestamp) -> SignIn {
        let rules = self.client.rules();
        let mut request = SignIn {
            app: Some(self.client.clone()),
            return_to: self.origin.parse().ok(),
            ..SignIn::new(self.client.site(), Subject::Anyone, received_at)
        };
        let groups = rules.roles.is_empty().then_some(Key::GROUPS);
        let carried = [Key::HANDLE, Key::FULLNAME, Key::EMAIL].into_iter().chain(groups);
        carried.chain(rules.needed_keys().cloned()).for_each(|key| request.want_by_scope(key));
        request
    }
}
