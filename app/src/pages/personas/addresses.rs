//! The page on which a persona is given a pattern for an email address at each site.

use axum::response::{IntoResponse, Redirect};
use hub::{account::Addresses, persona::Persona};
use leptos::prelude::*;
use locales::t;

use crate::{
    components::{
        button::ActionButton,
        field::{Field, FormFailure},
        layout::{Done, Heading, Section, Setting},
    },
    web::{Failure, Form, Member, Page, PageQuery, Query, Reply, Segment, form},
};

form! {
    /// The pattern to save. With `confirm`, a link is mailed for the saved one instead.
    pub struct PatternForm {
        pattern: String,
        confirm: bool,
    }
}

pub async fn show(
    member: Member,
    Segment(handle): Segment,
    Query(query): Query<PageQuery>,
) -> Reply {
    let persona = member.hub.personas.get(&member.account.id, &handle).await?;
    page(&member, persona, query.done, None).await
}

pub async fn save(
    member: Member,
    Segment(handle): Segment,
    Form(form): Form<PatternForm>,
) -> Reply {
    let Member { hub, account, session, .. } = &member;
    let persona = hub.personas.get(&account.id, &handle).await?;
    let saved = hub.personas.address_pattern(&persona).await?;
    let (outcome, done) = match saved.filter(|_| form.confirm) {
        Some(pattern) => {
            (hub.accounts.ask_to_confirm(session, &pattern, false).await, "pattern-mailed")
        }
        None => {
            (hub.personas.set_address_pattern(&account.id, &handle, &form.pattern).await, "saved")
        }
    };
    match outcome {
        Ok(()) => Ok(Redirect::to(&format!("{}?done={done}", path(&persona))).into_response()),
        Err(error) => {
            let typed = (!form.confirm).then_some(form.pattern);
            page(&member, persona, String::new(), Some((error.into(), typed))).await
        }
    }
}

pub(super) fn path(persona: &Persona) -> String {
    format!("/personas/{}/addresses", persona.handle)
}

/// `refused` is the failure of the form that was just posted, with the pattern that it held.
async fn page(
    Member { hub, account, .. }: &Member,
    persona: Persona,
    done: String,
    refused: Option<(Failure, Option<String>)>,
) -> Reply {
    let saved = hub.personas.address_pattern(&persona).await?;
    let Addresses { all, .. } = hub.accounts.addresses(&account.id).await?;
    let (refusal, typed) = refused.unzip();
    let (failure, has_mail) = (refusal.clone(), hub.settings.mail);
    let page = Page::wide(t!("pattern-title"), Some(account), Section::Personas, move || {
        let value = typed.flatten().or(saved.clone()).unwrap_or_default();
        let confirmation = saved.map(|pattern| {
            let is_confirmed = all.contains(&(pattern.clone(), true));
            view! { <Confirmation pattern is_confirmed has_mail /> }
        });
        let (here, back) = (path(&persona), format!("/personas/{}", persona.handle));
        view! {
            <Heading title=t!("pattern-title") lead=t!("pattern-lead", persona = persona.handle.as_str())>
                <a class="button" href=back>{t!("delegation-back")}</a>
            </Heading>
            <Done done />
            <FormFailure failure=failure.clone() fields=&["pattern"] />
            <Setting title=t!("pattern") about=t!("pattern-about")>
                <p class="hint">{t!("pattern-allowed-before")}</p>
                <form method="post" action=here class="stack">
                    <Field name="pattern" label=t!("pattern-label") hint=t!("pattern-hint") autocomplete="off" value failure optional=true />
                    <div class="row"><button class="button primary">{t!("save")}</button></div>
                </form>
            </Setting>
            {confirmation}
            <Setting title=t!("pattern-limits") about=t!("pattern-limits-about")>
                <p>{t!("pattern-limits-plus")}</p>
                <p>{t!("pattern-limits-domain")}</p>
            </Setting>
            <Setting title=t!("pattern-who") about=t!("pattern-who-about")>
                <form action="/sites" class="inline">
                    <Field name="q" label=t!("pattern-who-label") autocomplete="off" failure=None />
                    <button class="button">{t!("pattern-who-search")}</button>
                </form>
            </Setting>
        }
    });
    Ok(match refusal {
        Some(refusal) => refusal.respond(page),
        None => page.into_response(),
    })
}

/// Whether the pattern's addresses count as confirmed, and how to have them so.
#[component]
fn Confirmation(pattern: String, is_confirmed: bool, has_mail: bool) -> impl IntoView {
    let state = match (is_confirmed, has_mail) {
        (true, _) => view! { <p class="notice good">{t!("pattern-confirmed")}</p> }.into_any(),
        (false, true) => view! {
            <p class="notice caution">{t!("pattern-unconfirmed")}</p>
            <ActionButton label=t!("chooser-send-link") field=("confirm", "on".to_owned()) />
        }
        .into_any(),
        (false, false) => view! {
            <p class="notice caution">{t!("pattern-unconfirmed")}</p>
            <p>{t!("pattern-ask-admin", pattern)}</p>
        }
        .into_any(),
    };
    view! { <Setting title=t!("pattern-confirmation") about=t!("pattern-confirmation-about")>{state}</Setting> }
}
