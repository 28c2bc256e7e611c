//! Taking the person's answer from the consent page.

use sea_orm::DatabaseTransaction;

use super::{
    CheckedSite, SignIns,
    decide::is_fresh,
    pending,
    release::Release,
    request::{SignIn, Subject},
    subscription,
};
use crate::{
    attribute::{Key, MAX_VALUES},
    audit::{Event, ReleaseEvent},
    base::{AccountRateLimit, Error, Reason, Result, Session, Token, trim},
    consent::{self, AccessPurpose, Choice, ConsentForm, Denial, PersonaConsent, Trust, pin},
    db::revoke_grants,
    registry::RegistrySnapshot,
};

/// The most attributes that the hub remembers a site to have asked for.
const MAX_ASKED: usize = 200;

/// What the member said on the consent page. Allowing needs the proof that the site was checked.
#[derive(Debug)]
pub enum Decision {
    Always(CheckedSite),
    Once(CheckedSite),
    Never,
}

/// What comes of a decision.
#[derive(Debug)]
pub enum ConsentOutcome {
    Release(Release),
    Refuse,
    /// The session grew too old for the site while the page was open.
    LogIn,
    /// The access rule stopped the sign-in. Nothing was changed, and the request still waits.
    Denied(Denial),
    /// Something on the page must be corrected, as the reason says. The request still waits.
    Incomplete(Reason),
}

impl SignIns {
    /// Remembers the person's choice and ends the pending request, both or neither.
    pub async fn answer(
        &self,
        token: &Token,
        request: &SignIn,
        session: &Session,
        decision: &Decision,
        form: &ConsentForm,
    ) -> Result<ConsentOutcome> {
        let choice = match decision {
            Decision::Always(site) => site.ensure_is_for(request).map(|()| Choice::Always)?,
            Decision::Once(site) => site.ensure_is_for(request).map(|()| Choice::Once)?,
            Decision::Never => Choice::Never,
        };
        if choice != Choice::Never && !is_fresh(request, session, false, self.clock.now()) {
            return Ok(ConsentOutcome::LogIn);
        }
        let account = &session.account.id;
        self.limits.check_account(account, AccountRateLimit::Change)?;
        let registry = self.registry.snapshot().await?;
        let transaction = self.db.tx_for_session(session).await?;
        pending::close(&transaction, token).await?;
        let earlier = consent::find_trust(&transaction, account, &request.site).await?;
        if earlier.is_none() {
            consent::check_room_for_site(&transaction, account).await?;
            // A token that an older version left behind with no trust must not revive with the new one.
            revoke_grants(&transaction, account, Some(&request.site)).await?;
        }
        let (consent, asked) =
            earlier.map(|trust| (trust.consent, trust.asked)).unwrap_or_default();
        let mut trust = Trust {
            site: request.site.clone(),
            choice,
            consent,
            asked,
            decided_at: self.clock.now(),
        };
        if choice != Choice::Never {
            let all = self.consents_for(&transaction, request, session).await?;
            let mut consent = request.pick(request.candidates(all), form)?;
            if !is_fresh(request, session, consent.private == Some(true), self.clock.now()) {
                return Ok(ConsentOutcome::LogIn);
            }
            if let Err(problem) = self.save_typed(&transaction, request, &mut consent, form).await?
            {
                return Ok(ConsentOutcome::Incomplete(problem));
            }
            request.apply_form(&mut consent, choice, form);
            let kept = request.offers_kept(form);
            if !kept.is_empty() {
                self.personas.change_attributes(&transaction, &mut consent.persona, &kept).await?;
            }
            if request.rules().is_some_and(|rules| rules.one_persona) {
                pin::set(&transaction, &request.site, &mut consent).await?;
            }
            trust.consent = Some(consent);
        }
        trust.remember_questions(request);
        self.consents.save_trust(&transaction, account, &mut trust).await?;
        let answer = self.conclude(&transaction, &registry, request, session, trust, form).await?;
        if matches!(answer, ConsentOutcome::Release(_) | ConsentOutcome::Refuse) {
            transaction.commit().await?;
        }
        if matches!(answer, ConsentOutcome::Release(_)) {
            self.count_sign_in(request);
        }
        Ok(answer)
    }

