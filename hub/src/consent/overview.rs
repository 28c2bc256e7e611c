//! Who knows what: an account's sites, searched and counted by persona, attribute and value.

use std::{
    cmp::Reverse,
    collections::{BTreeMap, BTreeSet},
};

use jiff::Timestamp;

use super::{Choice, Consents, Outline};
use crate::{
    attribute::Key,
    audit::Receipt,
    base::{AccountId, Handle, Result, Site, letters},
    db::PAGE_SIZE,
    persona::Persona,
};

/// The most values of one attribute that are counted. A search still finds the others.
const MAX_COUNTED_VALUES: usize = 200;
/// The length to which a value is cut for a list of many.
const EXCERPT_CHARS: usize = 100;

/// What a member is looking for among their sites.
///
/// `text` and `choice` leave sites out. The other conditions select some of those that remain.
#[derive(Clone, Debug, Default)]
pub struct SiteSearch {
    /// A part of a site's name or realm, of a persona's handle, or of a value that was sent.
    pub text: String,
    pub choice: Option<Choice>,
    pub persona: Option<String>,
    pub topic: Option<Topic>,
    /// A value of `topic`, as [`Overview::values`] gives it.
    pub value: Option<String>,
    /// Whether to sort by name, and not by last use.
    pub by_name: bool,
    /// The page, counted from 0.
    pub page: u32,
}

/// An attribute of the catalogue, or all custom attributes together. Sites can invent any number
/// of those.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    Attribute(Key),
    Custom,
}

/// The answer to a [`SiteSearch`]. The counts are of all the account's sites.
#[derive(Debug, Default)]
pub struct Overview {
    pub total: usize,
    /// The number of sites that the search leaves in.
    pub found: usize,
    /// The number of those that it selects. They come first.
    pub selected: usize,
    /// One page of the sites that were found.
    pub sites: Vec<(Site, SiteFacts)>,
    pub has_more: bool,
    pub personas: BTreeMap<Handle, usize>,
    pub topics: BTreeMap<Topic, usize>,
    /// The values of the searched topic, each with the number of sites that have it.
    pub values: BTreeMap<String, usize>,
}

/// What a list says of one site.
#[derive(Debug, Default)]
pub struct SiteFacts {
    /// The member's choice, or `None` if they have forgotten the site.
    pub choice: Option<Choice>,
    /// The persona that was last chosen, and then any other that the site has seen.
    pub handles: Vec<Handle>,
    pub private: bool,
    pub used_at: Option<Timestamp>,
    pub topics: BTreeSet<Topic>,
    /// The value that the search was about, if the site has one.
    pub value: Option<FoundValue>,
    pub is_selected: bool,
    has_text: bool,
}

/// A value that a site has received.
#[derive(Debug)]
pub struct FoundValue {
    pub topic: Topic,
    pub text: String,
    /// Whether the persona's value has changed since.
    pub is_outdated: bool,
}

impl Consents {
    /// Searches the sites that an account has decided on, and those that it has forgotten.
    pub async fn overview(
        &self,
        account: &AccountId,
        personas: &[Persona],
        search: &SiteSearch,
    ) -> Result<Overview> {
        let mut scan = Scan::new(search, personas);
        for outline in self.unsorted_outlines(account).await? {
            scan.add_trust(outline);
        }
        self.audit.visit_receipts(account, |receipt| scan.add_receipt(receipt)).await?;
        Ok(scan.finish())
    }
}

impl Topic {
    fn of(key: &Key) -> Self {
        key.entry().map_or(Self::Custom, |entry| Self::Attribute(entry.key()))
    }
}

impl SiteSearch {
    /// Returns whether the search selects some sites from the rest.
    pub fn selects(&self) -> bool {
        self.persona.is_some() || self.topic.is_some()
    }
}

/// One pass over an account's sites, which keeps only a summary of each.
struct Scan<'a> {
    search: &'a SiteSearch,
    personas: &'a [Persona],
    /// The search's text, without case, accents or punctuation.
    text: String,
    sites: BTreeMap<Site, SiteFacts>,
    values: BTreeMap<String, usize>,
    /// The site of the last receipt, and the values that were counted for it.
    counted: (Option<Site>, BTreeSet<String>),
}

impl<'a> Scan<'a> {
    fn new(search: &'a SiteSearch, personas: &'a [Persona]) -> Self {
        let (sites, values, counted) = Default::default();
        // An address that is pasted from a mail comes with a name, a header or a scheme around it.
        let mut words = search.text.split(|c: char| !c.is_alphanumeric() && !"@.+-_='".contains(c));
        let address = words.find(|word| word.contains('@'));
        Self {
            search,
            personas,
            text: letters(address.unwrap_or(&search.text)),
            sites,
            values,
            counted,
        }
    }

