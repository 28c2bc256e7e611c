//! What the consent page offers: the personas that could answer, and what to say of each.

use std::collections::BTreeSet;

use sea_orm::ConnectionTrait;

use super::{
    SignIns,
    request::{SignIn, Subject},
};
use crate::{
    attribute::{AddressPattern, Key},
    base::{Handle, Identifier, Result, Session, Warning},
    consent::{self, AccessPurpose, Choice, Denial, PersonaConsent},
    persona::{Persona, correlations},
    registry::{Need, RegistrySnapshot},
};

/// What the consent page offers.
#[derive(Clone, Debug)]
pub struct ConsentPrompt {
    /// The personas that could answer; none if the site named somebody else's identifier.
    pub candidates: Vec<PersonaConsent>,
    /// The persona that the page selects at first.
    pub suggested: Option<PersonaConsent>,
    /// The warnings to show about a persona before it is chosen.
    pub warnings: Vec<(Handle, Warning)>,
    /// The account's confirmed addresses, if the app needs an address.
    pub confirmed_addresses: Vec<String>,
    /// The address to fill in where one is needed. Only an account with one persona has one, since an address
    /// that two personas share correlates them.
    pub proposed_address: Option<String>,
}

impl SignIns {
    /// Returns what the page offers, or why the site gets nothing whatever the person says.
    pub async fn prompt(
        &self,
        registry: &RegistrySnapshot,
        request: &SignIn,
        session: &Session,
    ) -> Result<Result<ConsentPrompt, Denial>> {
        let account = &session.account.id;
        self.audit.catch_up().await;
        let mut all = self.consents_for(&self.db.pool, request, session).await?;
        let access_request = request.access_request(
            registry,
            Some(Choice::Once),
            Some(session),
            AccessPurpose::SignIn,
        );
        for consent in &mut all {
            if request.wants.contains_key(&Key::EMAIL) {
                self.consents
                    .offer_addresses(None, &request.site, access_request.app, consent)
                    .await?;
            }
            if let Err(denial) = consent::check(&access_request, consent)
                && !denial.is_for_the_consent_page()
            {
                self.consents.report_denial(access_request.app, &denial);
                return Ok(Err(denial));
            }
        }
        let confirmed_addresses = self.addresses_for_a_need(request, session).await?;
        let warnings = self.warnings(request, session, &all).await?;
        // A site that knew a persona which is now retired could match the two by the address.
        let knew_another = warnings.iter().any(|(_, warning)| {
            matches!(warning, Warning::NewUser { .. } | Warning::OtherUser { .. })
        });
        let proposed_address =
            confirmed_addresses.first().filter(|_| all.len() == 1 && !knew_another).cloned();
        let mut candidates = request.candidates(all);
        candidates.retain(|consent| request.fits_the_pin(consent));
        let typed = candidates.iter_mut().find_map(|consent| {
            let identifier = &request.suggestion.as_ref()?.identifier;
            consent.answers_to(identifier).then(|| {
                consent.private = Some(identifier.is_private());
                consent.clone()
            })
        });
        let mut last = None;
        // An app that moves to Connect keeps its users if they go on as the personas that it knew.
        for site in request.former_site.iter().chain([&request.site]) {
            last = consent::find_trust(&self.db.pool, account, site)
                .await?
                .and_then(|trust| trust.consent)
                .or(last);
        }
        let last = candidates.iter().find(|candidate| {
            last.as_ref().is_some_and(|last| last.persona.id == candidate.persona.id)
        });
        let hinted = candidates.iter().find(|candidate| {
            request.hint.as_ref().is_some_and(|hint| {
                [Key::HANDLE, Key::EMAIL]
                    .iter()
                    .flat_map(|key| candidate.values(key))
                    .any(|value| value.eq_ignore_ascii_case(hint))
            })
        });
        let suggested = typed.or_else(|| last.or(hinted).or(candidates.first()).cloned());
        Ok(Ok(ConsentPrompt {
            suggested,
            candidates,
            warnings,
            confirmed_addresses,
            proposed_address,
        }))
    }

    /// Returns the account's confirmed addresses, if the app needs an address.
    async fn addresses_for_a_need(
        &self,
        request: &SignIn,
        session: &Session,
    ) -> Result<Vec<String>> {
        let Some(rules) = request.rules().filter(|rules| rules.needs(&Key::EMAIL)) else {
            return Ok(Vec::new());
        };
        let all = self.accounts.addresses(&session.account.id).await?.all;
        let mut confirmed: Vec<String> = all
            .into_iter()
            .filter_map(|(address, is_confirmed)| is_confirmed.then_some(address))
            .collect();
        if rules.confirmed_email && confirmed.is_empty() {
            self.consents
                .report_denial(request.app.as_deref(), &Denial::Lacks(Need::Attribute(Key::EMAIL)));
        }
        // A pattern is no address to type.
        confirmed.retain(|address| AddressPattern::read(address).is_err());
        Ok(confirmed)
    }

