//! Reads the cells of an xlsx or ods file.
//!
//! A few kilobytes of either can stand for gigabytes of cells, so the file is unpacked under a
//! limit before calamine sees it.

use std::io::{Cursor, Read, Write};

use calamine::{Data, DataRef, Ods, Reader, SheetVisible, Xlsx};
use zip::{CompressionMethod, ZipArchive, ZipWriter, write::SimpleFileOptions};

use super::{MAX_BYTES, excerpt};
use crate::{
    base::{FileError, Warning},
    media::MAX_FILE_BYTES,
};

const MAX_UNPACKED_BYTES: u64 = 8 * 1024 * 1024;
const MAX_ENTRIES: usize = 200;
/// The limit on an ods file's rows times its widest row, since calamine holds that many cells.
const MAX_CELLS: usize = 250_000;

type Rows = Vec<Vec<String>>;

/// The first visible sheet that has an `@` in it.
#[derive(Default)]
pub(super) struct Sheet {
    pub(super) rows: Rows,
    /// A note for each other sheet that has one.
    pub(super) notes: Vec<Warning>,
}

/// Returns the sheet, or `None` if the file is not a spreadsheet.
pub(super) fn read(file: &[u8]) -> Result<Option<Sheet>, FileError> {
    if file.starts_with(&[0xd0, 0xcf, 0x11, 0xe0]) {
        return Err(FileError::OldSpreadsheet);
    }
    if !file.starts_with(b"PK\x03\x04") {
        return Ok(None);
    }
    if file.len() > MAX_FILE_BYTES {
        return Err(FileError::SpreadsheetTooLarge);
    }
    let (archive, is_ods) = repack(file)?;
    let mut sheet = Sheet::default();
    for (name, is_visible, rows) in if is_ods { ods(archive)? } else { xlsx(archive)? } {
        match rows.iter().flatten().any(|cell| cell.contains(['@', '＠'])) {
            true if is_visible && sheet.rows.is_empty() => sheet.rows = rows,
            true => sheet.notes.push(Warning::SheetPassedOver { name: excerpt(&name) }),
            false => {}
        }
    }
    Ok(Some(sheet))
}

/// Copies the file's XML into an archive that is not compressed, and tells whether it is ods.
fn repack(file: &[u8]) -> Result<(Cursor<Vec<u8>>, bool), FileError> {
    let mut source = ZipArchive::new(Cursor::new(file)).map_err(unreadable)?;
    if source.len() > MAX_ENTRIES {
        return Err(FileError::SpreadsheetTooLarge);
    }
    let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
    let (mut room, mut is_ods) = (MAX_UNPACKED_BYTES, false);
    for index in 0..source.len() {
        let entry = source.by_index(index).map_err(unreadable)?;
        let name = String::from_utf8_lossy(entry.name_raw()).into_owned();
        if ![".xml", ".rels", "mimetype"].iter().any(|ending| name.ends_with(ending)) {
            continue;
        }
        let mut bytes = Vec::new();
        let size = entry.take(room + 1).read_to_end(&mut bytes).map_err(unreadable)?;
        room = room.checked_sub(size as u64).ok_or(FileError::SpreadsheetTooLarge)?;
        if name.to_ascii_lowercase().ends_with("content.xml") {
            (bytes, is_ods) = (without_repeats(bytes)?, true);
        }
        let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        copy.start_file(name, stored).map_err(unreadable)?;
        copy.write_all(&bytes).map_err(unreadable)?;
    }
    Ok((copy.finish().map_err(unreadable)?, is_ods))
}

/// Renames the attributes by which ods repeats a row, a cell or a space. A repeat adds no address.
fn without_repeats(content: Vec<u8>) -> Result<Vec<u8>, FileError> {
    let text = String::from_utf8(content).map_err(unreadable)?;
    if text.contains('\0') {
        return Err(FileError::UnreadableSpreadsheet);
    }
    let rows = text.split("<table:table-row");
    let widest =
        rows.clone().map(|row| row.matches("table-cell").count()).max().unwrap_or_default();
    if rows.count().saturating_mul(widest) > MAX_CELLS {
        return Err(FileError::SpreadsheetTooLarge);
    }
    Ok(text.replace("s-repeated", "s-ignored").replace("text:c", "text:_").into_bytes())
}

/// Returns each sheet's name, whether it is visible, and its text.
fn ods(archive: Cursor<Vec<u8>>) -> Result<Vec<(String, bool, Rows)>, FileError> {
    let mut book: Ods<_> = Ods::new(archive).map_err(unreadable)?;
    let (mut sheets, mut room) = (Vec::new(), Room(MAX_BYTES));
    for (name, is_visible) in room.sheets(book.sheets_metadata())? {
        let mut rows = Rows::new();
        for row in book.worksheet_range(&name).map_err(unreadable)?.rows() {
            let texts = row.iter().filter_map(|cell| match cell {
                Data::String(text) => Some(room.take(text)),
                _ => None,
            });
            rows.push(texts.collect::<Result<_, _>>()?);
        }
        sheets.push((name, is_visible, rows));
    }
    Ok(sheets)
}

fn xlsx(archive: Cursor<Vec<u8>>) -> Result<Vec<(String, bool, Rows)>, FileError> {
    let mut book: Xlsx<_> = Xlsx::new(archive).map_err(unreadable)?;
    let (mut sheets, mut room) = (Vec::new(), Room(MAX_BYTES));
    for (name, is_visible) in room.sheets(book.sheets_metadata())? {
        let (mut rows, mut last_row) = (Rows::new(), None);
        // Cell by cell, since a range holds every empty cell between its corners too.
        let mut cells = book.worksheet_cells_reader(&name).map_err(unreadable)?;
        while let Some(cell) = cells.next_cell().map_err(unreadable)? {
            let text = match cell.get_value() {
                DataRef::SharedString(text) => room.take(text)?,
                DataRef::String(text) => room.take(text)?,
                _ => continue,
            };
            let row = Some(cell.get_position().0);
            match rows.last_mut().filter(|_| row == last_row) {
                Some(cells) => cells.push(text),
                None => rows.push(vec![text]),
            }
            last_row = row;
        }
        sheets.push((name, is_visible, rows));
    }
    Ok(sheets)
}

/// The bytes of text that a spreadsheet may still have. Many cells can share one long string.
struct Room(usize);

impl Room {
    fn take(&mut self, text: &str) -> Result<String, FileError> {
        self.0 = self.0.checked_sub(text.len() + 1).ok_or(FileError::SpreadsheetTooLarge)?;
        Ok(text.to_owned())
    }

    /// Returns the name of each worksheet, and whether it is visible.
    fn sheets(&mut self, all: &[calamine::Sheet]) -> Result<Vec<(String, bool)>, FileError> {
        const MAX_SHEETS: usize = 30;
        if all.len() > MAX_SHEETS {
            return Err(FileError::SpreadsheetTooLarge);
        }
        let worksheets = all.iter().filter(|sheet| sheet.typ == calamine::SheetType::WorkSheet);
        worksheets
            .map(|sheet| Ok((self.take(&sheet.name)?, sheet.visible == SheetVisible::Visible)))
            .collect()
    }
}

fn unreadable<E>(_: E) -> FileError {
    FileError::UnreadableSpreadsheet
}
