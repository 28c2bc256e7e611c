//! The choice of an outside provider, for logging in or for linking an account.

use hub::{Hub, registry::ISSUER_MARK};
use leptos::prelude::*;
use locales::t;

use super::field::{Field, FormFailure};
use crate::web::Failure;

/// The well-known providers: the word by which an admin hides each, its name, and its endpoint's
/// site.
const PRESETS: [(&str, &str, &str); 3] = [
    ("steam", "Steam", "https://steamcommunity.com/openid"),
    ("ubuntu", "Ubuntu One", "https://login.ubuntu.com/"),
    ("launchpad", "Launchpad", "https://login.launchpad.net/"),
];
/// The most partners that the field's hint names.
const PARTNERS_NAMED: usize = 5;

/// The outside logins that the hub offers.
#[derive(Default)]
pub struct OutsideLogins {
    /// The issuers, and the well-known providers that are partners.
    first: Vec<Provider>,
    /// The other well-known providers.
    others: Vec<Provider>,
    /// Whether any OpenID can be typed.
    has_field: bool,
    /// The hosts of the partners that have no button.
    partners: Vec<String>,
}

/// A provider's button, which posts `value` as the OpenID.
struct Provider {
    name: String,
    value: String,
}

impl OutsideLogins {
    /// Returns the logins that the admin has not hidden, and that the list of partners allows.
    pub async fn load(hub: &Hub) -> hub::Result<Self> {
        let hidden = hub.registry.branding().await?.hidden_logins;
        let is_shown = |word: &str| !hidden.iter().any(|hidden| hidden == word);
        let partners = hub.registry.partners().await?;
        let issuers = hub.upstream.issuers().await?.into_iter().map(|issuer| Provider {
            value: format!("{ISSUER_MARK}{}", issuer.name),
            name: issuer.name,
        });
        let mut logins = Self {
            first: issuers.collect(),
            others: Vec::new(),
            has_field: is_shown("openid") && !(partners.only && partners.list.is_empty()),
            partners: partners.list.iter().map(|partner| partner.host.clone()).collect(),
        };
        for (_, name, url) in PRESETS.into_iter().filter(|(word, ..)| is_shown(word)) {
            let provider = Provider { name: name.to_owned(), value: url.to_owned() };
            match url.parse().ok().and_then(|url| partners.find(&url)) {
                Some(partner) => {
                    logins.partners.retain(|host| *host != partner.host);
                    logins.first.push(provider);
                }
                None if partners.only => {}
                None => logins.others.push(provider),
            }
        }
        Ok(logins)
    }

    /// Returns whether a folded [`OpenIdBox`] shows any button.
    pub fn has_buttons_in_sight(&self) -> bool {
        !self.first.is_empty() || !self.has_field && !self.others.is_empty()
    }

    pub fn is_empty(&self) -> bool {
        self.first.is_empty() && self.others.is_empty() && !self.has_field
    }
}

/// The forms in which a person picks a provider or types an OpenID. `typed` is what was last sent,
/// and `failure` shows here if it blames that.
#[component]
pub fn OpenIdBox(
    logins: OutsideLogins,
    action: String,
    typed: String,
    /// The text on the field's button.
    button: String,
    failure: Option<Failure>,
    /// The title of a disclosure that hides the field and the providers that are not partners.
    #[prop(optional)]
    folded_under: Option<String>,
) -> impl IntoView {
    let OutsideLogins { first, others, has_field, partners } = logins;
    let failure = failure.filter(|failure| failure.field == Some("openid_identifier"));
    let was_button = |providers: &[Provider]| providers.iter().any(|button| button.value == typed);
    let was_first = typed.starts_with(ISSUER_MARK) || was_button(&first);
    let was_typed = has_field && !was_first && !was_button(&others);
    let is_open = !was_first && (failure.is_some() || !typed.is_empty());
    let (value, at_field, above) = match was_typed {
        true => (typed, failure, None),
        false => (String::new(), None, failure),
    };
    let hint = match (1..=PARTNERS_NAMED).contains(&partners.len()) {
        true => t!("openid-hint-partners", partners = locales::list(&partners)),
        false => t!("openid-hint"),
    };
    let field = has_field.then(|| {
        view! {
            <form method="post" action=action.clone() class="stack tight">
                <Field
                    name="openid_identifier"
                    label=t!("openid-label")
                    autocomplete="url"
                    value
                    hint
                    failure=at_field
                />
                <button class="button">{button}</button>
            </form>
        }
    });
    let rest = view! {
        <Providers providers=others action=action.clone() class="row providers" />
        {field}
    };
    let rest = match folded_under.filter(|_| has_field) {
        Some(title) => view! {
            <details class="fold" open=is_open>
                <summary>{title}</summary>
                <div class="stack">{rest}</div>
            </details>
        }
        .into_any(),
        None => rest.into_any(),
    };
    view! {
        <FormFailure failure=above />
        <Providers providers=first action class="stack tight" />
        {rest}
    }
    .into_any()
}

/// A form with a button for each provider.
#[component]
fn Providers(providers: Vec<Provider>, action: String, class: &'static str) -> impl IntoView {
    let button = |Provider { name, value }| {
        view! {
            <button class="button issuer" name="openid_identifier" value=value translate="no">
                {name}
            </button>
        }
    };
    let buttons: Vec<_> = providers.into_iter().map(button).collect();
    (!buttons.is_empty()).then(|| {
        view! { <form method="post" action=action class=class>{buttons}</form> }.into_any()
    })
}
