//! The Sites pages, on which a member reviews and changes the consent given to each site.

mod edit;
mod list;

use axum::{Router, routing::get};
use hub::{Hub, base::Site, consent::Choice};

use crate::web::with_query;

pub(super) fn routes() -> Router<Hub> {
    Router::new()
        .route("/sites", get(list::list))
        .route("/sites/edit", get(edit::show).post(edit::save))
}

/// Returns the label of a choice, and the sentence that explains it.
fn words(choice: Choice) -> (&'static str, &'static str) {
    match choice {
        Choice::Always => ("Always", "Sign in with no page, unless it wants something new."),
        Choice::Once => ("Once", "Ask me each time."),
        Choice::Never => ("Never", "Refuse with no page."),
    }
}

pub(super) fn editor_path(site: &Site) -> String {
    with_query("/sites/edit", "site", site.as_str())
}
