//! The one rule that says whether a site may have a sign-in, or a value.
//!
//! The consent page, a silent sign-in, a code, a refresh, userinfo, an update and a picture all
//! come here. Nothing is released without an [`Admitted`], and only this module makes one.

use std::ops::Deref;

use openid2::Url;
use sea_orm::DatabaseTransaction;

use super::{Choice, Consents, persona_consent::PersonaConsent};
use crate::{
    attribute::Key,
    base::{Reason, Result, Site, Strength},
    registry::{Cause, Client, Need, RegistrySnapshot},
};

/// The facts of one request, apart from the persona's consent at the site.
#[derive(Clone, Copy)]
pub(crate) struct AccessRequest<'a> {
    pub(crate) registry: &'a RegistrySnapshot,
    /// The registered app, or `None` for a site that no admin registered.
    pub(crate) app: Option<&'a Client>,
    pub(crate) site: &'a Site,
    /// Where the answer goes.
    pub(crate) return_to: Option<&'a Url>,
    /// The member's decision about the site, or `None` if they have forgotten the site.
    pub(crate) choice: Option<Choice>,
    /// The strength of the login behind the request; `None` for an update or a picture, which have none.
    pub(crate) strength: Option<Strength>,
    pub(crate) purpose: AccessPurpose,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AccessPurpose {
    /// An assertion, a code or new tokens. These must carry all that the app needs.
    SignIn,
    /// Values alone, as in userinfo, an update or a picture. What is missing is left out.
    Reading,
}

/// A persona's consent that passed the access rule, with its addresses screened for the site.
#[derive(Clone, Debug)]
pub struct Admitted {
    consent: PersonaConsent,
    /// Whether the app gets its address for the first time.
    pub(crate) has_new_address: bool,
}

/// Why a site gets nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Denial {
    Suspended,
    NotAllowed,
    Blocked,
    NotInGroup,
    /// The app needs two factors, and the login had one.
    WeakLogin,
    /// The app takes one persona for each member, and that one was deleted.
    PersonaDeleted,
    /// The app takes one persona for each member, and this is another.
    OtherPersona,
    Lacks(Need),
}

impl Consents {
    /// Applies the access rule. `within` is the caller's transaction, if it holds one.
    ///
    /// An address that an app is about to get is put on record first, so that no other account can type it
    /// there.
    pub(crate) async fn admit(
        &self,
        within: Option<&DatabaseTransaction>,
        access_request: AccessRequest<'_>,
        mut consent: PersonaConsent,
    ) -> Result<Result<Admitted, Denial>> {
        loop {
            if consent.attribute_consents.get(&Key::EMAIL) == Some(&true) {
                self.screen_addresses(within, access_request.app, &mut consent).await?;
            }
            if let Err(denial) = check(&access_request, &consent) {
                return Ok(Err(denial));
            }
            let (Some(app), Some(address)) = (access_request.app, consent.new_address()) else {
                return Ok(Ok(Admitted { consent, has_new_address: false }));
            };
            if self.record_address(within, app, &consent, &address).await? {
                return Ok(Ok(Admitted { consent, has_new_address: true }));
            }
            // Another request recorded the address first, and the next screening shows for whom.
        }
    }

    /// Applies the access rule to a release that is only shown to its own member. No address is put on
    /// record.
    pub(crate) async fn admit_for_preview(
        &self,
        access_request: AccessRequest<'_>,
        mut consent: PersonaConsent,
    ) -> Result<Result<Admitted, Denial>> {
        self.screen_addresses(None, access_request.app, &mut consent).await?;
        Ok(check(&access_request, &consent).map(|()| Admitted { consent, has_new_address: false }))
    }

