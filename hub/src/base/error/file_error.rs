//! Why a picture, a vCard, a list of addresses or an export cannot be read.

use super::Warning;

/// What is wrong with a file. The `text` module has its wording.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FileError {
    PictureTooLarge,
    Empty,
    NotAPicture,
    UnsupportedPicture { format: String },
    PhoneFormat { format: &'static str },
    OtherFormat { format: &'static str },
    DamagedPicture,
    TooManyPixels { max: u64 },
    TooLarge,
    NotAVcard,
    TooManyProperties { max: usize },
    VcardCutOff,
    UnreadableList { error: String },
    UnclosedQuote { line: usize },
    TooManyAddresses { max: usize },
    OldSpreadsheet,
    UnreadableSpreadsheet,
    SpreadsheetTooLarge,
    ListTooLarge,
    NotText,
    PastedAndUploaded,
    NoAddresses { first_warning: Option<Box<Warning>> },
    ExportEmpty,
    ExportInUtf16,
    ExportCompressed,
    NotAnExport,
    ExportFromNewerVersion,
    ExportCutOff { line: u64 },
    ExportChecksum,
    ExportUnreadable { cause: String },
    ExportDamaged { line: u64 },
}
