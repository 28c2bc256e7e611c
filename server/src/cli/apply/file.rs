//! Reading the TOML file into tables, in which each value knows its line.

use std::{ops::Range, path::Path};

use toml::{
    Spanned,
    de::{DeTable, DeValue},
};

/// One `[[group]]` or `[[client]]`.
pub(super) struct Table {
    pub(super) name: String,
    pub(super) name_line: usize,
    /// The other keys, in the file's order.
    pub(super) keys: Vec<Key>,
}

pub(super) struct Key {
    /// The key as its flag is spelt, which is with hyphens for underscores.
    pub(super) name: String,
    pub(super) line: usize,
    pub(super) value: Value,
}

pub(super) enum Value {
    Switch(bool),
    Text(String),
    /// The items, each with its line.
    List(Vec<(String, usize)>),
}

pub(super) struct Mistake {
    line: usize,
    problem: String,
}

/// Returns the file's groups, and then its apps.
pub(super) fn parse(text: &str) -> Result<(Vec<Table>, Vec<Table>), Mistake> {
    let source = Source(text);
    let document = DeTable::parse(text).map_err(|error| source.syntax_mistake(&error))?;
    let (mut groups, mut apps) = (Vec::new(), Vec::new());
    for (kind, value) in document.get_ref() {
        let tables = match kind.get_ref().as_ref() {
            "group" => &mut groups,
            "client" => &mut apps,
            other => {
                let problem = format!(
                    "{other} is unknown here; the file holds only [[group]] and [[client]] tables"
                );
                return Err(source.mistake(kind.span(), problem));
            }
        };
        let not_tables = || {
            source.mistake(
                kind.span(),
                format!("write each as a table under [[{}]], with two brackets", kind.get_ref()),
            )
        };
        for item in value.get_ref().as_array().ok_or_else(not_tables)?.iter() {
            tables.push(
                source.table(item.get_ref().as_table().ok_or_else(not_tables)?, item.span())?,
            );
        }
    }
    if let Some(key) = groups.iter().find_map(|group| group.keys.first()) {
        return Err(Mistake::new(
            key.line,
            format!("a group has only a name, and no {}", key.name),
        ));
    }
    Ok((groups, apps))
}

struct Source<'a>(&'a str);

impl Source<'_> {
    fn table(&self, table: &DeTable<'_>, header: Range<usize>) -> Result<Table, Mistake> {
        let mut entries: Vec<_> = table.iter().collect();
        entries.sort_by_key(|(key, _)| key.span().start);
        let mut keys: Vec<Key> = Vec::new();
        for (key, value) in entries {
            let (name, line) = (key.get_ref().replace('_', "-"), self.line(key.span()));
            if keys.iter().any(|earlier| earlier.name == name) {
                return Err(Mistake::new(line, format!("{name} is set a second time")));
            }
            keys.push(Key { value: self.value(&name, value)?, name, line });
        }
        let name = keys.iter().position(|key| key.name == "name").map(|at| keys.remove(at));
        match name {
            Some(Key { value: Value::Text(name), line, .. })
                if !hub::base::trim(&name).is_empty() =>
            {
                Ok(Table { name, name_line: line, keys })
            }
            Some(key) => {
                Err(Mistake::new(key.line, "name must be a text in quotes, and not empty"))
            }
            None => Err(self.mistake(header, "this table has no name")),
        }
    }

    fn value(&self, key: &str, value: &Spanned<DeValue<'_>>) -> Result<Value, Mistake> {
        let text = |item: &Spanned<DeValue<'_>>| match item.get_ref() {
            DeValue::String(text) => Ok((text.to_string(), self.line(item.span()))),
            other => Err(self.mistake(
                item.span(),
                format!(
                    "{key} takes no {}; put a text in quotes, or write true or false for a switch",
                    other.type_str()
                ),
            )),
        };
        Ok(match value.get_ref() {
            DeValue::Boolean(is_on) => Value::Switch(*is_on),
            DeValue::Array(items) => Value::List(items.iter().map(text).collect::<Result<_, _>>()?),
            _ => Value::Text(text(value)?.0),
        })
    }

    fn syntax_mistake(&self, error: &toml::de::Error) -> Mistake {
        let line = self.line(error.span().unwrap_or_default());
        let typed = self.0.lines().nth(line - 1).unwrap_or_default();
        let hint = if typed.contains(['“', '”', '„', '‘', '’']) {
            "; the line has curly quotes, and TOML takes only straight ones"
        } else if typed
            .contains(|c: char| !c.is_ascii() && hub::base::trim(&c.to_string()).is_empty())
        {
            "; the line has an invisible character, such as a no-break space"
        } else {
            ""
        };
        Mistake::new(line, format!("{}{hint}", error.message()))
    }

    fn mistake(&self, span: Range<usize>, problem: impl ToString) -> Mistake {
        Mistake::new(self.line(span), problem)
    }

    fn line(&self, span: Range<usize>) -> usize {
        1 + self.0.bytes().take(span.start).filter(|&byte| byte == b'\n').count()
    }
}

impl Key {
    /// Returns each text of the value, with its line.
    pub(super) fn items(&self) -> Vec<(&str, usize)> {
        match &self.value {
            Value::Switch(_) => Vec::new(),
            Value::Text(text) => vec![(text, self.line)],
            Value::List(items) => items.iter().map(|(text, line)| (text.as_str(), *line)).collect(),
        }
    }
}

impl Mistake {
    pub(super) fn new(line: usize, problem: impl ToString) -> Self {
        Self { line, problem: problem.to_string() }
    }

    pub(super) fn describe(&self, file: &Path) -> String {
        let problem = self.problem.trim_end_matches('.');
        format!("{}, line {}: {problem}. Nothing was changed.", file.display(), self.line)
    }
}
