//! The page of one app.

mod fields;
mod form;
mod gate;
pub(super) mod list;
mod report;
mod setup;

use hub::{base::Reason, protocol::oidc::SetupOptions, registry::Client};
use leptos::prelude::*;
use locales::t;

use self::{
    fields::AppFields,
    form::AppForm,
    gate::{GateSection, GateSetup},
    report::{ClaimPreviews, ReportSection},
    setup::SetupSection,
};
use super::{
    FormState, Subject, Tab, done,
    look::logo_change,
    parts::{AskFirst, ShownOnce},
    unknown_action,
};
use crate::{
    components::{
        input::{CheckBox, Input},
        layout::Setting,
    },
    web::{Admin, Query, Reply, Segment, Upload},
};

/// What the form that led to an app's page has just made.
struct Made {
    /// A client secret, which is shown only this once.
    secret: Option<String>,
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
            Ok(new) => return page_after_change(&admin, &id, new.secret).await,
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
        "remove" => {
            hub.admin.remove_client(actor, &id).await.map(|()| done(Tab::Apps.path(), "removed"))
        }
        _ => Err(unknown_action()),
    };
    match outcome {
        Ok(response) => Ok(response),
        Err(error) => page(&admin, &id, state.refused(error, &path(&id)), None).await,
    }
}

/// Shows an app's page as the answer to the form that added the app or replaced its secret.
async fn page_after_change(admin: &Admin, id: &str, secret: Option<String>) -> Reply {
    page(admin, id, FormState::default(), Some(Made { secret })).await
}

async fn page(admin: &Admin, id: &str, state: FormState<AppForm>, made: Option<Made>) -> Reply {
    let hub = admin.hub();
    let client = hub.registry.client(id).await?;
    let groups = hub.registry.group_titles().await?;
    let address = made.is_some().then(|| path(&client.id));
    let secret = made.and_then(|made| made.secret);
    let subject = Subject::named(&client.name, path(&client.id));
    let report = hub.registry.client_report(Some(&client)).await?;
    let previews = hub.oidc.preview_claims(&client, &admin.0.session).await?;
    let options = SetupOptions { secret: secret.clone(), ..SetupOptions::default() };
    let setup = hub.oidc.client_setup(&client, &options).await?;
    let gate = GateSetup::of(hub, &client)?;
    Ok(admin.page_about(Tab::Apps, subject, state, move |state| {
        let settings = view! {
            <AppFields state=&state client=&client groups />
            <div class="row">
                <button class="button primary" name="action" value="save">{t!("save")}</button>
            </div>
        };
        let settings = view! {
            <MultipartForm action=path(&client.id) class="stack">{settings}</MultipartForm>
        };

        // The setup steps come first until the app has sent a request.
        let is_heard_of = report.last_success.is_some() || !report.refusals.is_empty();
        let report_comes_first = is_heard_of && secret.is_none();
        let gate = gate.map(|setup| view! { <GateSection setup /> });
        let setup =
            client.speaks_oidc().then(|| view! { <SetupSection client=&client setup secret /> });
        let mut sections = [
            view! { {gate}{setup} }.into_any(),
            view! { <ReportSection client=&client report /> }.into_any(),
        ];
        if report_comes_first {
            sections.reverse();
        }
        view! {
            {address.map(|address| view! { <ShownOnce address /> })}
            {sections}
            <Setting title=t!("admin-app-settings") about=t!("admin-app-settings-about")>
                {settings}
            </Setting>
            {client.speaks_oidc().then(|| view! { <ClaimPreviews previews /> })}
            {client.rules().one_persona.then(|| view! {
                <Readmission client=&client state=&state />
            })}
            {(!client.is_public()).then(|| view! { <SecretRotation client=&client /> })}
            <Removal client=&client open={state.typed().action == "remove"} />
        }
        .into_any()
    }))
}

/// The form that lets a member pick a new persona for an app that takes only one.
#[component]
fn Readmission<'a>(client: &'a Client, state: &'a FormState<AppForm>) -> impl IntoView + use<> {
    let controls = view! {
        <Input name="member" label=t!("admin-member-username") value=state.typed().member />
        <button class="button" name="action" value="readmit">{t!("admin-app-readmit")}</button>
    };
    let form =
        view! { <MultipartForm action=path(&client.id) class="inline">{controls}</MultipartForm> };
    view! {
        <Setting
            title=t!("admin-app-readmission") about=t!("admin-app-readmission-about")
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
            title=t!("admin-app-secret-revoke")
            meaning=t!("admin-app-secret-revoke-meaning")
            checked=false
        />
        <div class="row">
            <button class="button" name="action" value="rotate">{t!("admin-app-secret-new")}</button>
        </div>
    };
    let form = view! {
        <MultipartForm action=path(&client.id) class="stack tight">{controls}</MultipartForm>
    };
    view! {
        <Setting
            title=t!("admin-app-secret") about=t!("admin-app-secret-about")
        >
            {form}
        </Setting>
    }
}

/// The form that removes the app.
#[component]
fn Removal<'a>(client: &'a Client, open: bool) -> impl IntoView + use<> {
    let controls = view! {
        <Input name="confirm" label=t!("admin-app-remove-confirm") />
        <button class="button danger" name="action" value="remove">{t!("admin-app-remove-yes")}</button>
    };
    let question = t!("admin-app-remove-question", name = &client.name);
    let form =
        view! { <MultipartForm action=path(&client.id) class="inline">{controls}</MultipartForm> };
    view! {
        <Setting
            title=t!("admin-app-removal") about=t!("admin-app-removal-about")>
            <AskFirst label=t!("admin-app-remove") question open>{form}</AskFirst>
        </Setting>
    }
}

/// A form for the app's page, whose handler reads only multipart bodies.
#[component]
fn MultipartForm(action: String, class: &'static str, children: Children) -> impl IntoView {
    view! { <form method="post" action=action enctype="multipart/form-data" class=class>{children()}</form> }.into_any()
}

pub(super) fn path(id: &str) -> String {
    format!("{}/{id}", Tab::Apps.path())
}
