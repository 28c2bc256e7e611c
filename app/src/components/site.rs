use hub::base::Site;
use leptos::prelude::*;

/// Who is asking: the host large, and under it the whole realm.
#[component]
pub fn SiteHeading(site: Site, lead: &'static str) -> impl IntoView {
    view! {
        <div class="site-heading">
            <h1><span class="lead">{lead}" "</span><bdi>{site.name()}</bdi></h1>
            <p class="realm">{site.subtitle()}</p>
        </div>
    }
}
