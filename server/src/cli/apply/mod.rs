//! `apply`: the groups and apps that a file declares.

mod app;
mod file;

use std::path::{Path, PathBuf};

use hub::{
    Hub,
    admin::apply::{AppOutcome, ApplyError, DeclaredApp},
    registry::NewSecret,
};

use self::file::{Mistake, Table};
use super::{client::announce, lists::name_for_apps};
use crate::{Result, advise, say, text_file};

const MAX_KIB: u64 = 1024;

/// A file that has been read, with the secrets that it names.
pub(super) struct Declarations {
    path: PathBuf,
    groups: Vec<Table>,
    apps: Vec<(Table, DeclaredApp)>,
}

/// What became of one declaration. It is printed only when all have succeeded.
struct Step {
    subject: String,
    verb: &'static str,
    /// The app's credentials, and whether the file gave the secret.
    credentials: Option<(NewSecret, bool)>,
    consequences: Vec<String>,
}

impl Declarations {
    pub(super) fn read(path: &Path) -> Result<Self> {
        let text = text_file::read(path, MAX_KIB)
            .map_err(|problem| format!("cannot read {}: {problem}", path.display()))?;
        let read = || {
            let (groups, apps) = file::parse(&text)?;
            let folder = path.parent().unwrap_or(path);
            let apps =
                apps.into_iter().map(|table| app::declared(&table, folder).map(|app| (table, app)));
            Ok(Self { path: path.to_owned(), groups, apps: apps.collect::<Result<_, Mistake>>()? })
        };
        Ok(read().map_err(|mistake: Mistake| mistake.describe(path))?)
    }

    pub(super) async fn apply(self, hub: &Hub, preview: bool) -> Result<()> {
        let mut applying = hub.admin.begin_applying().await?;
        let mut steps = Vec::new();
        for table in &self.groups {
            let made = applying.group(&table.name, name_for_apps(&table.name)).await;
            let (name, is_new) =
                made.map_err(|error| mistake(table, error).describe(&self.path))?;
            steps.push(Step::new(format!("group {name}"), if is_new { "make" } else { "keep" }));
        }
        for (table, declared) in self.apps {
            let is_chosen = declared.as_new.secret.is_some();
            let outcome = applying.app(declared).await;
            let outcome = outcome.map_err(|error| mistake(&table, error).describe(&self.path))?;
            steps.push(Step::of_app(&table.name, outcome, is_chosen));
        }
        let undeclared = applying.undeclared_apps().await?;
        if !preview {
            applying.commit().await?;
        }

        if steps.is_empty() {
            advise(format!("{} declares nothing.", self.path.display()));
        }
        for step in steps {
            step.print(hub, preview).await?;
        }
        if !undeclared.is_empty() {
            advise(format!(
                "These apps were made by `apply`, and are not in this file: {}. They stay until \
                 `client remove` removes them.",
                undeclared.join(", ")
            ));
        }
        if preview {
            advise("This was a preview, so nothing was changed.");
        }
        Ok(())
    }
}

impl Step {
    fn new(subject: String, verb: &'static str) -> Self {
        Self { subject, verb, credentials: None, consequences: Vec::new() }
    }

    fn of_app(name: &str, outcome: AppOutcome, is_chosen: bool) -> Self {
        let step = |verb| Self::new(format!("client {name}"), verb);
        match outcome {
            AppOutcome::Made(new) => Self { credentials: Some((new, is_chosen)), ..step("make") },
            AppOutcome::Changed(changed, generated) => Self {
                credentials: generated.map(|new| (new, false)),
                consequences: changed.consequences(),
                ..step("change")
            },
            AppOutcome::Unchanged => step("keep"),
        }
    }

    async fn print(self, hub: &Hub, preview: bool) -> Result<()> {
        say(format!("{:7}{}", self.verb, self.subject));
        // The credentials of a preview are never stored.
        if let Some((new, is_chosen)) = self.credentials.filter(|_| !preview) {
            announce(hub, new, is_chosen, false).await?;
        }
        self.consequences.into_iter().for_each(advise);
        Ok(())
    }
}

fn mistake(table: &Table, error: ApplyError) -> Mistake {
    match error {
        ApplyError::DeclaredTwice => {
            Mistake::new(table.name_line, "an earlier table has the same name or ID")
        }
        ApplyError::NotMadeByApply { app } => Mistake::new(
            table.name_line,
            format!(
                "the app {app} exists, and `apply` did not make it. Choose another name and ID, or remove that app"
            ),
        ),
        ApplyError::Refused(error) => Mistake::new(app::line_at_fault(table, &error), error),
    }
}
