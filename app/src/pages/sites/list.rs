//! The dashboard's page.

use axum::{
    extract::RawQuery,
    response::{IntoResponse, Redirect},
};
use hub::{base::Site, consent::Choice};
use leptos::prelude::*;
use locales::t;

use super::find;
use crate::{
    components::{
        layout::{Done, Heading, Section},
        site::choice_label,
        text::rich,
    },
    islands::dashboard::{Change, Dashboard, Words},
    web::{Failure, Form, Member, Page, PageQuery, Query, Reply, form},
};

form! {
    /// One of a row's buttons, pressed without scripts.
    pub struct ChoiceForm {
        site: String,
        decision: String,
    }
}

pub async fn show(
    member: Member,
    Query(query): Query<PageQuery>,
    RawQuery(raw): RawQuery,
) -> Reply {
    page(member, query, raw, None).await
}

/// Answers with the page itself, and not with a redirect, so that no URL can offer a forged Undo.
pub async fn change(
    member: Member,
    Query(query): Query<PageQuery>,
    RawQuery(raw): RawQuery,
    Form(form): Form<ChoiceForm>,
) -> Reply {
    let change = choose(&member, &form.site, &form.decision).await?;
    page(member, PageQuery { done: String::new(), ..query }, raw, Some(change)).await
}

/// Saves a member's choice for a site, and returns what to tell them.
pub(crate) async fn choose(member: &Member, site: &str, choice: &str) -> Result<Change, Failure> {
    let choice =
        Choice::from_name(choice).ok_or_else(|| Failure::bad_request(t!("failure-choice")))?;
    let site = Site::stored(site);
    let before = member.hub.consents.change_choice(&member.account.id, &site, choice).await?;
    let text = match choice {
        Choice::Always => t!("sites-now-always", site = site.name()),
        Choice::Once => t!("sites-now-once", site = site.name()),
        Choice::Never if site.is_app() => t!("sites-now-never-app", site = site.name()),
        Choice::Never => t!("sites-now-never", site = site.name()),
    };
    Ok(Change { text, site: site.to_string(), before: before.as_str().to_owned() })
}

async fn page(
    member: Member,
    query: PageQuery,
    raw_query: Option<String>,
    change: Option<Change>,
) -> Reply {
    let listing = find(member.clone(), &raw_query.unwrap_or_default()).await?;
    if listing.rows.is_empty() && query.page.index > 0 {
        return Ok(Redirect::to("/sites").into_response());
    }
    let address = member.hub.settings.url.join("/").to_string();
    let page = Page::wide(t!("sites-title"), Some(&member.account), Section::Sites, move || {
        let content = match listing.facets.is_empty() {
            true => view! {
                <div class="card empty">
                    <h2>{t!("sites-none")}</h2>
                    <p class="muted">
                        {rich!("sites-none-about"; address = view! { <code>{address}</code> })}
                    </p>
                </div>
            }
            .into_any(),
            false => view! { <Dashboard words=words() listing change /> }.into_any(),
        };
        view! {
            <Heading title=t!("sites-title") lead=t!("sites-lead") />
            <Done done=query.done />
            {content}
        }
    });
    Ok(page.with_islands().into_response())
}

fn words() -> Words {
    Words {
        search: t!("search"),
        search_hint: t!("sites-search-hint"),
        more_filters: t!("sites-more-filters"),
        choices: Choice::ALL.map(|choice| (choice.as_str().into(), choice_label(choice))).into(),
        others: t!("sites-others"),
        private: t!("sites-private"),
        outdated: t!("sites-outdated"),
        forgotten: t!("sites-forgotten"),
        pages: t!("paging"),
        undo: t!("sites-undo"),
        close: t!("sites-close"),
        failed: t!("sites-failed"),
    }
}
