//! Cuts a list's text into rows and cells.

use std::collections::BTreeMap;

use super::excerpt;
use crate::base::{FileError, Warning};

/// Of two that fit equally well, the later is taken.
const SEPARATORS: [u8; 4] = [b'|', b';', b',', b'\t'];

/// The endings of domains that are longer than a country's, and common.
const GENERIC_DOMAINS: [&str; 6] = ["com", "org", "net", "edu", "gov", "info"];

/// Hands each row to `visit`, with notes if the way that it was cut is doubtful.
pub(super) fn read(
    text: &str,
    mut visit: impl FnMut(&[String], Vec<Warning>) -> Result<(), FileError>,
) -> Result<(), FileError> {
    if let Some(entries) = address_book(text) {
        return entries.iter().try_for_each(|entry| visit(entry, Vec::new()));
    }
    let shapes = SEPARATORS.map(|separator| Shape::of(text, separator));
    let shape = shapes.into_iter().max_by_key(|shape| (shape.cut_rows, shape.address_cells));
    let shape = shape.unwrap_or_default();
    check_quotes(text, shape.separator)?;
    for row in records(text, shape.separator) {
        let row = row.map_err(|error| FileError::UnreadableList { error: error.to_string() })?;
        let mut cells: Vec<String> = row.iter().map(str::to_owned).collect();
        if cells
            .first()
            .is_some_and(|first| first.trim_start().starts_with('#') && first.contains('@'))
        {
            visit(&[], vec![Warning::DoubtfulAddress { typed: excerpt(&cells.join(",")) }])?;
            continue;
        }
        if shape.is_run(&cells) {
            let (kept, doubts) = shape.sift_run(cells);
            visit(&kept, doubts)?;
            continue;
        }
        let doubt = shape.doubtful_cut(&cells).map(|(index, typed)| {
            // A list of one row has no other to compare with, and is likelier a name and an address.
            if shape.rows == 1 {
                return Warning::CutAtSeparator { typed };
            }
            cells.drain(index..=index + 1);
            Warning::DoubtfulAddress { typed }
        });
        visit(&cells, Vec::from_iter(doubt))?;
    }
    Ok(())
}

/// Refuses a quote that is never closed, since it makes one cell of all the rows after it.
fn check_quotes(text: &str, separator: u8) -> Result<(), FileError> {
    let Some(last) = records(text, separator).flatten().last() else { return Ok(()) };
    let start = last.position().and_then(|position| usize::try_from(position.byte()).ok());
    let quotes = start.and_then(|start| text.get(start..)).unwrap_or_default().matches('"').count();
    let runs_on = last.iter().next_back().is_some_and(|cell| cell.trim().contains('\n'));
    match text.rsplit_once('"') {
        Some((before, _)) if runs_on && quotes % 2 == 1 => {
            Err(FileError::UnclosedQuote { line: before.matches('\n').count() + 1 })
        }
        _ => Ok(()),
    }
}

/// How a text falls apart at one separator.
#[derive(Default)]
struct Shape {
    separator: u8,
    rows: usize,
    /// The number of rows that have several cells.
    cut_rows: usize,
    /// The number of cells that look like an address and nothing else.
    address_cells: usize,
    /// The first column in which any row has an address.
    address_column: usize,
    /// The number of cells in the first row, if that is a heading such as `Name,Email`.
    heading_width: Option<usize>,
    /// How many rows have each number of cells.
    widths: BTreeMap<usize, usize>,
}

impl Shape {
    fn of(text: &str, separator: u8) -> Self {
        let mut shape = Self { separator, address_column: usize::MAX, ..Self::default() };
        for row in records(text, separator).flatten() {
            let is_address = |cell: &&str| {
                cell.contains('@') && !cell.bytes().any(|byte| SEPARATORS.contains(&byte))
            };
            // A cut through `(Quill, Ada)` is none between two cells.
            let is_whole =
                |cell: &str| !cell.contains('@') || cell.contains('(') == cell.contains(')');
            shape.rows += 1;
            *shape.widths.entry(row.len()).or_default() += 1;
            if row.iter().all(is_whole) {
                shape.cut_rows += usize::from(row.len() > 1);
                shape.address_cells += row.iter().filter(is_address).count();
            }
            let column = row.iter().position(|cell| cell.contains('@'));
            let names_addresses = |cell: &str| cell.to_lowercase().contains("mail");
            if shape.rows == 1 && column.is_none() && row.iter().any(names_addresses) {
                shape.heading_width = Some(row.len());
            }
            // The comma in `Quill, Ada <ada@example.org>` makes no column.
            let is_named = |index: usize| {
                row.get(index).is_some_and(|cell| cell.starts_with(' ') && cell.contains('<'))
            };
            let column =
                column.map(|index| if is_named(index) { index.saturating_sub(1) } else { index });
            shape.address_column = shape.address_column.min(column.unwrap_or(usize::MAX));
        }
        shape
    }

