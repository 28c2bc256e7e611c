//! The list of apps, and each app's own page.

mod fields;
mod form;
mod report;
mod setup;

use hub::{base::Reason, protocol::oidc::SetupOptions, registry::Client};
use leptos::prelude::*;

use self::{
    fields::{AppFields, NewAppFields},
    form::AppForm,
    report::{ClaimPreviews, Refusals, ReportSection},
    setup::SetupSection,
};
use super::{
    FormState, Tab, done, finish,
    look::{LogoFields, logo_change},
    unknown_action,
};
use crate::{
    components::{
        input::{CheckBox, Input},
        layout::Setting,
        list::Rows,
    },
    web::{Admin, Failure, Form, Query, Reply, Segment, Upload},
};

pub(super) const TAB: Tab = Tab {
    path: "/admin/clients",
    title: "Apps",
    lead: "The clients that sign members in by OpenID Connect (OIDC).",
};

pub(super) async fn list(admin: Admin, Query(state): Query<FormState<AppForm>>) -> Reply {
    list_page(&admin, state).await
}

pub(super) async fn add(admin: Admin, Form(state): Form<FormState<AppForm>>) -> Reply {
    let form = &state.form;
    let edit = form.settings.to_new_app();
    let is_chosen = edit.secret.is_some();
    match admin.hub().admin.add_client(admin.actor(), edit).await {
        Ok(new) => {
            page(&admin, &new.client_id, FormState::default(), new.secret.filter(|_| !is_chosen))
                .await
        }
        Err(error) => {
            let failure = Some(Failure::from(error).coming_back_to(TAB.path));
            list_page(&admin, FormState { failure, ..state }).await
        }
    }
}

pub(super) async fn show(
    admin: Admin,
    Segment(id): Segment,
    Query(state): Query<FormState<AppForm>>,
) -> Reply {
    page(&admin, &id, state, None).await
}

pub(super) async fn change(
    admin: Admin,
    Segment(id): Segment,
    Upload { file, fields: state, turn: _turn }: Upload<FormState<AppForm>>,
) -> Reply {
    let form = &state.form;
    let (hub, actor) = (admin.hub(), admin.actor());
    let Client { id, name, .. } = hub.registry.client(&id).await?;
    let outcome = match form.action.as_str() {
        "save" => {
            let mut edit = form.settings.to_edit();
            edit.logo = logo_change(file, form.no_logo);
            hub.admin
                .change_client(actor, &id, edit)
                .await
                .map(|changed| done(&path(&changed.new.id), "saved"))
        }
        "rotate" => match hub.registry.rotate_client_secret(actor, &id, form.revoke).await {
            Ok(new) => return page(&admin, &id, FormState::default(), new.secret).await,
            Err(error) => Err(error),
        },
        "readmit" => hub
            .consents
            .readmit(actor, &id, &form.member)
            .await
            .map(|()| done(&path(&id), "readmitted")),
        "remove" if form.confirm.trim() != name => Err(hub::Error::invalid(
            "confirm",
            Reason::NotConfirmedByName { name: name.to_string() },
        )),
        "remove" => hub.admin.remove_client(actor, &id).await.map(|()| done(TAB.path, "removed")),
        _ => Err(unknown_action()),
    };
    match outcome {
        Ok(response) => Ok(response),
        Err(error) => {
            finish(Err(error), &path(&id), state, |state| page(&admin, &id, state, None)).await
        }
    }
}

async fn list_page(admin: &Admin, state: FormState<AppForm>) -> Reply {
    let hub = admin.hub();
    let clients = hub.registry.clients().await?;
    let groups = hub.registry.group_names().await?;
    let strays = hub.registry.client_report(None).await?.refusals;
    let row = |Client { id, name, registration, .. }| {
        let place = registration.home.or(registration.redirect_uris.into_iter().next());
        view! {
            <li class="row apart">
                <a href=path(&id)><strong><bdi>{name}</bdi></strong></a>
                <span class="realm">{place}</span>
            </li>
        }
        .into_any()
    };
    Ok(admin.page(TAB, state, move |state| {
        let form = view! {
            <form method="post" action=TAB.path class="stack">
                <NewAppFields state=&state groups />
                <div class="row"><button class="button primary">"Add app"</button></div>
            </form>
        };
        let strays = (!strays.is_empty()).then(|| {
            let refusals = view! { <Refusals refused=strays client=None /> };
            view! {
                <Setting
                    title="Requests from no known app"
                    about="An app that was given a wrong ID shows up here."
                >
                    {refusals}
                </Setting>
            }
        });
        view! {
            <Rows
                rows=clients.into_iter().map(row).collect()
                if_empty="There are no apps yet. Add one below."
            />
            <Setting
                title="Add an app"
                about="For a program on the list, its address is all that you need. The next page shows \
                    what to paste into it."
            >
                {form}
            </Setting>
            {strays}
        }
        .into_any()
    }))
}

