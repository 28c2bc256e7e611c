//! The pages that set up an authenticator app (TOTP) and show recovery codes.

use axum::response::IntoResponse;
use fast_qr::QRBuilder;
use hub::account::TotpEnrolment;
use leptos::{prelude::*, server_fn::ServerFn};
use locales::t;

use super::PATH;
use crate::{
    actions::{BeginTotp, TurnOffTotp},
    components::{
        button::ActionButton,
        field::{Copyable, Field, FormFailure},
        layout::Setting,
    },
    web::{Failure, Form, Member, Page, Reply, form},
};

/// The blank margin that scanners need, in modules.
const QUIET_ZONE: usize = 4;

form! {
    /// The first code from the new authenticator app.
    pub struct CodeForm {
        code: String,
    }
}

/// The state of the authenticator app. `recovery_codes` counts the unused codes, and is `None`
/// while TOTP is off.
#[component]
pub(super) fn TotpCard(recovery_codes: Option<u64>) -> impl IntoView {
    let controls = match recovery_codes {
        None => view! {
            <ActionButton action=BeginTotp::url() label=t!("totp-begin") />
        }
        .into_any(),
        Some(left) => view! {
            <p><span class="badge good">{t!("totp-on")}</span>" "{t!("totp-codes-left", count = left)}</p>
            <div class="row">
                <ActionButton action="/security/recovery-codes" label=t!("totp-renew-codes") />
                <ActionButton action=TurnOffTotp::url() label=t!("totp-turn-off") class="button danger" />
            </div>
        }
        .into_any(),
    };
    view! {
        <Setting title=t!("totp-title") about=t!("totp-about")>
            {controls}
        </Setting>
    }
}

pub async fn show(Member { hub, session, .. }: Member) -> Reply {
    Ok(page(hub.accounts.totp_enrolment(&session).await?, None).into_response())
}

pub async fn confirm(Member { hub, session, .. }: Member, Form(form): Form<CodeForm>) -> Reply {
    match hub.accounts.confirm_totp(&session, &form.code).await.map_err(Failure::from) {
        Ok(codes) => Ok(codes_page(codes).into_response()),
        Err(failure) => Ok(failure
            .respond(page(hub.accounts.totp_enrolment(&session).await?, Some(failure.clone())))),
    }
}

pub async fn renew_codes(Member { hub, session, .. }: Member) -> Reply {
    Ok(codes_page(hub.accounts.renew_recovery_codes(&session).await?).into_response())
}

fn page(TotpEnrolment { url, secret }: TotpEnrolment, failure: Option<Failure>) -> Page {
    let content = move || {
        view! {
            <div>
                <h1>{t!("totp-setup-title")}</h1>
                <p class="muted">{t!("totp-setup-lead")}</p>
            </div>
            <QrCode text=&url />
            <Copyable text=secret label=t!("totp-copy-key") />
            <FormFailure failure=failure.clone() fields=&["code"] />
            <form method="post" class="stack">
                <Field name="code" label=t!("totp-code") autocomplete="one-time-code" failure />
                <div class="decisions">
                    <button class="button primary">{t!("totp-turn-on")}</button>
                    <a class="button" href=PATH>{t!("cancel")}</a>
                </div>
            </form>
        }
    };
    Page::alone(t!("totp-setup-title"), content).with_islands()
}

fn codes_page(codes: Vec<String>) -> Page {
    let content = move || {
        view! {
            <div>
                <h1>{t!("totp-codes-title")}</h1>
                <p class="muted">{t!("totp-codes-lead")}</p>
            </div>
            <Copyable text=codes.join("\n") label=t!("totp-copy-codes") />
            <a class="button primary" href=PATH>{t!("totp-codes-saved")}</a>
        }
    };
    Page::alone(t!("totp-codes-title"), content).with_islands()
}

/// A QR code as inline SVG.
#[component]
fn QrCode<'a>(text: &'a str) -> impl IntoView + use<> {
    let code = QRBuilder::new(text).build().ok()?;
    let dark = code
        .data
        .iter()
        .take(code.size * code.size)
        .enumerate()
        .filter(|(_, module)| module.value());
    let path: String = dark
        .map(|(at, _)| {
            format!("M{} {}h1v1h-1z", at % code.size + QUIET_ZONE, at / code.size + QUIET_ZONE)
        })
        .collect();
    let side = code.size + 2 * QUIET_ZONE;
    Some(
        view! {
            <svg
                class="qr"
                viewBox=format!("0 0 {side} {side}")
                role="img"
                aria-label=t!("totp-qr-code")
            >
                <path d=path />
            </svg>
        }
        .into_any(),
    )
}
