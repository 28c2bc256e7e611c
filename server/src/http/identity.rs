//! What discovery finds at the hub: the OP Identifier, the identifiers and its own realms, as HTML and as
//! XRDS.

use app::{
    pages::{self, front, identifier},
    web::{Failure, Page, Query, Reply, Segment, Visit},
};
use axum::{
    Router,
    extract::State,
    http::{HeaderMap, StatusCode, Uri, header},
    response::{IntoResponse, Response},
    routing::get,
};
use hub::{
    Hub,
    base::{Identifier, RateLimit},
    media::Picture,
    playground,
};
use openid2::{
    discovery::{XRDS_MEDIA_TYPE, XrdsDocument, prefers_xrds},
    extension::{ax, pape, sreg, teams},
};

const PLAYGROUND_XRDS: &str = "/playground/xrds";

pub fn routes() -> Router<Hub> {
    Router::new()
        .route("/", get(front_page))
        .route("/xrds", get(async |State(hub): State<Hub>| xrds(&provider_document(&hub))))
        .route(playground::REALM_PATH, get(playground_realm))
        .route(
            PLAYGROUND_XRDS,
            get(async |State(hub): State<Hub>| xrds(&playground_document(&hub))),
        )
        .route("/picture/{id}", get(uploaded_picture))
        .route(
            "/logo/{id}",
            get(async |State(hub): State<Hub>, Segment(id): Segment| {
                send_picture(hub.registry.logo(&id).await?)
            }),
        )
        .route("/u/{*rest}", get(identifier_page))
        .route("/p/{*rest}", get(identifier_page))
}

/// Serves the picture of a private identifier. It is not among [`routes`], since it fetches, and in-process
/// it could call itself without end.
pub async fn private_picture(visit: Visit, uri: Uri) -> Reply {
    let Some(Identifier::Private(id)) =
        uri.path().strip_prefix("/picture").and_then(Identifier::from_path)
    else {
        return Err(Failure::not_found());
    };
    visit.hub.limits.check(&visit.browser, RateLimit::Fetch)?;
    send_picture(visit.hub.consents.private_picture(&id).await?)
}

async fn uploaded_picture(State(hub): State<Hub>, Segment(id): Segment) -> Reply {
    send_picture(hub.personas.uploaded_picture(&id).await?)
}

fn send_picture(picture: Option<Picture>) -> Reply {
    let Picture { media_type, bytes } = picture.ok_or_else(Failure::not_found)?;
    Ok((
        [(header::CONTENT_TYPE, media_type), (header::CACHE_CONTROL, "private, max-age=3600")],
        bytes,
    )
        .into_response())
}

async fn front_page(visit: Visit, query: Result<Query, Failure>, headers: HeaderMap) -> Reply {
    let location = visit.hub.settings.url.join("/xrds").to_string();
    let query = query.map(|Query(query)| query).unwrap_or_default();
    let account = visit.session().await?.map(|session| session.account);
    if let Some(account) = &account {
        visit.take_page_turn(account).await?;
    }
    let page = front::page(&visit.hub, account, &query, location.clone()).await?;
    Ok(negotiate(&headers, page, &provider_document(&visit.hub), location))
}

async fn identifier_page(State(hub): State<Hub>, uri: Uri, headers: HeaderMap) -> Reply {
    let (path, wants_document) = uri
        .path()
        .strip_suffix("/xrds")
        .filter(|path| path.len() > 2)
        .map_or((uri.path(), false), |path| (path, true));
    let identifier = Identifier::from_url(hub.settings.url.join(path).as_str(), &hub.settings.url)
        .ok_or_else(Failure::not_found)?;
    let url = identifier.url(&hub.settings.url);
    // Sites key accounts on the last URL, so every spelling must lead to one.
    if !wants_document && (path != url.path() || uri.query().is_some()) {
        return Ok(
            (StatusCode::MOVED_PERMANENTLY, [(header::LOCATION, url.as_str())]).into_response()
        );
    }
    let wants_issuer = headers.get(header::ACCEPT).is_some_and(|accept| {
        accept.as_bytes().to_ascii_lowercase().starts_with(b"application/json")
    });
    let page = match &identifier {
        Identifier::Public(handle) => identifier::public_page(
            &hub,
            hub.personas.public_persona(handle).await?.ok_or_else(Failure::not_found)?,
        ),
        Identifier::Private(_) => identifier::private_page(&hub, &identifier),
    };
    let document = XrdsDocument::default().with_identity(
        hub.registry.provider.endpoint(),
        url.as_str(),
        &extensions(&hub),
    );
    Ok(if wants_document {
        xrds(&document)
    } else if wants_issuer {
        // Migration §6: this says which Connect provider may speak for this identifier.
        (
            [(header::CONTENT_TYPE, "application/json"), (header::VARY, "Accept")],
            serde_json::json!({ "iss": hub.settings.url.to_string() }).to_string(),
        )
            .into_response()
    } else {
        negotiate(&headers, page, &document, format!("{url}/xrds"))
    })
}

async fn playground_realm(State(hub): State<Hub>, headers: HeaderMap) -> Response {
    negotiate(
        &headers,
        pages::playground::realm_page(),
        &playground_document(&hub),
        hub.settings.url.join(PLAYGROUND_XRDS).into(),
    )
}

fn extensions(hub: &Hub) -> Vec<&'static str> {
    let always = [
        sreg::NAMESPACE,
        sreg::NAMESPACE_1_0,
        ax::NAMESPACE,
        teams::NAMESPACE,
        pape::NAMESPACE,
        pape::MULTI_FACTOR,
    ];
    always
        .into_iter()
        .chain(hub.accounts.why_no_passkeys().is_none().then_some(pape::PHISHING_RESISTANT))
        .collect()
}

/// Returns the front page's XRDS. The front page is also the hub's realm as a site.
fn provider_document(hub: &Hub) -> XrdsDocument {
    (XrdsDocument::default().with_provider(hub.registry.provider.endpoint(), &extensions(hub)))
        .with_return_url(&hub.settings.url.join(hub::upstream::RETURN_PATH))
}

fn playground_document(hub: &Hub) -> XrdsDocument {
    XrdsDocument::default().with_return_url(&hub.settings.url.join(playground::RETURN_PATH))
}

/// Answers with the XRDS document or the HTML page, as the request prefers (Yadis §6.2).
fn negotiate(
    headers: &HeaderMap,
    page: Page,
    document: &XrdsDocument,
    location: String,
) -> Response {
    let accept =
        headers.get(header::ACCEPT).and_then(|value| value.to_str().ok()).unwrap_or_default();
    let response = if prefers_xrds(accept) {
        xrds(document)
    } else {
        ([("x-xrds-location", location)], page).into_response()
    };
    ([(header::VARY, "Accept")], response).into_response()
}

fn xrds(document: &XrdsDocument) -> Response {
    ([(header::CONTENT_TYPE, XRDS_MEDIA_TYPE)], document.to_string()).into_response()
}
