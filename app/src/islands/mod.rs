//! The islands, which are the components that run in the browser. Every page works without them.
//! Their props are written into the HTML, so they must hold no secret that the page does not show.

pub mod dashboard;

use leptos::prelude::*;

/// Returns a signal that turns true once the island runs. A button that needs scripts stays hidden
/// until then.
fn use_hydrated() -> ReadSignal<bool> {
    let (hydrated, set_hydrated) = signal(false);
    Effect::new(move || set_hydrated.set(true));
    hydrated
}

/// A button that copies `text`, and then reads `done`. Browsers offer a clipboard only under https
/// and on localhost.
#[island]
pub fn CopyButton(text: String, label: String, done: String) -> impl IntoView {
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
            {move || if copied.get() { done.clone() } else { label.clone() }}
        </button>
    }
}

/// A button that adds up to `room` more inputs for an attribute with several values. Each
/// input is named `input_label` for screen readers.
#[island]
pub fn MoreValues(name: String, label: String, input_label: String, room: usize) -> impl IntoView {
    let hydrated = use_hydrated();
    let (added, set_added) = signal(0);
    let input = move |_: usize| {
        let node = NodeRef::<leptos::html::Input>::new();
        node.on_load(|input| drop(input.focus()));
        view! {
            <input
                node_ref=node
                name=name.clone()
                aria-label=input_label.clone()
                dir="auto"
                autocomplete="off"
            />
        }
    };
    view! {
        <For each=move || 0..added.get() key=|index| *index children=input />
        <button
            type="button"
            class="link"
            hidden=move || !hydrated.get() || added.get() == room
            on:click=move |_| set_added.update(|count| *count += 1)
        >
            {label}
        </button>
    }
}

/// A preview that follows a form as the member types. The server renders it at `url`.
#[island]
pub fn LivePreview(form_id: String, url: String, children: Children) -> impl IntoView {
    let node = NodeRef::<leptos::html::Div>::new();
    // Only the latest keystroke's answer is shown, whichever arrives last.
    let (edits, set_edits) = signal(0_u32);
    Effect::new(move |listening: Option<()>| {
        if listening.is_none() {
            std::mem::forget(window_event_listener(leptos::ev::input, move |_| {
                set_edits.update(|count| *count += 1)
            }));
        }
        let (edit, form_id, url) = (edits.get(), form_id.clone(), url.clone());
        let refresh = async move {
            if edits.get_untracked() == edit
                && let Some(html) = post_form(&form_id, &url).await
                && let Some(node) = node.get_untracked().filter(|_| edits.get_untracked() == edit)
            {
                node.set_inner_html(&html);
            }
        };
        set_timeout(|| leptos::task::spawn_local(refresh), std::time::Duration::from_millis(150));
    });
    view! { <div node_ref=node>{children()}</div> }
}

async fn post_form(id: &str, url: &str) -> Option<String> {
    use wasm_bindgen_futures::JsFuture;
    use web_sys::{FormData, RequestInit, Response, UrlSearchParams, wasm_bindgen::JsCast};

    let fields = FormData::new_with_form(document().get_element_by_id(id)?.dyn_ref()?).ok()?;
    // The preview has no use for a picture that is not saved yet, which can be large.
    fields.delete("file");
    fields.delete("photo");
    let request = RequestInit::new();
    request.set_method("POST");
    request.set_body(&UrlSearchParams::new_with_str_sequence_sequence(&fields).ok()?.into());
    let response: Response = JsFuture::from(window().fetch_with_str_and_init(url, &request))
        .await
        .ok()?
        .dyn_into()
        .ok()?;
    // An expired session redirects to the login page, which must not replace the preview.
    JsFuture::from(
        Some(response).filter(|response| response.ok() && !response.redirected())?.text().ok()?,
    )
    .await
    .ok()?
    .as_string()
}
