//! The seven steps of a sign-in by Connect.

use hub::playground::{ConnectRun, Record, Tokens};
use leptos::prelude::*;
use locales::t;

use super::{Consent, Fact};
use crate::pages::playground::{
    attributes::name_of,
    checks::Checks,
    diagram::{DiagramStep, Events, Lanes::*},
    message::{FormMessage, JsonMessage},
};

pub(in crate::pages::playground) fn of(record: &Record, run: &ConnectRun) -> Vec<DiagramStep> {
    let step = |title, purpose, events| DiagramStep { title, purpose, events, failure: None };
    let tokens = run.tokens.as_ref().and_then(|tokens| tokens.as_ref().ok());
    let refusal = run.tokens.as_ref().and_then(|tokens| tokens.as_ref().err());
    vec![
        step(
            t!("playground-step-request"),
            t!("playground-step-authorize-about"),
            Some(request(run)),
        ),
        step(
            t!("playground-step-consent"),
            t!("playground-step-consent-about"),
            consent(run, tokens),
        ),
        step(t!("playground-step-response"), t!("playground-step-code-about"), response(run)),
        DiagramStep {
            failure: refusal.cloned(),
            ..step(
                t!("playground-step-tokens"),
                t!("playground-step-tokens-about"),
                redemption(run, tokens),
            )
        },
        step(
            t!("playground-step-id-token"),
            t!("playground-step-id-token-about"),
            tokens.and_then(id_token),
        ),
        step(
            t!("playground-step-userinfo"),
            t!("playground-step-userinfo-about"),
            tokens.map(userinfo),
        ),
        step(
            t!("playground-step-verification"),
            t!("playground-step-checks-about"),
            verification(record),
        ),
    ]
}

fn request(run: &ConnectRun) -> Events {
    (
        vec![
            SiteToBrowser.words(t!("playground-arrow-redirect")),
            BrowserToProvider.literal("authorize"),
        ],
        view! {
            <Fact name=t!("playground-fact-issuer") value=&run.issuer />
            <FormMessage fields=&run.request />
        }
        .into_any(),
    )
}

fn consent(run: &ConnectRun, tokens: Option<&Tokens>) -> Option<Events> {
    run.response.as_ref()?;
    let released = tokens.into_iter().flat_map(|tokens| &tokens.released);
    let consent = match run.answered("error") {
        Some(_) => Consent::Refused,
        None => Consent::Given(released.map(|(key, _)| name_of(key)).collect()),
    };
    Some(consent.events())
}

fn response(run: &ConnectRun) -> Option<Events> {
    let fields = run.response.as_deref()?;
    let carried = if run.answered("error").is_some() { "error" } else { "code" };
    Some((
        vec![
            ProviderToBrowser.words(t!("playground-arrow-redirect")),
            BrowserToSite.literal(carried),
        ],
        view! { <FormMessage fields /> }.into_any(),
    ))
}

fn redemption(run: &ConnectRun, tokens: Option<&Tokens>) -> Option<Events> {
    let back = match run.tokens.as_ref()? {
        Ok(_) => ProviderToSite.words(t!("playground-arrow-tokens")),
        Err(_) => ProviderToSite.literal("error"),
    };
    let reply = tokens.map(|tokens| {
        view! { <JsonMessage title=t!("playground-json-tokens") object=&tokens.reply /> }
    });
    let request = run.token_request();
    Some((
        vec![SiteToProvider.words(t!("playground-arrow-redeem")), back],
        view! { <FormMessage fields=&request />{reply} }.into_any(),
    ))
}

fn id_token(tokens: &Tokens) -> Option<Events> {
    let token = tokens.id_token()?;
    let keys = serde_json::to_value(&tokens.keys).ok()?;
    let keys = keys.as_object()?;
    Some((
        vec![SiteToProvider.literal("jwks"), ProviderToSite.words(t!("playground-arrow-keys"))],
        view! {
            <JsonMessage title=t!("playground-json-claims") object=&token.claims />
            <JsonMessage title=t!("playground-json-header") object=&token.header />
            <JsonMessage title=t!("playground-json-keys") object=keys />
        }
        .into_any(),
    ))
}

fn userinfo(tokens: &Tokens) -> Events {
    (
        vec![
            SiteToProvider.literal("access_token"),
            ProviderToSite.words(t!("playground-arrow-claims")),
        ],
        view! { <JsonMessage title=t!("playground-json-userinfo") object=&tokens.userinfo /> }
            .into_any(),
    )
}

fn verification(record: &Record) -> Option<Events> {
    let verdict = record.verdict()?;
    let count = record.results(verdict).len();
    Some((
        vec![AtSite.words(t!("playground-arrow-checks", count))],
        view! { <Checks record verdict /> }.into_any(),
    ))
}
