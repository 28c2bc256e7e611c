//! What needs the browser. Each page works without these, and their props are public.

use leptos::prelude::*;

/// True once the island runs, so that a button that needs scripts is never shown dead.
fn use_hydrated() -> ReadSignal<bool> {
    let (hydrated, set_hydrated) = signal(false);
    Effect::new(move || set_hydrated.set(true));
    hydrated
}

/// Copies `text`. Browsers have a clipboard only under https and on localhost.
#[island]
pub fn CopyButton(text: String, label: String) -> impl IntoView {
    let hydrated = use_hydrated();
    let (copied, set_copied) = signal(false);
    let copy = move |_| {
        let _ = window().navigator().clipboard().write_text(&text);
        set_copied.set(true);
    };
    view! {
        <button
            type="button"
            class="button small"
            aria-live="polite"
            hidden=move || !(hydrated.get() && window().is_secure_context())
            on:click=copy
            on:blur=move |_| set_copied.set(false)
        >
            {move || if copied.get() { "Copied".to_owned() } else { label.clone() }}
        </button>
    }
}

/// Adds up to `room` more inputs for an attribute with several values.
#[island]
pub fn MoreValues(name: String, label: String, room: usize) -> impl IntoView {
    let hydrated = use_hydrated();
    let (added, set_added) = signal(0);
    let input = move |_: usize| {
        let node = NodeRef::<leptos::html::Input>::new();
        node.on_load(|input| drop(input.focus()));
        view! { <input node_ref=node name=name.clone() aria-label=format!("Another value for {label}") dir="auto" autocomplete="off" /> }
    };
    view! {
        <For each=move || 0..added.get() key=|index| *index children=input />
        <button
            type="button"
            class="link"
            hidden=move || !hydrated.get() || added.get() == room
            on:click=move |_| set_added.update(|count| *count += 1)
        >
            "Add another"
        </button>
    }
}
