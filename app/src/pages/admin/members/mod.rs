//! The admin's list of members, and the page that manages one member.

use axum::response::{IntoResponse, Redirect};
use hub::{
    admin::{MemberChange, MemberInfo},
    base::{Account, Reason},
};
use leptos::prelude::*;

use super::{FormState, Tab, done, finish, unknown_action};
use crate::{
    components::{
        button::ActionButton,
        field::Copyable,
        input::{CheckBox, GroupBoxes, Input},
        layout::{Paging, Setting},
        list::Rows,
        time::Time,
    },
    web::{Admin, Failure, Form, Query, Reply, Segment, form, with_query},
};

pub(super) const TAB: Tab =
    Tab { path: "/admin/members", title: "Members", lead: "Everyone with an account here." };

/// The name of the checkbox by which an admin takes an address from another account.
pub(super) const TAKE_OVER: &str = "take_over";

form! {
    /// The forms on a member's page. `action` says which one was sent. `had` lists the groups that
    /// the page showed as ticked, and `group` those that are ticked now.
    pub(super) struct MemberForm {
        action: String,
        confirm: String,
        had: Vec<String>,
        group: Vec<String>,
        address: String,
        take_over: bool,
        vouched: String,
    }
}

form! {
    /// The text to search the members for.
    pub(super) struct SearchQuery {
        q: String,
    }
}

pub(super) async fn list(admin: Admin, Query(state): Query<FormState<SearchQuery>>) -> Reply {
    let (search, page) = (state.form.q.clone(), state.query.page.index);
    let (members, more) = admin.hub().admin.members(&search, page).await?;
    let row = |member: MemberInfo| {
        let href = format!("{}/{}", TAB.path, member.account.name);
        let (about, name) =
            (view! { <MemberSummary member=&member /> }, member.account.name.clone());
        view! {
            <li class="row apart">
                <p><a href=href><strong>{name}</strong></a><Badges member=&member /></p>
                {about}
            </li>
        }
        .into_any()
    };
    Ok(admin.page(TAB, state, move |_| {
        let here = with_query(TAB.path, "q", &search);
        view! {
            <form class="inline" role="search">
                <Input
                    name="q"
                    label="Login name, recovery address or whole handle"
                    kind="search"
                    value=search
                />
                <button class="button">"Search"</button>
            </form>
            <Rows
                rows=members.into_iter().map(row).collect()
                if_empty="Nobody matches. Try a part of the name."
            />
            <Paging here page more />
        }
        .into_any()
    }))
}

pub(super) async fn show(
    admin: Admin,
    Segment(name): Segment,
    Query(state): Query<FormState<MemberForm>>,
) -> Reply {
    page(&admin, &name, state, None).await
}

pub(super) async fn change(
    admin: Admin,
    Segment(name): Segment,
    Form(state): Form<FormState<MemberForm>>,
) -> Reply {
    let form = &state.form;
    let (hub, actor) = (admin.hub(), admin.actor());
    let Account { id, name, .. } = hub.admin.member(&name).await?.account;
    let result = match form.action.as_str() {
        "suspend" => hub.admin.change_member(actor, &name, MemberChange::Suspend).await,
        "restore" => hub.admin.change_member(actor, &name, MemberChange::Restore).await,
        "promote" => hub.admin.change_member(actor, &name, MemberChange::Promote).await,
        "demote" => hub.admin.change_member(actor, &name, MemberChange::Demote).await,
        "delete" if !form.confirm.trim().eq_ignore_ascii_case(&name) => Err(hub::Error::invalid(
            "confirm",
            Reason::NotConfirmedByName { name: name.to_string() },
        )),
        "delete" => match hub.admin.change_member(actor, &name, MemberChange::Delete).await {
            Ok(()) => return Ok(Redirect::to("/admin/members?done=member-deleted").into_response()),
            failed => failed,
        },
        "groups" => {
            // Only the boxes that this admin changed are applied, so that another admin's change in
            // the meantime stays.
            let (had, has): (Vec<&str>, Vec<&str>) = (
                form.had.iter().map(String::as_str).collect(),
                form.group.iter().map(String::as_str).collect(),
            );
            let [joins, leaves] = [(&has, &had), (&had, &has)].map(|(these, but)| {
                these.iter().copied().filter(|name| !but.contains(name)).collect::<Vec<&str>>()
            });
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
                return Ok(done(
                    &format!("{}/{name}", TAB.path),
                    if was_held { "taken-over" } else { "vouched" },
                ));
            }
            Err(error) => Err(error),
        },
        "unvouch" => hub.accounts.revoke_vouching(actor, &name, &form.vouched).await,
        "recover" => match hub.accounts.issue_recovery_link(actor, &name).await {
            Ok(token) => {
                return page(
                    &admin,
                    &name,
                    FormState::default(),
                    Some(format!("{}/recover/{}", hub.settings.url, token.reveal())),
                )
                .await;
            }
            Err(error) => Err(error),
        },
        _ => Err(unknown_action()),
    };
    let done = if result.is_ok()
        && name == admin.0.account.name
        && matches!(form.action.as_str(), "suspend" | "demote")
    {
        "/".to_owned()
    } else {
        format!("{}/{name}", TAB.path)
    };
    finish(result, &done, state, |state| page(&admin, &name, state, None)).await
}

