//! The one path that every sign-in to a site takes, whatever its protocol.

mod consent;
mod decide;
mod pending;
pub(crate) mod vetting;

use std::{collections::BTreeMap, time::Duration};

pub use consent::{Answer, Consent};
pub use decide::{Outcome, decide};
use jiff::Timestamp;
use openid2::Url;
pub use pending::Pending;
use sea_orm::{ConnectionTrait, EntityTrait};
pub use vetting::{Objection, SiteCheck};

use crate::{
    Hub, Result,
    account::Login,
    attribute::Key,
    database::Row,
    identifier::Identifier,
    site::Site,
    table::asserted_identifier,
    trust::{self, Standing},
};

/// What a site asks.
#[derive(Clone, Debug)]
pub struct SignIn {
    pub site: Site,
    pub subject: Subject,
    pub wants: BTreeMap<Key, Want>,
    /// How old the login may be.
    pub max_age: Option<Duration>,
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

/// What a site is given.
#[derive(Clone, Debug)]
pub struct Release {
    /// The identifier to assert, if the site asked for one.
    pub identifier: Identifier,
    pub values: BTreeMap<Key, Vec<String>>,
    /// Only for a site that asked: two sites could match their users by it.
    pub auth_time: Option<Timestamp>,
}

impl SignIn {
    /// Adds an attribute. Sites ask for one under several names, and it gets one tick.
    pub fn want(&mut self, key: Key, required: bool, count: usize) {
        let want = self.wants.entry(key).or_default();
        *want = Want { required: want.required || required, count: want.count.max(count) };
    }
}

impl Hub {
    /// What to do with a request, by the stored trust. Nothing is written.
    pub async fn outcome(&self, request: &SignIn, login: Option<&Login>) -> Result<Outcome> {
        let trust = match login {
            Some(login) => trust::find(&self.db, &login.account.id, &request.site).await?,
            None => None,
        };
        Ok(decide(request, login, trust.as_ref(), self.now()))
    }

    /// What an [`Outcome::Grant`] gives the site. It waits for no write.
    pub fn grant(&self, request: &SignIn, login: &Login, standing: &Standing) -> Release {
        if let Some(row) = self.asserted(request, standing) {
            let db = self.db.clone();
            tokio::spawn(async move {
                if let Err(error) = remember_assertion(&db, row).await {
                    tracing::warn!("could not record an asserted identifier: {error}");
                }
            });
        }
        self.release(request, login, standing)
    }

    fn release(&self, request: &SignIn, login: &Login, standing: &Standing) -> Release {
        let identifier = standing.identifier().unwrap_or_else(|| standing.persona.identifier());
        let mut values: BTreeMap<Key, Vec<String>> =
            request.wants.keys().map(|key| (key.clone(), standing.released(key))).collect();
        values.retain(|_, values| !values.is_empty());
        if let Some(picture) = values.get_mut(&Key::PICTURE).filter(|_| identifier.is_private()) {
            *picture =
                vec![self.settings.url.join(&format!("/picture{}", identifier.path())).into()];
        }
        Release { identifier, values, auth_time: request.max_age.map(|_| login.authenticated_at) }
    }

    fn asserted(
        &self,
        request: &SignIn,
        standing: &Standing,
    ) -> Option<asserted_identifier::Model> {
        let claimed_id = match &request.subject {
            Subject::Nobody => return None,
            Subject::Own { delegator: Some(claimed_id), .. } => claimed_id.clone(),
            _ => standing.identifier()?.url(&self.settings.url).into(),
        };
        Some(asserted_identifier::Model {
            persona_id: standing.persona.id.clone(),
            site: request.site.to_string(),
            claimed_id,
        })
    }
}

/// Looks first, since nearly always the row is there and no write lock is needed.
async fn remember_assertion(
    db: &impl ConnectionTrait,
    row: asserted_identifier::Model,
) -> Result<()> {
    let key = (row.persona_id.clone(), row.site.clone(), row.claimed_id.clone());
    if asserted_identifier::Entity::find_by_id(key).one(db).await?.is_none() {
        row.insert_if_new(db).await?;
    }
    Ok(())
}
