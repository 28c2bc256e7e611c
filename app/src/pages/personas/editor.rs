//! The persona editor, which creates a persona or changes one.

use axum::response::{IntoResponse, Redirect, Response};
use hub::{
    Hub,
    attribute::{Draft, Key, Problem},
    base::{Handle, Reason},
    persona::Persona,
};
use leptos::prelude::*;

use super::{
    delegation::DelegationCard,
    fields::{AttributeFields, PersonaForm},
    files::FileCards,
    preview::Preview,
};
use crate::{
    components::{
        field::{Field, FormFailure},
        layout::{Done, Heading, Section},
    },
    islands::LivePreview,
    web::{Failure, Form, Member, Next, Page, Query, Reply, Segment, form, with_query},
};

/// The state that the editor is rendered in.
#[derive(Default)]
struct Editor {
    /// The saved persona, which is `None` while a new one is being made.
    persona: Option<Persona>,
    typed_handle: String,
    draft: Draft,
    problems: Vec<Problem>,
    failure: Option<Failure>,
}

form! {
    /// The editor's query. `like` names the persona that a new one starts as a copy of.
    pub struct EditorQuery {
        like: Option<String>,
        next: Next,
        done: String,
    }
}

pub async fn show_new(member: Member, Query(query): Query<EditorQuery>) -> Reply {
    let mut draft = Draft::default();
    if let Some(handle) = query.like.as_deref() {
        draft = Draft::from(&member.hub.personas.get(&member.account.id, handle).await?.attributes);
        // A picture's URL, or a value on two public pages, would tie the two together at once.
        draft.fields.retain(|field| field.key != Key::PICTURE.as_str());
        draft.fields.iter_mut().for_each(|field| field.public = false);
    }
    Editor { draft, ..Editor::default() }.respond(member, query).await
}

pub async fn show(
    member: Member,
    Segment(handle): Segment,
    Query(query): Query<EditorQuery>,
) -> Reply {
    Editor::of(member.hub.personas.get(&member.account.id, &handle).await?)
        .respond(member, query)
        .await
}

/// Shows the editor with the saved persona, and the reason why an upload was refused.
pub(super) async fn refuse(member: Member, persona: Persona, failure: Failure) -> Reply {
    Editor { failure: Some(failure), ..Editor::of(persona) }
        .respond(member, EditorQuery::default())
        .await
}

pub async fn create(
    member: Member,
    Query(query): Query<EditorQuery>,
    Form(form): Form<PersonaForm>,
) -> Reply {
    let mut editor = Editor { typed_handle: form.handle, draft: form.draft, ..Editor::default() };
    match editor.draft.read(member.hub.clock.now()) {
        Ok(attributes) => match member
            .hub
            .personas
            .add_persona(&member.account.id, &editor.typed_handle, &attributes)
            .await
        {
            Ok(handle) => return Ok(onward(&member, &query, &handle, "/personas?done=created")),
            Err(error) => editor.failure = Some(error.into()),
        },
        Err(problems) => {
            let handle = editor.typed_handle.parse::<Handle>().err();
            (editor.problems, editor.failure) =
                (problems, handle.map(|_| hub::Error::invalid("handle", Reason::BadHandle).into()));
        }
    }
    editor.respond(member, query).await
}

