//! The admin's pages. None of them shows which sites a member visits.

mod advanced;
mod blocked;
mod checklist;
mod clients;
mod frame;
mod groups;
mod handles;
mod invites;
mod issuers;
mod log;
mod look;
pub(super) mod manual;
mod members;
mod overview;
mod partners;
mod parts;
mod tab;

use axum::{
    Router,
    response::{IntoResponse, Redirect, Response},
    routing::get,
};
use hub::{
    Hub,
    base::{Actor, Reason},
};

use self::{frame::Subject, tab::Tab};
use crate::web::{Admin, Failure, FromPairs, PageQuery, Pairs, Reply, with_query};

pub(super) fn routes() -> Router<Hub> {
    Router::new()
        .route("/admin", get(overview::show).post(checklist::dismiss))
        .route("/admin/advanced", get(advanced::show))
        .route("/admin/log", get(log::show))
        .route("/admin/members", get(members::list))
        .route("/admin/members/{name}", get(members::page::show).post(members::page::change))
        .route("/admin/invites", get(invites::show).post(invites::change))
        .route("/admin/invites/preview", get(invites::show).post(invites::preview::preview))
        .route("/admin/invites/used", get(invites::lists::show_used))
        .route("/admin/groups", get(groups::show).post(groups::change))
        .route("/admin/groups/edit", get(groups::page::show).post(groups::page::change))
        .route("/admin/handles", get(handles::show).post(handles::change))
        .route("/admin/partners", get(partners::show).post(partners::change))
        .route("/admin/clients", get(clients::list::show).post(clients::list::add))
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

    /// Returns the state in which the form at `path` is shown again with an error.
    fn refused(self, error: hub::Error, path: &str) -> Self {
        Self { failure: Some(Failure::from(error).coming_back_to(path)), ..self }
    }
}

impl Admin {
    fn hub(&self) -> &Hub {
        &self.0.hub
    }

    fn actor(&self) -> Actor<'_> {
        Actor::Admin(&self.0.session)
    }
}

/// Finishes a change. A success redirects to `path` with a confirmation, and a failure shows the
/// page `again` with the error.
async fn finish<F: Clone + Default, R: Future<Output = Reply>>(
    result: hub::Result<()>,
    path: &str,
    state: FormState<F>,
    again: impl FnOnce(FormState<F>) -> R,
) -> Reply {
    match result {
        Ok(()) => Ok(done(path, "saved")),
        Err(error) => again(state.refused(error, path)).await,
    }
}

/// Redirects to `path`, which confirms the change with the message `done-{sentence}`.
fn done(path: &str, sentence: &str) -> Response {
    Redirect::to(&with_query(path, "done", sentence)).into_response()
}

fn unknown_action() -> hub::Error {
    hub::Error::invalid("action", Reason::UnknownAction)
}