    pub(super) async fn consents_for(
        &self,
        db: &impl ConnectionTrait,
        request: &SignIn,
        session: &Session,
    ) -> Result<Vec<PersonaConsent>> {
        let mut all = consent::persona_consents(db, &session.account.id, &request.site).await?;
        for consent in &mut all {
            self.recall_former_id(db, request, consent).await?;
        }
        Ok(all)
    }

    /// Returns a warning for each persona that the site could correlate with one that it already knows.
    pub async fn warnings(
        &self,
        request: &SignIn,
        session: &Session,
        all: &[PersonaConsent],
    ) -> Result<Vec<(Handle, Warning)>> {
        let mut seen = BTreeSet::new();
        for site in request.former_site.iter().chain([&request.site]) {
            seen.extend(
                self.audit
                    .receipts(&session.account.id, site)
                    .await?
                    .into_iter()
                    .map(|receipt| receipt.handle),
            );
        }
        let personas: Vec<Persona> = all.iter().map(|consent| consent.persona.clone()).collect();
        let mut warnings = Vec::new();
        for consent in all {
            let handle = &consent.persona.handle;
            let others: Vec<&str> =
                seen.iter().filter(|other| *other != handle).map(|other| other.as_str()).collect();
            if !others.is_empty() {
                let (others, own) = (locales::list(others), handle.to_string());
                let text = if request.subject == Subject::Nobody {
                    Warning::SiteKnowsAnotherPersona { others, handle: own }
                } else if seen.contains(handle) {
                    Warning::OtherUser { site: request.site.name(), others, handle: own }
                } else {
                    Warning::NewUser { site: request.site.name(), others, handle: own }
                };
                warnings.push((handle.clone(), text));
            }
            for correlation in
                correlations(&consent.persona.attributes, Some(&consent.persona), &personas)
            {
                if request.wants.keys().any(|key| correlation.is_told_by(key)) {
                    let text = Warning::SharedValue {
                        handle: handle.to_string(),
                        attribute: correlation.key.to_string(),
                        other: correlation.other.to_string(),
                    };
                    warnings.push((handle.clone(), text));
                }
            }
            if request.wants.keys().any(|key| *key == Key::EMAIL) {
                let about_address = consent.site_address_warnings(all);
                warnings.extend(about_address.map(|warning| (handle.clone(), warning)));
            }
            let was_private = consent.former_id.as_ref().is_some_and(|former| former.private);
            let types_the_public = request
                .suggestion
                .as_ref()
                .is_some_and(|typed| typed.identifier == consent.persona.identifier());
            if request.subject == Subject::Anyone
                && !types_the_public
                && consent.pin.is_none()
                && (was_private || consent.prefers_private() && all.len() > 1)
            {
                warnings.push((
                    handle.clone(),
                    Warning::PrivateUnlessUnticked { handle: handle.to_string() },
                ));
            }
            let names_the_public =
                matches!(request.subject, Subject::Own { identifier: Identifier::Public(_), .. })
                    || request.subject == Subject::Known(consent.persona.id.clone())
                    || types_the_public;
            if consent.prefers_private() && names_the_public {
                let text = Warning::PublicFromNowOn { handle: handle.to_string() };
                warnings.push((handle.clone(), text));
            }
        }
        Ok(warnings)
    }
}

impl SignIn {
    /// Returns the consents that could answer this request. `consents` are those at this site, so a private
    /// identifier is found only at its own site.
    pub(super) fn candidates(&self, mut consents: Vec<PersonaConsent>) -> Vec<PersonaConsent> {
        consents.retain(|consent| match &self.subject {
            Subject::Nobody | Subject::Anyone => true,
            Subject::Own { identifier, .. } => consent.answers_to(identifier),
            Subject::Known(subject) => {
                consent.persona.id == *subject
                    || consent.private_id.as_ref().is_some_and(|id| id.0 == *subject)
            }
            Subject::Foreign(_) => false,
        });
        consents
    }

    /// Returns whether this consent could answer the request, given any persona that the account is pinned
    /// to.
    fn fits_the_pin(&self, consent: &PersonaConsent) -> bool {
        consent.pin.as_ref().is_none_or(|pin| {
            pin.is_of(consent)
                && match &self.subject {
                    Subject::Known(subject) => pin.private == (*subject != consent.persona.id),
                    _ => true,
                }
        })
    }
}
