//! The eight steps of a sign-in by OpenID 2.0.

use hub::playground::{Asked, Record, Run, Step, field};
use leptos::prelude::*;
use locales::t;

use super::{Consent, Fact};
use crate::pages::playground::{
    attributes::{key_of, name_of},
    checks::Checks,
    diagram::{DiagramStep, Events, Lanes::*},
    message::{Exchanges, IndirectMessage},
};

pub(in crate::pages::playground) fn of(record: &Record, run: &Run) -> Vec<DiagramStep> {
    let step = |step: Step, title: String, purpose: String| {
        let stopped = run.stopped.as_ref().filter(|(at, _)| *at <= step);
        let failure = stopped.filter(|(at, _)| *at == step).map(|(_, cause)| cause.clone());
        let is_reached = stopped.is_none() || failure.is_some();
        let events = is_reached.then(|| events(record, run, step)).flatten();
        DiagramStep { title, purpose, events, failure }
    };
    vec![
        step(
            Step::Identifier,
            t!("playground-step-identifier"),
            t!("playground-step-identifier-about"),
        ),
        step(
            Step::Normalization,
            t!("playground-step-normalization"),
            t!("playground-step-normalization-about"),
        ),
        step(
            Step::Discovery,
            t!("playground-step-discovery"),
            t!("playground-step-discovery-about"),
        ),
        step(
            Step::Association,
            t!("playground-step-association"),
            t!("playground-step-association-about"),
        ),
        step(Step::Request, t!("playground-step-request"), t!("playground-step-request-about")),
        step(Step::Consent, t!("playground-step-consent"), t!("playground-step-consent-about")),
        step(Step::Response, t!("playground-step-response"), t!("playground-step-response-about")),
        step(
            Step::Verification,
            t!("playground-step-verification"),
            t!("playground-step-verification-about"),
        ),
    ]
}

fn events(record: &Record, run: &Run, step: Step) -> Option<Events> {
    Some(match step {
        Step::Identifier => (
            vec![BrowserToSite.words(t!("playground-arrow-typed"))],
            view! { <Fact name=t!("playground-fact-typed") value=&run.plan.identifier /> }
                .into_any(),
        ),
        Step::Normalization => (
            vec![AtSite.words(t!("playground-arrow-normal"))],
            view! { <Fact name=t!("playground-fact-normal") value=&run.normalized /> }.into_any(),
        ),
        Step::Discovery => discovery(run),
        Step::Association => association(run),
        Step::Request => (
            vec![
                SiteToBrowser.words(t!("playground-arrow-redirect")),
                BrowserToProvider.literal(mode(&run.request)),
            ],
            view! {
                <Fact name=t!("playground-fact-endpoint") value=&run.endpoint />
                <IndirectMessage fields=&run.request />
            }
            .into_any(),
        ),
        Step::Consent => consent(run)?.events(),
        Step::Response => {
            let answer = run.answer.as_ref()?;
            let way = match answer.posted {
                true => t!("playground-arrow-form"),
                false => t!("playground-arrow-redirect"),
            };
            (
                vec![ProviderToBrowser.words(way), BrowserToSite.literal(mode(&answer.fields))],
                view! { <IndirectMessage fields=&answer.fields /> }.into_any(),
            )
        }
        Step::Verification => verification(record)?,
    })
}

fn discovery(run: &Run) -> Events {
    let found = (!run.endpoint.is_empty()).then(|| {
        let claimed_id = match &run.claimed_id {
            Some(id) => view! { <Fact name=t!("playground-fact-claimed") value=id /> }.into_any(),
            None => view! { <p>{t!("playground-no-claimed-id")}</p> }.into_any(),
        };
        view! {
            <Fact name=t!("playground-fact-endpoint") value=&run.endpoint />
            <Fact name=t!("playground-fact-version") value=&run.version />
            {claimed_id}
        }
    });
    let back = match run.discovery.iter().any(|exchange| !exchange.found.is_empty()) {
        true => t!("playground-arrow-found"),
        false => t!("playground-arrow-not-found"),
    };
    (
        vec![SiteToProvider.literal("GET"), ProviderToSite.words(back)],
        view! { <Exchanges exchanges=&run.discovery />{found} }.into_any(),
    )
}

fn association(run: &Run) -> Events {
    if run.association.is_empty() {
        let note = view! { <p>{t!("playground-no-association")}</p> };
        return (vec![AtSite.words(t!("playground-arrow-stateless"))], note.into_any());
    }
    let back = match run.is_stateless() {
        true => t!("playground-arrow-no-key"),
        false => t!("playground-arrow-key"),
    };
    (
        vec![SiteToProvider.literal("associate"), ProviderToSite.words(back)],
        view! { <Exchanges exchanges=&run.association /> }.into_any(),
    )
}

fn consent(run: &Run) -> Option<Consent> {
    let answer = &run.answer.as_ref()?.fields;
    let is_positive = mode(answer) == "id_res" && field(answer, "user_setup_url").is_none();
    Some(match (run.plan.immediate, is_positive) {
        _ if mode(answer) == "error" => return None,
        (true, true) => Consent::Remembered,
        (true, false) => Consent::Needed,
        (false, false) => Consent::Refused,
        (false, true) => {
            let rows = run.verdict.iter().flat_map(|verdict| &verdict.attributes);
            let mut released: Vec<_> = rows
                .filter(|row| !row.values.is_empty())
                .filter(|row| !matches!(row.asked, Asked::Stored | Asked::NotStored))
                .filter_map(key_of)
                .collect();
            released.sort();
            released.dedup();
            Consent::Given(released.iter().map(name_of).collect())
        }
    })
}

fn verification(record: &Record) -> Option<Events> {
    let verdict = record.verdict()?;
    let mut arrows = Vec::new();
    if let Some(asked) = verdict.exchanges.iter().find(|exchange| exchange.sent.is_some()) {
        arrows.push(SiteToProvider.literal("check_authentication"));
        arrows.push(match asked.reply.is_empty() {
            true => ProviderToSite.words(t!("playground-arrow-no-verdict")),
            false => ProviderToSite.literal("is_valid"),
        });
    }
    arrows.push(AtSite.words(t!("playground-arrow-checks", count = record.results(verdict).len())));
    Some((arrows, view! { <Checks record verdict /> }.into_any()))
}

fn mode(fields: &[(String, String)]) -> &str {
    field(fields, "mode").unwrap_or_default()
}
