//! The dashboard, "Who knows what".
//!
//! It is two ordinary forms: one searches by GET, and each row posts a choice. Once the island
//! runs, it sends both through server functions, and the page changes in place.

mod facets;
mod listing;
mod rows;

use leptos::{prelude::*, task::spawn_local};

use self::{facets::SearchForm, rows::Results};
pub use self::{
    listing::{Change, Chip, Facet, Link, Listing, Row, Words},
    rows::SiteMark,
};

/// Returns the listing for a query string of `/sites`.
#[server(endpoint = "find-sites")]
async fn find_sites(query: String) -> Result<Listing, ServerFnError> {
    crate::pages::sites::find(crate::actions::caller()?, &query).await.map_err(to_server_error)
}

/// Changes the choice for one site.
#[server(endpoint = "set-choice")]
async fn set_choice(site: String, choice: String) -> Result<Change, ServerFnError> {
    let member = crate::actions::caller()?;
    crate::pages::sites::choose(&member, &site, &choice).await.map_err(to_server_error)
}

#[cfg(feature = "ssr")]
fn to_server_error(failure: crate::web::Failure) -> ServerFnError {
    use_context::<leptos_axum::ResponseOptions>().unwrap_or_default().set_status(failure.status);
    ServerFnError::new(failure.message)
}

/// What the parts of the dashboard share.
#[derive(Clone, Copy)]
struct State {
    words: StoredValue<Words>,
    listing: RwSignal<Listing>,
    /// The last change of a choice, which can be undone.
    change: RwSignal<Option<Change>>,
    has_failed: RwSignal<bool>,
    /// The number of the latest search. Only its answer is shown, whichever arrives last.
    latest: StoredValue<u32>,
}

impl State {
    /// Searches once the member has stopped typing for a moment.
    fn search(self, query: String) {
        self.latest.update_value(|latest| *latest += 1);
        let own = self.latest.get_value();
        let is_latest = move || self.latest.get_value() == own;
        let fetch = async move {
            if !is_latest() {
                return;
            }
            let found = find_sites(query).await;
            if is_latest() {
                self.has_failed.set(found.is_err());
                found.into_iter().for_each(|listing| self.show(listing));
            }
        };
        set_timeout(|| spawn_local(fetch), std::time::Duration::from_millis(80));
    }

    /// Shows a listing, and puts its URL in the address bar so that Back returns to it.
    fn show(self, listing: Listing) {
        if let Ok(history) = window().history() {
            let nothing = web_sys::wasm_bindgen::JsValue::NULL;
            let _ = history.replace_state_with_url(&nothing, "", Some(&listing.path));
        }
        self.listing.set(listing);
    }

    /// Saves a choice. The row stays where it is, even if the search would now leave it out.
    fn choose(self, site: String, choice: String, is_undoing: bool) {
        spawn_local(async move {
            let saved = set_choice(site.clone(), choice.clone()).await;
            self.has_failed.set(saved.is_err());
            let Ok(change) = saved else { return };
            self.listing.update(|listing| {
                let own = listing.rows.iter_mut().filter(|row| row.site == site);
                own.for_each(|row| row.choice = Some(choice.clone()));
            });
            self.change.set((!is_undoing).then_some(change));
        });
    }
}

/// The search, the list of sites, and the notice of the last change.
#[island]
pub fn Dashboard(words: Words, listing: Listing, change: Option<Change>) -> impl IntoView {
    let state = State {
        words: StoredValue::new(words),
        listing: RwSignal::new(listing),
        change: RwSignal::new(change),
        has_failed: RwSignal::new(false),
        latest: StoredValue::new(0),
    };
    view! { <div class="dashboard"><SearchForm state /><Results state /><Toast state /></div> }
}

/// The notice at the foot of the window.
#[component]
fn Toast(state: State) -> impl IntoView {
    let hydrated = super::use_hydrated();
    let content = move || {
        if state.has_failed.get() {
            let text = state.words.read_value().failed.clone();
            return Some(view! { <p class="card bad">{text}</p> }.into_any());
        }
        let Change { text, site, before } = state.change.get()?;
        let (own_site, own_choice) = (site.clone(), before.clone());
        let undo = move |event: leptos::ev::MouseEvent| {
            event.prevent_default();
            state.choose(own_site.clone(), own_choice.clone(), true);
        };
        let form = view! {
            <form method="post" action=state.listing.read_untracked().path.clone() class="card row apart">
                <span>{text}</span>
                <input type="hidden" name="site" value=site />
                <button class="button small" name="decision" value=before on:click=undo>
                    {state.words.read_value().undo.clone()}
                </button>
                <button type="button" class="link" hidden=move || !hydrated.get() on:click=move |_| state.change.set(None)>
                    {state.words.read_value().close.clone()}
                </button>
            </form>
        };
        Some(form.into_any())
    };
    view! { <div class="toast" role="status">{content}</div> }
}
