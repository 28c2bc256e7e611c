//! The page that asks before a persona is deleted.

use axum::response::IntoResponse;
use leptos::{prelude::*, server_fn::ServerFn};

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
