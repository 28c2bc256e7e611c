//! What a person should know, though nothing was refused.

use super::Reason;

/// One warning or note. The `text` module has its wording.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Warning {
    SiteKnowsAnotherPersona { others: String, handle: String },
    OtherUser { site: String, others: String, handle: String },
    NewUser { site: String, others: String, handle: String },
    SharedValue { handle: String, attribute: String, other: String },
    PatternUnconfirmed { handle: String, pattern: String },
    SimilarAddress { handle: String, other: String },
    PrivateUnlessUnticked { handle: String },
    PublicFromNowOn { handle: String },
    GroupInUse { group: String, apps: String },
    SeveralCards,
    VcardCharsetGuessed,
    ValueLeftOut { value: String, problem: Reason },
    PhotoLeftOut { reason: Reason },
    RowWithoutAddress { row: String },
    SeveralAddressColumns { row: String },
    ListCharsetGuessed,
    ListedTwice { address: String },
    NotAnAddress { typed: String },
    DoubtfulAddress { typed: String },
    CutAtSeparator { typed: String },
    SheetPassedOver { name: String },
    MorePassedOver,
    BrokenVcardLines { lines: String },
    DoubtfulFolds { lines: String },
    CountryFromFormat { typed: String, code: String },
    FaxLeftOut { number: String },
    PostalAddressLeftOut { address: String },
}
