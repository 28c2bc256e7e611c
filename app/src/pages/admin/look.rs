//! The admin's page for the hub's name, logo and welcome text.

use hub::registry::Logo;
use leptos::prelude::*;

use super::{FormState, Tab, finish};
use crate::{
    components::input::{Input, TextArea},
    web::{Admin, Query, Reply, Upload, form},
};

pub(super) const TAB: Tab = Tab {
    path: "/admin/look",
    title: "Look",
    lead: "The name and logo head every page and mail. The welcome text is on the front page.",
};

form! {
    /// The hub's name and welcome text. `no_logo` removes the logo.
    pub(super) struct LookForm {
        name: Option<String>,
        welcome: Option<String>,
        no_logo: bool,
    }
}

pub(super) async fn show(admin: Admin, Query(state): Query<FormState<LookForm>>) -> Reply {
    page(&admin, state).await
}

pub(super) async fn save(
    admin: Admin,
    Upload { file, fields: state, turn: _turn }: Upload<FormState<LookForm>>,
) -> Reply {
    let form = &state.form;
    let saved = admin
        .hub()
        .registry
        .set_branding(
            admin.actor(),
            form.name.as_deref().unwrap_or_default(),
            form.welcome.as_deref().unwrap_or_default(),
            logo_change(file, form.no_logo),
        )
        .await;
    finish(saved, TAB.path, state, |state| page(&admin, state)).await
}

async fn page(admin: &Admin, state: FormState<LookForm>) -> Reply {
    let branding = admin.hub().registry.branding().await?;
    Ok(admin.page(TAB, state, move |state| {
        let typed = state.typed();
        view! {
            <form method="post" enctype="multipart/form-data" class="card stack">
                <Input name="name" label="Name" value=typed.name.unwrap_or(branding.name) />
                <TextArea
                    name="welcome"
                    label="Welcome text"
                    rows=4
                    text=typed.welcome.unwrap_or(branding.welcome)
                />
                <LogoFields logo=branding.logo />
                <div class="row"><button class="button primary">"Save"</button></div>
            </form>
        }
        .into_any()
    }))
}

/// The inputs that upload or remove a logo.
#[component]
pub(super) fn LogoFields(logo: Option<Logo>) -> impl IntoView {
    let remove = logo.map(|logo| {
        view! {
            <div class="row">
                <img class="logo" src=logo.path() alt="The present logo" />
                <label class="check">
                    <input type="checkbox" name="no_logo" />
                    "Remove the logo"
                </label>
            </div>
        }
    });
    view! {
        <div class="field">
            <label for="file">"Logo (PNG, JPEG or WebP)"</label>
            <input type="file" id="file" name="file" accept="image/png,image/jpeg,image/webp" />
        </div>
        {remove}
    }
    .into_any()
}

/// Returns the change to a logo: a new file, a removal (`Some(None)`), or no change. A form with no
/// file chosen sends an empty file.
pub(super) fn logo_change(file: Option<Vec<u8>>, remove: bool) -> Option<Option<Vec<u8>>> {
    file.filter(|file| !file.is_empty()).map(Some).or(remove.then_some(None))
}
