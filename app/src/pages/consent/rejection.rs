//! The page that explains why the hub stopped a sign-in.

use hub::{base::Site, consent::Denial, sign_in::SiteRejection};
use leptos::prelude::*;

use super::CancelButton;
use crate::{
    components::site::SiteHeading,
    web::{Next, Page},
};

/// Returns the page for a request that the hub rejects whatever the member would choose.
pub fn rejection_page(site: Site, rejection: SiteRejection, here: Next) -> Page {
    Page::alone("This sign-in was stopped", move || {
        let second_factor = matches!(rejection, SiteRejection::Denied(Denial::WeakLogin)).then(|| {
            view! {
                <a class="button primary" href="/security" target="_blank">"Open Security in a new tab"</a>
                <a class="button" href=here.path().to_owned()>"I have added one"</a>
            }
        });
        // The browser is never sent to a return URL that is blocked or that the site disowns, not
        // even with a refusal.
        let may_cancel = !matches!(
            rejection,
            SiteRejection::ReturnUrl { .. } | SiteRejection::Denied(Denial::Blocked)
        );
        let cancel = may_cancel.then(|| view! { <CancelButton action=here /> });
        view! {
            <SiteHeading site lead="The hub stopped a sign-in to" />
            <p class="notice bad" role="alert">{rejection.to_string()}</p>
            <p class="muted">"Nothing was sent to the site."</p>
            {second_factor}
            {cancel}
        }
    })
}
