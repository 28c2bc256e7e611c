//! Linked identities: the list, linking one, and copying what its provider sent.

use axum::response::{IntoResponse, Redirect};
use hub::{
    attribute::{Attribute, Key},
    persona::Persona,
    upstream::{LinkedIdentity, UpstreamPurpose},
};
use leptos::{prelude::*, server_fn::ServerFn};

use super::outside;
use crate::{
    actions::Unlink,
    components::{
        field::FormFailure,
        layout::{Done, Heading, Section, setting},
        openid_box::OpenIdBox,
        persona::{Face, hue},
        time::Time,
    },
    web::{Failure, Form, Member, Next, Page, Pairs, Query, Reply, Segment},
};

pub async fn list(member: Member, Query(query): Query) -> Reply {
    Ok(list_page(&member, query, String::new(), None).await?.into_response())
}

pub async fn link(member: Member, Form(form): Form) -> Reply {
    let (typed, purpose) =
        (form.text("openid_identifier"), UpstreamPurpose::Link(member.session.clone()));
    match outside::begin(&member.hub, &member.browser, typed, purpose, &Next::default())
        .await
        .map_err(|failure| failure.coming_back_to("/identities"))
    {
        Ok(response) => Ok(response),
        Err(failure) => Ok(failure.respond(
            list_page(&member, Pairs::default(), typed.to_owned(), Some(failure.clone())).await?,
        )),
    }
}

async fn list_page(
    member: &Member,
    query: Pairs,
    typed: String,
    failure: Option<Failure>,
) -> Result<Page, Failure> {
    let identities = member.hub.upstream.identities(&member.account.id).await?;
    let issuers = member.hub.upstream.issuers().await?;
    Ok(Page::wide("Identities", Some(&member.account), Section::Identities, move || {
        let list = match identities.is_empty() {
            true => view! {
                <div class="card empty">
                    <h2>"No linked identities yet"</h2>
                    <p class="muted">
                        "Enter an OpenID that you have elsewhere, or pick its provider."
                    </p>
                </div>
            }
            .into_any(),
            false => view! {
                <ul class="card rows">{identities.into_iter().map(row).collect_view()}</ul>
            }
            .into_any(),
        };
        view! {
            <Heading
                title="Identities"
                lead="Identities from elsewhere that log you in to this hub. A site sees one only \
                    if you put it on a persona, and tick it."
            />
            <Done query />
            <FormFailure failure=failure.clone() fields=&["openid_identifier"] />
            <div class="split">
                {list}
                <section class="card stack">
                    <h2>"Link an OpenID"</h2>
                    <OpenIdBox
                        action="/identities".to_owned()
                        typed
                        button="Link"
                        issuers
                        failure
                    />
                </section>
            </div>
        }
    }))
}

fn row(identity: LinkedIdentity) -> AnyView {
    let name = identity.name();
    let (details, details_label, unlink_label) = (
        format!("/identities/{}", identity.id),
        format!("Details of {name}"),
        format!("Unlink {name}"),
    );
    view! {
        <li class="row apart">
            <div>
                <p class="openid"><strong>{name}</strong></p>
                <p class="hint">"Last used "<Time at=identity.used_at /></p>
            </div>
            <div class="row">
                <a class="button small" href=details aria-label=details_label>"Details"</a>
                <form method="post" action=Unlink::url()>
                    <input type="hidden" name="id" value=identity.id />
                    <button class="button small danger" aria-label=unlink_label>"Unlink"</button>
                </form>
            </div>
        </li>
    }
    .into_any()
}

pub async fn show(member: Member, Segment(id): Segment, Query(query): Query) -> Reply {
    Ok(details_page(&member, &id, query, None).await?.into_response())
}

pub async fn copy(member: Member, Segment(id): Segment, Form(form): Form) -> Reply {
    let keys: Vec<Key> = form.all("copy").flat_map(str::parse).collect();
    match member
        .hub
        .upstream
        .copy_to_persona(&member.account.id, &id, form.text("persona"), &keys)
        .await
        .map_err(Failure::from)
    {
        Ok(()) => Ok(Redirect::to(&format!("/identities/{id}?done=copied")).into_response()),
        Err(failure) => Ok(failure
            .respond(details_page(&member, &id, Pairs::default(), Some(failure.clone())).await?)),
    }
}

