//! The recovery address, and the confirmation of email addresses.

use axum::response::{IntoResponse, Redirect};
use hub::account::Addresses;
use leptos::{prelude::*, server_fn::ServerFn};
use locales::t;

use super::finish;
use crate::{
    actions::ForgetAddress,
    components::{button::ActionButton, field::Field, layout::Setting, text::Verbatim},
    web::{Failure, Form, Member, Page, PathToken, Reply, form},
};

const PATH: &str = "/security/addresses";

form! {
    /// An address to confirm. With `recovery`, it becomes the recovery address.
    pub struct AddressForm {
        address: String,
        recovery: bool,
    }
}

pub async fn ask(member: Member, Form(form): Form<AddressForm>) -> Reply {
    let asked =
        member.hub.accounts.ask_to_confirm(&member.session, &form.address, form.recovery).await;
    finish(&member, asked, "mailed").await
}

/// Shows the page behind a confirmation link. Opening it changes nothing, because mail scanners
/// open links too.
pub async fn show(Member { hub, session, .. }: Member, PathToken(token): PathToken) -> Reply {
    let (address, for_recovery) = hub.accounts.check_confirmation(&session, &token).await?;
    let meaning = if for_recovery { t!("confirm-for-recovery") } else { t!("confirm-for-apps") };
    let page = Page::alone(t!("confirm-title"), move || {
        view! {
            <h1>{t!("confirm-title")}</h1>
            <p><strong><Verbatim text=address /></strong></p>
            <p class="muted">{meaning}</p>
            <ActionButton label=t!("addresses-confirm") class="button primary" form_class="stack" />
        }
    });
    Ok(page.into_response())
}

pub async fn confirm(Member { hub, session, .. }: Member, PathToken(token): PathToken) -> Reply {
    hub.accounts.confirm(&session, &token).await?;
    Ok(Redirect::to("/security?done=confirmed").into_response())
}

/// The account's email addresses, and the form for a new recovery address.
#[component]
pub(super) fn AddressesCard(
    addresses: Addresses,
    has_mail: bool,
    failure: Option<Failure>,
) -> impl IntoView {
    let Addresses { recovery, all } = addresses;
    let row = |(address, confirmed): (String, bool)| {
        let (action, verb, class, badge) = match confirmed {
            true if Some(&address) == recovery.as_ref() => {
                (ForgetAddress::url(), t!("remove"), "badge good", t!("addresses-recovery"))
            }
            true => (
                ForgetAddress::url(),
                t!("addresses-withdraw"),
                "badge good",
                t!("addresses-confirmed"),
            ),
            false => (PATH, t!("addresses-confirm"), "badge", t!("addresses-unconfirmed")),
        };
        let (shown, label) = (address.clone(), t!("row-action", verb = &verb, what = &address));
        let button = (has_mail || confirmed).then(|| {
            view! {
                <ActionButton
                    action
                    label=verb
                    field=("address", address)
                    aria_label=label
                    class="button small"
                />
            }
        });
        view! {
            <li class="row apart">
                <span><bdi>{shown}</bdi>" "<span class=class>{badge}</span></span>
                {button}
            </li>
        }
    };
    if !has_mail {
        let about = t!("addresses-about-without-mail");
        return (!all.is_empty()).then(|| {
            let list =
                view! { <ul class="stack tight">{all.into_iter().map(row).collect_view()}</ul> };
            view! { <Setting title=t!("addresses-title") about>{list}</Setting> }.into_any()
        });
    }
    let controls = view! {
        <ul class="stack tight">{all.into_iter().map(row).collect_view()}</ul>
        <form method="post" action=PATH class="inline">
            <input type="hidden" name="recovery" value="on" />
            <Field name="address" label=t!("addresses-new") autocomplete="email" failure />
            <button class="button">{t!("addresses-send")}</button>
        </form>
    };
    Some(
        view! {
            <Setting
                title=t!("addresses-title")
                about=t!("addresses-about")
            >
                {controls}
            </Setting>
        }
        .into_any(),
    )
}
