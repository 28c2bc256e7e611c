//! The playground's OpenID 2.0 mode: its page, and the two ends of a member's run.

use axum::{
    http::Uri,
    response::{IntoResponse, Response},
};
use hub::playground::{Plan, Record, SAMPLE_PROVIDER, SampleRequest};
use leptos::prelude::*;
use locales::t;

use super::{
    composer::RequestForm,
    examples::{self, ExampleButtons},
    frame::{Frame, Mode, SAMPLE},
    player::Player,
    run, sample,
};
use crate::{
    pages::{
        identities::upstream,
        protocol::{self, REQUEST_URL_BYTES},
    },
    web::{Failure, Form, FromPairs, Member, Page, Pairs, Query, Reply},
};

/// Shows the forms. The composer holds the request of the run that `like` names, or the one that
/// the query spells out, or else the first example.
pub(super) async fn show(player: Player, Query(query): Query) -> Reply {
    let frame = Frame::load(&player, &query).await?;
    let earlier = frame.runs.iter().find_map(|record| match record {
        Record::OpenId2(run) if run.id == query.text("like") => Some(run.plan.clone()),
        _ => None,
    });
    let plan = earlier
        .or_else(|| query.get("openid_identifier").map(|_| Plan::from_pairs(&query)))
        .or_else(|| examples::plan("", provider(&player, frame.prefers_sample)));
    Ok(page(frame, plan.unwrap_or_default()).into_response())
}

/// Begins the run of an example, or of a composed request.
pub(super) async fn start(player: Player, Form(form): Form<Pairs>) -> Reply {
    let provider = provider(&player, form.text("as") == SAMPLE);
    let example = form.get("example").and_then(|name| examples::plan(name, provider));
    let plan = example.unwrap_or_else(|| Plan::from_pairs(&form));
    match begin(&player, plan.clone()).await {
        Ok(response) => Ok(response),
        Err(failure) => {
            let mut frame = Frame::load(&player, &form).await?;
            frame.failure = Some(failure.clone());
            Ok(failure.respond(page(frame, plan)))
        }
    }
}

pub(super) async fn arrive(
    Member { hub, account, browser, .. }: Member,
    uri: Uri,
    Query(query): Query<upstream::ReturnQuery>,
) -> Reply {
    let body = upstream::posted(&hub, &query).await?;
    let query = uri.query().unwrap_or_default();
    let id = hub.playground.finish_run(&account.id, query, body.as_deref(), &browser).await?;
    Ok(run::redirect(&id))
}

async fn begin(Player { hub, browser, account }: &Player, plan: Plan) -> Result<Response, Failure> {
    let Some(account) = account.as_ref().filter(|_| !plan.is_for_the_sample()) else {
        return sample::begin(hub, SampleRequest::OpenId2(plan));
    };
    Ok(match hub.playground.start_run(&account.id, plan, browser).await? {
        (_, Some(request)) => protocol::send(&request, REQUEST_URL_BYTES),
        (id, None) => run::redirect(&id),
    })
}

/// Returns the address of the provider that the examples are run against.
fn provider(player: &Player, wants_sample: bool) -> String {
    match player.account {
        Some(_) if !wants_sample => player.hub.settings.url.join("/").into(),
        _ => format!("{SAMPLE_PROVIDER}/"),
    }
}

fn page(frame: Frame, plan: Plan) -> Page {
    let is_member = frame.is_member();
    frame.page(Mode::OpenId2, move |who| {
        view! {
            <form method="post" action="/playground" class="stack">
                <h2>{t!("playground-examples")}</h2>
                {who}
                <ExampleButtons />
            </form>
            <section class="stack tight" id="compose">
                <h2>{t!("playground-compose")}</h2>
                <RequestForm plan is_member />
            </section>
        }
        .into_any()
    })
}
