//! OpenID messages, shown raw and explained field by field.

use hub::playground::Exchange;
use leptos::prelude::*;
use openid2::Message;

use super::glossary::explain;

type Fields = [(String, String)];

pub(super) fn mode(fields: &Fields) -> &str {
    value(fields, "mode").unwrap_or_default()
}

/// A message that is sent as a query or a form.
#[component]
pub(super) fn IndirectMessage<'a>(fields: &'a Fields) -> impl IntoView + use<> {
    view! { <MessageTable fields prefix="openid." raw=rebuild(fields).to_form() /> }
}

/// The site's direct requests to the provider, each with its response.
#[component]
pub(super) fn Exchanges<'a>(exchanges: &'a [Exchange]) -> impl IntoView + use<> {
    let one = |exchange: &Exchange| {
        let line =
            format!("{} {}", if exchange.sent.is_some() { "POST" } else { "GET" }, exchange.url);
        let reply = (!exchange.reply.is_empty()).then(|| {
            view! {
                <MessageTable
                    fields=&exchange.reply
                    prefix=""
                    raw=rebuild(&exchange.reply).to_key_value()
                />
            }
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

/// The fields of a message with their meanings, and its raw form.
#[component]
fn MessageTable<'a>(
    fields: &'a Fields,
    prefix: &'static str,
    raw: String,
) -> impl IntoView + use<> {
    let signed: Vec<&str> =
        value(fields, "signed").map(|list| list.split(',').collect()).unwrap_or_default();
    let row = |(key, text): &(String, String)| {
        let mark = signed
            .contains(&key.as_str())
            .then(|| view! { " "<span class="badge good">"signed"</span> });
        let namespace = key
            .split_once('.')
            .map(|(alias, _)| value(fields, &format!("ns.{alias}")).unwrap_or(alias));
        view! {
            <div>
                <dt><code>{format!("{prefix}{key}")}</code>{mark}</dt>
                <dd><code>{text.clone()}</code><small>{explain(key, namespace)}</small></dd>
            </div>
        }
    };
    view! {
        <dl class="message">{fields.iter().map(row).collect_view()}</dl>
        <details><summary class="hint">"Raw"</summary><pre>{raw}</pre></details>
    }
    .into_any()
}

fn value<'a>(fields: &'a Fields, key: &str) -> Option<&'a str> {
    fields.iter().find(|(name, _)| name == key).map(|(_, value)| value.as_str())
}

fn rebuild(fields: &Fields) -> Message {
    let mut message = Message::default();
    for (key, value) in fields {
        // These came out of a message, so each fits in one.
        let _ = message.set(key, value);
    }
    message
}
