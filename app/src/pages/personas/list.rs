//! The list of an account's personas.

use axum::response::IntoResponse;
use hub::persona::Persona;
use leptos::{prelude::*, server_fn::ServerFn};
use locales::t;

use super::erasure;
use crate::{
    actions::MakeDefault,
    components::{
        button::ActionButton,
        field::Copyable,
        layout::{Done, Heading, Section},
        persona::{Face, hue},
        text::Verbatim,
    },
    web::{Member, Page, PageQuery, Query, Reply},
};

/// The most details that a card names.
const DETAILS_NAMED: usize = 5;

pub async fn list(Member { hub, account, .. }: Member, Query(query): Query<PageQuery>) -> Reply {
    let (personas, url) = (hub.personas.list(&account.id).await?, hub.settings.url.clone());
    let retired = hub.audit.retired_handles(&account.id).await?;
    let content = move || {
        let link = |handle: String| {
            view! { <li><a class="button small" href=erasure::path(&handle)><Verbatim text=handle.clone() /></a></li> }
        };
        let retired = (!retired.is_empty()).then(|| {
            view! {
                <section class="card stack tight">
                    <h2>{t!("personas-retired")}</h2>
                    <p class="muted">{t!("personas-retired-about")}</p>
                    <ul class="row">{retired.into_iter().map(link).collect_view()}</ul>
                </section>
            }
        });
        let cards = personas.into_iter().map(
            |persona| view! { <Card identifier=persona.identifier().url(&url).into() persona /> },
        );
        let cards = cards.collect_view();
        view! {
            <Heading title=t!("personas-title") lead=t!("personas-lead")>
                <a class="button primary" href="/new-persona">{t!("personas-new")}</a>
            </Heading>
            <Done done=query.done />
            <ul class="cards">{cards}</ul>
            <section class="card stack tight">
                <h2>{t!("personas-openid-title")}</h2>
                <p class="muted">{t!("personas-openid-about")}</p>
                <Copyable text=url.join("/").into() label=t!("personas-copy-address") />
            </section>
            {retired}
        }
    };
    Ok(Page::wide(t!("personas-title"), Some(&account), Section::Personas, content)
        .with_islands()
        .into_response())
}

#[component]
fn Card(persona: Persona, identifier: String) -> impl IntoView {
    let handle = persona.handle.to_string();
    let editor = format!("/personas/{handle}");
    let edit_label = t!("editor-title", persona = &handle);
    let copy = format!("/new-persona?like={handle}");
    let copy_label = t!("personas-duplicate-one", persona = &handle);
    let make_default = (!persona.is_default).then(|| {
        view! {
            <ActionButton
                action=MakeDefault::url()
                label=t!("personas-make-default")
                hidden=("handle", handle)
                class="button small"
            />
        }
    });
    let badge =
        persona.is_default.then(|| view! { <span class="badge">{t!("personas-default")}</span> });
    let (class, summary) =
        (format!("card persona stack tight {}", hue(&persona)), summary(&persona));
    view! {
        <li class=class>
            <div class="row apart"><Face persona />{badge}</div>
            <p class="hint">{summary}</p>
            <Copyable text=identifier label=t!("copy") />
            <div class="row">
                <a class="button small" href=editor aria-label=edit_label>{t!("edit")}</a>
                <a class="button small" href=copy aria-label=copy_label>{t!("personas-duplicate")}</a>
                {make_default}
            </div>
        </li>
    }
    .into_any()
}

/// Returns a line that says which details a persona has.
fn summary(persona: &Persona) -> String {
    let mut names: Vec<String> = persona.attributes.iter().map(|(key, _)| key.label()).collect();
    if names.is_empty() {
        return t!("personas-no-details");
    }
    if names.len() > DETAILS_NAMED {
        let count = names.split_off(DETAILS_NAMED - 1).len();
        names.push(t!("personas-more-details", count));
    }
    t!("personas-details", details = locales::list(names))
}
