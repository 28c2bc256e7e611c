//! The persona editor, which creates a persona or changes one.

use axum::response::{IntoResponse, Redirect, Response};
use hub::{
    Hub,
    attribute::{Draft, Key, Problem},
    base::{Handle, Reason},
    media::Picture,
    persona::{Colour, Persona, PersonaEdit, next_colour},
};
use leptos::prelude::*;
use locales::t;

use super::{
    addresses,
    delegation::DelegationForms,
    draft::PostedPersona,
    fields::{DetailFields, Unshown},
    portrait::{ColourField, PictureField},
    preview::Preview,
    vcard::VcardForms,
};
use crate::{
    components::{
        field::{Field, FormFailure},
        layout::{Done, Heading, Section},
    },
    islands::LivePreview,
    web::{Failure, Member, Next, Page, Query, Reply, Segment, form, with_query},
};

/// The state that the editor is rendered in.
#[derive(Default)]
struct Editor {
    /// The saved persona, which is `None` while a new one is being made.
    persona: Option<Persona>,
    typed_handle: String,
    draft: Draft,
    colour: Option<Colour>,
    /// The picture that was uploaded with the form, and is not saved yet.
    picture: Option<Picture>,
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

/// Shows the editor with the saved persona, and at `field` the reason why an upload was refused.
pub(super) async fn refuse(
    member: Member,
    persona: Persona,
    mut failure: Failure,
    field: &'static str,
) -> Reply {
    failure.field = Some(field);
    Editor { failure: Some(failure), ..Editor::of(persona) }
        .respond(member, EditorQuery::default())
        .await
}

pub async fn create(
    member: Member,
    Query(query): Query<EditorQuery>,
    posted: PostedPersona,
) -> Reply {
    let Member { hub, account, .. } = &member;
    let (mut editor, edit) = Editor::read(hub, posted).await?;
    if let Some(edit) = edit {
        match hub.personas.add_persona(&account.id, &editor.typed_handle, &edit).await {
            Ok(handle) => return Ok(onward(&member, &query, &handle, "/personas?done=created")),
            Err(error) => editor.failure = Some(error.into()),
        }
    } else if editor.failure.is_none() && editor.typed_handle.parse::<Handle>().is_err() {
        editor.failure = Some(hub::Error::invalid("handle", Reason::BadHandle).into());
    }
    editor.respond(member, query).await
}

pub async fn save(
    member: Member,
    Segment(handle): Segment,
    Query(query): Query<EditorQuery>,
    posted: PostedPersona,
) -> Reply {
    let Member { hub, account, .. } = &member;
    let mut persona = hub.personas.get(&account.id, &handle).await?;
    let revision =
        posted.form.revision.parse().map_err(|_| Failure::bad_request(t!("editor-no-revision")))?;
    let (mut editor, edit) = Editor::read(hub, posted).await?;
    match edit {
        Some(edit) => {
            match hub.personas.save_persona(&account.id, &handle, revision, &edit).await {
                Ok(()) => {
                    let here = format!("/personas/{}?done=saved", persona.handle);
                    return Ok(onward(&member, &query, &persona.handle, &here));
                }
                Err(error) => editor.failure = Some(error.into()),
            }
        }
        // The person has not been told of any newer revision yet, so the form keeps its own.
        None => persona.revision = revision,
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

    /// Reads a posted form. Returns the editor that shows it again, and the edit if it has no
    /// mistakes.
    async fn read(
        hub: &Hub,
        mut posted: PostedPersona,
    ) -> Result<(Self, Option<PersonaEdit>), Failure> {
        let colour = posted.form.colour()?;
        let (picture, failure) = match posted.take_picture(hub).await {
            Ok(picture) => (picture, None),
            Err(failure) => (None, Some(failure)),
        };
        let (typed_handle, draft) = (posted.form.handle, posted.form.draft);
        let (attributes, problems) = draft.read_what_can_be(hub.clock.now());
        let picture_is_public =
            draft.fields.iter().any(|field| field.public && field.key == Key::PICTURE.as_str());
        let edit = (problems.is_empty() && failure.is_none()).then(|| PersonaEdit {
            attributes,
            colour,
            picture: picture.clone(),
            picture_is_public,
        });
        Ok((Self { persona: None, typed_handle, draft, colour, picture, problems, failure }, edit))
    }

    async fn respond(mut self, Member { hub, account, .. }: Member, query: EditorQuery) -> Reply {
        let all = hub.personas.list(&account.id).await?;
        if !self.problems.is_empty() && self.failure.is_none() {
            self.failure = Some(Failure::bad_request(t!("editor-mistakes")));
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
        match &self.persona {
            Some(persona) => t!("editor-title", persona = persona.handle.as_str()),
            None => t!("personas-new"),
        }
    }

    /// Returns the failure's message if it blames this field.
    fn error_at(&self, field: &str) -> Option<String> {
        let failure = self.failure.as_ref().filter(|failure| failure.field == Some(field));
        failure.map(|failure| failure.message.clone())
    }
}

/// The editor's form beside its preview.
#[component]
fn EditorView<'a>(
    editor: Editor,
    hub: &'a Hub,
    query: EditorQuery,
    all: &'a [Persona],
) -> impl IntoView + use<> {
    let EditorQuery { next, done, .. } = query;
    let own = editor.persona.as_ref();
    let preview =
        view! { <Preview hub draft=&editor.draft own typed_handle=&editor.typed_handle all /> };
    let live = with_query("/preview", "of", own.map_or("", |persona| persona.handle.as_str()));
    let public_page = own.map(|persona| {
        view! { <a class="button small" href=persona.identifier().path()>{t!("editor-view-public")}</a> }
    });
    let tools = own
        .filter(|_| next.pending().is_none())
        .map(|persona| view! { <PersonaTools hub persona vcard_error=editor.error_at("vcard") /> });
    let (title, failure, new_colour) = (editor.title(), editor.failure.clone(), next_colour(all));
    view! {
        <Heading title lead=t!("editor-lead") />
        <Done done />
        <FormFailure failure fields=&["handle", "file", "vcard"] />
        <div class="editor">
            <EditorForm editor next new_colour />
            <aside class="stack preview" aria-label=t!("preview")>
                <LivePreview form_id="persona".to_owned() url=live>{preview}</LivePreview>
                {public_page}
            </aside>
            {tools}
        </div>
    }
    .into_any()
}

/// The form, which ends in a bar that keeps its button in sight. `new_colour` is the colour that a
/// new persona begins with.
#[component]
fn EditorForm(editor: Editor, next: Next, new_colour: Option<Colour>) -> impl IntoView {
    let picture_error = editor.error_at("file");
    let Editor { persona, typed_handle, draft, colour, picture, problems, failure } = editor;
    let save = match (next.pending(), &persona) {
        (Some(_), _) => t!("editor-save-and-return"),
        (None, Some(_)) => t!("save"),
        (None, None) => t!("editor-create"),
    };
    let (here, first, mut persona) = match persona {
        Some(persona) => {
            let revision = view! { <input type="hidden" name="revision" value=persona.revision /> };
            (format!("/personas/{}", persona.handle), revision.into_any(), persona)
        }
        None => {
            let mut persona = Persona::unsaved(&typed_handle);
            persona.colour = new_colour.unwrap_or_default();
            let name = view! {
                <Field
                    name="handle"
                    label=t!("editor-name")
                    autocomplete="off"
                    value=typed_handle
                    failure
                    hint=t!("editor-name-hint")
                    autofocus={problems.is_empty() && picture_error.is_none()}
                />
            };
            ("/new-persona".to_owned(), name.into_any(), persona)
        }
    };
    let chosen = colour.unwrap_or(persona.colour);
    persona.colour = chosen;
    let mut details = Unshown::new(draft, &problems);
    let shown = details.take(&Key::PICTURE);
    let back = if next.is_given() { next.path() } else { "/personas" }.to_owned();
    view! {
        <form
            method="post"
            action=next.after(&here)
            enctype="multipart/form-data"
            class="card stack"
            id="persona"
        >
            {first}
            <PictureField persona shown unsaved=picture error=picture_error />
            <DetailFields details />
            <ColourField chosen />
            <div class="save-bar">
                <button class="button primary">{save}</button>
                <a class="button" href=back>{t!("cancel")}</a>
            </div>
        </form>
    }
    .into_any()
}

/// The things that few members need, which only a saved persona has.
#[component]
fn PersonaTools<'a>(
    hub: &'a Hub,
    persona: &'a Persona,
    vcard_error: Option<String>,
) -> impl IntoView + use<> {
    let delete = format!("/personas/{}/delete", persona.handle);
    let is_refused = vcard_error.is_some();
    view! {
        <div class="card rows tools">
            <div><a href=addresses::path(persona)>{t!("pattern-title")}</a></div>
            <details class="fold" open=is_refused>
                <summary>{t!("vcard-title")}</summary>
                <VcardForms persona error=vcard_error />
            </details>
            <details class="fold">
                <summary>{t!("delegation-title")}</summary>
                <DelegationForms hub persona typed=String::new() />
            </details>
            <div><a href=super::erasure::path(persona.handle.as_str())>{t!("erasure-title")}</a></div>
            <div><a class="button small danger" href=delete>{t!("editor-delete")}</a></div>
        </div>
    }
    .into_any()
}
