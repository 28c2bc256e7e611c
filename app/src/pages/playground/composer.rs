//! The playground's form, and its ready-made examples.

use hub::{
    Hub,
    attribute::CATALOGUE,
    playground::{AxRow, Plan, Run},
};
use leptos::prelude::*;
use openid2::extension::{pape, sreg};

use crate::{
    components::{
        field::{Field, FormFailure},
        input::Select,
        layout::{Heading, Section},
        time::Time,
    },
    web::{Failure, FromPairs, Member, Page, Pairs},
};

/// The examples. Each has a name, a title, a description, and the form that it stands for.
const EXAMPLES: [(&str, &str, &str, &str); 6] = [
    (
        "sreg",
        "A first sign-in",
        "Asks for a nickname and an email by Simple Registration.",
        "sreg.nickname=required&sreg.email=required&sreg.fullname=optional",
    ),
    (
        "fetch",
        "Fetch attributes",
        "Attribute Exchange, with several values for one attribute.",
        "type.0=email&count.0=3&need.0=on&type.1=fullname&type.2=website&count.2=unlimited",
    ),
    (
        "store",
        "Store an attribute",
        "The site offers a value, and you decide whether to keep it.",
        "ax=store&type.0=https://example.org/schema/colour&value.0=teal",
    ),
    (
        "stateless",
        "With no association",
        "The site asks the provider to check the signature.",
        "association=none&sreg.nickname=optional",
    ),
    (
        "immediate",
        "With no page",
        "Immediate mode works only once you always allow the playground.",
        "mode=immediate",
    ),
    (
        "pape",
        "With a fresh login",
        "PAPE has the provider ask for your login again.",
        "max_auth_age=0",
    ),
];
const POLICIES: [(&str, &str); 3] = [
    (pape::PHISHING_RESISTANT, "Phishing-resistant"),
    (pape::MULTI_FACTOR, "Multi-factor"),
    (pape::MULTI_FACTOR_PHYSICAL, "With a physical factor"),
];
const AX_ROWS: usize = 4;

impl FromPairs for Plan {
    fn from_pairs(form: &Pairs) -> Self {
        let asked = |field: &sreg::Field| match form.text(&format!("sreg.{}", field.as_str())) {
            "" => None,
            need => Some((field.as_str().to_owned(), need == "required")),
        };
        let row = |index: usize| {
            let text = |name: &str| form.text(&format!("{name}.{index}")).to_owned();
            AxRow {
                type_uri: text("type"),
                required: !text("need").is_empty(),
                count: text("count"),
                value: text("value"),
            }
        };
        Plan {
            identifier: form.text("openid_identifier").to_owned(),
            immediate: form.text("mode") == "immediate",
            association: form.get("association").unwrap_or("HMAC-SHA256").to_owned(),
            sreg: sreg::Field::ALL.iter().filter_map(asked).collect(),
            store: form.text("ax") == "store",
            ax: (0..AX_ROWS).map(row).collect(),
            max_auth_age: form.text("max_auth_age").to_owned(),
            policies: POLICIES
                .iter()
                .filter(|(uri, _)| form.all("policy").any(|ticked| ticked == *uri))
                .map(|(uri, _)| (*uri).to_owned())
                .collect(),
        }
    }
}

/// Returns the plan that runs an example against the hub itself. The empty name gives the first
/// example.
pub(super) fn example(hub: &Hub, name: &str) -> Option<Plan> {
    let (.., form) = EXAMPLES.iter().find(|(known, ..)| name.is_empty() || *known == name)?;
    Some(Plan {
        identifier: hub.settings.url.join("/").into(),
        ..Plan::from_pairs(&Pairs::parse(form.as_bytes()).ok()?)
    })
}

pub(super) fn page(member: &Member, plan: Plan, runs: Vec<Run>, failure: Option<Failure>) -> Page {
    Page::wide("Playground", Some(&member.account), Section::Playground, move || {
        let example = |(name, title, text, _): (&'static str, &'static str, &'static str, &str)| {
            view! {
                <button class="card example" name="example" value=name>
                    <strong>{title}</strong>
                    <span class="hint">{text}</span>
                </button>
            }
        };
        let earlier = |run: Run| {
            let (href, at) = (format!("/playground/runs/{}", run.id), run.started_at());
            view! {
                <li class="row apart">
                    <a href=href>{format!("Run at {}", run.plan.identifier)}</a>
                    <span class="hint"><Time at /></span>
                </li>
            }
        };
        let runs = (!runs.is_empty()).then(|| {
            view! {
                <section class="stack tight">
                    <h2>"Your latest runs"</h2>
                    <ul class="card rows">{runs.into_iter().map(earlier).collect_view()}</ul>
                </section>
            }
        });
        view! {
            <Heading
                title="Playground"
                lead="A real OpenID site that shows its work. Sign in to it, and see each message \
                    that goes between it and the provider."
            >
                <a class="button" href="/playground/connect">"Connect mode"</a>
            </Heading>
            <FormFailure failure />
            <section class="stack tight">
                <h2>"Run an example against this hub"</h2>
                <form method="post" action="/playground" class="steps">
                    {EXAMPLES.map(example)}
                </form>
            </section>
            <section class="stack tight" id="compose">
                <h2>"Or compose a request, for any provider"</h2>
                <RequestForm plan />
            </section>
            {runs}
        }
    })
}

