//! A persona as its public page shows it, marked up as an h-card.

use hub::{
    attribute::{Attribute, Key, ValueKind},
    persona::Persona,
};
use leptos::prelude::*;

use super::{
    persona::{Avatar, display_name, hue},
    text::Verbatim,
};

/// A persona's public profile. `persona` must hold only its public attributes. With `is_page`, the
/// name is the page's heading.
#[component]
pub fn Profile(persona: Persona, url: String, is_page: bool) -> impl IntoView {
    let name =
        view! { <bdi class="p-name">{display_name(&persona.handle, &persona.attributes)}</bdi> };
    let in_the_head = |key: &Key| {
        *key == Key::FULLNAME
            || *key == Key::PICTURE && persona.upload_in(&persona.attributes).is_some()
    };
    let details: Vec<_> = persona
        .attributes
        .iter()
        .filter(|(key, _)| !in_the_head(key))
        .map(|(key, attribute)| view! { <Detail key attribute /> })
        .collect();
    let (class, href) = (format!("profile h-card {}", hue(&persona)), url.clone());
    view! {
        <div class=class>
            <div class="profile-head">
                <Avatar persona />
                {if is_page { view! { <h1>{name}</h1> }.into_any() } else { view! { <strong>{name}</strong> }.into_any() }}
                <a class="realm u-url u-uid" href=href translate="no">{url}</a>
            </div>
            {(!details.is_empty()).then(|| view! { <dl class="details">{details}</dl> })}
        </div>
    }
}

/// A detail's name, with a type URI marked as being in no language.
#[component]
pub fn DetailName<'a>(key: &'a Key) -> impl IntoView + use<> {
    match key.entry() {
        Some(_) => key.label().into_any(),
        None => view! { <Verbatim text=key.label() /> }.into_any(),
    }
}

/// One attribute of a profile, with its h-card class.
#[component]
fn Detail<'a>(key: &'a Key, attribute: &'a Attribute) -> impl IntoView + use<> {
    let class = property(key);
    let value = |value: &String| {
        let text = view! { <bdi>{key.kind().show(value)}</bdi> };
        let content = match key.kind() {
            ValueKind::Url => {
                view! { <a class=class href=value.clone() rel="me nofollow ugc">{text}</a> }
                    .into_any()
            }
            ValueKind::Email => {
                view! { <a class=class href=format!("mailto:{value}")>{text}</a> }.into_any()
            }
            ValueKind::Date => view! {
                <data class=class value=value.replace("0000-", "--").replace("-00", "")>
                    {text}
                </data>
            }
            .into_any(),
            _ => view! { <span class=class>{text}</span> }.into_any(),
        };
        view! { <dd>{content}</dd> }
    };
    view! {
        <div>
            <dt><DetailName key /></dt>
            {attribute.values.iter().map(value).collect_view()}
        </div>
    }
    .into_any()
}

fn property(key: &Key) -> &'static str {
    match key.as_str() {
        "nickname" => "p-nickname",
        "firstname" => "p-given-name",
        "lastname" => "p-family-name",
        "email" => "u-email",
        "phone" => "p-tel",
        "website" => "u-url",
        "picture" => "u-photo",
        "address" => "p-street-address",
        "address2" => "p-extended-address",
        "city" => "p-locality",
        "region" => "p-region",
        "postcode" => "p-postal-code",
        "country" => "p-country-name",
        "dob" => "dt-bday",
        "gender" => "p-gender-identity",
        "timezone" => "p-tz",
        _ => "",
    }
}
