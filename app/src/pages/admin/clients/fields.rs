//! The inputs for an app's settings.

use hub::registry::{Algorithm, Client, Need, Preset};
use leptos::prelude::*;

use super::{
    super::FormState,
    form::{AppForm, AppSettings},
};
use crate::components::input::{CheckBox, GroupBoxes, Hinted, Input, Select, TextArea};

/// The fields of the form that adds an app.
#[component]
pub(super) fn NewAppFields<'a>(
    state: &'a FormState<AppForm>,
    groups: Vec<String>,
) -> impl IntoView + use<> {
    let blank = AppSettings {
        email: Some("confirmed".to_owned()),
        full_id_token: true,
        ..AppSettings::default()
    };
    let values = posted_or(state, blank);
    let programs = Preset::all().iter().map(|preset| (preset.name, preset.title.as_str()));
    let programs: Vec<_> = [("", "Another program")].into_iter().chain(programs).collect();
    let public = view! {
        <CheckBox
            name="public"
            title="Public"
            meaning="It runs in a browser or on a phone, so it gets no secret and must use PKCE."
            checked=values.public
        />
    };
    let name = values.name.clone().unwrap_or_default();
    view! {
        <Select
            name="preset"
            label="Program"
            chosen=values.preset.clone().unwrap_or_default()
            options=programs
        />
        <Input
            name="home"
            label="Its address, such as https://wiki.example.org"
            value=values.home.clone().unwrap_or_default()
        />
        <Hinted hint="Members see it. Leave it blank to use the program's.">
            <Input name="name" label="Name" value=name />
        </Hinted>
        <div class="by-hand stack"><ProtocolFields values=&values />{public}</div>
        <AccessFields values=&values groups />
        <details class="more-settings" open=state.failure.is_some()>
            <summary>"Roles and more"</summary>
            <div class="stack"><RuleFields values=&values /><IdentityFields values=&values /></div>
        </details>
    }
    .into_any()
}

/// The fields of the form that changes an app.
#[component]
pub(super) fn AppFields<'a>(
    state: &'a FormState<AppForm>,
    client: &'a Client,
    groups: Vec<String>,
) -> impl IntoView + use<> {
    // A group that was deleted still restricts the app, so it must still be shown.
    let deleted: Vec<String> =
        client.rules().groups.iter().filter(|name| !groups.contains(name)).cloned().collect();
    let groups = [groups, deleted].concat();
    let values = posted_or(state, AppSettings::of(client));
    view! {
        <Input name="name" label="Name" value=values.name.clone().unwrap_or_default() />
        <Input name="home" label="Its address" value=values.home.clone().unwrap_or_default() />
        {client.registration.home.is_some().then(|| view! {
            <CheckBox
                name="moves_uris"
                title="If the address changes, move the app's URIs with it"
                meaning="Those that begin with the old address then begin with the new one."
                checked=values.moves_uris
            />
        })}
        <AccessFields values=&values groups />
        <RuleFields values=&values />
        <ProtocolFields values=&values />
        <IdentityFields values=&values />
    }
    .into_any()
}

/// The fields for who may use the app, and which addresses it gets.
#[component]
fn AccessFields<'a>(values: &'a AppSettings, groups: Vec<String>) -> impl IntoView + use<> {
    let choices =
        [("confirmed", "Only confirmed ones"), ("any", "Also those that members only typed")];
    let email = values.email.clone().unwrap_or_default();
    view! {
        <input type="hidden" name="has_rules" value="1" />
        <GroupBoxes
            legend="Only for these groups; with none ticked, for everyone"
            all=&groups
            ticked=values.group.clone()
        />
        <Hinted
            hint="Many apps let a member into the account that has their address. An address is confirmed \
                by mail, or by an admin who vouches for it."
        >
            <Select
                name="email"
                label="Email addresses that it gets"
                chosen=email
                options=choices
            />
        </Hinted>
    }
    .into_any()
}

