//! The lists of open and of used invites.

use hub::{account::Invite, admin::MemberInfo, registry::group::GroupTitles};
use leptos::prelude::*;
use locales::t;

use super::PATH;
use crate::{
    components::{
        button::{ActionButton, RemoveButton},
        layout::Paging,
        list::Rows,
        text::{Verbatim, rich},
        time::Time,
    },
    pages::admin::{
        FormState, Subject, Tab,
        members::{MemberLink, facts::Words},
        parts::GroupBadges,
    },
    web::{Admin, Query, Reply},
};

const USED_PATH: &str = "/admin/invites/used";
/// How many used invites the Invites page shows.
const LATEST: usize = 10;

pub(in crate::pages::admin) async fn show_used(
    admin: Admin,
    Query(state): Query<FormState>,
) -> Reply {
    let page = state.query.page.index;
    let (members, more) = admin.hub().admin.invited_members(page).await?;
    let subject =
        Subject { title: t!("admin-invites-used"), is_name: false, path: USED_PATH.to_owned() };
    Ok(admin.page_about(Tab::Invites, subject, state, move |_| {
        view! {
            <Rows rows=members.iter().map(used_row).collect() if_empty=t!("admin-invites-used-none") />
            <Paging here=USED_PATH.to_owned() page more by_time=true />
        }
        .into_any()
    }))
}

#[component]
pub(super) fn OpenInvites<'a>(
    invites: Vec<Invite>,
    groups: &'a GroupTitles,
    page: u32,
    more: bool,
) -> impl IntoView + use<> {
    let rows = invites.into_iter().map(|invite| open_row(invite, groups)).collect();
    view! {
        <section class="stack tight">
            <h2>{t!("admin-invites-open")}</h2>
            <Rows rows if_empty=t!("admin-invites-open-none") />
            <Paging here=PATH.to_owned() page more by_time=true />
        </section>
    }
    .into_any()
}

/// The latest members who joined by an invite.
#[component]
pub(super) fn UsedInvites(members: Vec<MemberInfo>) -> impl IntoView {
    let rows = members.iter().take(LATEST).map(used_row).collect();
    let all = (members.len() > LATEST)
        .then(|| view! { <a href=USED_PATH>{t!("admin-invites-used-all")}</a> });
    view! {
        <section class="stack tight">
            <div class="row apart"><h2>{t!("admin-invites-used")}</h2>{all}</div>
            <Rows rows if_empty=t!("admin-invites-used-none") />
        </section>
    }
    .into_any()
}

fn open_row(invite: Invite, all: &GroupTitles) -> AnyView {
    let is_renewable = invite.is_renewable();
    let Invite { id, note, uses, uses_left, groups, vouched, app, expires_at } = invite;
    let what = if note.is_empty() { t!("admin-invites-no-note") } else { note };
    let renew = is_renewable.then(|| {
        view! {
            <ActionButton
                action=PATH
                label=t!("admin-invites-renew")
                aria_label=t!("admin-invites-renew-one", what = &what)
                field=("renew", id.clone())
                class="button small"
            />
        }
    });
    let revoke =
        view! { <RemoveButton action=PATH verb=t!("admin-invites-revoke") value=id what=&what /> };
    let until = view! { <Time at=expires_at /> };
    let facts = [
        Some(rich!("admin-invites-left", left = uses_left, uses = uses; until = until)),
        app.map(|text| rich!("admin-invites-leads-to"; app = view! { <Verbatim text /> })),
        vouched.map(|text| rich!("admin-invites-vouches"; address = view! { <Verbatim text /> })),
    ];
    let badges = view! { <GroupBadges names=&groups all /> };
    view! {
        <li class="row apart">
            <div>
                <p><strong><Verbatim text=what /></strong>{badges}</p>
                {facts.map(|fact| fact.map(|fact| view! { <p class="hint">{fact}</p> }))}
            </div>
            <div class="row">{renew}{revoke}</div>
        </li>
    }
    .into_any()
}

fn used_row(member: &MemberInfo) -> AnyView {
    let words = member.joined_by.as_ref().map(|invite| invite.words()).unwrap_or_default();
    let (invite, at) = (view! { <Words words /> }, member.joined_at);
    let joined = rich!("admin-invites-used-by"; member = view! { <MemberLink member /> });
    view! {
        <li class="row apart">
            <p>{invite}</p>
            <p>{joined}<span class="hint">" · "<Time at relative=true /></span></p>
        </li>
    }
    .into_any()
}
