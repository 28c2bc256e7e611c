//! Finds the addresses in one cell, in the ways that people and mail programs list them.

use super::excerpt;
use crate::{
    attribute::read_address,
    base::{Warning, clean_code},
};

const SEPARATORS: [char; 5] = ['|', ',', ';', '\t', '、'];
/// The names of a mail's header fields, in the pages' languages.
const LABELS: [&str; 12] =
    ["to", "cc", "bcc", "from", "email", "e-mail", "mail", "an", "para", "à", "宛先", "メール"];
const CONJUNCTIONS: [&str; 4] = ["and", "und", "et", "&"];
const BULLETS: [char; 8] = ['•', '·', '◦', '▪', '‣', '・', '–', '—'];

pub(super) enum Found {
    Address(String),
    /// A note about text that has an `@`, and is not taken.
    Doubt(Warning),
}

pub(super) fn read(cell: &str) -> Vec<Found> {
    if !cell.contains(['@', '＠']) {
        return Vec::new();
    }
    // Cleaning would turn a circled number or a footnote's mark into a digit of the address.
    let is_mark = |c: char| matches!(c, '①'..='⓿' | '¹' | '²' | '³' | '⁰'..='⁹');
    let cell = clean_code(&cell.replace(is_mark, " "));
    let (meant, prose): (Vec<&str>, Vec<&str>) = cell
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty())
        .partition(|line| line.contains('@'));
    let mut found = Vec::new();
    for line in meant {
        // An address among other lines belongs to a note about somebody, and may be anyone's.
        if !prose.is_empty() || line.starts_with('#') || line.starts_with("//") {
            found.push(Found::Doubt(Warning::DoubtfulAddress { typed: excerpt(line) }));
        } else {
            read_line(without_lead(line), &mut found);
        }
    }
    found
}

/// Removes a bullet, a number or a label such as `To:` from the start of a line.
fn without_lead(line: &str) -> &str {
    let is_mark = |word: &str| {
        matches!(word, "-" | "*" | "+" | ">")
            || word.strip_suffix(['.', ')']).is_some_and(|number| number.parse::<u16>().is_ok())
    };
    let line = line.trim_start_matches(BULLETS).trim_start();
    let line =
        line.split_once(' ').filter(|(first, _)| is_mark(first)).map_or(line, |(_, rest)| rest);
    let is_label = |label: &str| LABELS.contains(&label.trim().to_lowercase().as_str());
    line.split_once(':').filter(|(label, _)| is_label(label)).map_or(line, |(_, rest)| rest).trim()
}

/// Reads a line, in which brackets set off an address or a name.
fn read_line(line: &str, found: &mut Vec<Found>) {
    // Google Contacts puts three colons between addresses.
    let line = without_outlook_links(line).replace(":::", ";");
    let (mut rest, mut bare) = (line.as_str(), String::new());
    while let Some((before, inner, after)) = first_brackets(rest) {
        bare.push_str(before);
        let is_round = rest.get(before.len()..).is_some_and(|from| from.starts_with('('));
        let name = if inner.contains('@') {
            unquoted(bare.rsplit(SEPARATORS).next().unwrap_or_default())
        } else {
            ""
        };
        // Round brackets after an address or in a sentence hold a remark, about anybody.
        let is_remark = is_round
            && !name.eq_ignore_ascii_case(inner.trim())
            && (name.contains('@') || name.starts_with(char::is_lowercase) && name.contains(' '));
        if inner.contains('@') && is_remark {
            found.push(Found::Doubt(Warning::DoubtfulAddress { typed: excerpt(inner) }));
            read_bare(&std::mem::take(&mut bare), found);
        } else if inner.contains('@') {
            // What stands before the brackets is a display name, back to the last address.
            let (earlier, name) = bare.rsplit_once(SEPARATORS).unwrap_or(("", &bare));
            let parts = earlier.split(SEPARATORS).filter(|part| part.contains('@'));
            parts.for_each(|part| read_bare(part, found));
            let (name, address) = (unquoted(name), take(inner));
            if name.contains('@') && !name.eq_ignore_ascii_case(inner.trim()) {
                found.push(Found::Doubt(Warning::DoubtfulAddress { typed: excerpt(name) }));
            }
            found.push(address);
            bare.clear();
        }
        rest = after;
    }
    read_bare(&(bare + rest), found);
}

