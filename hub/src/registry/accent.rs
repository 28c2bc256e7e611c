//! The colours that an admin can choose for the hub's buttons and links.

use serde::{Deserialize, Serialize};

/// An accent colour. `style/accent.css` has a light and a dark shade of each.
///
/// The choice is a fixed list, because each shade is tested for contrast, and because the Content Security
/// Policy allows no style that is made for one page.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Accent {
    #[default]
    Indigo,
    Blue,
    Teal,
    Green,
    Orange,
    Pink,
    Purple,
    Grey,
}

impl Accent {
    pub const ALL: [Self; 8] = [
        Self::Indigo,
        Self::Blue,
        Self::Teal,
        Self::Green,
        Self::Orange,
        Self::Pink,
        Self::Purple,
        Self::Grey,
    ];

    /// Returns the name that forms and the style sheet use.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Indigo => "indigo",
            Self::Blue => "blue",
            Self::Teal => "teal",
            Self::Green => "green",
            Self::Orange => "orange",
            Self::Pink => "pink",
            Self::Purple => "purple",
            Self::Grey => "grey",
        }
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|accent| accent.as_str() == name)
    }
}
