//! The admin's page that makes, renews and revokes invites.

mod form;
pub(super) mod lists;
pub(super) mod preview;

use hub::{
    account::{AddressList, Invited, Invitee},
    base::Reason,
};
use leptos::prelude::*;
use locales::t;

use self::{
    form::{InviteForm, LinkForm, ListForm, Options},
    lists::{OpenInvites, UsedInvites},
};
use super::{
    FormState, Tab, finish,
    parts::{ShownOnce, TAKE_OVER},
};
use crate::{
    components::{field::Copyable, qr::QrCode},
    web::{Admin, Form, Query, Reply},
};

const PATH: &str = Tab::Invites.path();

/// The invites that a form has just made: one link, or one invite for each address.
enum Made {
    Link(String),
    Each(Vec<Invited>),
}

pub(super) async fn show(admin: Admin, Query(state): Query<FormState<InviteForm>>) -> Reply {
    page(&admin, state, None).await
}

pub(super) async fn change(admin: Admin, Form(state): Form<FormState<InviteForm>>) -> Reply {
    let form = &state.form;
    let (accounts, actor) = (&admin.hub().accounts, admin.actor());
    if let Some(id) = &form.remove {
        let revoked = accounts.revoke_invite(actor, id).await;
        return finish(revoked, PATH, FormState::default(), |state| page(&admin, state, None))
            .await;
    }
    let made = match &form.renew {
        Some(id) => accounts.renew_invite(actor, id).await.map(Made::Link),
        None if form.action == "list" => {
            accounts.invite_each(actor, &form.address, &form.terms()).await.map(Made::Each)
        }
        None => make_link(&admin, form).await.map(Made::Link),
    };
    match made {
        Ok(made) => page(&admin, FormState::default(), Some(made)).await,
        Err(error) if form.action == "list" && !form.address.is_empty() => {
            let list = AddressList { addresses: form.address.clone(), notes: Vec::new() };
            preview::page(&admin, list, state.refused(error, PATH)).await
        }
        Err(error) => page(&admin, state.refused(error, PATH), None).await,
    }
}

async fn make_link(admin: &Admin, form: &InviteForm) -> hub::Result<String> {
    let accounts = &admin.hub().accounts;
    let invitee = Invitee { fullname: form.fullname.clone(), address: form.email.clone() };
    let mut terms = form.terms();
    // The box starts ticked, and means nothing on a link that names no address.
    terms.vouch &= !invitee.address.trim().is_empty();
    if terms.vouch && !form.take_over && accounts.is_held(&invitee.address).await? {
        return Err(hub::Error::invalid(TAKE_OVER, Reason::InviteTakesAddress));
    }
    accounts.invite(admin.actor(), &form.note, form.uses(), &invitee, &terms).await
}

async fn page(admin: &Admin, state: FormState<InviteForm>, made: Option<Made>) -> Reply {
    let (hub, page) = (admin.hub(), state.query.page.index);
    let (invites, more) = hub.accounts.invites(page).await?;
    let (used, _) = hub.admin.invited_members(0).await?;
    let options = Options::load(hub).await?;
    Ok(admin.page(Tab::Invites, state, move |state| {
        view! {
            {made.map(|made| view! { <NewInvites made /><ShownOnce address=PATH /> })}
            <LinkForm state=&state options=&options />
            <ListForm pasted=state.typed().list has_mail=options.has_mail />
            <OpenInvites invites groups=&options.groups page more />
            <UsedInvites members=used />
        }
        .into_any()
    }))
}

/// The invites that were just made. Their links are shown only this once.
#[component]
fn NewInvites(made: Made) -> impl IntoView {
    let (code, title, text) = match made {
        Made::Link(link) => {
            let code = view! { <QrCode text=&link label=t!("admin-invites-qr") /> }.into_any();
            (Some(code), t!("admin-invites-made"), link)
        }
        Made::Each(invited) if invited.iter().all(|one| one.link.is_none()) => {
            let text = t!("admin-invites-mailed", count = invited.len());
            return view! { <p class="notice good" role="status">{text}</p> }.into_any();
        }
        Made::Each(invited) => {
            let line = |one: Invited| format!("{}\t{}", one.address, one.link.unwrap_or_default());
            let lines: Vec<String> = invited.into_iter().map(line).collect();
            (None, t!("admin-invites-made-each"), lines.join("\n"))
        }
    };
    view! {
        <section class="card new-invite" role="status">
            <div class="stack tight">
                <h2>{title}</h2>
                <p class="muted">{t!("admin-invites-shown-once")}</p>
                <Copyable text label=t!("copy") />
            </div>
            {code}
        </section>
    }
    .into_any()
}
