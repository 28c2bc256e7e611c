//! The list of the sites that a member has allowed or refused.

use axum::response::{IntoResponse, Redirect};
use hub::{
    base::Site,
    consent::{Choice, PersonaConsent, Trust},
    registry::{Client, RegistrySnapshot},
};
use leptos::{prelude::*, server_fn::ServerFn};

use super::{editor_path, words};
use crate::{
    actions::ForgetSite,
    components::{
        button::ActionButton,
        layout::{Done, Heading, Paging, Section},
        persona::Face,
    },
    web::{Member, Page, PageQuery, Query, Reply},
};

pub async fn list(Member { hub, account, .. }: Member, Query(query): Query<PageQuery>) -> Reply {
    let number = query.page.index;
    let (sites, more) = hub.consents.sites(&account.id, number).await?;
    let address = hub.settings.url.join("/").to_string();
    let holders = hub.oidc.token_holders(&account.id).await?;
    let registry = hub.registry.snapshot().await?;
    if sites.is_empty() && query.page.index > 0 {
        return Ok(Redirect::to("/sites").into_response());
    }
    let page = Page::wide("Sites", Some(&account), Section::Sites, move || {
        let list = if sites.is_empty() {
            view! {
                <div class="card empty">
                    <h2>"No sites yet"</h2>
                    <p class="muted">
                        "Go to a site that takes OpenID and enter "
                        <code>{address}</code>
                        ". It will be listed here afterwards."
                    </p>
                </div>
            }
            .into_any()
        } else {
            view! {
                <ul class="card rows">
                    {sites.into_iter().map(|trust| view! {
                        <SiteRow trust holders=&holders registry=&registry />
                    }).collect_view()}
                </ul>
            }
            .into_any()
        };
        view! {
            <Heading
                title="Sites"
                lead="Where you have signed in, as whom, and what each site receives."
            />
            <Done done=query.done />
            {list}
            <Paging here="/sites".to_owned() page=number more />
        }
    });
    Ok(page.into_response())
}

/// One site in the list. `holders` pairs each app that holds a token with the handle that the token
/// is for.
#[component]
fn SiteRow<'a>(
    trust: Trust,
    holders: &'a [(Site, String)],
    registry: &'a RegistrySnapshot,
) -> impl IntoView + use<> {
    let chosen = trust.consent.as_ref().map(|consent| consent.persona.handle.as_str());
    let others: Vec<&str> = holders
        .iter()
        .filter(|(site, handle)| *site == trust.site && Some(handle.as_str()) != chosen)
        .map(|(_, handle)| handle.as_str())
        .collect();
    let others = (!others.is_empty()).then(|| {
        view! {
            <p class="notice caution">
                {format!(
                    "It also keeps access as {}. Forgetting it ends that.",
                    others.join(" and "),
                )}
            </p>
        }
    });
    let (name, site, choice) = (trust.site.name(), trust.site.to_string(), trust.choice);
    let (change_label, forget_label) = (format!("Change {name}"), format!("Forget {name}"));
    let app = registry.app_at(&trust.site);
    let given = match trust.consent.filter(|_| choice != Choice::Never) {
        Some(consent) => view! { <ReleasedDetails consent app=app.as_deref() /> }.into_any(),
        None => view! { <p class="muted">"Receives nothing."</p> }.into_any(),
    };
    let realm = trust.site.subtitle();
    view! {
        <li class="site">
            <div>
                <h2>
                    <bdi>{name}</bdi>
                    " "
                    <span class=format!("badge {}", choice.as_str())>{words(choice).0}</span>
                </h2>
                <p class="realm">{realm}</p>
                {others}
            </div>
            {given}
            <div class="row">
                <a class="button small" href=editor_path(&trust.site) aria-label=change_label>
                    "Change"
                </a>
                <ActionButton
                    action=ForgetSite::url()
                    label="Forget"
                    hidden=("site", site)
                    aria_label=forget_label
                    class="button small danger"
                />
            </div>
        </li>
    }
    .into_any()
}

/// The persona that a site knows, and the values that it receives.
#[component]
fn ReleasedDetails<'a>(consent: PersonaConsent, app: Option<&'a Client>) -> impl IntoView + use<> {
    let claims = app.map(|app| app.rules().roles_of(&consent.groups)).unwrap_or_default();
    let roles: Vec<&str> = claims.into_iter().flat_map(|(_, values)| values).collect();
    let roles = ("Role".to_owned(), roles.join(", "));
    let mut keys: Vec<_> = consent.attribute_consents.keys().collect();
    keys.sort_by_key(|key| key.rank());
    let identifier = consent.private.map(|private| {
        ("Identifier".to_owned(), if private { "Private" } else { "The persona's own" }.to_owned())
    });
    let values =
        keys.into_iter().map(|key| (key.label().to_owned(), key.show(&consent.released(key))));
    let updates = consent
        .offline
        .filter(|&on| on)
        .map(|_| ("Updates".to_owned(), "While you are away".to_owned()));
    let details = identifier
        .into_iter()
        .chain(values)
        .chain([roles])
        .chain(updates)
        .filter(|(_, value)| !value.is_empty());
    let details = details
        .map(|(label, value)| view! { <div><dt>{label}</dt><dd><bdi>{value}</bdi></dd></div> })
        .collect_view();
    view! {
        <div class="stack tight">
            <Face persona=consent.persona />
            <dl class="details">{details}</dl>
        </div>
    }
    .into_any()
}
