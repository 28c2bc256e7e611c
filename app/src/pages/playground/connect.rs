//! The playground's Connect mode: its page, and the two ends of a member's run.

use axum::response::{IntoResponse, Redirect};
use hub::{
    playground::SampleRequest, protocol::oidc::scope_names, registry::PLAYGROUND_CONNECT_PATH,
};
use leptos::prelude::*;
use locales::t;

use super::{
    frame::{Frame, Mode, SAMPLE},
    player::Player,
    run, sample,
};
use crate::web::{Failure, Form, Page, Pairs, Query, Reply};

/// The scopes that are ticked at first.
const USUAL: [&str; 2] = ["profile", "email"];

pub(super) async fn start(
    Player { hub, browser, account }: Player,
    Form(form): Form<Pairs>,
) -> Reply {
    let scopes = scopes_in(&form);
    let Some(account) = account.filter(|_| form.text("as") != SAMPLE) else {
        return sample::begin(&hub, SampleRequest::Connect(scopes));
    };
    let query = hub.playground.start_connect_run(&account.id, &scopes, &browser).await?;
    Ok(Redirect::to(&format!("/connect/authorize{query}")).into_response())
}

/// Shows the form. This page is also the redirect URI, so it takes the answer to a member's run.
pub(super) async fn show(player: Player, Query(query): Query) -> Reply {
    let is_answer = query.get("code").or(query.get("error")).is_some();
    let mut frame = Frame::load(&player, &query).await?;
    let ticked = scopes_in(&query);
    let Some(account) = player.account.as_ref().filter(|_| is_answer) else {
        return Ok(page(frame, ticked).into_response());
    };
    let response = query.iter().map(|(name, value)| (name.to_owned(), value.to_owned())).collect();
    match player.hub.playground.finish_connect_run(&account.id, response, &player.browser).await {
        Ok(id) => Ok(run::redirect(&id)),
        Err(error) => {
            let failure = Failure::from(error);
            frame.failure = Some(failure.clone());
            Ok(failure.respond(page(frame, ticked)))
        }
    }
}

/// Returns the known scopes among the fields named `scope`.
pub(super) fn scopes_in(form: &Pairs) -> Vec<String> {
    let known = scope_names().into_iter();
    known.filter(|name| form.all("scope").any(|given| given == *name)).map(str::to_owned).collect()
}

fn page(frame: Frame, ticked: Vec<String>) -> Page {
    frame.page(Mode::Connect, move |who| {
        let checkbox = |name: &'static str| {
            let meaning = meaning_of(name)?;
            let checked = match ticked.is_empty() {
                true => USUAL.contains(&name),
                false => ticked.iter().any(|scope| scope == name),
            };
            Some(view! {
                <label class="check">
                    <input type="checkbox" name="scope" value=name checked=checked />
                    <span><code>{name}</code><small>{meaning}</small></span>
                </label>
            })
        };
        view! {
            <form method="post" action=PLAYGROUND_CONNECT_PATH class="card stack composer">
                <h2>{t!("playground-connect-title")}</h2>
                {who}
                <fieldset>
                    <legend>{t!("playground-scopes")}</legend>
                    <div class="grid">{scope_names().into_iter().filter_map(checkbox).collect_view()}</div>
                </fieldset>
                <div class="row">
                    <button class="button primary">{t!("playground-connect-send")}</button>
                </div>
            </form>
        }
        .into_any()
    })
}

/// Returns what a scope asks for. `openid` is always requested, and the playground has no OpenID 2.0
/// identifier to migrate, so those two are not offered.
fn meaning_of(scope: &str) -> Option<String> {
    Some(match scope {
        "profile" => t!("playground-scope-profile"),
        "email" => t!("playground-scope-email"),
        "address" => t!("playground-scope-address"),
        "phone" => t!("playground-scope-phone"),
        "groups" => t!("playground-scope-groups"),
        "linked" => t!("playground-scope-linked"),
        "offline_access" => t!("playground-scope-offline"),
        _ => return None,
    })
}
