//! The page that asks before a persona is retired, which deletes it.

use axum::response::IntoResponse;
use leptos::{prelude::*, server_fn::ServerFn};
use locales::t;

use crate::{
    actions::DeletePersona,
    components::persona::Face,
    web::{Member, Page, Reply, Segment},
};

pub async fn confirm_delete(
    Member { hub, account, .. }: Member,
    Segment(handle): Segment,
) -> Reply {
    let persona = hub.personas.get(&account.id, &handle).await?;
    let (sites, more) = hub.consents.outlines(&persona, 20).await?;
    let names: Vec<String> = sites
        .iter()
        .map(|outline| outline.site.name())
        .chain(more.then(|| t!("persona-delete-more")))
        .collect();
    let pinned: Vec<String> =
        hub.consents.apps_pinned_to(&persona).await?.iter().map(|site| site.name()).collect();
    let is_last = hub.personas.list(&account.id).await?.len() == 1;
    let handle = persona.handle.to_string();
    let page = Page::alone(t!("persona-delete-title"), move || {
        let pinned = (!pinned.is_empty()).then(|| {
            let text = t!("persona-delete-pinned", apps = locales::list(&pinned));
            view! { <p class="notice bad">{text}</p> }
        });
        let in_use = (!names.is_empty()).then(|| {
            let text = t!("persona-delete-in-use", sites = locales::list(&names));
            view! { <p class="notice caution">{text}</p> }
        });
        let back = format!("/personas/{handle}");
        let (caution, button) = match is_last {
            true => (
                Some(view! { <p class="notice caution">{t!("reason-last-persona")}</p> }),
                view! { <a class="button primary" href="/new-persona">{t!("personas-new")}</a> }
                    .into_any(),
            ),
            false => (
                None,
                view! { <button class="button danger">{t!("persona-delete")}</button> }.into_any(),
            ),
        };
        view! {
            <h1>{t!("persona-delete-title")}</h1>
            <Face persona />
            <p>{t!("persona-delete-about")}</p>
            <p>{t!("persona-delete-after")}</p>
            {in_use}
            {pinned}
            {caution}
            <form method="post" action=DeletePersona::url()>
                <input type="hidden" name="handle" value=handle />
                <div class="decisions">
                    {button}
                    <a class="button" href=back>{t!("persona-delete-keep")}</a>
                </div>
            </form>
        }
    });
    Ok(page.into_response())
}
