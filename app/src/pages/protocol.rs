//! What a person sees of the OpenID endpoint itself.

use hub::site::Site;
use leptos::{nonce::use_nonce, prelude::*};
use openid2::Indirect;

use crate::web::Page;

/// For a visit with no message (OpenID 1.1, appendix B).
pub fn endpoint_page() -> Page {
    Page::alone("OpenID endpoint", || {
        view! {
            <h1>"This is an OpenID server endpoint"</h1>
            <p class="muted">
                "Sites send their sign-in requests here. For more about OpenID, see "<a href="http://openid.net/">"http://openid.net/"</a>"."
            </p>
        }
    })
}

/// Carries a message that is too long for a redirect (OpenID 2.0 §5.2.2).
pub fn form_page(message: &Indirect, site: &Site) -> Page {
    let (action, fields, name) =
        (message.form_action().to_string(), message.form_fields(), site.name());
    Page::alone("Going on", move || {
        view! {
            <h1>"Going on to "<bdi>{name}</bdi></h1>
            <form id="message" method="post" action=action accept-charset="UTF-8" class="stack">
                {fields.into_iter().map(|(name, value)| view! { <input type="hidden" name=name value=value /> }).collect_view()}
                <button class="button primary">"Continue"</button>
            </form>
            <script nonce=use_nonce() inner_html="document.getElementById('message').requestSubmit()"></script>
        }
    })
}
