//! A persona's picture and colour in the editor, and the route that takes a picture alone.

use axum::response::{IntoResponse, Redirect};
use hub::{
    attribute::{Key, ValueKind},
    media::Picture,
    persona::{Colour, Persona},
};
use leptos::prelude::*;
use locales::t;

use super::{
    editor,
    fields::{Addable, PublicBox, Shown, ValueInputs},
};
use crate::{
    components::{
        field::Note,
        persona::{Avatar, colour_class},
    },
    web::{Failure, Member, PHOTO, Reply, Segment, Upload},
};

/// The picture, and the inputs that change it. `shown` is the `picture` attribute, and `unsaved` is
/// a file that a refused form brought.
#[component]
pub(super) fn PictureField(
    persona: Persona,
    shown: Shown,
    unsaved: Option<Picture>,
    error: Option<String>,
) -> impl IntoView {
    let upload_url = persona.upload.as_ref().filter(|_| !shown.has_problems()).and_then(|upload| {
        shown.field.values.iter().find(|url| url.ends_with(&upload.path())).cloned()
    });
    let portrait = match (&unsaved, &upload_url) {
        (Some(picture), _) => {
            view! { <img class="avatar" src=picture.data_url() alt="" /> }.into_any()
        }
        (None, Some(_)) => view! { <Avatar persona /> }.into_any(),
        (None, None) => {
            let mut persona = persona;
            persona.upload = None;
            view! { <Avatar persona /> }.into_any()
        }
    };
    let carried =
        unsaved.map(|picture| view! { <input type="hidden" name=PHOTO value=picture.base64() /> });
    let is_public = shown.field.public;
    let source = match upload_url {
        Some(url) => view! {
            <input type="hidden" name="picture" value=url />
            <label class="public">
                <input type="checkbox" name="remove_picture" />
                {t!("editor-remove-picture")}
            </label>
        }
        .into_any(),
        None => view! { <PictureUrl shown /> }.into_any(),
    };
    view! {
        <div class="picture-field">
            <div class="portrait">{portrait}</div>
            <div class="field">
                <div class="row apart">
                    <label for="picture-file">{t!("editor-picture")}</label>
                    <PublicBox name="picture".to_owned() label=t!("editor-picture") checked=is_public />
                </div>
                <input
                    type="file"
                    id="picture-file"
                    name="file"
                    accept="image/png,image/jpeg,image/webp,image/gif"
                    autofocus=error.is_some()
                    aria-invalid=error.is_some().then_some("true")
                    aria-describedby="picture-file-note"
                />
                <Note id="picture-file-note".to_owned() error hint=Some(t!("editor-picture-hint")) />
                {carried}
                {source}
            </div>
        </div>
    }
    .into_any()
}

/// The input for a picture that lies elsewhere.
#[component]
fn PictureUrl(shown: Shown) -> impl IntoView {
    let label = Key::PICTURE.label();
    let inputs = view! {
        <ValueInputs
            name="picture".to_owned()
            label=label.clone()
            kind=ValueKind::Url
            several=false
            shown=&shown
        />
    };
    let field = view! { <label for="picture">{label}</label>{inputs} }.into_any();
    match shown.is_blank() {
        true => view! { <Addable label=t!("editor-picture-by-url")>{field}</Addable> }.into_any(),
        false => field,
    }
}

/// A radio button for each colour.
#[component]
pub(super) fn ColourField(chosen: Colour) -> impl IntoView {
    let swatch = |colour: Colour| {
        view! {
            <input
                type="radio"
                name="colour"
                class=colour_class(colour)
                value=colour.number()
                checked={colour == chosen}
                aria-label=t!("editor-colour-name", number = colour.number())
            />
        }
    };
    view! {
        <fieldset class="swatches">
            <legend>{t!("editor-colour")}</legend>
            <div>{Colour::all().map(swatch).collect_view()}</div>
            <p class="hint">{t!("editor-colour-hint")}</p>
        </fieldset>
    }
    .into_any()
}

pub async fn upload_picture(
    member: Member,
    Segment(handle): Segment,
    upload: Result<Upload, Failure>,
) -> Reply {
    let Member { hub, account, .. } = &member;
    let persona = hub.personas.get(&account.id, &handle).await?;
    let saved = async {
        let Upload { file, turn: _turn, .. } = upload?;
        hub.personas.upload_picture(&account.id, &handle, file.unwrap_or_default()).await?;
        Ok::<_, Failure>(())
    };
    match saved.await {
        Ok(()) => {
            Ok(Redirect::to(&format!("/personas/{}?done=saved", persona.handle)).into_response())
        }
        Err(failure) => editor::refuse(member, persona, failure, "file").await,
    }
}
