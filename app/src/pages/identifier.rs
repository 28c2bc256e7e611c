//! The page at an identifier. It is the same for every visitor.

use hub::{
    Hub,
    attribute::{Attribute, Attributes, Key, Kind},
    handle::Handle,
    identifier::Identifier,
};
use leptos::prelude::*;

use crate::{
    components::persona::{Avatar, display_name, hue},
    web::Page,
};

/// `public` holds only what the person marked public.
pub fn public_page(hub: &Hub, handle: Handle, public: Attributes) -> Page {
    let identifier = Identifier::Public(handle.clone());
    let (name, url) =
        (display_name(&handle, &public), identifier.url(&hub.settings.url).to_string());
    let page = Page::alone(name.clone(), move || {
        let details = public.iter().map(detail).collect::<Vec<_>>();
        view! {
            <div class=format!("profile {}", hue(&handle))>
                <Avatar handle=handle.clone() />
                <h1><bdi>{name}</bdi></h1>
                <p class="realm">{url}</p>
            </div>
            {(!details.is_empty()).then(|| view! { <dl class="details">{details}</dl> })}
            <p class="footer">"This address is an OpenID. Its owner can sign in with it."</p>
        }
    });
    with_links(page, hub, &identifier)
}

/// All such pages look alike, whether or not the identifier was ever issued.
pub fn private_page(hub: &Hub, identifier: &Identifier) -> Page {
    let page = Page::alone("A private identifier", || {
        view! {
            <h1>"A private identifier"</h1>
            <p class="muted">"An address of this kind is an OpenID for use at one site. It says nothing about its owner."</p>
        }
    });
    with_links(page, hub, identifier)
}

/// The relation and target of each link that names the hub as an identifier's provider.
pub(super) fn links(hub: &Hub, identifier: &Identifier) -> [(&'static str, String); 4] {
    let (endpoint, url) =
        (hub.provider.endpoint().to_string(), identifier.url(&hub.settings.url).to_string());
    [
        ("openid2.provider", endpoint.clone()),
        ("openid2.local_id", url.clone()),
        ("openid.server", endpoint),
        ("openid.delegate", url),
    ]
}

fn with_links(page: Page, hub: &Hub, identifier: &Identifier) -> Page {
    let (links, xrds) =
        (links(hub, identifier), format!("{}/xrds", identifier.url(&hub.settings.url)));
    page.with_head(move || {
        view! {
            {links.map(|(rel, href)| view! { <link rel=rel href=href /> })}
            <meta http-equiv="X-XRDS-Location" content=xrds />
        }
    })
}

fn detail((key, attribute): (&Key, &Attribute)) -> AnyView {
    let value = |value: &String| {
        let text = view! { <bdi>{key.kind().show(value)}</bdi> };
        match key.kind() {
            Kind::Url => {
                view! { <dd><a href=value.clone() rel="me nofollow ugc">{text}</a></dd> }.into_any()
            }
            _ => view! { <dd>{text}</dd> }.into_any(),
        }
    };
    view! { <div><dt>{key.label().to_owned()}</dt>{attribute.values.iter().map(value).collect_view()}</div> }.into_any()
}
