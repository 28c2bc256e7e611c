//! The consent page: who is asking, as whom, and what they will get.

mod detour;
mod rejection;

use axum::{Router, routing::get};
use hub::{
    Hub,
    base::{Account, Settings, Site},
    sign_in::{CheckedSite, ConsentPrompt, SignIn, SiteCheck, Subject},
};
use leptos::prelude::*;
use locales::t;

pub use self::rejection::{refused_page, rejection_page};
pub use crate::components::selection::{ConsentDraft, selection};
use crate::{
    components::{
        button::ActionButton,
        chooser::{Asking, Chooser, ChooserFields},
        site::SiteHeading,
        text::{Verbatim, rich},
    },
    web::{Next, Page},
};

/// The query parameter by which a member declines a stronger login for a pending sign-in.
pub const AS_IS: &str = "as_is";

/// The `decision` that mails a link to confirm an address, and decides nothing.
pub const CONFIRM: &str = "confirm";

pub(super) fn routes() -> Router<Hub> {
    Router::new().route("/detour", get(detour::go_back).post(detour::take))
}

/// The state that the page begins in.
#[derive(Default)]
pub struct Start {
    pub kept: ConsentDraft,
    /// The result of the form that was just posted: a confirmation, or a problem to fix.
    pub notice: Option<Result<String, String>>,
}

/// Returns the consent page. `here` is the page's own URL, to which its form is posted.
pub fn page(
    settings: &Settings,
    request: SignIn,
    consent: ConsentPrompt,
    checked: CheckedSite,
    account: Account,
    Start { kept, notice }: Start,
    here: Next,
) -> Page {
    let (hub_url, has_mail) = (&settings.url, settings.mail);
    let named = match &request.subject {
        Subject::Own { identifier, delegator } => {
            Some(delegator.clone().unwrap_or_else(|| identifier.url(hub_url).into()))
        }
        Subject::Foreign(identifier) => Some(identifier.clone()),
        Subject::Known(_) => Some(t!("consent-known-user")),
        Subject::Nobody | Subject::Anyone => None,
    };
    let typed = request.suggestion.as_ref().map(|typed| {
        typed.delegator.clone().unwrap_or_else(|| typed.identifier.url(hub_url).into())
    });
    let (check, own_name) = (checked.check(), checked.own_name);
    Page::alone(t!("consent-title", site = request.site.name()), move || {
        let offline = request.wants_offline();
        let rules = request.rules().cloned().unwrap_or_default();
        let SignIn {
            site,
            app,
            return_to,
            subject,
            wants,
            teams,
            offers,
            policy_url,
            user_code,
            ..
        } = request;
        let logo = app.as_ref().and_then(|app| app.logo.clone());
        let description = app.as_ref().and_then(|app| app.registration.description.clone());
        let own_name = own_name.map(|text| view! { <Verbatim text /> }).map(|name| {
            view! { <p class="muted site-heading">{rich!("consent-calls-itself"; name = name)}</p> }
        });
        let description = description.map(
            |text| view! { <p class="muted site-heading" dir="auto" translate="no">{text}</p> },
        );
        let destination = return_to.filter(|_| site.uses_oauth()).map(String::from);
        let lead = if subject == Subject::Nobody {
            t!("consent-share-with")
        } else {
            t!("consent-sign-in-to")
        };
        let logo = logo.map(|logo| view! { <img class="logo" src=logo.path() alt="" /> });
        let heading = view! { <div class="stack tight">{logo}<SiteHeading site=site.clone() lead />{description}{own_name}</div> };
        let (place, other_account) = (destination.map(Site::stored), here.after("/login"));
        let Some(suggested) = consent.suggested else {
            return view! {
                {heading}
                <NotYours identifier=named.unwrap_or_default() account here />
            }
            .into_any();
        };
        let action = here.path().to_owned();
        let chooser = Chooser {
            candidates: consent.candidates,
            suggested,
            wants: wants.into_iter().collect(),
            teams,
            offers,
            warnings: consent.warnings,
            named: named.is_some(),
            offer_private: subject == Subject::Anyone,
            offer_updates: offline,
            uses_oauth: site.uses_oauth(),
            rules,
            asking: Some(Asking {
                has_mail,
                own_admin_page: account.admin.then(|| format!("/admin/members/{}", account.name)),
                confirmed_addresses: consent.confirmed_addresses,
                proposed_address: consent.proposed_address,
            }),
            is_summary: true,
            kept,
            here,
        };
        let notice = notice.map(|notice| match notice {
            Ok(news) => view! { <p class="notice good" role="status">{news}</p> }.into_any(),
            Err(problem) => view! { <p class="notice bad" role="alert">{problem}</p> }.into_any(),
        });
        let returns_to = place
            .as_ref()
            .filter(|place| place.as_str().starts_with("http"))
            .map(|place| view! { <Verbatim text=place.name() /> })
            .map(
                |host| view! { <p class="verified">{rich!("consent-returns-to"; host = host)}</p> },
            );
        let named = named.map(|text| view! { <strong><Verbatim text /></strong> });
        let name = view! { <Verbatim text=account.name /> };
        view! {
            {heading}
            <form method="post" action=action class="stack">
                {returns_to}
                {notice}
                <Cautions site=place.unwrap_or(site) check />
                {named.map(|identifier| view! {
                    <p class="hint">{rich!("consent-asks-for"; identifier = identifier)}</p>
                })}
                {user_code.map(|code| view! {
                    <p class="notice caution">
                        {rich!("consent-device"; code = view! { <strong class="user-code" translate="no">{code}</strong> })}
                    </p>
                })}
                {typed.map(|text| view! {
                    <p class="hint">{rich!("consent-typed"; address = view! { <strong><Verbatim text /></strong> })}</p>
                })}
                <ChooserFields chooser />
                {policy_url.map(|url| view! {
                    <p class="hint">
                        <a href=url.to_string() target="_blank" rel="noreferrer">
                            {t!("consent-policy")}
                        </a>
                    </p>
                })}
                <div class="decisions pinned">
                    {decision("always", t!("consent-always"), "button primary whole")}
                    {decision("once", t!("consent-once"), "button")}
                    {decision("cancel", t!("cancel"), "button")}
                    {decision("never", t!("consent-never"), "link whole")}
                </div>
            </form>
            <p class="footer">
                {rich!("consent-logged-in"; name = name)}
                " "
                <a href=other_account>{t!("consent-not-you")}</a>
            </p>
        }
        .into_any()
    })
}

