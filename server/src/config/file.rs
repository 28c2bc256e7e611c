//! The settings file, which is written like an environment file.

use std::collections::BTreeMap;

use super::table::Setting;

const QUOTES: [char; 2] = ['"', '\''];
const CURLY_QUOTES: [char; 7] = ['“', '”', '„', '‘', '’', '«', '»'];

/// Returns the value of each setting that the text names, or the first line that is wrong, and why.
pub(super) fn parse(text: &str) -> Result<BTreeMap<&'static str, String>, String> {
    let mut values = BTreeMap::new();
    for (number, line) in (1..).zip(text.lines().map(hub::base::trim)) {
        if line.is_empty() || line.starts_with('#') {
            continue;
        }
        let bad = |problem: &str| format!("line {number}: {problem}");
        let (name, typed) = (line.strip_prefix("export ").unwrap_or(line).split_once('='))
            .map(|(name, typed)| (name.trim(), typed))
            .filter(|(name, _)| name.starts_with("HUB_") && !name.contains(' '))
            .ok_or_else(|| bad("it must read HUB_NAME=VALUE"))?;
        let setting = Setting::named(name).ok_or_else(|| bad(&unknown(name)))?;
        if values.insert(setting.name, value(setting, typed).map_err(bad)?).is_some() {
            return Err(bad(&format!("{name} is set a second time")));
        }
    }
    Ok(values)
}

/// Says that a name is no setting's, and which one may be meant.
pub(super) fn unknown(name: &str) -> String {
    let hint = Setting::like(name).map(|setting| format!("; did you mean {}?", setting.name));
    format!("there is no setting {name}{}", hint.unwrap_or_default())
}

/// Reads what follows `=`. No error quotes the value, which may be a secret.
fn value(setting: &Setting, typed: &str) -> Result<String, &'static str> {
    let is_secret = setting.file().is_some();
    let (text, has_comment) = without_comment(typed);
    let is_quoted = text.starts_with(QUOTES);
    if text.starts_with(CURLY_QUOTES) && text.ends_with(CURLY_QUOTES) {
        return Err("the value is in curly quotes; use straight ones, or none");
    }
    if has_comment && is_secret && !is_quoted {
        return Err("# may be a comment or a part of the secret; put the value in quotes");
    }
    if !text.starts_with('\'') && has_variable(text, is_secret) {
        return Err(
            "variables such as $HOME are not filled in; write the value out, or put it in single quotes to keep the $",
        );
    }
    if !is_quoted {
        return slip_in(text, is_secret).map_or_else(|| Ok(text.to_owned()), Err);
    }
    // Between two quotes, text is taken as it stands, unless it has an escaped quote.
    let inner = QUOTES.into_iter().find_map(|quote| text.strip_prefix(quote)?.strip_suffix(quote));
    if let Some(inner) = inner.filter(|inner| text.starts_with('\'') || !inner.contains("\\\"")) {
        return Ok(inner.to_owned());
    }
    match shlex::split(text).as_deref() {
        None => Err("a quote is not closed"),
        // A sender's name has quotes of its own, as in "Chess Club" <hub@example.org>.
        Some(_) if setting.name == "HUB_MAIL_FROM" && text.ends_with('>') => Ok(text.to_owned()),
        Some([word]) if inner.is_some() => Ok(word.clone()),
        Some(_) => Err("text follows the closing quote; put the whole value in quotes"),
    }
}

/// Returns what is probably no part of a value that has no quotes.
fn slip_in(text: &str, is_secret: bool) -> Option<&'static str> {
    let mut later_words = text.split_whitespace().skip(1);
    if later_words.clone().any(|word| word.starts_with("HUB_") && word.contains('=')) {
        Some("a second setting follows the value; give each a line of its own")
    } else if is_secret || text.ends_with('>') {
        // A password, or a sender's name, may hold any sign.
        None
    } else if text.starts_with('=') {
        Some("= is written twice")
    } else {
        later_words
            .any(|word| word.starts_with("//") || word.starts_with(';'))
            .then_some("a comment must begin with #; if this is none, put the value in quotes")
    }
}

