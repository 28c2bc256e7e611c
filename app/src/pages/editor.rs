//! A persona's own page: making one, editing it, and delegating to it.

use axum::response::{IntoResponse, Redirect, Response};
use hub::{
    Hub,
    attribute::{Draft, Problem},
    handle::Handle,
    persona::Persona,
};
use leptos::prelude::*;

use super::{
    delegation,
    editor_fields::{AttributeFields, read_draft},
};
use crate::{
    components::{
        field::{Field, FormFailure},
        layout::{Done, Heading, Section},
    },
    web::{Failure, Form, Member, Page, Pairs, Query, Reply, Segment, with_query},
};

/// The editor's form as it is to be shown.
#[derive(Default)]
struct Editor {
    /// `None` while a new one is being made.
    persona: Option<Persona>,
    typed_handle: String,
    draft: Draft,
    problems: Vec<Problem>,
    failure: Option<Failure>,
}

pub async fn show_new(member: Member, Query(query): Query) -> Response {
    Editor::default().respond(member, query)
}

pub async fn show(member: Member, Segment(handle): Segment, Query(query): Query) -> Reply {
    let persona = member.hub.persona(&member.account.id, &handle).await?;
    Ok(Editor {
        draft: Draft::from(&persona.attributes),
        persona: Some(persona),
        ..Editor::default()
    }
    .respond(member, query))
}

pub async fn create(member: Member, Query(query): Query, Form(form): Form) -> Response {
    let mut editor = Editor {
        typed_handle: form.text("handle").to_owned(),
        draft: read_draft(&form),
        ..Editor::default()
    };
    match editor.draft.read(member.hub.now()) {
        Ok(attributes) => match member
            .hub
            .add_persona(&member.account.id, &editor.typed_handle, &attributes)
            .await
        {
            Ok(handle) => return onward(&query, &handle, "/personas?done=created"),
            Err(error) => editor.failure = Some(error.into()),
        },
        Err(problems) => {
            let handle = editor.typed_handle.parse::<Handle>().err();
            (editor.problems, editor.failure) =
                (problems, handle.map(|bad| hub::Error::invalid("handle", bad.to_string()).into()));
        }
    }
    editor.respond(member, query)
}

pub async fn save(
    member: Member,
    Segment(handle): Segment,
    Query(query): Query,
    Form(form): Form,
) -> Reply {
    let mut persona = member.hub.persona(&member.account.id, &handle).await?;
    let revision = form
        .text("revision")
        .parse()
        .map_err(|_| Failure::bad_request("The form lacks the persona's revision."))?;
    let mut editor = Editor { draft: read_draft(&form), ..Editor::default() };
    match editor.draft.read(member.hub.now()) {
        Ok(attributes) => {
            match member.hub.save_persona(&member.account.id, &handle, revision, &attributes).await
            {
                Ok(()) => {
                    return Ok(onward(
                        &query,
                        &persona.handle,
                        &format!("/personas/{}?done=saved", persona.handle),
                    ));
                }
                Err(error) => editor.failure = Some(error.into()),
            }
        }
        // The person has not been told of any newer revision yet, so the form keeps its own.
        Err(problems) => (editor.problems, persona.revision) = (problems, revision),
    }
    Ok(Editor { persona: Some(persona), ..editor }.respond(member, query))
}

/// Back to where the person came from; a form that was left for this then starts with this persona.
fn onward(query: &Pairs, handle: &Handle, otherwise: &str) -> Response {
    let next = query.next();
    let target = match query.get("next") {
        Some(_) if next.path().contains("ticks=") => {
            with_query(next.path(), "persona", handle.as_str())
        }
        Some(_) => next.path().to_owned(),
        None => otherwise.to_owned(),
    };
    Redirect::to(&target).into_response()
}

impl Editor {
    fn respond(mut self, Member { hub, account, .. }: Member, query: Pairs) -> Response {
        if !self.problems.is_empty() && self.failure.is_none() {
            self.failure = Some(Failure::bad_request(
                "Nothing was saved yet. Mend the marked fields, and save again.",
            ));
        }
        let (failure, title) = (self.failure.clone(), self.title());
        let page =
            Page::wide(title, Some(&account), Section::Personas, move || self.content(&hub, query))
                .with_islands();
        match failure {
            Some(failure) => failure.respond(page),
            None => page.into_response(),
        }
    }

    fn title(&self) -> String {
        self.persona.as_ref().map_or("New persona".to_owned(), |persona| persona.handle.to_string())
    }

    fn content(self, hub: &Hub, query: Pairs) -> AnyView {
        let (title, next) = (self.title(), query.next());
        let in_sign_in = next.pending().is_some();
        let here = self
            .persona
            .as_ref()
            .map_or("/new-persona".to_owned(), |persona| format!("/personas/{}", persona.handle));
        let action = if query.get("next").is_some() { next.after(&here) } else { here };
        let public_page = self.persona.as_ref().map(|persona| persona.identifier().path());
        let first = match &self.persona {
            Some(persona) => {
                view! { <input type="hidden" name="revision" value=persona.revision /> }.into_any()
            }
            None => {
                let hint = format!(
                    "Its OpenID will be {}/u/ and this handle: 2 to 32 letters, digits and hyphens. It cannot be changed.",
                    hub.settings.url
                );
                view! {
                    <div class="card">
                        <Field name="handle" label="Handle" autocomplete="off" value=self.typed_handle failure=self.failure.clone() hint autofocus=self.problems.is_empty() />
                    </div>
                }
                .into_any()
            }
        };
        let save = match (in_sign_in, &self.persona) {
            (true, _) => "Save and go back to the sign-in",
            (false, Some(_)) => "Save",
            (false, None) => "Create persona",
        };
        let more =
            self.persona.filter(|_| !in_sign_in).map(|persona| beyond_the_form(hub, &persona));
        view! {
            <Heading title lead="Every detail is optional. A site gets one only if you tick it for that site; what you mark public, anyone can read.">
                {public_page.map(|path| view! { <a class="button" href=path>"View public page"</a> })}
            </Heading>
            <Done query />
            <FormFailure failure=self.failure fields=&["handle"] />
            <form method="post" action=action class="stack">
                {first}
                <AttributeFields draft=self.draft problems=self.problems />
                <div class="row">
                    <button class="button primary">{save}</button>
                    <a class="button" href=next.path().to_owned()>"Cancel"</a>
                </div>
            </form>
            {more}
        }
        .into_any()
    }
}

fn beyond_the_form(hub: &Hub, persona: &Persona) -> AnyView {
    view! {
        {delegation::card(hub, persona, String::new())}
        <section class="card row apart">
            <div>
                <h2>"Delete this persona"</h2>
                <p class="muted">"Its handle stays yours, and goes to nobody else."</p>
            </div>
            <a class="button danger" href=format!("/personas/{}/delete", persona.handle)>"Delete…"</a>
        </section>
    }
    .into_any()
}
