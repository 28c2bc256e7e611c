//! The admin's page for upstream OIDC issuers.

use hub::{
    base::PublicUrl,
    registry::group::GroupTitles,
    upstream::{AuthMethod, Dialect, Issuer, ResponseMode},
};
use leptos::prelude::*;
use locales::t;

use super::{
    FormState, Tab, finish,
    parts::{Folded, GroupBadges},
};
use crate::{
    components::{
        button::RemoveButton,
        input::{CheckBox, GroupSelect, Input, NameSelect},
        layout::Setting,
        list::Rows,
        text::{Verbatim, rich},
    },
    web::{Admin, Form, Query, Reply, form},
};

const PATH: &str = Tab::Issuers.path();

form! {
    /// An issuer to save, or the name of the one to `remove`.
    pub(super) struct IssuerForm {
        name: String,
        url: String,
        client_id: String,
        secret: String,
        partner: Option<String>,
        group: String,
        scopes: String,
        auth_method: String,
        response_mode: String,
        remove: Option<String>,
    }
}

pub(super) async fn show(admin: Admin, Query(state): Query<FormState<IssuerForm>>) -> Reply {
    page(&admin, state).await
}

pub(super) async fn change(admin: Admin, Form(state): Form<FormState<IssuerForm>>) -> Reply {
    let form = &state.form;

    let issuer = Issuer {
        name: form.name.clone(),
        url: form.url.clone(),
        client_id: form.client_id.clone(),
        partner: form.partner.is_some(),
        group: Some(form.group.clone()).filter(|name| !name.is_empty()),
        dialect: Dialect {
            scopes: Some(form.scopes.trim().to_owned()).filter(|typed| !typed.is_empty()),
            auth_method: form.auth_method.parse().ok(),
            response_mode: form.response_mode.parse().ok(),
        },
    };
    let result = match form.remove.as_deref() {
        Some(name) => admin.hub().upstream.remove_issuer(admin.actor(), name).await,
        None => {
            admin.hub().upstream.save_issuer(admin.actor(), issuer, &form.secret).await.map(drop)
        }
    };
    finish(result, PATH, state, |state| page(&admin, state)).await
}

async fn page(admin: &Admin, state: FormState<IssuerForm>) -> Reply {
    let issuers = admin.hub().upstream.issuers().await?;
    let groups = admin.hub().registry.group_titles().await?;
    let hub = admin.hub().settings.url.clone();
    Ok(admin.page(Tab::Issuers, state, move |state| {
        let rows = issuers.into_iter().map(|issuer| row(issuer, &hub, &groups)).collect();
        let form = view! { <NewIssuer state=&state hub=&hub groups /> };
        view! {
            <Rows rows if_empty=t!("admin-issuers-none") />
            <Setting title=t!("admin-issuers-new") about=t!("admin-issuers-new-about")>{form}</Setting>
        }
        .into_any()
    }))
}

fn row(issuer: Issuer, hub: &PublicUrl, all: &GroupTitles) -> AnyView {
    let Issuer { name, url, partner, group, dialect, .. } = issuer;
    let remove =
        view! { <RemoveButton action=PATH verb=t!("remove") value=name.clone() what=&name /> };
    let back = Issuer::redirect_uri(hub, &name).to_string();
    let back = rich!("admin-issuers-redirect-uri"; uri = view! { <code>{back}</code> });
    let dialect = [
        dialect.scopes,
        dialect.auth_method.map(|method| method.as_str().to_owned()),
        dialect.response_mode.map(|mode| mode.as_str().to_owned()),
    ];
    let badge = |text: String| view! { " "<span class="badge"><Verbatim text /></span> };
    let badges = view! {
        {partner.then(|| view! { " "<span class="badge">{t!("admin-issuers-is-partner")}</span> })}
        <GroupBadges names=group.as_slice() all />
        {dialect.into_iter().flatten().map(badge).collect_view()}
    };
    view! {
        <li class="row apart">
            <div>
                <p><strong><Verbatim text=name /></strong>{badges}</p>
                <p class="hint"><Verbatim text=url /><br />{back}</p>
            </div>
            {remove}
        </li>
    }
    .into_any()
}

#[component]
fn NewIssuer<'a>(
    state: &'a FormState<IssuerForm>,
    hub: &'a PublicUrl,
    groups: GroupTitles,
) -> impl IntoView + use<> {
    let (typed, open) = (state.typed(), state.failure.is_some());
    let option = |name: &str| (name.to_owned(), name.to_owned());
    let dialect = view! {
        <Input
            name="scopes"
            label=t!("admin-issuers-scopes")
            hint=t!("admin-issuers-scopes-hint")
            value=typed.scopes
        />
        <NameSelect
            name="auth_method"
            label=t!("admin-issuers-auth-method")
            none=t!("admin-issuers-as-it-says")
            options=AuthMethod::ALL.map(|each| option(each.as_str())).to_vec()
            chosen=typed.auth_method
        />
        <NameSelect
            name="response_mode"
            label=t!("admin-issuers-response-mode")
            none=t!("admin-issuers-as-it-says")
            options=ResponseMode::ALL.map(|each| option(each.as_str())).to_vec()
            chosen=typed.response_mode
        />
    };
    let uri = Issuer::redirect_uri(hub, "NAME").to_string();
    view! {
        <form method="post" class="stack">
            <Input
                name="name"
                label=t!("admin-issuers-name")
                hint=t!("admin-issuers-name-hint", uri)
                value=typed.name
            />
            <Input name="url" label=t!("admin-issuers-url") value=typed.url />
            <Input name="client_id" label=t!("admin-issuers-client-id") value=typed.client_id />
            <Input name="secret" label=t!("admin-issuers-secret") kind="password" />
            <CheckBox
                name="partner"
                title=t!("admin-issuers-partner")
                meaning=t!("admin-issuers-partner-meaning")
                checked=typed.partner.is_some()
            />
            <GroupSelect groups chosen=typed.group />
            <Folded label=t!("admin-issuers-dialect") open>{dialect}</Folded>
            <div class="row"><button class="button primary">{t!("save")}</button></div>
        </form>
    }
    .into_any()
}
