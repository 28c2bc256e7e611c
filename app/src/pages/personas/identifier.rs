//! The page at an identifier. It is the same for every visitor.

use hub::{Hub, base::Identifier, persona::Persona};
use leptos::prelude::*;
use locales::t;

use crate::{
    components::{persona::display_name, profile::Profile},
    web::Page,
};

/// Returns a persona's public page. `persona` must hold only its public attributes.
pub fn public_page(hub: &Hub, persona: Persona) -> Page {
    let (identifier, name) =
        (persona.identifier(), display_name(&persona.handle, &persona.attributes));
    let url = identifier.url(&hub.settings.url).to_string();
    let page = Page::alone(name, move || {
        view! {
            <Profile persona url is_page=true />
            <p class="footer">{t!("public-about")}</p>
        }
    });
    with_links(page, hub, &identifier)
}

/// Returns the page at a private identifier. All such pages look alike, whether or not the
/// identifier was ever issued.
pub fn private_page(hub: &Hub, identifier: &Identifier) -> Page {
    let page = Page::alone(t!("private-page-title"), || {
        view! {
            <h1>{t!("private-page-title")}</h1>
            <p class="muted">{t!("private-page-about")}</p>
        }
    });
    with_links(page, hub, identifier)
}

/// Returns the relation and target of each link that names the hub as an identifier's provider.
pub(super) fn links(hub: &Hub, identifier: &Identifier) -> Vec<(&'static str, String)> {
    let (endpoint, url) = (
        hub.registry.provider.endpoint().to_string(),
        identifier.url(&hub.settings.url).to_string(),
    );
    let openid = [
        ("openid2.provider", endpoint.clone()),
        ("openid2.local_id", url.clone()),
        ("openid.server", endpoint),
        ("openid.delegate", url),
    ];
    openid.into_iter().chain(hub.indieauth.links()).collect()
}

fn with_links(page: Page, hub: &Hub, identifier: &Identifier) -> Page {
    let (links, xrds) =
        (links(hub, identifier), format!("{}/xrds", identifier.url(&hub.settings.url)));
    page.with_head(move || {
        view! {
            <HeadLinks links />
            <meta http-equiv="X-XRDS-Location" content=xrds />
        }
    })
}

#[component]
pub(in crate::pages) fn HeadLinks(links: Vec<(&'static str, String)>) -> impl IntoView {
    links.into_iter().map(|(rel, href)| view! { <link rel=rel href=href /> }).collect_view()
}
