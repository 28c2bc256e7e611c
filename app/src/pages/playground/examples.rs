//! The ready-made requests of the OpenID 2.0 mode.

use hub::playground::Plan;
use leptos::prelude::*;
use locales::t;

use crate::web::{FromPairs, Pairs};

/// The custom attribute that the example `store` offers.
pub(super) const COLOUR: &str = "https://example.org/schema/colour";

struct Example {
    name: &'static str,
    title: String,
    about: String,
    /// The composer's form that it stands for.
    form: String,
}

fn all() -> [Example; 6] {
    let example =
        |name, title, about, form: &str| Example { name, title, about, form: form.into() };
    [
        example(
            "sreg",
            t!("playground-example-sreg"),
            t!("playground-example-sreg-about"),
            "sreg.nickname=required&sreg.email=required&sreg.fullname=optional",
        ),
        example(
            "fetch",
            t!("playground-example-fetch"),
            t!("playground-example-fetch-about"),
            "type.0=email&count.0=3&need.0=on&type.1=fullname&type.2=website&count.2=unlimited",
        ),
        example(
            "store",
            t!("playground-example-store"),
            t!("playground-example-store-about"),
            &format!("ax=store&type.0={COLOUR}&value.0=teal"),
        ),
        example(
            "stateless",
            t!("playground-example-stateless"),
            t!("playground-example-stateless-about"),
            "association=none&sreg.nickname=optional",
        ),
        example(
            "immediate",
            t!("playground-example-immediate"),
            t!("playground-example-immediate-about"),
            "mode=immediate",
        ),
        example(
            "pape",
            t!("playground-example-pape"),
            t!("playground-example-pape-about"),
            "max_auth_age=0",
        ),
    ]
}

/// Returns the plan that runs an example against a provider. The empty name gives the first example.
pub(super) fn plan(name: &str, provider: String) -> Option<Plan> {
    let example = all().into_iter().find(|example| name.is_empty() || example.name == name)?;
    let form = Pairs::parse(example.form.as_bytes()).ok()?;
    Some(Plan { identifier: provider, ..Plan::from_pairs(&form) })
}

#[component]
pub(super) fn ExampleButtons() -> impl IntoView {
    let button = |Example { name, title, about, .. }| {
        view! {
            <button class="card example" name="example" value=name>
                <strong>{title}</strong>
                <span class="hint">{about}</span>
            </button>
        }
    };
    view! { <div class="grid">{all().map(button)}</div> }.into_any()
}
