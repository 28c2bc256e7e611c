//! "Who knows what": the pages on which a member reviews and changes what each site gets.

mod edit;
mod list;
mod listing;
mod received;

use axum::{Router, routing::get};
use hub::{Hub, base::Site};

pub(crate) use self::{list::choose, listing::find};
use crate::web::with_query;

pub(super) fn routes() -> Router<Hub> {
    Router::new()
        .route("/sites", get(list::show).post(list::change))
        .route("/sites/edit", get(edit::show).post(edit::save))
}

pub(super) fn editor_path(site: &Site) -> String {
    with_query("/sites/edit", "site", site.as_str())
}
