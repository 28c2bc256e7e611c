//! The button that starts a WebAuthn ceremony, and the fields that it posts.

use hub::account::PasskeyResponse;
use leptos::prelude::*;
use locales::t;

use super::account::AccountTab;
use crate::web::form;

/// A button that stays hidden until `passkeys.js` finds that the browser supports passkeys.
/// `purpose` is `get`, `add` or `join`.
#[component]
pub fn PasskeyButton(
    purpose: &'static str,
    #[prop(into)] label: String,
    #[prop(default = "button")] class: &'static str,
) -> impl IntoView {
    view! {
        <button
            class=class
            data-passkey=purpose
            data-known=t!("passkey-known")
            data-unused=t!("passkey-unused")
            hidden
            formnovalidate
        >
            {label}
        </button>
        <p class="error"></p>
    }
}

/// A card that suggests a passkey to a member who has only a password.
#[component]
pub fn PasskeyOffer() -> impl IntoView {
    view! {
        <div class="card row apart">
            <p class="muted">{t!("passkeys-offer")}</p>
            <a class="button small" href=AccountTab::Login.path()>{t!("passkeys-add")}</a>
        </div>
    }
}

form! {
    /// The fields that `passkeys.js` adds to a form when a [`PasskeyButton`] sends it.
    pub struct PasskeyFields {
        ceremony: Option<String>,
        credential: Option<String>,
    }
}

impl PasskeyFields {
    /// Returns the authenticator's response, if the form has one.
    pub fn response(&self) -> Option<PasskeyResponse<'_>> {
        Some(PasskeyResponse {
            ceremony: self.ceremony.as_deref()?,
            credential: self.credential.as_deref()?,
        })
    }
}
