//! The dashboard's list of sites.

use leptos::{ev, prelude::*};

use super::{Link, Row, State};

/// The sites that were found. Those that the search selects are lit, and stand first.
#[component]
pub(super) fn Results(state: State) -> impl IntoView {
    let words = state.words.get_value();
    let list = move |is_first: bool| {
        let rows = move || {
            let listing = state.listing.read();
            let is_own = |row: &&Row| is_first == (row.is_selected || !listing.selects);
            // A choice is no part of a row's key, so that its button keeps the focus.
            listing
                .rows
                .iter()
                .filter(is_own)
                .map(|row| Row {
                    choice: row.choice.as_ref().map(|_| String::new()),
                    ..row.clone()
                })
                .collect::<Vec<Row>>()
        };
        let rows = Memo::new(move |_| rows());
        view! {
            <ul class="card rows sites" hidden=move || rows.read().is_empty()>
                <For each=move || rows.get() key=Row::clone let:row><SiteRow state row /></For>
            </ul>
        }
    };
    let has_others = move || {
        let listing = state.listing.read();
        listing.selects && listing.rows.iter().any(|row| !row.is_selected)
    };
    let link = |Link { path, label }: Link| view! { <a class="button small" href=path>{label}</a> };
    view! {
        <h2 aria-live="polite">{move || state.listing.read().summary.clone()}</h2>
        {list(true)}
        <h2 class="muted" hidden=move || !has_others()>{words.others}</h2>
        {list(false)}
        <nav class="row" aria-label=words.pages hidden=move || state.listing.read().pages.is_empty()>
            {move || state.listing.read().pages.clone().into_iter().map(link).collect_view()}
        </nav>
    }
}

#[component]
fn SiteRow(state: State, row: Row) -> impl IntoView {
    let Row { site, name, path, logo, personas, details, caution, used, .. } = row;
    let words = state.words.read_value();
    let persona = |(handle, hue): (String, String)| {
        view! { <span class=format!("known-as {hue}") translate="no">{handle}</span> }
    };
    let badge = |is_shown: bool, class: &'static str, text: &str| {
        is_shown.then(|| view! { <span class=class>{text.to_owned()}</span> })
    };
    let choice =
        row.choice.is_some().then(|| view! { <ChoiceButtons state site name=name.clone() /> });
    let badges = (
        badge(row.private, "badge", &words.private),
        badge(row.is_outdated, "badge caution", &words.outdated),
        badge(row.choice.is_none(), "badge", &words.forgotten),
    );
    let mark = view! { <SiteMark name=name.clone() logo /> };
    view! {
        <li class=if row.is_selected { "site lit" } else { "site" }>
            {mark}
            <div>
                <p class="row">
                    <a href=path translate="no" dir="auto">{name}</a>
                    {personas.into_iter().map(persona).collect_view()}
                    {badges.0}
                </p>
                <p class="hint row"><bdi>{details}</bdi>{badges.1}</p>
                {caution.map(|text| view! { <p class="notice caution">{text}</p> })}
            </div>
            {used.map(|(at, date)| view! { <time class="hint" datetime=at data-relative>{date}</time> })}
            {choice}
            {badges.2}
        </li>
    }
}

/// The three buttons that change when a site is let in.
#[component]
fn ChoiceButtons(state: State, site: String, name: String) -> impl IntoView {
    let (value, site) = (site.clone(), StoredValue::new(site));
    let button = move |(choice, label): (String, String)| {
        let (value, choice) = (choice.clone(), StoredValue::new(choice));
        let is_chosen = move || {
            let listing = state.listing.read();
            let row = listing.rows.iter().find(|row| row.site == *site.read_value());
            row.is_some_and(|row| row.choice.as_ref() == Some(&*choice.read_value()))
        };
        let choose = move |event: ev::MouseEvent| {
            event.prevent_default();
            if !untrack(is_chosen) {
                state.choose(site.get_value(), choice.get_value(), false);
            }
        };
        view! {
            <button name="decision" value=value aria-pressed=move || is_chosen().to_string() on:click=choose>
                {label}
            </button>
        }
    };
    let buttons = state.words.read_value().choices.clone().into_iter().map(button).collect_view();
    view! {
        <form method="post">
            <input type="hidden" name="site" value=value />
            <div class="choices" role="group" aria-label=name translate="no">{buttons}</div>
        </form>
    }
}

/// A site's logo, or else the first letter of its name.
#[component]
pub fn SiteMark(name: String, logo: Option<String>) -> impl IntoView {
    match logo {
        Some(logo) => view! { <img class="mark" src=logo alt="" loading="lazy" /> }.into_any(),
        None => {
            let host = name.split_once("://").map_or(name.as_str(), |(_, rest)| rest);
            let letters = host.trim_start_matches("www.").chars().filter(|c| c.is_alphanumeric());
            let initial: String = letters.take(1).collect();
            let class = format!("mark hue-{}", name.bytes().map(usize::from).sum::<usize>() % 12);
            view! { <span class=class aria-hidden="true" translate="no">{initial}</span> }
                .into_any()
        }
    }
}
