//! Why a typed value cannot be one of a persona's attributes.

/// What is wrong with one value, or with its key. The `text` module has its wording.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ValueError {
    LineBreak,
    ControlCharacter,
    TooLong { max: usize },
    NotAnEmailAddress,
    NotAPhoneNumber,
    NotAWebAddress,
    AmbiguousDate { day_first: String, month_first: String },
    ShortYear,
    NoSuchDay,
    FutureDate,
    UnknownCountry,
    UnknownLanguage,
    UnknownTimeZone,
    ZoneNeedsPlace,
    UnknownKey { max: usize, known: String },
    PersonaTooLarge { kib: usize },
    TakesOneValue { attribute: String },
    TooManyValues { max: usize },
    GivenByTheHub,
    SpeaksForTheHub,
    RepeatedKey { attribute: String },
    TooManyCustomAttributes { max: usize },
    NotADate,
}