pub async fn save(
    member: Member,
    Segment(handle): Segment,
    Query(query): Query<EditorQuery>,
    Form(form): Form<PersonaForm>,
) -> Reply {
    let mut persona = member.hub.personas.get(&member.account.id, &handle).await?;
    let revision = form
        .revision
        .parse()
        .map_err(|_| Failure::bad_request("The form lacks the persona's revision."))?;
    let mut editor = Editor { draft: form.draft, ..Editor::default() };
    match editor.draft.read(member.hub.clock.now()) {
        Ok(attributes) => {
            match member
                .hub
                .personas
                .save_persona(&member.account.id, &handle, revision, &attributes)
                .await
            {
                Ok(()) => {
                    return Ok(onward(
                        &member,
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
    Editor { persona: Some(persona), ..editor }.respond(member, query).await
}

/// Redirects to `next`, or else to `otherwise`. A consent form that the member left for the editor
/// then starts with this persona.
fn onward(member: &Member, query: &EditorQuery, handle: &Handle, otherwise: &str) -> Response {
    let next = query.next.clone();
    let target = match next.path() {
        path if next.is_given() => {
            crate::components::selection::ConsentDraft::with_persona(path, handle, &member.session)
        }
        _ => otherwise.to_owned(),
    };
    Redirect::to(&target).into_response()
}

impl Editor {
    fn of(persona: Persona) -> Self {
        Self { draft: Draft::from(&persona.attributes), persona: Some(persona), ..Self::default() }
    }

    async fn respond(mut self, Member { hub, account, .. }: Member, query: EditorQuery) -> Reply {
        let all = hub.personas.list(&account.id).await?;
        if !self.problems.is_empty() && self.failure.is_none() {
            self.failure = Some(Failure::bad_request(
                "Nothing was saved yet. Mend the marked fields, and save again.",
            ));
        }
        let (failure, title) = (self.failure.clone(), self.title());
        let page = Page::wide(title, Some(&account), Section::Personas, move || {
            view! { <EditorView editor=self hub=&hub query all=&all /> }
        })
        .with_islands();
        Ok(match failure {
            Some(failure) => failure.respond(page),
            None => page.into_response(),
        })
    }

    fn title(&self) -> String {
        self.persona.as_ref().map_or("New persona".to_owned(), |persona| persona.handle.to_string())
    }
}

/// The cards under the form, which only a saved persona has.
#[component]
fn PersonaTools<'a>(hub: &'a Hub, persona: &'a Persona) -> impl IntoView + use<> {
    view! {
        <FileCards persona />
        <DelegationCard hub persona typed=String::new() />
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

/// The editor's form beside its preview.
#[component]
fn EditorView<'a>(
    editor: Editor,
    hub: &'a Hub,
    query: EditorQuery,
    all: &'a [Persona],
) -> impl IntoView + use<> {
    let shown = view! {
        <Preview
            hub
            draft=&editor.draft
            own=editor.persona.as_ref()
            typed_handle=&editor.typed_handle
            all
        />
    };
    let live = with_query(
        "/preview",
        "of",
        editor.persona.as_ref().map_or("", |persona| persona.handle.as_str()),
    );
    let (title, next) = (editor.title(), query.next.clone());
    let in_sign_in = next.pending().is_some();
    let here = editor
        .persona
        .as_ref()
        .map_or("/new-persona".to_owned(), |persona| format!("/personas/{}", persona.handle));
    let (action, back) =
        (next.after(&here), if next.is_given() { next.path() } else { "/personas" }.to_owned());
    let public_page = editor.persona.as_ref().map(|persona| persona.identifier().path());
    let first = match &editor.persona {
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
                    <Field
                        name="handle"
                        label="Handle"
                        autocomplete="off"
                        value=editor.typed_handle
                        failure=editor.failure.clone()
                        hint
                        autofocus=editor.problems.is_empty()
                    />
                </div>
            }
            .into_any()
        }
    };
    let save = match (in_sign_in, &editor.persona) {
        (true, _) => "Save and go back to the sign-in",
        (false, Some(_)) => "Save",
        (false, None) => "Create persona",
    };
    let more = editor
        .persona
        .filter(|_| !in_sign_in)
        .map(|persona| view! { <PersonaTools hub persona=&persona /> });
    view! {
        <Heading
            title
            lead="Every detail is optional. A site gets one only if you tick it for that site; what you mark public, anyone can read."
        >
            {public_page.map(|path| view! { <a class="button" href=path>"View public page"</a> })}
        </Heading>
        <Done done=query.done />
        <FormFailure failure=editor.failure fields=&["handle"] />
        <div class="editor">
            <form method="post" action=action class="stack" id="persona">
                {first}
                <AttributeFields draft=editor.draft problems=editor.problems />
                <div class="row">
                    <button class="button primary">{save}</button>
                    <a class="button" href=back>"Cancel"</a>
                </div>
            </form>
            <aside aria-label="Preview"><LivePreview form_id="persona".to_owned() url=live>{shown}</LivePreview></aside>
        </div>
        {more}
    }
    .into_any()
}
