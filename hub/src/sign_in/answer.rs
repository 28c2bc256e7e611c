//! Taking the person's answer from the consent page.

use sea_orm::DatabaseTransaction;

use super::{Release, SignIn, Subject, decide::is_fresh, pending};
use crate::{
    Error, Hub, Policy, Result, Token,
    access::{Denial, Purpose, pin},
    account::Login,
    activity::Kind,
    attribute::{Key, MAX_VALUES, trim},
    connect::revoke_grants,
    limits::Effort,
    receipt::Delivery,
    trust::{self, Choice, Selection, Standing, Trust},
    update,
};

/// Bounds what a site can make the hub remember of its questions.
const MAX_ASKED: usize = 200;

#[derive(Debug)]
pub enum Answer {
    Release(Release),
    Refuse,
    /// The login grew too old for the site while the page was open.
    LogIn,
    /// The access rule stopped the sign-in. Nothing was changed, and the request still waits.
    Denied(Denial),
    /// Something on the page must be mended, as the text says. The request still waits.
    Incomplete(String),
}

impl Hub {
    /// Remembers the person's choice and ends the pending request, both or neither.
    pub async fn answer(
        &self,
        token: &Token,
        request: &SignIn,
        login: &Login,
        choice: Choice,
        selection: &Selection,
    ) -> Result<Answer> {
        if choice != Choice::Never && !is_fresh(request, login, false, self.now()) {
            return Ok(Answer::LogIn);
        }
        let account = &login.account.id;
        self.limits.charge_account(account, Effort::Change)?;
        let policy = self.policy().await?;
        let transaction = self.begin_as(login).await?;
        pending::close(&transaction, token).await?;
        let earlier = trust::find(&transaction, account, &request.site).await?;
        if earlier.is_none() {
            trust::check_room_for_site(&transaction, account).await?;
            // A token that an older version left behind with no trust must not revive with the new one.
            revoke_grants(&transaction, account, Some(&request.site)).await?;
        }
        let (standing, asked) =
            earlier.map(|trust| (trust.standing, trust.asked)).unwrap_or_default();
        let mut trust =
            Trust { site: request.site.clone(), choice, standing, asked, decided_at: self.now() };
        if choice != Choice::Never {
            let all = self.standings_for(&transaction, request, login).await?;
            let mut standing = request.pick(request.candidates(all), selection)?;
            if !is_fresh(request, login, standing.private == Some(true), self.now()) {
                return Ok(Answer::LogIn);
            }
            if let Err(problem) =
                self.save_typed(&transaction, request, &mut standing, selection).await?
            {
                return Ok(Answer::Incomplete(problem));
            }
            request.take_ticks(&mut standing, choice, selection);
            let kept = request.offers_kept(selection);
            if !kept.is_empty() {
                self.change_attributes(&transaction, &mut standing.persona, &kept).await?;
            }
            if request.rules().is_some_and(|rules| rules.one_persona) {
                pin::set(&transaction, &request.site, &mut standing).await?;
            }
            trust.standing = Some(standing);
        }
        trust.remember_questions(request);
        self.save_trust(&transaction, account, &mut trust).await?;
        let answer = self.conclude(&transaction, &policy, request, login, trust, selection).await?;
        if matches!(answer, Answer::Release(_) | Answer::Refuse) {
            transaction.commit().await?;
        }
        if matches!(answer, Answer::Release(_)) {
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
        login: &Login,
        selection: &Selection,
    ) -> Result<Result<String, String>> {
        self.limits.charge_account(&login.account.id, Effort::Change)?;
        let transaction = self.begin_as(login).await?;
        let all = self.standings_for(&transaction, request, login).await?;
        let mut standing = request.pick(request.candidates(all), selection)?;
        if let Err(problem) =
            self.save_typed(&transaction, request, &mut standing, selection).await?
        {
            return Ok(Err(problem));
        }
        let typed = selection
            .typed
            .get(&Key::EMAIL)
            .and_then(|typed| Key::EMAIL.read(typed, self.now()).ok());
        let Some(address) = typed.or(standing.values(&Key::EMAIL).into_iter().next()) else {
            return Ok(Err("Type the address that you want to confirm.".to_owned()));
        };
        transaction.commit().await?;
        self.ask_to_confirm(login, &address, false).await?;
        Ok(Ok(address))
    }

    /// Saves what was typed for the needed attributes that the persona lacks, or says what is wrong with it.
    async fn save_typed(
        &self,
        transaction: &DatabaseTransaction,
        request: &SignIn,
        standing: &mut Standing,
        selection: &Selection,
    ) -> Result<Result<(), String>> {
        let Some(rules) = request.rules() else { return Ok(Ok(())) };
        if rules.needs(&Key::EMAIL) {
            self.screen_addresses(Some(transaction), request.app.as_deref(), standing).await?;
        }
        let mut changes = Vec::new();
        for key in rules.needed_keys().filter(|key| standing.lacks(key)) {
            let Some(typed) = selection.typed.get(key).filter(|typed| !trim(typed).is_empty())
            else {
                continue;
            };
            let value = match key.read(typed, self.now()) {
                Ok(value) => value,
                Err(problem) => return Ok(Err(format!("{}: {problem}", key.label()))),
            };
            // Addresses that this app may not be sent stay in the persona.
            let mut values = standing.values(key);
            if values.len() >= MAX_VALUES && !values.contains(&value) {
                return Ok(Err(format!(
                    "{}: this persona has {MAX_VALUES} values, which is the most. Edit it, and remove one first.",
                    key.label()
                )));
            }
            if !values.contains(&value) {
                values.push(value);
                changes.push((key.clone(), values));
            }
        }
        if changes.is_empty() {
            return Ok(Ok(()));
        }
        match self.change_attributes(transaction, &mut standing.persona, &changes).await {
            Err(Error::Invalid { message, .. }) => Ok(Err(message)),
            other => other.map(Ok),
        }
    }

    /// Applies the access rule to the trust that was just saved, and records the result.
    async fn conclude(
        &self,
        transaction: &DatabaseTransaction,
        policy: &Policy,
        request: &SignIn,
        login: &Login,
        trust: Trust,
        selection: &Selection,
    ) -> Result<Answer> {
        let account = &login.account.id;
        let (site, said) = (request.site.describe(), trust.summary());
        let Some(standing) = trust.standing.filter(|_| trust.choice != Choice::Never) else {
            let text = format!("Refused {site} with the choice {said}.");
            self.record(transaction, account, Kind::Refusal, text).await?;
            return Ok(Answer::Refuse);
        };
        let case = request.case(policy, Some(trust.choice), Some(login), Purpose::SignIn);
        let admitted = match self.admit(Some(transaction), case, standing.clone()).await? {
            Ok(admitted) => admitted,
            Err(denial) if denial.is_for_the_consent_page() => {
                let mut standing = standing;
                self.screen_addresses(Some(transaction), case.app, &mut standing).await?;
                return Ok(Answer::Incomplete(denial.explain(&standing)));
            }
            Err(denial) => {
                self.report_denial(case.app, &denial);
                return Ok(Answer::Denied(denial));
            }
        };
        let stored = !request.offers_kept(selection).is_empty();
        let release = Release { stored, ..self.release(request, Some(login), &admitted) };
        let delivery = self.delivery(request, &admitted, &release)?;
        Delivery::save_all(transaction, vec![(account, &delivery, self.millis())]).await?;
        update::subscribe(transaction, transaction, request, &admitted).await?;
        let text = format!("Signed in to {site} with the choice {said}.");
        self.record(transaction, account, Kind::SignIn, text).await?;
        Ok(Answer::Release(release))
    }
}

impl SignIn {
    /// The standing that answers, with the identifier that the site is to get.
    fn pick(&self, mut candidates: Vec<Standing>, selection: &Selection) -> Result<Standing> {
        let not_yours =
            || Error::Forbidden("The site asked for an identifier that is not yours.".to_owned());
        Ok(match &self.subject {
            Subject::Nobody => selection.pick(candidates)?,
            Subject::Anyone => {
                Standing { private: Some(selection.private), ..selection.pick(candidates)? }
            }
            Subject::Own { identifier, .. } => Standing {
                private: Some(identifier.is_private()),
                ..candidates.pop().ok_or_else(not_yours)?
            },
            Subject::Known(subject) => {
                let standing = candidates.pop().ok_or_else(not_yours)?;
                Standing { private: Some(standing.persona.id != *subject), ..standing }
            }
            Subject::Foreign(_) => return Err(not_yours()),
        })
    }

