//! A detour leads from a consent form to the persona editor and back, and keeps the member's choices.

use axum::response::Redirect;

use super::ConsentDraft;
use crate::web::{Form, Member, Next, Query};

/// Sends the browser back to the form. A GET arrives here after a login interrupted the detour.
pub async fn go_back(_: Member, Query(query): Query) -> Redirect {
    Redirect::to(query.next().path())
}

/// Redirects to the editor, with the state of the posted form in the URL to return to.
pub async fn take(member: Member, Query(query): Query, Form(form): Form) -> Redirect {
    let back = ConsentDraft::of_form(&form).add_to(query.next().path(), &member.session);
    Redirect::to(&Next::new(Some(&back)).after(Next::new(query.get("to")).path()))
}
