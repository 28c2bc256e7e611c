//! The editor's preview: the public page, what a site would get, and the values that correlate the
//! persona with another.

use axum::response::{Html, IntoResponse};
use hub::{
    Hub,
    attribute::{Attributes, Draft},
    persona::{Correlation, Persona, correlations},
};
use leptos::prelude::*;
use locales::{Localize, t};

use super::draft::PersonaForm;
use crate::{
    components::profile::{DetailName, Profile},
    web::{Form, Member, Query, Reply, form},
};

form! {
    /// The handle of the persona that is being edited, which is empty for a new one.
    pub struct PreviewQuery {
        of: String,
    }
}

/// Renders the preview for the island while the member types. Nothing is saved.
pub async fn live(
    Member { hub, account, .. }: Member,
    Query(query): Query<PreviewQuery>,
    Form(form): Form<PersonaForm>,
) -> Reply {
    let all = hub.personas.list(&account.id).await?;
    let own = all.iter().find(|persona| persona.handle.as_str() == query.of);

    let preview =
        view! { <Preview hub=&hub draft=&form.draft own typed_handle=&form.handle all=&all /> };
    Ok(Html(preview.to_html()).into_response())
}

/// A preview of a draft: its public page, and what a site would get.
#[component]
pub(super) fn Preview<'a>(
    hub: &'a Hub,
    draft: &'a Draft,
    own: Option<&'a Persona>,
    typed_handle: &'a str,
    all: &'a [Persona],
) -> impl IntoView + use<> {
    let (attributes, _) = draft.read_what_can_be(hub.clock.now());
    let warnings = view! { <CorrelationWarnings attributes=&attributes own all /> };
    let sent = attributes.iter().map(|(key, attribute)| {
        view! {
            <div>
                <dt><DetailName key /></dt>
                <dd><bdi>{attribute.values.join(", ")}</bdi></dd>
            </div>
        }
    });
    let sent: Vec<_> = sent.collect();
    let sent = match sent.is_empty() {
        true => view! { <p class="hint">{t!("preview-empty")}</p> }.into_any(),
        false => view! { <dl class="details">{sent}</dl> }.into_any(),
    };
    let mut persona = own.cloned().unwrap_or_else(|| Persona::unsaved(typed_handle));
    persona.attributes = attributes;
    let persona = persona.public();
    let url = persona.identifier().url(&hub.settings.url).to_string();
    view! {
        <div class="stack">
            {warnings}
            <section class="stack tight" id="public-preview">
                <h2>{t!("preview-public")}</h2>
                <div class="card"><Profile persona url is_page=false /></div>
            </section>
            <section class="stack tight" id="site-preview">
                <h2>{t!("preview-site")}</h2>
                <div class="card">{sent}</div>
            </section>
        </div>
    }
    .into_any()
}

/// A warning for each value that another persona of the account shares.
#[component]
pub(super) fn CorrelationWarnings<'a>(
    attributes: &'a Attributes,
    own: Option<&'a Persona>,
    all: &'a [Persona],
) -> impl IntoView + use<> {
    let warning = |tie: Correlation| view! { <p class="notice caution">{tie.localize()}</p> };
    correlations(attributes, own, all).into_iter().map(warning).collect_view().into_any()
}
