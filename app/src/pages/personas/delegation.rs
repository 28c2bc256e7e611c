//! Delegation, by which a personal site becomes an OpenID: the tags to paste, and a check of the
//! result.

use axum::response::{IntoResponse, Redirect};
use hub::{Hub, base::Finding, persona::Persona};
use leptos::prelude::*;
use locales::t;

use super::identifier;
use crate::{
    components::{
        field::{Copyable, Field},
        layout::{Heading, Section},
    },
    web::{Form, Member, Page, Reply, Segment, form},
};

form! {
    /// The address of the page to check.
    pub struct DelegationForm {
        openid_identifier: String,
    }
}

/// The tags that delegate a personal site to this persona, and the form that checks them.
#[component]
pub(super) fn DelegationForms<'a>(
    hub: &'a Hub,
    persona: &'a Persona,
    typed: String,
) -> impl IntoView + use<> {
    let links = identifier::links(hub, &persona.identifier());
    let tags: Vec<String> =
        links.iter().map(|(rel, href)| format!(r#"<link rel="{rel}" href="{href}">"#)).collect();
    view! {
        <div class="stack">
            <p class="muted">{t!("delegation-about")}</p>
            <Copyable text=tags.join("\n") label=t!("delegation-copy") />
            <form method="post" action=format!("/personas/{}/delegation", persona.handle) class="inline">
                <Field
                    name="openid_identifier"
                    label=t!("delegation-address")
                    autocomplete="url"
                    value=typed
                    failure=None
                />
                <button class="button">{t!("delegation-check")}</button>
            </form>
        </div>
    }
    .into_any()
}

pub async fn back_to_persona(
    Member { hub, account, .. }: Member,
    Segment(handle): Segment,
) -> Reply {
    Ok(Redirect::to(&format!("/personas/{}", hub.personas.get(&account.id, &handle).await?.handle))
        .into_response())
}

pub async fn check(
    Member { hub, account, browser, .. }: Member,
    Segment(handle): Segment,
    Form(form): Form<DelegationForm>,
) -> Reply {
    let (persona, typed) =
        (hub.personas.get(&account.id, &handle).await?, form.openid_identifier.clone());
    let mut findings = hub.openid2.check_personal_site(&persona, &typed, &browser).await?;
    findings.extend(hub.indieauth.check_personal_site(&persona, &typed, &browser).await?);
    let title = if findings.iter().all(|finding| finding.right) {
        t!("delegation-right")
    } else {
        t!("delegation-wrong")
    };
    let page = Page::wide(title.clone(), Some(&account), Section::Personas, move || {
        let line = |Finding { right, text }| {
            view! {
                <li class={if right { "notice good" } else { "notice bad" }}>{text}</li>
            }
        };
        let back = format!("/personas/{}", persona.handle);
        view! {
            <Heading title lead=t!("delegation-found-at", address = &typed)>
                <a class="button" href=back>{t!("delegation-back")}</a>
            </Heading>
            <ul class="stack tight">{findings.into_iter().map(line).collect_view()}</ul>
            <div class="card"><DelegationForms hub=&hub persona=&persona typed /></div>
        }
    });
    Ok(page.with_islands().into_response())
}
