//! The admin's page for partners, which are OpenID 2.0 providers whose users may join without an
//! invite.

use hub::registry::Partner;
use leptos::prelude::*;

use super::{FormState, Tab, finish};
use crate::{
    components::{
        button::{ActionButton, RemoveButton},
        input::{GroupSelect, Input},
        layout::Setting,
        list::Rows,
    },
    web::{Admin, Form, Query, Reply, form},
};

pub(super) const TAB: Tab = Tab {
    path: "/admin/partners",
    title: "Partners",
    lead: "People with an OpenID 2.0 identity at a partner can join without an invite.",
};

form! {
    /// A new partner, the one to `remove`, or whether `only` partners may be used.
    pub(super) struct PartnerForm {
        host: String,
        group: Option<String>,
        remove: Option<String>,
        only: Option<String>,
    }
}

pub(super) async fn show(admin: Admin, Query(state): Query<FormState<PartnerForm>>) -> Reply {
    page(&admin, state).await
}

pub(super) async fn change(admin: Admin, Form(state): Form<FormState<PartnerForm>>) -> Reply {
    let form = &state.form;
    let (hub, actor) = (admin.hub(), admin.actor());
    let result = match (form.remove.as_deref(), form.only.as_deref()) {
        (Some(host), _) => hub.registry.remove_partner(actor, host).await,
        (_, Some(only)) => hub.registry.limit_to_partners(actor, only == "on").await,
        _ => hub
            .registry
            .add_partner(actor, &form.host, form.group.as_deref().filter(|name| !name.is_empty()))
            .await
            .map(drop),
    };
    finish(result, TAB.path, state, |state| page(&admin, state)).await
}

async fn page(admin: &Admin, state: FormState<PartnerForm>) -> Reply {
    let (partners, groups) =
        (admin.hub().registry.partners().await?, admin.hub().registry.group_names().await?);
    let row = |Partner { host, group }| {
        let remove =
            view! { <RemoveButton action=TAB.path verb="Remove" value=host.clone() what=&host /> };
        view! {
            <li class="row apart">
                <p>
                    <strong>{host}</strong>
                    {group.map(|name| view! { " "<span class="badge">{name}</span> })}
                </p>
                {remove}
            </li>
        }
        .into_any()
    };
    Ok(admin.page(TAB, state, move |state| {
        let typed = state.typed();
        let (status, value, label) = if partners.only {
            ("Only partners can be used.", "off", "Allow any provider")
        } else {
            ("Members can link and log in with any provider.", "on", "Limit to partners")
        };
        let only = view! {
            <ActionButton label field=("only", value.to_owned()) form_class="row apart">
                <p>{status}</p>
            </ActionButton>
        };
        view! {
            <form method="post" class="inline">
                <Input
                    name="host"
                    label="Host, such as steamcommunity.com"
                    value=typed.host
                />
                <GroupSelect groups chosen=typed.group.unwrap_or_default() />
                <button class="button primary">"Add partner"</button>
            </form>
            <Rows
                rows=partners.list.into_iter().map(row).collect()
                if_empty="There are no partners yet. Add one above."
            />
            <Setting
                title="Other providers"
                about="Under a limit, a member whose only way in is elsewhere needs a recovery link."
            >
                {only}
            </Setting>
        }
        .into_any()
    }))
}
