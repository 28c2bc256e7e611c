//! The list of linked identities, and the form that links another.

use axum::response::IntoResponse;
use hub::upstream::{LinkedIdentity, UpstreamPurpose};
use leptos::{prelude::*, server_fn::ServerFn};

use super::upstream;
use crate::{
    actions::Unlink,
    components::{
        button::ActionButton,
        field::FormFailure,
        layout::{Done, Heading, Section},
        openid_box::OpenIdBox,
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
    let issuers = member.hub.upstream.issuers().await?;
    Ok(Page::wide("Identities", Some(&member.account), Section::Identities, move || {
        let row = |identity| view! { <IdentityRow identity /> };
        let list = match identities.is_empty() {
            true => view! {
                <div class="card empty">
                    <h2>"No linked identities yet"</h2>
                    <p class="muted">
                        "Enter an OpenID that you have elsewhere, or pick its provider."
                    </p>
                </div>
            }
            .into_any(),
            false => view! {
                <ul class="card rows">{identities.into_iter().map(row).collect_view()}</ul>
            }
            .into_any(),
        };
        view! {
            <Heading
                title="Identities"
                lead="Identities from elsewhere that log you in to this hub. A site sees one only \
                    if you put it on a persona, and tick it."
            />
            <Done done=query.done />
            <FormFailure failure=failure.clone() fields=&["openid_identifier"] />
            <div class="split">
                {list}
                <section class="card stack">
                    <h2>"Link an OpenID"</h2>
                    <OpenIdBox
                        action="/identities".to_owned()
                        typed
                        button="Link"
                        issuers
                        failure
                    />
                </section>
            </div>
        }
    }))
}

/// One linked identity in the list.
#[component]
fn IdentityRow(identity: LinkedIdentity) -> impl IntoView {
    let name = identity.name();
    let (details, details_label, unlink_label) = (
        format!("/identities/{}", identity.id),
        format!("Details of {name}"),
        format!("Unlink {name}"),
    );
    view! {
        <li class="row apart">
            <div>
                <p class="openid"><strong>{name}</strong></p>
                <p class="hint">"Last used "<Time at=identity.used_at /></p>
            </div>
            <div class="row">
                <a class="button small" href=details aria-label=details_label>"Details"</a>
                <ActionButton
                    action=Unlink::url()
                    label="Unlink"
                    hidden=("id", identity.id)
                    aria_label=unlink_label
                    class="button small danger"
                />
            </div>
        </li>
    }
    .into_any()
}
