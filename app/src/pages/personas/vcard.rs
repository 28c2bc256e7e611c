//! Exporting a persona as a vCard, and importing one after a preview.

use std::collections::{BTreeMap, BTreeSet};

use axum::{
    http::header,
    response::{IntoResponse, Redirect},
};
use hub::{
    attribute::{Attribute, Key},
    persona::{Persona, vcard::Import},
};
use leptos::prelude::*;
use locales::{Localize, t};

use super::{editor, preview::CorrelationWarnings};
use crate::{
    components::{
        field::Note,
        layout::{Heading, Section},
        profile::DetailName,
        text::{Verbatim, rich},
    },
    web::{Failure, FromPairs, Member, PHOTO, Page, Pairs, Reply, Segment, Upload},
};

/// The form of the import preview.
pub struct ImportForm {
    values: Vec<(Key, Vec<String>)>,
    /// The photo in base64, if it is ticked.
    photo: Option<String>,
}

impl FromPairs for ImportForm {
    fn from_pairs(form: &Pairs) -> Self {
        Self { values: ticked_values(form), photo: form.get(PHOTO).map(str::to_owned) }
    }
}

/// The link that exports a persona, and the form that imports into it.
#[component]
pub(super) fn VcardForms<'a>(persona: &'a Persona, error: Option<String>) -> impl IntoView + use<> {
    let path = format!("/personas/{}/vcard", persona.handle);
    view! {
        <form method="post" action=path.clone() enctype="multipart/form-data" class="stack tight">
            <div class="field">
                <label for="vcard-file">{t!("vcard-file")}</label>
                <input
                    type="file"
                    id="vcard-file"
                    name="file"
                    accept=".vcf,.vcard,text/vcard"
                    required
                    autofocus=error.is_some()
                    aria-invalid=error.is_some().then_some("true")
                    aria-describedby="vcard-file-note"
                />
                <Note id="vcard-file-note".to_owned() error hint=Some(t!("vcard-file-hint")) />
            </div>
            <div class="row">
                <button class="button">{t!("vcard-preview")}</button>
                <a class="button" href=path.clone()>{t!("vcard-export")}</a>
            </div>
        </form>
    }
    .into_any()
}

pub async fn export(Member { hub, account, .. }: Member, Segment(handle): Segment) -> Reply {
    let attachment = format!(
        "attachment; filename=\"{}.vcf\"",
        hub.personas.get(&account.id, &handle).await?.handle
    );
    let headers = [
        (header::CONTENT_TYPE, "text/vcard; charset=utf-8".to_owned()),
        (header::CONTENT_DISPOSITION, attachment),
    ];
    Ok((headers, hub.personas.export_vcard(&account.id, &handle).await?).into_response())
}

/// Shows the preview if the form has a file. The preview's own form has none, and saves the ticked
/// values.
pub async fn import(
    member: Member,
    Segment(handle): Segment,
    upload: Result<Upload<ImportForm>, Failure>,
) -> Reply {
    let Member { hub, account, .. } = &member;
    let persona = hub.personas.get(&account.id, &handle).await?;
    let attempt = async {
        let Upload { file, fields, turn: _turn } = upload?;
        if let Some(file) = file {
            return Ok(preview(
                &member,
                persona.clone(),
                hub.personas.preview_vcard(file).await?,
                hub.personas.list(&account.id).await?,
            )
            .into_response());
        }
        hub.personas.import(&account.id, &handle, &fields.values, fields.photo.as_deref()).await?;
        Ok::<_, Failure>(
            Redirect::to(&format!("/personas/{}?done=saved", persona.handle)).into_response(),
        )
    };
    match attempt.await {
        Ok(response) => Ok(response),
        Err(failure) => editor::refuse(member, persona, failure, "vcard").await,
    }
}

/// Reads back the preview's form. Each attribute counts once, however often it is named.
///
/// A value is posted as `value`, after its key and a space, since browsers alter some characters in
/// a field's name. A field named `value KEY` is read too.
fn ticked_values(form: &Pairs) -> Vec<(Key, Vec<String>)> {
    let names: BTreeSet<&str> = form.all("take").collect();
    let change = |name: &str| {
        let after_key =
            form.all("value").filter_map(|entry| entry.strip_prefix(name)?.strip_prefix(' '));
        let field = format!("value {name}");
        Some((name.parse().ok()?, after_key.chain(form.all(&field)).map(str::to_owned).collect()))
    };
    names
        .into_iter()
        .filter_map(change)
        .collect::<BTreeMap<Key, Vec<String>>>()
        .into_iter()
        .collect()
}

fn preview(member: &Member, persona: Persona, import: Import, all: Vec<Persona>) -> Page {
    let title = t!("vcard-import-title", persona = persona.handle.as_str());
    Page::wide(title.clone(), Some(&member.account), Section::Personas, move || {
        let mut rows: Vec<AnyView> = import
            .attributes
            .iter()
            .map(|(key, attribute)| {
                view! { <ImportRow key attribute persona=&persona /> }.into_any()
            })
            .collect();
        rows.extend(import.picture.map(|picture| {
            view! {
                <li>
                    <label class="check">
                        <input type="checkbox" name=PHOTO value=picture.base64() checked />
                        {t!("editor-picture")}
                        <img class="avatar" src=picture.data_url() alt="" />
                    </label>
                </li>
            }
            .into_any()
        }));
        let back = format!("/personas/{}", persona.handle);
        let cancel = view! { <a class="button" href=back>{t!("cancel")}</a> };
        let form = match rows.is_empty() {
            true => view! {
                <div class="card row apart">
                    <p>{t!("vcard-empty")}</p>
                    {cancel}
                </div>
            }
            .into_any(),
            false => view! {
                <form method="post" enctype="multipart/form-data" class="card stack">
                    <ul class="ticks">{rows}</ul>
                    <div class="row">
                        <button class="button primary">{t!("vcard-save")}</button>
                        {cancel}
                    </div>
                </form>
            }
            .into_any(),
        };
        view! {
            <Heading title lead=t!("vcard-import-lead") />
            {import.notes.into_iter().map(|note| view! {
                <p class="notice caution">{note.localize()}</p>
            }).collect_view()}
            <CorrelationWarnings attributes=&import.attributes own=Some(&persona) all=&all />
            {form}
        }
    })
}

/// One attribute of the vCard, with the checkbox that imports it.
#[component]
fn ImportRow<'a>(
    key: &'a Key,
    attribute: &'a Attribute,
    persona: &'a Persona,
) -> impl IntoView + use<> {
    let old = persona.attributes.get(key).filter(|old| old.values != attribute.values);
    let note = old.map(|old| {
        let value = view! { <Verbatim text=key.show(&old.values) /> };
        let text = match old.public {
            true => rich!("replaces-public-value"; value = value),
            false => rich!("replaces-value"; value = value),
        };
        view! { <small>{text}</small> }
    });
    let values = attribute
        .values
        .iter()
        .map(|value| view! { <input type="hidden" name="value" value=format!("{key} {value}") /> });
    view! {
        <li>
            <label class="check">
                <input type="checkbox" name="take" value=key.to_string() checked />
                <span>
                    <span class="name"><DetailName key /></span>
                    <span class="values"><bdi>{key.show(&attribute.values)}</bdi></span>
                    {note}
                </span>
            </label>
            {values.collect_view()}
        </li>
    }
    .into_any()
}
