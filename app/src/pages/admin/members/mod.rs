//! The admin's list of members.

pub(super) mod facts;
pub(super) mod page;

use hub::{admin::MemberInfo, registry::group::GroupTitles};
use leptos::prelude::*;
use locales::t;

use self::facts::{LastLogin, StatusBadges, WhoIs, login_kinds};
use super::{FormState, Tab, parts::GroupBadges};
use crate::{
    components::{input::Input, layout::Paging, list::Rows, text::Verbatim},
    web::{Admin, Query, Reply, form, with_query},
};

form! {
    /// The text to search the members for.
    pub(super) struct SearchQuery {
        q: String,
    }
}

pub(super) async fn list(admin: Admin, Query(state): Query<FormState<SearchQuery>>) -> Reply {
    let (search, page) = (state.form.q.clone(), state.query.page.index);
    let (members, more) = admin.hub().admin.members(&search, page).await?;
    let groups = admin.hub().registry.group_titles().await?;
    Ok(admin.page(Tab::Members, state, move |_| {
        let here = with_query(Tab::Members.path(), "q", &search);
        let row = |member| view! { <MemberRow member groups=&groups /> }.into_any();
        let rows = members.iter().map(row).collect();
        view! {
            <form class="inline" role="search">
                <Input name="q" label=t!("admin-members-search") kind="search" value=search />
                <button class="button">{t!("search")}</button>
            </form>
            <Rows rows if_empty=t!("admin-members-none") />
            <Paging here page more />
        }
        .into_any()
    }))
}

#[component]
fn MemberRow<'a>(member: &'a MemberInfo, groups: &'a GroupTitles) -> impl IntoView + use<> {
    let link = view! { <MemberLink member /> };
    let badges = view! { <StatusBadges member /><GroupBadges names=&member.groups all=groups /> };
    let who = view! { <WhoIs member /> };
    let (at, kinds) = (member.last_login_at, login_kinds(member.logins));
    view! {
        <li class="member">
            <div><p>{link}{badges}</p>{who}</div>
            <div class="hint"><p><LastLogin at /></p><p>{t!("admin-members-logins", kinds)}</p></div>
        </li>
    }
    .into_any()
}

/// A member's username, as a link to their page.
#[component]
pub(super) fn MemberLink<'a>(member: &'a MemberInfo) -> impl IntoView + use<> {
    let (href, text) = (path(&member.account.name), member.account.name.clone());
    view! { <a href=href><strong><Verbatim text /></strong></a> }.into_any()
}

fn path(name: &str) -> String {
    format!("{}/{name}", Tab::Members.path())
}
