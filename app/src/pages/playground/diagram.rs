//! A run as a sequence diagram, each of whose steps opens to its messages.

use leptos::prelude::*;
use locales::t;

pub(super) struct DiagramStep {
    pub title: String,
    pub purpose: String,
    /// `None` if the run ended before this step.
    pub events: Option<Events>,
    /// Why the run ended here, in the protocol's English.
    pub failure: Option<String>,
}

/// The arrows of a step, and the content that it opens to.
pub(super) type Events = (Vec<Arrow>, AnyView);

pub(super) struct Arrow {
    lanes: Lanes,
    label: String,
    /// Whether the label is the protocol's own word, which no language translates.
    is_literal: bool,
}

/// Where an arrow runs, or at whose lifeline a note stands.
#[derive(Clone, Copy)]
pub(super) enum Lanes {
    BrowserToSite,
    SiteToBrowser,
    BrowserToProvider,
    ProviderToBrowser,
    SiteToProvider,
    ProviderToSite,
    AtSite,
}

impl Lanes {
    pub fn words(self, label: String) -> Arrow {
        Arrow { lanes: self, label, is_literal: false }
    }

    pub fn literal(self, label: &str) -> Arrow {
        Arrow { lanes: self, label: label.to_owned(), is_literal: true }
    }

    fn class(self) -> &'static str {
        match self {
            Self::BrowserToSite => "arrow browser-site",
            Self::SiteToBrowser => "arrow browser-site back",
            Self::BrowserToProvider => "arrow browser-provider",
            Self::ProviderToBrowser => "arrow browser-provider back",
            Self::SiteToProvider => "arrow site-provider",
            Self::ProviderToSite => "arrow site-provider back",
            Self::AtSite => "arrow at-site",
        }
    }
}

#[component]
pub(super) fn SequenceDiagram(steps: Vec<DiagramStep>) -> impl IntoView {
    let row = |(number, step): (usize, DiagramStep)| view! { <StepRow number step /> };
    view! {
        <section class="card sequence">
            <h2>{t!("playground-diagram")}</h2>
            <p class="hint">{t!("playground-diagram-hint")}</p>
            <div class="parties" aria-hidden="true">
                <span>{t!("playground-party-browser")}</span>
                <span>{t!("playground-party-site")}</span>
                <span>{t!("playground-party-provider")}</span>
            </div>
            <ol>{(1..).zip(steps).map(row).collect::<Vec<_>>()}</ol>
        </section>
    }
    .into_any()
}

#[component]
fn StepRow(number: usize, step: DiagramStep) -> impl IntoView {
    let DiagramStep { title, purpose, events, failure } = step;
    let (arrows, content) = events.unwrap_or_else(|| {
        (vec![Lanes::AtSite.words(t!("playground-not-reached"))], ().into_any())
    });
    let arrow = |Arrow { lanes, label, is_literal }| {
        view! { <span class=lanes.class() translate=is_literal.then_some("no")>{label}</span> }
    };
    let open = failure.is_some();
    let failure =
        failure.map(|cause| view! { <p class="notice bad" lang="en" translate="no">{cause}</p> });
    view! {
        <li>
            <details open=open>
                <summary>
                    <strong>{t!("playground-step", number, title)}</strong>
                    <span class="lanes">{arrows.into_iter().map(arrow).collect_view()}</span>
                </summary>
                <div class="stack"><p class="muted">{purpose}</p>{failure}{content}</div>
            </details>
        </li>
    }
    .into_any()
}
