//! The messages of both protocols, shown raw and explained field by field.

use hub::playground::{Exchange, field};
use leptos::prelude::*;
use locales::t;
use openid2::Message;
use serde_json::{Map, Value};
use url::form_urlencoded;

use super::glossary;

type Fields = [(String, String)];

/// One field of a message.
struct Row {
    name: String,
    /// `None` if the message's JSON shows the value.
    value: Option<String>,
    meaning: String,
    is_signed: bool,
}

/// An OpenID 2.0 message that is sent as a query or a form.
#[component]
pub(super) fn IndirectMessage<'a>(fields: &'a Fields) -> impl IntoView + use<> {
    let (rows, raw) = (openid2_rows(fields, "openid."), rebuild(fields).to_form());
    view! { <MessageTable rows raw /> }
}

/// The site's direct requests to an OpenID 2.0 provider, each with its response.
#[component]
pub(super) fn Exchanges<'a>(exchanges: &'a [Exchange]) -> impl IntoView + use<> {
    let one = |exchange: &Exchange| {
        let line =
            format!("{} {}", if exchange.sent.is_some() { "POST" } else { "GET" }, exchange.url);
        let reply = (!exchange.reply.is_empty()).then(|| {
            let rows = openid2_rows(&exchange.reply, "");
            view! { <MessageTable rows raw=rebuild(&exchange.reply).to_key_value() /> }
        });
        let found =
            (!exchange.found.is_empty()).then(|| view! { <pre>{exchange.found.clone()}</pre> });
        view! {
            <div class="stack tight">
                <p><code class="line">{line}</code></p>
                {exchange.sent.as_deref().map(|fields| view! { <IndirectMessage fields /> })}
                <p><code class="line">{exchange.outcome.clone()}</code></p>
                {reply}
                {found}
            </div>
        }
        .into_any()
    };
    exchanges.iter().map(one).collect::<Vec<_>>().into_any()
}

/// A Connect message that is sent as a query or a form.
#[component]
pub(super) fn FormMessage<'a>(fields: &'a Fields) -> impl IntoView + use<> {
    let row = |(name, value): &(String, String)| connect_row(name, Some(value.clone()));
    let rows: Vec<Row> = fields.iter().map(row).collect();
    let raw = form_urlencoded::Serializer::new(String::new()).extend_pairs(fields).finish();
    view! { <MessageTable rows raw /> }
}

/// A Connect message that is a JSON object. Its lines scroll sideways, so that no value is broken.
#[component]
pub(super) fn JsonMessage<'a>(
    title: String,
    object: &'a Map<String, Value>,
) -> impl IntoView + use<> {
    let rows: Vec<Row> = object.keys().map(|name| connect_row(name, None)).collect();
    let json = format!("{:#}", Value::from(object.clone()));
    view! {
        <div class="stack tight">
            <h3>{title}</h3>
            <pre class="json" tabindex="0">{json}</pre>
            <MessageTable rows />
        </div>
    }
    .into_any()
}

/// The fields of a message with their meanings, and its raw form.
#[component]
fn MessageTable(rows: Vec<Row>, #[prop(optional)] raw: Option<String>) -> impl IntoView {
    let row = |Row { name, value, meaning, is_signed }| {
        let mark = is_signed
            .then(|| view! { " "<span class="badge good">{t!("playground-signed")}</span> });
        view! {
            <div>
                <dt><code>{name}</code>{mark}</dt>
                <dd>{value.map(|value| view! { <code>{value}</code> })}<small>{meaning}</small></dd>
            </div>
        }
    };
    let raw = raw.map(|raw| {
        view! { <details><summary class="hint">{t!("playground-raw")}</summary><pre>{raw}</pre></details> }
    });
    view! { <dl class="message">{rows.into_iter().map(row).collect_view()}</dl>{raw} }.into_any()
}

fn openid2_rows(fields: &Fields, prefix: &str) -> Vec<Row> {
    let signed: Vec<&str> = field(fields, "signed").unwrap_or_default().split(',').collect();
    let row = |(key, value): &(String, String)| Row {
        name: format!("{prefix}{key}"),
        value: Some(value.clone()),
        meaning: glossary::openid2::explain(key, fields),
        is_signed: signed.contains(&key.as_str()),
    };
    fields.iter().map(row).collect()
}

fn connect_row(name: &str, value: Option<String>) -> Row {
    Row {
        name: name.to_owned(),
        value,
        meaning: glossary::connect::explain(name),
        is_signed: false,
    }
}

fn rebuild(fields: &Fields) -> Message {
    let mut message = Message::default();
    for (key, value) in fields {
        // These came out of a message, so each fits in one.
        let _ = message.set(key, value);
    }
    message
}
