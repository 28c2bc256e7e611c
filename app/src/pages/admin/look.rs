use hub::registry::Logo;
use leptos::prelude::*;

use super::{Shown, Tab, finish};
use crate::{
    components::input::{Input, TextArea},
    web::{Admin, Pairs, Query, Reply, Upload},
};

pub(super) const TAB: Tab = Tab {
    path: "/admin/look",
    title: "Look",
    lead: "The name and logo head every page and mail. The welcome text is on the front page.",
};

pub(super) async fn show(admin: Admin, Query(query): Query) -> Reply {
    page(&admin, query.into()).await
}

pub(super) async fn save(admin: Admin, Upload { file, fields, turn: _turn }: Upload) -> Reply {
    let saved = admin
        .hub()
        .registry
        .set_branding(
            admin.actor(),
            fields.text("name"),
            fields.text("welcome"),
            logo_change(file, &fields),
        )
        .await;
    finish(saved, TAB.path, fields, |shown| page(&admin, shown)).await
}

async fn page(admin: &Admin, shown: Shown) -> Reply {
    let branding = admin.hub().registry.branding().await?;
    Ok(admin.page(TAB, shown, move |shown| {
        view! {
            <form method="post" enctype="multipart/form-data" class="card stack">
                <Input name="name" label="Name" value=shown.typed("name", &branding.name) />
                <TextArea
                    name="welcome"
                    label="Welcome text"
                    rows=4
                    text=shown.typed("welcome", &branding.welcome)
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

/// A form with no file chosen sends an empty one.
pub(super) fn logo_change(file: Option<Vec<u8>>, form: &Pairs) -> Option<Option<Vec<u8>>> {
    file.filter(|file| !file.is_empty()).map(Some).or(form.get("no_logo").map(|_| None))
}
