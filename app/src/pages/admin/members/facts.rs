//! What the admin's pages say about who a member is.

use hub::{
    Timestamp,
    admin::{LoginKinds, MemberInfo},
};
use leptos::prelude::*;
use locales::t;

use crate::components::{
    text::{Verbatim, rich},
    time::{Day, Time},
};

/// All that is known of a member, for their own page. `blocked` names the apps that they have blocked.
#[component]
pub(super) fn Facts<'a>(member: &'a MemberInfo, blocked: Vec<String>) -> impl IntoView + use<> {
    let status = (member.account.admin || member.suspended)
        .then(|| view! { <StatusBadges member /> }.into_any());
    let invite = member.joined_by.as_ref().map(|invite| view! { <Words words=invite.words() /> });
    let last_login = match member.last_login_at {
        // With its time, a login could be matched to an app's last sign-in.
        Some(at) => view! { <Day at /> }.into_any(),
        None => t!("admin-member-no-login").into_any(),
    };
    let address = member.recovery_address.clone().map(|text| view! { <Verbatim text /> });
    let blocked = (!blocked.is_empty()).then(|| {
        let apps = view! { <Words words=blocked.iter().map(String::as_str).collect() /> };
        view! { {apps}<p class="hint">{t!("admin-member-blocked-hint")}</p> }.into_any()
    });
    let joined_at = member.joined_at;
    let facts = [
        (t!("admin-member-status"), status),
        (t!("admin-member-joined"), Some(view! { <Time at=joined_at /> }.into_any())),
        (t!("admin-member-invite"), invite.map(IntoAny::into_any)),
        (t!("admin-member-last-login"), Some(last_login)),
        (t!("admin-member-logins"), Some(login_kinds(member.logins).into_any())),
        (t!("admin-member-recovery-address"), address.map(IntoAny::into_any)),
        (t!("admin-member-blocked"), blocked),
    ];
    let fact = |(label, value): (String, Option<AnyView>)| {
        value.map(|value| view! { <div><dt>{label}</dt><dd>{value}</dd></div> })
    };
    view! { <dl class="card facts">{facts.map(fact)}</dl> }.into_any()
}

/// One line that ties an account to a person: the admins' note, the invite and the recovery address.
#[component]
pub fn WhoIs<'a>(member: &'a MemberInfo) -> impl IntoView + use<> {
    let on_invite = member.joined_by.as_ref().map(|invite| invite.words()).unwrap_or_default();
    let address = member.recovery_address.as_deref().filter(|address| !on_invite.contains(address));
    let own: Vec<&str> = member.note.as_deref().into_iter().chain(address).collect();
    let invite = (!on_invite.is_empty())
        .then(|| rich!("admin-members-invite"; invite = view! { <Words words=on_invite /> }));
    let separator = (invite.is_some() && !own.is_empty()).then_some(" · ");
    let own = (!own.is_empty()).then(|| view! { <Words words=own /> });
    view! { <small class="who">{own}{separator}{invite}</small> }.into_any()
}

/// Texts that people typed, in a row. With none, it names an invite that says nothing.
#[component]
pub fn Words<'a>(words: Vec<&'a str>) -> impl IntoView + use<> {
    if words.is_empty() {
        return t!("admin-invites-no-note").into_any();
    }
    let word = |(index, text): (usize, &str)| {
        let text = text.to_owned();
        view! { {(index > 0).then_some(" · ")}<Verbatim text /> }
    };
    words.into_iter().enumerate().map(word).collect_view().into_any()
}

#[component]
pub(super) fn StatusBadges<'a>(member: &'a MemberInfo) -> impl IntoView + use<> {
    let admin = member.account.admin.then(|| ("badge good", t!("admin-member-is-admin")));
    let suspended = member.suspended.then(|| ("badge bad", t!("admin-member-is-suspended")));
    let badge =
        |(class, text): (&'static str, String)| view! { " "<span class=class>{text}</span> };
    admin.into_iter().chain(suspended).map(badge).collect_view().into_any()
}

#[component]
pub(super) fn LastLogin(at: Option<Timestamp>) -> impl IntoView {
    match at {
        Some(at) => rich!("admin-members-last-login"; when = view! { <Day at /> }),
        None => t!("admin-members-no-login").into_any(),
    }
}

/// Returns the kinds of login that a member has, as a list in words.
pub(super) fn login_kinds(kinds: LoginKinds) -> String {
    let words = [
        kinds.password.then(|| t!("admin-login-password")),
        kinds.passkey.then(|| t!("admin-login-passkey")),
        kinds.linked_account.then(|| t!("admin-login-linked")),
        kinds.authenticator_app.then(|| t!("admin-login-authenticator")),
    ];
    let words: Vec<String> = words.into_iter().flatten().collect();
    if words.is_empty() { t!("none") } else { locales::list(words) }
}
