//! The form in which a person composes an OpenID 2.0 request.

use hub::{
    attribute::{CATALOGUE, Key},
    playground::{AxRow, Plan, SAMPLE_PROVIDER},
};
use leptos::prelude::*;
use locales::t;
use openid2::extension::{pape, sreg};

use super::{attributes::name_of, plan_form::POLICIES};
use crate::components::{field::Field, input::Select};

#[component]
pub(super) fn RequestForm(plan: Plan, is_member: bool) -> impl IntoView {
    let hint = match is_member {
        true => t!("playground-identifier-hint", sample = SAMPLE_PROVIDER),
        false => t!("playground-identifier-hint-visitor", sample = SAMPLE_PROVIDER),
    };
    let modes = [("setup", t!("playground-setup")), ("immediate", t!("playground-immediate"))];
    let signing =
        |algorithm: &'static str| (algorithm, t!("playground-association-key", algorithm));
    let associations =
        [signing("HMAC-SHA256"), signing("HMAC-SHA1"), ("none", t!("playground-association-none"))];
    let mode = if plan.immediate { "immediate" } else { "setup" };
    view! {
        <form method="post" action="/playground" class="card stack composer">
            <Field
                name="openid_identifier"
                label=t!("playground-identifier")
                autocomplete="url"
                value=plan.identifier.clone()
                failure=None
                hint
            />
            <div class="grid">
                <Select name="mode" label=t!("playground-mode") chosen=mode options=modes />
                <Select
                    name="association"
                    label=t!("playground-association")
                    chosen=&plan.association
                    options=associations
                />
            </div>
            <SregFields plan=&plan />
            <AxFields plan=&plan />
            <PapeFields plan=&plan />
            <div class="row"><button class="button primary">{t!("playground-send")}</button></div>
        </form>
    }
    .into_any()
}

#[component]
fn SregFields<'a>(plan: &'a Plan) -> impl IntoView + use<> {
    let select = |&field: &sreg::Field| {
        let asked = plan.sreg.iter().find(|(name, _)| name == field.as_str());
        let chosen =
            asked.map_or("", |(_, required)| if *required { "required" } else { "optional" });
        let options = [
            ("", t!("playground-not-asked")),
            ("optional", t!("playground-optional")),
            ("required", t!("playground-required")),
        ];
        let (name, label) = (format!("sreg.{}", field.as_str()), name_of(&Key::from_sreg(field)));
        view! { <Select name label chosen options /> }
    };
    view! {
        <fieldset>
            <legend>{t!("playground-sreg")}</legend>
            <div class="grid narrow">{sreg::Field::ALL.iter().map(select).collect::<Vec<_>>()}</div>
        </fieldset>
    }
    .into_any()
}

#[component]
fn AxFields<'a>(plan: &'a Plan) -> impl IntoView + use<> {
    let directions = [("fetch", t!("playground-fetch")), ("store", t!("playground-store"))];
    let chosen = if plan.store { "store" } else { "fetch" };
    let rows =
        plan.ax.iter().cloned().enumerate().map(|(index, row)| view! { <AxInputs index row /> });
    let known = CATALOGUE.iter().filter_map(|entry| {
        let uri = entry.key().type_uris().into_iter().next()?;
        Some(view! { <option value=uri>{name_of(&entry.key())}</option> })
    });
    view! {
        <fieldset class="stack tight">
            <legend>{t!("playground-ax")}</legend>
            <Select name="ax" label=t!("playground-direction") chosen options=directions />
            {rows.collect::<Vec<_>>()}
            <datalist id="types">{known.collect_view()}</datalist>
        </fieldset>
    }
    .into_any()
}

/// The inputs for one Attribute Exchange attribute.
#[component]
fn AxInputs(index: usize, row: AxRow) -> impl IntoView {
    let name = |part: &str| format!("{part}.{index}");
    let label = |label: String| t!("playground-ax-row", label, number = index + 1);
    view! {
        <div class="ax-row field">
            <input
                name=name("type")
                value=row.type_uri
                list="types"
                placeholder=t!("playground-type-uri")
                aria-label=label(t!("playground-type-uri"))
                spellcheck="false"
            />
            <input
                class="fetch"
                name=name("count")
                value=row.count
                placeholder=t!("playground-count")
                aria-label=label(t!("playground-count"))
            />
            <label class="check fetch">
                <input
                    type="checkbox"
                    name=name("need")
                    checked=row.required
                    aria-label=label(t!("playground-required"))
                />
                {t!("playground-required")}
            </label>
            <input
                class="store"
                name=name("value")
                value=row.value
                placeholder=t!("playground-value-to-store")
                aria-label=label(t!("playground-value-to-store"))
            />
        </div>
    }
    .into_any()
}

#[component]
fn PapeFields<'a>(plan: &'a Plan) -> impl IntoView + use<> {
    let policy = |uri: &'static str| {
        let label = match uri {
            pape::PHISHING_RESISTANT => t!("playground-policy-phishing"),
            pape::MULTI_FACTOR => t!("playground-policy-multi"),
            _ => t!("playground-policy-physical"),
        };
        let checked = plan.policies.iter().any(|ticked| ticked == uri);
        view! {
            <label class="check">
                <input type="checkbox" name="policy" value=uri checked=checked />
                {label}
            </label>
        }
    };
    let value = plan.max_auth_age.clone();
    view! {
        <fieldset class="stack tight">
            <legend>{t!("playground-pape")}</legend>
            <Field
                name="max_auth_age"
                label=t!("playground-max-age")
                autocomplete="off"
                value
                optional=true
                failure=None
            />
            <div class="row">{POLICIES.map(policy)}</div>
        </fieldset>
    }
    .into_any()
}
