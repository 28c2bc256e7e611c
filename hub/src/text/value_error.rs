//! The words for each [`ValueError`].

use std::fmt;

use crate::base::ValueError;

impl fmt::Display for ValueError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::LineBreak => {
                f.write_str("This must be on one line: OpenID cannot carry a line break.")
            }
            Self::ControlCharacter => f.write_str("This holds a control character. Type it again."),
            Self::TooLong { max } => write!(f, "This is longer than {max} characters."),
            Self::NotAnEmailAddress => {
                f.write_str("This is not an email address. Enter one, such as name@example.org.")
            }
            Self::NotAPhoneNumber => {
                f.write_str("This is not a phone number. Enter one, such as +44 20 7946 0000.")
            }
            Self::NotAWebAddress => {
                f.write_str("This is not a web address. Enter one, such as https://example.org/me.")
            }
            Self::AmbiguousDate { day_first, month_first } => {
                write!(f, "This could be {day_first} or {month_first}. Write the month as a word.")
            }
            Self::ShortYear => f.write_str("Write the year with four digits, as in 10 Dec 1985."),
            Self::NoSuchDay => f.write_str("There is no such day in the calendar."),
            Self::FutureDate => f.write_str("This date lies in the future."),
            Self::UnknownCountry => f.write_str(
                "This is not a country that the hub knows. Enter its English name or two-letter \
                 code, such as DE.",
            ),
            Self::UnknownLanguage => f.write_str(
                "This is not a language that the hub knows. Enter its code, such as en or pt-BR.",
            ),
            Self::UnknownTimeZone => f.write_str(
                "This is not a time zone. Enter a region and city, such as Europe/Berlin.",
            ),
            Self::UnknownKey { max, known } => write!(
                f,
                "Use a type URI of at most {max} bytes, such as https://example.org/schema/team, \
                 or one of: {known}."
            ),
            Self::PersonaTooLarge { kib } => {
                write!(f, "A persona holds at most {kib} KiB of values.")
            }
            Self::TakesOneValue { attribute } => write!(f, "{attribute} takes one value."),
            Self::TooManyValues { max } => write!(f, "An attribute takes at most {max} values."),
            Self::GivenByTheHub => {
                f.write_str("The hub vouches for this itself, so it cannot be typed in.")
            }
            Self::SpeaksForTheHub => f.write_str(
                "A site would take this type for a group or a check that the hub vouches for, so \
                 it cannot be typed in. Clear its values.",
            ),
            Self::RepeatedKey { attribute } => {
                write!(f, "This persona already has {attribute}. Put all its values in one place.")
            }
            Self::TooManyCustomAttributes { max } => {
                write!(f, "A persona has at most {max} custom attributes.")
            }
            Self::NotADate => {
                f.write_str("Enter a date such as 1985-12-10 or 10 Dec 1985, or a year alone.")
            }
        }
    }
}

impl std::error::Error for ValueError {}
