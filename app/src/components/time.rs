use hub::Timestamp;
use leptos::prelude::*;

/// A moment, in UTC: the server does not know the reader's zone.
#[component]
pub fn Time(at: Timestamp) -> impl IntoView {
    view! { <time datetime=format!("{at:.0}")>{at.strftime("%-d %b %Y, %H:%M UTC").to_string()}</time> }
}
