//! What a member can say of a site.

use serde::{Deserialize, Serialize};

/// A member's decision on whether a site may sign them in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Choice {
    Always,
    Once,
    Never,
}

impl Choice {
    pub const ALL: [Self; 3] = [Self::Always, Self::Once, Self::Never];

    /// Returns the name that forms and the database use.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Always => "always",
            Self::Once => "once",
            Self::Never => "never",
        }
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|choice| choice.as_str() == name)
    }
}
