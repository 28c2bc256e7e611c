//! The settings as they were given: by flag, by environment variable, or in a file, in that order.

use std::{collections::BTreeMap, fmt::Display};

use clap::{Arg, ArgMatches, Command};

use super::{
    file,
    table::{SETTINGS, Setting},
};
use crate::{
    Result,
    text_file::{self, SMALL_KIB},
};

/// An empty value counts as unset.
#[derive(Default)]
pub struct Given(BTreeMap<&'static str, String>);

impl Given {
    /// Gives one setting a value, as its environment variable would.
    pub fn set(&mut self, name: &str, value: &str) -> Result<()> {
        let setting = SETTINGS.iter().find(|setting| setting.name == name);
        let setting = setting.ok_or_else(|| format!("{name} is not a setting"))?;
        if value.is_empty() {
            self.0.remove(setting.name);
        } else {
            self.0.insert(setting.name, value.to_owned());
        }
        Ok(())
    }
    /// Fills in what the named files hold.
    pub(super) fn with_files(mut self) -> Result<Self> {
        let text = self.file("HUB_SETTINGS_FILE")?.unwrap_or_default();
        let values =
            file::parse(&text).map_err(|problem| format!("HUB_SETTINGS_FILE, {problem}"))?;
        for (name, value) in values.into_iter().filter(|(_, value)| !value.is_empty()) {
            self.0.entry(name).or_insert(value);
        }
        for (setting, file) in
            SETTINGS.iter().filter_map(|setting| Some((setting.name, setting.file()?.name)))
        {
            let Some(text) = self.file(file)? else { continue };
            let value = text.trim_matches(['\n', '\r']);
            if value.trim().is_empty() || value.contains('\n') {
                return Err(format!("{file} must name a file with one line").into());
            }
            if self.0.insert(setting, value.to_owned()).is_some() {
                return Err(format!("{setting} and {file} are both set; give one").into());
            }
        }
        Ok(self)
    }

    pub(super) fn get(&self, name: &str) -> Option<&str> {
        self.0.get(name).map(String::as_str)
    }

    /// The setting, or its default.
    pub(super) fn read<T, E: Display>(
        &self,
        name: &str,
        parse: impl Fn(&str) -> Result<T, E>,
    ) -> Result<T> {
        let setting = Setting::named(name).ok_or_else(|| format!("there is no setting {name}"))?;
        let text = self.get(name).unwrap_or(setting.default).trim();
        parse(text).map_err(|problem| match setting.file() {
            Some(_) => format!("{name} cannot be used: {problem}").into(),
            None => format!("{name} cannot be {text:?}: {problem}").into(),
        })
    }

    pub(super) fn optional<T, E: Display>(
        &self,
        name: &str,
        parse: impl Fn(&str) -> Result<T, E>,
    ) -> Result<Option<T>> {
        self.get(name).map(|_| self.read(name, parse)).transpose()
    }

    fn file(&self, name: &str) -> Result<Option<String>> {
        self.optional(name, |path| text_file::read(path, SMALL_KIB))
    }
}

impl clap::Args for Given {
    fn augment_args(command: Command) -> Command {
        command.args(SETTINGS.iter().map(|setting| {
            let default = if setting.default.is_empty() {
                String::new()
            } else {
                format!(" [default: {}]", setting.default)
            };
            Arg::new(setting.name)
                .long(setting.flag())
                .env(setting.name)
                .hide_env_values(true)
                .value_name(setting.value_name)
                .help(format!("{}{default}", setting.help))
                .help_heading("Settings")
                .global(true)
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for Given {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        warn_of_misspelt_variables();
        Ok(Self(
            SETTINGS
                .iter()
                .filter_map(|setting| {
                    Some((setting.name, clean(matches.get_one::<String>(setting.name)?)?))
                })
                .collect(),
        ))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|given| *self = given)
    }
}

/// Warns of each variable whose name is nearly a setting's. Other programs' variables may begin with
/// `HUB_` too, so none is refused.
fn warn_of_misspelt_variables() {
    let names = std::env::vars_os().filter_map(|(name, _)| name.into_string().ok());
    for name in names.filter(|name| Setting::named(name).is_none() && Setting::like(name).is_some())
    {
        crate::advise(format!("Warning: {}", file::unknown(&name)));
    }
}

/// Docker's and systemd's environment files leave quotes, carriage returns and a comment after the quotes
/// on values.
fn clean(value: &str) -> Option<String> {
    let (before_comment, _) = file::without_comment(value);
    let is_quoted = ['"', '\'']
        .into_iter()
        .any(|quote| before_comment.starts_with(quote) && before_comment.ends_with(quote));
    let value = if is_quoted { before_comment } else { value.trim() };
    let unquoted =
        ['"', '\''].into_iter().find_map(|quote| value.strip_prefix(quote)?.strip_suffix(quote));
    Some(unquoted.unwrap_or(value).to_owned()).filter(|text| !text.is_empty())
}
