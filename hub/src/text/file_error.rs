//! The words for each [`FileError`].

use locales::{Localize, t};

use crate::base::{FileError, sentences};

impl Localize for FileError {
    fn localize(&self) -> String {
        match self {
            Self::PictureTooLarge => t!("file-error-picture-too-large"),
            Self::NotAPicture => t!("file-error-not-a-picture"),
            Self::Empty => t!("file-error-empty"),
            Self::UnsupportedPicture { format } => t!("file-error-unsupported-picture", format),
            Self::UnclosedQuote { line } => t!("file-error-unclosed-quote", line),
            Self::DamagedPicture => t!("file-error-damaged-picture"),
            Self::TooManyPixels { max } => t!("file-error-too-many-pixels", max),
            Self::TooLarge => t!("file-error-too-large"),
            Self::NotAVcard => t!("file-error-not-a-vcard"),
            Self::TooManyProperties { max } => t!("file-error-too-many-properties", max),
            Self::VcardCutOff => t!("file-error-vcard-cut-off"),
            Self::UnreadableList { error } => t!("file-error-unreadable-list", error),
            Self::TooManyAddresses { max } => t!("file-error-too-many-addresses", max),
            Self::OldSpreadsheet => t!("file-error-old-spreadsheet"),
            Self::UnreadableSpreadsheet => t!("file-error-unreadable-spreadsheet"),
            Self::SpreadsheetTooLarge => t!("file-error-spreadsheet-too-large"),
            Self::PhoneFormat { format } => t!("file-error-phone-format", format = *format),
            Self::OtherFormat { format } => t!("file-error-other-format", format = *format),
            Self::ListTooLarge => t!("file-error-list-too-large"),
            Self::NotText => t!("file-error-not-text"),
            Self::NoAddresses { first_warning } => {
                let warning = first_warning.iter().map(|warning| warning.localize());
                sentences([t!("file-error-no-addresses")].into_iter().chain(warning))
            }
            Self::PastedAndUploaded => t!("file-error-pasted-and-uploaded"),
            Self::ExportEmpty => t!("file-error-export-empty"),
            Self::ExportInUtf16 => t!("file-error-export-in-utf16"),
            Self::ExportCompressed => t!("file-error-export-compressed"),
            Self::NotAnExport => t!("file-error-not-an-export"),
            Self::ExportFromNewerVersion => t!("file-error-export-from-newer-version"),
            Self::ExportCutOff { line } => t!("file-error-export-cut-off", line),
            Self::ExportChecksum => t!("file-error-export-checksum"),
            Self::ExportUnreadable { cause } => t!("file-error-export-unreadable", cause),
            Self::ExportDamaged { line } => t!("file-error-export-damaged", line),
        }
    }
}

impl std::error::Error for FileError {}
