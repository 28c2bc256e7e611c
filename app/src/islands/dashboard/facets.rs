//! The dashboard's search field and its chips.

use leptos::{ev, html, prelude::*};
use web_sys::{FormData, UrlSearchParams};

use super::{Chip, Facet, State};
use crate::islands::use_hydrated;

/// The form that searches. It works by GET, and as one types once the island runs.
#[component]
pub(super) fn SearchForm(state: State) -> impl IntoView {
    let (words, hydrated) = (state.words.get_value(), use_hydrated());
    let form = NodeRef::<html::Form>::new();
    let search = move |changed: &str| {
        let Some(fields) =
            form.get_untracked().and_then(|form| FormData::new_with_form(&form).ok())
        else {
            return;
        };
        // A value belongs to the persona and the detail under which it was chosen.
        if matches!(changed, "persona" | "detail") {
            fields.delete("value");
        }
        if let Ok(query) = UrlSearchParams::new_with_str_sequence_sequence(&fields) {
            state.search(query.to_string().into());
        }
    };
    let on_input = move |event: ev::Event| {
        let input: web_sys::Element = event_target(&event);
        search(&input.get_attribute("name").unwrap_or_default());
    };
    let on_submit = move |event: ev::SubmitEvent| {
        event.prevent_default();
        search("");
    };
    let facets = move |is_minor: bool| {
        move || {
            let all = state.listing.read().facets.clone();
            let own = all.into_iter().filter(move |facet| facet.is_minor == is_minor);
            own.map(|facet| view! { <FacetChips facet /> }).collect_view()
        }
    };
    let first = state.listing.get_untracked();
    let is_open = first.facets.iter().any(|facet| facet.is_minor && !facet.chosen.is_empty());
    view! {
        <form
            action="/sites"
            class="card stack"
            role="search"
            autocomplete="off"
            node_ref=form
            on:input=on_input
            on:submit=on_submit
        >
            <div class="inline">
                <div class="field">
                    <input
                        type="search"
                        name="q"
                        value=first.text
                        aria-label=words.search.clone()
                        placeholder=words.search_hint
                    />
                </div>
                <button class="button" hidden=move || hydrated.get()>{words.search}</button>
            </div>
            {facets(false)}
            <details open=is_open>
                <summary class="hint">{words.more_filters}</summary>
                {facets(true)}
            </details>
        </form>
    }
}

/// The options of one facet, as radio buttons that look like chips.
#[component]
fn FacetChips(facet: Facet) -> impl IntoView {
    let Facet { name, legend, chosen, chips, .. } = facet;
    let is_empty = chips.is_empty();
    let chip = |Chip { value, label, count, hue }: Chip| {
        let checked = value == chosen;
        view! {
            <label class=format!("chip {}", hue.unwrap_or_default())>
                <input type="radio" name=name.clone() value=value checked=checked prop:checked=checked />
                <bdi translate="no">{label}</bdi>
                {count.map(|count| view! { <small>{count}</small> })}
            </label>
        }
    };
    let chips = chips.into_iter().map(chip).collect_view();
    view! {
        <fieldset class="facet" hidden=is_empty>
            <legend>{legend}</legend>
            <div class="chips">{chips}</div>
        </fieldset>
    }
}
