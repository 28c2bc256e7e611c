//! The page that manages one member.

use hub::{
    admin::{MemberChange, MemberInfo},
    base::{Account, Reason},
    registry::group::GroupTitles,
};
use leptos::prelude::*;
use locales::t;

use super::{facts::Facts, path};
use crate::{
    components::{
        button::ActionButton,
        field::Copyable,
        input::{GroupBoxes, Input},
        layout::Setting,
        text::Verbatim,
    },
    pages::admin::{
        FormState, Subject, Tab, done, finish,
        parts::{AskFirst, ShownOnce, TAKE_OVER, TakeOverBox},
        unknown_action,
    },
    web::{Admin, Form, Query, Reply, Segment, form},
};

form! {
    /// The forms on a member's page. `action` says which one was sent. `had` lists the groups that
    /// the page showed as ticked, and `group` those that are ticked now.
    pub(in crate::pages::admin) struct MemberForm {
        action: String,
        confirm: String,
        had: Vec<String>,
        group: Vec<String>,
        address: String,
        take_over: bool,
        vouched: String,
        note: Option<String>,
    }
}

pub(in crate::pages::admin) async fn show(
    admin: Admin,
    Segment(name): Segment,
    Query(state): Query<FormState<MemberForm>>,
) -> Reply {
    page(&admin, &name, state, None).await
}

pub(in crate::pages::admin) async fn change(
    admin: Admin,
    Segment(name): Segment,
    Form(state): Form<FormState<MemberForm>>,
) -> Reply {
    let form = &state.form;
    let (hub, actor) = (admin.hub(), admin.actor());
    let Account { id, name, .. } = hub.admin.member(&name).await?.account;
    let here = path(&name);
    let result = match form.action.as_str() {
        "suspend" => hub.admin.change_member(actor, &name, MemberChange::Suspend).await,
        "restore" => hub.admin.change_member(actor, &name, MemberChange::Restore).await,
        "promote" => hub.admin.change_member(actor, &name, MemberChange::Promote).await,
        "demote" => hub.admin.change_member(actor, &name, MemberChange::Demote).await,
        "delete" if !form.confirm.trim().eq_ignore_ascii_case(&name) => {
            Err(hub::Error::invalid("confirm", Reason::NotConfirmedByName { name: name.clone() }))
        }
        "delete" => match hub.admin.change_member(actor, &name, MemberChange::Delete).await {
            Ok(()) => return Ok(done(Tab::Members.path(), "member-deleted")),
            failed => failed,
        },
        "note" => hub.admin.set_note(actor, &name, form.note.as_deref().unwrap_or_default()).await,
        "groups" => {
            // Only the boxes that this admin changed are applied, so that another admin's change in
            // the meantime stays.
            let (joins, leaves) =
                (without(&form.group, &form.had), without(&form.had, &form.group));
            hub.admin.change_groups(actor, &name, &joins, &leaves).await
        }
        "vouch"
            if !form.take_over
                && hub.accounts.is_held_by_another(&id, &form.address).await.unwrap_or(false) =>
        {
            Err(hub::Error::invalid(TAKE_OVER, Reason::AddressHeldByAnother))
        }
        "vouch" => match hub.accounts.vouch(actor, &name, &form.address).await {
            Ok(was_held) => {
                return Ok(done(&here, if was_held { "taken-over" } else { "vouched" }));
            }
            Err(error) => Err(error),
        },
        "unvouch" => hub.accounts.revoke_vouching(actor, &name, &form.vouched).await,
        "recover" => match hub.accounts.issue_recovery_link(actor, &name).await {
            Ok(token) => {
                let link = format!("{}/recover/{}", hub.settings.url, token.reveal());
                return page(&admin, &name, FormState::default(), Some(link)).await;
            }
            Err(error) => Err(error),
        },
        _ => Err(unknown_action()),
    };
    let has_stepped_down = result.is_ok()
        && name == admin.0.account.name
        && matches!(form.action.as_str(), "suspend" | "demote");
    let next = if has_stepped_down { "/" } else { &here };
    finish(result, next, state, |state| page(&admin, &name, state, None)).await
}

fn without<'a>(these: &'a [String], but: &[String]) -> Vec<&'a str> {
    these.iter().filter(|name| !but.contains(name)).map(String::as_str).collect()
}

/// Shows a member's page. `link` is a recovery link that was just made.
async fn page(
    admin: &Admin,
    name: &str,
    state: FormState<MemberForm>,
    link: Option<String>,
) -> Reply {
    let hub = admin.hub();
    let member = hub.admin.member(name).await?;
    let groups = hub.registry.group_titles().await?;
    let vouched = hub.accounts.vouched_addresses(&member.account.id).await?;
    let blocked = hub.admin.apps_blocked_by(&member.account.id).await?;
    let subject = Subject::named(&member.account.name, path(&member.account.name));
    Ok(admin.page_about(Tab::Members, subject, state, move |state| {
        let name = member.account.name.clone();
        let typed = state.typed();
        let note = typed.note.or(member.note.clone()).unwrap_or_default();
        view! {
            {link.map(|link| view! { <RecoveryLink link name=&name /> })}
            <Facts member=&member blocked />
            <Note note />
            <Groups member=&member all=&groups />
            <VouchedAddresses vouched state=&state />
            <Access member=&member />
            <Deletion name open={typed.action == "delete"} />
        }
        .into_any()
    }))
}

