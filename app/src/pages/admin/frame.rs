//! What surrounds each of the admin's pages: the tabs, the heading and the notices.

use axum::response::{IntoResponse, Response};
use leptos::prelude::*;
use locales::t;

use super::{FormState, Tab, manual};
use crate::{
    components::{
        field::FormFailure,
        layout::{Done, Section},
        text::{Verbatim, rich},
    },
    web::{Admin, Next, Page},
};

/// What a page below a tab is about, such as one member.
pub(super) struct Subject {
    pub title: String,
    /// Whether the title is a name, which is the same in every language.
    pub is_name: bool,
    /// The page's own address.
    pub path: String,
}

impl Subject {
    pub fn named(title: &str, path: String) -> Self {
        Self { title: title.to_owned(), is_name: true, path }
    }
}

impl Admin {
    /// Returns the page of a tab.
    pub(super) fn page<F: Send + 'static>(
        &self,
        tab: Tab,
        state: FormState<F>,
        content: impl FnOnce(FormState<F>) -> AnyView + Send + 'static,
    ) -> Response {
        self.framed(tab, None, state, content)
    }

    /// Returns a page below a tab, which has its own heading and a link back.
    pub(super) fn page_about<F: Send + 'static>(
        &self,
        tab: Tab,
        subject: Subject,
        state: FormState<F>,
        content: impl FnOnce(FormState<F>) -> AnyView + Send + 'static,
    ) -> Response {
        self.framed(tab, Some(subject), state, content)
    }

    fn framed<F: Send + 'static>(
        &self,
        tab: Tab,
        subject: Option<Subject>,
        state: FormState<F>,
        content: impl FnOnce(FormState<F>) -> AnyView + Send + 'static,
    ) -> Response {
        let failure = state.failure.clone();
        let (title, path) = match &subject {
            Some(Subject { title, path, .. }) => {
                (t!("admin-page-title", subject = title, tab = tab.title()), path.as_str())
            }
            None => (tab.title(), tab.path()),
        };
        let is_stale = self.hub().clock.require_recent_login(&self.0.session).is_err();
        let log_in =
            (is_stale && tab.needs_recent_login()).then(|| Next::new(Some(path)).login(true));
        let page = Page::wide(title, Some(&self.0.account), Section::Admin, move || {
            let (done, failure) = (state.query.done.clone(), state.failure.clone());
            let content = content(state);
            view! {
                <Tabs current=tab.parent().unwrap_or(tab) />
                <PageHeading tab subject />
                {log_in.map(|href| view! { <StaleLogin href /> })}
                <Done done />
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

#[component]
fn Tabs(current: Tab) -> impl IntoView {
    let link = |tab: Tab| {
        view! { <a href=tab.path() aria-current=(tab == current).then_some("page")>{tab.title()}</a> }
    };
    view! { <nav class="tabs" aria-label=t!("admin-tabs")>{Tab::MAIN.map(link)}</nav> }.into_any()
}

/// The page's title, between the way back and the link to the manual.
#[component]
fn PageHeading(tab: Tab, subject: Option<Subject>) -> impl IntoView {
    let (above, lead) = match subject {
        Some(_) => (Some(tab), None),
        None => (tab.parent(), Some(tab.lead())),
    };
    let title = match subject {
        Some(Subject { title: text, is_name: true, .. }) => view! { <Verbatim text /> }.into_any(),
        Some(Subject { title, .. }) => title.into_any(),
        None => tab.title().into_any(),
    };
    view! {
        <div class="admin-heading">
            {above.map(|tab| view! { <a class="above" href=tab.path()>{tab.title()}</a> })}
            <div>
                <h1>{title}</h1>
                <a class="button small" href=manual::path(tab.manual())>{t!("admin-manual")}</a>
            </div>
            {lead.map(|text| view! { <p class="muted">{text}</p> })}
        </div>
    }
    .into_any()
}

#[component]
fn StaleLogin(href: String) -> impl IntoView {
    let link = view! { <a href=href>{t!("admin-stale-link")}</a> };
    view! { <p class="hint">{rich!("admin-stale"; link = link)}</p> }.into_any()
}
