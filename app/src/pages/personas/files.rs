//! The editor's cards for files, and the upload of a picture.

use axum::response::{IntoResponse, Redirect};
use hub::persona::Persona;
use leptos::{prelude::*, server_fn::ServerFn};

use super::editor;
use crate::{
    actions::RemovePicture,
    components::{button::ActionButton, persona::Avatar},
    web::{Failure, Member, Reply, Segment, Upload},
};

/// The editor's cards for the picture and the vCard.
#[component]
pub(super) fn FileCards<'a>(persona: &'a Persona) -> impl IntoView + use<> {
    let (path, handle) = (format!("/personas/{}", persona.handle), persona.handle.to_string());
    let remove = persona.upload.is_some().then(|| {
        view! {
            <ActionButton
                action=RemovePicture::url()
                label="Remove picture"
                field=("handle", handle)
                class="button small danger"
            />
        }
    });
    let file_form = |action: &str,
                     id: &'static str,
                     label: &'static str,
                     accept: &'static str,
                     button: &'static str| {
        view! {
            <form
                method="post"
                action=format!("{path}/{action}")
                enctype="multipart/form-data"
                class="inline"
            >
                <div class="field">
                    <label for=id>{label}</label>
                    <input type="file" id=id name="file" accept=accept required />
                </div>
                <button class="button">{button}</button>
            </form>
        }
    };
    view! {
        <div class="steps">
            <section class="card stack">
                <div class="row apart">
                    <div class="face"><Avatar persona=persona.clone() /><h2>"Picture"</h2></div>
                    {remove}
                </div>
                {file_form(
                    "picture",
                    "picture-file",
                    "PNG, JPEG or WebP",
                    "image/png,image/jpeg,image/webp",
                    "Upload",
                )}
                <p class="hint">
                    "It is cut square, and all its metadata is dropped. Save your other changes \
                     first."
                </p>
            </section>
            <section class="card stack">
                <div class="row apart">
                    <h2>"vCard"</h2>
                    <a class="button small" href=format!("{path}/vcard")>"Export"</a>
                </div>
                {file_form(
                    "vcard",
                    "vcard-file",
                    "A contact file",
                    ".vcf,.vcard,text/vcard",
                    "Preview import",
                )}
                <p class="hint">
                    "From a phone or a mail program. You see it before anything is saved."
                </p>
            </section>
        </div>
    }
    .into_any()
}

pub async fn upload_picture(
    member: Member,
    Segment(handle): Segment,
    upload: Result<Upload, Failure>,
) -> Reply {
    let persona = member.hub.personas.get(&member.account.id, &handle).await?;
    let saved = async {
        let Upload { file, turn: _turn, .. } = upload?;
        Ok::<_, Failure>(
            member
                .hub
                .personas
                .upload_picture(&member.account.id, &handle, file.unwrap_or_default())
                .await?,
        )
    };
    match saved.await {
        Ok(()) => {
            Ok(Redirect::to(&format!("/personas/{}?done=saved", persona.handle)).into_response())
        }
        Err(failure) => editor::refuse(member, persona, failure).await,
    }
}