#[component]
fn RecoveryLink<'a>(link: String, name: &'a str) -> impl IntoView + use<> {
    let (title, address) = (t!("admin-member-recovery-made", name), path(name));
    view! {
        <section class="card stack tight" role="status">
            <h2>{title}</h2>
            <p class="muted">{t!("admin-member-recovery-hand-over")}</p>
            <Copyable text=link label=t!("admin-copy-link") />
            <ShownOnce address />
        </section>
    }
    .into_any()
}

#[component]
fn Note(note: String) -> impl IntoView {
    view! {
        <Setting title=t!("admin-member-note") about=t!("admin-member-note-about")>
            <form method="post" class="inline">
                <Input name="note" label=t!("admin-member-note-label") value=note />
                <button class="button" name="action" value="note">{t!("admin-member-note-save")}</button>
            </form>
        </Setting>
    }
}

#[component]
fn Groups<'a>(member: &'a MemberInfo, all: &'a GroupTitles) -> impl IntoView + use<> {
    let had = |name: &String| view! { <input type="hidden" name="had" value=name.clone() /> };
    let had = member.groups.iter().map(had).collect_view();
    let boxes =
        view! { <GroupBoxes legend=t!("admin-member-groups") all ticked=member.groups.clone() /> };
    let content = match all.is_empty() {
        true => view! { <p><a href=Tab::Groups.path()>{t!("admin-member-groups-none")}</a></p> }
            .into_any(),
        false => view! {
            <form method="post" class="stack">
                {had}
                {boxes}
                <div class="row">
                    <button class="button" name="action" value="groups">
                        {t!("admin-member-groups-save")}
                    </button>
                </div>
            </form>
        }
        .into_any(),
    };
    view! { <Setting title=t!("admin-groups") about=t!("admin-member-groups-about")>{content}</Setting> }
}

/// The addresses that admins vouch for, and the form that adds one.
#[component]
fn VouchedAddresses<'a>(
    vouched: Vec<String>,
    state: &'a FormState<MemberForm>,
) -> impl IntoView + use<> {
    let take_over = view! { <TakeOverBox failure=state.failure.as_ref() /> };
    let typed = state.typed().address;
    let row = |address: String| {
        let (value, label) = (address.clone(), t!("admin-member-withdraw-one", address = &address));
        view! {
            <ActionButton
                label=t!("admin-member-withdraw")
                hidden=("vouched", value)
                field=("action", "unvouch".to_owned())
                aria_label=label
                class="button small danger"
                form_class="row apart"
            >
                <Verbatim text=address />
            </ActionButton>
        }
    };
    let rows = vouched.into_iter().map(row).collect_view();
    view! {
        <Setting title=t!("admin-member-vouched") about=t!("admin-member-vouched-about")>
            {rows}
            <form method="post" class="inline">
                <Input name="address" label=t!("admin-member-address") value=typed />
                {take_over}
                <button class="button" name="action" value="vouch">{t!("admin-member-vouch")}</button>
            </form>
        </Setting>
    }
}

/// The buttons for a recovery link, the admin role and suspension.
#[component]
fn Access<'a>(member: &'a MemberInfo) -> impl IntoView + use<> {
    let name = &member.account.name;
    let button = |action: &str, label: String| {
        let field = ("action", action.to_owned());
        view! { <ActionButton label field /> }.into_any()
    };
    let (label, question, yes) = match member.account.admin {
        true => (
            t!("admin-member-demote"),
            t!("admin-member-demote-question", name),
            button("demote", t!("admin-member-demote-yes")),
        ),
        false => (
            t!("admin-member-promote"),
            t!("admin-member-promote-question", name),
            button("promote", t!("admin-member-promote-yes")),
        ),
    };
    let suspension = match member.suspended {
        true => button("restore", t!("admin-member-restore")),
        false => button("suspend", t!("admin-member-suspend")),
    };
    let recovery = button("recover", t!("admin-member-recovery-make"));
    view! {
        <Setting title=t!("admin-member-recovery") about=t!("admin-member-recovery-about")>
            {recovery}
        </Setting>
        <Setting title=t!("admin-member-role") about=t!("admin-member-role-about")>
            <AskFirst label question>{yes}</AskFirst>
        </Setting>
        <Setting title=t!("admin-member-suspension") about=t!("admin-member-suspension-about")>
            {suspension}
        </Setting>
    }
    .into_any()
}

#[component]
fn Deletion(name: String, open: bool) -> impl IntoView {
    let question = t!("admin-member-delete-question", name);
    view! {
        <Setting title=t!("admin-member-deletion") about=t!("admin-member-deletion-about")>
            <AskFirst label=t!("admin-member-delete") question open>
                <form method="post" class="inline">
                    <Input name="confirm" label=t!("admin-member-delete-confirm") />
                    <button class="button danger" name="action" value="delete">
                        {t!("admin-delete-for-good")}
                    </button>
                </form>
            </AskFirst>
        </Setting>
    }
}
