//! The pages that the protocol endpoints show to a person.

use axum::{
    http::header,
    response::{IntoResponse, Redirect, Response},
};
use hub::base::Site;
use leptos::prelude::*;
use openid2::Indirect;

use crate::web::{Next, Page};

/// The longest URL that carries an assertion by redirect. Gitea and Forgejo read only the query, so
/// the limit is as high as servers accept.
pub const ASSERTION_URL_BYTES: usize = 8000;
/// The longest URL that carries a request by redirect. Some providers accept no more than OpenID
/// 1.1 allowed.
pub(super) const REQUEST_URL_BYTES: usize = 2047;

/// Sends the browser on with a message. It redirects if the URL fits in `limit` bytes, and posts a
/// form otherwise.
pub fn send(message: &Indirect, limit: usize) -> Response {
    match message.url_within(limit) {
        Some(url) => Redirect::to(&url).into_response(),
        None => form_page(message.form_action().to_string(), message.form_fields()),
    }
}

/// Returns the page for a visit to the endpoint with no message (OpenID 1.1, appendix B).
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

/// Returns the page that asks before the session is ended. `then` is where the logout continues,
/// and `back` is the app's own URL.
///
/// `fault` says what is wrong with the app's request, if anything is.
pub fn logout_page(
    app: Option<String>,
    then: Next,
    back: Option<String>,
    fault: Option<String>,
) -> Page {
    Page::alone("Log out", move || {
        view! {
            <h1>"Log out?"</h1>
            {app.map(|name| view! { <p><strong><bdi>{name}</bdi></strong>" asks you to log out here too."</p> })}
            {fault.map(|fault| view! { <p class="notice caution">{fault}" You can still log out here."</p> })}
            <p class="muted">"This ends your login at the hub, and at the apps that it can tell. Other sites keep their own."</p>
            <form method="post" action=then.after("/logout") class="decisions">
                <button class="button primary">"Log out"</button>
                <a class="button" href=back.unwrap_or("/".to_owned())>"Stay logged in"</a>
            </form>
        }
    })
}

/// Returns a page that posts a message: one that is too long for a redirect (OpenID 2.0 §5.2.2), or
/// an OIDC `form_post` response.
pub fn form_page(action: String, fields: Vec<(String, String)>) -> Response {
    let name = Site::stored(&action).name();
    let page = Page::alone("Going on", move || {
        view! {
            <h1>"Going on to "<bdi>{name}</bdi></h1>
            <form data-send method="post" action=action accept-charset="UTF-8" class="stack">
                {fields.into_iter().map(|(name, value)| view! { <input type="hidden" name=name value=value /> }).collect_view()}
                <button class="button primary">"Continue"</button>
            </form>
        }
    });
    // Under the hub's usual policy the post would carry `Origin: null`, which apps refuse. The tag
    // holds where a proxy replaces the header.
    let page = page.with_head(|| view! { <meta name="referrer" content="origin" /> });
    ([(header::REFERRER_POLICY, "origin")], page).into_response()
}
