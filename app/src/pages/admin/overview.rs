//! The admin's front page.

use hub::{
    Timestamp,
    audit::{Bounce, LogEntry},
    ops::backup::Backups,
};
use leptos::prelude::*;
use locales::t;

use super::{FormState, Tab, checklist::FirstSteps, log::LogRow, manual};
use crate::{
    components::{
        text::{Verbatim, rich},
        time::Time,
    },
    web::{Admin, Query, Reply},
};

const CHART_HEIGHT: i64 = 100;
/// How many lines of the log the page shows.
const LATEST: usize = 5;

pub(super) async fn show(admin: Admin, Query(state): Query<FormState>) -> Reply {
    let hub = admin.hub();
    let overview = hub.audit.overview().await?;
    let checklist = hub.admin.checklist().await?;
    let (entries, _) = hub.audit.admin_log(0).await?;
    let (backups, now) = (hub.ops.backups().await?, hub.clock.now());
    let has_mail = hub.settings.mail;
    Ok(admin.page(Tab::Overview, state, move |_| {
        let total: i64 = overview.sign_ins.iter().map(|(_, count)| count).sum();
        let mail = match has_mail {
            true => (overview.mail.waiting.to_string(), t!("admin-overview-mail-waiting")),
            false => (t!("admin-overview-mail-off"), t!("admin-overview-mail")),
        };
        let figures = [
            ((overview.members.to_string(), t!("admin-members")), Tab::Members.path().to_owned()),
            ((total.to_string(), t!("admin-overview-sign-ins")), Tab::Apps.path().to_owned()),
            (mail, manual::path("running#mail")),
        ];
        let figure = |((value, label), href): ((String, String), String)| {
            view! { <li class="card"><strong>{value}</strong><a href=href>{label}</a></li> }
        };
        let trouble = overview.mail.error.map(|text| {
            view! { <p class="notice caution">{t!("admin-overview-mail-error", error = text)}</p> }
        });
        let chart = (total > 0).then(|| view! { <SignInChart days=&overview.sign_ins /> });
        view! {
            {trouble}
            {checklist.map(|list| view! { <FirstSteps list /> })}
            <ul class="figures">{figures.map(figure)}</ul>
            <BackupState backups now />
            {chart}
            <Bounces count=overview.mail.bounced latest=overview.mail.bounces />
            <LatestChanges entries />
        }
        .into_any()
    }))
}

/// When the hub last backed itself up, and why it has failed since, if it has.
#[component]
fn BackupState(backups: Backups, now: Timestamp) -> impl IntoView {
    let Backups { last, failure } = backups;
    let is_overdue = last.as_ref().is_some_and(|last| last.is_overdue(now));
    let state = match last.map(|last| last.at()) {
        Some(at) => rich!("admin-overview-backup"; time = view! { <Time at relative=true /> }),
        None => t!("admin-overview-backup-none").into_any(),
    };
    let failure = failure.map(|failure| {
        view! {
            <p class="notice caution">{t!("admin-overview-backup-failed")}" "<Verbatim text=failure.cause /></p>
        }
    });
    let class = if is_overdue { "notice caution" } else { "hint" };
    view! {
        {failure}
        <p class=class>
            {state}" · "<a href=manual::path("data#daily-backups")>{t!("admin-overview-backup-manual")}</a>
        </p>
    }
    .into_any()
}

#[component]
fn LatestChanges(entries: Vec<LogEntry>) -> impl IntoView {
    let rows: Vec<AnyView> = entries
        .into_iter()
        .take(LATEST)
        .map(|entry| view! { <LogRow entry /> }.into_any())
        .collect();
    (!rows.is_empty()).then(|| {
        view! {
            <section class="stack tight">
                <div class="row apart">
                    <h2>{t!("admin-overview-latest")}</h2>
                    <a href=Tab::Log.path()>{t!("admin-overview-whole-log")}</a>
                </div>
                <ul class="card rows">{rows}</ul>
            </section>
        }
        .into_any()
    })
}

/// The latest mails that the mail server refused for good, if there are any.
#[component]
fn Bounces(count: u64, latest: Vec<Bounce>) -> impl IntoView {
    let row = |Bounce { to, subject, reason, at }| {
        view! {
            <li>
                <p><strong><Verbatim text=to /></strong></p>
                <p class="hint"><Verbatim text=subject />" · "<Time at /></p>
                <p class="hint"><Verbatim text=reason /></p>
            </li>
        }
        .into_any()
    };
    (count > 0).then(|| {
        view! {
            <section class="card stack tight">
                <h2>{t!("admin-overview-bounces")}</h2>
                <p class="muted">{t!("admin-overview-bounces-about", count)}</p>
                <ul class="stack tight">{latest.into_iter().map(row).collect_view()}</ul>
            </section>
        }
        .into_any()
    })
}

/// A bar chart of sign-ins by day, with its numbers in a table.
#[component]
fn SignInChart<'a>(days: &'a [(Timestamp, i64)]) -> impl IntoView + use<> {
    let most = days.iter().map(|(_, count)| *count).max().unwrap_or(0);
    let date = |(day, _): &(Timestamp, i64)| locales::date(*day);
    let bar = |(index, day): (usize, &(Timestamp, i64))| {
        let height = (day.1 * CHART_HEIGHT / most.max(1)).max(1);
        view! {
            <rect
                x={index * 10 + 1}
                y={CHART_HEIGHT - height}
                width="8"
                height=height
                class={(day.1 == 0).then_some("none")}
            />
        }
    };
    let row = |day: &(Timestamp, i64)| view! { <tr><th scope="row">{date(day)}</th><td>{day.1}</td></tr> };
    let bars = days.iter().enumerate().map(bar).collect_view().into_any();
    let rows = days.iter().rev().map(row).collect_view().into_any();
    let (first, frame) =
        (days.first().map(date), format!("0 0 {} {CHART_HEIGHT}", days.len() * 10));
    let label = t!("admin-chart-label", most);
    view! {
        <section class="card stack tight">
            <div class="row apart">
                <h2>{t!("admin-chart")}</h2>
                <p class="hint">{t!("admin-chart-most", most)}</p>
            </div>
            <svg class="chart" viewBox=frame preserveAspectRatio="none" role="img" aria-label=label>
                {bars}
            </svg>
            <p class="row apart hint"><span>{first}</span><span>{t!("admin-chart-today")}</span></p>
            <details>
                <summary>{t!("admin-chart-numbers")}</summary>
                <table><tbody>{rows}</tbody></table>
            </details>
        </section>
    }
    .into_any()
}