    /// Records a denial by one of the admin's rules. One that a member's own choice or suspension caused is
    /// left out.
    pub(crate) fn report_denial(&self, client: Option<&Client>, denial: &Denial) {
        let Some(client) = client else { return };
        let (cause, detail) = match denial {
            Denial::Suspended | Denial::NotAllowed => return,
            Denial::Blocked => (Cause::Blocked, String::new()),
            Denial::NotInGroup => (Cause::Group, client.rules().groups.join(", ")),
            Denial::WeakLogin => (Cause::SecondFactor, String::new()),
            Denial::PersonaDeleted | Denial::OtherPersona => (Cause::Persona, String::new()),
            Denial::Lacks(Need::Attribute(key))
                if *key == Key::EMAIL && client.rules().confirmed_email =>
            {
                (Cause::Address, String::new())
            }
            Denial::Lacks(need) => (Cause::Need, need.as_str().to_owned()),
        };
        self.registry.report_refusal(Some(client), cause, &detail);
    }
}

/// Checks a request against the access rule. What holds for the whole account comes before what holds for one
/// persona.
pub(crate) fn check(
    access_request: &AccessRequest<'_>,
    consent: &PersonaConsent,
) -> Result<(), Denial> {
    if consent.suspended {
        return Err(Denial::Suspended);
    }
    if access_request.choice.is_none_or(|choice| choice == Choice::Never) {
        return Err(Denial::NotAllowed);
    }
    let AccessRequest { registry, site, return_to, .. } = access_request;
    if return_to.is_some_and(|url| registry.blocks(url)) || registry.blocks_client(site) {
        return Err(Denial::Blocked);
    }
    let Some(rules) = access_request.app.map(Client::rules) else { return Ok(()) };
    if !rules.admits(&consent.groups) {
        return Err(Denial::NotInGroup);
    }
    if rules.require_mfa && access_request.strength.is_some_and(|strength| !strength.multi_factor) {
        return Err(Denial::WeakLogin);
    }
    if rules.one_persona {
        match &consent.pin {
            Some(pin) if !pin.persona_exists => return Err(Denial::PersonaDeleted),
            Some(pin) if pin.is_of(consent) && consent.private == Some(pin.private) => {}
            _ => return Err(Denial::OtherPersona),
        }
    }
    match rules.needs.iter().find(|need| !need.is_met_by(consent)) {
        Some(need) if access_request.purpose == AccessPurpose::SignIn => {
            Err(Denial::Lacks(need.clone()))
        }
        _ => Ok(()),
    }
}

impl Denial {
    pub(crate) fn reason(&self) -> Reason {
        match self {
            Self::Suspended => Reason::AccountSuspended,
            Self::NotAllowed => Reason::NotAllowed,
            Self::Blocked => Reason::SiteBlocked,
            Self::NotInGroup => Reason::NotInGroup,
            Self::WeakLogin => Reason::WeakLogin,
            Self::PersonaDeleted => Reason::PinnedPersonaDeleted,
            Self::OtherPersona => Reason::OnePersonaOnly,
            Self::Lacks(need) => Reason::NeedUnmet { need: need.as_str().to_owned() },
        }
    }

    /// Returns what to tell the member, with the reason why a needed address is withheld, if that is the
    /// cause.
    ///
    /// The consent's addresses must have been screened. Its last one is the one that was typed last.
    pub(crate) fn explain(&self, consent: &PersonaConsent) -> Reason {
        let last = consent
            .values(&Key::EMAIL)
            .pop()
            .filter(|_| *self == Self::Lacks(Need::Attribute(Key::EMAIL)));
        let reason =
            last.as_ref().and_then(|address| consent.addresses.get(address)?.why_withheld());
        match last.zip(reason) {
            Some((address, reason)) => {
                Reason::NeededAddressWithheld { address: address.to_string(), reason }
            }
            None => self.reason(),
        }
    }

    /// Returns whether the member can resolve the denial by what they choose or type on the consent page.
    pub fn is_for_the_consent_page(&self) -> bool {
        matches!(self, Self::OtherPersona | Self::Lacks(_))
    }
}

impl Deref for Admitted {
    type Target = PersonaConsent;

    fn deref(&self) -> &PersonaConsent {
        &self.consent
    }
}

impl Need {
    pub(super) fn is_met_by(&self, consent: &PersonaConsent) -> bool {
        match self {
            Self::Attribute(key) => {
                consent.attribute_consents.get(key) == Some(&true) && !consent.lacks(key)
            }
            Self::OfflineAccess => consent.offline == Some(true),
        }
    }
}
