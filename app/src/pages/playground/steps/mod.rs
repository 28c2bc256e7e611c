//! The steps that the diagram shows for each protocol.

pub(super) mod connect;
pub(super) mod openid2;

use leptos::prelude::*;
use locales::t;

use super::diagram::{Events, Lanes};

/// What the answer shows of the consent step, of which a site sees nothing else.
enum Consent {
    /// The names of the attributes that came back.
    Given(Vec<String>),
    Refused,
    /// The request allowed no page, and an earlier consent covered it.
    Remembered,
    /// The request allowed no page, and needed one.
    Needed,
}

impl Consent {
    fn events(self) -> Events {
        let page = |answer: String| {
            vec![
                Lanes::ProviderToBrowser.words(t!("playground-arrow-consent-page")),
                Lanes::BrowserToProvider.words(answer),
            ]
        };
        let no_page = || vec![Lanes::AtSite.words(t!("playground-arrow-no-page"))];
        let (arrows, text) = match self {
            Self::Given(names) if names.is_empty() => {
                (page(t!("playground-arrow-allowed")), t!("playground-consent-given"))
            }
            Self::Given(names) => (
                page(t!("playground-arrow-released", count = names.len())),
                t!("playground-consent-released", names = locales::list(&names)),
            ),
            Self::Refused => {
                (page(t!("playground-arrow-refused")), t!("playground-consent-refused"))
            }
            Self::Remembered => (no_page(), t!("playground-consent-remembered")),
            Self::Needed => (no_page(), t!("playground-consent-needed")),
        };
        (arrows, view! { <p>{text}</p> }.into_any())
    }
}

/// A named value, such as an endpoint.
#[component]
fn Fact(name: String, #[prop(into)] value: String) -> impl IntoView {
    view! { <p><span class="hint">{name}</span><br /><code>{value}</code></p> }
}
