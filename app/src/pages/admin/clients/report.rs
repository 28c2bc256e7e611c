//! The parts of an app's page that help to find out why it fails.

use hub::{
    protocol::oidc::Preview,
    registry::{AppReport, Client, RefusalCount},
};
use leptos::prelude::*;

use super::setup::prose;
use crate::components::{layout::setting, time::Time};

pub(super) fn section(
    client: &Client,
    AppReport { last_success, refusals: refused }: AppReport,
) -> AnyView {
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
        false => refusals(refused, Some(client)),
    };
    setting(
        "Sign-ins and refusals",
        "No member is named. Anyone can send a request in an app's name, so register only an \
         address that you know to be the app's.",
        view! { {success}{refused} }.into_any(),
    )
}

pub(super) fn refusals(refused: Vec<RefusalCount>, client: Option<&Client>) -> AnyView {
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
                <p>{prose(cause.mend())}</p>
            </li>
        }
    };
    view! { <ul class="stack refusals">{refused.into_iter().map(row).collect_view()}</ul> }
        .into_any()
}

pub(super) fn previews(previews: Vec<Preview>) -> AnyView {
    let one = |(index, Preview { handle, claims }): (usize, Preview)| {
        let content = match claims {
            Ok(claims) => {
                view! { <pre>{format!("{:#}", serde_json::Value::from(claims))}</pre> }.into_any()
            }
            Err(denial) => {
                view! { <p class="notice caution">"This persona would be told: "{denial}</p> }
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
    setting(
        "Preview of the claims",
        "What the app would get for your own personas, with the scopes openid profile email groups \
         and your ticks.",
        previews.into_iter().enumerate().map(one).collect_view().into_any(),
    )
}
