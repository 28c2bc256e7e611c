//! The recovery address, and the confirmation of email addresses.

use axum::response::{IntoResponse, Redirect};
use hub::account::Addresses;
use leptos::{prelude::*, server_fn::ServerFn};

use super::finish;
use crate::{
    actions::ForgetAddress,
    components::{button::ActionButton, field::Field, layout::Setting},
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
    let meaning = if for_recovery {
        "It becomes your recovery address: whoever reads it can reset your password."
    } else {
        "Apps that you give it to are told that it is verified."
    };
    let page = Page::alone("Confirm your address", move || {
        view! {
            <h1>"Confirm your address"</h1>
            <p><strong>{address}</strong></p>
            <p class="muted">{meaning}</p>
            <ActionButton label="Confirm" class="button primary" form_class="stack" />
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
                (ForgetAddress::url(), "Remove", "badge good", "Recovery address")
            }
            true => (ForgetAddress::url(), "Withdraw", "badge good", "Confirmed"),
            false => (PATH, "Confirm", "badge", "Not confirmed"),
        };
        let (shown, label) = (address.clone(), format!("{verb} {address}"));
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
        let about = "Some apps take only a confirmed address. This hub sends no mail, so ask an admin to vouch for yours.";
        return (!all.is_empty()).then(|| {
            let list =
                view! { <ul class="stack tight">{all.into_iter().map(row).collect_view()}</ul> };
            view! { <Setting title="Email addresses" about>{list}</Setting> }.into_any()
        });
    }
    let controls = view! {
        <ul class="stack tight">{all.into_iter().map(row).collect_view()}</ul>
        <form method="post" action=PATH class="inline">
            <input type="hidden" name="recovery" value="on" />
            <Field name="address" label="New recovery address" autocomplete="email" failure />
            <button class="button">"Send a link"</button>
        </form>
    };
    Some(view! {
        <Setting
            title="Email addresses"
            about="Password resets and security notices go to your recovery address alone. No site sees it, unless it is in a persona too."
        >
            {controls}
        </Setting>
    }.into_any())
}
