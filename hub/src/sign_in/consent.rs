//! Asking the person, and taking the answer.

use std::collections::BTreeSet;

use sea_orm::ConnectionTrait;

use super::{Release, SignIn, Subject, decide::is_fresh, pending};
use crate::{
    Error, Hub, Result, Token,
    account::Login,
    activity::Kind,
    attribute::Key,
    handle::Handle,
    identifier::Identifier,
    persona::Persona,
    receipt::Delivery,
    tie::ties,
    trust::{self, Choice, Selection, Standing, Trust},
    update,
};

/// Bounds what a site can make the hub remember of its questions.
const MAX_ASKED: usize = 200;

/// What the consent page offers.
#[derive(Clone, Debug)]
pub struct Consent {
    /// The personas that could answer; none if the site named somebody else's identifier.
    pub candidates: Vec<Standing>,
    /// The one to begin with.
    pub suggested: Option<Standing>,
    /// What to say of a persona before it is chosen.
    pub warnings: Vec<(Handle, String)>,
}

#[derive(Debug)]
pub enum Answer {
    Release(Release),
    Refuse,
    /// The login grew too old for the site while the page was open.
    LogIn,
}

impl Hub {
    pub async fn consent(&self, request: &SignIn, login: &Login) -> Result<Consent> {
        let (account, all) =
            (&login.account.id, self.standings_for(&self.db, request, login).await?);
        let warnings = self.warnings(request, login, &all).await?;
        let (candidates, mut last) = (request.candidates(all), None);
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
        Ok(Consent {
            suggested: last.or(hinted).or(candidates.first()).cloned(),
            candidates,
            warnings,
        })
    }

    async fn standings_for(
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

    /// Remembers the person's choice and ends the pending request, both or neither.
    pub async fn answer(
        &self,
        token: &Token,
        request: &SignIn,
        login: &Login,
        choice: Choice,
        selection: &Selection,
    ) -> Result<Answer> {
        if choice != Choice::Never && !is_fresh(request, login, self.now()) {
            return Ok(Answer::LogIn);
        }
        let account = &login.account.id;
        let ticked = request.offers.iter().filter(|(key, _)| selection.stored.contains(key));
        let kept: Vec<(Key, Vec<String>)> =
            ticked.filter_map(|(key, offer)| Some((key.clone(), offer.clone().ok()?))).collect();
        let transaction = self.begin_as(login).await?;
        pending::close(&transaction, token).await?;
        let earlier = trust::find(&transaction, account, &request.site).await?;
        let (standing, asked) =
            earlier.map(|trust| (trust.standing, trust.asked)).unwrap_or_default();
        let mut trust =
            Trust { site: request.site.clone(), choice, standing, asked, decided_at: self.now() };
        if choice != Choice::Never {
            let candidates =
                request.candidates(self.standings_for(&transaction, request, login).await?);
            let mut standing = request.apply(candidates, selection)?;
            // An update is an answer with no page, which only "always" allows.
            if request.wants_offline() {
                standing.offline =
                    Some(selection.offline && (choice == Choice::Always || request.refresh));
            }
            if !kept.is_empty() {
                self.change_attributes(&transaction, &mut standing.persona, &kept).await?;
            }
            trust.standing = Some(standing);
        }
        if trust.asked.len() >= MAX_ASKED {
            let decided = |key: &Key| {
                trust.standing.as_ref().is_some_and(|standing| standing.ticks.contains_key(key))
            };
            trust.asked.retain(|key| key.entry().is_some() || decided(key));
        }
        trust.asked.extend(request.wants.keys().cloned());
        self.save_trust(&transaction, account, &mut trust).await?;

        let (site, said) = (request.site.describe(), trust.summary());
        let granted = trust.standing.filter(|_| choice != Choice::Never).map(|standing| {
            let release = self.release(request, Some(login), &standing);
            (standing, Release { stored: !kept.is_empty(), ..release })
        });
        match &granted {
            Some((standing, release)) => {
                let delivery = self.delivery(request, standing, release)?;
                Delivery::save_all(&transaction, vec![(account, &delivery, self.millis())]).await?;
                update::subscribe(&transaction, &transaction, request, standing).await?;
                self.record(
                    &transaction,
                    account,
                    Kind::SignIn,
                    format!("Signed in to {site} with the choice {said}."),
                )
                .await?;
            }
            None => {
                self.record(
                    &transaction,
                    account,
                    Kind::Refusal,
                    format!("Refused {site} with the choice {said}."),
                )
                .await?
            }
        }
        transaction.commit().await?;
        if granted.is_some() {
            self.tally.count();
        }
        Ok(granted.map_or(Answer::Refuse, |(_, release)| Answer::Release(release)))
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
                self.receipts(&login.account.id, Some(site))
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
    fn candidates(&self, mut standings: Vec<Standing>) -> Vec<Standing> {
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

    fn apply(&self, mut candidates: Vec<Standing>, selection: &Selection) -> Result<Standing> {
        let not_yours =
            || Error::Forbidden("The site asked for an identifier that is not yours.".to_owned());
        let mut standing = match &self.subject {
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
        };
        standing.tick(self.wants.keys(), selection);
        match (&self.teams, &mut standing.teams) {
            (Some(asked), Some(allowed))
                if allowed.len() < MAX_ASKED && selection.ticked.contains(&Key::GROUPS) =>
            {
                allowed.extend(asked.iter().cloned())
            }
            (asked, _) if self.wants.contains_key(&Key::GROUPS) => standing.teams.clone_from(asked),
            _ => {}
        }
        Ok(standing)
    }
}
