//! A list in a card.

use leptos::prelude::*;

/// A list of rows. While it has none, it shows `if_empty`, which says what to do next.
#[component]
pub fn Rows(rows: Vec<AnyView>, #[prop(into)] if_empty: String) -> impl IntoView {
    match rows.is_empty() {
        true => view! { <p class="card empty muted">{if_empty}</p> }.into_any(),
        false => view! { <ul class="card rows">{rows}</ul> }.into_any(),
    }
}
