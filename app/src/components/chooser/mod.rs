//! The part of a form that says as whom, and with what: on the consent page and the Sites page.
//!
//! Every persona's values are in the page, and the style sheet shows those of the checked one,
//! so that what is shown is what is sent, with scripts off too.

mod needs;
mod offers;

use std::collections::{BTreeMap, BTreeSet};

use hub::{
    attribute::{Key, ValueKind},
    base::Handle,
    consent::PersonaConsent,
    registry::{Need, Rules},
    sign_in::{Offer, Want},
};
use leptos::prelude::*;

pub use self::needs::Asking;
use super::{
    persona::{Face, hue},
    selection::{ConsentDraft, NEEDED, OFFLINE, detour, marks},
};
use crate::web::Next;

/// What there is to choose.
pub struct Chooser {
    pub candidates: Vec<PersonaConsent>,
    /// Gives the first persona and ticks, unless `kept` names another.
    pub suggested: PersonaConsent,
    pub wants: Vec<(Key, Want)>,
    /// The groups that the site asks about, if it names any.
    pub teams: Option<BTreeSet<String>>,
    pub offers: BTreeMap<Key, Offer>,
    pub warnings: Vec<(Handle, String)>,
    /// Whether the site named the persona, so that there is nothing to pick.
    pub named: bool,
    pub offer_private: bool,
    pub offer_updates: bool,
    pub is_app: bool,
    /// What an admin has said of the app.
    pub rules: Rules,
    /// Set if a needed value can be typed in place.
    pub asking: Option<Asking>,
    pub kept: ConsentDraft,
    /// This page, to come back to after editing a persona.
    pub here: Next,
}

impl Chooser {
    pub fn view(mut self) -> AnyView {
        self.wants.sort_by_key(|(key, want)| (!self.rules.needs(key), !want.required, key.rank()));
        if let Some(chosen) = self.candidates.iter().find(|candidate| {
            Some(candidate.persona.handle.as_str()) == self.kept.persona.as_deref()
        }) {
            self.suggested = chosen.clone();
        }
        let rows: Vec<AnyView> = self
            .wants
            .iter()
            .enumerate()
            .map(|(index, (key, want))| match self.rules.needs(key) {
                true => self.needed_row(key, *want),
                false => self.row(index, key, *want),
            })
            .chain(self.roles_row())
            .collect();
        let gets = match rows.is_empty() {
            true => view! { <p class="muted">"The site asks for no details."</p> }.into_any(),
            false => {
                let blank =
                    self.wants.iter().filter(|(key, want)| self.is_blank(key, *want)).count();
                let more = (blank > 0).then(|| {
                    view! {
                        <details class="hint more">
                            <summary>
                                {format!("It also asks for details that you have no value for ({blank})")}
                            </summary>
                        </details>
                    }
                });
                view! { <ul class="ticks">{rows}</ul>{more} }.into_any()
            }
        };
        let warnings = self.for_each_persona("stack-of", |consent| {
            let own = self.warnings.iter().filter(|(handle, _)| *handle == consent.persona.handle);
            own.map(|(_, text)| view! { <span class="notice caution">{text.clone()}</span> })
                .collect_view()
                .into_any()
        });
        view! {
            <div class="chooser stack">
                // As the form's first button, this is what Enter presses, and outside a dialog it does nothing.
                <button formmethod="dialog" hidden></button>
                <fieldset class="stack tight">
                    <legend>"As whom"</legend>
                    {self.personas()}
                    {self.private_box()}
                    {self.one_persona_note()}
                </fieldset>
                <fieldset class="stack tight">
                    <legend>"What it gets"</legend>
                    {gets}
                    {self.updates_box()}
                </fieldset>
                {self.offers()}
                {(!self.warnings.is_empty()).then_some(warnings)}
                {self.record_of_what_is_shown()}
            </div>
        }
        .into_any()
    }

