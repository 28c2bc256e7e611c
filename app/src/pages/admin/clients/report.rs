//! The parts of an app's page that help to find out why it fails.

use hub::{
    protocol::oidc::Preview,
    registry::{AppReport, Client, RefusalCount},
};
use leptos::prelude::*;

use super::setup::Prose;
use crate::components::{layout::Setting, time::Time};

/// The app's last successful sign-in, and its recent refusals.
#[component]
pub(super) fn ReportSection<'a>(client: &'a Client, report: AppReport) -> impl IntoView + use<> {
    let AppReport { last_success, refusals: refused } = report;
    let success = match last_success {
        Some(at) => {
            view! { <p class="notice good">"The last sign-in succeeded on "<Time at />"."</p> }
                .into_any()
        }
        None => view! { <p class="muted">"No sign-in has succeeded yet."</p> }.into_any(),
    };
    let refused = match refused.is_empty() {
        true => {
            view! { <p class="muted">"Nothing was refused in the last 30 days."</p> }.into_any()
        }
        false => view! { <Refusals refused client=Some(client) /> }.into_any(),
    };
    view! {
        <Setting
            title="Sign-ins and refusals"
            about="No member is named. Anyone can send a request in an app's name, so register only an \
                address that you know to be the app's."
        >
            {success}{refused}
        </Setting>
    }
}

/// Refused requests by cause, each with advice on how to fix it.
#[component]
pub(super) fn Refusals<'a>(
    refused: Vec<RefusalCount>,
    client: Option<&'a Client>,
) -> impl IntoView + use<> {
    let row = |RefusalCount { cause, detail, count, at }: RefusalCount| {
        let sent = (!detail.is_empty()).then(|| (cause.detail_label(), detail));
        let registered = client.map(|client| client.registered_for(cause)).unwrap_or_default();
        let facts =
            sent.into_iter().chain(registered.into_iter().map(|value| ("Registered", value)));
        let fact = |(label, value): (&'static str, String)| view! { <div><dt>{label}</dt><dd><code>{value}</code></dd></div> };
        let times =
            if count == 1 { "Once, on ".to_owned() } else { format!("{count} times, last on ") };
        view! {
            <li class="stack tight">
                <div><h3>{cause.describe()}</h3><p class="hint">{times}<Time at /></p></div>
                <dl class="details">{facts.map(fact).collect_view()}</dl>
                <p><Prose text=cause.mend() /></p>
            </li>
        }
    };
    view! { <ul class="stack refusals">{refused.into_iter().map(row).collect_view()}</ul> }
        .into_any()
}

/// The claims that the app would get for each of the admin's own personas.
#[component]
pub(super) fn ClaimPreviews(previews: Vec<Preview>) -> impl IntoView {
    let one = |(index, Preview { handle, claims }): (usize, Preview)| {
        let content = match claims {
            Ok(claims) => {
                view! { <pre>{format!("{:#}", serde_json::Value::from(claims))}</pre> }.into_any()
            }
            Err(denial) => {
                view! { <p class="notice caution">"This persona would be told: "{denial.to_string()}</p> }
                    .into_any()
            }
        };
        view! {
            <details class="endpoints" open={index == 0}>
                <summary>{format!("As {handle}")}</summary>
                <div class="stack">{content}</div>
            </details>
        }
    };
    let previews = previews.into_iter().enumerate().map(one).collect_view();
    view! {
        <Setting
            title="Preview of the claims"
            about="What the app would get for your own personas, with the scopes openid profile email groups \
                and your ticks."
        >
            {previews}
        </Setting>
    }
}
