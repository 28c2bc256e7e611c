//! The button that starts a WebAuthn ceremony, and the fields that it posts.

use hub::account::PasskeyResponse;
use leptos::prelude::*;

use crate::web::form;

/// A button that stays hidden until `passkeys.js` finds that the browser supports passkeys.
/// `purpose` is `get`, `add` or `join`.
#[component]
pub fn PasskeyButton(purpose: &'static str, #[prop(into)] label: String) -> impl IntoView {
    view! {
        <button class="button" data-passkey=purpose hidden formnovalidate>{label}</button>
        <p class="error"></p>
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
