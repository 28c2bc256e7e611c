//! The heading and the tabs that the Account pages share.

use leptos::prelude::*;
use locales::t;

use super::text::Verbatim;

/// One of the Account pages.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum AccountTab {
    Login,
    Linked,
    Activity,
    Settings,
}

impl AccountTab {
    const ALL: [Self; 4] = [Self::Login, Self::Linked, Self::Activity, Self::Settings];

    pub fn title(self) -> String {
        match self {
            Self::Login => t!("account-tab-login"),
            Self::Linked => t!("account-tab-linked"),
            Self::Activity => t!("account-tab-activity"),
            Self::Settings => t!("account-tab-settings"),
        }
    }

    pub const fn path(self) -> &'static str {
        match self {
            Self::Login => "/security",
            Self::Linked => "/identities",
            Self::Activity => "/activity",
            Self::Settings => "/settings",
        }
    }
}

/// The top of an Account page. `name` is the member's username.
#[component]
pub fn AccountHeading(tab: AccountTab, name: String) -> impl IntoView {
    let link = |own: AccountTab| {
        view! { <a href=own.path() aria-current=(own == tab).then_some("page")>{own.title()}</a> }
    };
    view! {
        <div class="stack tight">
            <div class="row apart">
                <h1>{t!("account-title")}</h1>
                <span class="muted"><Verbatim text=name /></span>
            </div>
            <nav class="subtabs" aria-label=t!("account-title")>{AccountTab::ALL.map(link)}</nav>
        </div>
    }
    .into_any()
}
