//! The playground's OIDC mode. It runs one real sign-in, and shows how each protocol would carry
//! the released attributes.

use axum::response::{IntoResponse, Redirect};
use hub::{
    attribute::{Key, for_sreg},
    playground::ConnectRun,
    protocol::oidc::{claims_of, scope_names},
    registry::PLAYGROUND_CONNECT_PATH,
};
use leptos::prelude::*;
use openid2::extension::sreg;
use serde_json::Value;

use crate::{
    components::{
        field::FormFailure,
        layout::{Heading, Section},
    },
    web::{Failure, Form, Member, Page, Query, Reply, form},
};

/// The scopes that have no checkbox. `openid` is always requested, and the playground has no OpenID
/// 2.0 identifier to migrate.
const NOT_OFFERED: [&str; 2] = ["openid", "openid2"];

form! {
    /// The authorization response, if the visit is one.
    pub struct CallbackQuery {
        code: Option<String>,
        state: String,
        error: Option<String>,
    }
}

form! {
    /// The scopes to ask for.
    pub struct ScopesForm {
        scope: Vec<String>,
    }
}

pub async fn start(Member { hub, session, .. }: Member, Form(form): Form<ScopesForm>) -> Redirect {
    let scopes: Vec<&str> = scope_names()
        .into_iter()
        .filter(|known| *known == "openid" || form.scope.iter().any(|ticked| ticked == known))
        .collect();
    Redirect::to(&format!(
        "/connect/authorize{}",
        hub.playground.connect_request(&session, &scopes.join(" "))
    ))
}

/// Shows the form, and the result of a run. This page is also the playground's redirect URI.
pub async fn show(
    Member { hub, session, account, .. }: Member,
    Query(query): Query<CallbackQuery>,
) -> Reply {
    let (run, failure) = match query.code.as_deref() {
        Some(code) => match hub.playground.finish_connect_run(&session, code, &query.state).await {
            Ok(run) => (Some(run), None),
            Err(error) => (None, Some(Failure::from(error))),
        },
        None => (
            None,
            query.error.map(|_| {
                Failure::bad_request(
                    "The hub answered with an error, and no code: the sign-in was refused.",
                )
            }),
        ),
    };
    let page = Page::wide("Playground: Connect", Some(&account), Section::Playground, move || {
        let scope = |name: &'static str| {
            view! {
                <label class="check">
                    <input
                        type="checkbox"
                        name="scope"
                        value=name
                        checked={matches!(name, "profile" | "email")}
                    />
                    {name}
                </label>
            }
        };
        let scopes = scope_names()
            .into_iter()
            .filter(|name| !NOT_OFFERED.contains(name))
            .map(scope)
            .collect_view();
        view! {
            <Heading
                title="The same ticks, three ways"
                lead="Sign in to the playground by OpenID Connect, and see how each protocol carries what you ticked."
            >
                <a class="button" href="/playground">"OpenID 2.0 mode"</a>
            </Heading>
            <FormFailure failure />
            {run.map(|run| view! { <RunResult run /> })}
            <form method="post" action=PLAYGROUND_CONNECT_PATH class="card stack">
                <fieldset class="stack tight"><legend>"Scopes to ask for"</legend><div class="row">{scopes}</div></fieldset>
                <div class="row"><button class="button primary">"Sign in by Connect"</button></div>
            </form>
        }
    });
    Ok(page.into_response())
}

/// The released values as each protocol carries them, and the messages of the run.
#[component]
fn RunResult(run: ConnectRun) -> impl IntoView {
    let mut released: Vec<(&Key, &Vec<String>)> = run.release.values.iter().collect();
    released.sort_by_key(|(key, _)| key.rank());
    let cell = |label: &'static str, lines: Vec<(String, String)>| match lines.is_empty() {
        true => view! { <td data-label=label class="muted">"Not carried"</td> }.into_any(),
        false => view! {
            <td data-label=label>
                {lines.into_iter().map(|(name, value)| view! {
                    <p><code class="muted">{name}</code><br /><bdi>{value}</bdi></p>
                }).collect_view()}
            </td>
        }
        .into_any(),
    };
    let row = |(key, values): (&Key, &Vec<String>)| {
        let by_sreg = sreg::Field::from_name(key.as_str()).and_then(|field| {
            Some((format!("sreg.{key}"), for_sreg(field, values.first()?)?.to_owned()))
        });
        let by_ax = key.type_uris().into_iter().next().map(|uri| (uri, values.join(", ")));
        let claims = claims_of(key)
            .filter_map(|name| Some((name.to_owned(), run.userinfo.get(name)?.to_string())));
        view! {
            <tr>
                <th scope="row"><strong>{key.label().to_owned()}</strong></th>
                {cell("SReg", by_sreg.into_iter().collect())}
                {cell("AX", by_ax.into_iter().collect())}
                {cell("Claims", claims.collect())}
            </tr>
        }
    };
    let rows: Vec<_> = released.into_iter().map(row).collect();
    let nothing = rows.is_empty().then(|| {
        view! {
            <p class="muted">"You ticked nothing, so the app got only its name for you: sub."</p>
        }
    });
    let json = |(title, about, value): (&'static str, &'static str, Value)| {
        view! {
            <section class="card stack tight">
                <h2>{title}</h2>
                <p class="hint">{about}</p>
                <pre>{format!("{value:#}")}</pre>
            </section>
        }
    };
    let messages = [
        (
            "Tokens",
            "For the code and its PKCE verifier. A reload would use the code again, and revoke \
             these.",
            run.tokens,
        ),
        (
            "ID token",
            "Its signed claims: who, for which app, and how they logged in.",
            run.id_token,
        ),
        (
            "Userinfo",
            "For the access token: today's values of what is ticked.",
            run.userinfo.clone().into(),
        ),
    ];
    view! {
        <section class="card stack tight compared">
            <h2>"What you ticked"</h2>
            <table>
                <thead>
                    <tr>
                        <th scope="col">"Attribute"</th>
                        <th scope="col">"Simple Registration"</th>
                        <th scope="col">"Attribute Exchange"</th>
                        <th scope="col">"Connect claims"</th>
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
            {nothing}
        </section>
        <div class="steps">{messages.map(json)}</div>
    }
    .into_any()
}
