//! Asks before a command erases something for good.

use std::io::{self, IsTerminal, Write};

use clap::Args;

use crate::Result;

#[derive(Args)]
pub(super) struct Question {
    /// Do not ask first; only a terminal is ever asked
    #[arg(long)]
    yes: bool,
}

impl Question {
    /// Succeeds if the person agrees. A script has no terminal, and goes on unasked.
    pub(super) fn ask(&self, question: &str) -> Result<()> {
        if self.yes || !io::stdin().is_terminal() || !io::stderr().is_terminal() {
            return Ok(());
        }
        let question = question.replace(char::is_control, "\u{fffd}");
        write!(io::stderr(), "{question} This cannot be undone. [y/N] ")?;
        let mut answer = String::new();
        io::stdin().read_line(&mut answer)?;
        match answer.trim().to_ascii_lowercase().as_str() {
            "y" | "yes" => Ok(()),
            _ => Err("Nothing was changed.".into()),
        }
    }
}
