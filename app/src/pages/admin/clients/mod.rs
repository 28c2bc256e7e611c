//! The list of apps, and each app's own page.

mod form;
mod report;
mod setup;

use hub::{protocol::oidc::SetupOptions, registry::Client};
use leptos::prelude::*;

use super::{
    Shown, Tab, check_box, done, finish, input,
    look::{logo_change, logo_fields},
    rows, unknown_action,
};
use crate::{
    components::layout::setting,
    web::{Admin, Failure, Form, Query, Reply, Segment, Upload},
};

pub(super) const TAB: Tab = Tab {
    path: "/admin/clients",
    title: "Apps",
    lead: "The clients that sign members in by OpenID Connect (OIDC).",
};

pub(super) async fn list(admin: Admin, Query(query): Query) -> Reply {
    list_page(&admin, query.into()).await
}

pub(super) async fn add(admin: Admin, Form(posted): Form) -> Reply {
    let edit = form::read_new(&posted);
    let is_chosen = edit.secret.is_some();
    match admin.hub().admin.add_client(admin.actor(), edit).await {
        Ok(new) => {
            page(&admin, &new.client_id, Shown::default(), new.secret.filter(|_| !is_chosen)).await
        }
        Err(error) => {
            let failure = Some(Failure::from(error).coming_back_to(TAB.path));
            list_page(&admin, Shown { given: posted, failure }).await
        }
    }
}

pub(super) async fn show(admin: Admin, Segment(id): Segment, Query(query): Query) -> Reply {
    page(&admin, &id, query.into(), None).await
}

pub(super) async fn change(
    admin: Admin,
    Segment(id): Segment,
    Upload { file, fields, turn: _turn }: Upload,
) -> Reply {
    let (hub, actor) = (admin.hub(), admin.actor());
    let Client { id, name, .. } = hub.registry.client(&id).await?;
    let outcome = match fields.text("action") {
        "save" => {
            let mut edit = form::read(&fields);
            edit.logo = logo_change(file, &fields);
            hub.admin
                .change_client(actor, &id, edit)
                .await
                .map(|changed| done(&path(&changed.new.id), "saved"))
        }
        "rotate" => {
            match hub
                .registry
                .rotate_client_secret(actor, &id, fields.get("revoke").is_some())
                .await
            {
                Ok(new) => return page(&admin, &id, Shown::default(), new.secret).await,
                Err(error) => Err(error),
            }
        }
        "readmit" => hub
            .consents
            .readmit(actor, &id, fields.text("member"))
            .await
            .map(|()| done(&path(&id), "readmitted")),
        "remove" if fields.text("confirm").trim() != name => {
            Err(hub::Error::invalid("confirm", format!("Type {name} to confirm.")))
        }
        "remove" => hub.admin.remove_client(actor, &id).await.map(|()| done(TAB.path, "removed")),
        _ => Err(unknown_action()),
    };
    match outcome {
        Ok(response) => Ok(response),
        Err(error) => {
            finish(Err(error), &path(&id), fields, |shown| page(&admin, &id, shown, None)).await
        }
    }
}

async fn list_page(admin: &Admin, shown: Shown) -> Reply {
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
    Ok(admin.page(TAB, shown, move |shown| {
        let form = view! {
            <form method="post" action=TAB.path class="stack">
                {form::new_fields(&shown, groups)}
                <div class="row"><button class="button primary">"Add app"</button></div>
            </form>
        };
        let strays = (!strays.is_empty()).then(|| {
            setting(
                "Requests from no known app",
                "An app that was given a wrong ID shows up here.",
                report::refusals(strays, None),
            )
        });
        view! {
            {rows(clients.into_iter().map(row).collect(), "There are no apps yet. Add one below.")}
            {setting(
                "Add an app",
                "For a program on the list, its address is all that you need. The next page shows \
                 what to paste into it.",
                form.into_any(),
            )}
            {strays}
        }
        .into_any()
    }))
}

/// `secret` is one that the hub has just made, which is shown this once.
async fn page(admin: &Admin, id: &str, shown: Shown, secret: Option<String>) -> Reply {
    let hub = admin.hub();
    let client = hub.registry.client(id).await?;
    let groups = hub.registry.group_names().await?;
    let report = hub.registry.client_report(Some(&client)).await?;
    let previews = hub.oidc.preview_claims(&client, &admin.0.session).await?;
    let options = SetupOptions { secret: secret.clone(), ..SetupOptions::default() };
    let setup = hub.oidc.client_setup(&client, &options).await?;
    Ok(admin.page(TAB, shown, move |shown| {
        let settings = view! {
            {form::fields(&shown, &client, groups)}
            {logo_fields(client.logo.clone())}
            <div class="row"><button class="button primary" name="action" value="save">"Save"</button></div>
        };
        let about = client.registration.description.clone().map(|text| view! { <p class="muted">{text}</p> });
        // Until the app has been heard of, setting it up comes first.
        let is_heard_of = report.last_success.is_some() || !report.refusals.is_empty();
        let report_comes_first = is_heard_of && secret.is_none();
        let mut sections = [setup::section(&client, setup, secret), report::section(&client, report)];
        if report_comes_first {
            sections.reverse();
        }
        view! {
            <div><h2><bdi>{client.name.clone()}</bdi></h2>{about}</div>
            {sections}
            {setting(
                "Settings",
                "A change holds from the next request, for tokens already issued too.",
                posting(&client, "stack", settings.into_any()),
            )}
            {report::previews(previews)}
            {client.rules().one_persona.then(|| readmission(&client, &shown))}
            {(!client.is_public()).then(|| rotation(&client))}
            {removal(&client)}
        }
        .into_any()
    }))
}

fn readmission(client: &Client, shown: &Shown) -> AnyView {
    let controls = view! {
        {input("member", "member", "The member's login name", "text", shown.typed("member", ""))}
        <button class="button" name="action" value="readmit">"Let them choose afresh"</button>
    };
    setting(
        "Another persona for a member",
        "For a member who has deleted the persona that they used here. The app will see a new user.",
        posting(client, "inline", controls.into_any()),
    )
}

fn rotation(client: &Client) -> AnyView {
    let controls = view! {
        {check_box("revoke", "Stop the old one at once", "Do this if it has leaked.", false)}
        <div class="row"><button class="button" name="action" value="rotate">"Make a new secret"</button></div>
    };
    setting(
        "Secret",
        "The old one works for a day more, so that you can change it in the app.",
        posting(client, "stack tight", controls.into_any()),
    )
}

fn removal(client: &Client) -> AnyView {
    let controls = view! {
        {input("confirm", "confirm", "Type its name to confirm", "text", String::new())}
        <button class="button danger" name="action" value="remove">"Remove app"</button>
    };
    setting(
        "Removal",
        "It ends the app's tokens. Members who use it privately lose their accounts there for good.",
        posting(client, "inline", controls.into_any()),
    )
}

/// A form that posts to the app's page.
fn posting(client: &Client, class: &'static str, content: AnyView) -> AnyView {
    view! { <form method="post" action=path(&client.id) enctype="multipart/form-data" class=class>{content}</form> }.into_any()
}

fn path(id: &str) -> String {
    format!("{}/{id}", TAB.path)
}
