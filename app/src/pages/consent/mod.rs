//! The consent page: who is asking, as whom, and what they will get.

mod detour;
mod rejection;

use axum::{Router, routing::get};
use hub::{
    Hub,
    base::{Account, Settings, Site},
    sign_in::{ConsentPrompt, SignIn, SiteCheck, Subject},
};
use leptos::prelude::*;

pub use self::rejection::rejection_page;
pub use crate::components::selection::{ConsentDraft, selection};
use crate::{
    components::{
        button::ActionButton,
        chooser::{Asking, Chooser, ChooserFields},
        site::SiteHeading,
    },
    web::{Next, Page},
};

/// The query parameter by which a member declines a stronger login for a pending sign-in.
pub const AS_IS: &str = "as_is";

/// The `decision` that mails a link to confirm an address, and decides nothing.
pub const CONFIRM: &str = "confirm";

const DECISIONS: [(&str, &str, &str); 4] = [
    ("once", "Allow once", "button primary"),
    ("always", "Always allow", "button primary"),
    ("never", "Never allow", "button danger"),
    ("cancel", "Cancel", "button"),
];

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
    check: SiteCheck,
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
        Subject::Known(_) => Some("the user that it knows".to_owned()),
        Subject::Nobody | Subject::Anyone => None,
    };
    Page::alone(format!("Sign in to {}", request.site.name()), move || {
        let offline = request.wants_offline();
        let rules = request.rules().cloned().unwrap_or_default();
        let SignIn { site, app, return_to, subject, wants, teams, offers, policy_url, .. } =
            request;
        let logo = app.as_ref().and_then(|app| app.logo.clone());
        let description = app.as_ref().and_then(|app| app.registration.description.clone());
        let description =
            description.map(|text| view! { <p class="muted site-heading" dir="auto">{text}</p> });
        let destination = app.and(return_to).map(String::from);
        let lead = if subject == Subject::Nobody { "Share details with" } else { "Sign in to" };
        let logo = logo.map(|logo| view! { <img class="logo" src=logo.path() alt="" /> });
        let heading = view! { {logo}<SiteHeading site=site.clone() lead />{description} };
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
            is_app: site.is_app(),
            rules,
            asking: Some(Asking {
                has_mail,
                own_admin_page: account.admin.then(|| format!("/admin/members/{}", account.name)),
                confirmed_addresses: consent.confirmed_addresses,
                proposed_address: consent.proposed_address,
            }),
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
            .map(|place| view! { <p class="verified">"Returns to "<bdi>{place.name()}</bdi></p> });
        view! {
            {heading}
            <form method="post" action=action class="stack">
                {returns_to}
                {notice}
                <Cautions site=place.unwrap_or(site) check />
                {named.map(|identifier| view! {
                    <p class="hint">"The site asks for you as "<strong>{identifier}</strong></p>
                })}
                <ChooserFields chooser />
                {policy_url.map(|url| view! {
                    <p class="hint">
                        <a href=url.to_string() target="_blank" rel="noreferrer">
                            "How the site says it uses your details"
                        </a>
                    </p>
                })}
                <div class="decisions">{DECISIONS.map(decision)}</div>
            </form>
            <p class="footer">
                "Always and never can be changed under "
                <a href="/sites">"Sites"</a>
                ". Logged in as "
                {account.name}
                ". "
                <a href=other_account>"Not you?"</a>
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
            label="Cancel and go back to the site"
            field=("decision", "cancel".to_owned())
            form_class="stack"
        />
    }
}

/// The notice that the site asked for an identifier that this account cannot use.
#[component]
fn NotYours(identifier: String, account: Account, here: Next) -> impl IntoView {
    view! {
        <p class="notice bad" role="alert">
            "The site asks for "<strong>{identifier}</strong>", which is not an identifier that the account "
            <strong>{account.name}</strong>" can use there."
        </p>
        <a class="button primary" href=here.after("/login")>"Log in to another account"</a>
        <form method="post" action=here.path().to_owned() class="decisions">
            {DECISIONS.into_iter().skip(2).map(decision).collect_view()}
        </form>
    }
}

fn decision((value, label, class): (&'static str, &'static str, &'static str)) -> impl IntoView {
    view! { <button name="decision" value=value class=class>{label}</button> }
}

/// The warnings about a site, such as an unverified return URL or plain http.
#[component]
fn Cautions(site: Site, check: SiteCheck) -> impl IntoView {
    let cautions = [
        (
            check == SiteCheck::Unverified,
            "Unverified site: it does not publish where its sign-ins return. Go on only if you came from there.",
        ),
        (site.is_wildcard(), "Your choice covers every site under this name."),
        (
            site.is_unencrypted(),
            "This site does not use https, so others on the network can read what it gets.",
        ),
    ];
    let shown = cautions
        .into_iter()
        .filter(|(applies, _)| *applies)
        .map(|(_, text)| view! { <p class="notice caution">{text}</p> });
    view! {
        <div class="stack tight">
            {(check == SiteCheck::Verified).then(|| view! { <p class="verified">"Verified return address"</p> })}
            {shown.collect_view()}
        </div>
    }
}
