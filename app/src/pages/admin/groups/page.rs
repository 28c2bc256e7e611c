//! The page of one group: its members, a picker that adds more, and its name.

use hub::{admin::MemberInfo, registry::group::Group};
use leptos::prelude::*;
use locales::{Localize, t};

use super::path;
use crate::{
    components::{
        button::ActionButton,
        input::Input,
        layout::{Paging, Setting},
        list::Rows,
        text::Verbatim,
    },
    pages::admin::{
        FormState, Subject, Tab, finish,
        members::{
            MemberLink,
            facts::{WhoIs, Words},
        },
        parts::AskFirst,
        unknown_action,
    },
    web::{Admin, Form, Query, Reply, form},
};

form! {
    /// The query of a group's page: the `group`, and the picker's search `q`.
    pub(in crate::pages::admin) struct GroupQuery {
        group: String,
        q: String,
    }
}

form! {
    /// The forms on a group's page. `action` says which one was sent.
    pub(in crate::pages::admin) struct GroupEdit {
        action: String,
        member: Vec<String>,
        name: Option<String>,
    }
}

pub(in crate::pages::admin) async fn show(
    admin: Admin,
    Query(query): Query<GroupQuery>,
    Query(state): Query<FormState<GroupEdit>>,
) -> Reply {
    page(&admin, query, state).await
}

pub(in crate::pages::admin) async fn change(
    admin: Admin,
    Query(query): Query<GroupQuery>,
    Form(state): Form<FormState<GroupEdit>>,
) -> Reply {
    let form = &state.form;
    let (hub, actor) = (admin.hub(), admin.actor());
    let group = hub.registry.group(&query.group).await?.name;
    let result = match (form.action.as_str(), form.member.as_slice(), &form.name) {
        ("add", members, _) => hub.admin.add_to_group(actor, &group, members).await,
        ("leave", [member], _) => hub.admin.change_groups(actor, member, &[], &[&group]).await,
        ("rename", _, Some(title)) => hub.registry.rename_group(actor, &group, title).await,
        _ => Err(unknown_action()),
    };
    finish(result, &path(&group), state, |state| page(&admin, query, state)).await
}

async fn page(admin: &Admin, query: GroupQuery, state: FormState<GroupEdit>) -> Reply {
    let (hub, page) = (admin.hub(), state.query.page.index);
    let group = hub.registry.group(&query.group).await?;
    let (members, more) = hub.admin.members(&format!("group:{}", group.name), page).await?;
    let (others, is_cut) = hub.admin.members_outside(&group.name, &query.q).await?;
    let subject = Subject::named(&group.title, path(&group.name));
    Ok(admin.page_about(Tab::Groups, subject, state, move |state| {
        let typed = state.typed();
        let rows = members.iter().map(|member| view! { <MemberRow member /> }.into_any()).collect();
        let (count, here) = (group.members, path(&group.name));
        let title = typed.name.unwrap_or(group.title.clone());
        let picker = view! {
            <Picker group=group.name.clone() search=query.q others is_cut ticked=typed.member />
        };
        view! {
            <Facts group=&group />
            <div class="halves">
                {picker}
                <section class="stack tight">
                    <h2>{t!("admin-groups-members", count)}</h2>
                    <Rows rows if_empty=t!("admin-group-empty") />
                    <Paging here page more />
                </section>
            </div>
            <Renaming title />
            <Deletion group />
        }
        .into_any()
    }))
}

#[component]
fn Facts<'a>(group: &'a Group) -> impl IntoView + use<> {
    let apps = match group.apps.is_empty() {
        true => t!("admin-group-no-apps").into_any(),
        false => {
            view! { <Words words=group.apps.iter().map(String::as_str).collect() /> }.into_any()
        }
    };
    let name = group.name.clone();
    view! {
        <dl class="card facts">
            <div><dt>{t!("admin-group-for-apps")}</dt><dd><code>{name}</code></dd></div>
            <div><dt>{t!("admin-group-apps")}</dt><dd>{apps}</dd></div>
        </dl>
    }
    .into_any()
}

#[component]
fn MemberRow<'a>(member: &'a MemberInfo) -> impl IntoView + use<> {
    let name = member.account.name.clone();
    let label = t!("admin-group-take-out-one", name = &name);
    let about = view! { <MemberLink member /><WhoIs member /> };
    view! {
        <li class="with-button">
            <div>{about}</div>
            <ActionButton
                label=t!("admin-group-take-out")
                hidden=("member", name)
                field=("action", "leave".to_owned())
                aria_label=label
                class="button small"
            />
        </li>
    }
    .into_any()
}

/// A search among the members who are not in the group, and a checkbox for each that it finds. `is_cut`
/// says that more match than are listed.
#[component]
fn Picker(
    group: String,
    search: String,
    others: Vec<MemberInfo>,
    is_cut: bool,
    ticked: Vec<String>,
) -> impl IntoView {
    let row = |member: &MemberInfo| {
        let name = member.account.name.clone();
        let (value, checked) = (name.clone(), ticked.contains(&name));
        let who = view! { <WhoIs member /> };
        view! {
            <label class="check">
                <input type="checkbox" name="member" value=value checked=checked />
                <span><Verbatim text=name />{who}</span>
            </label>
        }
        .into_any()
    };
    let count = others.len();
    let boxes = others.iter().map(row).collect_view();
    let found = match (count, search.trim()) {
        (0, "") => view! { <p class="muted">{t!("admin-group-everyone")}</p> }.into_any(),
        (0, _) => view! { <p class="muted">{t!("admin-group-no-match")}</p> }.into_any(),
        _ => view! {
            <form method="post" class="stack">
                <div class="picker stack tight">{boxes}</div>
                {is_cut.then(|| view! { <p class="hint">{t!("admin-group-more", count)}</p> })}
                <div class="row">
                    <button class="button primary" name="action" value="add">{t!("admin-group-add")}</button>
                </div>
            </form>
        }
        .into_any(),
    };
    view! {
        <section class="stack tight" id="picker">
            <h2>{t!("admin-group-picker")}</h2>
            <div class="card stack">
                <form class="inline" role="search" action="#picker">
                    <input type="hidden" name="group" value=group />
                    <Input name="q" label=t!("admin-members-search") kind="search" value=search />
                    <button class="button">{t!("search")}</button>
                </form>
                {found}
            </div>
        </section>
    }
    .into_any()
}

#[component]
fn Renaming(title: String) -> impl IntoView {
    view! {
        <Setting title=t!("admin-group-renaming") about=t!("admin-group-renaming-about")>
            <form method="post" class="inline">
                <Input name="name" label=t!("admin-group-display-name") value=title />
                <button class="button" name="action" value="rename">{t!("admin-group-rename")}</button>
            </form>
        </Setting>
    }
}

#[component]
fn Deletion(group: Group) -> impl IntoView {
    let warning =
        group.warning().map(|text| view! { <p class="notice caution">{text.localize()}</p> });
    let question = t!("admin-group-delete-question", name = group.title);
    let field = ("remove", group.name);
    view! {
        <Setting title=t!("admin-group-deletion") about=t!("admin-group-deletion-about")>
            <AskFirst label=t!("admin-group-delete") question>
                {warning}
                <ActionButton
                    action=Tab::Groups.path()
                    label=t!("admin-delete-for-good")
                    field
                    class="button danger"
                />
            </AskFirst>
        </Setting>
    }
}