    fn personas(&self) -> AnyView {
        if self.named || self.suggested.pin.is_some() {
            let persona = self.suggested.persona.clone();
            let class = format!("persona-card fixed {}", hue(&persona.handle));
            return view! { <div class=class><Face persona /></div>{self.pinned_fields()} }
                .into_any();
        }
        let card = |(index, consent): (usize, &PersonaConsent)| {
            let (persona, checked) =
                (consent.persona.clone(), consent.persona.handle == self.suggested.persona.handle);
            let (class, handle) =
                (format!("persona-card {}", hue(&persona.handle)), persona.handle.to_string());
            // One for each box that has `data-follows`, in the page's order.
            let ticks = (self.offer_private.then(|| consent.prefers_private()).into_iter())
                .chain(self.wants.iter().filter(|(key, _)| !self.rules.needs(key)).map(
                    |(key, want)| {
                        consent.attribute_consents.get(key).copied().unwrap_or(want.required)
                    },
                ))
                .chain(self.has_updates_box().then_some(consent.offline.unwrap_or(self.is_app)));
            view! {
                <label class=class>
                    <input type="radio" name="persona" class=format!("pick-{index}") value=handle checked=checked data-ticks=marks(ticks) />
                    <Face persona />
                    {consent.prefers_private().then(|| view! { <span class="badge">"Known privately"</span> })}
                </label>
            }
        };
        view! {
            <div class="persona-cards">
                {self.candidates.iter().enumerate().map(card).collect_view()}
                <button class="persona-card add" formaction=detour("/new-persona", &self.here)>"New persona"</button>
            </div>
        }
        .into_any()
    }

    fn private_box(&self) -> Option<AnyView> {
        let checked = self.kept.private || self.suggested.prefers_private();
        (self.offer_private && self.suggested.pin.is_none()).then(|| {
            view! {
                <label class="check">
                    <input
                        type="checkbox"
                        name="private"
                        checked=checked
                        data-follows
                        data-set=self.kept.private.then_some("")
                    />
                    <span>
                        "Use a private identifier"
                        <small>
                            "Made for this site alone, so that it cannot match you with other \
                             sites. To the site, it is a separate user."
                        </small>
                    </span>
                </label>
            }
            .into_any()
        })
    }

    fn has_updates_box(&self) -> bool {
        self.offer_updates && !self.rules.needs_offline_access()
    }

    fn updates_box(&self) -> Option<AnyView> {
        if self.rules.needs_offline_access() {
            return Some(needs::offline_note());
        }
        let (title, meaning) = match self.is_app {
            true => (
                "Keep access while I am away",
                "The app can read what you tick, with no new sign-in, until you untick this or \
                 forget the app.",
            ),
            false => (
                "Keep this site up to date",
                "If you always allow it, the hub signs in for you in the background whenever a \
                 ticked value changes.",
            ),
        };
        self.has_updates_box().then(|| { view! {
                <label class="check">
                    <input
                        type="checkbox"
                        name="release"
                        value=OFFLINE
                        checked={self.suggested.offline.unwrap_or(self.is_app) && !self.kept.not_offline}
                        data-follows
                    />
                    <span>{title}<small>{meaning}</small></span>
                </label>
            }
            .into_any()
        })
    }

    /// Each persona's values of an attribute.
    fn values(&self, key: &Key, want: Want) -> Vec<AnyView> {
        self.for_each_persona("values", |consent| {
            let mut values = consent.values(key);
            let teams =
                self.teams.as_ref().or(consent.teams.as_ref()).filter(|_| *key == Key::GROUPS);
            values.retain(|group| teams.is_none_or(|teams| teams.contains(group)));
            if values.is_empty() && key.is_vouched() {
                return view! { <span class="muted">"None"</span> }.into_any();
            }
            if values.is_empty() && self.rules.needs(key) && self.asking.is_some() {
                return ().into_any();
            }
            if values.is_empty() {
                let editor = detour(&format!("/personas/{}", consent.persona.handle), &self.here);
                let action =
                    format!("{editor}#{}", key.entry().map_or("custom", |entry| entry.name));
                return view! {
                    <span class="muted">
                        "No value. "
                        <button class="link" formaction=action>"Add one"</button>
                    </span>
                }
                .into_any();
            }
            // The tick covers every value, so those past the site's count are shown too.
            let sendable = consent.sendable(key);
            let line = |value: &String| {
                let status = consent.addresses.get(value).filter(|_| *key == Key::EMAIL);
                if let Some(reason) = status.and_then(|status| status.why_withheld()) {
                    let note = format!(" (not sent, because {reason})");
                    return view! { <span><s><bdi>{value.clone()}</bdi></s><small>{note}</small></span> }.into_any();
                }
                let position = sendable.iter().position(|other| other == value).unwrap_or_default();
                let former_is_public =
                    consent.former_id.as_ref().is_some_and(|former| !former.private);
                let note = match key.kind() {
                    _ if *key == Key::HANDLE && self.is_app => " (with a private identifier, it gets a random name)",
_ if *key == Key::HANDLE || *key == Key::FORMER_ID && former_is_public => {
                        " (never with a private identifier)"
                    }
                    _ if position >= want.count => " (only if it asks for more)",
                    _ if position == 0 && consent.attribute_consents.get(key) == Some(&false) && !self.rules.needs(key) => {
                        " (withheld so far)"
                    }
                    ValueKind::Gender if !self.is_app && !matches!(value.as_str(), "M" | "F") => {
                        " (Simple Registration cannot carry this)"
                    }
                    _ => "",
                };
                view! { <span><bdi>{key.kind().show(value)}</bdi><small>{note}</small></span> }.into_any() }; values.iter().map(line).collect_view().into_any() })
    }

