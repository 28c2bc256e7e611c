//! The page that lists what most admins seldom need.

use leptos::prelude::*;

use super::{FormState, Tab};
use crate::web::{Admin, Query, Reply};

pub(super) async fn show(admin: Admin, Query(state): Query<FormState>) -> Reply {
    let row = |tab: Tab| {
        view! {
            <li>
                <a href=tab.path()><strong>{tab.title()}</strong></a>
                <p class="hint">{tab.lead()}</p>
            </li>
        }
    };
    Ok(admin.page(Tab::Advanced, state, move |_| {
        view! { <ul class="card rows">{Tab::ADVANCED.map(row)}</ul> }.into_any()
    }))
}
