//! The attributes that an OpenID 2.0 run asked for or offered, and the names of attributes.

use hub::{
    attribute::Key,
    playground::{Asked, Exchanged, Run},
};
use leptos::prelude::*;
use locales::t;

use super::examples::COLOUR;

/// Returns the name of an attribute for people. A custom one has none of its own.
pub(super) fn name_of(key: &Key) -> String {
    match key.entry() {
        Some(_) => key.label().to_string(),
        None if key.as_str() == COLOUR => t!("playground-colour"),
        None => t!("playground-custom-attribute"),
    }
}

pub(super) fn key_of(row: &Exchanged) -> Option<Key> {
    row.name.parse().ok()
}

/// The attributes that the site asked for, and what it got.
#[component]
pub(super) fn ExchangedAttributes<'a>(run: &'a Run, is_sample: bool) -> impl IntoView + use<> {
    let rows = Some(&run.verdict.as_ref()?.attributes).filter(|rows| !rows.is_empty())?;
    let hint = if rows.iter().any(|row| row.asked == Asked::NotStored) {
        t!("playground-attributes-not-kept")
    } else if rows.iter().any(|row| row.asked == Asked::Stored) {
        if is_sample {
            t!("playground-attributes-kept-sample")
        } else {
            t!("playground-attributes-kept")
        }
    } else {
        t!("playground-attributes-withheld")
    };
    let rows: Vec<_> = rows.iter().map(|row| view! { <AttributeRow row /> }).collect();
    let table = view! {
        <section class="card stack tight compared">
            <h2>{t!("playground-attributes")}</h2>
            <table>
                <thead>
                    <tr>
                        <th scope="col">{t!("playground-attribute")}</th>
                        <th scope="col">{t!("playground-asked")}</th>
                        <th scope="col">{t!("playground-answer")}</th>
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
            <p class="hint">{hint}</p>
        </section>
    };
    Some(table.into_any())
}

#[component]
fn AttributeRow<'a>(row: &'a Exchanged) -> impl IntoView + use<> {
    let asked = match row.asked {
        Asked::SregRequired => t!("playground-asked-sreg-required"),
        Asked::SregOptional => t!("playground-asked-sreg-optional"),
        Asked::FetchRequired => t!("playground-asked-fetch-required"),
        Asked::FetchOptional => t!("playground-asked-fetch-optional"),
        Asked::Stored | Asked::NotStored => t!("playground-asked-store"),
    };
    let (class, word) = match row.asked {
        Asked::Stored => ("badge good", t!("playground-kept")),
        Asked::NotStored => ("badge", t!("playground-not-kept")),
        _ if row.values.is_empty() => ("badge", t!("playground-withheld")),
        _ => ("badge good", t!("playground-released")),
    };
    let (name, uri) = (key_of(row).as_ref().map(name_of), row.name.clone());
    let values = row.values.join(", ");
    view! {
        <tr>
            <th scope="row"><strong>{name}</strong><br /><code class="muted">{uri}</code></th>
            <td>{asked}</td>
            <td><span class=class>{word}</span>" "<bdi>{values}</bdi></td>
        </tr>
    }
    .into_any()
}
