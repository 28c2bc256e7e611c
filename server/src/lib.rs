//! Internal to openid-hub: the commands, the settings, the HTTP routes and the background jobs.
//!
//! It is a library so that tests can call [`http::router`] in process.

mod cli;
pub mod config;
mod draft;
pub mod http;
pub mod jobs;
mod serve;
mod text_file;
mod tls;

use std::{
    io::{self, Write},
    process::ExitCode,
};

use clap::Parser;
use tracing::Level;
use tracing_subscriber::{filter::Targets, prelude::*};

/// The result of a command. Its error prints as one line.
type Result<T, E = Box<dyn std::error::Error + Send + Sync>> = std::result::Result<T, E>;

/// Runs the command that the process was started with.
pub async fn run() -> ExitCode {
    let (message, code) = match cli::Cli::try_parse() {
        Ok(cli) => match cli.run().await {
            Ok(()) => return ExitCode::SUCCESS,
            Err(error) => (error.to_string(), 1),
        },
        Err(error)
            if error.use_stderr()
                && error.kind()
                    != clap::error::ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand =>
        {
            let text = error.to_string();
            (
                format!(
                    "{}; see --help",
                    text.trim_start_matches("error: ").split("\n\n").next().unwrap_or_default()
                ),
                2,
            )
        }
        Err(help) => help.exit(),
    };
    let _ = writeln!(
        io::stderr(),
        "openid-hub: {}",
        message.replace(char::is_control, " ").split_whitespace().collect::<Vec<_>>().join(" ")
    );
    ExitCode::from(code)
}

/// Starts the log. Libraries are left out, since their messages may quote what they were given.
fn start_log(level: Level, json: bool) {
    let (own, lines) = (
        Targets::new().with_targets([("openid_hub", level), ("hub", level), ("app", level)]),
        tracing_subscriber::fmt::layer().with_writer(io::stderr).with_target(false),
    );
    let registry = tracing_subscriber::registry().with(own);
    if json {
        registry.with(lines.json().flatten_event(true).with_span_list(false)).init()
    } else {
        registry.with(lines).init()
    }
}

/// Prints a line for the person, which a script that reads standard output does not see.
fn advise(line: impl std::fmt::Display) {
    let _ = writeln!(io::stderr(), "{}", line.to_string().replace(char::is_control, "\u{fffd}"));
}

/// Prints a line. Unlike `println!`, it does not panic when the reader has gone, and it lets no
/// fetched text drive the terminal.
fn say(line: impl std::fmt::Display) {
    let _ = writeln!(io::stdout(), "{}", line.to_string().replace(char::is_control, "\u{fffd}"));
}
