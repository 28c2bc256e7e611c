//! Cuts a list's text into rows and cells.

use super::excerpt;
use crate::base::{FileError, Warning};

/// Of two that fit equally well, the later is taken.
const SEPARATORS: [u8; 4] = [b'|', b';', b',', b'\t'];

/// Hands each row to `visit`, with a note if the way that it was cut is doubtful.
pub(super) fn read(
    text: &str,
    mut visit: impl FnMut(&[String], Option<Warning>) -> Result<(), FileError>,
) -> Result<(), FileError> {
    if let Some(entries) = address_book(text) {
        return entries.iter().try_for_each(|entry| visit(entry, None));
    }
    let shapes = SEPARATORS.map(|separator| Shape::of(text, separator));
    let shape = shapes.into_iter().max_by_key(|shape| (shape.cut_rows, shape.address_cells));
    let shape = shape.unwrap_or_default();
    for row in records(text, shape.separator) {
        let row = row.map_err(|error| FileError::UnreadableList { error: error.to_string() })?;
        let mut cells: Vec<String> = row.iter().map(str::to_owned).collect();
        if cells
            .first()
            .is_some_and(|first| first.trim_start().starts_with('#') && first.contains('@'))
        {
            visit(&[], Some(Warning::DoubtfulAddress { typed: excerpt(&cells.join(",")) }))?;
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
        visit(&cells, doubt)?;
    }
    Ok(())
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
            if row.iter().all(is_whole) {
                shape.cut_rows += usize::from(row.len() > 1);
                shape.address_cells += row.iter().filter(is_address).count();
            }
            let column = row.iter().position(|cell| cell.contains('@'));
            shape.address_column = shape.address_column.min(column.unwrap_or(usize::MAX));
        }
        shape
    }

    /// Finds two cells that may be one address with a mistyped dot, as in `bo,rand@example.net`, where
    /// other rows have their address further left. Returns the index of the first, and both as typed.
    fn doubtful_cut(&self, cells: &[String]) -> Option<(usize, String)> {
        let column = cells.iter().position(|cell| cell.contains('@'))?;
        let index = column.checked_sub(1)?;
        let (before, after) = (cells.get(index)?, cells.get(column)?);
        let is_word = |cell: &str| {
            !cell.is_empty() && cell.chars().all(|c| c.is_alphanumeric() || "._-+'".contains(c))
        };
        let is_doubtful = self.separator != b'\t'
            && (self.rows == 1 || column > self.address_column)
            && is_word(before.trim_start())
            && is_word(after.split_once('@')?.0);
        is_doubtful
            .then(|| (index, excerpt(&format!("{before}{}{after}", char::from(self.separator)))))
    }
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
