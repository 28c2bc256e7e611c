//! How a persona refers to its uploaded picture.

use serde::{Deserialize, Serialize};

use super::{Picture, process::sketch};

/// A reference to an uploaded picture.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Upload {
    /// A random id, so that the URL gives neither the handle nor the account away.
    pub(crate) id: String,
    /// A few pixels, by which the picture is recognised even after it was encoded again.
    sketch: Vec<u8>,
}

impl Upload {
    pub(crate) fn new(id: String, picture: &Picture) -> Self {
        Self { id, sketch: sketch(&picture.bytes) }
    }

    pub(crate) fn looks_like(&self, other: &Self) -> bool {
        self.sketch.len() == other.sketch.len()
            && self
                .sketch
                .iter()
                .zip(&other.sketch)
                .all(|(mine, theirs)| mine.abs_diff(*theirs) <= 8)
    }

    pub fn path(&self) -> String {
        format!("/picture/{}", self.id)
    }
}
