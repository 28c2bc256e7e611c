//! Logging out, which ends the session in this browser.

use crate::{
    pages::protocol,
    web::{self, Next, Page, PageQuery, Query, Reply, Visit},
};

pub async fn confirm_logout() -> Page {
    protocol::logout_page(None, Next::default(), None, None)
}

pub async fn log_out(visit: Visit, Query(query): Query<PageQuery>) -> Reply {
    // The cookie is cleared whatever happens, so that nobody leaves a browser logged in.
    if let Some(token) = &visit.browser.session
        && let Err(error) = visit.hub.accounts.log_out(token).await
    {
        tracing::error!(%error, "a login could not be ended");
    }
    let next = query.next.clone();
    Ok(web::log_out(&visit.hub, if next.is_given() { next.path() } else { "/login" }))
}
