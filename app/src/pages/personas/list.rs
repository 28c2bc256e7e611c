//! The list of an account's personas.

use axum::response::IntoResponse;
use hub::persona::Persona;
use leptos::{prelude::*, server_fn::ServerFn};

use crate::{
    actions::MakeDefault,
    components::{
        button::ActionButton,
        field::Copyable,
        layout::{Done, Heading, Section},
        persona::{Face, hue},
    },
    web::{Member, Page, PageQuery, Query, Reply},
};

pub async fn list(Member { hub, account, .. }: Member, Query(query): Query<PageQuery>) -> Reply {
    let (personas, url) = (hub.personas.list(&account.id).await?, hub.settings.url.clone());
    let content = move || {
        let cards = personas.into_iter().map(
            |persona| view! { <Card identifier=persona.identifier().url(&url).into() persona /> },
        );
        let cards = cards.collect_view();
        view! {
            <Heading
                title="Personas"
                lead="The faces that you show to sites. Each has its own OpenID and its own details."
            >
                <a class="button primary" href="/new-persona">"New persona"</a>
            </Heading>
            <Done done=query.done />
            <ul class="cards">{cards}</ul>
            <section class="card stack tight">
                <h2>"Signing in somewhere"</h2>
                <p class="muted">"Where a site asks for an OpenID, enter a persona's address. Or enter the hub's, and pick the persona afterwards:"</p>
                <Copyable text=url.join("/").into() label="Copy address" />
            </section>
        }
    };
    Ok(Page::wide("Personas", Some(&account), Section::Personas, content)
        .with_islands()
        .into_response())
}

#[component]
fn Card(persona: Persona, identifier: String) -> impl IntoView {
    let handle = persona.handle.to_string();
    let labels: Vec<String> = persona.attributes.iter().map(|(key, _)| key.label()).collect();
    let summary = if labels.is_empty() {
        "No details yet. Add those that sites may ask for.".to_owned()
    } else {
        labels.join(", ")
    };
    let (editor, edit_label, is_default) =
        (format!("/personas/{handle}"), format!("Edit {handle}"), persona.is_default);
    let (copy, copy_label) = (format!("/new-persona?like={handle}"), format!("Duplicate {handle}"));
    let make_default = (!is_default).then(|| {
        view! {
            <ActionButton
                action=MakeDefault::url()
                label="Make default"
                hidden=("handle", handle)
                class="button small"
            />
        }
    });
    view! {
        <li class=format!("card persona stack tight {}", hue(&persona.handle))>
            <div class="row apart">
                <Face persona=persona.clone() />
                {is_default.then(|| view! { <span class="badge">"Default"</span> })}
            </div>
            <Copyable text=identifier label="Copy" />
            <p class="hint">{summary}</p>
            <div class="row">
                <a class="button small" href=editor aria-label=edit_label>"Edit"</a>
                <a class="button small" href=copy aria-label=copy_label>"Duplicate"</a>
                {make_default}
            </div>
        </li>
    }
}
