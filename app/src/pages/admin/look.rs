//! The admin's page for the hub's name, logo, colour, contact and the outside logins that it offers.

use hub::registry::{Accent, Branding, BrandingEdit, Logo};
use leptos::prelude::*;
use locales::t;

use super::{FormState, Tab, finish};
use crate::{
    components::{
        input::{Input, TextArea},
        layout::Setting,
        text::Verbatim,
    },
    web::{Admin, Query, Reply, Upload, form},
};

form! {
    /// The hub's branding. `no_logo` removes the logo.
    pub(super) struct LookForm {
        name: String,
        welcome: String,
        no_logo: bool,
        contact: Option<String>,
        accent: String,
        /// A hidden field of the page's own form. Only a post that has it changes the logins.
        has_logins: bool,
        /// The outside logins that are ticked.
        login: Vec<String>,
    }
}

pub(super) async fn show(admin: Admin, Query(state): Query<FormState<LookForm>>) -> Reply {
    page(&admin, state).await
}

pub(super) async fn save(
    admin: Admin,
    Upload { file, fields: state, turn: _turn }: Upload<FormState<LookForm>>,
) -> Reply {
    let form = state.form.clone();
    let edit = BrandingEdit {
        name: form.name,
        welcome: form.welcome,
        logo: logo_change(file, form.no_logo),
        contact: form.contact,
        shown_logins: form.has_logins.then_some(form.login),
        accent: Accent::from_name(&form.accent),
    };
    let saved = admin.hub().registry.set_branding(admin.actor(), edit).await;
    finish(saved, Tab::Look.path(), state, |state| page(&admin, state)).await
}

async fn page(admin: &Admin, state: FormState<LookForm>) -> Reply {
    let branding = admin.hub().registry.branding().await?;
    Ok(admin.page(Tab::Look, state, move |state| {
        let logo = branding.logo.clone();
        let LookForm { name, welcome, contact, accent, login, .. } =
            if state.failure.is_some() { state.form } else { LookForm::of(branding) };
        let identity = view! {
            <Input name="name" label=t!("admin-look-name") value=name />
            <LogoFields logo />
            <AccentChoice chosen=accent />
        };
        let words = view! {
            <TextArea
                name="welcome"
                label=t!("admin-look-welcome")
                hint=t!("admin-look-welcome-hint")
                rows=3
                text=welcome
            />
            <Input
                name="contact"
                label=t!("admin-look-contact")
                hint=t!("admin-look-contact-hint")
                value=contact.unwrap_or_default()
            />
        };
        view! {
            <form method="post" enctype="multipart/form-data" class="stack">
                <Setting title=t!("admin-look-identity") about=t!("admin-look-identity-about")>
                    {identity}
                </Setting>
                <Setting title=t!("admin-look-words") about=t!("admin-look-words-about")>{words}</Setting>
                <Setting title=t!("admin-look-logins") about=t!("admin-look-logins-about")>
                    <LoginBoxes shown=login />
                </Setting>
                <div class="row"><button class="button primary">{t!("save")}</button></div>
            </form>
        }
        .into_any()
    }))
}

impl LookForm {
    fn of(branding: Branding) -> Self {
        let logins = Branding::OUTSIDE_LOGINS.into_iter().map(|(login, _)| login.to_owned());
        Self {
            login: logins.filter(|login| !branding.hidden_logins.contains(login)).collect(),
            name: branding.name,
            welcome: branding.welcome,
            contact: Some(branding.contact),
            accent: branding.accent.as_str().to_owned(),
            ..Self::default()
        }
    }
}

#[component]
fn AccentChoice(chosen: String) -> impl IntoView {
    let swatch = |accent: Accent| {
        let label = match accent {
            Accent::Indigo => t!("admin-look-indigo"),
            Accent::Blue => t!("admin-look-blue"),
            Accent::Teal => t!("admin-look-teal"),
            Accent::Green => t!("admin-look-green"),
            Accent::Orange => t!("admin-look-orange"),
            Accent::Pink => t!("admin-look-pink"),
            Accent::Purple => t!("admin-look-purple"),
            Accent::Grey => t!("admin-look-grey"),
        };
        let (name, checked) = (accent.as_str(), accent.as_str() == chosen);
        view! {
            <label data-accent=name>
                <input type="radio" name="accent" value=name checked=checked />
                {label}
            </label>
        }
    };
    let swatches = Accent::ALL.map(swatch);
    view! {
        <fieldset class="stack tight small">
            <legend>{t!("admin-look-accent")}</legend>
            <div class="accents">{swatches}</div>
        </fieldset>
    }
    .into_any()
}

#[component]
fn LoginBoxes(shown: Vec<String>) -> impl IntoView {
    let one = |(login, provider): (&'static str, Option<&'static str>)| {
        let label = match provider {
            Some(text) => view! { <Verbatim text /> }.into_any(),
            None => t!("admin-look-any-openid").into_any(),
        };
        let checked = shown.iter().any(|shown| shown == login);
        view! {
            <label class="check">
                <input type="checkbox" name="login" value=login checked=checked />
                {label}
            </label>
        }
    };
    let boxes = Branding::OUTSIDE_LOGINS.map(one);
    view! {
        <fieldset class="stack tight small">
            <legend>{t!("admin-look-logins-shown")}</legend>
            <input type="hidden" name="has_logins" value="1" />
            {boxes}
        </fieldset>
    }
    .into_any()
}

/// The inputs that upload or remove a logo.
#[component]
pub(super) fn LogoFields(logo: Option<Logo>) -> impl IntoView {
    let remove = logo.map(|logo| {
        view! {
            <div class="row">
                <img class="logo" src=logo.path() alt=t!("admin-logo-present") />
                <label class="check">
                    <input type="checkbox" name="no_logo" />
                    {t!("admin-logo-remove")}
                </label>
            </div>
        }
    });
    view! {
        <div class="field">
            <label for="file">{t!("admin-logo")}</label>
            <input type="file" id="file" name="file" accept="image/png,image/jpeg,image/webp,image/gif" />
        </div>
        {remove}
    }
    .into_any()
}

/// Returns the change to a logo: a new file, a removal (`Some(None)`), or no change.
pub(super) fn logo_change(file: Option<Vec<u8>>, remove: bool) -> Option<Option<Vec<u8>>> {
    file.map(Some).or(remove.then_some(None))
}
