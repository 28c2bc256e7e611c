//! The section of the Security page that sets or removes the password.

use leptos::{prelude::*, server_fn::ServerFn};

use super::{PATH, finish};
use crate::{
    actions::RemovePassword,
    components::{
        button::ActionButton,
        field::{Field, PASSWORD_HINT},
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
                label="Remove password"
                class="button small danger"
            />
        }
        .into_any(),
        false => view! { <p class="muted">"This account has no password."</p> }.into_any(),
    };
    let controls = view! {
        <form method="post" action=PATH class="stack tight">
            // This input tells a password manager whose password this is.
            <input name="username" autocomplete="username" value=name hidden readonly />
            <Field
                name="password"
                label="New password"
                autocomplete="new-password"
                hint=PASSWORD_HINT
                failure
            />
            <div class="row">
                <button class="button">
                    {if has_password { "Change password" } else { "Set password" }}
                </button>
            </div>
        </form>
        {remove}
    };
    view! {
        <Setting
            title="Password"
            about="A change ends your other logins. With another way in, you can do without one."
        >
            {controls}
        </Setting>
    }
}