/// Outlook writes `a@example.org<mailto:a@example.org>` when it turns a mail into plain text.
fn without_outlook_links(line: &str) -> String {
    let mut pieces = line.split("<mailto:");
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once('>').filter(|(address, _)| plain.ends_with(address)) {
            Some((_, after)) => plain.push_str(after),
            None => plain.extend(["<", piece]),
        }
    }
    plain
}

/// Returns the text before, inside and after the first pair of brackets.
fn first_brackets(text: &str) -> Option<(&str, &str, &str)> {
    let (before, rest) = text.split_at_checked(text.find(['<', '(', '['])?)?;
    let close = match rest.chars().next()? {
        '<' => '>',
        '(' => ')',
        _ => ']',
    };
    let (inner, after) = rest.get(1..)?.split_once(close)?;
    Some((before, inner, after))
}

/// Reads text with no brackets. It is cut only if every part is an address: the second half of
/// `ada lovelace@example.org` or `ada,lovelace@example.org` may be a stranger's.
fn read_bare(text: &str, found: &mut Vec<Found>) {
    let cut = |text, at: fn(char) -> bool| -> Vec<&str> {
        let parts: Vec<&str> =
            str::split(text, at).map(unquoted).filter(|part| !part.is_empty()).collect();
        let begins_with_address = parts.first().is_some_and(|first| first.contains('@'));
        let is_meant = |part: &&str| part.contains('@') || CONJUNCTIONS.contains(part);
        if begins_with_address && parts.iter().all(is_meant) { parts } else { vec![text] }
    };
    let parts = cut(text, |c| SEPARATORS.contains(&c)).into_iter().map(without_name);
    let words = parts.flat_map(|part| cut(part, char::is_whitespace));
    found.extend(words.filter(|word| word.contains('@')).map(take));
}

/// Removes the name from `Ada Quill ada@example.org`, or from `Ada - ada@example.org`. One word with no
/// dash may be the first half of the address, and so may a word before a capital.
fn without_name(text: &str) -> &str {
    let Some((before, address)) = text.trim().rsplit_once(' ') else { return text };
    let name = before.trim_end().trim_end_matches(['-', '–', '—']);
    let is_name_part = |word: &str| {
        word.starts_with(char::is_uppercase)
            && word.chars().all(|c| c.is_alphabetic() || "-'".contains(c))
    };
    let is_set_off =
        name.ends_with(' ') || name.trim().contains(' ') && address.starts_with(char::is_lowercase);
    let is_named = address.contains('@') && name.split_whitespace().all(is_name_part);
    if is_named && is_set_off { address } else { text }
}

fn unquoted(text: &str) -> &str {
    text.trim().trim_matches(['"', '\'', '«', '»']).trim()
}

fn take(typed: &str) -> Found {
    let bare = unquoted(typed.trim().trim_end_matches(['.', '。']));
    // A link may carry a subject. One that names more recipients is left whole, and gets a note.
    let link = bare.split_once('?').filter(|(address, query)| {
        address.to_ascii_lowercase().starts_with("mailto:") && !query.contains('@')
    });
    let bare = link.map_or(bare, |(address, _)| address);
    // An address may have these marks, but real ones do not: they come from the text around it.
    let is_odd = |address: &str| {
        !address.starts_with(|c: char| c.is_alphanumeric() || c == '_')
            || address
                .split_once('.')
                .is_some_and(|(number, _)| number.len() < 4 && number.parse::<u16>().is_ok())
            || address.contains(['=', '/', '#', '?', '*', '{', '|'])
    };
    match read_address(bare) {
        Ok(address) if is_odd(&address) => {
            Found::Doubt(Warning::DoubtfulAddress { typed: excerpt(typed.trim()) })
        }
        Ok(address) => Found::Address(address),
        Err(_) => Found::Doubt(Warning::NotAnAddress { typed: excerpt(typed.trim()) }),
    }
}
