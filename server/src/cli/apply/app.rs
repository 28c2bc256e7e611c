//! Reading a `[[client]]` table. Its keys become the flags of `client add`, so a new flag needs no code here.

use std::{cmp::Reverse, path::Path};

use clap::{ArgAction, Args, Command, FromArgMatches, ValueEnum, error::ErrorKind};
use hub::{Error, admin::apply::DeclaredApp, base::Reason};

use super::file::{Key, Mistake, Table, Value};
use crate::{
    cli::client::flags::{Clearable, Flags},
    text_file::{self, SMALL_KIB},
};

/// The key that stands in for the flag [`SECRET_STDIN`]. It names a file, from the TOML file's folder.
const SECRET_FILE: &str = "secret-file";
const SECRET_STDIN: &str = "secret-stdin";

pub(super) fn declared(table: &Table, folder: &Path) -> Result<DeclaredApp, Mistake> {
    let (mut arguments, mut secret) = (Vec::new(), None);
    for key in &table.keys {
        match key.name.as_str() {
            SECRET_FILE => secret = Some(read_secret(key, folder)?),
            _ => arguments.extend(arguments_of(key)?),
        }
    }
    let mistake = |problem: String| Mistake::new(table.name_line, problem);
    let matches = flags().try_get_matches_from(arguments);
    let flags = matches.and_then(|matches| Flags::from_arg_matches(&matches));
    let flags = flags.map_err(|error| mistake(one_line(&error)))?;
    let mut as_new = flags.into_edit().map_err(|error| mistake(error.to_string()))?;
    as_new.secret = secret;

    let mut as_change = as_new.clone();
    for setting in Clearable::value_variants() {
        let is_its_key = |key: &&Key| {
            setting.to_possible_value().is_some_and(|flag| flag.get_name() == key.name)
        };
        let edits = match table.keys.iter().find(is_its_key) {
            None => vec![&mut as_change],
            Some(key) if is_turned_off(key) => vec![&mut as_new, &mut as_change],
            Some(_) => Vec::new(),
        };
        for edit in edits {
            setting.clear(edit).map_err(|error| mistake(error.to_string()))?;
        }
    }
    Ok(DeclaredApp { name: table.name.clone(), as_new, as_change })
}

/// Returns the line of the value that the hub refused, or else that of the table's name.
pub(super) fn line_at_fault(table: &Table, error: &Error) -> usize {
    let items_of = |part: &str| {
        let keys = table.keys.iter().filter(|key| key.name.contains(&part.replace('_', "-")));
        keys.flat_map(Key::items).collect::<Vec<_>>()
    };
    let item = match error {
        // A role begins with its group.
        Error::NotFound(Reason::NoSuchGroup { typed }) => [items_of("group"), items_of("claim")]
            .concat()
            .into_iter()
            .find(|(text, _)| text.split(':').next().map(hub::base::trim) == Some(typed.as_str())),
        Error::Invalid { field, .. } => {
            let (items, message) = (items_of(field), error.to_string());
            // A message quotes the value before it names any that would do.
            let quoted = items.iter().filter_map(|item| {
                Some((message.find(hub::base::trim(item.0))?, Reverse(item.0.len()), item))
            });
            quoted.min().map(|(_, _, item)| item).or(items.first()).copied()
        }
        _ => None,
    };
    item.map_or(table.name_line, |(_, line)| line)
}

fn flags() -> Command {
    Flags::augment_args(Command::new("client").no_binary_name(true).disable_help_flag(true))
}

/// Turns a key into the arguments that would be typed for its flag.
fn arguments_of(key: &Key) -> Result<Vec<String>, Mistake> {
    let (name, command) = (key.name.as_str(), flags());
    let flag =
        command.get_arguments().find(|flag| flag.get_long() == Some(name) && name != SECRET_STDIN);
    let action = flag.ok_or_else(|| Mistake::new(key.line, unknown(name)))?.get_action();
    let wanted = match (action, &key.value) {
        (ArgAction::SetTrue, Value::Switch(is_on)) => {
            return Ok(Vec::from_iter(is_on.then(|| format!("--{name}"))));
        }
        (ArgAction::SetTrue, _) => "true or false, with no quotes",
        (ArgAction::Append, Value::Switch(_)) => "a list of texts in quotes",
        (ArgAction::Append, _) | (_, Value::Text(_)) => {
            return key
                .items()
                .into_iter()
                .map(|(text, line)| argument(name, text, line))
                .collect();
        }
        _ => "one text in quotes",
    };
    Err(Mistake::new(key.line, format!("{name} must be {wanted}")))
}

/// Writes one argument, and checks its value while its line is known.
fn argument(name: &str, text: &str, line: usize) -> Result<String, Mistake> {
    let argument = format!("--{name}={text}");
    match flags().try_get_matches_from([&argument]) {
        Err(error)
            if matches!(error.kind(), ErrorKind::InvalidValue | ErrorKind::ValueValidation) =>
        {
            Err(Mistake::new(line, one_line(&error)))
        }
        _ => Ok(argument),
    }
}

fn is_turned_off(key: &Key) -> bool {
    !matches!(key.value, Value::Switch(true)) && key.items().is_empty()
}

fn read_secret(key: &Key, folder: &Path) -> Result<String, Mistake> {
    let Value::Text(file) = &key.value else {
        return Err(Mistake::new(key.line, format!("{SECRET_FILE} must be one text in quotes")));
    };
    let file = folder.join(file);
    text_file::read(&file, SMALL_KIB).map_err(|problem| {
        Mistake::new(key.line, format!("cannot read {}: {problem}", file.display()))
    })
}

/// Says that a key is no flag's name, and which one may be meant.
fn unknown(name: &str) -> String {
    if name.contains("secret") {
        return format!(
            "there is no key {name}; put the secret in a file, and name that in {SECRET_FILE}"
        );
    }
    let command = flags();
    let distance = |known: &&str| strsim::osa_distance(known, &name.to_lowercase());
    let nearest = command.get_arguments().filter_map(|flag| flag.get_long()).min_by_key(distance);
    match nearest.filter(|known| distance(known) <= 2) {
        Some(known) => format!("there is no key {name}; did you mean {known}?"),
        None => format!("there is no key {name}; the keys are the flags in `client add --help`"),
    }
}

fn one_line(error: &clap::Error) -> String {
    let text = error.to_string();
    text.trim_start_matches("error: ").split("\n\n").next().unwrap_or_default().trim().to_owned()
}
