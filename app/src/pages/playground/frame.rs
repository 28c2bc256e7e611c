//! What the pages of the two modes have in common.

use hub::{attribute::Key, base::Account, playground::Record};
use leptos::prelude::*;
use locales::t;

use super::{player::Player, visitors::VisitorSwitch};
use crate::{
    components::{
        field::FormFailure,
        layout::{Done, Heading, Section},
        text::{Verbatim, rich},
        time::Time,
    },
    web::{Failure, Page, Pairs},
};

/// The values of the field `as`, which says whom to sign in as.
pub(super) const SAMPLE: &str = "sample";
pub(super) const OWN: &str = "own";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mode {
    OpenId2,
    Connect,
}

/// The data around a mode's own forms.
pub(super) struct Frame {
    account: Option<Account>,
    pub runs: Vec<Record>,
    /// Whether the forms begin with the sample persona.
    pub prefers_sample: bool,
    /// Whether the playground is open to visitors, if an admin is looking.
    is_open: Option<bool>,
    pub failure: Option<Failure>,
    done: String,
}

impl Frame {
    /// Loads the data for a request whose query or form is `fields`.
    pub async fn load(Player { hub, account, .. }: &Player, fields: &Pairs) -> hub::Result<Self> {
        let mut frame = Self {
            account: account.clone(),
            runs: Vec::new(),
            prefers_sample: true,
            is_open: None,
            failure: None,
            done: fields.text("done").to_owned(),
        };
        let Some(account) = account else { return Ok(frame) };
        frame.runs = hub.playground.runs(&account.id).await?;
        // A persona that lacks what the first example requires would make a run with nothing to show.
        let personas = hub.personas.list(&account.id).await?;
        let is_bare = personas.first().is_none_or(|persona| {
            [Key::NICKNAME, Key::EMAIL].iter().any(|key| persona.attributes.get(key).is_none())
        });
        frame.prefers_sample = fields.get("as").map_or(is_bare, |who| who == SAMPLE);
        if account.admin {
            frame.is_open = Some(hub.playground.is_open_to_visitors().await?);
        }
        Ok(frame)
    }

    pub fn is_member(&self) -> bool {
        self.account.is_some()
    }

    /// Returns a mode's page. `forms` is given the choice of whom to sign in as, to put in a form.
    pub fn page(self, mode: Mode, forms: impl FnOnce(AnyView) -> AnyView + Send + 'static) -> Page {
        let is_member = self.is_member();
        let Self { account, runs, prefers_sample, is_open, failure, done } = self;
        Page::wide(mode.site_name(), account.as_ref(), Section::Playground, move || {
            let tab = move |own: Mode, path: &'static str, label: String| {
                let current = (own == mode).then_some("page");
                view! { <a class="button" href=path aria-current=current>{label}</a> }
            };
            let who = match is_member {
                true => view! { <SignInAs prefers_sample /> }.into_any(),
                false => view! { <p class="muted">{t!("playground-as-visitor")}</p> }.into_any(),
            };
            view! {
                <Heading title=t!("playground-title") lead=t!("playground-lead")>
                    <nav class="row modes" aria-label=t!("playground-modes")>
                        {tab(Mode::OpenId2, "/playground", t!("playground-mode-openid2"))}
                        {tab(Mode::Connect, "/playground/connect", t!("playground-mode-connect"))}
                    </nav>
                </Heading>
                <Done done />
                <FormFailure failure />
                {forms(who)}
                <LatestRuns runs />
                {is_open.map(|is_open| view! { <VisitorSwitch is_open /> })}
            }
        })
    }
}

impl Mode {
    /// Returns the name by which consent pages and lists of sites know this mode.
    pub fn site_name(self) -> String {
        match self {
            Self::OpenId2 => t!("playground-site-openid2"),
            Self::Connect => t!("playground-site-connect"),
        }
    }
}

/// The choice between the sample persona and the member's own.
#[component]
fn SignInAs(prefers_sample: bool) -> impl IntoView {
    let choice = |value: &'static str, title: String, meaning: String| {
        let checked = (value == SAMPLE) == prefers_sample;
        view! {
            <label class="check">
                <input type="radio" name="as" value=value checked=checked />
                <span>{title}<small>{meaning}</small></span>
            </label>
        }
    };
    view! {
        <fieldset>
            <legend class="unseen">{t!("playground-as")}</legend>
            <div class="steps">
                {choice(SAMPLE, t!("playground-as-sample"), t!("playground-as-sample-about"))}
                {choice(OWN, t!("playground-as-own"), t!("playground-as-own-about"))}
            </div>
        </fieldset>
    }
}

#[component]
fn LatestRuns(runs: Vec<Record>) -> impl IntoView {
    let row = |record: Record| {
        let (protocol, provider) = match &record {
            Record::OpenId2(run) => (t!("playground-mode-openid2"), run.plan.identifier.clone()),
            Record::Connect(run) => (t!("playground-mode-connect"), run.issuer.clone()),
        };
        let text = rich!("playground-latest-run", protocol = protocol; provider = view! { <Verbatim text=provider /> });
        let (href, at) = (format!("/playground/runs/{}", record.id()), record.started_at());
        view! {
            <li class="row apart">
                <a href=href>{text}</a>
                <span class="hint"><Time at /></span>
            </li>
        }
    };
    (!runs.is_empty()).then(|| {
        view! {
            <section class="stack tight">
                <h2>{t!("playground-latest")}</h2>
                <ul class="card rows">{runs.into_iter().map(row).collect_view()}</ul>
            </section>
        }
        .into_any()
    })
}
