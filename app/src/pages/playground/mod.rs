//! The playground, in which a member composes an OpenID request and watches each message.

mod composer;
mod connect;
mod diagram;
mod glossary;
mod message;
mod verdict;

use axum::{
    Router,
    http::Uri,
    response::{IntoResponse, Redirect, Response},
    routing::get,
};
use hub::{
    Hub,
    playground::{Plan, Run, Verdict},
};
use leptos::prelude::*;

use self::{
    diagram::SequenceDiagram,
    verdict::{ExchangedAttributes, Experiments, RunSummary},
};
use super::{
    identities::upstream,
    protocol::{self, REQUEST_URL_BYTES},
};
use crate::{
    components::layout::{Heading, Section},
    web::{Failure, Form, Member, Page, Query, Reply, Segment, form},
};

pub(super) fn routes() -> Router<Hub> {
    Router::new()
        .route("/playground/connect", get(connect::show).post(connect::start))
        .route("/playground", get(show).post(start))
        .route("/playground/runs/{id}", get(show_run).post(verify_again))
}

pub(super) fn return_routes() -> Router<Hub> {
    Router::new().route(hub::playground::RETURN_PATH, get(arrive).post(upstream::bounce))
}

form! {
    /// The field of the assertion to change. Without one, the assertion is replayed as it was.
    struct ExperimentForm {
        field: Option<String>,
        value: String,
    }
}

form! {
    /// The name of an example, or else a request that the member composed.
    struct StartForm {
        example: Option<String>,
        plan: Plan,
    }
}

form! {
    /// The id of an earlier run whose request fills the form.
    struct ComposerQuery {
        like: String,
    }
}

/// Returns the page that providers find at the playground's realm.
pub fn realm_page() -> Page {
    Page::alone("Playground", || {
        view! {
            <h1>"The playground"</h1>
            <p class="muted">"This address is the realm of the hub's playground, a site on which members watch OpenID at work."</p>
            <a class="button primary" href="/playground">"Open the playground"</a>
        }
    })
}

async fn show(member: Member, Query(query): Query<ComposerQuery>) -> Reply {
    let runs = member.hub.playground.runs(&member.account.id).await?;
    let earlier = runs.iter().find(|run| run.id == query.like).map(|run| run.plan.clone());
    let plan = earlier.unwrap_or_else(|| composer::example(&member.hub, "").unwrap_or_default());
    Ok(composer::page(&member, plan, runs, None).into_response())
}

async fn start(member: Member, Form(form): Form<StartForm>) -> Reply {
    let plan: Plan = form
        .example
        .as_deref()
        .and_then(|name| composer::example(&member.hub, name))
        .unwrap_or(form.plan);
    Ok(
        match member
            .hub
            .playground
            .start_run(&member.account.id, plan.clone(), &member.browser)
            .await
            .map_err(Failure::from)
        {
            Ok((_, Some(request))) => protocol::send(&request, REQUEST_URL_BYTES),
            Ok((run, None)) => to_run(&run.id),
            Err(failure) => failure.respond(composer::page(
                &member,
                plan,
                member.hub.playground.runs(&member.account.id).await?,
                Some(failure.clone()),
            )),
        },
    )
}

async fn arrive(
    Member { hub, account, browser, .. }: Member,
    uri: Uri,
    Query(query): Query<upstream::ReturnQuery>,
) -> Reply {
    let body = upstream::posted(&hub, &query).await?;
    Ok(to_run(
        &hub.playground
            .finish_run(&account.id, uri.query().unwrap_or_default(), body.as_deref(), &browser)
            .await?,
    ))
}

async fn show_run(member: Member, Segment(id): Segment) -> Reply {
    Ok(run_page(&member, member.hub.playground.run(&member.account.id, &id).await?, None)
        .into_response())
}

async fn verify_again(
    member: Member,
    Segment(id): Segment,
    Form(form): Form<ExperimentForm>,
) -> Reply {
    let run = member.hub.playground.run(&member.account.id, &id).await?;
    let change = form.field.as_deref().map(|field| (field, form.value.as_str()));
    let verdict = member.hub.playground.verify_again(&run, change, &member.browser).await?;
    let title = change.map_or("Replayed as it was".to_owned(), |(field, value)| {
        format!("With openid.{field} changed to “{value}”")
    });
    Ok(run_page(&member, run, Some((title, verdict))).into_response())
}

fn to_run(id: &str) -> Response {
    Redirect::to(&format!("/playground/runs/{id}")).into_response()
}

fn run_page(member: &Member, run: Run, experiment: Option<(String, Verdict)>) -> Page {
    Page::wide("A run in the playground", Some(&member.account), Section::Playground, move || {
        let again = format!("/playground?like={}#compose", run.id);
        view! {
            <Heading
                title="One sign-in, message by message"
                lead="Open a step to see what was really sent. Nobody was logged in by this, and nothing was linked."
            >
                <a class="button" href=again>"Change and run again"</a>
            </Heading>
            <RunSummary run=&run />
            <SequenceDiagram run=&run />
            <ExchangedAttributes run=&run />
            <Experiments run=&run experiment />
        }
    })
}
