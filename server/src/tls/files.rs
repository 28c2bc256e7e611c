//! A certificate from files, which are read again when they change.

use std::{path::Path, sync::Arc, time::Duration};

use hub::Hub;
use tokio::sync::watch;

use super::{Current, certificate::Chain};
use crate::{
    config::PemFiles,
    text_file::{self, SMALL_KIB},
};

/// How often the files are read. Their texts are compared, since a renewal may swap a link and keep the time.
const LOOK_EVERY: Duration = Duration::from_secs(2);

/// The texts of the two files at one moment.
#[derive(PartialEq, Eq)]
struct Texts {
    chain: Result<String, String>,
    key: Result<String, String>,
}

pub(super) struct Watcher {
    hub: Hub,
    files: PemFiles,
    current: Arc<Current>,
    seen: Texts,
}

/// Reads the files as a start would, and returns the chain.
pub fn check(files: &PemFiles) -> Result<Chain, String> {
    Texts::read(files).hand_to(files, |chain, key| chain.with_key(key).map(drop))
}

impl Watcher {
    /// Loads the files, or says what is wrong with them.
    pub(super) fn start(
        hub: &Hub,
        files: &PemFiles,
        current: &Arc<Current>,
    ) -> Result<Self, String> {
        let watcher = Self {
            hub: hub.clone(),
            files: files.clone(),
            current: current.clone(),
            seen: Texts::read(files),
        };
        watcher.load().map(|()| watcher)
    }

    pub(super) async fn run(mut self, mut stopping: watch::Receiver<bool>) {
        while tokio::time::timeout(LOOK_EVERY, stopping.wait_for(|&stop| stop)).await.is_err() {
            let texts = Texts::read(&self.files);
            if texts == self.seen {
                continue;
            }
            self.seen = texts;
            if let Err(error) = self.load() {
                tracing::warn!(error, "the present certificate stays in use");
            }
        }
    }

    fn load(&self) -> Result<(), String> {
        self.seen
            .hand_to(&self.files, |chain, key| self.current.replace(&self.hub, chain, key))
            .map(drop)
    }
}

impl Texts {
    fn read(files: &PemFiles) -> Self {
        let [chain, key] = [&files.chain, &files.key].map(|file| text_file::read(file, SMALL_KIB));
        Self { chain, key }
    }

    /// Parses the chain, and gives it to `take` with the key. An error names the file that is at fault.
    fn hand_to(
        &self,
        files: &PemFiles,
        take: impl FnOnce(&Chain, &str) -> Result<(), String>,
    ) -> Result<Chain, String> {
        let blame = |setting: &str, file: &Path, problem: String| {
            format!("cannot use {} ({setting}): {problem}", file.display())
        };
        let chain = self.chain.clone().and_then(|pem| Chain::read(&pem));
        let chain = chain.map_err(|problem| blame("HUB_TLS_CERT", &files.chain, problem))?;
        let taken = self.key.clone().and_then(|pem| take(&chain, &pem));
        taken.map(|()| chain).map_err(|problem| blame("HUB_TLS_KEY", &files.key, problem))
    }
}
