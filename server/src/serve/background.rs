//! Work that no request waits for. Each piece is claimed in the database, so no two nodes do the same.

use std::time::Duration;

use hub::Hub;
use tokio::{sync::watch, task::JoinSet};

use crate::{connect::LogoutSender, mail::Mailer, openid::updates};

/// The database is asked, since a command or another node may have made the work.
const LOOK_EVERY: Duration = Duration::from_secs(1);
const SWEEP_EVERY: Duration = Duration::from_mins(5);

pub(super) fn start(
    hub: &Hub,
    mailer: Option<Mailer>,
    stopping: &watch::Receiver<bool>,
) -> JoinSet<()> {
    let (mut jobs, job) = (JoinSet::new(), |name, pause| Job {
        name,
        pause,
        hub: hub.clone(),
        stopping: stopping.clone(),
    });
    jobs.spawn(
        job("activity", LOOK_EVERY)
            .repeat(|hub| async move { hub.write_batch().await.map(|()| false) }),
    );
    jobs.spawn(
        job("sweep", SWEEP_EVERY / 5)
            .repeat(|hub| async move { hub.sweep_if_due(SWEEP_EVERY).await.map(|_| false) }),
    );
    jobs.spawn(job("updates", LOOK_EVERY).repeat(updates::send_due));
    let logouts = LogoutSender::default();
    jobs.spawn(job("logouts", LOOK_EVERY).repeat(move |hub| logouts.clone().send_due(hub)));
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
    /// `round` tells whether more may be waiting. A stop lets the round under way finish.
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
