//! The form for an app's settings: showing it, and reading it back.

use hub::{
    admin::app::ClientEdit,
    registry::{Algorithm, Client, Need, Preset},
};
use leptos::prelude::*;

use super::super::{Shown, ticked_groups};
use crate::{
    components::input::{CheckBox, GroupBoxes, Hinted, Input, Select, TextArea},
    web::Pairs,
};

/// A hidden field of this page's forms. An unticked box lifts a rule only in a post that has it,
/// so a script that knows nothing of the rules leaves them as they are.
const HAS_RULES: &str = "has_rules";

/// Reads the form that changes an app.
pub(super) fn read(form: &Pairs) -> ClientEdit {
    let text = |name: &str| form.get(name).map(str::to_owned);
    let lines = |name: &str| form.text(name).lines().map(str::to_owned).collect::<Vec<String>>();
    let has_rules = form.get(HAS_RULES).is_some();
    let rule = |name: &str| has_rules.then(|| form.get(name).is_some());
    ClientEdit {
        name: text("name").filter(|_| has_rules),
        id: text("id"),
        secret: text("secret").filter(|secret| !secret.trim().is_empty()),
        home: text("home"),
        moves_uris: form.get("moves_uris").is_some(),
        description: text("description"),
        redirect_uris: Some(lines("redirect_uris")),
        logout_uris: Some(lines("logout_uris")),
        backchannel_logout_uri: text("backchannel_logout_uri"),
        algorithm: Some(form.text("algorithm").parse().unwrap_or_default()),
        full_id_token: Some(form.get("full_id_token").is_some()),
        groups: Some(ticked_groups(form)),
        needs: has_rules.then(|| form.all("need").map(str::to_owned).collect()),
        confirmed_email: form.get("email").map(|choice| choice != "any"),
        roles: form.get("roles").map(|_| lines("roles")),
        single_claims: form
            .get("single_claims")
            .map(|claims| claims.split([' ', ',']).map(str::to_owned).collect()),
        one_persona: rule("one_persona"),
        require_mfa: rule("require_mfa"),
        ..ClientEdit::default()
    }
}

/// Reads the form that adds an app. What is blank is left to the preset, or to the default.
pub(super) fn read_new(form: &Pairs) -> ClientEdit {
    let edit = read(form);
    let is_filled = |name: &str| !form.text(name).trim().is_empty();
    ClientEdit {
        name: form.get("name").map(str::to_owned),
        preset: form.get("preset").map(str::to_owned),
        public: form.get("public").map(|_| true),
        redirect_uris: edit.redirect_uris.filter(|_| is_filled("redirect_uris")),
        logout_uris: edit.logout_uris.filter(|_| is_filled("logout_uris")),
        backchannel_logout_uri: edit
            .backchannel_logout_uri
            .filter(|_| is_filled("backchannel_logout_uri")),
        full_id_token: edit.full_id_token.filter(|_| form.get(HAS_RULES).is_some()),
        ..edit
    }
}

/// The fields of the form that adds an app.
#[component]
pub(super) fn NewAppFields<'a>(shown: &'a Shown, groups: Vec<String>) -> impl IntoView + use<> {
    let blank = [("email", "confirmed"), ("full_id_token", "on")];
    let values =
        values_or(shown, blank.into_iter().map(|(name, value)| (name, value.to_owned())).collect());
    let programs = Preset::all().iter().map(|preset| (preset.name, preset.title.as_str()));
    let programs: Vec<_> = [("", "Another program")].into_iter().chain(programs).collect();
    let public = view! {
        <CheckBox
            name="public"
            title="Public"
            meaning="It runs in a browser or on a phone, so it gets no secret and must use PKCE."
            checked=values.get("public").is_some()
        />
    };
    let name = values.text("name").to_owned();
    view! {
        <Select
            name="preset"
            label="Program"
            chosen=values.text("preset").to_owned()
            options=programs
        />
        <Input
            name="home"
            label="Its address, such as https://wiki.example.org"
            value=values.text("home").to_owned()
        />
        <Hinted hint="Members see it. Leave it blank to use the program's.">
            <Input name="name" label="Name" value=name />
        </Hinted>
        <div class="by-hand stack"><ProtocolFields values=&values />{public}</div>
        <AccessFields values=&values groups />
        <details class="more-settings" open=shown.failure.is_some()>
            <summary>"Roles and more"</summary>
            <div class="stack"><RuleFields values=&values /><IdentityFields values=&values /></div>
        </details>
    }
    .into_any()
}

/// The fields of the form that changes an app.
#[component]
pub(super) fn AppFields<'a>(
    shown: &'a Shown,
    client: &'a Client,
    groups: Vec<String>,
) -> impl IntoView + use<> {
    // A group that was deleted still restricts the app, so it must still be shown.
    let deleted: Vec<String> =
        client.rules().groups.iter().filter(|name| !groups.contains(name)).cloned().collect();
    let groups = [groups, deleted].concat();
    let values = values_or(shown, saved(client));
    view! {
        <Input name="name" label="Name" value=values.text("name").to_owned() />
        <Input name="home" label="Its address" value=values.text("home").to_owned() />
        {client.registration.home.is_some().then(|| view! {
            <CheckBox
                name="moves_uris"
                title="If the address changes, move the app's URIs with it"
                meaning="Those that begin with the old address then begin with the new one."
                checked=values.get("moves_uris").is_some()
            />
        })}
        <AccessFields values=&values groups />
        <RuleFields values=&values />
        <ProtocolFields values=&values />
        <IdentityFields values=&values />
    }
    .into_any()
}

