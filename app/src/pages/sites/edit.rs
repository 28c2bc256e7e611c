//! One site's page, on which a member changes their consent and sees what the site has received.

use axum::response::{IntoResponse, Redirect};
use hub::{
    Error,
    base::Site,
    consent::{Choice, PersonaConsent},
    sign_in::{SignIn, Subject},
};
use leptos::{prelude::*, server_fn::ServerFn};
use locales::t;

use super::{editor_path, received::Received};
use crate::{
    actions::ForgetSite,
    components::{
        button::ActionButton,
        chooser::{Chooser, ChooserFields},
        layout::Section,
        selection::{ChooserForm, ConsentDraft, DraftQuery},
        site::choice_label,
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
    let site = Site::stored(&query.site);
    let receipts = hub.audit.receipts(&account.id, &site).await?;
    let was_known = !receipts.is_empty();
    let (personas, url) = (hub.personas.list(&account.id).await?, hub.settings.url.clone());
    let received = move || view! { <Received receipts personas hub=url /> };
    let (trust, candidates) = match hub.consents.site(&account.id, &site).await {
        Err(Error::NotFound(_)) if was_known => {
            let page = Page::wide(site.name(), Some(&account), Section::Sites, move || {
                view! { <Title site /><p class="notice caution">{t!("site-is-forgotten")}</p>{received()} }
            });
            return Ok(page.into_response());
        }
        other => other?,
    };
    let is_offered = |consent: &PersonaConsent| {
        candidates.iter().any(|other| other.persona.handle == consent.persona.handle)
    };
    let suggested = trust
        .consent
        .clone()
        .filter(is_offered)
        .or_else(|| candidates.first().cloned())
        .ok_or_else(Failure::not_found)?;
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
            uses_oauth: trust.site.uses_oauth(),
            rules,
            asking: None,
            is_summary: false,
            kept: ConsentDraft::from_query(&query.draft, &session),
            here: Next::new(Some(&here)),
        };
        let option = |choice: Choice| {
            let (label, meaning) = (choice_label(choice), meaning(choice));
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
        view! {
            <Title site=trust.site.clone() />
            <div class="split">
                <form method="post" action=here.clone() class="card stack site-form">
                    <fieldset class="stack tight">
                        <legend>{t!("site-when")}</legend>
                        {Choice::ALL.map(option)}
                    </fieldset>
                    <ChooserFields chooser />
                    <div class="row">
                        <button class="button primary">{t!("save")}</button>
                        <a class="button" href="/sites">{t!("cancel")}</a>
                    </div>
                </form>
                <div class="stack">{received()}<Forget site /></div>
            </div>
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
        .ok_or_else(|| Failure::bad_request(t!("failure-choice")))?;
    hub.consents
        .change_trust(&account.id, &Site::stored(&query.site), choice, &form.chooser.selection())
        .await?;
    Ok(Redirect::to("/sites?done=saved").into_response())
}

/// Returns the sentence that explains a choice.
fn meaning(choice: Choice) -> String {
    match choice {
        Choice::Always => t!("choice-always-about"),
        Choice::Once => t!("choice-once-about"),
        Choice::Never => t!("choice-never-about"),
    }
}

#[component]
fn Title(site: Site) -> impl IntoView {
    let realm =
        site.url().map(|url| view! { <p class="realm" translate="no">{url.to_owned()}</p> });
    view! {
        <div>
            <a class="hint" href="/sites">{t!("sites-title")}</a>
            <h1 translate="no" dir="auto">{site.name()}</h1>
            {realm}
        </div>
    }
}

/// The button that forgets a site. It is behind a disclosure that says what is lost.
#[component]
fn Forget(site: Site) -> impl IntoView {
    view! {
        <details class="card forget">
            <summary>{t!("site-forget-question")}</summary>
            <ActionButton
                action=ForgetSite::url()
                label=t!("site-forget")
                hidden=("site", site.to_string())
                class="button danger"
                form_class="stack tight"
            >
                <p class="hint">{t!("site-forget-about")}</p>
            </ActionButton>
        </details>
    }
}
