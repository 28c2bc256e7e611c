//! Doing a chore on one node, under a claim in the database.

use std::time::Duration;

use hub::{
    Hub,
    ops::{CLAIM_TIME, Chore},
};
use tokio::{sync::watch, time::sleep};

use crate::Result;

/// How long an attempt may go on after the hub was asked to stop.
const STOP_TIME: Duration = Duration::from_secs(5);

/// This node's part in one chore.
pub(crate) struct Worker {
    hub: Hub,
    chore: Chore,
    stopping: watch::Receiver<bool>,
    /// Whether this process has made an attempt. Its first waits for no pause, since the operator may have
    /// restarted the hub after mending the cause of a failure.
    has_tried: bool,
}

impl Worker {
    pub(crate) fn new(hub: &Hub, chore: Chore, stopping: &watch::Receiver<bool>) -> Self {
        Self { hub: hub.clone(), chore, stopping: stopping.clone(), has_tried: false }
    }

    /// Runs `work` if this node can claim the chore, and records how it went. Another node may have just done
    /// the chore, so `work` must check again that it is due.
    pub(crate) async fn attempt(&mut self, work: impl Future<Output = Result<()>>) -> Result<()> {
        let (ops, chore) = (&self.hub.ops, self.chore);
        if !ops.claim_chore(chore, !self.has_tried).await? {
            return Ok(());
        }
        self.has_tried = true;
        let keep_claim = async {
            loop {
                sleep(CLAIM_TIME / 3).await;
                if let Err(error) = ops.renew_claim(chore).await {
                    return error;
                }
            }
        };
        let stop = async {
            let _ = self.stopping.wait_for(|&stop| stop).await;
            sleep(STOP_TIME).await;
        };
        let outcome = tokio::select! {
            outcome = work => outcome,
            error = keep_claim => Err(error.into()),
            () = stop => Err("the hub was stopped meanwhile".into()),
        };
        let settled =
            ops.settle_chore(chore, outcome.as_ref().copied().map_err(ToString::to_string)).await;
        outcome.and(settled.map_err(Into::into))
    }

    /// Waits, and returns whether the hub still runs.
    pub(crate) async fn rest(&mut self, time: Duration) -> bool {
        tokio::time::timeout(time, self.stopping.wait_for(|&stop| stop)).await.is_err()
    }
}
