//! The one path that every sign-in to a site takes, whatever its protocol.

mod answer;
mod consent;
mod decide;
mod offer;
mod pending;
mod realm;
mod situation;
pub(crate) mod vetting;

use std::{
    borrow::Cow,
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
    time::Duration,
};

pub use answer::Answer;
pub use consent::Consent;
pub use decide::{Outcome, Refusal, decide};
use jiff::Timestamp;
pub use offer::Offer;
use openid2::Url;
pub use pending::Pending;
pub use situation::Situation;
pub use vetting::{Objection, SiteCheck};

use crate::{
    Hub, Policy, Result,
    access::{Admitted, Case, Denial, Purpose, Rules},
    account::{Login, Strength},
    activity::Kind,
    attribute::Key,
    client::Client,
    identifier::Identifier,
    site::Site,
    trust::Choice,
    update,
};

/// What a site asks.
#[derive(Clone, Debug)]
pub struct SignIn {
    pub site: Site,
    /// The site's registration, if it is an app.
    pub app: Option<Arc<Client>>,
    /// Where the answer goes.
    pub return_to: Option<Url>,
    pub subject: Subject,
    pub wants: BTreeMap<Key, Want>,
    /// Where groups are wanted, the ones that are asked about; `None` for all.
    pub teams: Option<BTreeSet<String>>,
    /// Values for the persona to keep.
    pub offers: BTreeMap<Key, Offer>,
    pub updates: Option<Updates>,
    /// Whether an app wants a refresh token.
    pub refresh: bool,
    /// The realm under which an app used OpenID 2.0, if it asks whom it knew there.
    pub former_site: Option<Site>,
    /// A handle or an email that suggests a persona.
    pub hint: Option<String>,
    /// Whether the site wants the page shown, whatever is remembered.
    pub insists: bool,
    /// How old the login may be.
    pub max_age: Option<Duration>,
    /// The login that the site would like, where the account can give it.
    pub strength: Strength,
    /// Whether a page may be shown.
    pub interactive: bool,
    pub policy_url: Option<Url>,
    pub received_at: Timestamp,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Subject {
    /// The site wants attributes alone.
    Nobody,
    /// The person picks.
    Anyone,
    Own {
        identifier: Identifier,
        /// A page elsewhere that names `identifier` as its own, and by which the site knows the person.
        delegator: Option<String>,
    },
    /// Whom an app knows by this `sub`. It is never turned into a handle, which the app may not have been given.
    Known(String),
    /// An identifier that this hub does not issue.
    Foreign(String),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Want {
    /// Only a hint: it sets the first tick.
    pub required: bool,
    /// The most values that the site takes.
    pub count: usize,
}

/// A site's wish to be told when values change.
#[derive(Clone, Debug)]
pub struct Updates {
    pub keys: Vec<Key>,
    /// The protocol's own request, from which each update is made.
    pub message: String,
}

/// What a site is given.
#[derive(Clone, Debug)]
pub struct Release {
    /// The identifier to assert, if the site asked for one.
    pub identifier: Identifier,
    pub values: BTreeMap<Key, Vec<String>>,
    /// Only for a site that asked: two sites could match their users by it.
    pub auth_time: Option<Timestamp>,
    pub strength: Strength,
    /// Whether any offered value was kept.
    pub stored: bool,
    /// Whether the site may hear of the person while they are away.
    pub offline: bool,
    pub(crate) persona_id: String,
    pub(crate) revision: i64,
    /// The wanted attributes that are ticked, with a value or not.
    pub(crate) ticked: Vec<Key>,
}

impl SignIn {
    /// A request for the identifier alone.
    pub fn new(site: Site, subject: Subject, received_at: Timestamp) -> Self {
        let (wants, offers) = Default::default();
        Self {
            site,
            app: None,
            return_to: None,
            subject,
            wants,
            offers,
            teams: None,
            updates: None,
            refresh: false,
            former_site: None,
            hint: None,
            insists: false,
            max_age: None,
            strength: Strength::default(),
            interactive: true,
            policy_url: None,
            received_at,
        }
    }

    /// Whether the site wants to hear of the person while they are away.
    pub fn wants_offline(&self) -> bool {
        self.refresh || self.updates.is_some()
    }

    /// What an admin has said of the site; `None` if it is no app.
    pub fn rules(&self) -> Option<&Rules> {
        self.app.as_deref().map(Client::rules)
    }

    /// This request as the access rule takes it.
    pub(crate) fn case<'a>(
        &'a self,
        policy: &'a Policy,
        choice: Option<Choice>,
        login: Option<&Login>,
        purpose: Purpose,
    ) -> Case<'a> {
        Case {
            policy,
            app: self.app.as_deref(),
            return_to: self.return_to.as_ref(),
            choice,
            strength: login.map(|login| login.method.strength()),
            purpose,
        }
    }

    /// Adds an attribute. Sites ask for one under several names, and it gets one tick.
    pub fn want(&mut self, key: Key, required: bool, count: usize) {
        let want = self.wants.entry(key).or_default();
        *want = Want { required: want.required || required, count: want.count.max(count) };
    }
}

