//! The admin's page for upstream OIDC issuers.

use hub::upstream::{AuthMethod, Dialect, Issuer, ResponseMode};
use leptos::prelude::*;

use super::{FormState, Tab, finish};
use crate::{
    components::{
        button::RemoveButton,
        input::{GroupSelect, Input, OptionalSelect},
        layout::Setting,
        list::Rows,
    },
    web::{Admin, Form, Query, Reply, form},
};

pub(super) const TAB: Tab = Tab {
    path: "/admin/issuers",
    title: "Issuers",
    lead: "Outside OpenID Connect providers that members can link, and log in with.",
};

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
    finish(result, TAB.path, state, |state| page(&admin, state)).await
}

async fn page(admin: &Admin, state: FormState<IssuerForm>) -> Reply {
    let (issuers, groups, hub) = (
        admin.hub().upstream.issuers().await?,
        admin.hub().registry.group_names().await?,
        admin.hub().settings.url.clone(),
    );
    Ok(admin.page(TAB, state, move |state| {
        let typed = state.typed();
        let row = |Issuer { name, url, partner, group, dialect, .. }| {
            let (remove, back) = (
                view! {
                    <RemoveButton action=TAB.path verb="Remove" value=name.clone() what=&name />
                },
                Issuer::redirect_uri(&hub, &name).to_string(),
            );
            let badges = partner
                .then(|| "Partner".to_owned())
                .into_iter()
                .chain(group)
                .chain(dialect.scopes)
                .chain(dialect.auth_method.map(|method| method.as_str().to_owned()))
                .chain(dialect.response_mode.map(|mode| mode.as_str().to_owned()))
                .map(|text| view! { " "<span class="badge">{text}</span> })
                .collect_view();
            view! {
                <li class="row apart">
                    <div>
                        <p><strong>{name}</strong>{badges}</p>
                        <p class="hint">{url}<br />"Redirect URI: "<code>{back}</code></p>
                    </div>
                    {remove}
                </li>
            }
            .into_any()
        };
        let methods = AuthMethod::ALL.map(|each| each.as_str().to_owned()).to_vec();
        let modes = ResponseMode::ALL.map(|each| each.as_str().to_owned()).to_vec();
        let form = view! {
            <form method="post" class="stack">
                <Input name="name" label="Short name" value=typed.name />
                <p class="hint">
                    "Register the hub there with the redirect URI "
                    <code>{Issuer::redirect_uri(&hub, "NAME").to_string()}</code>
                    ", with this name in small letters."
                </p>
                <Input name="url" label="Issuer URL" value=typed.url />
                <Input name="client_id" label="Client ID" value=typed.client_id />
                <Input name="secret" label="Client secret" kind="password" />
                <label class="check">
                    <input
                        type="checkbox"
                        name="partner"
                        checked={!typed.partner.unwrap_or_default().is_empty()}
                    />
                    "A partner: everyone there may join without an invite"
                </label>
                <GroupSelect groups chosen=typed.group />
                <Input name="scopes" label="Scopes" value=typed.scopes />
                <p class="hint">"If this is empty, the hub asks for profile and email where the issuer has them."</p>
                <OptionalSelect
                    name="auth_method"
                    label="How the secret is sent"
                    none="As the issuer says"
                    options=methods
                    chosen=typed.auth_method
                />
                <OptionalSelect
                    name="response_mode"
                    label="How the answer comes"
                    none="As the issuer says"
                    options=modes
                    chosen=typed.response_mode
                />
                <div class="row"><button class="button primary">"Save issuer"</button></div>
            </form>
        };
        view! {
            <Rows
                rows=issuers.into_iter().map(row).collect()
                if_empty="There are no issuers yet. Add one below."
            />
            <Setting title="Add an issuer" about="To change one, save it again under its name.">
                {form}
            </Setting>
        }
        .into_any()
    }))
}
