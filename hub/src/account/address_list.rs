//! A list of addresses to invite: pasted, or saved by a spreadsheet.

use encoding_rs::{UTF_8, WINDOWS_1252};

use crate::{
    attribute::read_address,
    base::{FileError, Warning, evident_encoding, trim},
};

pub const MAX_ADDRESSES: usize = 500;
const MAX_BYTES: usize = 1024 * 1024;
const MAX_NOTES: usize = 50;
const SEPARATORS: [char; 4] = ['|', ',', ';', '\t'];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct AddressList {
    pub addresses: Vec<String>,
    /// Warnings about what was skipped or guessed, and why.
    pub notes: Vec<Warning>,
}

impl AddressList {
    /// Reads every cell that holds an address, whatever its row and column.
    pub fn read(file: &[u8]) -> Result<Self, FileError> {
        let mut list = Self::default();
        let text = list.decode(file)?.replace("\r\n", "\n").replace('\r', "\n");
        let separator = SEPARATORS
            .into_iter()
            .max_by_key(|&separator| text.lines().filter(|line| line.contains(separator)).count())
            .unwrap_or(',');
        let mut reader = csv::ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .delimiter(separator as u8)
            .from_reader(text.as_bytes());
        for row in reader.records() {
            let row =
                row.map_err(|error| FileError::UnreadableList { error: error.to_string() })?;
            let cells: Vec<&str> = row.iter().map(trim).filter(|cell| !cell.is_empty()).collect();
            let mut candidates = cells.iter().flat_map(|cell| candidates(cell)).peekable();
            if candidates.peek().is_none() && !cells.is_empty() {
                list.note(Warning::RowWithoutAddress { row: excerpt(&cells.join(", ")) });
            }
            if text.trim().contains('\n')
                && cells.iter().filter(|cell| cell.contains('@')).count() > 1
            {
                list.note(Warning::SeveralAddressColumns { row: excerpt(&cells.join(", ")) });
            }
            candidates.for_each(|typed| list.take(typed));
            if list.addresses.len() > MAX_ADDRESSES {
                return Err(FileError::TooManyAddresses { max: MAX_ADDRESSES });
            }
        }
        if list.addresses.is_empty() {
            return Err(FileError::NoAddresses {
                first_warning: list.notes.first().cloned().map(Box::new),
            });
        }
        Ok(list)
    }

    fn decode(&mut self, file: &[u8]) -> Result<String, FileError> {
        if file.starts_with(b"PK\x03\x04") || file.starts_with(&[0xd0, 0xcf, 0x11, 0xe0]) {
            return Err(FileError::Spreadsheet);
        }
        if file.len() > MAX_BYTES {
            return Err(FileError::ListTooLarge);
        }
        let encoding = match evident_encoding(file) {
            Some(evident) => evident,
            _ if str::from_utf8(file).is_ok() => UTF_8,
            _ => {
                self.note(Warning::ListCharsetGuessed);
                WINDOWS_1252
            }
        };
        let (text, _, damaged) = encoding.decode(file);
        if damaged || text.contains('\0') { Err(FileError::NotText) } else { Ok(text.into_owned()) }
    }

    fn take(&mut self, typed: &str) {
        match read_address(typed) {
            Ok(address)
                if self.addresses.iter().any(|known| known.eq_ignore_ascii_case(&address)) =>
            {
                self.note(Warning::ListedTwice { address: address.to_string() })
            }
            Ok(address) => self.addresses.push(address),
            Err(_) => self.note(Warning::NotAnAddress { typed: excerpt(typed) }),
        }
    }

    fn note(&mut self, note: Warning) {
        match self.notes.len() {
            ..MAX_NOTES => self.notes.push(note),
            MAX_NOTES => self.notes.push(Warning::MorePassedOver),
            _ => {}
        }
    }
}

/// Returns the parts of a cell that are meant as addresses. A line is split only if every part is one: the
/// second half of `ada lovelace@example.org` or `ada,lovelace@example.org` may be a stranger's.
fn candidates(cell: &str) -> Vec<&str> {
    let is_meant = |part: &&str| part.contains(['@', '＠']);
    let split = |text, at: fn(char) -> bool| -> Vec<&str> {
        let parts: Vec<&str> = str::split(text, at)
            .map(|part| trim(part).trim_matches(['"', '\'']))
            .filter(|part| !part.is_empty())
            .collect();
        // In `Lovelace, Ada <ada@example.org>`, the brackets leave no doubt.
        if parts.iter().all(is_meant)
            || parts.iter().filter(|part| is_meant(part)).all(|part| part.ends_with('>'))
        {
            parts
        } else {
            vec![text]
        }
    };
    cell.lines()
        .flat_map(|line| split(line, |c| SEPARATORS.contains(&c)))
        .flat_map(|part| split(part, char::is_whitespace))
        .filter(is_meant)
        .collect()
}

fn excerpt(text: &str) -> String {
    text.replace(char::is_control, " ").chars().take(80).collect()
}

#[cfg(test)]
mod tests {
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
            ["Email", "ada lovelace@example.org", "gil,smith@example.org", "bob@localhost"]
        );
    }

    #[test]
    fn a_file_that_is_no_list_says_why() {
        let long: String = (0..=MAX_ADDRESSES).map(|n| format!("a{n}@example.org\n")).collect();
        for (file, cause) in [
            (&b"PK\x03\x04"[..], "Save it as CSV"),
            (b"", "no email address"),
            (b"ada@example.org\0\n", "not text"),
            (long.as_bytes(), "more than 500"),
            (b"\x89PNG\0\0\0\0", "not text"),
        ] {
            assert!(AddressList::read(file).unwrap_err().to_string().contains(cause), "{cause}");
        }
    }
}
