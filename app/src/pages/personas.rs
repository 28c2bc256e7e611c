//! The list of an account's personas, and deleting one.

use axum::response::IntoResponse;
use hub::persona::Persona;
use leptos::{prelude::*, server_fn::ServerFn};

use crate::{
    actions::{DeletePersona, MakeDefault},
    components::{
        field::Copyable,
        layout::{Done, Heading, Section},
        persona::{Face, hue},
    },
    web::{Member, Page, Query, Reply, Segment},
};

pub async fn list(Member { hub, account, .. }: Member, Query(query): Query) -> Reply {
    let (personas, url) = (hub.personas.list(&account.id).await?, hub.settings.url.clone());
    let content = move || {
        let cards = personas.into_iter().map(
            |persona| view! { <Card identifier=persona.identifier().url(&url).into() persona /> },
        );
        let cards = cards.collect_view();
        view! {
            <Heading title="Personas" lead="The faces that you show to sites. Each has its own OpenID and its own details.">
                <a class="button primary" href="/new-persona">"New persona"</a>
            </Heading>
            <Done query />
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
    let labels: Vec<&str> = persona.attributes.iter().map(|(key, _)| key.label()).collect();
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
            <form method="post" action=MakeDefault::url()>
                <input type="hidden" name="handle" value=handle />
                <button class="button small">"Make default"</button>
            </form>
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

pub async fn confirm_delete(
    Member { hub, account, .. }: Member,
    Segment(handle): Segment,
) -> Reply {
    let persona = hub.personas.get(&account.id, &handle).await?;
    let (sites, more) = hub.consents.outlines(&account.id, Some(&persona), 20).await?;
    let names: Vec<String> = sites
        .iter()
        .map(|outline| outline.site.name())
        .chain(more.then(|| "and more".to_owned()))
        .collect();
    let pinned: Vec<String> =
        hub.consents.apps_pinned_to(&persona).await?.iter().map(|site| site.name()).collect();
    let handle = persona.handle.to_string();
    let page = Page::alone(format!("Delete {handle}"), move || {
        let pinned = (!pinned.is_empty()).then(|| {
            let text = format!("It is the only persona that you can use at {}. Without it, only an admin can let you in there again.", pinned.join(", "));
            view! { <p class="notice bad">{text}</p> }
        });
        let back = format!("/personas/{handle}");
        view! {
            <h1>"Delete this persona?"</h1>
            <Face persona />
            <p>"Its details and its private identifiers are erased for good, and you lose your way in to the sites that know you by them. Nobody else can ever take its handle."</p>
            {(!names.is_empty()).then(|| view! { <p class="notice caution">"It is in use at "{names.join(", ")}"."</p> })}
            {pinned}
            <form method="post" action=DeletePersona::url()>
                <input type="hidden" name="handle" value=handle />
                <div class="decisions">
                    <button class="button danger">"Delete persona"</button>
                    <a class="button" href=back>"Keep it"</a>
                </div>
            </form>
        }
    });
    Ok(page.into_response())
}
