//! The values that a Connect run released, as each protocol carries them.

use hub::{
    attribute::{Key, for_sreg},
    playground::{ConnectRun, Tokens},
    protocol::oidc::claims_of,
};
use leptos::prelude::*;
use locales::t;
use openid2::extension::sreg;

use super::attributes::name_of;

#[component]
pub(super) fn Comparison<'a>(run: &'a ConnectRun) -> impl IntoView + use<> {
    let tokens = run.tokens.as_ref()?.as_ref().ok()?;
    let row = |(key, values): &(Key, Vec<String>)| row(key, values, tokens);
    let rows: Vec<_> = tokens.released.iter().map(row).collect();
    let nothing =
        rows.is_empty().then(|| view! { <p class="muted">{t!("playground-compare-nothing")}</p> });
    let table = view! {
        <section class="card stack tight compared">
            <h2>{t!("playground-compare")}</h2>
            <table>
                <thead>
                    <tr>
                        <th scope="col">{t!("playground-compare-ticked")}</th>
                        <th scope="col">{t!("playground-sreg")}</th>
                        <th scope="col">{t!("playground-ax")}</th>
                        <th scope="col">{t!("playground-compare-claims")}</th>
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
            {nothing}
        </section>
    };
    Some(table.into_any())
}

fn row(key: &Key, values: &[String], tokens: &Tokens) -> AnyView {
    let by_sreg = sreg::Field::from_name(key.as_str()).and_then(|field| {
        Some((format!("sreg.{key}"), for_sreg(field, values.first()?)?.to_owned()))
    });
    let by_ax = key.type_uris().into_iter().next().map(|uri| (uri, values.join(", ")));
    let claims = claims_of(key).filter_map(|name| {
        let value = tokens.userinfo.get(name)?;
        // An address is one claim, so each of its parts shows only its own member.
        let part = value.as_object().and_then(|members| {
            let shown = key.show(values);
            members.iter().find(|(member, text)| *member != "formatted" && **text == shown)
        });
        Some(match part {
            Some((member, text)) => (format!("{name}.{member}"), text.to_string()),
            None => (name.to_owned(), value.to_string()),
        })
    });
    view! {
        <tr>
            <th scope="row"><strong>{name_of(key)}</strong></th>
            {cell(t!("playground-sreg"), by_sreg.into_iter().collect())}
            {cell(t!("playground-ax"), by_ax.into_iter().collect())}
            {cell(t!("playground-compare-claims"), claims.collect())}
        </tr>
    }
    .into_any()
}

/// Returns the names and values that one protocol has for an attribute.
fn cell(protocol: String, lines: Vec<(String, String)>) -> AnyView {
    if lines.is_empty() {
        return view! { <td data-label=protocol class="muted">{t!("playground-not-carried")}</td> }
            .into_any();
    }
    let line = |(name, value): (String, String)| {
        view! { <p><code class="muted">{name}</code><br /><bdi>{value}</bdi></p> }
    };
    view! { <td data-label=protocol>{lines.into_iter().map(line).collect_view()}</td> }.into_any()
}