/// Shows an app's page. `secret` is a client secret that the hub has just made, which is shown only
/// this once.
async fn page(admin: &Admin, id: &str, state: FormState<AppForm>, secret: Option<String>) -> Reply {
    let hub = admin.hub();
    let client = hub.registry.client(id).await?;
    let groups = hub.registry.group_names().await?;
    let report = hub.registry.client_report(Some(&client)).await?;
    let previews = hub.oidc.preview_claims(&client, &admin.0.session).await?;
    let options = SetupOptions { secret: secret.clone(), ..SetupOptions::default() };
    let setup = hub.oidc.client_setup(&client, &options).await?;
    Ok(admin.page(TAB, state, move |state| {
        let settings = view! {
            <AppFields state=&state client=&client groups />
            <LogoFields logo=client.logo.clone() />
            <div class="row"><button class="button primary" name="action" value="save">"Save"</button></div>
        };
        let settings = view! {
            <MultipartForm action=path(&client.id) class="stack">{settings}</MultipartForm>
        };
        let about = client.registration.description.clone().map(|text| view! { <p class="muted">{text}</p> });
        // The setup steps come first until the app has sent a request.
        let is_heard_of = report.last_success.is_some() || !report.refusals.is_empty();
        let report_comes_first = is_heard_of && secret.is_none();
        let mut sections = [
            view! { <SetupSection client=&client setup secret /> }.into_any(),
            view! { <ReportSection client=&client report /> }.into_any(),
        ];
        if report_comes_first {
            sections.reverse();
        }
        view! {
            <div><h2><bdi>{client.name.clone()}</bdi></h2>{about}</div>
            {sections}
            <Setting
                title="Settings"
                about="A change holds from the next request, for tokens already issued too."
            >
                {settings}
            </Setting>
            <ClaimPreviews previews />
            {client.rules().one_persona.then(|| view! {
                <Readmission client=&client state=&state />
            })}
            {(!client.is_public()).then(|| view! { <SecretRotation client=&client /> })}
            <Removal client=&client />
        }
        .into_any()
    }))
}

/// The form that lets a member pick a new persona for an app that takes only one.
#[component]
fn Readmission<'a>(client: &'a Client, state: &'a FormState<AppForm>) -> impl IntoView + use<> {
    let controls = view! {
        <Input name="member" label="The member's login name" value=state.typed().member />
        <button class="button" name="action" value="readmit">"Let them choose afresh"</button>
    };
    let form =
        view! { <MultipartForm action=path(&client.id) class="inline">{controls}</MultipartForm> };
    view! {
        <Setting
            title="Another persona for a member"
            about="For a member who has deleted the persona that they used here. The app will see a new user."
        >
            {form}
        </Setting>
    }
}

/// The form that replaces the app's secret.
#[component]
fn SecretRotation<'a>(client: &'a Client) -> impl IntoView + use<> {
    let controls = view! {
        <CheckBox
            name="revoke"
            title="Stop the old one at once"
            meaning="Do this if it has leaked."
            checked=false
        />
        <div class="row"><button class="button" name="action" value="rotate">"Make a new secret"</button></div>
    };
    let form = view! {
        <MultipartForm action=path(&client.id) class="stack tight">{controls}</MultipartForm>
    };
    view! {
        <Setting
            title="Secret"
            about="The old one works for a day more, so that you can change it in the app."
        >
            {form}
        </Setting>
    }
}

/// The form that removes the app.
#[component]
fn Removal<'a>(client: &'a Client) -> impl IntoView + use<> {
    let controls = view! {
        <Input name="confirm" label="Type its name to confirm" />
        <button class="button danger" name="action" value="remove">"Remove app"</button>
    };
    let form =
        view! { <MultipartForm action=path(&client.id) class="inline">{controls}</MultipartForm> };
    view! {
        <Setting
            title="Removal"
            about="It ends the app's tokens. Members who use it privately lose their accounts there for good."
        >
            {form}
        </Setting>
    }
}

/// A form for the app's page, whose handler reads only multipart bodies.
#[component]
fn MultipartForm(action: String, class: &'static str, children: Children) -> impl IntoView {
    view! { <form method="post" action=action enctype="multipart/form-data" class=class>{children()}</form> }.into_any()
}

fn path(id: &str) -> String {
    format!("{}/{id}", TAB.path)
}
