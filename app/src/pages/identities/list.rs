//! The list of linked identities, and the form that links another.

use axum::response::IntoResponse;
use hub::upstream::{LinkedIdentity, UpstreamPurpose};
use leptos::{prelude::*, server_fn::ServerFn};
use locales::t;

use super::upstream;
use crate::{
    actions::Unlink,
    components::{
        account::{AccountHeading, AccountTab},
        button::ActionButton,
        field::FormFailure,
        layout::{Done, Section},
        openid_box::{OpenIdBox, OutsideLogins},
        text::{Verbatim, rich},
        time::Time,
    },
    web::{Failure, Form, Member, Next, Page, PageQuery, Query, Reply, form},
};

form! {
    /// The OpenID, or the issuer, to link.
    pub struct LinkForm {
        openid_identifier: String,
    }
}

pub async fn list(member: Member, Query(query): Query<PageQuery>) -> Reply {
    Ok(list_page(&member, query, String::new(), None).await?.into_response())
}

pub async fn link(member: Member, Form(form): Form<LinkForm>) -> Reply {
    let (typed, purpose) = (&form.openid_identifier, UpstreamPurpose::Link(member.session.clone()));
    match upstream::begin(&member.hub, &member.browser, typed, purpose, &Next::default())
        .await
        .map_err(|failure| failure.coming_back_to("/identities"))
    {
        Ok(response) => Ok(response),
        Err(failure) => Ok(failure.respond(
            list_page(&member, PageQuery::default(), typed.to_owned(), Some(failure.clone()))
                .await?,
        )),
    }
}

async fn list_page(
    member: &Member,
    query: PageQuery,
    typed: String,
    failure: Option<Failure>,
) -> Result<Page, Failure> {
    let identities = member.hub.upstream.identities(&member.account.id).await?;
    let logins = OutsideLogins::load(&member.hub).await?;
    let name = member.account.name.clone();
    let title = AccountTab::Linked.title();
    Ok(Page::wide(title, Some(&member.account), Section::Account, move || {
        let can_link = !logins.is_empty();
        let row = |identity| view! { <IdentityRow identity /> };
        let list = match identities.is_empty() {
            true => view! {
                <div class="card empty">
                    <h2>{t!("linked-empty")}</h2>
                    <p class="muted">
                        {if can_link { t!("linked-empty-hint") } else { t!("linked-none-offered") }}
                    </p>
                </div>
            }
            .into_any(),
            false => view! {
                <ul class="card rows">{identities.into_iter().map(row).collect_view()}</ul>
            }
            .into_any(),
        };
        let fields: &'static [&'static str] = if can_link { &["openid_identifier"] } else { &[] };
        let form = can_link.then(|| {
            view! {
                <section class="card stack">
                    <h2>{t!("linked-add-title")}</h2>
                    <OpenIdBox
                        logins
                        action="/identities".to_owned()
                        typed
                        button=t!("linked-add")
                        failure=failure.clone()
                    />
                </section>
            }
        });
        view! {
            <AccountHeading tab=AccountTab::Linked name />
            <p class="muted">{t!("linked-lead")}</p>
            <Done done=query.done />
            <FormFailure failure fields />
            <div class="split">{list}{form}</div>
        }
    }))
}

/// One linked identity in the list.
#[component]
fn IdentityRow(identity: LinkedIdentity) -> impl IntoView {
    let name = identity.name();
    let details = format!("/identities/{}", identity.id);
    let details_label = t!("linked-details-of", name = &name);
    let unlink_label = t!("row-action", verb = t!("linked-unlink"), what = &name);
    let used = view! { <Time at=identity.used_at /> };
    view! {
        <li class="row apart">
            <div>
                <p class="openid"><strong><Verbatim text=name /></strong></p>
                <p class="hint">{rich!("linked-last-used"; time = used)}</p>
            </div>
            <div class="row">
                <a class="button small" href=details aria-label=details_label>{t!("linked-details")}</a>
                <ActionButton
                    action=Unlink::url()
                    label=t!("linked-unlink")
                    hidden=("id", identity.id)
                    aria_label=unlink_label
                    class="button small danger"
                />
            </div>
        </li>
    }
    .into_any()
}
