//! The part of a form that says as whom, and with what: on the consent page and the Sites page.
//!
//! Every persona's values are in the page, and the style sheet shows those of the checked one,
//! so that what is shown is what is sent, with scripts off too.

use hub::{
    attribute::Key,
    persona::MAX_PERSONAS,
    sign_in::Want,
    trust::{Selection, Standing},
};
use leptos::prelude::*;

use super::persona::{Face, hue};
use crate::web::{Next, Pairs};

/// What the person chose in a form made of [`Chooser`].
pub fn selection(form: &Pairs) -> Selection {
    let seen = form.get("shown").map(|shown| {
        let per_persona = form.all("filled").filter_map(|entry| entry.split_once(' '));
        let keys = |marks: &str| {
            shown
                .split(' ')
                .zip(marks.chars())
                .filter(|(_, mark)| *mark == '1')
                .flat_map(|(key, _)| key.parse())
                .collect()
        };
        per_persona
            .take(MAX_PERSONAS)
            .map(|(handle, marks)| (handle.to_owned(), keys(marks)))
            .collect()
    });
    Selection {
        persona: form.get("persona").map(str::to_owned),
        private: form.get("private").is_some(),
        ticked: form.all("release").flat_map(str::parse).collect(),
        seen,
    }
}

#[component]
pub fn Chooser(
    candidates: Vec<Standing>,
    /// Gives the first persona and ticks.
    suggested: Standing,
    mut wants: Vec<(Key, Want)>,
    /// Whether the site named the persona, so that there is nothing to pick.
    named: bool,
    offer_private: bool,
    /// This page, to come back to after editing a persona.
    here: Next,
) -> impl IntoView {
    wants.sort_by_key(|(key, want)| (!want.required, key.rank()));
    // For each persona, one character for each attribute in `shown`: whether it has a value.
    let filled = |Standing { persona, .. }: &Standing| {
        let marks: String = wants
            .iter()
            .map(|(key, _)| if persona.attributes.values(key).is_empty() { '0' } else { '1' })
            .collect();
        view! { <input type="hidden" name="filled" value=format!("{} {marks}", persona.handle) /> }
    };
    let filled = candidates.iter().map(filled).collect_view();
    let shown = wants.iter().map(|(key, _)| key.as_str()).collect::<Vec<_>>().join(" ");
    let rows: Vec<AnyView> =
        wants.iter().map(|(key, want)| row(key, *want, &candidates, &suggested, &here)).collect();
    let personas = if named {
        let persona = suggested.persona.clone();
        view! { <div class=format!("persona-card fixed {}", hue(&persona.handle))><Face persona=persona.clone() /></div> }.into_any()
    } else {
        persona_cards(&candidates, &suggested, &here)
    };
    let private = offer_private.then(|| {
        view! {
            <label class="check">
                <input type="checkbox" name="private" checked=suggested.private == Some(true) />
                <span>
                    "Use a private identifier"
                    <small>"Made for this site alone, so that it cannot match you with other sites. To the site, it is a separate user."</small>
                </span>
            </label>
        }
    });
    view! {
        <div class="chooser stack">
            <fieldset class="stack tight">
                <legend>"As whom"</legend>
                {personas}
                {private}
            </fieldset>
            <fieldset class="stack tight">
                <legend>"What it gets"</legend>
                {if rows.is_empty() {
                    view! { <p class="muted">"The site asks for no details."</p> }.into_any()
                } else {
                    view! { <ul class="ticks">{rows}</ul> }.into_any()
                }}
                <input type="hidden" name="shown" value=shown />
                {filled}
            </fieldset>
        </div>
    }
}

fn persona_cards(candidates: &[Standing], suggested: &Standing, here: &Next) -> AnyView {
    let card = |(index, Standing { persona, .. }): (usize, &Standing)| {
        let (persona, checked) = (persona.clone(), persona.handle == suggested.persona.handle);
        view! {
            <label class=format!("persona-card {}", hue(&persona.handle))>
                <input type="radio" name="persona" class=format!("pick-{index}") value=persona.handle.to_string() checked=checked />
                <Face persona=persona.clone() />
            </label>
        }
    };
    view! {
        <div class="persona-cards">
            {candidates.iter().enumerate().map(card).collect_view()}
            <a class="persona-card add" href=here.after("/new-persona")>"New persona"</a>
        </div>
    }
    .into_any()
}

fn row(
    key: &Key,
    want: Want,
    candidates: &[Standing],
    suggested: &Standing,
    here: &Next,
) -> AnyView {
    let value_of = |(index, Standing { persona, .. }): (usize, &Standing)| {
        let values = persona.attributes.values(key);
        let content = if values.is_empty() {
            let editor = here.after(&format!("/personas/{}", persona.handle));
            let href = format!("{editor}#{}", key.entry().map_or("custom", |entry| entry.name));
            view! { <span class="muted">"No value. "<a href=href>"Add one"</a></span> }.into_any()
        } else {
            // The tick covers every value, so those past the site's count are shown too.
            let line = |(position, value): (usize, &String)| {
                let later = position >= want.count;
                view! { <span class:muted=later><bdi>{key.kind().show(value)}</bdi>{later.then_some(" (only if it asks for more)")}</span> }
            };
            values.iter().enumerate().map(line).collect_view().into_any()
        };
        let class = if candidates.len() == 1 {
            "values".to_owned()
        } else {
            format!("values of of-{index}")
        };
        view! { <span class=class data-handle=persona.handle.to_string()>{content}</span> }
    };
    let ticked = suggested.ticks.get(key).copied().unwrap_or(want.required);
    view! {
        <li>
            <label class="check">
                <input type="checkbox" name="release" value=key.to_string() checked=ticked />
                <span>
                    <span class="name">{key.label().to_owned()}{want.required.then(|| view! { " "<span class="badge">"required"</span> })}</span>
                    {candidates.iter().enumerate().map(value_of).collect_view()}
                </span>
            </label>
        </li>
    }
    .into_any()
}
