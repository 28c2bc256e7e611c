//! Sentences with links, code or members' own words inside them.

use leptos::prelude::*;

/// Returns a message as a view, as in `rich!("ask-admin", count = 2; contact = view! { … })`.
///
/// The arguments before the semicolon are those of `t!`, and must not hold anything that a person
/// typed. Those after it are views, which stand where the language's sentence puts their variables.
/// The semicolon is always written.
macro_rules! rich {
    ($key:literal $(, $name:ident = $value:expr)* ; $($slot:ident = $view:expr),+ $(,)?) => {
        $crate::components::text::fill(
            &locales::t!(
                $key $(, $name = $value)* $(, $slot = concat!("\0", stringify!($slot), "\0"))+
            ),
            vec![$((stringify!($slot), leptos::prelude::IntoAny::into_any($view))),+],
        )
    };
}
pub(crate) use rich;

/// Puts each view in the place where `text` has its name between two NULs.
pub fn fill(text: &str, mut slots: Vec<(&'static str, AnyView)>) -> AnyView {
    let parts = text.split('\0').enumerate().filter(|(_, part)| !part.is_empty());
    let views = parts.filter_map(|(index, part)| match index % 2 {
        0 => Some(part.to_owned().into_any()),
        _ => slots.iter().position(|(name, _)| *name == part).map(|at| slots.swap_remove(at).1),
    });
    views.collect::<Vec<AnyView>>().into_any()
}

/// Text that a person typed, or a name, which is the same in every language.
#[component]
pub fn Verbatim(#[prop(into)] text: String) -> impl IntoView {
    view! { <bdi translate="no">{text}</bdi> }
}
