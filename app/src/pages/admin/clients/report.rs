//! The parts of an app's page that help to find out why it fails.

use hub::{
    protocol::oidc::Preview,
    registry::{AppReport, Client, RefusalCount},
};
use leptos::prelude::*;

use locales::{Localize, t};

use super::setup::Prose;
use crate::{
    components::{layout::Setting, text::rich, time::Time},
    pages::admin::parts::Folded,
};

/// The app's last successful sign-in, and its recent refusals.
#[component]
pub(super) fn ReportSection<'a>(client: &'a Client, report: AppReport) -> impl IntoView + use<> {
    let AppReport { last_success, refusals: refused } = report;
    let success = match last_success {
        Some(at) => {
            let text = rich!("admin-report-success"; when = view! { <Time at /> });
            view! { <p class="notice good">{text}</p> }.into_any()
        }
        None => view! { <p class="muted">{t!("admin-report-no-success")}</p> }.into_any(),
    };
    let refused = match refused.is_empty() {
        true => view! { <p class="muted">{t!("admin-report-no-refusals")}</p> }.into_any(),
        false => view! { <Refusals refused client=Some(client) /> }.into_any(),
    };
    let open = client.registration.home.clone().map(|href| {
        let label = t!("admin-report-open", name = &client.name);
        view! { <div class="row"><a class="button" href=href rel="noreferrer">{label}</a></div> }
    });
    view! {
        <Setting title=t!("admin-report") about=t!("admin-report-about")>
            {success}{refused}{open}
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
        let mend = cause.mend();
        let sent = (!detail.is_empty()).then(|| (cause.detail_label(), detail));
        let registered = client.map(|client| client.registered_for(cause)).unwrap_or_default();
        let facts = sent
            .into_iter()
            .chain(registered.into_iter().map(|value| (t!("admin-report-registered"), value)));
        let fact = |(label, value): (String, String)| view! { <div><dt>{label}</dt><dd><code>{value}</code></dd></div> };
        let times = rich!("admin-report-times", count = count; when = view! { <Time at /> });
        view! {
            <li class="stack tight">
                <div><h3>{cause.describe()}</h3><p class="hint">{times}</p></div>
                <dl class="details">{facts.map(fact).collect_view()}</dl>
                <p><Prose text=&mend /></p>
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
                let text = t!("admin-claims-denied", reason = denial.localize());
                view! { <p class="notice caution">{text}</p> }.into_any()
            }
        };
        let label = t!("admin-claims-as", persona = handle.to_string());
        view! { <Folded label open={index == 0}>{content}</Folded> }
    };
    let previews = previews.into_iter().enumerate().map(one).collect_view();
    view! {
        <Setting
            title=t!("admin-claims") about=t!("admin-claims-about")
        >
            {previews}
        </Setting>
    }
}