/// Returns a value without its comment, and whether it had one. A comment begins with `#` after white
/// space, outside the value's quotes.
pub(super) fn without_comment(typed: &str) -> (&str, bool) {
    let is_quoted = typed.trim_start().starts_with(QUOTES);
    let before_marks = typed.match_indices('#').filter_map(|(at, _)| typed.get(..at));
    let mut values = before_marks.filter(|before| before.ends_with(char::is_whitespace));
    let value = values.find(|before| !is_quoted || shlex::split(before).is_some());
    (value.unwrap_or(typed).trim(), value.is_some())
}

/// Returns whether a shell would fill in a part of the value. A password may well hold a `$`.
fn has_variable(text: &str, is_secret: bool) -> bool {
    text.match_indices('$').any(|(at, _)| {
        let (before, after) =
            (text.get(..at).unwrap_or_default(), text.get(at + 1..).unwrap_or_default());
        let is_braced = (after.strip_prefix('{').and_then(|rest| rest.split_once('}')))
            .is_some_and(|(name, _)| {
                !is_secret || name.len() > 1 && !name.contains(char::is_lowercase)
            });
        let begins_word = !before.ends_with(char::is_alphanumeric);
        is_braced
            || !is_secret
                && begins_word
                && after.starts_with(|c: char| c.is_ascii_alphabetic() || c == '(')
    })
}

#[cfg(test)]
mod tests {
    use super::parse;

    fn read(line: &str) -> Result<String, String> {
        parse(line).map(|values| values.into_values().collect())
    }

    #[test]
    fn a_line_is_read_as_it_was_meant() {
        for (line, value) in [
            (r#"HUB_DATA_DIR="store" # the data"#, "store"),
            (r#"HUB_DATA_DIR="store" # the "data""#, "store"),
            ("HUB_DATA_DIR=store\t# Ada's data", "store"),
            ("export HUB_DATA_DIR = 'my store'  ", "my store"),
            ("\u{feff}HUB_DATA_DIR=store\u{200b}", "store"),
            ("HUB_DATA_DIR= # none yet", ""),
            (r"HUB_DATA_DIR=C:\hub\new", r"C:\hub\new"),
            ("HUB_DATA_DIR='$HOME/hub'", "$HOME/hub"),
            (r#"HUB_SMTP_PASSWORD="made-up" # relay"#, "made-up"),
            (r#"HUB_SMTP_PASSWORD="a # b""#, "a # b"),
            (r#"HUB_SMTP_PASSWORD="a\"b""#, r#"a"b"#),
            (r#"HUB_SMTP_PASSWORD="a"b\\c""#, r#"a"b\\c"#),
            ("HUB_SMTP_PASSWORD=$ecret#pa$$'word", "$ecret#pa$$'word"),
            ("HUB_SMTP_PASSWORD==a //b", "=a //b"),
            ("HUB_MAIL_FROM=Ada's Club <hub@example.org>", "Ada's Club <hub@example.org>"),
            (r#"HUB_MAIL_FROM="A, B" <hub@example.org> # us"#, r#""A, B" <hub@example.org>"#),
        ] {
            assert_eq!(read(line).as_deref(), Ok(value), "{line}");
        }
    }

    #[test]
    fn a_doubtful_line_is_refused_with_its_number_and_cause() {
        for (line, cause) in [
            ("HUB_DATA_DIR=$HOME/hub", "not filled in"),
            (r#"HUB_DATA_DIR="${HOME}/hub""#, "not filled in"),
            ("HUB_SMTP_PASSWORD=${RELAY}", "not filled in"),
            ("HUB_DATA_DIR=“store”", "curly quotes"),
            (r#"HUB_DATA_DIR="store"#, "not closed"),
            (r#"HUB_DATA_DIR="my" store"#, "follows the closing quote"),
            (r#"HUB_DATA_DIR="store";"#, "follows the closing quote"),
            ("HUB_SMTP_PASSWORD=made #up", "part of the secret"),
            ("HUB_DATA_DIR=store HUB_SIGNUP=open", "a second setting"),
            ("HUB_DATA_DIR=store // the data", "must begin with #"),
            ("HUB_DATA_DIR=store ; the data", "must begin with #"),
            ("HUB_DATA_DIR==store", "written twice"),
            ("HUB_DATADIR=store", "did you mean HUB_DATA_DIR?"),
        ] {
            let error = read(&format!("# Settings\n{line}")).unwrap_err();
            assert!(error.starts_with("line 2: ") && error.contains(cause), "{line}: {error}");
        }
    }
}
