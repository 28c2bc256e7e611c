//! The page on which an admin checks a list of addresses before anybody is invited.

use hub::{
    account::{AddressList, NeedsNoInvite},
    base::FileError,
};
use leptos::prelude::*;
use locales::{Localize, t};

use super::{
    PATH,
    form::{InviteForm, Options, TermsFields, VouchBox},
};
use crate::{
    components::text::Verbatim,
    pages::admin::{FormState, Subject, Tab},
    web::{Admin, Failure, Reply, Upload},
};

pub(in crate::pages::admin) async fn preview(
    admin: Admin,
    Upload { file, fields: state, turn: _turn }: Upload<FormState<InviteForm>>,
) -> Reply {
    let accounts = &admin.hub().accounts;
    let list = match (file, state.form.list.trim()) {
        (Some(file), "") => accounts.read_address_list(file).await,
        (None, pasted) => accounts.read_address_list(pasted.into()).await,
        _ => Err(hub::Error::invalid("file", FileError::PastedAndUploaded)),
    };
    match list {
        Ok(list) => page(&admin, list, FormState::default()).await,
        Err(problem) => {
            let failure = Some(Failure::from(problem).of_the_whole_form());
            super::page(&admin, FormState { failure, ..state }, None).await
        }
    }
}

pub(super) async fn page(admin: &Admin, list: AddressList, state: FormState<InviteForm>) -> Reply {
    let options = Options::load(admin.hub()).await?;
    let mut addresses = Vec::new();
    for address in list.addresses {
        addresses.push((admin.hub().accounts.why_not_invite(&address).await?, address));
    }
    let title = t!("admin-preview-title", count = addresses.len());
    let subject = Subject { title, is_name: false, path: PATH.to_owned() };
    Ok(admin.page_about(Tab::Invites, subject, state, move |state| {
        let notes = list.notes.into_iter();
        let notes = notes.map(|note| view! { <p class="notice caution">{note.localize()}</p> });
        let rows = addresses.into_iter().map(|(reason, address)| view! { <Row address reason /> });
        let vouch = (!options.has_mail)
            .then(|| view! { <VouchBox title=t!("admin-preview-vouch") state=&state /> });
        view! {
            <form method="post" action=PATH class="card stack">
                <p class="muted">{t!("admin-preview-lead")}</p>
                {notes.collect_view()}
                <ul class="picker stack tight">{rows.collect_view()}</ul>
                {vouch}
                <TermsFields state=&state options=&options />
                <div class="row">
                    <button class="button primary" name="action" value="list">
                        {t!("admin-preview-invite")}
                    </button>
                    <a class="button" href=PATH>{t!("cancel")}</a>
                </div>
            </form>
        }
        .into_any()
    }))
}

#[component]
fn Row(address: String, reason: Option<NeedsNoInvite>) -> impl IntoView {
    let badge = reason.map(|reason| match reason {
        NeedsNoInvite::IsMember => t!("admin-preview-is-member"),
        NeedsNoInvite::IsInvited => t!("admin-preview-is-invited"),
    });
    let value = address.clone();
    view! {
        <li>
            <label class="check">
                <input type="checkbox" name="address" value=value checked=reason.is_none() />
                <Verbatim text=address />
                {badge.map(|text| view! { <span class="badge">{text}</span> })}
            </label>
        </li>
    }
    .into_any()
}
