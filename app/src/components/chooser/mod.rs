//! The chooser, in which a member picks a persona and the attributes to release. The consent page
//! and the Sites page both use it.
//!
//! Every persona's values are in the page, and the style sheet shows those of the checked one. So
//! the member sees what will be sent, even with scripts off. In the same way, the summary is the
//! form itself: until "Change" is opened, the style sheet hides all that is not checked.

mod needs;
mod offers;
mod personas;
mod site_address;
mod values;

use std::collections::{BTreeMap, BTreeSet};

use hub::{
    attribute::Key,
    base::{Handle, Warning},
    consent::PersonaConsent,
    registry::{Need, Rules},
    sign_in::{Offer, Want},
};
use leptos::prelude::*;
use locales::{Localize, t};

pub use self::needs::Asking;
use self::{
    needs::{NeededRow, OnePersonaNote, RolesRow},
    offers::Offers,
    personas::{PersonaCards, PrivateBox},
    site_address::SiteAddressBox,
    values::{AttributeRow, UpdatesBox},
};
use crate::{
    components::selection::{ConsentDraft, NEEDED, marks},
    web::Next,
};

/// The personas and attributes that a member can choose from.
pub struct Chooser {
    pub candidates: Vec<PersonaConsent>,
    /// The persona and ticks that the form starts with, unless `kept` names another persona.
    pub suggested: PersonaConsent,
    pub wants: Vec<(Key, Want)>,
    /// The groups that the site asks about, if it names any.
    pub teams: Option<BTreeSet<String>>,
    pub offers: BTreeMap<Key, Offer>,
    pub warnings: Vec<(Handle, Warning)>,
    /// Whether the site named the persona, so that there is nothing to pick.
    pub named: bool,
    pub offer_private: bool,
    pub offer_updates: bool,
    /// Whether the site asks by scopes, which cannot mark an attribute as required.
    pub uses_oauth: bool,
    /// The rules that an admin has set for the app.
    pub rules: Rules,
    /// The context for typing a needed value in place, if the page allows that.
    pub asking: Option<Asking>,
    /// Whether the fields begin as a summary of what is checked.
    pub is_summary: bool,
    pub kept: ConsentDraft,
    /// The URL of this page, to come back to after editing a persona.
    pub here: Next,
}

impl Chooser {
    fn has_roles(&self) -> bool {
        !self.rules.roles_of(&self.suggested.groups).is_empty()
    }

    fn has_updates_box(&self) -> bool {
        self.offer_updates && !self.rules.needs_offline_access()
    }

    fn has_site_address_box(&self) -> bool {
        self.wants.iter().any(|(key, _)| *key == Key::EMAIL)
            && self.candidates.iter().any(|consent| consent.site_address.is_some())
    }

    /// Returns the classes of a part that shows only while one of the personas that `applies` to is checked.
    fn shown_for(&self, applies: impl Fn(&PersonaConsent) -> bool) -> Option<String> {
        let own = self.candidates.iter().enumerate().filter(|(_, consent)| applies(consent));
        (self.candidates.len() > 1)
            .then(|| own.fold("of".to_owned(), |class, (index, _)| format!("{class} of-{index}")))
    }

    /// Returns whether a row is folded away. An app's scopes ask for many attributes that no
    /// persona has a value for.
    fn is_blank(&self, key: &Key, want: Want) -> bool {
        self.uses_oauth
            && !self.rules.needs(key)
            && *key != Key::GROUPS
            && (!want.required || key.is_vouched())
            && self.candidates.iter().all(|consent| consent.values(key).is_empty())
    }

    /// Renders `content` for each persona that has any. Each copy shows only while its persona is checked.
    fn for_each_persona(
        &self,
        class: &str,
        content: impl Fn(&PersonaConsent) -> Option<AnyView>,
    ) -> Vec<AnyView> {
        let one = |(index, consent): (usize, &PersonaConsent)| {
            let content = content(consent)?;
            let class = if self.candidates.len() == 1 {
                class.to_owned()
            } else {
                format!("{class} of of-{index}")
            };
            let handle = consent.persona.handle.to_string();
            Some(view! { <span class=class data-handle=handle>{content}</span> }.into_any())
        };
        self.candidates.iter().enumerate().filter_map(one).collect()
    }
}