    /// Saves the address that was typed on the consent page to the chosen persona, and mails it a link.
    ///
    /// With none typed, the link goes to the persona's first address. Returns the address, or what is wrong.
    pub async fn confirm_for_consent(
        &self,
        request: &SignIn,
        session: &Session,
        form: &ConsentForm,
    ) -> Result<Result<String, Reason>> {
        self.limits.check_account(&session.account.id, AccountRateLimit::Change)?;
        let transaction = self.db.tx_for_session(session).await?;
        let all = self.consents_for(&transaction, request, session).await?;
        let mut consent = request.pick(request.candidates(all), form)?;
        if let Err(problem) = self.save_typed(&transaction, request, &mut consent, form).await? {
            return Ok(Err(problem));
        }
        let typed = form
            .typed
            .get(&Key::EMAIL)
            .and_then(|typed| Key::EMAIL.read(typed, self.clock.now()).ok());
        let Some(address) = typed.or(consent.values(&Key::EMAIL).into_iter().next()) else {
            return Ok(Err(Reason::NoAddressToConfirm));
        };
        transaction.commit().await?;
        self.accounts.ask_to_confirm(session, &address, false).await?;
        Ok(Ok(address))
    }

    /// Takes the form's choice of address, and saves what was typed for the needed attributes that the persona
    /// lacks, or says what is wrong with it.
    async fn save_typed(
        &self,
        transaction: &DatabaseTransaction,
        request: &SignIn,
        consent: &mut PersonaConsent,
        form: &ConsentForm,
    ) -> Result<Result<(), Reason>> {
        if request.wants.contains_key(&Key::EMAIL) {
            let (site, app) = (&request.site, request.app.as_deref());
            self.consents.offer_addresses(Some(transaction), site, app, consent).await?;
            consent.choose_address(form.site_address);
        }
        let Some(rules) = request.rules() else { return Ok(Ok(())) };
        let mut changes = Vec::new();
        let lacking: Vec<&Key> = rules.needed_keys().filter(|key| consent.lacks(key)).collect();
        for key in lacking {
            let Some(typed) = form.typed.get(key).filter(|typed| !trim(typed).is_empty()) else {
                continue;
            };
            let value = match key.read(typed, self.clock.now()) {
                Ok(value) => value,
                Err(problem) => {
                    return Ok(Err(Reason::NeededValue { attribute: key.to_string(), problem }));
                }
            };
            if *key == Key::EMAIL {
                consent.choose_address(Some(false));
            }
            // Addresses that this app may not be sent stay in the persona.
            let mut values = consent.values(key);
            if values.len() >= MAX_VALUES && !values.contains(&value) {
                return Ok(Err(Reason::NoRoomForValue {
                    attribute: key.to_string(),
                    max: MAX_VALUES,
                }));
            }
            if !values.contains(&value) {
                values.push(value);
                changes.push((key.clone(), values));
            }
        }
        if changes.is_empty() {
            return Ok(Ok(()));
        }
        match self.personas.change_attributes(transaction, &mut consent.persona, &changes).await {
            Err(Error::Invalid { reason, .. }) => Ok(Err(reason)),
            other => other.map(Ok),
        }
    }