async fn page(
    admin: &Admin,
    name: &str,
    state: FormState<MemberForm>,
    link: Option<String>,
) -> Reply {
    let (member, groups) =
        (admin.hub().admin.member(name).await?, admin.hub().registry.group_names().await?);
    let vouched = admin.hub().accounts.vouched_addresses(&member.account.id).await?;
    Ok(admin.page(TAB, state, move |state| {
        let button = |action: &'static str, label: &'static str| {
            view! {
                <ActionButton label field=("action", action.to_owned()) />
            }
            .into_any()
        };
        let role = if member.account.admin {
            button("demote", "Remove admin role")
        } else {
            button("promote", "Make admin")
        };
        let suspension = if member.suspended {
            button("restore", "Restore")
        } else {
            button("suspend", "Suspend")
        };
        let recovery = match link {
            Some(text) => view! {
                <Copyable text label="Copy link" />
                <p class="hint">"Hand it over yourself. It is shown only now."</p>
            }
            .into_any(),
            None => button("recover", "Make a recovery link"),
        };
        let had = member
            .groups
            .iter()
            .map(|name| view! { <input type="hidden" name="had" value=name.clone() /> })
            .collect_view();
        let groups = match groups.is_empty() {
            false => view! {
                <form method="post" class="stack">
                    {had}
                    <GroupBoxes legend="Member of" all=&groups ticked=member.groups.clone() />
                    <div class="row">
                        <button class="button" name="action" value="groups">"Save groups"</button>
                    </div>
                </form>
            }
            .into_any(),
            true => view! {
                <p class="muted">
                    "There are none yet. "
                    <a href="/admin/groups">"Make a group"</a>
                </p>
            }
            .into_any(),
        };
        let addresses = view! { <VouchedAddresses vouched state=&state /> };
        let delete = view! {
            <form method="post" class="inline">
                <Input name="confirm" label="Type the login name to confirm" />
                <button class="button danger" name="action" value="delete">"Delete member"</button>
            </form>
        };
        view! {
            <div><h2>{member.account.name.clone()}<Badges member=&member /></h2><MemberSummary member=&member /></div>
            <Setting
                title="Groups"
                about="They decide which apps the member can use, and with which role."
            >
                {groups}
            </Setting>
            <Setting
                title="Addresses that admins vouch for"
                about="Apps are told that such an address is verified, and many let it into the account \
                    that has it. Vouch only when you are sure."
            >
                {addresses}
            </Setting>
            <Setting title="Role" about="An admin can do all that you can.">{role}</Setting>
            <Setting
                title="Recovery link"
                about="It sets a new password, once, within a day. The member is told that it was made."
            >
                {recovery}
            </Setting>
            <Setting
                title="Suspension"
                about="It ends their logins and sign-ins at once. Apps that take logout tokens end \
                    theirs too, and other sites keep their own."
            >
                {suspension}
            </Setting>
            <Setting
                title="Deletion"
                about="It erases every persona for good. Their handles stay retired."
            >
                {delete}
            </Setting>
        }
        .into_any()
    }))
}

/// The addresses that admins vouch for, and the form that adds one.
#[component]
fn VouchedAddresses<'a>(
    vouched: Vec<String>,
    state: &'a FormState<MemberForm>,
) -> impl IntoView + use<> {
    let take_over = view! { <TakeOverBox failure=state.failure.as_ref() /> };
    let row = |address: String| {
        let (value, label) = (address.clone(), format!("Withdraw {address}"));
        view! {
            <ActionButton
                label="Withdraw"
                hidden=("vouched", value)
                field=("action", "unvouch".to_owned())
                aria_label=label
                class="button small danger"
                form_class="row apart"
            >
                <bdi>{address}</bdi>
            </ActionButton>
        }
    };
    view! {
        {vouched.into_iter().map(row).collect_view()}
        <form method="post" class="inline">
            <Input name="address" label="Email address" value=state.typed().address />
            {take_over}
            <button class="button" name="action" value="vouch">"Vouch for it"</button>
        </form>
    }
    .into_any()
}

/// Badges for a member's role, suspension and groups.
#[component]
fn Badges<'a>(member: &'a MemberInfo) -> impl IntoView + use<> {
    let states = [
        (member.account.admin, "badge good", "Admin"),
        (member.suspended, "badge bad", "Suspended"),
    ]
    .into_iter()
    .filter(|(is, ..)| *is)
    .map(|(_, class, text)| (class, text.to_owned()));
    states
        .chain(member.groups.iter().map(|name| ("badge", name.clone())))
        .map(|(class, text)| view! { " "<span class=class>{text}</span> })
        .collect_view()
        .into_any()
}

/// A member's recovery address and date of joining.
#[component]
fn MemberSummary<'a>(member: &'a MemberInfo) -> impl IntoView + use<> {
    let (address, at) =
        (member.recovery_address.as_ref().map(|address| format!("{address} · ")), member.joined_at);
    view! { <p class="hint">{address}"joined "<Time at /></p> }.into_any()
}

/// The checkbox that takes an address from another account. It appears once the admin has been
/// warned.
#[component]
pub(super) fn TakeOverBox<'a>(failure: Option<&'a Failure>) -> impl IntoView + use<> {
    let is_held = failure.is_some_and(|failure| failure.field == Some(TAKE_OVER));
    is_held.then(|| {
        view! {
            <CheckBox
                name=TAKE_OVER
                title="Take it from the other account"
                meaning="That member is told."
                checked=false
            />
        }
    })
}