    fn add_trust(&mut self, Outline { site, choice, handle, private }: Outline) {
        let is_selected = self.search.topic.is_none()
            && handle.as_ref().is_some_and(|own| self.search.persona.as_deref() == Some(&own.0));
        let handles = handle.into_iter().collect();
        let facts =
            SiteFacts { choice: Some(choice), handles, private, is_selected, ..Default::default() };
        self.sites.insert(site, facts);
    }

    fn add_receipt(&mut self, Receipt { site, handle, told }: Receipt) {
        let search = self.search;
        if self.counted.0.as_ref() != Some(&site) {
            self.counted = (Some(site.clone()), BTreeSet::new());
        }
        let facts = self.sites.entry(site).or_default();
        let persona = self.personas.iter().find(|persona| persona.handle == handle);
        let is_persona = search.persona.as_deref().is_none_or(|chosen| chosen == handle.as_str());
        facts.is_selected |= is_persona && search.persona.is_some() && search.topic.is_none();
        facts.used_at = facts.used_at.max(Some(told.at()));
        if !facts.handles.contains(&handle) {
            facts.handles.push(handle);
        }
        for (key, sent) in told.all_values() {
            let topic = Topic::of(key);
            let is_topic = is_persona && search.topic.as_ref() == Some(&topic);
            // One value with the text is enough to find a site.
            let seeks_text = !self.text.is_empty() && (is_topic || !facts.has_text);
            for stored in sent.values.iter().filter(|_| is_topic || seeks_text) {
                let value = key.kind().show(stored);
                let holds_text = |form: &str| letters(form).contains(&self.text);
                let has_text =
                    seeks_text && (holds_text(stored) || value != *stored && holds_text(&value));
                let text = excerpt(value);
                let is_selected =
                    is_topic && search.value.as_ref().is_none_or(|value| *value == text);
                let has_room =
                    self.values.len() < MAX_COUNTED_VALUES || self.values.contains_key(&text);
                if is_topic && has_room && self.counted.1.insert(text.clone()) {
                    *self.values.entry(text.clone()).or_default() += 1;
                }
                // A selected value is shown before one that only has the text.
                if is_selected && (has_text || !facts.is_selected)
                    || has_text && facts.value.is_none()
                {
                    let is_outdated =
                        persona.is_some_and(|persona| sent.is_outdated(key, &persona.attributes));
                    facts.value = Some(FoundValue { topic: topic.clone(), text, is_outdated });
                }
                facts.is_selected |= is_selected;
                facts.has_text |= has_text;
            }
            if !sent.values.is_empty() {
                facts.topics.insert(topic);
            }
        }
    }

    fn finish(self) -> Overview {
        let Self { search, text, sites, values, .. } = self;
        let mut overview = Overview { total: sites.len(), values, ..Overview::default() };
        for facts in sites.values() {
            for handle in &facts.handles {
                *overview.personas.entry(handle.clone()).or_default() += 1;
            }
            for topic in &facts.topics {
                *overview.topics.entry(topic.clone()).or_default() += 1;
            }
        }
        let is_found = |(site, facts): &(Site, SiteFacts)| {
            search.choice.is_none_or(|choice| facts.choice == Some(choice))
                && (text.is_empty()
                    || facts.has_text
                    || facts.handles.iter().any(|handle| letters(handle.as_str()).contains(&text))
                    || letters(&site.name()).contains(&text)
                    || letters(&site.describe()).contains(&text))
        };
        let mut found: Vec<(Site, SiteFacts)> = sites.into_iter().filter(is_found).collect();
        found.sort_by_cached_key(|(site, facts)| match search.by_name {
            true => (!facts.is_selected, Reverse(None), excerpt(site.name().to_lowercase())),
            false => (!facts.is_selected, Reverse(facts.used_at), String::new()),
        });
        let first = (search.page as usize).saturating_mul(PAGE_SIZE);
        Overview {
            found: found.len(),
            selected: found.iter().filter(|(_, facts)| facts.is_selected).count(),
            has_more: found.len() > first.saturating_add(PAGE_SIZE),
            sites: found.into_iter().skip(first).take(PAGE_SIZE).collect(),
            ..overview
        }
    }
}

/// Cuts a realm or a value to what a list of many can show.
pub fn excerpt(text: String) -> String {
    match text.chars().nth(EXCERPT_CHARS) {
        None => text,
        Some(_) => text.chars().take(EXCERPT_CHARS).chain(['…']).collect(),
    }
}
