//! What the server sends the dashboard. All text is in the member's language already, so the wasm
//! holds no messages.

use serde::{Deserialize, Serialize};

/// The dashboard's words that are the same for every search.
#[derive(Clone, Serialize, Deserialize)]
pub struct Words {
    pub search: String,
    pub search_hint: String,
    pub more_filters: String,
    /// The value and the label of each choice.
    pub choices: Vec<(String, String)>,
    pub others: String,
    pub private: String,
    pub outdated: String,
    pub forgotten: String,
    pub pages: String,
    pub undo: String,
    pub close: String,
    pub failed: String,
}

/// The answer to one search.
#[derive(Clone, Serialize, Deserialize)]
pub struct Listing {
    /// The URL that makes this search.
    pub path: String,
    pub text: String,
    pub facets: Vec<Facet>,
    /// The sentence that says how many sites were found.
    pub summary: String,
    /// Whether some rows are selected from the rest.
    pub selects: bool,
    pub rows: Vec<Row>,
    pub pages: Vec<Link>,
}

/// One way to narrow the list, such as by persona.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Facet {
    /// The name of the query parameter.
    pub name: String,
    pub legend: String,
    pub chosen: String,
    /// Whether the facet is folded away until it is asked for.
    pub is_minor: bool,
    pub chips: Vec<Chip>,
}

/// One option of a facet.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Chip {
    pub value: String,
    pub label: String,
    /// The number of its sites, in words.
    pub count: Option<String>,
    /// The CSS class of a persona's colour.
    pub hue: Option<String>,
}

/// One site.
#[derive(Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Row {
    pub site: String,
    pub name: String,
    /// The URL of the site's own page at the hub.
    pub path: String,
    pub logo: Option<String>,
    /// The handle and the colour of each persona that the site knows.
    pub personas: Vec<(String, String)>,
    pub private: bool,
    /// The names of the details that the site has, or the value that the search was about.
    pub details: String,
    pub is_outdated: bool,
    pub caution: Option<String>,
    /// The last use, as a timestamp and as a date in words.
    pub used: Option<(String, String)>,
    /// The value of the choice, or `None` for a site that is forgotten.
    pub choice: Option<String>,
    pub is_selected: bool,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Link {
    pub path: String,
    pub label: String,
}

/// A choice that was just changed.
#[derive(Clone, Serialize, Deserialize)]
pub struct Change {
    pub text: String,
    pub site: String,
    /// The value of the choice that undoing it restores.
    pub before: String,
}
