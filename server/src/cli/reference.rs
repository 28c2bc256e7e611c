//! Tests that `docs/reference.md` agrees with the code.

use std::collections::BTreeSet;

use clap::{Command, CommandFactory};

use super::Cli;
use crate::config::SETTINGS;

/// Returns the first cells of each row of the table under a heading, without their backticks.
fn rows(heading: &str, cells: usize) -> BTreeSet<Vec<String>> {
    let manual = include_str!("../../../docs/reference.md").replace("\\|", "\u{1}");
    let section = manual.split("\n## ").find(|section| section.starts_with(heading)).unwrap();
    let cell = |cell: &str| cell.trim().trim_matches('`').replace('\u{1}', "|");
    section
        .lines()
        .filter(|line| line.starts_with("| `"))
        .map(|line| line.split('|').skip(1).take(cells).map(cell).collect())
        .collect()
}

fn usages(command: &Command, path: &str) -> Vec<Vec<String>> {
    let of = |command: &Command| {
        let mut usage = format!("{path}{}", command.get_name());
        if command.has_subcommands() {
            return usages(command, &format!("{usage} "));
        }
        for argument in command.get_arguments() {
            let value = argument
                .get_value_names()
                .filter(|_| argument.get_action().takes_values())
                .map(|names| names[0].to_string());
            let words: Vec<String> = argument
                .get_long()
                .map(|long| format!("--{long}"))
                .into_iter()
                .chain(value)
                .collect();
            usage += &if argument.is_required_set() {
                format!(" {}", words.join(" "))
            } else {
                format!(" [{}]", words.join(" "))
            };
        }
        vec![vec![usage]]
    };
    command.get_subcommands().flat_map(of).collect()
}

#[test]
fn the_manual_has_every_command_with_its_arguments_and_no_other() {
    Cli::command().debug_assert();
    assert_eq!(rows("Commands", 1), usages(&Cli::command(), "").into_iter().collect());
}

#[test]
fn the_manual_has_every_setting_with_its_default_and_no_other() {
    assert_eq!(
        rows("Settings", 2),
        SETTINGS
            .iter()
            .map(|setting| vec![setting.name.to_owned(), setting.default.to_owned()])
            .collect()
    );
}
