//! A list of addresses to invite: pasted, or saved by a spreadsheet or an address book.
//!
//! An address is taken only if it is beyond doubt, since a slip would invite a stranger. Whatever
//! is passed over gets a note.

mod cell;
mod rows;
mod spreadsheet;

use self::cell::Found;
use super::Accounts;
use crate::base::{FileError, Result, Warning, decode};

pub const MAX_ADDRESSES: usize = 500;
/// The limit on a list's text.
const MAX_BYTES: usize = 1024 * 1024;
const MAX_NOTES: usize = 50;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct AddressList {
    pub addresses: Vec<String>,
    /// Warnings about what was skipped or guessed, and why. Those that may cost somebody their
    /// invite come first.
    pub notes: Vec<Warning>,
}

/// A list while it is read.
#[derive(Default)]
struct Reader {
    addresses: Vec<String>,
    /// The notes about text that was probably meant as an address.
    slips: Vec<Warning>,
    remarks: Vec<Warning>,
}

impl Accounts {
    /// Reads a list off the async threads, as every uploaded file is read.
    pub async fn read_address_list(&self, file: Vec<u8>) -> Result<AddressList> {
        self.personas.media.read_file(move || AddressList::read(&file)).await
    }
}

impl AddressList {
    /// Reads every cell that holds an address, whatever its row and column.
    pub fn read(file: &[u8]) -> Result<Self, FileError> {
        let mut reader = Reader::default();
        if let Some(sheet) = spreadsheet::read(file)? {
            reader.slips.extend(sheet.notes);
            sheet.rows.iter().try_for_each(|row| reader.read_row(row, sheet.rows.len() > 1))?;
            return reader.finish();
        }
        if file.len() > MAX_BYTES {
            return Err(FileError::ListTooLarge);
        }
        let decoded = decode(file).ok_or(FileError::NotText)?;
        if decoded.is_guessed {
            reader.slips.push(Warning::ListCharsetGuessed);
        }
        let is_table = decoded.text.trim().contains('\n');
        rows::read(&decoded.text, |cells, doubts| {
            doubts.into_iter().for_each(|note| keep(&mut reader.slips, note));
            reader.read_row(cells, is_table)
        })?;
        reader.finish()
    }
}

impl Reader {
    /// `is_table` says whether the list has other rows, so that a row stands for one person.
    fn read_row(&mut self, cells: &[String], is_table: bool) -> Result<(), FileError> {
        let (mut own, mut is_blank, mut has_slip) = (Vec::<String>::new(), true, false);
        let mut columns = 0;
        for cell in cells {
            is_blank &= cell.trim().is_empty();
            let before = own.len();
            for found in cell::read(cell) {
                match found {
                    // Exports repeat an address in the column of display names.
                    Found::Address(address) if has(&own, &address) => {}
                    Found::Address(address) => {
                        self.take(&address)?;
                        own.push(address);
                    }
                    Found::Doubt(note) => {
                        has_slip = true;
                        keep(&mut self.slips, note);
                    }
                }
            }
            columns += usize::from(own.len() > before);
        }
        let row = || {
            let filled = cells.iter().map(|cell| cell.trim()).filter(|cell| !cell.is_empty());
            excerpt(&filled.take(40).collect::<Vec<&str>>().join(", "))
        };
        if own.is_empty() && !has_slip && !is_blank {
            keep(&mut self.remarks, Warning::RowWithoutAddress { row: row() });
        } else if is_table && columns > 1 {
            keep(&mut self.remarks, Warning::SeveralAddressColumns { row: row() });
        }
        Ok(())
    }

    fn take(&mut self, address: &str) -> Result<(), FileError> {
        if has(&self.addresses, address) {
            keep(&mut self.remarks, Warning::ListedTwice { address: address.to_owned() });
        } else if self.addresses.len() == MAX_ADDRESSES {
            return Err(FileError::TooManyAddresses { max: MAX_ADDRESSES });
        } else {
            self.addresses.push(address.to_owned());
        }
        Ok(())
    }

    fn finish(self) -> Result<AddressList, FileError> {
        let mut notes = [self.slips, self.remarks].concat();
        if self.addresses.is_empty() {
            let cause = notes.into_iter().find(|note| *note != Warning::ListCharsetGuessed);
            return Err(FileError::NoAddresses { first_warning: cause.map(Box::new) });
        }
        if notes.len() > MAX_NOTES {
            notes.truncate(MAX_NOTES);
            notes.push(Warning::MorePassedOver);
        }
        Ok(AddressList { addresses: self.addresses, notes })
    }
}

fn has(addresses: &[String], address: &str) -> bool {
    addresses.iter().any(|known| known.eq_ignore_ascii_case(address))
}

/// Keeps a note while there is room. One more than is shown tells that there were more.
fn keep(notes: &mut Vec<Warning>, note: Warning) {
    if notes.len() <= MAX_NOTES {
        notes.push(note);
    }
}

fn excerpt(text: &str) -> String {
    text.chars().take(80).map(|c| if c.is_control() { ' ' } else { c }).collect()
}

#[cfg(test)]
mod tests {
    use encoding_rs::WINDOWS_1252;

    use super::*;

    const BOTH: [&str; 2] = ["ada@example.org", "o'neil@example.net"];

    #[test]
    fn a_list_reads_the_same_however_it_was_saved_or_pasted() {
        let sheet = "Members 2026;;\r\n;;\r\nName;E-mail;Paid\r\n\
            \"Løvlace; Ada\";ada@Example.org;1,5\r\n\r\nO'Neil; o'neil@example.net\u{a0};2\r\n";
        let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
            text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
        };
        for file in [
            sheet.into(),
            format!("\u{feff}sep=;\r\n{sheet}").into_bytes(),
            WINDOWS_1252.encode(sheet).0.into(),
            sheet.replace("\r\n", "\r").into(),
            utf16(&format!("\u{feff}{}", sheet.replace(';', "\t")), u16::to_le_bytes),
            utf16(sheet, u16::to_be_bytes),
            "ada@example.org o'neil@example.net".into(),
            "\"Lovelace, Ada\" <ada@example.org>; Neil <o'neil@example.net>;".into(),
            "mailto:ada@example.org,\n\no'neil@example.net\nADA@example.org".into(),
        ] {
            assert_eq!(
                AddressList::read(&file).unwrap().addresses,
                BOTH,
                "{}",
                String::from_utf8_lossy(&file)
            );
        }
    }

    #[test]
    fn what_is_passed_over_is_named() {
        let list = AddressList::read(
            b"Email;\nada@example.org;\nada lovelace@example.org;\n\
            gil,smith@example.org;\nbob@localhost;",
        )
        .unwrap();
        assert_eq!(list.addresses, ["ada@example.org"]);
        assert_eq!(
            list.notes
                .iter()
                .map(|note| note.to_string().rsplit(": ").next().unwrap().to_owned())
                .collect::<Vec<_>>(),
            ["ada lovelace@example.org", "gil,smith@example.org", "bob@localhost", "Email"]
        );
    }

    #[test]
    fn a_file_that_is_no_list_says_why() {
        let long: String = (0..=MAX_ADDRESSES).map(|n| format!("a{n}@example.org\n")).collect();
        for (file, cause) in [
            (&b"PK\x03\x04"[..], "as CSV"),
            (b"", "no email address"),
            (b"ada@example.org\0\n", "not text"),
            (long.as_bytes(), "more than 500"),
            (b"\x89PNG\0\0\0\0", "not text"),
        ] {
            assert!(AddressList::read(file).unwrap_err().to_string().contains(cause), "{cause}");
        }
    }
}
