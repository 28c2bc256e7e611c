//! Answering `associate`: off the async threads, and on half the cores at most.

use std::{sync::Arc, time::Duration};

use openid2::{Message, provider::DirectReply};
use tokio::sync::{Semaphore, mpsc, oneshot};

use super::OpenId2;
use crate::{
    base::{Browser, Error, RateLimit, Result, half_the_cores},
    registry::RegistrySnapshot,
};

/// How many requests are answered in one batch. Changing threads for each would cost a quarter as much as its
/// arithmetic.
const MOST_AT_ONCE: usize = 32;
const LONGEST_WAIT: Duration = Duration::from_secs(5);

pub(crate) struct Associator(mpsc::Sender<Job>);

struct Job {
    registry: Arc<RegistrySnapshot>,
    request: Message,
    reply: oneshot::Sender<DirectReply>,
}

impl Associator {
    pub(crate) fn start() -> Self {
        let (sender, mut receiver) = mpsc::channel::<Job>(MOST_AT_ONCE);
        let threads = Arc::new(Semaphore::new(half_the_cores()));
        tokio::spawn(async move {
            while let Ok(turn) = threads.clone().acquire_owned().await {
                let mut jobs = Vec::new();
                if receiver.recv_many(&mut jobs, MOST_AT_ONCE).await == 0 {
                    return;
                }
                tokio::task::spawn_blocking(move || {
                    answer(jobs);
                    drop(turn);
                });
            }
        });
        Self(sender)
    }
}

impl OpenId2 {
    pub async fn associate(&self, request: Message, browser: &Browser) -> Result<DirectReply> {
        let modulus_bytes = request.get("dh_modulus").map_or(0, str::len);
        self.limits.check(browser, RateLimit::Associate { modulus_bytes })?;
        let (registry, (reply, answer)) = (self.registry.snapshot().await?, oneshot::channel());
        let job = Job { registry, request, reply };
        self.associator.0.send_timeout(job, LONGEST_WAIT).await.map_err(|_| Error::Busy)?;
        answer.await.map_err(Error::internal)
    }
}

/// Answers a batch of requests. The replies are sent together, since each would wake another thread.
fn answer(jobs: Vec<Job>) {
    let wanted = jobs.into_iter().filter(|job| !job.reply.is_closed());
    let done: Vec<_> =
        wanted.map(|job| (job.registry.signer.associate(&job.request), job.reply)).collect();
    done.into_iter().for_each(|(answer, reply)| drop(reply.send(answer)));
}
