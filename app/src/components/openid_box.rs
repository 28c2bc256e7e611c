//! The choice of an upstream provider, for logging in or for linking an identity.

use hub::{registry::ISSUER_MARK, upstream::Issuer};
use leptos::prelude::*;

use super::field::Field;
use crate::web::Failure;

const PRESETS: [(&str, &str); 3] = [
    ("Steam", "https://steamcommunity.com/openid"),
    ("Ubuntu One", "https://login.ubuntu.com/"),
    ("Launchpad", "https://login.launchpad.net/"),
];

/// The forms in which a person types an upstream OpenID or picks a provider.
#[component]
pub fn OpenIdBox(
    action: String,
    typed: String,
    button: &'static str,
    issuers: Vec<Issuer>,
    failure: Option<Failure>,
) -> impl IntoView {
    let typed = if typed.starts_with(ISSUER_MARK) { String::new() } else { typed };
    let issuer = |Issuer { name, .. }| {
        let value = format!("{ISSUER_MARK}{name}");
        view! { <button class="button issuer" name="openid_identifier" value=value>{name}</button> }
    };
    let issuers = (!issuers.is_empty()).then(|| {
        view! {
            <form method="post" action=action.clone() class="stack tight">
                {issuers.into_iter().map(issuer).collect_view()}
            </form>
        }
    });
    view! {
        {issuers}
        <form method="post" action=action.clone() class="stack tight">
            <Field name="openid_identifier" label="OpenID" autocomplete="url" value=typed failure />
            <button class="button">{button}</button>
        </form>
        <form method="post" action=action class="presets">
            {PRESETS.map(|(name, url)| view! {
                <button class="button small" name="openid_identifier" value=url>{name}</button>
            })}
        </form>
    }
}