/// The fields for the app's needs, roles and login rules.
#[component]
fn RuleFields<'a>(values: &'a AppSettings) -> impl IntoView + use<> {
    let need = |need: Need| {
        let checked = values.need.iter().any(|ticked| ticked == need.as_str());
        let (value, label) = (need.as_str().to_owned(), need.label().to_owned());
        view! { <label class="check"><input type="checkbox" name="need" value=value checked=checked />{label}</label> }
    };
    let roles = values.roles.clone().unwrap_or_default();
    let single_claims = values.single_claims.clone().unwrap_or_default();
    view! {
        <fieldset class="stack tight small">
            <legend>"What it needs"</legend>
            <p class="hint">"A member cannot untick these, and is asked for any that is missing. Choosing a program adds what it needs."</p>
            <div class="row needs">{Need::all().map(need).collect_view()}</div>
        </fieldset>
        <Hinted
            hint="Each is GROUP:CLAIM=VALUE. With staff:roles=admin, members of staff are sent admin in \
                the claim roles. A member cannot withhold a role."
        >
            <TextArea name="roles" label="Roles, one to a line" rows=2 text=roles />
        </Hinted>
        <Hinted hint="Such a claim is the first role that applies.">
            <Input
                name="single_claims"
                label="Claims that hold one role, and not a list"
                value=single_claims
            />
        </Hinted>
        <CheckBox
            name="one_persona"
            title="One persona for each member"
            meaning="A member keeps the persona that they first use here, so nobody can be two users."
            checked=values.one_persona
        />
        <CheckBox
            name="require_mfa"
            title="Two factors"
            meaning="Members must log in with a passkey, or with a code from an authenticator app."
            checked=values.require_mfa
        />
    }
    .into_any()
}

/// The protocol settings, which a preset fills in.
#[component]
fn ProtocolFields<'a>(values: &'a AppSettings) -> impl IntoView + use<> {
    let algorithms = Algorithm::ALL.map(|algorithm| (algorithm.as_str(), algorithm.as_str()));
    view! {
        <TextArea
            name="redirect_uris"
            label="Redirect URIs, one to a line"
            rows=2
            text=values.redirect_uris.clone()
        />
        <TextArea
            name="logout_uris"
            label="Where a logout may return, if anywhere"
            rows=2
            text=values.logout_uris.clone()
        />
        <Input
            name="backchannel_logout_uri"
            label="Back-channel logout URI, if it has one"
            value=values.backchannel_logout_uri.clone().unwrap_or_default()
        />
        <Select
            name="algorithm"
            label="ID tokens are signed with"
            chosen=values.algorithm.clone()
            options=algorithms
        />
        <CheckBox
            name="full_id_token"
            title="Put the claims into the ID token too"
            meaning="For an app that never calls the userinfo endpoint."
            checked=values.full_id_token
        />
    }
    .into_any()
}

/// The fields for the app's description, client ID and secret.
#[component]
fn IdentityFields<'a>(values: &'a AppSettings) -> impl IntoView + use<> {
    let id = values.id.clone().unwrap_or_default();
    let secret = values.secret.clone().unwrap_or_default();
    view! {
        <Input
            name="description"
            label="Description"
            value=values.description.clone().unwrap_or_default()
        />
        <Hinted hint="For an app that comes with a fixed one. Changing it ends the app's tokens.">
            <Input name="id" label="A chosen ID" value=id />
        </Hinted>
        <Hinted hint="Leave this blank, unless the app has one already. It takes effect at once.">
            <Input name="secret" label="A chosen secret" value=secret />
        </Hinted>
    }
    .into_any()
}

/// Returns the posted settings if this form was refused, and otherwise `saved`.
fn posted_or(state: &FormState<AppForm>, saved: AppSettings) -> AppSettings {
    let has_failed = state.failure.is_some() && state.form.settings.has_rules;
    if has_failed { state.form.settings.clone() } else { saved }
}
