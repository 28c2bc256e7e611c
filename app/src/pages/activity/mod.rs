//! The Activity page, which lists an account's sign-ins, refusals and changes.

use axum::{Router, response::IntoResponse, routing::get};
use hub::{
    Hub,
    audit::{ActivityEntry, ActivityFilter, ActivityKind, KEPT_DAYS},
};
use leptos::prelude::*;

use crate::{
    components::{
        layout::{Heading, Paging, Section},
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
                    <h2>"Nothing here"</h2>
                    <p class="muted">"Try another filter, or sign in to a site."</p>
                </div>
            }
            .into_any(),
            false => view! {
                <ul class="card rows">{events.into_iter().map(row).collect_view()}</ul>
            }
            .into_any(),
        };
        view! {
            <Heading
                title="Activity"
                lead=format!(
                    "Sign-ins, refusals and changes to your account, kept for {KEPT_DAYS} days.",
                )
            />
            <form class="inline" role="search">
                <div class="field">
                    <label for="kind">"Show"</label>
                    <select id="kind" name="kind">
                        <option value="">"Everything"</option>
                        {ActivityKind::ALL.map(option)}
                    </select>
                </div>
                <div class="field">
                    <label for="q">"Site, persona or other text"</label>
                    <input id="q" name="q" type="search" value=filter.search.clone() />
                </div>
                <button class="button">"Filter"</button>
            </form>
            {list}
            <Paging here page more by_time=true />
        }
    };
    Ok(Page::wide("Activity", Some(&account), Section::Activity, content).into_response())
}

/// A warning that lists recent recovery links and resets, which a member should see without looking
/// for them.
#[component]
pub(super) fn RecoveryNotice(events: Vec<ActivityEntry>) -> impl IntoView {
    let line = |event: ActivityEntry| {
        view! {
            <li>
                <Time at=event.at />
                ": "
                {event.text}
                {(event.count > 1).then(|| format!(" ({} times)", event.count))}
            </li>
        }
    };
    let lines: Vec<_> = events.into_iter().map(line).collect();
    (!lines.is_empty()).then(|| {
        view! {
            <div class="notice caution">
                <ul>{lines}</ul>
                <p>
                    "If that was not at your wish, tell an admin, and set a new password, which \
                     cancels the link. Either way, check your "
                    <a href="/security">"ways in"</a>
                    "."
                </p>
            </div>
        }
        .into_any()
    })
}

/// One event in the activity log.
#[component]
fn EventRow(event: ActivityEntry) -> impl IntoView {
    let (_, label, class) = words(event.kind);
    let times = (event.count > 1).then(
        || view! { " "<span class="badge">{format!("{} times that day", event.count)}</span> },
    );
    view! {
        <li class="event">
            <span><span class=class>{label}</span></span>
            <p>{event.text}{times}</p>
            <span class="hint"><Time at=event.at /></span>
        </li>
    }
    .into_any()
}

/// Returns a kind's label in the filter, and the label and class of its badge.
fn words(kind: ActivityKind) -> (&'static str, &'static str, &'static str) {
    match kind {
        ActivityKind::SignIn => ("Sign-ins", "Sign-in", "badge good"),
        ActivityKind::Refusal => ("Refusals", "Refusal", "badge bad"),
        ActivityKind::Trust => ("Changes to sites", "Site", "badge"),
        ActivityKind::Account => ("Logins and account changes", "Account", "badge"),
        ActivityKind::Recovery => ("Recovery links and resets", "Recovery", "badge caution"),
    }
}
