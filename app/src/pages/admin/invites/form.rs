//! The forms that make invites.

use hub::{Hub, account::InviteTerms, registry::group::GroupTitles};
use leptos::prelude::*;
use locales::t;

use super::PATH;
use crate::{
    components::{
        input::{CheckBox, GroupBoxes, Input, NameSelect, TextArea},
        layout::Setting,
    },
    pages::admin::{FormState, parts::TakeOverBox},
    web::form,
};

form! {
    /// The forms of the Invites page: one link, a pasted `list`, the ticked addresses of a preview,
    /// or the id of the invite to `remove` or `renew`.
    pub struct InviteForm {
        pub action: String,
        pub remove: Option<String>,
        pub renew: Option<String>,
        pub note: String,
        uses: Option<String>,
        pub fullname: String,
        pub email: String,
        days: Option<String>,
        group: Vec<String>,
        app: String,
        vouch: bool,
        pub take_over: bool,
        pub list: String,
        pub address: Vec<String>,
    }
}

/// What the forms let an admin choose from.
pub(super) struct Options {
    pub groups: GroupTitles,
    /// The ID and name of each app that has an address to lead to.
    apps: Vec<(String, String)>,
    pub has_mail: bool,
}

impl InviteForm {
    pub(super) fn terms(&self) -> InviteTerms {
        InviteTerms {
            days: number(self.days.as_deref()),
            groups: self.group.clone(),
            vouch: self.vouch,
            app: Some(self.app.clone()).filter(|app| !app.is_empty()),
        }
    }

    pub(super) fn uses(&self) -> u32 {
        number(self.uses.as_deref())
    }
}

impl Options {
    pub async fn load(hub: &Hub) -> hub::Result<Self> {
        let apps = hub.registry.clients().await?.into_iter();
        let apps = apps.filter(|app| app.registration.home.is_some());
        Ok(Self {
            apps: apps.map(|app| (app.id, app.name)).collect(),
            groups: hub.registry.group_titles().await?,
            has_mail: hub.settings.mail,
        })
    }
}

/// The form that makes one link.
#[component]
pub(super) fn LinkForm<'a>(
    state: &'a FormState<InviteForm>,
    options: &'a Options,
) -> impl IntoView + use<> {
    let InviteForm { note, uses, fullname, email, .. } = state.typed();
    let uses = uses.unwrap_or("1".to_owned());
    let person = view! {
        <div class="pair">
            <Input name="fullname" label=t!("admin-invites-name") value=fullname />
            <Input name="email" label=t!("admin-invites-email") value=email />
        </div>
        <VouchBox title=t!("admin-invites-vouch") state />
        <TakeOverBox failure=state.failure.as_ref() />
    }
    .into_any();
    let terms = view! {
        <TermsFields state options>
            <Input name="uses" label=t!("admin-invites-uses") kind="number" value=uses />
        </TermsFields>
    };
    view! {
        <Setting title=t!("admin-invites-link") about=t!("admin-invites-link-about")>
            <form method="post" action=PATH class="stack">
                <Input name="note" label=t!("admin-invites-note") hint=t!("admin-invites-note-hint") value=note />
                {person}
                {terms}
                <div class="row"><button class="button primary">{t!("admin-invites-make")}</button></div>
            </form>
        </Setting>
    }
}

/// The form that sends a list of addresses to be previewed.
#[component]
pub(super) fn ListForm(pasted: String, has_mail: bool) -> impl IntoView {
    let about =
        if has_mail { t!("admin-invites-list-mail") } else { t!("admin-invites-list-no-mail") };
    view! {
        <Setting title=t!("admin-invites-list") about>
            <form
                method="post"
                action="/admin/invites/preview"
                enctype="multipart/form-data"
                class="stack"
            >
                <TextArea name="list" label=t!("admin-invites-paste") rows=2 text=pasted />
                <div class="inline">
                    <div class="field">
                        <label for="file">{t!("admin-invites-file")}</label>
                        <input type="file" id="file" name="file" />
                    </div>
                    <button class="button">{t!("admin-invites-preview")}</button>
                </div>
            </form>
        </Setting>
    }
}

/// The checkbox by which the admin vouches for an invitee's address. It starts ticked.
#[component]
pub(super) fn VouchBox<'a>(
    title: String,
    state: &'a FormState<InviteForm>,
) -> impl IntoView + use<> {
    // Only a form that makes invites has `days`, and a refusal of another form must not untick the box.
    let checked = state.typed().days.is_none() || state.form.vouch;
    view! { <CheckBox name="vouch" title meaning=t!("admin-invites-vouch-meaning") checked /> }
}

/// The inputs for an invite's lifetime, app and groups. A child stands beside the lifetime.
#[component]
pub(super) fn TermsFields<'a>(
    state: &'a FormState<InviteForm>,
    options: &'a Options,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView + use<> {
    let InviteForm { days, app, group, .. } = state.typed();
    let app = (!options.apps.is_empty()).then(|| {
        view! {
            <NameSelect
                name="app"
                label=t!("admin-invites-app")
                none=t!("admin-invites-no-app")
                options=options.apps.clone()
                chosen=app
            />
        }
    });
    let days = days.unwrap_or("7".to_owned());
    view! {
        <div class="pair">
            {children.map(|children| children())}
            <Input name="days" label=t!("admin-invites-days") kind="number" value=days />
        </div>
        {app}
        <GroupBoxes legend=t!("admin-invites-groups") all=&options.groups ticked=group />
    }
    .into_any()
}

/// Parses a number. Any other text gives 0, which the hub refuses with a message that names the
/// range.
fn number(typed: Option<&str>) -> u32 {
    typed.unwrap_or_default().trim().parse().unwrap_or(0)
}
