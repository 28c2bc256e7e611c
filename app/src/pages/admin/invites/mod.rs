//! The admin's pages that make and revoke invites.

use hub::{
    account::{AddressList, Invite, InviteTerms, Invited, Invitee},
    base::{FileError, Reason},
};
use leptos::prelude::*;

use super::{
    FormState, Tab, finish,
    members::{TAKE_OVER, TakeOverBox},
};
use crate::{
    components::{
        button::RemoveButton,
        field::Copyable,
        input::{CheckBox, GroupBoxes, Input, TextArea},
        layout::{Paging, Setting},
        list::Rows,
        time::Time,
    },
    web::{Admin, Failure, Form, Query, Reply, Upload, form},
};

pub(super) const TAB: Tab = Tab {
    path: "/admin/invites",
    title: "Invites",
    lead: "Links by which people make their own accounts.",
};

form! {
    /// The forms of the Invites page: one link, a pasted `list`, the ticked addresses of a preview,
    /// or the id of the invite to `remove`.
    pub(super) struct InviteForm {
        action: String,
        remove: Option<String>,
        note: String,
        uses: Option<String>,
        fullname: String,
        email: String,
        days: Option<String>,
        group: Vec<String>,
        vouch: bool,
        take_over: bool,
        list: String,
        address: Vec<String>,
    }
}

pub(super) async fn show(admin: Admin, Query(state): Query<FormState<InviteForm>>) -> Reply {
    page(&admin, state, None).await
}

pub(super) async fn change(admin: Admin, Form(state): Form<FormState<InviteForm>>) -> Reply {
    let form = &state.form;
    let (hub, actor) = (admin.hub(), admin.actor());
    if let Some(id) = form.remove.as_deref() {
        return finish(
            hub.accounts.revoke_invite(actor, id).await,
            TAB.path,
            FormState::default(),
            |state| page(&admin, state, None),
        )
        .await;
    }
    let mut terms = InviteTerms {
        days: number(form.days.as_deref()),
        groups: form.group.clone(),
        vouch: form.vouch,
    };
    let failure = |error: hub::Error| Some(Failure::from(error).coming_back_to(TAB.path));
    if form.action == "list" {
        let addresses = form.address.clone();
        return match hub.accounts.invite_each(actor, &addresses, &terms).await {
            Ok(invited) => page(&admin, FormState::default(), Some(Made::Each(invited))).await,
            Err(error) if addresses.is_empty() => {
                page(&admin, FormState { failure: failure(error), ..FormState::default() }, None)
                    .await
            }
            Err(error) => {
                preview_page(
                    &admin,
                    AddressList { addresses, notes: Vec::new() },
                    FormState { failure: failure(error), ..state },
                )
                .await
            }
        };
    }
    let invitee = Invitee { fullname: form.fullname.clone(), address: form.email.clone() };
    // The box starts ticked, and means nothing on a link that names no address.
    terms.vouch &= !invitee.address.trim().is_empty();
    if terms.vouch && !form.take_over && hub.accounts.is_held(&invitee.address).await? {
        let failure = failure(hub::Error::invalid(TAKE_OVER, Reason::InviteTakesAddress));
        return page(&admin, FormState { failure, ..state }, None).await;
    }
    match hub
        .accounts
        .invite(actor, &form.note, number(form.uses.as_deref()), &invitee, &terms)
        .await
    {
        Ok(link) => page(&admin, FormState::default(), Some(Made::Link(link))).await,
        Err(error) => page(&admin, FormState { failure: failure(error), ..state }, None).await,
    }
}

pub(super) async fn preview(
    admin: Admin,
    Upload { file, fields: state, turn: _turn }: Upload<FormState<InviteForm>>,
) -> Reply {
    let form = &state.form;
    let list = match (file.filter(|file| !file.is_empty()), form.list.trim()) {
        (Some(file), "") => AddressList::read(&file),
        (None, pasted) => AddressList::read(pasted.as_bytes()),
        _ => Err(FileError::PastedAndUploaded),
    };
    match list {
        Ok(list) => preview_page(&admin, list, FormState::default()).await,
        Err(problem) => {
            page(
                &admin,
                FormState { failure: Some(Failure::bad_request(problem.to_string())), ..state },
                None,
            )
            .await
        }
    }
}

/// The invites that a form has just made: one link, or one invite for each address.
enum Made {
    Link(String),
    Each(Vec<Invited>),
}

async fn page(admin: &Admin, state: FormState<InviteForm>, made: Option<Made>) -> Reply {
    let page = state.query.page.index;
    let ((invites, more), groups) =
        (admin.hub().accounts.invites(page).await?, admin.hub().registry.group_names().await?);
    let about_lists = if admin.hub().settings.mail {
        "Each address is mailed an invite of its own. You see the list first."
    } else {
        "The hub sends no mail, so you get a link for each address to hand over. You see the list \
         first."
    };
    Ok(admin.page(TAB, state, move |state| {
        let typed = state.typed();
        let rows = invites.into_iter().map(|invite| view! { <InviteRow invite /> }.into_any());
        let rows = rows.collect();
        let link = view! {
            <form method="post" action=TAB.path class="stack">
                <Input name="note" label="What it is for" value=typed.note />
                <Input
                    name="uses"
                    label="Uses"
                    kind="number"
                    value=typed.uses.unwrap_or("1".to_owned())
                />
                <Input
                    name="fullname"
                    label="If it is for one person, their name"
                    value=typed.fullname
                />
                <Input name="email" label="And their email" value=typed.email />
                <VouchBox title="I vouch that this email is theirs" state=&state />
                <TakeOverBox failure=state.failure.as_ref() />
                <TermsFields state=&state groups=&groups />
                <div class="row"><button class="button primary">"Make a link"</button></div>
            </form>
        };
        let list = view! {
            <form
                method="post"
                action="/admin/invites/preview"
                enctype="multipart/form-data"
                class="stack"
            >
                <TextArea name="list" label="Paste addresses" rows=3 text=typed.list />
                <div class="field">
                    <label for="file">"Or choose a CSV file"</label>
                    <input type="file" id="file" name="file" />
                </div>
                <div class="row"><button class="button">"Preview"</button></div>
            </form>
        };
        view! {
            {made.map(|made| view! { <NewInvites made /> })}
            <Setting title="One link" about="For one person, or for a whole class.">{link}</Setting>
            <Setting title="A list of addresses" about=about_lists>{list}</Setting>
            <h2>"Open invites"</h2>
            <Rows
                rows
                if_empty="None. Make one above."
            />
            <Paging here=TAB.path.to_owned() page more by_time=true />
        }
        .into_any()
    }))
}

