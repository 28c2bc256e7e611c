//! A certificate by ACME. One node orders it, and every node takes it from the database.

use std::{sync::Arc, time::Duration};

use hub::{Hub, ops::Chore};
use tokio::sync::watch;

use super::{Current, authority, certificate::Chain};
use crate::{Result, config::Acme, jobs::chore::Worker};

const LOOK_EVERY: Duration = Duration::from_secs(1);

pub(super) struct Renewer {
    hub: Hub,
    settings: Acme,
    current: Arc<Current>,
    /// The chain that this node serves.
    loaded: Option<String>,
}

impl Renewer {
    /// Loads the stored certificate, if there is one, so that a restart needs no authority.
    pub(super) async fn start(hub: &Hub, settings: &Acme, current: &Arc<Current>) -> Self {
        let mut renewer = Self {
            hub: hub.clone(),
            settings: settings.clone(),
            current: current.clone(),
            loaded: None,
        };
        renewer.needs_new().await;
        renewer
    }

    pub(super) async fn run(mut self, stopping: watch::Receiver<bool>) {
        let mut worker = Worker::new(&self.hub, Chore::Certificate, &stopping);
        loop {
            if self.needs_new().await
                && let Err(error) = worker.attempt(self.renew()).await
            {
                tracing::warn!(%error, "could not get a new certificate, and will try again");
            }
            if !worker.rest(LOOK_EVERY).await {
                return;
            }
        }
    }

    async fn renew(&mut self) -> Result<()> {
        if !self.needs_new().await {
            return Ok(());
        }
        let (pem, key) = authority::order(&self.hub, &self.settings).await?;
        let chain = Chain::read(&pem)?;
        chain.with_key(&key)?;
        // Such a certificate would be due at once, and the hub would order one after another.
        if chain.expires <= self.hub.clock.now() {
            return Err("the new certificate has expired already; check the clock".into());
        }
        self.hub
            .ops
            .save_certificate(self.settings.order.clone(), pem, &key, chain.expires)
            .await?;
        self.load().await.map(drop)
    }

    /// Takes up the stored certificate, and returns whether it is missing, due or of no use.
    async fn needs_new(&mut self) -> bool {
        let is_good = self.load().await;
        !is_good
            .inspect_err(|error| tracing::warn!(%error, "could not load the certificate"))
            .unwrap_or(false)
    }

    /// Serves the stored certificate from now on, and returns whether there is one that is not yet due.
    async fn load(&mut self) -> Result<bool> {
        let Some(stored) = self.hub.ops.certificate().await? else { return Ok(false) };
        if self.loaded.as_ref() != Some(&stored.chain) {
            let key = self.hub.ops.certificate_key().await?.unwrap_or_default();
            self.current.replace(&self.hub, &Chain::read(&stored.chain)?, &key)?;
            self.loaded = Some(stored.chain.clone());
        }
        Ok(!stored.is_due(&self.settings.order, self.hub.clock.now()))
    }
}
