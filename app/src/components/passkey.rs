use hub::account::PasskeyResponse;
use leptos::prelude::*;

use crate::web::Pairs;

/// Hidden until `passkeys.js` finds that the browser has passkeys. `purpose` is `get`, `add` or `join`.
#[component]
pub fn PasskeyButton(purpose: &'static str, label: &'static str) -> impl IntoView {
    view! {
        <button class="button" data-passkey=purpose hidden formnovalidate>{label}</button>
        <p class="error"></p>
    }
}

/// The passkey's answer, if the form was sent by such a button.
pub fn proof(form: &Pairs) -> Option<PasskeyResponse<'_>> {
    Some(PasskeyResponse { ceremony: form.get("ceremony")?, credential: form.get("credential")? })
}
