//! The Activity page, which lists an account's sign-ins, refusals and changes.

use axum::{Router, response::IntoResponse, routing::get};
use hub::{
    Hub,
    audit::{ActivityEntry, ActivityFilter, ActivityKind, KEPT_DAYS},
};
use leptos::prelude::*;
use locales::t;

use crate::{
    components::{
        account::{AccountHeading, AccountTab},
        layout::{Paging, Section},
        text::rich,
        time::Time,
    },
    web::{Member, Page, PageNumber, Query, Reply, form, with_query},
};

pub(super) fn routes() -> Router<Hub> {
    Router::new().route("/activity", get(list))
}

form! {
    /// The list's filter. `q` is the text to search for.
    pub struct ActivityQuery {
        kind: String,
        q: String,
        page: PageNumber,
    }
}

pub async fn list(
    Member { hub, account, .. }: Member,
    Query(query): Query<ActivityQuery>,
) -> Reply {
    let page = query.page.index;
    let filter = ActivityFilter {
        kind: ActivityKind::from_name(&query.kind),
        search: query.q.clone(),
        page,
    };
    let (events, more) = hub.audit.activity(&account.id, &filter).await?;
    let name = account.name.clone();
    let content = move || {
        let here = with_query(&with_query("/activity", "kind", &query.kind), "q", &filter.search);
        let option = |kind: ActivityKind| {
            view! {
                <option value=kind.as_str() selected={filter.kind == Some(kind)}>
                    {words(kind).0}
                </option>
            }
        };
        let row = |event| view! { <EventRow event /> };
        let list = match events.is_empty() {
            true => view! {
                <div class="card empty">
                    <h2>{t!("activity-empty")}</h2>
                    <p class="muted">{t!("activity-empty-hint")}</p>
                </div>
            }
            .into_any(),
            false => view! {
                <ul class="card rows">{events.into_iter().map(row).collect_view()}</ul>
            }
            .into_any(),
        };
        view! {
            <AccountHeading tab=AccountTab::Activity name />
            <p class="muted">{t!("activity-lead", days = KEPT_DAYS)}</p>
            <form class="inline" role="search">
                <div class="field">
                    <label for="kind">{t!("activity-show")}</label>
                    <select id="kind" name="kind">
                        <option value="">{t!("activity-everything")}</option>
                        {ActivityKind::ALL.map(option)}
                    </select>
                </div>
                <div class="field">
                    <label for="q">{t!("activity-search")}</label>
                    <input id="q" name="q" type="search" value=filter.search.clone() />
                </div>
                <button class="button">{t!("activity-filter")}</button>
            </form>
            {list}
            <Paging here page more by_time=true />
        }
    };
    Ok(Page::wide(AccountTab::Activity.title(), Some(&account), Section::Account, content)
        .into_response())
}

/// A warning that lists recent recovery links and resets, which a member should see without looking
/// for them.
#[component]
pub(super) fn RecoveryNotice(events: Vec<ActivityEntry>) -> impl IntoView {
    let line = |event: ActivityEntry| {
        view! {
            <li>
                {event.text}" "<Time at=event.at />" "<Repeats count=event.count />
            </li>
        }
    };
    let lines: Vec<_> = events.into_iter().map(line).collect();
    (!lines.is_empty()).then(|| {
        let link = view! { <a href=AccountTab::Login.path()>{t!("activity-recovery-link")}</a> };
        view! {
            <div class="notice caution">
                <ul>{lines}</ul>
                <p>{rich!("activity-recovery-advice"; link = link)}</p>
            </div>
        }
        .into_any()
    })
}

/// One event in the activity log.
#[component]
fn EventRow(event: ActivityEntry) -> impl IntoView {
    let (_, label, class) = words(event.kind);
    view! {
        <li class="event">
            <span><span class=class>{label}</span></span>
            <p>{event.text}" "<Repeats count=event.count /></p>
            <span class="hint"><Time at=event.at /></span>
        </li>
    }
    .into_any()
}

/// The badge of an event that happened more than once on its day.
#[component]
fn Repeats(count: i64) -> impl IntoView {
    (count > 1).then(|| view! { <span class="badge">{t!("activity-repeats", count)}</span> })
}

/// Returns a kind's label in the filter, and the label and class of its badge.
fn words(kind: ActivityKind) -> (String, String, &'static str) {
    match kind {
        ActivityKind::SignIn => (t!("activity-sign-ins"), t!("activity-sign-in"), "badge good"),
        ActivityKind::Refusal => (t!("activity-refusals"), t!("activity-refusal"), "badge bad"),
        ActivityKind::Trust => (t!("activity-site-changes"), t!("activity-site"), "badge"),
        ActivityKind::Account => (t!("activity-account-changes"), t!("activity-account"), "badge"),
        ActivityKind::Recovery => {
            (t!("activity-recoveries"), t!("activity-recovery"), "badge caution")
        }
    }
}
