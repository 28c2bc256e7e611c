//! Turns a query into a search of the member's sites, and its answer into words for the dashboard.

use std::cmp::Reverse;

use hub::{
    base::{Handle, Site},
    consent::{Choice, Overview, SiteFacts, SiteSearch, Topic, excerpt},
    persona::Persona,
    registry::RegistrySnapshot,
};
use locales::t;

use super::editor_path;
use crate::{
    components::{persona::hue, site::choice_label},
    islands::dashboard::{Chip, Facet, Link, Listing, Row},
    web::{Failure, FromPairs, Member, PageNumber, Pairs, form, with_query},
};

/// The most values of a detail that get a chip.
const MAX_VALUE_CHIPS: usize = 12;
/// The most personas that a row names.
const MAX_ROW_PERSONAS: usize = 3;
/// The `detail` that stands for all custom attributes.
const CUSTOM: &str = "custom";

form! {
    /// The dashboard's search. An empty field sets no condition.
    struct SitesQuery {
        q: String,
        persona: String,
        detail: String,
        value: String,
        choice: String,
        sort: String,
        page: PageNumber,
    }
}

/// Returns the listing for a query string. It has no facets if the member has no sites.
pub(crate) async fn find(member: Member, query: &str) -> Result<Listing, Failure> {
    let (hub, account) = (&member.hub, &member.account.id);
    let mut query = SitesQuery::from_pairs(&Pairs::parse(query.as_bytes())?);
    (query.q, query.value) = (query.q.chars().take(200).collect(), excerpt(query.value));
    let personas = hub.personas.list(account).await?;
    let mut search = query.search();
    let mut overview = hub.consents.overview(account, &personas, &search).await?;
    // Without scripts, the form still sends the value of the detail that was chosen before.
    if overview.selected == 0
        && search.value.take_if(|own| !overview.values.contains_key(own)).is_some()
    {
        query.value.clear();
        overview = hub.consents.overview(account, &personas, &search).await?;
    }
    let rows = RowContext {
        personas: &personas,
        registry: &*hub.registry.snapshot().await?,
        token_holders: &hub.oidc.token_holders(account).await?,
        sites: &overview.sites,
    };
    let (path, page) = (query.path(), search.page);
    let numbered = |index: u32| with_query(&path, "page", &index.saturating_add(1).to_string());
    let previous =
        (page > 0).then(|| Link { path: numbered(page - 1), label: t!("paging-previous") });
    let next =
        overview.has_more.then(|| Link { path: numbered(page + 1), label: t!("paging-next") });
    Ok(Listing {
        facets: if overview.total == 0 { Vec::new() } else { facets(&query, &overview, &personas) },
        summary: summary(&search, &overview),
        selects: search.selects(),
        rows: overview.sites.iter().map(|(site, facts)| rows.row(site, facts)).collect(),
        pages: previous.into_iter().chain(next).collect(),
        path: if page > 0 { numbered(page) } else { path.clone() },
        text: query.q,
    })
}

impl SitesQuery {
    fn search(&self) -> SiteSearch {
        let given = |text: &String| Some(text.clone()).filter(|text| !text.is_empty());
        let topic = match self.detail.as_str() {
            CUSTOM => Some(Topic::Custom),
            name => name.parse().ok().map(Topic::Attribute),
        };
        SiteSearch {
            text: self.q.clone(),
            choice: Choice::from_name(&self.choice),
            persona: given(&self.persona),
            value: given(&self.value).filter(|_| topic.is_some()),
            topic,
            by_name: self.sort == "name",
            page: self.page.index,
        }
    }

    /// Returns the URL of the first page of this search.
    fn path(&self) -> String {
        let Self { q, persona, detail, value, choice, sort, .. } = self;
        let names = ["q", "persona", "detail", "value", "choice", "sort"];
        (names.into_iter().zip([q, persona, detail, value, choice, sort]))
            .filter(|(_, value)| !value.is_empty())
            .fold("/sites".to_owned(), |path, (name, value)| with_query(&path, name, value))
    }
}

fn summary(search: &SiteSearch, overview: &Overview) -> String {
    let count = overview.selected;
    match (&search.value, &search.topic, &search.persona) {
        (Some(value), ..) => t!("sites-with-value", count, value),
        (_, Some(topic), Some(persona)) => {
            let detail = t!("sites-detail-of", detail = topic_label(topic), persona);
            t!("sites-with-detail", count, detail)
        }
        (_, Some(topic), _) => t!("sites-with-detail", count, detail = topic_label(topic)),
        (.., Some(persona)) => t!("sites-with-persona", count, persona),
        _ if overview.found == overview.total => t!("sites-count", count = overview.total),
        _ => t!("sites-found", count = overview.found, total = overview.total),
    }
}

