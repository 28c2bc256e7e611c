//! The bar at the top of a page, and the line at its foot.

use hub::{base::Account, registry::Branding};
use leptos::prelude::*;
use locales::t;

use super::{button::ActionButton, text::rich};

/// The part of the navigation that a page belongs to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Section {
    Home,
    Personas,
    Sites,
    Account,
    Playground,
    Admin,
}

impl Section {
    fn link(self, current: Self) -> impl IntoView {
        let (path, label) = match self {
            Self::Home => ("/", t!("nav-apps")),
            Self::Personas => ("/personas", t!("nav-personas")),
            Self::Sites => ("/sites", t!("sites-title")),
            Self::Account => ("/security", t!("account-title")),
            Self::Playground => ("/playground", t!("nav-playground")),
            Self::Admin => ("/admin", t!("nav-admin")),
        };
        view! { <a href=path aria-current=(self == current).then_some("page")>{label}</a> }
    }
}

/// The bar at the top of a page. It fits one row on a phone, since the rest is in a menu.
#[component]
pub(super) fn Bar(account: Option<Account>, section: Section) -> impl IntoView {
    let Some(Account { name, admin, .. }) = account else {
        return view! {
            <header class="bar">
                <div><Brand /><a class="button small" href="/login">{t!("log-in")}</a></div>
            </header>
        }
        .into_any();
    };
    let link = move |own: Section| own.link(section);
    view! {
        <header class="bar">
            <div>
                <Brand />
                <nav aria-label=t!("nav-main")>
                    {[Section::Home, Section::Personas].map(link)}
                    <span class="roomy">{link(Section::Sites)}</span>
                    {link(Section::Account)}
                    {admin.then(|| view! { <span class="roomy">{link(Section::Admin)}</span> })}
                </nav>
                <button class="button small menu-button" popovertarget="menu">
                    <span class="account" translate="no">{name}</span>
                    <span class="unseen">{t!("nav-menu")}</span>
                </button>
                <div id="menu" class="card menu" popover="auto">
                    <span class="cramped">
                        {link(Section::Sites)}
                        {admin.then(|| link(Section::Admin))}
                    </span>
                    {link(Section::Playground)}
                    <ActionButton action="/logout" label=t!("log-out") class="link" />
                </div>
            </div>
        </header>
    }
    .into_any()
}

/// The hub's logo and name, as a link to its front page.
#[component]
pub(super) fn Brand() -> impl IntoView {
    let Branding { name, logo, .. } = use_context().unwrap_or_default();
    view! {
        <a class="brand" href="/">
            {logo.map(|logo| view! { <img src=logo.path() alt="" /> })}
            <bdi translate="no">{name}</bdi>
        </a>
    }
}

/// The line that says how to reach an admin, if the hub has a contact.
#[component]
pub(super) fn Contact() -> impl IntoView {
    let Branding { contact, .. } = use_context().unwrap_or_default();
    (!contact.is_empty()).then(|| {
        let contact = match contact_url(&contact) {
            Some(url) => view! { <a href=url translate="no">{contact}</a> }.into_any(),
            None => view! { <bdi translate="no">{contact}</bdi> }.into_any(),
        };
        view! { <footer class="contact hint">{rich!("nav-contact"; contact = contact)}</footer> }
    })
}

/// Returns where a contact leads, if it is a web address or an email address.
fn contact_url(contact: &str) -> Option<String> {
    if contact.contains(char::is_whitespace) {
        return None;
    }
    if contact.starts_with("https://") || contact.starts_with("http://") {
        return Some(contact.to_owned());
    }
    let (name, domain) = contact.split_once('@')?;
    let is_address = !name.is_empty() && domain.contains('.') && !contact.contains([':', '?', '/']);
    is_address.then(|| format!("mailto:{contact}"))
}

#[cfg(test)]
mod tests {
    use super::contact_url;

    #[test]
    fn only_a_web_or_email_address_becomes_a_link() {
        for (contact, url) in [
            ("help@example.org", Some("mailto:help@example.org")),
            ("https://example.org/help", Some("https://example.org/help")),
            ("@help:matrix.example.org", None),
            ("javascript:alert(1)", None),
            ("Ask at the desk, or help@example.org", None),
        ] {
            assert_eq!(contact_url(contact).as_deref(), url);
        }
    }
}
