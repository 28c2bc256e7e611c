//! A run with the sample persona. Its whole state is in its address, so the hub stores nothing of it.

use axum::{
    extract::RawQuery,
    response::{IntoResponse, Redirect},
};
use hub::{
    Hub,
    attribute::Key,
    playground::{Answer, Experiment, Plan, Played, Question, Sample, SampleRequest, Wanted},
    sign_in::Offer,
};
use leptos::prelude::*;
use locales::{Localize, t};

use super::{attributes::name_of, connect::scopes_in, frame::Mode, plan_form, player::Player, run};
use crate::web::{Failure, Form, FromPairs, Page, Pairs, Query, Reply, with_query};

const PATH: &str = "/playground/sample";
/// The longest address with which a run may begin.
const MAX_START_BYTES: usize = 4000;
/// The longest query of a run, which has room for the answer too.
const MAX_QUERY_BYTES: usize = 2 * MAX_START_BYTES;

impl FromPairs for Sample {
    fn from_pairs(query: &Pairs) -> Self {
        let all = |name: &str| query.all(name).map(str::to_owned).collect();
        Self {
            request: match query.text("protocol") {
                "connect" => SampleRequest::Connect(scopes_in(query)),
                _ => SampleRequest::OpenId2(Plan::from_pairs(query)),
            },
            seed: query.text("seed").to_owned(),
            at: query.text("at").parse().unwrap_or_default(),
            answer: query.get("decision").map(|decision| match decision {
                "once" => Answer::Allow { released: all("release"), kept: all("store") },
                _ => Answer::Cancel,
            }),
        }
    }
}

/// Sends the browser to a new sample run.
pub(super) fn begin(hub: &Hub, request: SampleRequest) -> Reply {
    let address = address(PATH, &fields(&hub.playground.new_sample(request)?));
    if address.len() > MAX_START_BYTES {
        return Err(too_long());
    }
    Ok(Redirect::to(&address).into_response())
}

pub(super) async fn show(player: Player, raw: RawQuery, Query(sample): Query<Sample>) -> Reply {
    play(player, raw, sample, None).await
}

pub(super) async fn experiment(
    player: Player,
    raw: RawQuery,
    Query(sample): Query<Sample>,
    Form(experiment): Form<Experiment>,
) -> Reply {
    play(player, raw, sample, Some(experiment)).await
}

/// Returns a path with these fields as its query.
pub(super) fn address(path: &str, fields: &[(String, String)]) -> String {
    fields.iter().fold(path.to_owned(), |address, (name, value)| with_query(&address, name, value))
}

async fn play(
    Player { hub, browser, account }: Player,
    RawQuery(query): RawQuery,
    sample: Sample,
    experiment: Option<Experiment>,
) -> Reply {
    if query.is_some_and(|query| query.len() > MAX_QUERY_BYTES) {
        return Err(too_long());
    }
    let page = match hub.playground.play(&sample, experiment.as_ref(), &browser).await? {
        Played::Asking(question) => consent_page(sample, question),
        Played::Done(record, verdict) => {
            run::page(account.as_ref(), record, true, experiment.zip(verdict))
        }
    };
    Ok(page.into_response())
}

/// Returns the fields of a sample run that is yet to be answered.
fn fields(sample: &Sample) -> Vec<(String, String)> {
    let field = |name: &str, value: &str| (name.to_owned(), value.to_owned());
    let mut fields = match &sample.request {
        SampleRequest::OpenId2(plan) => plan_form::fields(plan),
        SampleRequest::Connect(scopes) => {
            let scopes = scopes.iter().map(|scope| field("scope", scope));
            [field("protocol", "connect")].into_iter().chain(scopes).collect()
        }
    };
    fields.extend([field("seed", &sample.seed), field("at", &sample.at.to_string())]);
    fields
}

fn too_long() -> Failure {
    Failure::bad_request(t!("playground-sample-too-long", max = MAX_START_BYTES))
}

/// Returns the sample provider's consent page. Everything begins ticked, since nothing here is real.
fn consent_page(sample: Sample, Question { wanted, offered }: Question) -> Page {
    Page::alone(t!("playground-sample-title"), move || {
        let site = match sample.request {
            SampleRequest::OpenId2(_) => Mode::OpenId2.site_name(),
            SampleRequest::Connect(_) => Mode::Connect.site_name(),
        };
        let hidden = |(name, value): (String, String)| view! { <input type="hidden" name=name value=value /> };
        let wanted = wanted.into_iter().map(|Wanted { key, values, required }| {
            view! { <Tick name="release" key values required /> }.into_any()
        });
        let offered =
            offered.into_iter().map(|(key, offer)| view! { <Offered key offer /> }.into_any());
        view! {
            <h1>{t!("playground-sample-heading", site)}</h1>
            <p class="notice caution">{t!("playground-sample-about")}</p>
            <form method="get" action=PATH class="stack">
                {fields(&sample).into_iter().map(hidden).collect_view()}
                <Ticks legend=t!("playground-sample-gets") rows=wanted.collect() />
                <Ticks legend=t!("playground-sample-saves") rows=offered.collect() />
                <div class="row">
                    <button class="button primary" name="decision" value="once">
                        {t!("playground-sample-allow")}
                    </button>
                    <button class="button" name="decision" value="cancel">{t!("cancel")}</button>
                </div>
            </form>
        }
    })
}

#[component]
fn Ticks(legend: String, rows: Vec<AnyView>) -> impl IntoView {
    (!rows.is_empty()).then(|| {
        view! { <fieldset class="stack tight"><legend>{legend}</legend>{rows}</fieldset> }
    })
}

#[component]
fn Tick(name: &'static str, key: Key, values: Vec<String>, required: bool) -> impl IntoView {
    let badge =
        required.then(|| view! { " "<span class="badge">{t!("playground-required")}</span> });
    let (value, label, shown) = (key.to_string(), name_of(&key), key.show(&values));
    view! {
        <label class="check">
            <input type="checkbox" name=name value=value checked />
            <span>{label}{badge}<small><bdi>{shown}</bdi></small></span>
        </label>
    }
}

#[component]
fn Offered(key: Key, offer: Offer) -> impl IntoView {
    match offer {
        Ok(values) => view! { <Tick name="store" key values required=false /> }.into_any(),
        Err(reason) => {
            let why = t!(
                "playground-sample-cannot-keep",
                attribute = name_of(&key),
                reason = reason.localize()
            );
            view! { <p class="hint">{why}</p> }.into_any()
        }
    }
}