pub async fn show_on_personas(
    Member { hub, account, .. }: Member,
    Segment(id): Segment,
    Form(form): Form,
) -> Reply {
    hub.upstream.show_on_personas(&account.id, &id, &form.all("on").collect::<Vec<_>>()).await?;
    Ok(Redirect::to(&format!("/identities/{id}?done=saved")).into_response())
}

fn verified_attribute(identity: &LinkedIdentity, personas: &[Persona]) -> AnyView {
    let tick = |persona: &Persona| {
        let (handle, checked) = (
            persona.handle.to_string(),
            persona.attributes.values(&Key::LINKED).contains(&identity.claimed_id),
        );
        let label = format!("On {handle}");
        view! {
            <label class="check">
                <input type="checkbox" name="on" value=handle checked=checked />
                {label}
            </label>
        }
    };
    let form = view! {
        <form method="post" action=format!("/identities/{}/personas", identity.id) class="stack tight">
            {personas.iter().map(tick).collect_view()}
            <div class="row"><button class="button">"Save"</button></div>
        </form>
    };
    setting(
        "As a verified attribute",
        "The hub vouches that this identity is yours, to each site that you tick it for. On two personas, it ties them together.",
        form.into_any(),
    )
}

async fn details_page(
    Member { hub, account, .. }: &Member,
    id: &str,
    query: Pairs,
    failure: Option<Failure>,
) -> Result<Page, Failure> {
    let (identity, personas) =
        (hub.upstream.identity(&account.id, id).await?, hub.personas.list(&account.id).await?);
    Ok(Page::wide("Linked identity", Some(account), Section::Identities, move || {
        let rows: Vec<AnyView> =
            identity.received.iter().map(|received| value_row(received, &personas)).collect();
        let verified = verified_attribute(&identity, &personas);
        let card = |(index, persona): (usize, Persona)| {
            let (class, handle) =
                (format!("persona-card {}", hue(&persona.handle)), persona.handle.to_string());
            view! {
                <label class=class>
                    <input
                        type="radio"
                        name="persona"
                        class=format!("pick-{index}")
                        value=handle
                        checked={index == 0}
                    />
                    <Face persona />
                </label>
            }
        };
        let sent = match rows.is_empty() {
            true => view! {
                <p class="card muted">
                    "The provider sent no details, so there is nothing to copy."
                </p>
            }
            .into_any(),
            false => view! {
                <form method="post" class="card stack chooser">
                    <fieldset class="stack tight">
                        <legend>"Copy into a persona"</legend>
                        <div class="persona-cards">
                            {personas.into_iter().enumerate().map(card).collect_view()}
                        </div>
                    </fieldset>
                    <fieldset class="stack tight">
                        <legend>"What the provider sent"</legend>
                        <ul class="ticks">{rows}</ul>
                    </fieldset>
                    <div class="row">
                        <button class="button primary">"Copy the ticked values"</button>
                    </div>
                </form>
            }
            .into_any(),
        };
        view! {
            <Heading title=identity.name() lead=format!("Vouched for by {}", identity.endpoint)>
                <a class="button" href="/identities">"All identities"</a>
            </Heading>
            <Done query />
            <FormFailure failure />
            {sent}
            {verified}
        }
    }))
}

fn value_row((key, attribute): (&Key, &Attribute), personas: &[Persona]) -> AnyView {
    let replaces = |(index, persona): (usize, &Persona)| {
        let old = persona.attributes.get(key).filter(|old| old.values != attribute.values)?;
        Some(view! {
            <small class=format!("of of-{index}") data-handle=persona.handle.to_string()>
                "In place of "
                <bdi>{key.show(&old.values)}</bdi>
            </small>
        })
    };
    view! {
        <li>
            <label class="check">
                <input type="checkbox" name="copy" value=key.to_string() />
                <span>
                    <span class="name">{key.label().to_owned()}</span>
                    <span class="values"><bdi>{key.show(&attribute.values)}</bdi></span>
                    {personas.iter().enumerate().map(replaces).collect_view()}
                </span>
            </label>
        </li>
    }
    .into_any()
}
