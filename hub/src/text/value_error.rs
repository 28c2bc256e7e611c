//! The words for each [`ValueError`].

use locales::{Localize, t};

use super::label;
use crate::base::ValueError;

impl Localize for ValueError {
    fn localize(&self) -> String {
        match self {
            Self::LineBreak => t!("value-error-line-break"),
            Self::ControlCharacter => t!("value-error-control-character"),
            Self::TooLong { max } => t!("value-error-too-long", max),
            Self::NotAnEmailAddress => t!("value-error-not-an-email-address"),
            Self::NotAPhoneNumber => t!("value-error-not-a-phone-number"),
            Self::NotAWebAddress => t!("value-error-not-a-web-address"),
            Self::AmbiguousDate { day_first, month_first } => {
                t!("value-error-ambiguous-date", day_first, month_first)
            }
            Self::ShortYear => t!("value-error-short-year"),
            Self::NoSuchDay => t!("value-error-no-such-day"),
            Self::FutureDate => t!("value-error-future-date"),
            Self::UnknownCountry => t!("value-error-unknown-country"),
            Self::UnknownLanguage => t!("value-error-unknown-language"),
            Self::UnknownTimeZone => t!("value-error-unknown-time-zone"),
            Self::ZoneNeedsPlace => t!("value-error-zone-needs-place"),
            Self::UnknownKey { max, known } => t!("value-error-unknown-key", max, known),
            Self::PersonaTooLarge { kib } => t!("value-error-persona-too-large", kib),
            Self::TakesOneValue { attribute } => {
                t!("value-error-takes-one-value", attribute = label(attribute))
            }
            Self::TooManyValues { max } => t!("value-error-too-many-values", max),
            Self::GivenByTheHub => t!("value-error-given-by-the-hub"),
            Self::SpeaksForTheHub => t!("value-error-speaks-for-the-hub"),
            Self::RepeatedKey { attribute } => {
                t!("value-error-repeated-key", attribute = label(attribute))
            }
            Self::TooManyCustomAttributes { max } => {
                t!("value-error-too-many-custom-attributes", max)
            }
            Self::NotADate => t!("value-error-not-a-date"),
        }
    }
}

impl std::error::Error for ValueError {}