async fn preview_page(admin: &Admin, list: AddressList, state: FormState<InviteForm>) -> Reply {
    let (groups, mut addresses) = (admin.hub().registry.group_names().await?, Vec::new());
    let has_mail = admin.hub().settings.mail;
    for address in list.addresses {
        addresses.push((admin.hub().accounts.why_not_invite(&address).await?, address));
    }
    Ok(admin.page(TAB, state, move |state| {
        let address_row = |(reason, address): (Option<&'static str>, String)| {
            let (value, badge) = (
                address.clone(),
                reason.map(|reason| view! { <span class="badge">{reason}</span> }),
            );
            view! {
                <li>
                    <label class="check">
                        <input
                            type="checkbox"
                            name="address"
                            value=value
                            checked=reason.is_none()
                        />
                        <bdi>{address}</bdi>
                        {badge}
                    </label>
                </li>
            }
        };
        view! {
            <form method="post" action=TAB.path class="card stack">
                <div>
                    <h2>{format!("Addresses found: {}", addresses.len())}</h2>
                    <p class="muted">"Nobody is invited yet. Untick whom you do not want."</p>
                </div>
                {list.notes.into_iter().map(|note| view! {
                    <p class="notice caution">{note.to_string()}</p>
                }).collect_view()}
                <ul class="ticks">{addresses.into_iter().map(address_row).collect_view()}</ul>
                {(!has_mail).then(|| view! {
                    <VouchBox
                        title="I vouch that each email belongs to the person who gets its link"
                        state=&state
                    />
                })}
                <TermsFields state=&state groups=&groups />
                <div class="row">
                    <button class="button primary" name="action" value="list">
                        "Invite the ticked"
                    </button>
                    <a class="button" href=TAB.path>"Cancel"</a>
                </div>
            </form>
        }
        .into_any()
    }))
}

/// The checkbox by which the admin vouches for an invitee's address. It starts ticked.
#[component]
fn VouchBox<'a>(title: &'static str, state: &'a FormState<InviteForm>) -> impl IntoView + use<> {
    let meaning = "Apps then take it as confirmed for whoever uses the link, so hand the link to that person alone.";
    view! {
        <CheckBox
            name="vouch"
            title
            meaning
            checked=state.failure.is_none() || state.form.vouch
        />
    }
}

/// The inputs for an invite's lifetime and groups.
#[component]
fn TermsFields<'a>(
    state: &'a FormState<InviteForm>,
    groups: &'a [String],
) -> impl IntoView + use<> {
    view! {
        <Input
            name="days"
            label="Days until it expires"
            kind="number"
            value=state.typed().days.unwrap_or("7".to_owned())
        />
        <GroupBoxes legend="Groups to join" all=groups ticked=state.form.group.clone() />
    }
    .into_any()
}

/// The invites that were just made. Their links are shown only this once.
#[component]
fn NewInvites(made: Made) -> impl IntoView {
    let text = match made {
        Made::Link(link) => link,
        Made::Each(invited) if invited.iter().all(|one| one.link.is_none()) => {
            return view! {
                <p class="notice good" role="status">
                    {format!("Invites on their way by mail: {}.", invited.len())}
                </p>
            }
            .into_any();
        }
        Made::Each(invited) => invited
            .into_iter()
            .map(|one| format!("{}\t{}", one.address, one.link.unwrap_or_default()))
            .collect::<Vec<_>>()
            .join("\n"),
    };
    view! {
        <section class="card stack tight" role="status">
            <h2>"Copy this now"</h2>
            <p class="muted">"A link cannot be shown again."</p>
            <Copyable text label="Copy" />
        </section>
    }
    .into_any()
}

/// One open invite.
#[component]
fn InviteRow(invite: Invite) -> impl IntoView {
    let Invite { id, note, uses, uses_left, groups, vouched, expires_at } = invite;
    let vouched = vouched.map(|address| format!("Vouches for {address} · "));
    let note = if note.is_empty() { "A link".to_owned() } else { note };
    let (revoke, groups) = (
        view! { <RemoveButton action=TAB.path verb="Revoke" value=id what=&note /> },
        groups
            .into_iter()
            .map(|name| view! { " "<span class="badge">{name}</span> })
            .collect_view(),
    );
    view! {
        <li class="row apart">
            <div><p><strong><bdi>{note}</bdi></strong>{groups}</p><p class="hint">{vouched}{format!("{uses_left} of {uses} left, until ")}<Time at=expires_at /></p></div>
            {revoke}
        </li>
    }
    .into_any()
}

/// Parses a number. Any other text gives 0, which the hub refuses with a message that names the
/// range.
fn number(typed: Option<&str>) -> u32 {
    typed.unwrap_or_default().trim().parse().unwrap_or(0)
}
