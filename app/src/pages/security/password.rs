//! The section of the Account page that sets or removes the password.

use leptos::{prelude::*, server_fn::ServerFn};
use locales::t;

use super::{PATH, finish};
use crate::{
    actions::RemovePassword,
    components::{
        button::ActionButton,
        field::{Field, password_hint},
        layout::Setting,
    },
    web::{Failure, Form, Member, Reply, form},
};

form! {
    /// The new password.
    pub struct PasswordForm {
        password: String,
    }
}

pub async fn set_password(member: Member, Form(form): Form<PasswordForm>) -> Reply {
    finish(
        &member,
        member.hub.accounts.set_password(&member.session, &form.password).await,
        "password",
    )
    .await
}

/// The forms that set and remove the password.
#[component]
pub(super) fn PasswordCard(
    name: String,
    has_password: bool,
    failure: Option<Failure>,
) -> impl IntoView {
    let remove = match has_password {
        true => view! {
            <ActionButton
                action=RemovePassword::url()
                label=t!("password-remove")
                class="button small danger"
            />
        }
        .into_any(),
        false => view! { <p class="muted">{t!("password-none")}</p> }.into_any(),
    };
    let controls = view! {
        <form method="post" action=PATH class="stack tight">
            // This input tells a password manager whose password this is.
            <input name="username" autocomplete="username" value=name hidden readonly />
            <Field
                name="password"
                label=t!("password-new")
                autocomplete="new-password"
                hint=password_hint()
                failure
            />
            <div class="row">
                <button class="button">
                    {if has_password { t!("password-change") } else { t!("password-set") }}
                </button>
            </div>
        </form>
        {remove}
    };
    view! {
        <Setting title=t!("login-password") about=t!("password-about")>
            {controls}
        </Setting>
    }
}
