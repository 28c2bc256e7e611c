//! The form for an app's settings: showing it, and reading it back.

use hub::{
    admin::app::ClientEdit,
    registry::{Algorithm, Client, Need, Preset},
};
use leptos::prelude::*;

use super::super::{Shown, check_box, group_boxes, input, text_area, ticked_groups};
use crate::web::Pairs;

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

pub(super) fn new_fields(shown: &Shown, groups: Vec<String>) -> AnyView {
    let blank = [("email", "confirmed"), ("full_id_token", "on")];
    let values =
        values_or(shown, blank.into_iter().map(|(name, value)| (name, value.to_owned())).collect());
    let programs = Preset::all().iter().map(|preset| (preset.name, preset.title.as_str()));
    let public = check_box(
        "public",
        "Public",
        "It runs in a browser or on a phone, so it gets no secret and must use PKCE.",
        values.get("public").is_some(),
    );
    view! {
        {menu(&values, "preset", "Program", [("", "Another program")].into_iter().chain(programs))}
        {text(&values, "home", "Its address, such as https://wiki.example.org")}
        {hinted(text(&values, "name", "Name"), "Members see it. Leave it blank to use the program's.")}
        <div class="by-hand stack">{protocol(&values)}{public}</div>
        {access(&values, groups)}
        <details class="more-settings" open=shown.failure.is_some()>
            <summary>"Roles and more"</summary>
            <div class="stack">{rules(&values)}{identity(&values)}</div>
        </details>
    }
    .into_any()
}

pub(super) fn fields(shown: &Shown, client: &Client, mut groups: Vec<String>) -> AnyView {
    // A group that was deleted still restricts the app, so it must still be shown.
    let deleted: Vec<String> =
        client.rules().groups.iter().filter(|name| !groups.contains(name)).cloned().collect();
    groups.extend(deleted);
    let values = values_or(shown, saved(client));
    view! {
        {text(&values, "name", "Name")}
        {text(&values, "home", "Its address")}
        {client.registration.home.is_some().then(|| check_box(
            "moves_uris",
            "If the address changes, move the app's URIs with it",
            "Those that begin with the old address then begin with the new one.",
            values.get("moves_uris").is_some(),
        ))}
        {access(&values, groups)}
        {rules(&values)}
        {protocol(&values)}
        {identity(&values)}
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

fn access(values: &Pairs, groups: Vec<String>) -> AnyView {
    let choices =
        [("confirmed", "Only confirmed ones"), ("any", "Also those that members only typed")];
    view! {
        <input type="hidden" name=HAS_RULES value="1" />
        {group_boxes("Only for these groups; with none ticked, for everyone", &groups, &ticked_groups(values))}
        {hinted(
            menu(values, "email", "Email addresses that it gets", choices.into_iter()),
            "Many apps let a member into the account that has their address. An address is confirmed \
             by mail, or by an admin who vouches for it.",
        )}
    }
    .into_any()
}

fn rules(values: &Pairs) -> AnyView {
    let need = |need: Need| {
        let checked = values.all("need").any(|ticked| ticked == need.as_str());
        let (value, label) = (need.as_str().to_owned(), need.label().to_owned());
        view! { <label class="check"><input type="checkbox" name="need" value=value checked=checked />{label}</label> }
    };
    view! {
        <fieldset class="stack tight small">
            <legend>"What it needs"</legend>
            <p class="hint">"A member cannot untick these, and is asked for any that is missing. Choosing a program adds what it needs."</p>
            <div class="row needs">{Need::all().map(need).collect_view()}</div>
        </fieldset>
        {hinted(
            text_area("roles", "Roles, one to a line", 2, values.text("roles").to_owned()),
            "Each is GROUP:CLAIM=VALUE. With staff:roles=admin, members of staff are sent admin in \
             the claim roles. A member cannot withhold a role.",
        )}
        {hinted(
            text(values, "single_claims", "Claims that hold one role, and not a list"),
            "Such a claim is the first role that applies.",
        )}
        {check_box(
            "one_persona",
            "One persona for each member",
            "A member keeps the persona that they first use here, so nobody can be two users.",
            values.get("one_persona").is_some(),
        )}
        {check_box(
            "require_mfa",
            "Two factors",
            "Members must log in with a passkey, or with a code from an authenticator app.",
            values.get("require_mfa").is_some(),
        )}
    }
    .into_any()
}

/// What a preset fills in.
fn protocol(values: &Pairs) -> AnyView {
    let lines = |name: &'static str, label: &'static str| {
        text_area(name, label, 2, values.text(name).to_owned())
    };
    let algorithms =
        Algorithm::ALL.into_iter().map(|algorithm| (algorithm.as_str(), algorithm.as_str()));
    view! {
        {lines("redirect_uris", "Redirect URIs, one to a line")}
        {lines("logout_uris", "Where a logout may return, if anywhere")}
        {text(values, "backchannel_logout_uri", "Back-channel logout URI, if it has one")}
        {menu(values, "algorithm", "ID tokens are signed with", algorithms)}
        {check_box(
            "full_id_token",
            "Put the claims into the ID token too",
            "For an app that never calls the userinfo endpoint.",
            values.get("full_id_token").is_some(),
        )}
    }
    .into_any()
}

fn identity(values: &Pairs) -> AnyView {
    view! {
        {text(values, "description", "Description")}
        {hinted(text(values, "id", "A chosen ID"), "For an app that comes with a fixed one. Changing it ends the app's tokens.")}
        {hinted(text(values, "secret", "A chosen secret"), "Leave this blank, unless the app has one already. It takes effect at once.")}
    }
    .into_any()
}

fn text(values: &Pairs, name: &'static str, label: &'static str) -> AnyView {
    input(name, name, label, "text", values.text(name).to_owned())
}

fn hinted(field: AnyView, hint: &'static str) -> AnyView {
    view! { <div class="field">{field}<p class="hint">{hint}</p></div> }.into_any()
}

/// `choices` are values with their labels.
fn menu(
    values: &Pairs,
    name: &'static str,
    label: &'static str,
    choices: impl Iterator<Item = (&'static str, &'static str)>,
) -> AnyView {
    let option = |(value, label): (&'static str, &'static str)| {
        let selected = value == values.text(name);
        view! { <option value=value selected=selected>{label}</option> }
    };
    let options = choices.map(option).collect_view();
    view! { <div class="field"><label for=name>{label}</label><select id=name name=name>{options}</select></div> }.into_any()
}