/// The button that cancels a pending sign-in and returns to the site.
#[component]
pub(super) fn CancelButton(action: Next) -> impl IntoView {
    view! {
        <ActionButton
            action=action.path()
            label=t!("consent-cancel-and-return")
            field=("decision", "cancel".to_owned())
            form_class="stack"
        />
    }
}

/// The notice that the site asked for an identifier that this account cannot use.
#[component]
fn NotYours(identifier: String, account: Account, here: Next) -> impl IntoView {
    let strong = |text: String| view! { <strong><Verbatim text /></strong> };
    view! {
        <p class="notice bad" role="alert">
            {rich!("consent-not-yours"; identifier = strong(identifier), name = strong(account.name))}
        </p>
        <a class="button primary" href=here.after("/login")>{t!("consent-other-account")}</a>
        <form method="post" action=here.path().to_owned() class="decisions">
            {decision("cancel", t!("cancel"), "button whole")}
            {decision("never", t!("consent-never"), "link whole")}
        </form>
    }
}

fn decision(value: &'static str, label: String, class: &'static str) -> impl IntoView {
    view! { <button name="decision" value=value class=class>{label}</button> }
}

/// The warnings about a site, such as an unverified return URL or plain http.
#[component]
fn Cautions(site: Site, check: SiteCheck) -> impl IntoView {
    let cautions = [
        (check == SiteCheck::Unverified, t!("consent-unverified")),
        (site.is_wildcard(), t!("consent-wildcard")),
        (site.is_unencrypted(), t!("consent-unencrypted")),
    ];
    let shown = cautions
        .into_iter()
        .filter(|(applies, _)| *applies)
        .map(|(_, text)| view! { <p class="notice caution">{text}</p> });
    view! {
        <div class="stack tight cautions">
            {(check == SiteCheck::Verified).then(|| view! { <p class="verified">{t!("consent-verified")}</p> })}
            {shown.collect_view()}
        </div>
    }
}
