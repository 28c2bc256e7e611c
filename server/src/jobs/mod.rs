//! Work that no request waits for. Each piece is claimed in the database, so no two nodes do the same.

mod backchannel;
pub mod backup;
pub(crate) mod chore;
pub mod mail;

use std::{collections::HashMap, time::Duration};

use hub::Hub;
use tokio::{sync::watch, task::JoinSet};

use self::{backchannel::LogoutSender, mail::Mailer};

/// How often the jobs look for work. They ask the database, since a command or another node may have made it.
const LOOK_EVERY: Duration = Duration::from_secs(1);
const SWEEP_EVERY: Duration = Duration::from_mins(5);

/// The most updates, or logout tokens, that are sent at once. No more are claimed until one ends.
const PLACES: usize = 64;

pub fn start(hub: &Hub, mailer: Option<Mailer>, stopping: &watch::Receiver<bool>) -> JoinSet<()> {
    let (mut jobs, job) = (JoinSet::new(), |name, pause| Job {
        name,
        pause,
        hub: hub.clone(),
        stopping: stopping.clone(),
    });
    jobs.spawn(
        job("activity", LOOK_EVERY)
            .repeat(|hub| async move { hub.ops.flush().await.map(|()| false) }),
    );
    jobs.spawn(
        job("sweep", SWEEP_EVERY / 5)
            .repeat(|hub| async move { hub.ops.clean_up_if_due(SWEEP_EVERY).await.map(|_| false) }),
    );
    jobs.spawn(job("updates", LOOK_EVERY).keep_sending(
        |hub, under_way| async move { hub.openid2.claim_updates(&under_way).await },
        |hub, due| async move { hub.openid2.attempt_update(&due).await },
    ));
    let logouts = LogoutSender::default();
    jobs.spawn(job("logouts", LOOK_EVERY).keep_sending(
        |hub, under_way| async move { hub.oidc.claim_logouts(&under_way).await },
        move |hub, due| logouts.clone().attempt(hub, due),
    ));
    if let Some(mailer) = mailer {
        jobs.spawn(job("mail", LOOK_EVERY).repeat(move |hub| {
            let mailer = mailer.clone();
            async move { mailer.send_next(&hub).await }
        }));
    }
    jobs
}

struct Job {
    name: &'static str,
    pause: Duration,
    hub: Hub,
    stopping: watch::Receiver<bool>,
}

impl Job {
    /// Sends what is due, and claims more as each attempt ends, so that a slow site holds up no other.
    async fn keep_sending<D, C, A>(
        mut self,
        claim: impl Fn(Hub, Vec<D>) -> C,
        attempt: impl Fn(Hub, D) -> A,
    ) where
        D: Clone,
        C: Future<Output = hub::Result<Vec<D>>>,
        A: Future<Output = hub::Result<()>> + Send + 'static,
    {
        let name = self.name;
        let report = |error: &dyn std::fmt::Display| tracing::warn!(job = name, %error, "background work failed");
        let mut attempts = JoinSet::new();
        let mut under_way: HashMap<tokio::task::Id, D> = HashMap::new();
        while !*self.stopping.borrow() {
            let claimed = match under_way.len() < PLACES {
                true => claim(self.hub.clone(), under_way.values().cloned().collect()).await,
                false => Ok(Vec::new()),
            };
            let claimed = claimed.inspect_err(|error| report(error)).unwrap_or_default();
            let pause = if claimed.is_empty() { self.pause } else { Duration::ZERO };
            for due in claimed {
                under_way.insert(attempts.spawn(attempt(self.hub.clone(), due.clone())).id(), due);
            }
            tokio::select! {
                Some(ended) = attempts.join_next_with_id() => {
                    let (id, result) = ended.unwrap_or_else(|error| (error.id(), Err(hub::Error::internal(error))));
                    under_way.remove(&id);
                    result.unwrap_or_else(|error| report(&error));
                }
                () = tokio::time::sleep(pause) => {}
                Ok(()) = self.stopping.changed() => {}
            }
        }
        while attempts.join_next().await.is_some() {}
    }
    /// Runs `round` again and again. `round` tells whether more may be waiting. A stop lets the round under
    /// way finish.
    async fn repeat<F: Future<Output = hub::Result<bool>>>(mut self, round: impl Fn(Hub) -> F) {
        let mut more = false;
        loop {
            let pause = if more { Duration::ZERO } else { self.pause };
            if tokio::time::timeout(pause, self.stopping.wait_for(|&stop| stop)).await.is_ok() {
                return;
            }
            more = round(self.hub.clone())
                .await
                .inspect_err(
                    |error| tracing::warn!(job = self.name, %error, "background work failed"),
                )
                .unwrap_or(false);
        }
    }
}
