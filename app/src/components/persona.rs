//! A persona's colour, picture and name, which are the same on each of its owner's pages.

use hub::{
    attribute::{Attributes, Key},
    base::Handle,
    persona::{Colour, Persona},
};
use leptos::prelude::*;

/// Returns the CSS class for a persona's colour.
pub fn hue(persona: &Persona) -> String {
    colour_class(persona.colour)
}

/// Returns the CSS class that `style/persona.css` defines for a colour.
pub fn colour_class(colour: Colour) -> String {
    format!("hue-{}", colour.number())
}

/// Returns the persona's full name, or else its nickname, or else its handle.
pub fn display_name(handle: &Handle, attributes: &Attributes) -> String {
    [Key::FULLNAME, Key::NICKNAME]
        .iter()
        .flat_map(|key| attributes.values(key))
        .next()
        .unwrap_or_else(|| handle.to_string())
}

/// A persona's uploaded picture, or else a pattern made from its handle.
#[component]
pub fn Avatar(persona: Persona) -> impl IntoView {
    let class = format!("avatar {}", hue(&persona));
    if let Some(upload) = persona.upload_in(&persona.attributes) {
        return view! { <img class=format!("{class} u-photo") src=upload.path() alt="" /> }
            .into_any();
    }
    // The pattern is five rows of three bits, mirrored. The centre is always filled, so that no
    // pattern is blank.
    let bits = (persona.handle.stable_hash() >> 9) | 1 << 8;
    let cells = (0..25_u32)
        .map(|cell| (cell % 5, cell / 5))
        .filter(|&(x, y)| bits >> (y * 3 + x.min(4 - x)) & 1 == 1);
    let path: String = cells.map(|(x, y)| format!("M{x} {y}h1v1H{x}z")).collect();
    view! { <svg class=class viewBox="-2 -2 9 9" aria-hidden="true"><path d=path /></svg> }
        .into_any()
}

/// A persona's picture, handle and name.
#[component]
pub fn Face(persona: Persona) -> impl IntoView {
    let name = Some(display_name(&persona.handle, &persona.attributes))
        .filter(|name| name != persona.handle.as_str());
    let handle = persona.handle.to_string();
    view! {
        <span class="face">
            <Avatar persona />
            <span>
                <strong translate="no">{handle}</strong>
                {name.map(|name| view! { <bdi class="muted">{name}</bdi> })}
            </span>
        </span>
    }
}
