//! The admin's page for partners, which are OpenID 2.0 providers whose users may join without an
//! invite.

use hub::registry::Partner;
use leptos::prelude::*;
use locales::t;

use super::{FormState, Tab, finish, parts::GroupBadges};
use crate::{
    components::{
        button::{ActionButton, RemoveButton},
        input::{GroupSelect, Input},
        layout::Setting,
        list::Rows,
        text::Verbatim,
    },
    web::{Admin, Form, Query, Reply, form},
};

const PATH: &str = Tab::Partners.path();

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
    finish(result, PATH, state, |state| page(&admin, state)).await
}

async fn page(admin: &Admin, state: FormState<PartnerForm>) -> Reply {
    let (partners, groups) =
        (admin.hub().registry.partners().await?, admin.hub().registry.group_titles().await?);
    Ok(admin.page(Tab::Partners, state, move |state| {
        let row = |Partner { host, group }| {
            let remove =
                view! { <RemoveButton action=PATH verb=t!("remove") value=host.clone() what=&host /> };
            let badge = view! { <GroupBadges names=group.as_slice() all=&groups /> };
            view! { <li class="row apart"><p><strong><Verbatim text=host /></strong>{badge}</p>{remove}</li> }
                .into_any()
        };
        let rows = partners.list.into_iter().map(row).collect();
        let typed = state.typed();
        let (status, value, label) = if partners.only {
            (t!("admin-partners-limited"), "off", t!("admin-partners-allow-any"))
        } else {
            (t!("admin-partners-unlimited"), "on", t!("admin-partners-limit"))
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
                    label=t!("admin-partners-host")
                    value=typed.host
                />
                <GroupSelect groups chosen=typed.group.unwrap_or_default() />
                <button class="button primary">{t!("admin-partners-add")}</button>
            </form>
            <Rows rows if_empty=t!("admin-partners-none") />
            <Setting title=t!("admin-partners-others") about=t!("admin-partners-others-about")>
                {only}
            </Setting>
        }
        .into_any()
    }))
}
