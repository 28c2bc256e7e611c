//! The section of the Account page for passkeys, and the WebAuthn challenge.

use axum::{
    http::header,
    response::{IntoResponse, Response},
};
use hub::{Error, account::Passkey, base::Reason};
use leptos::{prelude::*, server_fn::ServerFn};
use locales::t;

use super::finish;
use crate::{
    actions::{RemovePasskey, RenamePasskey},
    components::{
        layout::Setting,
        passkey::{PasskeyButton, PasskeyFields},
        text::rich,
        time::Time,
    },
    web::{Failure, Form, Member, Reply, Visit, form},
};

form! {
    /// A new passkey and its name.
    pub struct NewPasskeyForm {
        name: String,
        passkey: PasskeyFields,
    }
}

form! {
    /// A request for WebAuthn options. `purpose` is `get`, `add` or `join`.
    pub struct ChallengeForm {
        purpose: String,
        username: String,
    }
}

/// Returns WebAuthn options to `passkeys.js`. A failure is plain text, which the script shows as it
/// is.
pub async fn challenge(visit: Visit, Form(form): Form<ChallengeForm>) -> Response {
    let Visit { hub, browser, .. } = &visit;
    let options = async {
        match form.purpose.as_str() {
            "get" => hub.accounts.passkey_request(browser).await,
            "join" => hub.accounts.passkey_creation(Err(&form.username), browser).await,
            "add" => {
                hub.accounts
                    .passkey_creation(Ok(&visit.session().await?.ok_or(Error::NotRecent)?), browser)
                    .await
            }
            _ => Err(Error::invalid("purpose", Reason::UnknownPasskeyPurpose)),
        }
    };
    match options.await.map_err(Failure::from) {
        Ok(json) => ([(header::CONTENT_TYPE, "application/json")], json).into_response(),
        Err(failure) => failure.with_body(failure.message.clone()),
    }
}

pub async fn add(member: Member, Form(form): Form<NewPasskeyForm>) -> Reply {
    let proof =
        form.passkey.response().ok_or_else(|| Failure::bad_request(t!("passkeys-need-scripts")))?;
    finish(
        &member,
        member.hub.accounts.add_passkey(&member.session, &form.name, proof, &member.browser).await,
        "passkey",
    )
    .await
}

/// The account's passkeys, and the form that adds one. `why_none` is set if this hub cannot use
/// passkeys. A member with `only_password` is urged to add one.
#[component]
pub(super) fn PasskeysCard(
    passkeys: Vec<Passkey>,
    only_password: bool,
    why_none: Option<String>,
) -> impl IntoView {
    let class = if only_password { "button primary" } else { "button" };
    let adding = match why_none {
        Some(reason) => view! { <p class="notice caution">{reason}</p> }.into_any(),
        None => view! {
            {only_password.then(|| view! { <p>{t!("passkeys-offer")}</p> })}
            <form method="post" action="/security/passkeys" class="inline">
                <div class="field">
                    <label for="passkey-name">{t!("passkeys-new-name")}</label>
                    <input id="passkey-name" name="name" maxlength="60" autocomplete="off" />
                </div>
                <PasskeyButton purpose="add" label=t!("passkeys-add") class />
            </form>
            <noscript><p class="hint">{t!("passkeys-need-scripts")}</p></noscript>
        }
        .into_any(),
    };
    let row = |passkey| view! { <PasskeyRow passkey /> };
    let list = (!passkeys.is_empty()).then(|| {
        view! { <ul class="stack">{passkeys.into_iter().map(row).collect_view()}</ul> }
    });
    view! {
        <Setting title=t!("passkeys-title") about=t!("passkeys-about")>
            {list}{adding}
        </Setting>
    }
}

/// One passkey, with the form that renames or removes it.
#[component]
fn PasskeyRow(passkey: Passkey) -> impl IntoView {
    let Passkey { id, name, created_at, used_at } = passkey;
    let name_label = t!("passkeys-name", name = &name);
    let rename_label = t!("row-action", verb = t!("passkeys-rename"), what = &name);
    let remove_label = t!("row-action", verb = t!("remove"), what = &name);
    let added = view! { <Time at=created_at /> };
    let times = match used_at {
        Some(at) => rich!("passkeys-added-and-used"; added = added, used = view! { <Time at /> }),
        None => rich!("passkeys-added"; added = added),
    };
    view! {
        <li>
            <form method="post" action=RenamePasskey::url() class="inline">
                <input type="hidden" name="id" value=id />
                <div class="field"><input name="name" value=name aria-label=name_label maxlength="60" autocomplete="off" /></div>
                <button class="button" aria-label=rename_label>{t!("passkeys-rename")}</button>
                <button class="button danger" formaction=RemovePasskey::url() aria-label=remove_label>{t!("remove")}</button>
            </form>
            <p class="hint">{times}</p>
        </li>
    }
    .into_any()
}