/// What was posted, if it was this form that failed.
fn values_or(shown: &Shown, saved: Pairs) -> Pairs {
    let has_failed = shown.failure.is_some() && shown.given.get(HAS_RULES).is_some();
    if has_failed { shown.given.clone() } else { saved }
}

/// An app's settings as the form would post them.
fn saved(client: &Client) -> Pairs {
    let (registration, rules) = (&client.registration, client.rules());
    let roles: Vec<String> = rules.roles.iter().map(ToString::to_string).collect();
    let texts = [
        ("name", client.name.clone()),
        ("id", client.id.clone()),
        ("home", registration.home.clone().unwrap_or_default()),
        ("description", registration.description.clone().unwrap_or_default()),
        ("redirect_uris", registration.redirect_uris.join("\n")),
        ("logout_uris", registration.logout_uris.join("\n")),
        ("backchannel_logout_uri", registration.backchannel_logout_uri.clone().unwrap_or_default()),
        ("algorithm", registration.algorithm.as_str().to_owned()),
        ("email", if rules.confirmed_email { "confirmed" } else { "any" }.to_owned()),
        ("roles", roles.join("\n")),
        ("single_claims", Vec::from_iter(rules.single_claims.clone()).join(" ")),
    ];
    let boxes = [
        ("full_id_token", registration.full_id_token),
        ("moves_uris", true),
        ("one_persona", rules.one_persona),
        ("require_mfa", rules.require_mfa),
    ];
    let boxes =
        boxes.into_iter().filter(|(_, is_on)| *is_on).map(|(name, _)| (name, "on".to_owned()));
    let groups = rules.groups.iter().map(|name| ("group", name.clone()));
    let needs = rules.needs.iter().map(|need| ("need", need.as_str().to_owned()));
    texts.into_iter().chain(boxes).chain(groups).chain(needs).collect()
}

/// The fields for who may use the app, and which addresses it gets.
#[component]
fn AccessFields<'a>(values: &'a Pairs, groups: Vec<String>) -> impl IntoView + use<> {
    let choices =
        [("confirmed", "Only confirmed ones"), ("any", "Also those that members only typed")];
    let email = values.text("email").to_owned();
    view! {
        <input type="hidden" name=HAS_RULES value="1" />
        <GroupBoxes
            legend="Only for these groups; with none ticked, for everyone"
            all=&groups
            ticked=ticked_groups(values)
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
fn RuleFields<'a>(values: &'a Pairs) -> impl IntoView + use<> {
    let need = |need: Need| {
        let checked = values.all("need").any(|ticked| ticked == need.as_str());
        let (value, label) = (need.as_str().to_owned(), need.label().to_owned());
        view! { <label class="check"><input type="checkbox" name="need" value=value checked=checked />{label}</label> }
    };
    let roles = values.text("roles").to_owned();
    let single_claims = values.text("single_claims").to_owned();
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
            checked=values.get("one_persona").is_some()
        />
        <CheckBox
            name="require_mfa"
            title="Two factors"
            meaning="Members must log in with a passkey, or with a code from an authenticator app."
            checked=values.get("require_mfa").is_some()
        />
    }
    .into_any()
}

/// The protocol settings, which a preset fills in.
#[component]
fn ProtocolFields<'a>(values: &'a Pairs) -> impl IntoView + use<> {
    let algorithms = Algorithm::ALL.map(|algorithm| (algorithm.as_str(), algorithm.as_str()));
    view! {
        <TextArea
            name="redirect_uris"
            label="Redirect URIs, one to a line"
            rows=2
            text=values.text("redirect_uris").to_owned()
        />
        <TextArea
            name="logout_uris"
            label="Where a logout may return, if anywhere"
            rows=2
            text=values.text("logout_uris").to_owned()
        />
        <Input
            name="backchannel_logout_uri"
            label="Back-channel logout URI, if it has one"
            value=values.text("backchannel_logout_uri").to_owned()
        />
        <Select
            name="algorithm"
            label="ID tokens are signed with"
            chosen=values.text("algorithm").to_owned()
            options=algorithms
        />
        <CheckBox
            name="full_id_token"
            title="Put the claims into the ID token too"
            meaning="For an app that never calls the userinfo endpoint."
            checked=values.get("full_id_token").is_some()
        />
    }
    .into_any()
}

/// The fields for the app's description, client ID and secret.
#[component]
fn IdentityFields<'a>(values: &'a Pairs) -> impl IntoView + use<> {
    let id = values.text("id").to_owned();
    let secret = values.text("secret").to_owned();
    view! {
        <Input name="description" label="Description" value=values.text("description").to_owned() />
        <Hinted hint="For an app that comes with a fixed one. Changing it ends the app's tokens.">
            <Input name="id" label="A chosen ID" value=id />
        </Hinted>
        <Hinted hint="Leave this blank, unless the app has one already. It takes effect at once.">
            <Input name="secret" label="A chosen secret" value=secret />
        </Hinted>
    }
    .into_any()
}
