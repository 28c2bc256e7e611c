//! The words for each [`Warning`].

use locales::{Localize, t};

use crate::{base::Warning, persona::Correlation};

impl Localize for Warning {
    fn localize(&self) -> String {
        match self {
            Self::SiteKnowsAnotherPersona { others, handle } => {
                t!("warning-site-knows-another-persona", others, handle)
            }
            Self::OtherUser { site, others, handle } => {
                t!("warning-other-user", site, others, handle)
            }
            Self::NewUser { site, others, handle } => t!("warning-new-user", site, others, handle),
            Self::SharedValue { handle, attribute, other } => {
                t!("warning-shared-value", handle, key = attribute, other)
            }
            Self::PatternUnconfirmed { handle, pattern } => {
                t!("warning-pattern-unconfirmed", handle, pattern)
            }
            Self::SimilarAddress { handle, other } => t!("warning-similar-address", handle, other),
            Self::PrivateUnlessUnticked { handle } => t!("warning-private-unless-unticked", handle),
            Self::PublicFromNowOn { handle } => t!("warning-public-from-now-on", handle),
            Self::GroupInUse { group, apps } => t!("warning-group-in-use", group, apps),
            Self::SeveralCards => t!("warning-several-cards"),
            Self::VcardCharsetGuessed => t!("warning-vcard-charset-guessed"),
            Self::ValueLeftOut { value, problem } => {
                t!("warning-value-left-out", value, problem = problem.localize())
            }
            Self::PhotoLeftOut { reason } => {
                t!("warning-photo-left-out", reason = reason.localize())
            }
            Self::RowWithoutAddress { row } => t!("warning-row-without-address", row),
            Self::SeveralAddressColumns { row } => t!("warning-several-address-columns", row),
            Self::ListCharsetGuessed => t!("warning-list-charset-guessed"),
            Self::ListedTwice { address } => t!("warning-listed-twice", address),
            Self::NotAnAddress { typed } => t!("warning-not-an-address", typed),
            Self::DoubtfulAddress { typed } => t!("warning-doubtful-address", typed),
            Self::CutAtSeparator { typed } => t!("warning-cut-at-separator", typed),
            Self::SheetPassedOver { name } => t!("warning-sheet-passed-over", name),
            Self::BrokenVcardLines { lines } => t!("warning-broken-vcard-lines", lines),
            Self::DoubtfulFolds { lines } => t!("warning-doubtful-folds", lines),
            Self::CountryFromFormat { typed, code } => {
                t!("warning-country-from-format", typed, code)
            }
            Self::FaxLeftOut { number } => t!("warning-fax-left-out", number),
            Self::PostalAddressLeftOut { address } => {
                t!("warning-postal-address-left-out", address)
            }
            Self::MorePassedOver => t!("warning-more-passed-over"),
        }
    }
}

impl Localize for Correlation {
    fn localize(&self) -> String {
        t!("warning-same-value", key = self.key.as_str(), other = self.other.as_str())
    }
}
