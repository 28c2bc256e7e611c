//! The pages that show the manual, which is in English only.

use leptos::prelude::*;
use locales::{Language, t};

use super::{FormState, Subject, Tab};
use crate::web::{Admin, Failure, Reply};

/// One file of the manual, as it was rendered when the hub was built.
pub struct Chapter {
    pub name: &'static str,
    pub title: &'static str,
    pub html: &'static str,
}

/// Shows the chapter `name`, with a menu of all the chapters.
pub fn manual(admin: &Admin, chapters: &'static [Chapter], name: &str) -> Reply {
    let shown =
        chapters.iter().find(|chapter| chapter.name == name).ok_or_else(Failure::not_found)?;
    let link = move |chapter: &'static Chapter| {
        let current = (chapter.name == shown.name).then_some("page");
        view! { <li><a href=path(chapter.name) aria-current=current>{chapter.title}</a></li> }
    };
    let subject = Subject::named(shown.title, path(name));
    Ok(admin.page_about(Tab::Overview, subject, FormState::<()>::default(), move |_| {
        let is_foreign = locales::current() != Language::ENGLISH;
        view! {
            {is_foreign.then(|| view! { <p class="hint">{t!("admin-manual-in-english")}</p> })}
            <div class="manual">
                <article class="card" lang="en" translate="no" inner_html=shown.html></article>
                <nav aria-label=t!("admin-manual")>
                    <ul lang="en" translate="no">{chapters.iter().map(link).collect_view()}</ul>
                </nav>
            </div>
        }
        .into_any()
    }))
}

/// Returns the address of a place in the manual, such as `running#mail`.
pub(super) fn path(place: &str) -> String {
    format!("/admin/manual/{place}")
}
