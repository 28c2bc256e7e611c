//! The forms that alter or replay an accepted answer.

use hub::playground::{ConnectRun, Experiment, Record, Verdict};
use leptos::prelude::*;
use locales::t;

use super::checks::{Checks, Outcome};
use crate::{
    components::{
        button::ActionButton,
        text::{Verbatim, rich},
    },
    web::{FromPairs, Pairs},
};

/// A form that names no field replays the answer as it was.
impl FromPairs for Experiment {
    fn from_pairs(form: &Pairs) -> Self {
        form.get("field").map_or(Self::Replay, |field| Self::Change {
            field: field.to_owned(),
            value: form.text("value").to_owned(),
        })
    }
}

/// The forms, and the result of the last attempt.
#[component]
pub(super) fn Experiments<'a>(
    record: &'a Record,
    attempt: Option<(Experiment, Verdict)>,
) -> impl IntoView + use<> {
    if !record.is_accepted() {
        return None;
    }
    let (fields, prefix, first, about, note): (Vec<&str>, _, _, _, _) = match record {
        Record::OpenId2(run) => (
            run.answer.as_ref()?.fields.iter().map(|(key, _)| key.as_str()).collect(),
            "openid.",
            "identity",
            t!("playground-cheat-openid2"),
            run.is_stateless().then(|| t!("playground-cheat-stateless")),
        ),
        Record::Connect(_) => (
            ConnectRun::CHANGEABLE.into(),
            "",
            "state",
            t!("playground-cheat-connect"),
            Some(t!("playground-cheat-copy")),
        ),
    };
    let change = attempt.as_ref().and_then(|(experiment, _)| experiment.change());
    let (chosen, typed) = change.unwrap_or((first, ""));
    let option = |name: &str| {
        let (value, selected, label) = (name.to_owned(), name == chosen, format!("{prefix}{name}"));
        view! { <option value=value selected=selected translate="no">{label}</option> }
    };
    let (options, typed) = (fields.into_iter().map(option).collect::<Vec<_>>(), typed.to_owned());
    let result = attempt.as_ref().map(|(experiment, verdict)| {
        let title = match experiment.change() {
            None => t!("playground-replayed").into_any(),
            Some((field, value)) => rich!("playground-changed";
                field = view! { <Verbatim text=format!("{prefix}{field}") /> },
                value = view! { <Verbatim text=value /> },
            ),
        };
        view! {
            <div class="stack tight" id="result">
                <h3>{title}</h3>
                <Outcome verdict />
                <Checks record verdict />
            </div>
        }
        .into_any()
    });
    let section = view! {
        <section class="card stack">
            <div><h2>{t!("playground-cheat")}</h2><p class="muted">{about}</p></div>
            <form method="post" action="#result" class="inline">
                <div class="field">
                    <label for="field">{t!("playground-cheat-field")}</label>
                    <select id="field" name="field">{options}</select>
                </div>
                <div class="field">
                    <label for="value">{t!("playground-cheat-value")}</label>
                    <input id="value" name="value" value=typed autocomplete="off" required />
                </div>
                <button class="button">{t!("playground-cheat-change")}</button>
            </form>
            <ActionButton action="#result" label=t!("playground-cheat-replay") />
            {note.map(|note| view! { <p class="hint">{note}</p> })}
            {result}
        </section>
    };
    Some(section.into_any())
}
