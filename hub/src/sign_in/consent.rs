//! What the consent page offers: the personas that could answer, and what to say of each.

use std::collections::BTreeSet;

use sea_orm::ConnectionTrait;

use super::{SignIn, Subject};
use crate::{
    Hub, Policy, Result,
    access::{self, Denial, Need, Purpose},
    account::Login,
    attribute::Key,
    handle::Handle,
    identifier::Identifier,
    persona::Persona,
    tie::ties,
    trust::{self, Choice, Standing},
};

/// What the consent page offers.
#[derive(Clone, Debug)]
pub struct Consent {
    /// The personas that could answer; none if the site named somebody else's identifier.
    pub candidates: Vec<Standing>,
    /// The one to begin with.
    pub suggested: Option<Standing>,
    /// What to say of a persona before it is chosen.
    pub warnings: Vec<(Handle, String)>,
    /// The account's confirmed addresses, if the app needs an address.
    pub confirmed_addresses: Vec<String>,
    /// The address to fill in where one is needed. Only an account with one persona has one, since
    /// an address that two personas share ties them.
    pub proposed_address: Option<String>,
}

impl Hub {
    /// What the page offers, or why the site gets nothing whatever the person says.
    pub async fn consent(
        &self,
        policy: &Policy,
        request: &SignIn,
        login: &Login,
    ) -> Result<Result<Consent, Denial>> {
        let account = &login.account.id;
        self.catch_up().await;
        let mut all = self.standings_for(&self.db, request, login).await?;
        let case = request.case(policy, Some(Choice::Once), Some(login), Purpose::SignIn);
        for standing in &mut all {
            if request.wants.contains_key(&Key::EMAIL) {
                self.screen_addresses(None, case.app, standing).await?;
            }
            if let Err(denial) = access::check(&case, standing)
                && !denial.is_for_the_consent_page()
            {
                self.report_denial(case.app, &denial);
                return Ok(Err(denial));
            }
        }
        let confirmed_addresses = self.addresses_for_a_need(request, login).await?;
        let proposed_address = confirmed_addresses.first().filter(|_| all.len() == 1).cloned();
        let warnings = self.warnings(request, login, &all).await?;
        let mut candidates = request.candidates(all);
        candidates.retain(|standing| request.fits_the_pin(standing));
        let mut last = None;
        // An app that moves to Connect keeps its users if they go on as whom it knew.
        for site in request.former_site.iter().chain([&request.site]) {
            last = trust::find(&self.db, account, site)
                .await?
                .and_then(|trust| trust.standing)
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
        let suggested = last.or(hinted).or(candidates.first()).cloned();
        Ok(Ok(Consent { suggested, candidates, warnings, confirmed_addresses, proposed_address }))
    }

    /// The account's confirmed addresses, if the app needs an address.
    async fn addresses_for_a_need(&self, request: &SignIn, login: &Login) -> Result<Vec<String>> {
        let Some(rules) = request.rules().filter(|rules| rules.needs(&Key::EMAIL)) else {
            return Ok(Vec::new());
        };
        let all = self.addresses(&login.account.id).await?.all;
        let confirmed: Vec<String> = all
            .into_iter()
            .filter_map(|(address, is_confirmed)| is_confirmed.then_some(address))
            .collect();
        if rules.confirmed_email && confirmed.is_empty() {
            self.report_denial(request.app.as_deref(), &Denial::Lacks(Need::Attribute(Key::EMAIL)));
        }
        Ok(confirmed)
    }

    pub(super) async fn standings_for(
        &self,
        db: &impl ConnectionTrait,
        request: &SignIn,
        login: &Login,
    ) -> Result<Vec<Standing>> {
        let mut all = trust::standings(db, &login.account.id, &request.site).await?;
        for standing in &mut all {
            self.recall_former_id(db, request, standing).await?;
        }
        Ok(all)
    }

    /// Where choosing a persona would let the site tie it to a face that it already knows.
    pub async fn warnings(
        &self,
        request: &SignIn,
        login: &Login,
        all: &[Standing],
    ) -> Result<Vec<(Handle, String)>> {
        let mut seen = BTreeSet::new();
        for site in request.former_site.iter().chain([&request.site]) {
            seen.extend(
                self.receipts(&login.account.id, site)
                    .await?
                    .into_iter()
                    .map(|receipt| receipt.handle),
            );
        }
        let personas: Vec<Persona> = all.iter().map(|standing| standing.persona.clone()).collect();
        let mut warnings = Vec::new();
        for standing in all {
            let handle = &standing.persona.handle;
            let others: Vec<&str> =
                seen.iter().filter(|other| *other != handle).map(|other| other.as_str()).collect();
            if !others.is_empty() {
                let text = format!(
                    "This site has already seen you as {}. It may be able to tell that {handle} is the same person.",
                    others.join(" and ")
                );
                warnings.push((handle.clone(), text));
            }
            for tie in ties(&standing.persona.attributes, Some(&standing.persona), &personas) {
                if request.wants.keys().any(|key| tie.is_told_by(key)) {
                    let text = format!(
                        "{handle} shares its {} with {}. If you send it, whoever sees both can tie them together.",
                        tie.what(),
                        tie.other
                    );
                    warnings.push((handle.clone(), text));
                }
            }
            let was_private = standing.former_id.as_ref().is_some_and(|former| former.private);
            if request.subject == Subject::Anyone
                && standing.pin.is_none()
                && (was_private || standing.prefers_private() && all.len() > 1)
            {
                warnings.push((
                    handle.clone(),
                    format!(
                        "This site knows {handle} by a private identifier. Unless “Use a private \
                         identifier” is ticked, it gets the public one."
                    ),
                ));
            }
            let names_the_public =
                matches!(request.subject, Subject::Own { identifier: Identifier::Public(_), .. })
                    || request.subject == Subject::Known(standing.persona.id.clone());
            if standing.prefers_private() && names_the_public {
                let text = format!(
                    "This site knows {handle} by a private identifier. Allowing this gives it the \
                     public one, now and from now on."
                );
                warnings.push((handle.clone(), text));
            }
        }
        Ok(warnings)
    }
}

impl SignIn {
    /// `standings` are those at this site, so a private identifier is found only at its own.
    pub(super) fn candidates(&self, mut standings: Vec<Standing>) -> Vec<Standing> {
        standings.retain(|standing| match &self.subject {
            Subject::Nobody | Subject::Anyone => true,
            Subject::Own { identifier: Identifier::Public(handle), .. } => {
                standing.persona.handle == *handle
            }
            Subject::Own { identifier: Identifier::Private(id), .. } => {
                standing.private_id.as_ref() == Some(id)
            }
            Subject::Known(subject) => {
                standing.persona.id == *subject
                    || standing.private_id.as_ref().is_some_and(|id| id.0 == *subject)
            }
            Subject::Foreign(_) => false,
        });
        standings
    }

    /// Whether an account that is held to one persona could answer this request with this standing.
    fn fits_the_pin(&self, standing: &Standing) -> bool {
        standing.pin.as_ref().is_none_or(|pin| {
            pin.is_of(standing)
                && match &self.subject {
                    Subject::Known(subject) => pin.private == (*subject != standing.persona.id),
                    _ => true,
                }
        })
    }
}
