use hub::{
    attribute::{Attributes, Key},
    base::Handle,
};
use leptos::prelude::*;

/// As many as `style/persona.css` has.
const HUES: u32 = 12;

/// The class that gives a persona its colour. It comes from the handle alone, which is public anyway.
pub fn hue(handle: &Handle) -> String {
    format!("hue-{}", hash(handle) % HUES)
}

/// FNV-1a, which unlike the standard library's hasher is the same in every build.
fn hash(handle: &Handle) -> u32 {
    handle
        .as_str()
        .bytes()
        .fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

/// The name to head a persona with.
pub fn display_name(handle: &Handle, attributes: &Attributes) -> String {
    [Key::FULLNAME, Key::NICKNAME]
        .iter()
        .flat_map(|key| attributes.values(key))
        .next()
        .unwrap_or_else(|| handle.to_string())
}

/// The uploaded picture, or else a pattern made from the handle.
#[component]
pub fn Avatar(persona: hub::persona::Persona) -> impl IntoView {
    let class = format!("avatar {}", hue(&persona.handle));
    if let Some(upload) = persona.upload_in(&persona.attributes) {
        return view! { <img class=format!("{class} u-photo") src=upload.path() alt="" /> }
            .into_any();
    }
    // Five rows of three bits, mirrored. The centre is always filled, so that none is blank.
    let bits = (hash(&persona.handle) >> 9) | 1 << 8;
    let cells = (0..25_u32)
        .map(|cell| (cell % 5, cell / 5))
        .filter(|&(x, y)| bits >> (y * 3 + x.min(4 - x)) & 1 == 1);
    let path: String = cells.map(|(x, y)| format!("M{x} {y}h1v1H{x}z")).collect();
    view! { <svg class=class viewBox="-2 -2 9 9" aria-hidden="true"><path d=path /></svg> }
        .into_any()
}

/// A persona's picture, handle and name.
#[component]
pub fn Face(persona: hub::persona::Persona) -> impl IntoView {
    let name = Some(display_name(&persona.handle, &persona.attributes))
        .filter(|name| name != persona.handle.as_str());
    let handle = persona.handle.to_string();
    view! {
        <span class="face">
            <Avatar persona />
            <span>
                <strong>{handle}</strong>
                {name.map(|name| view! { <bdi class="muted">{name}</bdi> })}
            </span>
        </span>
    }
}
