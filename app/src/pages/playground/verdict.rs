//! The result of a run: the four checks, the attributes, and the attempts to cheat.

use hub::playground::{Exchanged, Run, Verdict};
use leptos::prelude::*;

use super::message::Exchanges;
use crate::components::button::ActionButton;

/// The name and meaning of each check, in the order of `hub::playground::CHECKS`.
const CHECKS: [(&str, &str); 4] = [
    ("Return URL", "The answer was made for this site and this request."),
    ("Discovery", "The identifier names this provider."),
    ("Signature", "The provider made the answer, and nobody changed it."),
    ("Nonce", "The answer is recent, and has not been used before."),
];

/// One line that says how the run ended.
#[component]
pub(super) fn RunSummary<'a>(run: &'a Run) -> impl IntoView + use<> {
    match (&run.stopped, &run.verdict) {
        (Some((_, cause)), _) => {
            view! { <p class="notice bad" role="status">{cause.clone()}</p> }.into_any()
        }
        (None, Some(verdict)) => view! { <Outcome verdict /> }.into_any(),
        (None, None) => {
            view! { <p class="notice caution" role="status">"The provider has not answered."</p> }
                .into_any()
        }
    }
}

/// The four checks of an assertion, each with its result.
#[component]
pub(super) fn Checks<'a>(verdict: &'a Verdict) -> impl IntoView + use<> {
    let line = |((name, meaning), passed): ((&'static str, &'static str), Option<bool>)| {
        let (class, word) = match passed {
            Some(true) => ("badge good", "passed"),
            Some(false) => ("badge bad", "failed"),
            None => ("badge", "not reached"),
        };
        view! {
            <li>
                <strong>{name}</strong>
                " "
                <span class=class>{word}</span>
                <small>{meaning}</small>
            </li>
        }
    };
    view! {
        <ol class="checks">{CHECKS.into_iter().zip(verdict.checks).map(line).collect_view()}</ol>
        <Exchanges exchanges=&verdict.exchanges />
    }
    .into_any()
}

/// The attributes that the site asked for, and what it got.
#[component]
pub(super) fn ExchangedAttributes<'a>(run: &'a Run) -> impl IntoView + use<> {
    let rows = run
        .verdict
        .as_ref()
        .map(|verdict| verdict.attributes.clone())
        .filter(|rows| !rows.is_empty())?;
    let row = |Exchanged { name, asked, values }| {
        let (class, word) = match values.is_empty() {
            _ if asked.starts_with("AX store") => ("badge", "offered"),
            true => ("badge", "withheld"),
            false => ("badge good", "released"),
        };
        view! {
            <tr>
                <th scope="row"><code>{name}</code></th>
                <td>{asked}</td>
                <td><span class=class>{word}</span>" "<bdi>{values.join(", ")}</bdi></td>
            </tr>
        }
    };
    let table = view! {
        <section class="card stack tight">
            <h2>"Attributes"</h2>
            <table>
                <thead><tr><th scope="col">"Attribute"</th><th scope="col">"Asked"</th><th scope="col">"Answer"</th></tr></thead>
                <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
            </table>
            <p class="hint">"A site cannot tell a value that you withheld from one that you do not have."</p>
        </section>
    };
    Some(table.into_any())
}

/// The forms that alter or replay an accepted assertion, and the result of the last attempt.
#[component]
pub(super) fn Experiments<'a>(
    run: &'a Run,
    experiment: Option<(String, Verdict)>,
) -> impl IntoView + use<> {
    let fields = &run
        .answer
        .as_ref()
        .filter(|_| run.verdict.as_ref().is_some_and(|verdict| verdict.outcome.is_ok()))?
        .fields;
    let options = fields.iter().map(|(key, _)| {
        view! {
            <option value=key.clone() selected={key == "identity"}>
                {format!("openid.{key}")}
            </option>
        }
    });
    let result = experiment.map(|(title, verdict)| {
        view! {
            <div class="stack tight" id="result">
                <h3>{title}</h3>
                <Outcome verdict=&verdict />
                <Checks verdict=&verdict />
            </div>
        }
    });
    let stateless = run.is_stateless().then(|| {
        view! {
            <p class="hint">
                "This run is stateless, and a provider confirms an answer only once. So even a \
                 plain replay fails at the signature here."
            </p>
        }
    });
    let section = view! {
        <section class="card stack">
            <div>
                <h2>"Try to cheat"</h2>
                <p class="muted">
                    "The answer passed through your browser, so you could have altered it, or kept \
                     it for later. See which check would notice."
                </p>
            </div>
            <form method="post" action="#result" class="inline">
                <div class="field">
                    <label for="field">"Field"</label>
                    <select id="field" name="field">{options.collect_view()}</select>
                </div>
                <div class="field">
                    <label for="value">"New value"</label>
                    <input id="value" name="value" autocomplete="off" required />
                </div>
                <button class="button">"Change a field"</button>
            </form>
            <ActionButton action="#result" label="Replay" />
            {stateless}
            {result}
        </section>
    };
    Some(section.into_any())
}

/// The verified identifier, or the reason why the assertion was rejected.
#[component]
fn Outcome<'a>(verdict: &'a Verdict) -> impl IntoView + use<> {
    match verdict.outcome.clone() {
        Ok(identifier) => view! {
            <p class="notice good" role="status">"Verified: "<strong>{identifier}</strong></p>
        }
        .into_any(),
        Err(reason) => {
            view! { <p class="notice bad" role="status">"Not accepted. "{reason}</p> }.into_any()
        }
    }
}
