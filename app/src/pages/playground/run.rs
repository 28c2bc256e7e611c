//! The page of one run, which is the same for both protocols and for the sample persona.

use axum::response::{IntoResponse, Redirect, Response};
use hub::{
    base::Account,
    playground::{Experiment, Record, Verdict},
    registry::PLAYGROUND_CONNECT_PATH,
};
use leptos::prelude::*;
use locales::t;

use super::{
    attributes::ExchangedAttributes,
    checks::RunSummary,
    comparison::Comparison,
    diagram::SequenceDiagram,
    experiments::Experiments,
    frame::{OWN, SAMPLE},
    plan_form,
    sample::address,
    steps,
};
use crate::{
    components::layout::{Heading, Section},
    web::{Form, Member, Page, Reply, Segment},
};

pub(super) async fn show(member: Member, Segment(id): Segment) -> Reply {
    let record = member.hub.playground.run(&member.account.id, &id).await?;
    Ok(page(Some(&member.account), record, false, None).into_response())
}

pub(super) async fn experiment(
    Member { hub, account, browser, .. }: Member,
    Segment(id): Segment,
    Form(experiment): Form<Experiment>,
) -> Reply {
    let record = hub.playground.run(&account.id, &id).await?;
    let verdict = hub.playground.verify_again(&record, &experiment, &browser).await?;
    Ok(page(Some(&account), record, false, Some((experiment, verdict))).into_response())
}

pub(super) fn redirect(id: &str) -> Response {
    Redirect::to(&format!("/playground/runs/{id}")).into_response()
}

pub(super) fn page(
    account: Option<&Account>,
    record: Record,
    is_sample: bool,
    attempt: Option<(Experiment, Verdict)>,
) -> Page {
    Page::wide(t!("playground-run-title"), account, Section::Playground, move || {
        let lead =
            if is_sample { t!("playground-run-lead-sample") } else { t!("playground-run-lead") };
        let again = composer_address(&record, is_sample);
        let (title, attributes, steps) = match &record {
            Record::OpenId2(run) => (
                t!("playground-run-openid2"),
                view! { <ExchangedAttributes run=run is_sample /> }.into_any(),
                steps::openid2::of(&record, run),
            ),
            Record::Connect(run) => (
                t!("playground-run-connect"),
                view! { <Comparison run=run /> }.into_any(),
                steps::connect::of(&record, run),
            ),
        };
        view! {
            <Heading title lead>
                <a class="button" href=again>{t!("playground-run-again")}</a>
            </Heading>
            <RunSummary record=&record />
            {attributes}
            <SequenceDiagram steps />
            <Experiments record=&record attempt />
        }
    })
}

/// Returns the address of the form that holds this run's request.
fn composer_address(record: &Record, is_sample: bool) -> String {
    let field = |name: &str, value: &str| (name.to_owned(), value.to_owned());
    let mut fields = vec![field("as", if is_sample { SAMPLE } else { OWN })];
    match record {
        Record::OpenId2(run) if is_sample => fields.extend(plan_form::fields(&run.plan)),
        Record::OpenId2(run) => fields.push(field("like", &run.id)),
        Record::Connect(run) => {
            fields.extend(run.asked("scope").split(' ').map(|scope| field("scope", scope)));
            return address(PLAYGROUND_CONNECT_PATH, &fields);
        }
    }
    address("/playground", &fields) + "#compose"
}
