//! How a run ended, and the result of each check.

use hub::playground::{Check, Record, Verdict, field};
use leptos::prelude::*;
use locales::t;

use super::message::Exchanges;
use crate::components::text::{Verbatim, rich};

/// One line that says how the run ended.
#[component]
pub(super) fn RunSummary<'a>(record: &'a Record) -> impl IntoView + use<> {
    let (stopped, refusal) = match record {
        Record::OpenId2(run) => (
            run.stopped.as_ref().map(|(_, cause)| cause.clone()),
            run.answer.as_ref().and_then(|answer| field(&answer.fields, "mode")),
        ),
        Record::Connect(run) => (None, run.answered("error")),
    };
    let caution =
        |text: String| view! { <p class="notice caution" role="status">{text}</p> }.into_any();
    match (stopped, refusal, record.verdict()) {
        (Some(cause), ..) => {
            let text = rich!("playground-stopped"; cause = view! { <ProtocolText text=cause /> });
            view! { <p class="notice bad" role="status">{text}</p> }.into_any()
        }
        (_, Some("cancel" | "access_denied"), _) => caution(t!("playground-cancelled")),
        (_, Some("setup_needed"), _) => caution(t!("playground-setup-needed")),
        (.., Some(verdict)) => view! { <Outcome verdict /> }.into_any(),
        (.., None) => caution(t!("playground-no-answer")),
    }
}

/// The verified identifier, or the reason why the answer was rejected.
#[component]
pub(super) fn Outcome<'a>(verdict: &'a Verdict) -> impl IntoView + use<> {
    let (class, text) = match verdict.outcome.clone() {
        Ok(text) => (
            "notice good",
            rich!("playground-verified"; identifier = view! { <strong><Verbatim text /></strong> }),
        ),
        Err(text) => {
            ("notice bad", rich!("playground-rejected"; reason = view! { <ProtocolText text /> }))
        }
    };
    view! { <p class=class role="status">{text}</p> }
}

/// The checks of a verdict on a run, each with its result.
#[component]
pub(super) fn Checks<'a, 'b>(record: &'a Record, verdict: &'b Verdict) -> impl IntoView + use<> {
    let line = |(check, passed): (Check, Option<bool>)| {
        let (name, meaning) = describe(check);
        let (class, word) = match passed {
            Some(true) => ("badge good", t!("playground-passed")),
            Some(false) => ("badge bad", t!("playground-failed")),
            None => ("badge", t!("playground-not-reached")),
        };
        view! {
            <li><strong>{name}</strong>" "<span class=class>{word}</span><small>{meaning}</small></li>
        }
    };
    view! {
        <ol class="checks">{record.results(verdict).into_iter().map(line).collect_view()}</ol>
        <Exchanges exchanges=&verdict.exchanges />
    }
    .into_any()
}

/// A protocol's error, which is in English whatever the page's language.
#[component]
fn ProtocolText(text: String) -> impl IntoView {
    view! { <span lang="en" translate="no">{text}</span> }
}

/// Returns a check's name, and what it establishes.
fn describe(check: Check) -> (String, String) {
    match check {
        Check::Message => (t!("playground-check-message"), t!("playground-check-message-about")),
        Check::ReturnUrl => {
            (t!("playground-check-return-url"), t!("playground-check-return-url-about"))
        }
        Check::Discovery => {
            (t!("playground-check-discovery"), t!("playground-check-discovery-about"))
        }
        Check::Signature => {
            (t!("playground-check-signature"), t!("playground-check-signature-about"))
        }
        Check::Nonce => (t!("playground-check-nonce"), t!("playground-check-nonce-about")),
        Check::State => (t!("playground-check-state"), t!("playground-check-state-about")),
        Check::ResponseIssuer => {
            (t!("playground-check-response-issuer"), t!("playground-check-response-issuer-about"))
        }
        Check::Code => (t!("playground-check-code"), t!("playground-check-code-about")),
        Check::RedirectUri => {
            (t!("playground-check-redirect-uri"), t!("playground-check-redirect-uri-about"))
        }
        Check::Pkce => (t!("playground-check-pkce"), t!("playground-check-pkce-about")),
        Check::TokenSignature => {
            (t!("playground-check-token-signature"), t!("playground-check-token-signature-about"))
        }
        Check::TokenIssuer => {
            (t!("playground-check-token-issuer"), t!("playground-check-token-issuer-about"))
        }
        Check::Audience => (t!("playground-check-audience"), t!("playground-check-audience-about")),
        Check::Expiry => (t!("playground-check-expiry"), t!("playground-check-expiry-about")),
        Check::TokenNonce => {
            (t!("playground-check-token-nonce"), t!("playground-check-token-nonce-about"))
        }
        Check::AccessToken => {
            (t!("playground-check-access-token"), t!("playground-check-access-token-about"))
        }
        Check::Subject => (t!("playground-check-subject"), t!("playground-check-subject-about")),
    }
}
