//! A list in a card.

use hub::db::PAGE_SIZE;
use leptos::prelude::*;

use super::layout::Paging;
use crate::web::PageNumber;

/// A list of rows. While it has none, it shows `if_empty`, which says what to do next.
#[component]
pub fn Rows(rows: Vec<AnyView>, #[prop(into)] if_empty: String) -> impl IntoView {
    match rows.is_empty() {
        true => view! { <p class="card empty muted">{if_empty}</p> }.into_any(),
        false => view! { <ul class="card rows">{rows}</ul> }.into_any(),
    }
}

/// One page of a list that is at hand whole, with the links to the other pages.
#[component]
pub(crate) fn PagedRows(
    rows: Vec<AnyView>,
    here: &'static str,
    page: PageNumber,
    #[prop(into)] if_empty: String,
) -> impl IntoView {
    // A list may have shrunk since the link to this page was made.
    let last = u32::try_from(rows.len().saturating_sub(1) / PAGE_SIZE).unwrap_or(u32::MAX);
    let page = page.index.min(last);
    let rows = rows.into_iter().skip(page as usize * PAGE_SIZE).take(PAGE_SIZE).collect();
    view! { <Rows rows if_empty /><Paging here=here.to_owned() page more={page < last} /> }
}