    /// Finds two cells that may be one address with a mistyped dot, as in `bo,rand@example.net`, where
    /// other rows have their address further left or the heading has fewer cells. Returns the index of the first, and both as typed.
    fn doubtful_cut(&self, cells: &[String]) -> Option<(usize, String)> {
        let column = cells.iter().position(|cell| cell.contains('@'))?;
        let index = column.checked_sub(1)?;
        let (before, after) = (cells.get(index)?, cells.get(column)?);
        let is_doubtful = self.separator != b'\t'
            && (self.rows == 1
                || column > self.address_column
                || self.heading_width.is_some_and(|width| column >= width))
            && is_cut_before_at(before, after);
        is_doubtful.then(|| (index, self.as_typed(before, after)))
    }

    /// Returns whether a row is a run of typed addresses, and no row of a table: it begins with an
    /// address, and no other row has as many cells.
    fn is_run(&self, cells: &[String]) -> bool {
        self.separator != b'\t'
            && cells.first().is_some_and(|first| first.contains('@'))
            && self.widths.get(&cells.len()) == Some(&1)
    }

    /// Takes out of a run each address with a mistyped dot, and names each text that stands where an
    /// address was meant.
    fn sift_run(&self, cells: Vec<String>) -> (Vec<String>, Vec<Warning>) {
        let has_several = cells.iter().filter(|cell| cell.contains('@')).count() > 1;
        let (mut kept, mut doubts) = (Vec::new(), Vec::new());
        let mut cells = cells.into_iter().peekable();
        while let Some(cell) = cells.next() {
            let is_cut =
                |next: &String| is_cut_before_at(&cell, next) || is_cut_in_domain(&cell, next);
            if let Some(next) = cells.next_if(is_cut) {
                // In `ada@example.org,bo,rand@example.net`, the middle may belong to either side.
                let mut typed = self.as_typed(&cell, &next);
                if let Some(third) = cells.next_if(|third| is_cut_before_at(&next, third)) {
                    typed = self.as_typed(&typed, &third);
                }
                doubts.push(Warning::DoubtfulAddress { typed });
            } else if has_several && !cell.contains(['@', '＠']) && !cell.trim().is_empty() {
                doubts.push(Warning::NotAnAddress { typed: excerpt(cell.trim()) });
            } else {
                kept.push(cell);
            }
        }
        (kept, doubts)
    }

    fn as_typed(&self, before: &str, after: &str) -> String {
        excerpt(format!("{before}{}{after}", char::from(self.separator)).trim())
    }
}

/// Returns whether two cells look like `bo` and `rand@example.net`.
fn is_cut_before_at(before: &str, after: &str) -> bool {
    let is_word = |cell: &str| {
        !cell.is_empty() && cell.chars().all(|c| c.is_alphanumeric() || "._-+'".contains(c))
    };
    is_word(before.trim_start()) && after.split_once('@').is_some_and(|(local, _)| is_word(local))
}

/// Returns whether two cells look like `bo@example.co` and `uk`.
fn is_cut_in_domain(before: &str, after: &str) -> bool {
    let ending = after.trim_end();
    let is_country = ending.len() == 2 && ending.bytes().all(|byte| byte.is_ascii_lowercase());
    before.contains('@')
        && before.ends_with(char::is_alphanumeric)
        && (is_country || GENERIC_DOMAINS.contains(&ending))
}

fn records(text: &str, separator: u8) -> impl Iterator<Item = csv::Result<csv::StringRecord>> {
    let mut reader = csv::ReaderBuilder::new();
    reader.has_headers(false).flexible(true).delimiter(separator);
    reader.from_reader(text.as_bytes()).into_records()
}

/// Returns the addresses of each entry, if the text is vCards or LDIF. An entry with none has its
/// name, so that it gets a note.
fn address_book(text: &str) -> Option<Vec<Vec<String>>> {
    let name_of = |line: &str| {
        let head = line.split([':', ';']).next().unwrap_or_default();
        head.rsplit('.').next().unwrap_or_default().trim().to_ascii_lowercase()
    };
    let first = text.lines().find(|line| !line.trim().is_empty() && !line.starts_with('#'))?;
    let is_book = first.trim().eq_ignore_ascii_case("BEGIN:VCARD")
        || first.contains(':')
            && matches!(name_of(first).as_str(), "dn" | "version")
            && text.lines().any(|line| line.starts_with("dn:"));
    let unfolded = is_book.then(|| text.replace("\n ", "").replace("\n\t", ""))?;
    let mut entries: Vec<(String, Vec<String>)> = Vec::new();
    for line in unfolded.lines() {
        let value = line.split_once(':').unwrap_or_default().1.trim().to_owned();
        match (name_of(line).as_str(), entries.last_mut()) {
            ("begin" | "dn", _) => entries.push(Default::default()),
            ("fn" | "cn", Some((name, _))) => *name = value,
            ("email" | "mail", Some((_, addresses))) => addresses.push(value),
            _ => {}
        }
    }
    let cells = |(name, addresses): (String, Vec<String>)| {
        if addresses.is_empty() { vec![name.replace('@', " ")] } else { addresses }
    };
    Some(entries.into_iter().map(cells).collect())
}
