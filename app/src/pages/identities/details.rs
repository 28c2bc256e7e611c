//! The page of one linked identity, from which a member copies its provider's values to a persona.

use axum::response::{IntoResponse, Redirect};
use hub::{
    attribute::{Attribute, Key},
    persona::Persona,
    upstream::LinkedIdentity,
};
use leptos::prelude::*;
use locales::t;

use crate::{
    components::{
        field::FormFailure,
        layout::{Done, Section, Setting},
        persona::{Face, hue},
        profile::DetailName,
        text::{Verbatim, rich},
    },
    web::{Failure, Form, Member, Page, PageQuery, Query, Reply, Segment, form},
};

form! {
    /// The handles of the personas that show the identity.
    pub struct PersonasForm {
        on: Vec<String>,
    }
}

form! {
    /// The keys of the attributes to copy, and the persona to copy them to.
    pub struct CopyForm {
        persona: String,
        copy: Vec<String>,
    }
}

pub async fn show(member: Member, Segment(id): Segment, Query(query): Query<PageQuery>) -> Reply {
    Ok(details_page(&member, &id, query, None).await?.into_response())
}

pub async fn copy(member: Member, Segment(id): Segment, Form(form): Form<CopyForm>) -> Reply {
    let keys: Vec<Key> = form.copy.iter().flat_map(|key| key.parse()).collect();
    match member
        .hub
        .upstream
        .copy_to_persona(&member.account.id, &id, &form.persona, &keys)
        .await
        .map_err(Failure::from)
    {
        Ok(()) => Ok(Redirect::to(&format!("/identities/{id}?done=copied")).into_response()),
        Err(failure) => Ok(failure.respond(
            details_page(&member, &id, PageQuery::default(), Some(failure.clone())).await?,
        )),
    }
}

pub async fn show_on_personas(
    Member { hub, account, .. }: Member,
    Segment(id): Segment,
    Form(form): Form<PersonasForm>,
) -> Reply {
    hub.upstream
        .show_on_personas(&account.id, &id, &form.on.iter().map(String::as_str).collect::<Vec<_>>())
        .await?;
    Ok(Redirect::to(&format!("/identities/{id}?done=saved")).into_response())
}

/// The form that puts the identity on personas as a verified attribute.
#[component]
fn VerifiedAttribute<'a>(
    identity: &'a LinkedIdentity,
    personas: &'a [Persona],
) -> impl IntoView + use<> {
    let tick = |persona: &Persona| {
        let (handle, checked) = (
            persona.handle.to_string(),
            persona.attributes.values(&Key::LINKED).contains(&identity.claimed_id),
        );
        let label = t!("linked-on-persona", persona = &handle);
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
            <div class="row"><button class="button">{t!("save")}</button></div>
        </form>
    };
    view! {
        <Setting title=t!("linked-verified-title") about=t!("linked-verified-about")>
            {form}
        </Setting>
    }
}

async fn details_page(
    Member { hub, account, .. }: &Member,
    id: &str,
    query: PageQuery,
    failure: Option<Failure>,
) -> Result<Page, Failure> {
    let (identity, personas) =
        (hub.upstream.identity(&account.id, id).await?, hub.personas.list(&account.id).await?);
    Ok(Page::wide(t!("linked-one-title"), Some(account), Section::Account, move || {
        let rows: Vec<_> = identity
            .received
            .iter()
            .map(|(key, attribute)| view! { <ReceivedRow key attribute personas=&personas /> })
            .collect();
        let verified = view! { <VerifiedAttribute identity=&identity personas=&personas /> };
        let card = |(index, persona): (usize, Persona)| {
            let (class, handle) =
                (format!("persona-card {}", hue(&persona)), persona.handle.to_string());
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
                    {t!("linked-nothing-sent")}
                </p>
            }
            .into_any(),
            false => view! {
                <form method="post" class="card stack chooser">
                    <fieldset class="stack tight">
                        <legend>{t!("linked-copy-into")}</legend>
                        <div class="persona-cards">
                            {personas.into_iter().enumerate().map(card).collect_view()}
                        </div>
                    </fieldset>
                    <fieldset class="stack tight">
                        <legend>{t!("linked-sent")}</legend>
                        <ul class="ticks">{rows}</ul>
                    </fieldset>
                    <div class="row">
                        <button class="button primary">{t!("linked-copy")}</button>
                    </div>
                </form>
            }
            .into_any(),
        };
        view! {
            <div class="heading">
                <div>
                    <h1><Verbatim text=identity.name() /></h1>
                    <p class="muted">{t!("linked-provider", provider = &identity.endpoint)}</p>
                </div>
                <a class="button" href="/identities">{t!("linked-all")}</a>
            </div>
            <Done done=query.done />
            <FormFailure failure />
            {sent}
            {verified}
        }
    }))
}

/// One attribute that the provider sent, with the checkbox that copies it.
#[component]
fn ReceivedRow<'a>(
    key: &'a Key,
    attribute: &'a Attribute,
    personas: &'a [Persona],
) -> impl IntoView + use<> {
    let replaces = |(index, persona): (usize, &Persona)| {
        let old = persona.attributes.get(key).filter(|old| old.values != attribute.values)?;
        let value = view! { <Verbatim text=key.show(&old.values) /> };
        Some(view! {
            <small class=format!("of of-{index}") data-handle=persona.handle.to_string()>
                {rich!("replaces-value"; value = value)}
            </small>
        })
    };
    view! {
        <li>
            <label class="check">
                <input type="checkbox" name="copy" value=key.to_string() />
                <span>
                    <span class="name"><DetailName key /></span>
                    <span class="values"><bdi>{key.show(&attribute.values)}</bdi></span>
                    {personas.iter().enumerate().map(replaces).collect_view()}
                </span>
            </label>
        </li>
    }
    .into_any()
}
