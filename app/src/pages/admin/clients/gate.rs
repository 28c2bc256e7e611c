//! The part of an app's page that says what to paste into the proxy in front of it.

use hub::{
    Hub,
    protocol::gate::{Proxy, ProxyOptions},
    registry::Client,
};
use leptos::prelude::*;
use locales::t;

use super::setup::Prose;
use crate::components::{field::Copyable, layout::Setting};

/// Each proxy's configuration, and the notes that hold for all.
pub(super) struct GateSetup {
    configs: Vec<(Proxy, String)>,
    notes: [String; 2],
}

impl GateSetup {
    /// Returns `None` for an app that has no gate.
    pub(super) fn of(hub: &Hub, client: &Client) -> hub::Result<Option<Self>> {
        if client.registration.gate.is_none() {
            return Ok(None);
        }
        let options = ProxyOptions::default();
        let config = |proxy: Proxy| Ok((proxy, hub.gate.proxy_config(client, proxy, &options)?));
        let configs = Proxy::ALL.into_iter().map(config).collect::<hub::Result<_>>()?;
        Ok(Some(Self { configs, notes: hub.gate.proxy_notes(&options)? }))
    }
}

#[component]
pub(super) fn GateSection(setup: GateSetup) -> impl IntoView {
    let config = |(proxy, text): (Proxy, String)| {
        let place = proxy.place();
        let place = view! { <Prose text=&place /> }.into_any();
        view! {
            <details class="folded">
                <summary translate="no">{proxy.title}</summary>
                <div class="stack">
                    <p>{place}</p>
                    <Copyable text label=t!("copy") />
                </div>
            </details>
        }
    };
    let note = |text: &String| view! { <p class="hint"><Prose text /></p> }.into_any();
    let notes = setup.notes.iter().map(note).collect_view();
    let configs = setup.configs.into_iter().map(config).collect_view();
    view! { <Setting title=t!("admin-gate") about=t!("admin-gate-about")>{configs}{notes}</Setting> }
}