    fn row(&self, index: usize, key: &Key, want: Want) -> AnyView {
        let values = self.values(key, want);
        let (stored, kept) = (
            self.suggested.attribute_consents.get(key).copied(),
            self.kept.ticks.get(index).copied(),
        );
        let ticked = kept.or(stored).unwrap_or(want.required);
        let about = self.teams.as_ref().filter(|_| *key == Key::GROUPS).map(|teams| {
            view! {
                <small>
                    "It asks whether you are in: "
                    {teams.iter().cloned().collect::<Vec<_>>().join(", ")}
                </small>
            }
        });
        let class = self.is_blank(key, want).then_some("blank");
        let required = (want.required && !self.is_app)
            .then(|| view! { " "<span class="badge">"required"</span> });
        view! {
            <li class=class>
                <label class="check">
                    <input
                        type="checkbox"
                        name="release"
                        value=key.to_string()
                        checked=ticked
                        data-follows
                        data-set={kept.filter(|kept| !kept || stored == Some(false)).map(|_| "")}
                    />
                    <span>
                        <span class="name">{key.label().to_owned()}{required}</span>
                        {values}
                        {about}
                    </span>
                </label>
            </li>
        }
        .into_any()
    }

    /// An app's scopes ask for much that nobody has filled in, which is folded away.
    fn is_blank(&self, key: &Key, want: Want) -> bool {
        self.is_app
            && !self.rules.needs(key)
            && *key != Key::GROUPS
            && (!want.required || key.is_vouched())
            && self.candidates.iter().all(|consent| consent.values(key).is_empty())
    }

    /// The attributes in their order, and for each persona, which of them have a value.
    fn record_of_what_is_shown(&self) -> AnyView {
        let filled = |consent: &PersonaConsent| {
            let marks = marks(self.wants.iter().map(|(key, _)| !consent.values(key).is_empty()));
            view! {
                <input
                    type="hidden"
                    name="filled"
                    value=format!("{} {marks}", consent.persona.handle)
                />
            }
        };
        let needed = self.rules.needs.iter().map(Need::as_str).collect::<Vec<_>>().join(" ");
        let shown = self.wants.iter().map(|(key, _)| key.as_str()).collect::<Vec<_>>().join(" ");
        view! {
            <input type="hidden" name="shown" value=shown />
            {(!needed.is_empty()).then(|| view! { <input type="hidden" name=NEEDED value=needed /> })}
            {self.candidates.iter().map(filled).collect_view()}
        }
        .into_any()
    }

    /// Content that shows only while its persona is the checked one.
    fn for_each_persona(
        &self,
        class: &str,
        content: impl Fn(&PersonaConsent) -> AnyView,
    ) -> Vec<AnyView> {
        let one = |(index, consent): (usize, &PersonaConsent)| {
            let class = if self.candidates.len() == 1 {
                class.to_owned()
            } else {
                format!("{class} of of-{index}")
            };
            view! {
                <span class=class data-handle=consent.persona.handle.to_string()>
                    {content(consent)}
                </span>
            }
            .into_any()
        };
        self.candidates.iter().enumerate().map(one).collect()
    }
}