    fn take_ticks(&self, standing: &mut Standing, choice: Choice, selection: &Selection) {
        standing.tick(self.wants.keys(), selection);
        if standing.private == Some(true) {
            let asked = &mut standing.asked_in_private;
            if asked.len() >= MAX_ASKED {
                asked.retain(|key| standing.ticks.contains_key(key));
            }
            asked.extend(self.wants.keys().filter(|key| key.entry().is_none()).cloned());
        }
        match (&self.teams, &mut standing.teams) {
            (Some(asked), Some(allowed))
                if allowed.len() < MAX_ASKED && selection.ticked.contains(&Key::GROUPS) =>
            {
                allowed.extend(asked.iter().cloned())
            }
            (asked, _) if self.wants.contains_key(&Key::GROUPS) => standing.teams.clone_from(asked),
            _ => {}
        }
        // An update is an answer with no page, which only "always" allows.
        if self.wants_offline() {
            standing.offline =
                Some(selection.offline && (choice == Choice::Always || self.refresh));
        }
        if let Some(rules) = self.rules() {
            standing.tick_needs(rules, selection);
        }
    }

    /// The offered values that the person ticked, and that can be stored.
    fn offers_kept(&self, selection: &Selection) -> Vec<(Key, Vec<String>)> {
        let ticked = self.offers.iter().filter(|(key, _)| selection.stored.contains(key));
        ticked.filter_map(|(key, offer)| Some((key.clone(), offer.clone().ok()?))).collect()
    }
}

impl Trust {
    fn remember_questions(&mut self, request: &SignIn) {
        if self.asked.len() >= MAX_ASKED {
            let decided = |key: &Key| {
                self.standing.as_ref().is_some_and(|standing| standing.ticks.contains_key(key))
            };
            self.asked.retain(|key| key.entry().is_some() || decided(key));
        }
        self.asked.extend(request.wants.keys().cloned());
    }
}
