//! The pages on which a sign-in ends with nothing sent.

use hub::{base::Site, consent::Denial, sign_in::SiteRejection};
use leptos::prelude::*;
use locales::{Localize, t};

use super::CancelButton;
use crate::{
    components::site::SiteHeading,
    web::{Next, Page},
};

/// Returns the page for a request that the hub rejects whatever the member would choose.
pub fn rejection_page(site: Site, rejection: SiteRejection, here: Next) -> Page {
    Page::alone(t!("stopped-title"), move || {
        let second_factor = matches!(rejection, SiteRejection::Denied(Denial::WeakLogin)).then(|| {
            view! {
                <a class="button primary" href="/security" target="_blank">{t!("stopped-open-account")}</a>
                <a class="button" href=here.path().to_owned()>{t!("stopped-added-factor")}</a>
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
            <SiteHeading site lead=t!("stopped-lead") />
            <p class="notice bad" role="alert">{rejection.localize()}</p>
            <p class="muted">{t!("stopped-nothing-sent")}</p>
            {second_factor}
            {cancel}
        }
    })
}

/// Returns the page for a sign-in that the member refused, where the browser has no site to return to.
/// `again` is the address at which it can begin anew.
pub fn refused_page(site: Site, again: Option<String>) -> Page {
    Page::alone(t!("refused-title"), move || {
        view! {
            <SiteHeading site lead=t!("refused-lead") />
            <p>{t!("refused-about")}</p>
            <a class="button primary" href="/">{t!("home-title")}</a>
            {again.map(|href| view! { <a class="button" href=href>{t!("refused-again")}</a> })}
        }
    })
}
