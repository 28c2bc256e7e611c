//! A run as a sequence diagram of seven steps, each of which opens to its messages.

use hub::playground::{Run, Step};
use leptos::prelude::*;

use super::{
    message,
    message::{Exchanges, IndirectMessage},
    verdict::Checks,
};

const STEPS: [(Step, &str, &str); 7] = [
    (
        Step::Identifier,
        "Identifier",
        "You tell the site who you are, or just who your provider is.",
    ),
    (
        Step::Normalization,
        "Normalization",
        "The site brings what you typed into one form, so that each person has one identifier.",
    ),
    (
        Step::Discovery,
        "Discovery",
        "The site fetches the identifier to learn which provider may speak for it.",
    ),
    (
        Step::Association,
        "Association",
        "The site and the provider agree on a key by Diffie-Hellman, so that the site can check signatures itself.",
    ),
    (Step::Request, "Request", "The site sends your browser to the provider with its question."),
    (
        Step::Response,
        "Response",
        "The provider sends your browser back with its answer. It passes through your hands, which is why it is signed.",
    ),
    (Step::Verification, "Verification", "The site makes four checks before it believes anything."),
];

/// An arrow's lanes, as a class, and its label.
type Arrow = (&'static str, String);

/// The seven steps of a run.
#[component]
pub(super) fn SequenceDiagram<'a>(run: &'a Run) -> impl IntoView + use<> {
    let step = |(number, (step, title, purpose)): (usize, (Step, &'static str, &'static str))| {
        let stopped = run.stopped.as_ref().filter(|(at, _)| *at <= step);
        let failure = stopped
            .filter(|(at, _)| *at == step)
            .map(|(_, cause)| view! { <p class="notice bad">{cause.clone()}</p> });
        let reached = (stopped.is_none() || failure.is_some())
            && (step < Step::Response || run.answer.is_some());
        let (arrows, content) = if reached {
            parts(run, step)
        } else {
            (vec![("at-site", "not reached".to_owned())], ().into_any())
        };
        let arrows = arrows.into_iter().map(|(lanes, label)| {
            view! { <span class=format!("arrow {lanes}")><span>{label}</span></span> }
        });
        let open = failure.is_some();
        view! {
            <li>
                <details open=open>
                    <summary>
                        <strong>{format!("{number}. {title}")}</strong>
                        <span class="lanes">{arrows.collect_view()}</span>
                    </summary>
                    <div class="stack"><p class="muted">{purpose}</p>{failure}{content}</div>
                </details>
            </li>
        }
        .into_any()
    };
    view! {
        <section class="card sequence" aria-label="The seven steps">
            <div class="parties" aria-hidden="true">
                <span>"Browser"</span>
                <span>"Site"</span>
                <span>"Provider"</span>
            </div>
            <ol>{(1..).zip(STEPS).map(step).collect::<Vec<_>>()}</ol>
        </section>
    }
    .into_any()
}

/// Returns the arrows of a step, and the content that the step opens to.
fn parts(run: &Run, step: Step) -> (Vec<Arrow>, AnyView) {
    let arrow = |lanes: &'static str, label: &str| (lanes, label.to_owned());
    let round_trip = |out: &str, back: &str| {
        vec![arrow("site-provider", out), arrow("site-provider back", back)]
    };
    let fact = |name: &'static str, value: &str| {
        view! { <p>{name}": "<code>{value.to_owned()}</code></p> }.into_any()
    };
    match step {
        Step::Identifier => {
            (vec![arrow("browser-site", "what you typed")], fact("Typed", &run.plan.identifier))
        }
        Step::Normalization => {
            (vec![arrow("at-site", "normal form")], fact("Normal form", &run.normalized))
        }
        Step::Discovery => {
            let found = (!run.endpoint.is_empty()).then(|| {
                let claimed_id = run
                    .claimed_id
                    .as_deref()
                    .unwrap_or("none yet: you will pick one at the provider");
                vec![
                    fact("Endpoint", &run.endpoint),
                    fact("Version", &run.version),
                    fact("Claimed identifier", claimed_id),
                ]
            });
            let useful = run.discovery.iter().any(|exchange| !exchange.found.is_empty());
            let arrows = round_trip("GET", if useful { "XRDS or links" } else { "nothing of use" });
            (arrows, view! { <Exchanges exchanges=&run.discovery />{found} }.into_any())
        }
        Step::Association if run.association.is_empty() => (
            vec![arrow("at-site", "stateless")],
            view! {
                <p>"None was asked for, so the site will have the provider check the signature."</p>
            }
            .into_any(),
        ),
        Step::Association => (
            round_trip("associate", if run.is_stateless() { "no key" } else { "shared key" }),
            view! { <Exchanges exchanges=&run.association /> }.into_any(),
        ),
        Step::Request => {
            let arrows = vec![
                arrow("browser-site back", "redirect"),
                arrow("browser-provider", message::mode(&run.request)),
            ];
            (
                arrows,
                view! { {fact("To", &run.endpoint)}<IndirectMessage fields=&run.request /> }
                    .into_any(),
            )
        }
        Step::Response => {
            let (fields, posted) = run
                .answer
                .as_ref()
                .map(|answer| (answer.fields.as_slice(), answer.posted))
                .unwrap_or_default();
            let arrows = vec![
                arrow("browser-provider back", if posted { "form" } else { "redirect" }),
                arrow("browser-site", message::mode(fields)),
            ];
            (arrows, view! { <IndirectMessage fields /> }.into_any())
        }
        Step::Verification => {
            let asked = run
                .verdict
                .iter()
                .flat_map(|verdict| &verdict.exchanges)
                .find(|exchange| exchange.sent.is_some());
            let mut arrows = asked
                .map(|asked| {
                    round_trip(
                        "check_authentication",
                        if asked.reply.is_empty() { "no verdict" } else { "is_valid" },
                    )
                })
                .unwrap_or_default();
            arrows.push(arrow("at-site", "four checks"));
            (arrows, run.verdict.as_ref().map(|verdict| view! { <Checks verdict /> }).into_any())
        }
    }
}
