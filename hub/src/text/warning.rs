//! The words for each [`Warning`].

use std::fmt;

use crate::base::Warning;

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::SiteKnowsAnotherPersona { others, handle } => write!(
                f,
                "This site has already seen you as {others}. It may be able to tell that {handle} \
                 is the same person."
            ),
            Self::SharedValue { handle, attribute, other } => write!(
                f,
                "{handle} shares its {attribute} with {other}. If you send it, whoever sees both \
                 can tie them together."
            ),
            Self::PrivateUnlessUnticked { handle } => write!(
                f,
                "This site knows {handle} by a private identifier. Unless “Use a private \
                 identifier” is ticked, it gets the public one."
            ),
            Self::PublicFromNowOn { handle } => write!(
                f,
                "This site knows {handle} by a private identifier. Allowing this gives it the \
                 public one, now and from now on."
            ),
            Self::GroupInUse { group, apps } => write!(
                f,
                "These apps name the group {group}: {apps}. Without it, its members lose the \
                 access and the roles that it gives there, and a new group of that name would get \
                 them."
            ),
            Self::SeveralCards => f.write_str("The file holds several cards. This is the first."),
            Self::VcardCharsetGuessed => f.write_str(
                "The file is not UTF-8, and names no known charset that fits. It was read as \
                 Windows-1252: check any accented letters.",
            ),
            Self::ValueLeftOut { value, problem } => write!(f, "Left out “{value}”. {problem}"),
            Self::PhotoLeftOut { reason } => write!(f, "Left out the photo. {reason}"),
            Self::RowWithoutAddress { row } => {
                write!(f, "A row with no address was passed over: {row}")
            }
            Self::SeveralAddressColumns { row } => write!(
                f,
                "This row has addresses in several columns; check that all are meant: {row}"
            ),
            Self::ListCharsetGuessed => f.write_str(
                "The file is not in UTF-8, and was read as Windows-1252. Check any address with \
                 an accent.",
            ),
            Self::ListedTwice { address } => {
                write!(f, "{address} is listed twice, and gets one invite.")
            }
            Self::NotAnAddress { typed } => {
                write!(f, "This is not an email address, and was passed over: {typed}")
            }
            Self::MorePassedOver => f.write_str("More was passed over than is listed here."),
        }
    }
}