/// The fields in which a member chooses a persona and the attributes to release.
#[component]
pub fn ChooserFields(mut chooser: Chooser) -> impl IntoView {
    chooser
        .wants
        .sort_by_key(|(key, want)| (!chooser.rules.needs(key), !want.required, key.rank()));
    if let Some(chosen) = chooser.candidates.iter().find(|candidate| {
        Some(candidate.persona.handle.as_str()) == chooser.kept.persona.as_deref()
    }) {
        chooser.suggested = chosen.clone();
    }
    for consent in chooser.candidates.iter_mut().chain([&mut chooser.suggested]) {
        consent.choose_address(chooser.kept.site_address);
    }
    let chooser = &chooser;
    let rows: Vec<AnyView> = chooser
        .wants
        .iter()
        .enumerate()
        .map(|(index, (key, want))| match chooser.rules.needs(key) {
            true => view! { <NeededRow chooser key want=*want /> }.into_any(),
            false => view! { <AttributeRow chooser index key want=*want /> }.into_any(),
        })
        .chain(chooser.has_roles().then(|| view! { <RolesRow chooser /> }.into_any()))
        .collect();
    let gets = match rows.is_empty() {
        true => view! { <p class="muted">{t!("chooser-asks-nothing")}</p> }.into_any(),
        false => {
            let blank =
                chooser.wants.iter().filter(|(key, want)| chooser.is_blank(key, *want)).count();
            let more = (blank > 0).then(|| {
                view! {
                    <details class="hint more">
                        <summary>
                            {t!("chooser-more-details", count = blank)}
                        </summary>
                    </details>
                }
            });
            // The style sheet shows this note while no row is checked.
            let nothing = view! { <p class="muted nothing">{t!("chooser-gets-nothing")}</p> };
            view! { <ul class="ticks">{rows}</ul>{nothing}{more} }.into_any()
        }
    };
    let warnings = chooser.for_each_persona("stack-of", |consent| {
        let own = chooser.warnings.iter().filter(|(handle, _)| *handle == consent.persona.handle);
        let notes: Vec<_> = own
            .map(|(_, text)| view! { <span class="notice caution">{text.localize()}</span> })
            .collect();
        (!notes.is_empty()).then(|| notes.into_any())
    });
    // A member who comes back from the editor, or from a refused form, was changing things.
    let change = chooser.is_summary.then(|| {
        view! {
            <details class="change" open=chooser.kept.persona.is_some()>
                <summary>{t!("chooser-change")}</summary>
            </details>
        }
    });
    let legend =
        if chooser.is_summary { t!("chooser-continue-as") } else { t!("chooser-sign-in-as") };
    view! {
        <div class="chooser stack">
            // As the form's first button, this is what Enter presses, and outside a dialog it does nothing.
            <button formmethod="dialog" hidden></button>
            {change}
            <fieldset class="stack tight">
                <legend>{legend}</legend>
                <PersonaCards chooser />
                <PrivateBox chooser />
                <OnePersonaNote chooser />
            </fieldset>
            {(!chooser.warnings.is_empty()).then_some(warnings)}
            <fieldset class="stack tight">
                <legend>{t!("chooser-gets")}</legend>
                {gets}
                <SiteAddressBox chooser />
                <UpdatesBox chooser />
            </fieldset>
            <Offers chooser />
            <ShownFields chooser />
        </div>
    }
    .into_any()
}

/// Hidden fields that record which attributes the page showed, and which of them each persona had a
/// value for.
#[component]
fn ShownFields<'a>(chooser: &'a Chooser) -> impl IntoView + use<> {
    let filled = |consent: &PersonaConsent| {
        let marks = marks(chooser.wants.iter().map(|(key, _)| {
            !consent.values(key).is_empty() || *key == Key::EMAIL && consent.site_address.is_some()
        }));
        view! {
            <input
                type="hidden"
                name="filled"
                value=format!("{} {marks}", consent.persona.handle)
            />
        }
    };
    let needed = chooser.rules.needs.iter().map(Need::as_str).collect::<Vec<_>>().join(" ");
    let shown = chooser.wants.iter().map(|(key, _)| key.as_str()).collect::<Vec<_>>().join(" ");
    view! {
        <input type="hidden" name="shown" value=shown />
        {(!needed.is_empty()).then(|| view! { <input type="hidden" name=NEEDED value=needed /> })}
        {chooser.candidates.iter().map(filled).collect_view()}
    }
    .into_any()
}
