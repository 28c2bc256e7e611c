//! The one rule that says whether a site may have a sign-in, or a value.
//!
//! The consent page, a silent sign-in, a code, a refresh, userinfo, an update and a picture all
//! come here. Nothing is released without an [`Admitted`], and only this module makes one.

mod address;
pub(crate) mod pin;
mod rules;

use std::ops::Deref;

pub use address::{AddressStatus, SharedAddresses};
pub(crate) use address::{shared_addresses, take_given_address};
use openid2::Url;
pub use pin::Pin;
pub use rules::{Need, Role, Rules};
use sea_orm::DatabaseTransaction;

use crate::{
    Hub, Policy, Result,
    account::Strength,
    attribute::Key,
    client::Client,
    trust::{Choice, Standing},
};

/// The facts of one request, apart from the persona's standing at the site.
#[derive(Clone, Copy)]
pub(crate) struct Case<'a> {
    pub(crate) policy: &'a Policy,
    /// `None` for a site that no admin registered.
    pub(crate) app: Option<&'a Client>,
    /// Where the answer goes.
    pub(crate) return_to: Option<&'a Url>,
    /// What the member says of the site; `None` if they have forgotten it.
    pub(crate) choice: Option<Choice>,
    /// The strength of the login behind the request; `None` for an update or a picture, which have none.
    pub(crate) strength: Option<Strength>,
    pub(crate) purpose: Purpose,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// An assertion, a code or new tokens. These must carry all that the app needs.
    SignIn,
    /// Values alone, as in userinfo, an update or a picture. What is missing is left out.
    Reading,
}

/// A standing that passed the rule, with its addresses screened for the site.
#[derive(Clone, Debug)]
pub struct Admitted {
    standing: Standing,
    /// Whether the app gets its address for the first time.
    pub(crate) has_new_address: bool,
}

/// Why a site gets nothing. The text is for the member.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Denial {
    #[error("This account is suspended. Ask an admin.")]
    Suspended,
    #[error("You have not allowed this site.")]
    NotAllowed,
    #[error("The hub's admins have blocked this site.")]
    Blocked,
    #[error(
        "This app is for members of certain groups, and your account is in none of them. Ask an admin."
    )]
    NotInGroup,
    #[error(
        "This app needs a login with two factors. Add a passkey or an authenticator app under \
         Security, and then log in with it."
    )]
    WeakLogin,
    #[error(
        "This app takes one persona for each member, and you have deleted the one that you used \
         there. Ask an admin to let you in again."
    )]
    PersonaDeleted,
    #[error(
        "This app takes one persona for each member. Use the persona and the identifier that you \
         first used there."
    )]
    OtherPersona,
    #[error("This app needs a detail that you have not given it: {}.", .0.label())]
    Lacks(Need),
}

impl Hub {
    /// Applies the rule. `within` is the caller's transaction, if it holds one.
    ///
    /// An address that an app is about to get is put on record first, so that no other account can type it there.
    pub(crate) async fn admit(
        &self,
        within: Option<&DatabaseTransaction>,
        case: Case<'_>,
        mut standing: Standing,
    ) -> Result<Result<Admitted, Denial>> {
        loop {
            if standing.ticks.get(&Key::EMAIL) == Some(&true) {
                self.screen_addresses(within, case.app, &mut standing).await?;
            }
            if let Err(denial) = check(&case, &standing) {
                return Ok(Err(denial));
            }
            let (Some(app), Some(address)) = (case.app, standing.new_address()) else {
                return Ok(Ok(Admitted { standing, has_new_address: false }));
            };
            if self.record_address(within, app, &standing, &address).await? {
                return Ok(Ok(Admitted { standing, has_new_address: true }));
            }
            // Another request recorded the address first, and the next screening shows for whom.
        }
    }

    /// The same rule, for a release that is only shown to its own member. No address is put on record.
    pub(crate) async fn admit_for_preview(
        &self,
        case: Case<'_>,
        mut standing: Standing,
    ) -> Result<Result<Admitted, Denial>> {
        self.screen_addresses(None, case.app, &mut standing).await?;
        Ok(check(&case, &standing).map(|()| Admitted { standing, has_new_address: false }))
    }
}

/// The rule itself. What holds for the whole account comes before what holds for one persona.
pub(crate) fn check(case: &Case<'_>, standing: &Standing) -> Result<(), Denial> {
    if standing.suspended {
        return Err(Denial::Suspended);
    }
    if case.choice.is_none_or(|choice| choice == Choice::Never) {
        return Err(Denial::NotAllowed);
    }
    if case.return_to.is_some_and(|url| case.policy.blocks(url)) {
        return Err(Denial::Blocked);
    }
    let Some(rules) = case.app.map(Client::rules) else { return Ok(()) };
    if !rules.admits(&standing.groups) {
        return Err(Denial::NotInGroup);
    }
    if rules.require_mfa && case.strength.is_some_and(|strength| !strength.multi_factor) {
        return Err(Denial::WeakLogin);
    }
    if rules.one_persona {
        match &standing.pin {
            Some(pin) if !pin.persona_exists => return Err(Denial::PersonaDeleted),
            Some(pin) if pin.is_of(standing) && standing.private == Some(pin.private) => {}
            _ => return Err(Denial::OtherPersona),
        }
    }
    match rules.needs.iter().find(|need| !need.is_met_by(standing)) {
        Some(need) if case.purpose == Purpose::SignIn => Err(Denial::Lacks(need.clone())),
        _ => Ok(()),
    }
}

impl Denial {
    /// The text for the member, with the reason why a needed address is withheld, if that is the cause.
    ///
    /// The standing's addresses must have been screened. Its last one is the one that was typed last.
    pub(crate) fn explain(&self, standing: &Standing) -> String {
        let last = standing
            .values(&Key::EMAIL)
            .pop()
            .filter(|_| *self == Self::Lacks(Need::Attribute(Key::EMAIL)));
        let reason =
            last.as_ref().and_then(|address| standing.addresses.get(address)?.why_withheld());
        match last.zip(reason) {
            Some((address, reason)) => format!(
                "This app needs an email address, and {address} cannot be sent, because {reason}."
            ),
            None => self.to_string(),
        }
    }

    /// Whether the member can mend it by what they choose or type on the consent page.
    pub fn is_for_the_consent_page(&self) -> bool {
        matches!(self, Self::OtherPersona | Self::Lacks(_))
    }
}

impl Deref for Admitted {
    type Target = Standing;

    fn deref(&self) -> &Standing {
        &self.standing
    }
}
