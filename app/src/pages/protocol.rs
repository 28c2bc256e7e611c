//! The pages that the protocol endpoints show to a person.

use axum::{
    http::header,
    response::{IntoResponse, Redirect, Response},
};
use hub::base::Site;
use leptos::prelude::*;
use locales::t;
use openid2::Indirect;

use crate::{
    components::text::{Verbatim, rich},
    web::{Next, Page},
};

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
    Page::alone(t!("endpoint-title"), || {
        let link = view! { <a href="http://openid.net/" translate="no">"http://openid.net/"</a> };
        view! {
            <h1>{t!("endpoint-heading")}</h1>
            <p class="muted">{rich!("endpoint-about"; link = link)}</p>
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
    Page::alone(t!("log-out"), move || {
        let app = app.map(|text| view! { <strong><Verbatim text /></strong> });
        view! {
            <h1>{t!("logout-question")}</h1>
            {app.map(|app| view! { <p>{rich!("logout-app-asks"; app = app)}</p> })}
            {fault.map(|fault| view! { <p class="notice caution">{fault}</p> })}
            <p class="muted">{t!("logout-about")}</p>
            <form method="post" action=then.after("/logout") class="decisions">
                <button class="button primary">{t!("log-out")}</button>
                <a class="button" href=back.unwrap_or("/".to_owned())>{t!("logout-stay")}</a>
            </form>
        }
    })
}

/// Returns a page that posts a message: one that is too long for a redirect (OpenID 2.0 §5.2.2), or
/// an OIDC `form_post` response.
pub fn form_page(action: String, fields: Vec<(String, String)>) -> Response {
    let name = Site::stored(&action).name();
    let page = Page::alone(t!("forward-title"), move || {
        view! {
            <h1>{rich!("forward-heading"; site = view! { <Verbatim text=name /> })}</h1>
            <form data-send method="post" action=action accept-charset="UTF-8" class="stack">
                {fields.into_iter().map(|(name, value)| view! { <input type="hidden" name=name value=value /> }).collect_view()}
                <button class="button primary">{t!("forward-continue")}</button>
            </form>
        }
    });
    // Under the hub's usual policy the post would carry `Origin: null`, which apps refuse. The tag
    // holds where a proxy replaces the header.
    let page = page.with_head(|| view! { <meta name="referrer" content="origin" /> });
    ([(header::REFERRER_POLICY, "origin")], page).into_response()
}
