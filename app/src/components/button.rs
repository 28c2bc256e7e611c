//! The button for an action that takes one press.

use leptos::prelude::*;

/// A form whose only control is one button, which posts it.
#[component]
pub fn ActionButton(
    /// The text on the button.
    #[prop(into)]
    label: String,
    /// The URL to post to. The default is the current page.
    #[prop(optional, into)]
    action: Option<String>,
    /// The name and value that the button itself sends.
    #[prop(optional)]
    field: Option<(&'static str, String)>,
    /// The name and value of a hidden input.
    #[prop(optional)]
    hidden: Option<(&'static str, String)>,
    /// The name for screen readers, for a label that repeats in each row of a list.
    #[prop(optional)]
    aria_label: Option<String>,
    #[prop(default = "button")] class: &'static str,
    #[prop(optional)] form_class: Option<&'static str>,
    /// Text to show before the button.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let (name, value) = field.unzip();
    let content = view! {
        {hidden.map(|(name, value)| view! { <input type="hidden" name=name value=value /> })}
        {children.map(|children| children())}
        <button class=class name=name value=value aria-label=aria_label>{label}</button>
    };
    // Leptos writes an empty `class` attribute for `None`, so each case has its own element.
    match form_class {
        Some(class) => {
            view! { <form method="post" action=action class=class>{content}</form> }.into_any()
        }
        None => view! { <form method="post" action=action>{content}</form> }.into_any(),
    }
}

/// The button in a list's row that posts `remove=value`. `what` names the row for screen readers.
#[component]
pub fn RemoveButton(
    action: &'static str,
    #[prop(into)] verb: String,
    value: String,
    #[prop(into)] what: String,
) -> impl IntoView {
    let aria_label = locales::t!("row-action", verb = &verb, what);
    view! {
        <ActionButton
            action
            label=verb
            field=("remove", value)
            aria_label
            class="button small danger"
        />
    }
}
