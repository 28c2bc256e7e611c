//! The admin's pages. None of them shows which sites a member visits.

mod blocked;
mod clients;
mod groups;
mod handles;
mod invites;
mod issuers;
mod log;
mod look;
mod members;
mod overview;
mod partners;

use axum::{
    Router,
    response::{IntoResponse, Redirect, Response},
    routing::get,
};
use hub::{
    Hub,
    base::{Actor, Reason},
};
use leptos::prelude::*;

use crate::{
    components::{
        field::FormFailure,
        layout::{Done, Heading, Section},
    },
    web::{Admin, Failure, FromPairs, Next, Page, PageQuery, Pairs, Reply, with_query},
};

/// An entry in the admin's navigation, with the heading of its page.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Tab {
    path: &'static str,
    title: &'static str,
    lead: &'static str,
}

const TABS: [Tab; 11] = [
    overview::TAB,
    members::TAB,
    invites::TAB,
    groups::TAB,
    clients::TAB,
    handles::TAB,
    partners::TAB,
    issuers::TAB,
    blocked::TAB,
    look::TAB,
    log::TAB,
];

pub(super) fn routes() -> Router<Hub> {
    Router::new()
        .route("/admin", get(overview::show))
        .route("/admin/log", get(log::show))
        .route("/admin/members", get(members::list))
        .route("/admin/members/{name}", get(members::show).post(members::change))
        .route("/admin/invites", get(invites::show).post(invites::change))
        .route("/admin/invites/preview", get(invites::show).post(invites::preview))
        .route("/admin/groups", get(groups::show).post(groups::change))
        .route("/admin/handles", get(handles::show).post(handles::change))
        .route("/admin/partners", get(partners::show).post(partners::change))
        .route("/admin/clients", get(clients::list).post(clients::add))
        .route("/admin/clients/{id}", get(clients::show).post(clients::change))
        .route("/admin/issuers", get(issuers::show).post(issuers::change))
        .route("/admin/blocked", get(blocked::show).post(blocked::change))
        .route("/admin/look", get(look::show).post(look::save))
}

/// The state that an admin page is rendered in: the query of a visit, or a posted form.
#[derive(Clone, Default)]
struct FormState<F = ()> {
    form: F,
    query: PageQuery,
    /// Why the posted form was refused, if it was.
    failure: Option<Failure>,
}

impl<F: FromPairs> FromPairs for FormState<F> {
    fn from_pairs(pairs: &Pairs) -> Self {
        Self { form: F::from_pairs(pairs), query: PageQuery::from_pairs(pairs), failure: None }
    }
}

impl<F: Clone + Default> FormState<F> {
    /// Returns what the admin typed if the form was refused, and otherwise an empty form.
    fn typed(&self) -> F {
        if self.failure.is_some() { self.form.clone() } else { F::default() }
    }
}

impl Admin {
    fn hub(&self) -> &Hub {
        &self.0.hub
    }

    fn actor(&self) -> Actor<'_> {
        Actor::Admin(&self.0.session)
    }

    fn page<F: Send + 'static>(
        &self,
        tab: Tab,
        state: FormState<F>,
        content: impl FnOnce(FormState<F>) -> AnyView + Send + 'static,
    ) -> Response {
        let failure = state.failure.clone();
        let is_stale =
            self.hub().clock.require_recent_login(&self.0.session).is_err() && tab != log::TAB;
        let log_in = is_stale.then(|| Next::new(Some(tab.path)).login(true));
        let page = Page::wide(tab.title, Some(&self.0.account), Section::Admin, move || {
            let link = |other: Tab| {
                view! {
                    <a href=other.path aria-current=(other == tab).then_some("page")>
                        {other.title}
                    </a>
                }
            };
            let (query, failure) = (state.query.clone(), state.failure.clone());
            let content = content(state);
            view! {
                <nav class="tabs" aria-label="Admin">{TABS.map(link)}</nav>
                <Heading title=tab.title lead=tab.lead />
                {log_in.map(|href| view! {
                    <p class="hint">
                        "Most changes here need a login of the last ten minutes, and yours is older. "
                        <a href=href>"Log in again"</a>
                        " before you fill in a form."
                    </p>
                })}
                <Done done=query.done />
                <FormFailure failure />
                {content}
            }
        })
        .with_islands();
        match failure {
            Some(failure) => failure.respond(page),
            None => page.into_response(),
        }
    }
}

/// Finishes a change. A success redirects to `path` with a confirmation, and a failure shows the
/// page `again` with the error.
async fn finish<F, R: Future<Output = Reply>>(
    result: hub::Result<()>,
    path: &str,
    state: FormState<F>,
    again: impl FnOnce(FormState<F>) -> R,
) -> Reply {
    match result {
        Ok(()) => Ok(done(path, "saved")),
        Err(error) => {
            again(FormState { failure: Some(Failure::from(error).coming_back_to(path)), ..state })
                .await
        }
    }
}

/// Redirects to `path`, which confirms the change with one of [`Done`]'s sentences.
fn done(path: &str, sentence: &str) -> Response {
    Redirect::to(&with_query(path, "done", sentence)).into_response()
}

fn unknown_action() -> hub::Error {
    hub::Error::invalid("action", Reason::UnknownAction)
}
