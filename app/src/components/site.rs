//! How pages name a site.

use hub::{base::Site, consent::Choice, registry::Client};
use leptos::prelude::*;
use locales::t;

use crate::islands::dashboard::SiteMark;

/// The site that is asking: its name in large type, and below it the whole realm, if it has one.
#[component]
pub fn SiteHeading(site: Site, #[prop(into)] lead: String) -> impl IntoView {
    let realm =
        site.url().map(|url| view! { <p class="realm" translate="no">{url.to_owned()}</p> });
    view! {
        <div class="site-heading">
            <h1><span class="lead">{lead}" "</span><bdi translate="no">{site.name()}</bdi></h1>
            {realm}
        </div>
    }
}

/// An app's logo, or else the first letter of its name.
#[component]
pub fn AppMark<'a>(app: &'a Client) -> impl IntoView + use<> {
    view! { <SiteMark name=app.name.clone() logo=app.logo.as_ref().map(|logo| logo.path()) /> }
}

/// Returns the word for a choice, which is the same on every page.
pub fn choice_label(choice: Choice) -> String {
    match choice {
        Choice::Always => t!("choice-always"),
        Choice::Once => t!("choice-once"),
        Choice::Never => t!("choice-never"),
    }
}
