//! The Sites page: what was said of each site, and changing it.

use axum::response::{IntoResponse, Redirect};
use hub::{
    base::Site,
    consent::{Choice, PersonaConsent, Trust},
    registry::{Client, RegistrySnapshot},
    sign_in::{SignIn, Subject},
};
use leptos::{prelude::*, server_fn::ServerFn};

use crate::{
    actions::ForgetSite,
    components::{
        layout::{Done, Heading, Paging, Section},
        persona::Face,
        release::Chooser,
        selection::{ConsentDraft, selection},
    },
    web::{Failure, Form, Member, Next, Page, Query, Reply, with_query},
};

pub async fn list(Member { hub, account, .. }: Member, Query(query): Query) -> Reply {
    let number = query.page();
    let (sites, more) = hub.consents.sites(&account.id, number).await?;
    let address = hub.settings.url.join("/").to_string();
    let holders = hub.oidc.token_holders(&account.id).await?;
    let policy = hub.registry.snapshot().await?;
    if sites.is_empty() && query.page() > 0 {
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
                    {sites.into_iter().map(|trust| row(trust, &holders, &policy)).collect_view()}
                </ul>
            }
            .into_any()
        };
        view! {
            <Heading
                title="Sites"
                lead="Where you have signed in, as whom, and what each site receives."
            />
            <Done query />
            {list}
            <Paging here="/sites".to_owned() page=number more labels=["Previous", "Next"] />
        }
    });
    Ok(page.into_response())
}

pub async fn show(Member { hub, account, session, .. }: Member, Query(query): Query) -> Reply {
    let (trust, candidates) =
        hub.consents.site(&account.id, &Site::stored(query.text("site"))).await?;
    let is_offered = |consent: &PersonaConsent| {
        candidates.iter().any(|other| other.persona.handle == consent.persona.handle)
    };
    let suggested = trust
        .consent
        .clone()
        .filter(is_offered)
        .or_else(|| candidates.first().cloned())
        .ok_or_else(Failure::not_found)?;
    let known_as: Vec<String> = hub
        .audit
        .receipts(&account.id, &trust.site)
        .await?
        .into_iter()
        .flat_map(|receipt| receipt.told.identifiers)
        .collect();
    // Saving here answers the site's next request in advance, so the same warnings are due.
    let mut request = SignIn::new(trust.site.clone(), Subject::Anyone, hub.clock.now());
    let app = hub.registry.snapshot().await?.app_at(&trust.site);
    let rules = app.map(|app| app.rules().clone()).unwrap_or_default();
    for key in trust.asked.iter().chain(rules.needed_keys()) {
        request.want(key.clone(), false, usize::MAX);
    }
    let warnings = hub.sign_ins.warnings(&request, &session, &candidates).await?;
    let page = Page::wide(trust.site.name(), Some(&account), Section::Sites, move || {
        let here = editor_path(&trust.site);
        let wants = request.wants.into_iter().collect();
        let chooser = Chooser {
            offer_updates: candidates.iter().any(|candidate| candidate.offline.is_some()),
            candidates,
            suggested,
            wants,
            teams: None,
            offers: Default::default(),
            warnings,
            named: false,
            offer_private: true,
            is_app: trust.site.is_app(),
            rules,
            asking: None,
            kept: ConsentDraft::read(&query, &session),
            here: Next::new(Some(&here)),
        };
        let option = |choice: Choice| {
            let (label, meaning) = words(choice);
            view! {
                <label class="check">
                    <input
                        type="radio"
                        name="decision"
                        value=choice.as_str()
                        checked={choice == trust.choice}
                    />
                    <span>{label}<small>{meaning}</small></span>
                </label>
            }
        };
        let known_as = (!known_as.is_empty()).then(|| {
            view! {
                <section class="card stack tight">
                    <h2>"It has seen you as"</h2>
                    <ul>
                        {known_as.into_iter().map(|id| view! {
                            <li class="realm">{id}</li>
                        }).collect_view()}
                    </ul>
                </section>
            }
        });
        view! {
            <Heading title=trust.site.name() lead=trust.site.subtitle() />
            <form method="post" action=here.clone() class="card stack site-form">
                <fieldset class="stack tight">
                    <legend>"When it asks"</legend>
                    {Choice::ALL.map(option)}
                </fieldset>
                {chooser.view()}
                <div class="row">
                    <button class="button primary">"Save"</button>
                    <a class="button" href="/sites">"Cancel"</a>
                </div>
            </form>
            {known_as}
        }
    });
    Ok(page.into_response())
}

pub async fn save(
    Member { hub, account, .. }: Member,
    Query(query): Query,
    Form(form): Form,
) -> Reply {
    let choice = Choice::from_name(form.text("decision"))
        .ok_or_else(|| Failure::bad_request("Choose always, once or never."))?;
    hub.consents
        .change_trust(&account.id, &Site::stored(query.text("site")), choice, &selection(&form))
        .await?;
    Ok(Redirect::to("/sites?done=saved").into_response())
}

fn row(trust: Trust, holders: &[(Site, String)], policy: &RegistrySnapshot) -> AnyView {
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
    let given = match trust.consent.filter(|_| choice != Choice::Never) {
        Some(consent) => given(consent, policy.app_at(&trust.site).as_deref()),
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
                <form method="post" action=ForgetSite::url()>
                    <input type="hidden" name="site" value=site />
                    <button class="button small danger" aria-label=forget_label>"Forget"</button>
                </form>
            </div>
        </li>
    }
    .into_any()
}

fn given(consent: PersonaConsent, app: Option<&Client>) -> AnyView {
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

fn words(choice: Choice) -> (&'static str, &'static str) {
    match choice {
        Choice::Always => ("Always", "Sign in with no page, unless it wants something new."),
        Choice::Once => ("Once", "Ask me each time."),
        Choice::Never => ("Never", "Refuse with no page."),
    }
}

pub(super) fn editor_path(site: &Site) -> String {
    with_query("/sites/edit", "site", site.as_str())
}
