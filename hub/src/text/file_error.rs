//! The words for each [`FileError`].

use std::fmt;

use crate::base::FileError;

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::PictureTooLarge => f.write_str("The picture is larger than 10 MiB."),
            Self::NotAPicture => f.write_str("This file is not a PNG, JPEG or WebP image."),
            Self::DamagedPicture => f.write_str("This image is damaged or cut off."),
            Self::TooManyPixels { max } => write!(
                f,
                "The picture has too many pixels: at most {max} million are taken, and fewer in \
                 some formats. A picture of 10 million always fits. Scale it down."
            ),
            Self::TooLarge => f.write_str("The file is larger than 10 MiB."),
            Self::NotAVcard => f.write_str("This file is not a vCard: it has no BEGIN:VCARD line."),
            Self::TooManyProperties { max } => {
                write!(f, "The vCard has more than {max} properties.")
            }
            Self::VcardCutOff => f.write_str("The vCard is cut off: it has no END:VCARD line."),
            Self::UnreadableList { error } => write!(f, "The list cannot be read: {error}."),
            Self::TooManyAddresses { max } => {
                write!(f, "The list has more than {max} addresses. Split it.")
            }
            Self::Spreadsheet => f.write_str(
                "This is a spreadsheet's own format. Save it as CSV, or copy the cells and paste \
                 them.",
            ),
            Self::ListTooLarge => f.write_str("The list is larger than 1 MiB."),
            Self::NotText => f.write_str(
                "This file is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV in UTF-8.",
            ),
            Self::VcardLineWithoutColon { line } => {
                write!(f, "Line {line} of the vCard has no colon.")
            }
            Self::VcardLineBadlyEncoded { line } => {
                write!(f, "Line {line} of the vCard is not valid quoted-printable.")
            }
            Self::NoAddresses { first_warning } => {
                let warning = first_warning.as_ref().map(ToString::to_string).unwrap_or_default();
                write!(f, "The list holds no email address. {warning}")
            }
            Self::PastedAndUploaded => f.write_str("Paste a list or choose a file, but not both."),
            Self::ExportEmpty => f.write_str("The file is empty. Nothing was imported."),
            Self::ExportInUtf16 => f.write_str(
                "The file was saved again as UTF-16; it must be in UTF-8, as it was written. \
                 Nothing was imported.",
            ),
            Self::ExportCompressed => {
                f.write_str("The file is compressed; unpack it first. Nothing was imported.")
            }
            Self::NotAnExport => {
                f.write_str("The file is not an export of openid-hub. Nothing was imported.")
            }
            Self::ExportFromNewerVersion => f.write_str(
                "The file is from a newer version of openid-hub, which must be the one to import \
                 it. Nothing was imported.",
            ),
            Self::ExportCutOff { line } => {
                write!(f, "The file is cut off after line {line}. Nothing was imported.")
            }
            Self::ExportChecksum => f.write_str(
                "The file is damaged: its checksum does not match. Nothing was imported.",
            ),
            Self::ExportUnreadable { cause } => {
                write!(f, "The file cannot be read: {cause}. Nothing was imported.")
            }
            Self::ExportDamaged { line } => {
                write!(f, "The file is damaged or cut off at line {line}. Nothing was imported.")
            }
        }
    }
}

impl std::error::Error for FileError {}
