//! The inputs for an app's settings.

use hub::registry::{Algorithm, Client, Need, Preset, group::GroupTitles};
use leptos::prelude::*;
use locales::t;

use super::form::{AppForm, AppSettings};
use crate::{
    components::input::{CheckBox, GroupBoxes, Input, NameSelect, Select, TextArea},
    pages::admin::{FormState, look::LogoFields, parts::Folded},
};

/// The fields of the form that adds an app.
#[component]
pub(super) fn NewAppFields<'a>(
    state: &'a FormState<AppForm>,
    groups: GroupTitles,
) -> impl IntoView + use<> {
    let blank = AppSettings {
        email: Some("confirmed".to_owned()),
        full_id_token: true,
        ..AppSettings::default()
    };
    let (values, open) = (posted_or(state, blank), state.failure.is_some());
    let programs =
        Preset::all().iter().map(|preset| (preset.name.to_owned(), preset.title.clone()));
    let protocol = view! {
        <ProtocolFields values=&values />
        <CheckBox
            name="public"
            title=t!("admin-app-public")
            meaning=t!("admin-app-public-meaning")
            checked=values.public
        />
    };
    let more = view! {
        <DescriptionField values=&values />
        <RuleFields values=&values />
        <CredentialFields values=&values />
    };
    view! {
        <NameSelect
            name="preset"
            label=t!("admin-app-program")
            none=t!("admin-app-other-program")
            chosen=values.preset.clone().unwrap_or_default()
            options=programs.collect()
        />
        <AddressField values=&values />
        <Input
            name="name"
            label=t!("admin-app-name")
            hint=t!("admin-app-name-hint")
            value=values.name.clone().unwrap_or_default()
        />
        <div class="by-hand"><RedirectField values=&values /></div>
        <div class="by-hand"><OtherWayFields values=&values /></div>
        <AccessFields values=&values groups />
        <div class="by-hand"><Folded label=t!("admin-app-protocol") open>{protocol}</Folded></div>
        <Folded label=t!("admin-app-more") open>{more}</Folded>
    }
    .into_any()
}

/// The fields of the form that changes an app.
#[component]
pub(super) fn AppFields<'a>(
    state: &'a FormState<AppForm>,
    client: &'a Client,
    groups: GroupTitles,
) -> impl IntoView + use<> {
    // A group that was deleted still restricts the app, so it must still be shown.
    let named = client.rules().groups.iter().map(|name| (name.clone(), name.clone()));
    let groups: GroupTitles = named.chain(groups).collect();
    let (values, open) = (posted_or(state, AppSettings::of(client)), state.failure.is_some());
    let moves_uris = client.registration.home.is_some().then(|| {
        view! {
            <CheckBox
                name="moves_uris"
                title=t!("admin-app-moves-uris")
                meaning=t!("admin-app-moves-uris-meaning")
                checked=values.moves_uris
            />
        }
    });
    let protocol = view! { <ProtocolFields values=&values /> };
    let more = view! { <RuleFields values=&values /><CredentialFields values=&values /> };
    view! {
        <Input name="name" label=t!("admin-app-name") value=values.name.clone().unwrap_or_default() />
        <DescriptionField values=&values />
        <LogoFields logo=client.logo.clone() />
        <AddressField values=&values />
        {moves_uris}
        <RedirectField values=&values />
        <OtherWayFields values=&values />
        <AccessFields values=&values groups />
        <Folded label=t!("admin-app-protocol") open>{protocol}</Folded>
        <Folded label=t!("admin-app-more") open>{more}</Folded>
    }
    .into_any()
}

#[component]
fn AddressField<'a>(values: &'a AppSettings) -> impl IntoView + use<> {
    let value = values.home.clone().unwrap_or_default();
    view! { <Input name="home" label=t!("admin-app-home") hint=t!("admin-app-home-hint") value /> }
}

#[component]
fn DescriptionField<'a>(values: &'a AppSettings) -> impl IntoView + use<> {
    let value = values.description.clone().unwrap_or_default();
    view! { <Input name="description" label=t!("admin-app-description") value /> }
}

#[component]
fn RedirectField<'a>(values: &'a AppSettings) -> impl IntoView + use<> {
    let (label, hint) = (t!("admin-app-redirect-uris"), t!("admin-app-redirect-uris-hint"));
    let text = values.redirect_uris.clone();
    view! { <TextArea name="redirect_uris" label hint rows=2 text /> }
}

