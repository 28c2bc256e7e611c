//! What a member can say of a site.

use sea_orm::{DeriveActiveEnum, EnumIter};
use serde::{Deserialize, Serialize};

/// A member's decision on whether a site may sign them in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[derive(EnumIter, DeriveActiveEnum)]
#[sea_orm(rs_type = "String", db_type = "Text")]
pub enum Choice {
    #[sea_orm(string_value = "always")]
    Always,
    #[sea_orm(string_value = "once")]
    Once,
    #[sea_orm(string_value = "never")]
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
