use hub::{
    attribute::{Attributes, Key},
    handle::Handle,
};
use leptos::prelude::*;

/// As many as `style/persona.css` has.
const HUES: u32 = 12;

/// The class that gives a persona its colour. It comes from the handle alone, which is public anyway.
pub fn hue(handle: &Handle) -> String {
    let hash = handle
        .as_str()
        .bytes()
        .fold(0_u32, |hash, byte| hash.wrapping_mul(31).wrapping_add(byte.into()));
    format!("hue-{}", hash % HUES)
}

/// The name to head a persona with.
pub fn display_name(handle: &Handle, attributes: &Attributes) -> String {
    [Key::FULLNAME, Key::NICKNAME]
        .iter()
        .flat_map(|key| attributes.values(key))
        .next()
        .unwrap_or_else(|| handle.to_string())
}

#[component]
pub fn Avatar(handle: Handle) -> impl IntoView {
    let initial = handle
        .as_str()
        .chars()
        .find(char::is_ascii_alphanumeric)
        .unwrap_or('-')
        .to_ascii_uppercase();
    view! { <span class=format!("avatar {}", hue(&handle)) aria-hidden="true">{initial}</span> }
}

/// A persona's picture, handle and name.
#[component]
pub fn Face(persona: hub::persona::Persona) -> impl IntoView {
    let name = Some(display_name(&persona.handle, &persona.attributes))
        .filter(|name| name != persona.handle.as_str());
    let handle = persona.handle.to_string();
    view! {
        <span class="face">
            <Avatar handle=persona.handle />
            <span>
                <strong>{handle}</strong>
                {name.map(|name| view! { <bdi class="muted">{name}</bdi> })}
            </span>
        </span>
    }
}