/// The fields for an app that needs no redirect URI: one behind a proxy, or one on a device.
#[component]
fn OtherWayFields<'a>(values: &'a AppSettings) -> impl IntoView + use<> {
    let (value, checked) = (values.gate.clone().unwrap_or_default(), values.device);
    let open = checked || !value.is_empty();
    view! {
        <Folded label=t!("admin-app-other-ways") open>
            <Input name="gate" label=t!("admin-app-gate") hint=t!("admin-app-gate-hint") value />
            <CheckBox name="device" title=t!("admin-app-device") meaning=t!("admin-app-device-meaning") checked />
        </Folded>
    }
    .into_any()
}

/// The fields for who may use the app, and which addresses it gets.
#[component]
fn AccessFields<'a>(values: &'a AppSettings, groups: GroupTitles) -> impl IntoView + use<> {
    let options =
        [("confirmed", t!("admin-app-email-confirmed")), ("any", t!("admin-app-email-any"))];
    let chosen = values.email.clone().unwrap_or_default();
    view! {
        <input type="hidden" name="has_rules" value="1" />
        <GroupBoxes legend=t!("admin-app-groups") all=&groups ticked=values.group.clone() />
        <div class="field">
            <Select name="email" label=t!("admin-app-email") chosen options />
            <p class="hint">{t!("admin-app-email-hint")}</p>
        </div>
    }
    .into_any()
}

/// The fields for the app's needs, roles and login rules.
#[component]
fn RuleFields<'a>(values: &'a AppSettings) -> impl IntoView + use<> {
    let need = |need: Need| {
        let checked = values.need.iter().any(|ticked| ticked == need.as_str());
        let (value, label) = (need.as_str().to_owned(), need.label().to_owned());
        view! {
            <label class="check">
                <input type="checkbox" name="need" value=value checked=checked />
                {label}
            </label>
        }
    };
    view! {
        <fieldset class="stack tight small">
            <legend>{t!("admin-app-needs")}</legend>
            <p class="hint">{t!("admin-app-needs-hint")}</p>
            <div class="row boxes">{Need::all().map(need).collect_view()}</div>
        </fieldset>
        <TextArea
            name="roles"
            label=t!("admin-app-roles")
            hint=t!("admin-app-roles-hint")
            rows=2
            text=values.roles.clone().unwrap_or_default()
        />
        <Input
            name="single_claims"
            label=t!("admin-app-single-claims")
            hint=t!("admin-app-single-claims-hint")
            value=values.single_claims.clone().unwrap_or_default()
        />
        <CheckBox
            name="one_persona"
            title=t!("admin-app-one-persona")
            meaning=t!("admin-app-one-persona-meaning")
            checked=values.one_persona
        />
        <CheckBox
            name="require_mfa"
            title=t!("admin-app-mfa")
            meaning=t!("admin-app-mfa-meaning")
            checked=values.require_mfa
        />
    }
    .into_any()
}

/// The settings for logging out and for ID tokens, which a preset fills in.
#[component]
fn ProtocolFields<'a>(values: &'a AppSettings) -> impl IntoView + use<> {
    let algorithms =
        Algorithm::ALL.map(|each| (each.as_str().to_owned(), each.as_str().to_owned()));
    view! {
        <TextArea
            name="logout_uris"
            label=t!("admin-app-logout-uris")
            hint=t!("admin-app-logout-uris-hint")
            rows=2
            text=values.logout_uris.clone()
        />
        <Input
            name="backchannel_logout_uri"
            label=t!("admin-app-backchannel")
            value=values.backchannel_logout_uri.clone().unwrap_or_default()
        />
        <NameSelect
            name="algorithm"
            label=t!("admin-app-algorithm")
            chosen=values.algorithm.clone()
            options=algorithms.to_vec()
        />
        <CheckBox
            name="full_id_token"
            title=t!("admin-app-full-id-token")
            meaning=t!("admin-app-full-id-token-meaning")
            checked=values.full_id_token
        />
    }
    .into_any()
}

/// The fields for a client ID and a secret that the admin chooses.
#[component]
fn CredentialFields<'a>(values: &'a AppSettings) -> impl IntoView + use<> {
    view! {
        <Input
            name="id"
            label=t!("admin-app-chosen-id")
            hint=t!("admin-app-chosen-id-hint")
            value=values.id.clone().unwrap_or_default()
        />
        <Input
            name="secret"
            label=t!("admin-app-chosen-secret")
            hint=t!("admin-app-chosen-secret-hint")
            value=values.secret.clone().unwrap_or_default()
        />
    }
    .into_any()
}

/// Returns the posted settings if this form was refused, and otherwise `saved`.
fn posted_or(state: &FormState<AppForm>, saved: AppSettings) -> AppSettings {
    let has_failed = state.failure.is_some() && state.form.settings.has_rules;
    if has_failed { state.form.settings.clone() } else { saved }
}
