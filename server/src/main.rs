//! The `openid-hub` binary.

mod assets;
mod commands;
mod fetcher;
mod identity;
mod middleware;
mod openid;
mod router;
mod serve;
mod settings;

use std::{
    io::{self, Write},
    process::ExitCode,
};

use clap::Parser;

/// Anything that ends a command; it prints as one line.
type Result<T, E = Box<dyn std::error::Error + Send + Sync>> = std::result::Result<T, E>;

#[tokio::main]
async fn main() -> ExitCode {
    tracing_subscriber::fmt().with_writer(io::stderr).with_max_level(tracing::Level::WARN).init();
    let (message, code) = match commands::Cli::try_parse() {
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

/// Prints a line. Unlike `println!`, it does not panic when the reader has gone, and it lets no
/// fetched text drive the terminal.
fn say(line: impl std::fmt::Display) {
    let _ = writeln!(io::stdout(), "{}", line.to_string().replace(char::is_control, "\u{fffd}"));
}
