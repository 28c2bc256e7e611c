//! Timestamps as pages show them.

use hub::Timestamp;
use leptos::prelude::*;

/// A timestamp. It is shown in UTC, because the server does not know the reader's time zone.
#[component]
pub fn Time(at: Timestamp) -> impl IntoView {
    view! { <time datetime=format!("{at:.0}")>{at.strftime("%-d %b %Y, %H:%M UTC").to_string()}</time> }
}
