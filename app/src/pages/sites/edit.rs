//! The page on which a member changes their consent for one site.

use axum::response::{IntoResponse, Redirect};
use hub::{
    base::Site,
    consent::{Choice, PersonaConsent},
    sign_in::{SignIn, Subject},
};
use leptos::prelude::*;

use super::{editor_path, words};
use crate::{
    components::{
        chooser::{Chooser, ChooserFields},
        layout::{Heading, Section},
        selection::{ChooserForm, ConsentDraft, DraftQuery},
    },
    web::{Failure, Form, Member, Next, Page, Query, Reply, form},
};

form! {
    /// The member's new decision for the site.
    pub struct SiteForm {
        decision: String,
        chooser: ChooserForm,
    }
}

form! {
    /// The site to edit, and the state to begin in after a detour.
    pub struct SiteQuery {
        site: String,
        draft: DraftQuery,
    }
}

pub async fn show(
    Member { hub, account, session, .. }: Member,
    Query(query): Query<SiteQuery>,
) -> Reply {
    let (trust, candidates) = hub.consents.site(&account.id, &Site::stored(&query.site)).await?;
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
            kept: ConsentDraft::from_query(&query.draft, &session),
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
                <ChooserFields chooser />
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
    Query(query): Query<SiteQuery>,
    Form(form): Form<SiteForm>,
) -> Reply {
    let choice = Choice::from_name(&form.decision)
        .ok_or_else(|| Failure::bad_request("Choose always, once or never."))?;
    hub.consents
        .change_trust(&account.id, &Site::stored(&query.site), choice, &form.chooser.selection())
        .await?;
    Ok(Redirect::to("/sites?done=saved").into_response())
}