    /// Applies the access rule to the trust that was just saved, and records the result.
    async fn conclude(
        &self,
        transaction: &DatabaseTransaction,
        registry: &RegistrySnapshot,
        request: &SignIn,
        session: &Session,
        trust: Trust,
        form: &ConsentForm,
    ) -> Result<ConsentOutcome> {
        let account = &session.account.id;
        let site = request.site.clone();
        let decision = trust.summary();
        let Some(consent) = trust.consent.filter(|_| trust.choice != Choice::Never) else {
            self.audit.record(transaction, account, Event::SiteRefused { site, decision }).await?;
            return Ok(ConsentOutcome::Refuse);
        };
        let access_request = request.access_request(
            registry,
            Some(trust.choice),
            Some(session),
            AccessPurpose::SignIn,
        );
        let admitted =
            match self.consents.admit(Some(transaction), access_request, consent.clone()).await? {
                Ok(admitted) => admitted,
                Err(denial) if denial.is_for_the_consent_page() => {
                    let mut consent = consent;
                    self.consents
                        .screen_addresses(Some(transaction), access_request.app, &mut consent)
                        .await?;
                    return Ok(ConsentOutcome::Incomplete(denial.explain(&consent)));
                }
                Err(denial) => {
                    self.consents.report_denial(access_request.app, &denial);
                    return Ok(ConsentOutcome::Denied(denial));
                }
            };
        let stored = !request.offers_kept(form).is_empty();
        let release = Release { stored, ..self.release(request, Some(session), &admitted) };
        let release_event = self.release_event(request, &admitted, &release)?;
        ReleaseEvent::save_all(transaction, vec![(account, &release_event, self.clock.millis())])
            .await?;
        subscription::subscribe(transaction, transaction, request, &admitted).await?;

        self.audit.record(transaction, account, Event::SignedIn { site, decision }).await?;
        Ok(ConsentOutcome::Release(release))
    }
}

impl SignIn {
    /// Returns the consent that answers, with the identifier that the site is to get.
    fn pick(
        &self,
        mut candidates: Vec<PersonaConsent>,
        form: &ConsentForm,
    ) -> Result<PersonaConsent> {
        let not_yours = || Error::Forbidden(Reason::NotYourIdentifier);
        Ok(match &self.subject {
            Subject::Nobody => form.pick(candidates)?,
            Subject::Anyone => {
                PersonaConsent { private: Some(form.private), ..form.pick(candidates)? }
            }
            Subject::Own { identifier, .. } => PersonaConsent {
                private: Some(identifier.is_private()),
                ..candidates.pop().ok_or_else(not_yours)?
            },
            Subject::Known(subject) => {
                let consent = candidates.pop().ok_or_else(not_yours)?;
                PersonaConsent { private: Some(consent.persona.id != *subject), ..consent }
            }
            Subject::Foreign(_) => return Err(not_yours()),
        })
    }

    fn apply_form(&self, consent: &mut PersonaConsent, choice: Choice, form: &ConsentForm) {
        consent.tick(self.wants.keys(), form);
        if consent.private == Some(true) {
            let asked = &mut consent.asked_in_private;
            if asked.len() >= MAX_ASKED {
                asked.retain(|key| consent.attribute_consents.contains_key(key));
            }
            asked.extend(self.wants.keys().filter(|key| key.entry().is_none()).cloned());
        }
        match (&self.teams, &mut consent.teams) {
            (Some(asked), Some(allowed))
                if allowed.len() < MAX_ASKED && form.ticked.contains(&Key::GROUPS) =>
            {
                allowed.extend(asked.iter().cloned())
            }
            (asked, _) if self.wants.contains_key(&Key::GROUPS) => consent.teams.clone_from(asked),
            _ => {}
        }
        // An update is an answer with no page, which only "always" allows.
        if self.wants_offline() {
            consent.offline = Some(form.offline && (choice == Choice::Always || self.refresh));
        }
        if let Some(rules) = self.rules() {
            consent.consent_to_needs(rules, form);
        }
    }

    /// Returns the offered values that the person ticked, and that can be stored.
    fn offers_kept(&self, form: &ConsentForm) -> Vec<(Key, Vec<String>)> {
        let ticked = self.offers.iter().filter(|(key, _)| form.stored.contains(key));
        ticked.filter_map(|(key, offer)| Some((key.clone(), offer.clone().ok()?))).collect()
    }
}

impl Trust {
    fn remember_questions(&mut self, request: &SignIn) {
        if self.asked.len() >= MAX_ASKED {
            let decided = |key: &Key| {
                self.consent
                    .as_ref()
                    .is_some_and(|consent| consent.attribute_consents.contains_key(key))
            };
            self.asked.retain(|key| key.entry().is_some() || decided(key));
        }
        self.asked.extend(request.wants.keys().cloned());
    }
}
