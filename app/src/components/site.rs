//! The heading that names a site.

use hub::base::Site;
use leptos::prelude::*;

/// The site that is asking: its host in large type, and its whole realm below.
#[component]
pub fn SiteHeading(site: Site, #[prop(into)] lead: String) -> impl IntoView {
    view! {
        <div class="site-heading">
            <h1><span class="lead">{lead}" "</span><bdi>{site.name()}</bdi></h1>
            <p class="realm">{site.subtitle()}</p>
        </div>
    }
}
