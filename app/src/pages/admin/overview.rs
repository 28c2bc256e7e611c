//! The admin's front page.

use hub::{Timestamp, audit::Bounce};
use leptos::prelude::*;

use super::{FormState, Tab};
use crate::web::{Admin, Query, Reply};

pub(super) const TAB: Tab = Tab {
    path: "/admin",
    title: "Overview",
    lead: "How the hub is doing. These pages never show which sites a member visits.",
};

const CHART_HEIGHT: i64 = 100;

pub(super) async fn show(admin: Admin, Query(state): Query<FormState>) -> Reply {
    let (overview, has_mail) = (admin.hub().audit.overview().await?, admin.hub().settings.mail);
    Ok(admin.page(TAB, state, move |_| {
        let total: i64 = overview.sign_ins.iter().map(|(_, count)| count).sum();
        let figure = |(value, label): (String, &'static str)| {
            view! {
                <li class="card figure">
                    <strong>{value}</strong>
                    <span class="muted">{label}</span>
                </li>
            }
        };
        let mail = if has_mail {
            (overview.mail.waiting.to_string(), "Mails waiting")
        } else {
            ("Off".to_owned(), "Mail (HUB_SMTP_URL)")
        };
        let figures = [
            (overview.members.to_string(), "Members"),
            (total.to_string(), "Sign-ins in 30 days"),
            mail,
        ];
        let trouble = overview.mail.error.map(|error| {
            view! {
                <p class="notice caution">
                    "Some mail was not taken, and will be tried again. The latest is "
                    {error}
                </p>
            }
        });
        let first = (overview.members == 1).then(|| {
            view! {
                <div class="card row apart">
                    <p>"You are the only member so far."</p>
                    <a class="button primary" href="/admin/invites">"Invite people"</a>
                </div>
            }
        });
        view! {
            {trouble}
            {first}
            <ul class="steps">{figures.map(figure)}</ul>
            <section class="card stack tight">
                <h2>"Sign-ins by day"</h2>
                <SignInChart days=&overview.sign_ins />
            </section>
            <Bounces count=overview.mail.bounced latest=overview.mail.bounces />
        }
        .into_any()
    }))
}

/// The latest mails that the mail server refused for good, if there are any.
#[component]
fn Bounces(count: u64, latest: Vec<Bounce>) -> impl IntoView {
    let row = |Bounce { to, subject, reason, at }| {
        let what = format!("{subject}, {}", at.strftime("%-d %b, %H:%M UTC"));
        view! {
            <li>
                <p><strong>{to}</strong></p>
                <p class="hint">{what}<br />{reason}</p>
            </li>
        }
    };
    let lead = format!(
        "Mails that the server refused for good in the last 30 days: {count}. They are not tried \
         again. An invite among them is cancelled, so you can send it anew."
    );
    (count > 0).then(|| {
        view! {
            <section class="card stack tight">
                <h2>"Mail that bounced"</h2>
                <p class="muted">{lead}</p>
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
    let date = |(day, _): &(Timestamp, i64)| day.strftime("%-d %b").to_string();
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
    let (frame, label) = (
        format!("0 0 {} {CHART_HEIGHT}", days.len() * 10),
        format!("A bar for each day. The most in a day was {most}."),
    );
    view! {
        <svg class="chart" viewBox=frame preserveAspectRatio="none" role="img" aria-label=label>{days.iter().enumerate().map(bar).collect_view()}</svg>
        <p class="row apart hint"><span>{days.first().map(date)}</span><span>{format!("Most in a day: {most}")}</span><span>"Today (UTC)"</span></p>
        <details><summary>"The numbers"</summary><table><tbody>{days.iter().rev().map(row).collect_view()}</tbody></table></details>
    }
    .into_any()
}
