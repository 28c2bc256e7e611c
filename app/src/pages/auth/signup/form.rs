//! The form that makes an account.

use hub::{
    account::{Invitee, SignupForm},
    base::Handle,
    registry::{Branding, Client},
};
use leptos::prelude::*;
use locales::t;

use crate::{
    components::{
        field::{Field, FormFailure, Note, password_hint},
        passkey::{PasskeyButton, PasskeyFields},
        text::{Verbatim, rich},
    },
    web::{Failure, Next, Page, Visit, form},
};

/// What has brought a person to the form.
pub enum Occasion {
    Signup(Next),
    Setup,
    Invite {
        app: Option<Destination>,
        /// The username of the member who is logged in already, if one is.
        member: Option<String>,
    },
}

/// The app to which an invite leads.
pub struct Destination {
    name: String,
    pub home: Option<String>,
}

form! {
    /// The form that makes an account.
    pub struct AccountForm {
        /// The hub's name, which only the first admin is asked for.
        pub name: String,
        pub username: String,
        password: String,
        handle: String,
        fullname: Option<String>,
        email: Option<String>,
        passkey: PasskeyFields,
        /// Whether a script only asks about the username, and no account is to be made.
        pub check: bool,
    }
}

impl From<Client> for Destination {
    fn from(client: Client) -> Self {
        Self { name: client.name, home: client.registration.home }
    }
}

impl AccountForm {
    pub fn for_invitee(invitee: Invitee) -> Self {
        Self { fullname: Some(invitee.fullname), email: Some(invitee.address), ..Self::default() }
    }

    pub fn to_signup(&self) -> SignupForm<'_> {
        SignupForm {
            name: &self.username,
            password: &self.password,
            handle: &self.handle,
            passkey: self.passkey.response(),
            fullname: self.fullname.as_deref(),
            email: self.email.as_deref(),
        }
    }
}

pub fn page(
    visit: &Visit,
    occasion: Occasion,
    form: AccountForm,
    failure: Option<Failure>,
) -> Page {
    let has_passkeys = visit.hub.accounts.why_no_passkeys().is_none();
    let (title, log_in) = match &occasion {
        Occasion::Signup(next) => (t!("join-signup-title"), Some(next.after("/login"))),
        Occasion::Setup => (t!("join-setup-title"), None),
        Occasion::Invite { .. } => (t!("join-invite-title"), Some("/login".to_owned())),
    };
    Page::alone(title.clone(), move || {
        let is_setup = matches!(occasion, Occasion::Setup);
        let log_in = log_in.map(|href| {
            let link = view! { <a href=href>{t!("log-in")}</a> };
            view! { <p class="footer">{rich!("join-have-account"; link = link)}</p> }
        });
        view! {
            <Welcome title occasion />
            <FormFailure
                failure=failure.clone()
                fields=&["name", "username", "password", "handle", "fullname", "email"]
            />
            <form method="post" class="stack">
                <Fields form is_setup failure />
                <button class="button primary">{t!("join-make-account")}</button>
                {has_passkeys.then(|| view! { <PasskeyButton purpose="join" label=t!("join-passkey") /> })}
            </form>
            {log_in}
        }
    })
}

/// The heading, with a line on what joining leads to.
#[component]
fn Welcome(title: String, occasion: Occasion) -> impl IntoView {
    let Branding { name, .. } = use_context().unwrap_or_default();
    let hub = view! { <Verbatim text=name /> };
    let mut notice = None;
    let lead = match occasion {
        Occasion::Setup => t!("join-setup-lead").into_any(),
        Occasion::Signup(_) => rich!("join-lead"; hub = hub),
        Occasion::Invite { app, member } => {
            let home = app.as_ref().and_then(|app| app.home.clone());
            notice = member.map(|member| view! { <AlreadyIn member home /> });
            match app {
                Some(Destination { name: text, .. }) => {
                    let app = view! { <strong><Verbatim text /></strong> };
                    rich!("join-lead-to-app"; hub = hub, app = app)
                }
                None => rich!("join-lead"; hub = hub),
            }
        }
    };
    view! { <div><h1>{title}</h1><p class="muted">{lead}</p></div>{notice} }.into_any()
}

/// The notice for a member who opens an invite again, so that they make no second account.
#[component]
fn AlreadyIn(member: String, home: Option<String>) -> impl IntoView {
    let href = home.unwrap_or("/".to_owned());
    let link = view! { <a href=href>{t!("join-already-in-link")}</a> };
    let text = rich!("join-already-in"; member = view! { <Verbatim text=member /> }, link = link);
    view! { <p class="notice good">{text}</p> }.into_any()
}

#[component]
fn Fields(form: AccountForm, is_setup: bool, failure: Option<Failure>) -> impl IntoView {
    let AccountForm { name, username, handle, fullname, email, .. } = form;
    let blamed = failure.as_ref().and_then(|failure| failure.field);
    let hub_name = is_setup.then(|| {
        view! {
            <Field
                name="name"
                label=t!("join-hub-name")
                hint=t!("join-hub-name-hint")
                autocomplete="organization"
                value=name
                optional=true
                autofocus=failure.is_none()
                failure=failure.clone()
            />
        }
    });
    // The first persona is named after the username. It needs a name of its own only if that is not free.
    let handle = (blamed == Some("handle") || !handle.is_empty()).then(|| {
        view! {
            <Field
                name="handle"
                label=t!("join-persona-name")
                hint=t!("join-persona-name-hint")
                autocomplete="off"
                value=handle
                optional=true
                failure=failure.clone()
            />
        }
    });
    let email_hint = if is_setup { t!("join-email-hint-admin") } else { t!("join-email-hint") };
    view! {
        {hub_name}
        <Username typed=username autofocus={!is_setup && failure.is_none()} failure=failure.clone() />
        {handle}
        <Field
            name="password"
            label=t!("join-password")
            hint=password_hint()
            autocomplete="new-password"
            failure=failure.clone()
        />
        <Field
            name="fullname"
            label=t!("join-fullname")
            autocomplete="name"
            value=fullname.unwrap_or_default()
            optional=true
            failure=failure.clone()
        />
        <Field
            name="email"
            label=t!("join-email")
            hint=email_hint
            autocomplete="email"
            value=email.unwrap_or_default()
            optional=true
            failure
        />
    }
    .into_any()
}

/// The input for the username. The browser checks its form, and `username.js` asks the hub about it.
#[component]
fn Username(typed: String, autofocus: bool, failure: Option<Failure>) -> impl IntoView {
    let error = failure.filter(|failure| failure.field == Some("username"));
    let nearest = Handle::nearest(&typed).filter(|_| typed.parse::<Handle>().is_err());
    let (value, error) = match (error, nearest) {
        (Some(_), Some(name)) => {
            (name.to_string(), Some(t!("join-username-suggested", username = name.as_str())))
        }
        (error, _) => (typed, error.map(|failure| failure.message)),
    };
    let is_wrong = error.is_some();
    view! {
        <div class="field">
            <label for="username">{t!("join-username")}</label>
            <input
                id="username"
                name="username"
                value=value
                autocomplete="username"
                autocapitalize="none"
                spellcheck="false"
                required
                pattern=Handle::PATTERN
                title=t!("join-username-rule")
                data-advised
                autofocus={autofocus || is_wrong}
                aria-invalid=is_wrong.then_some("true")
                aria-describedby="username-note"
            />
            <div aria-live="polite">
                <Note id="username-note".to_owned() error hint=Some(t!("join-username-hint")) />
            </div>
        </div>
    }
    .into_any()
}
