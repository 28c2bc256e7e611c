//! Timestamps as pages show them.

use hub::Timestamp;
use leptos::prelude::*;

/// A day in UTC, with no time of day anywhere in the page. Its `title` keeps `times.js` from it.
#[component]
pub fn Day(at: Timestamp) -> impl IntoView {
    let day = at.strftime("%Y-%m-%d").to_string();
    view! { <time datetime=day.clone() title=day>{locales::date(at)}</time> }
}

/// A timestamp. The server writes it in UTC, and `times.js` turns it into the reader's own time.
#[component]
pub fn Time(
    at: Timestamp,
    /// Whether to say only how long ago it was, as in "3 days ago". Without scripts it is the day.
    #[prop(optional)]
    relative: bool,
) -> impl IntoView {
    let text = if relative { locales::date(at) } else { locales::date_and_time(at) };
    view! { <time datetime=format!("{at:.0}") data-relative=relative>{text}</time> }
}