/// The form in which a member composes a request.
#[component]
fn RequestForm(plan: Plan) -> impl IntoView {
    let field = |field: &sreg::Field| {
        let need = plan
            .sreg
            .iter()
            .find(|(name, _)| name == field.as_str())
            .map_or("", |(_, required)| if *required { "required" } else { "optional" });
        view! {
            <Select
                name=format!("sreg.{}", field.as_str())
                label=field.as_str()
                chosen=need
                options=[("", "Not asked"), ("optional", "Optional"), ("required", "Required")]
            />
        }
    };
    let policy = |(uri, label): (&'static str, &'static str)| {
        view! {
            <label class="check">
                <input
                    type="checkbox"
                    name="policy"
                    value=uri
                    checked=plan.policies.iter().any(|ticked| ticked == uri)
                />
                {label}
            </label>
        }
    };
    let modes =
        [("setup", "Setup: the provider may show pages"), ("immediate", "Immediate: no pages")];
    let associations =
        [("HMAC-SHA256", "HMAC-SHA256"), ("HMAC-SHA1", "HMAC-SHA1"), ("none", "None: stateless")];
    let known = CATALOGUE
        .iter()
        .flat_map(|entry| entry.key().type_uris().into_iter().next())
        .map(|uri| view! { <option value=uri></option> });
    view! {
        <form method="post" action="/playground" class="card stack composer">
            <Field
                name="openid_identifier"
                label="Identifier"
                autocomplete="url"
                value=plan.identifier.clone()
                failure=None
                hint="A provider's address, or one person's OpenID."
            />
            <div class="grid">
                <Select
                    name="mode"
                    label="Mode"
                    chosen={if plan.immediate { "immediate" } else { "setup" }}
                    options=modes
                />
                <Select
                    name="association"
                    label="Association"
                    chosen=&plan.association
                    options=associations
                />
            </div>
            <fieldset><legend>"Simple Registration"</legend><div class="grid narrow">{sreg::Field::ALL.iter().map(field).collect::<Vec<_>>()}</div></fieldset>
            <fieldset class="stack tight">
                <legend>"Attribute Exchange"</legend>
                <Select
                    name="ax"
                    label="Direction"
                    chosen={if plan.store { "store" } else { "fetch" }}
                    options=[("fetch", "Fetch from the provider"), ("store", "Store at the provider")]
                />
                {plan.ax.iter().cloned().enumerate().map(|(index, row)| view! {
                    <AxInputs index row />
                }).collect::<Vec<_>>()}
                <datalist id="types">{known.collect_view()}</datalist>
            </fieldset>
            <fieldset class="stack tight">
                <legend>"Login policy (PAPE)"</legend>
                <Field
                    name="max_auth_age"
                    label="Greatest age of the login, in seconds"
                    autocomplete="off"
                    value=plan.max_auth_age.clone()
                    optional=true
                    failure=None
                />
                <div class="row">{POLICIES.map(policy)}</div>
            </fieldset>
            <div class="row"><button class="button primary">"Send the request"</button></div>
        </form>
    }
    .into_any()
}

/// The inputs for one Attribute Exchange attribute.
#[component]
fn AxInputs(index: usize, row: AxRow) -> impl IntoView {
    let (name, label) =
        (|part: &str| format!("{part}.{index}"), |part: &str| format!("{part} {}", index + 1));
    view! {
        <div class="ax-row field">
            <input name=name("type") value=row.type_uri list="types" placeholder="Type URI" aria-label=label("Type URI") spellcheck="false" />
            <input class="fetch" name=name("count") value=row.count placeholder="Count" aria-label=label("Count") />
            <label class="public fetch"><input type="checkbox" name=name("need") checked=row.required />"Required"<span class="unseen">{label("")}</span></label>
            <input class="store" name=name("value") value=row.value placeholder="Value to store" aria-label=label("Value to store") />
        </div>
    }
    .into_any()
}