impl Hub {
    /// What to do with a request, by the stored trust and the access rule.
    pub async fn outcome(&self, request: &SignIn, situation: &Situation) -> Result<Outcome> {
        let Situation { login, trust, policy } = situation;
        let mut request = Cow::Borrowed(request);
        let must_step_up = request.rules().is_some_and(|rules| rules.require_mfa);
        let mut can_step_up = true;
        if let Some(login) = login
            && let strength = login.method.strength()
            && (!strength.meets(request.strength) || must_step_up && !strength.multi_factor)
        {
            // A site's wish holds as far as the account can meet it, and an admin's rule holds anyway.
            // With no page the wish is not pressed, or a refusal would show what factors the account has.
            let best = match request.interactive {
                true => self.best_strength(&login.account.id).await?,
                false => strength,
            };
            let mut wanted = best.and(request.strength);
            wanted.multi_factor |= must_step_up;
            can_step_up = best.meets(wanted);
            request.to_mut().strength = wanted;
        }
        let outcome = match decide(&request, login.as_ref(), trust.as_ref(), self.now()) {
            Outcome::Grant(standing) => {
                let case =
                    request.case(policy, Some(Choice::Always), login.as_ref(), Purpose::SignIn);
                match self.admit(None, case, *standing).await? {
                    Ok(admitted) => Outcome::Grant(Box::new(admitted)),
                    Err(denial) => self.after_denial(&request, &denial),
                }
            }
            Outcome::Refuse(why) => Outcome::Refuse(why),
            Outcome::LogIn => Outcome::LogIn,
            Outcome::StepUp(wanted) if can_step_up => Outcome::StepUp(wanted),
            // The page says that the account has no second factor.
            Outcome::StepUp(_) | Outcome::Ask => Outcome::Ask,
        };
        let Some(account) = login.as_ref().map(|login| &login.account.id) else {
            return Ok(outcome);
        };
        // Only of sites that the person has decided on, or any site could fill the record.
        if matches!(outcome, Outcome::Refuse(_)) && trust.is_some() {
            self.note(
                account,
                Kind::Refusal,
                format!("Refused {} with no page.", request.site.describe()),
                None,
            );
        }
        Ok(outcome)
    }

    /// What becomes of an "always" that the access rule stops. The page, if one may be shown, says why.
    fn after_denial(&self, request: &SignIn, denial: &Denial) -> Outcome {
        if request.interactive {
            return Outcome::Ask;
        }
        self.report_denial(request.app.as_deref(), denial);
        Outcome::Refuse(if denial.is_for_the_consent_page() {
            Refusal::NeedsConsent
        } else {
            Refusal::Denied
        })
    }

    /// Counts a sign-in to a site. One to an app counts when its code is redeemed.
    fn count_sign_in(&self, request: &SignIn) {
        if !request.site.is_app() {
            self.tally.count();
        }
    }

    /// What an [`Outcome::Grant`] gives the site. It waits for no write.
    pub fn grant(&self, request: &SignIn, login: &Login, standing: &Admitted) -> Result<Release> {
        self.limits.charge_sign_in(&request.site, standing)?;
        let release = self.release(request, Some(login), standing);
        let text = format!(
            "Signed in to {} as {}, with no page.",
            request.site.describe(),
            standing.persona.handle
        );
        let delivery = self.delivery(request, standing, &release)?;
        self.note(&login.account.id, Kind::SignIn, text, Some(delivery));
        self.count_sign_in(request);
        if request.updates.is_some() {
            let (hub, request, standing) = (self.clone(), request.clone(), standing.clone());
            tokio::spawn(async move {
                if let Err(error) =
                    update::subscribe(&hub.db, &hub.writer, &request, &standing).await
                {
                    tracing::warn!("could not keep a site's request for updates: {error}");
                }
            });
        }
        Ok(release)
    }

    /// Records that the person cancelled a request. The request is over even if that cannot be written.
    pub async fn cancelled(&self, request: &SignIn, login: &Login) {
        let text = format!("Cancelled a sign-in to {}", request.site.describe());
        if let Err(error) = self.record(&self.writer, &login.account.id, Kind::Refusal, text).await
        {
            tracing::warn!(%error, "could not record a cancelled sign-in");
        }
    }

    pub(crate) fn release(
        &self,
        request: &SignIn,
        login: Option<&Login>,
        standing: &Admitted,
    ) -> Release {
        let identifier = standing.identifier().unwrap_or_else(|| standing.persona.identifier());
        let mut values: BTreeMap<Key, Vec<String>> =
            request.wants.keys().map(|key| (key.clone(), standing.released(key))).collect();
        if let (Some(groups), Some(asked)) = (values.get_mut(&Key::GROUPS), &request.teams) {
            groups.retain(|group| asked.contains(group));
        }
        values.retain(|_, values| !values.is_empty());
        if let Some(picture) = values.get_mut(&Key::PICTURE).filter(|_| identifier.is_private()) {
            *picture =
                vec![self.settings.url.join(&format!("/picture{}", identifier.path())).into()];
        }
        let auth_time = request
            .max_age
            .and(login)
            .and_then(|login| decide::stated_time(request, login, identifier.is_private()));
        Release {
            identifier,
            values,
            auth_time,
            strength: login.map(|login| login.method.strength()).unwrap_or_default(),
            stored: false,
            offline: request.wants_offline() && standing.offline == Some(true),
            persona_id: standing.persona.id.clone(),
            revision: standing.persona.revision,
            ticked: request
                .wants
                .keys()
                .filter(|key| standing.ticks.get(key) == Some(&true))
                .cloned()
                .collect(),
        }
    }
}
