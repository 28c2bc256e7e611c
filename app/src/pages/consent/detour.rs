//! A detour leads from a consent form to the persona editor and back, and keeps the member's choices.

use axum::response::Redirect;

use crate::{
    components::selection::ChooserForm,
    web::{Form, Member, Next, Query, form},
};

form! {
    /// The page to visit, and the form to come back to.
    pub struct DetourQuery {
        to: Next,
        next: Next,
    }
}

/// Sends the browser back to the form. A GET arrives here after a login interrupted the detour.
pub async fn go_back(_: Member, Query(query): Query<DetourQuery>) -> Redirect {
    Redirect::to(query.next.path())
}

/// Redirects to the editor, with the state of the posted form in the URL to return to.
pub async fn take(
    member: Member,
    Query(query): Query<DetourQuery>,
    Form(form): Form<ChooserForm>,
) -> Redirect {
    let target = form.target(query.to);
    let back = form.draft().add_to(query.next.path(), &member.session);
    Redirect::to(&Next::new(Some(&back)).after(target.path()))
}