fn facets(query: &SitesQuery, overview: &Overview, personas: &[Persona]) -> Vec<Facet> {
    let chip = |value: &str, label: String, count: Option<usize>| Chip {
        value: value.to_owned(),
        label,
        count: count.map(|count| t!("sites-count", count)),
        hue: None,
    };
    let facet = |name: &str, legend: String, chosen: &str, mut chips: Vec<Chip>| {
        if !chips.is_empty() {
            let first = if name == "sort" { t!("sites-by-use") } else { t!("sites-all") };
            chips.insert(0, chip("", first, None));
        }
        let is_minor = matches!(name, "choice" | "sort");
        Facet { name: name.to_owned(), legend, chosen: chosen.to_owned(), is_minor, chips }
    };
    let persona_chips = personas.iter().filter(|_| personas.len() > 1).map(|persona| {
        let count = overview.personas.get(&persona.handle).copied().unwrap_or_default();
        let plain = chip(persona.handle.as_str(), persona.handle.to_string(), Some(count));
        Chip { hue: Some(hue(persona)), ..plain }
    });
    let mut topics: Vec<(&Topic, &usize)> = overview.topics.iter().collect();
    topics.sort_by_key(|(topic, count)| (Reverse(**count), rank(topic)));
    let topic_chips = topics.into_iter().map(|(topic, count)| {
        let name = match topic {
            Topic::Attribute(key) => key.as_str(),
            Topic::Custom => CUSTOM,
        };
        chip(name, topic_label(topic), Some(*count))
    });
    let mut values: Vec<(&String, &usize)> = overview.values.iter().collect();
    values.sort_by_key(|(_, count)| Reverse(**count));
    let value_chips = (values.into_iter().take(MAX_VALUE_CHIPS))
        .map(|(value, count)| chip(value, value.clone(), Some(*count)));
    let choices = Choice::ALL.map(|choice| chip(choice.as_str(), choice_label(choice), None));
    vec![
        facet("persona", t!("sites-persona"), &query.persona, persona_chips.collect()),
        facet("detail", t!("sites-detail"), &query.detail, topic_chips.collect()),
        facet("value", t!("sites-value"), &query.value, value_chips.collect()),
        facet("choice", t!("site-when"), &query.choice, choices.into()),
        facet("sort", t!("sites-sort"), &query.sort, vec![chip("name", t!("sites-by-name"), None)]),
    ]
}

fn topic_label(topic: &Topic) -> String {
    match topic {
        Topic::Attribute(key) => key.label(),
        Topic::Custom => t!("sites-custom-details"),
    }
}

fn rank(topic: &Topic) -> usize {
    match topic {
        Topic::Attribute(key) => key.rank(),
        Topic::Custom => usize::MAX,
    }
}

/// What a row needs beside its site's facts.
struct RowContext<'a> {
    personas: &'a [Persona],
    registry: &'a RegistrySnapshot,
    /// Each app that holds a refresh token, with the handle that the token is for.
    token_holders: &'a [(Site, String)],
    /// The sites of the page.
    sites: &'a [(Site, SiteFacts)],
}

impl RowContext<'_> {
    fn row(&self, site: &Site, facts: &SiteFacts) -> Row {
        let with_hue = |handle: &Handle| {
            let persona = self.personas.iter().find(|persona| persona.handle == *handle);
            (handle.to_string(), persona.map(hue).unwrap_or_default())
        };
        let chosen = facts.handles.first().map(Handle::as_str);
        let others: Vec<&String> = (self.token_holders.iter())
            .filter(|(holder, handle)| holder == site && Some(handle.as_str()) != chosen)
            .map(|(_, handle)| handle)
            .collect();
        let name = site.name();
        let has_namesake =
            self.sites.iter().any(|(other, _)| other != site && other.name() == name);
        Row {
            site: site.to_string(),
            name: excerpt(if has_namesake { site.describe() } else { name }),
            path: editor_path(site),
            logo: self.registry.app_at(site).and_then(|app| Some(app.logo.as_ref()?.path())),
            personas: facts.handles.iter().take(MAX_ROW_PERSONAS).map(with_hue).collect(),
            private: facts.private,
            details: details(facts),
            is_outdated: facts.value.as_ref().is_some_and(|value| value.is_outdated),
            caution: (!others.is_empty())
                .then(|| t!("sites-other-access", personas = locales::list(others))),
            used: facts.used_at.map(|at| (format!("{at:.0}"), locales::date(at))),
            choice: facts.choice.map(|choice| choice.as_str().to_owned()),
            is_selected: facts.is_selected,
        }
    }
}

fn details(facts: &SiteFacts) -> String {
    let mut topics: Vec<&Topic> = facts.topics.iter().collect();
    topics.sort_by_key(|topic| rank(topic));
    match &facts.value {
        Some(found) => {
            t!("sites-has-value", detail = topic_label(&found.topic), value = &found.text)
        }
        None if topics.is_empty() => t!("sites-no-details"),
        None => topics.into_iter().map(topic_label).collect::<Vec<String>>().join(" · "),
    }
}
