//! A site with an OpenID login, at <http://127.0.0.1:8001/> or the address that is given.

use std::{
    collections::HashMap,
    error::Error,
    sync::{Arc, Mutex},
};

use axum::{
    Router,
    extract::{Query, RawQuery},
    http::{HeaderMap, header},
    response::{Html, Redirect},
    routing::get,
};
use openid2::{
    Environment, MemoryStore,
    consumer::{Consumer, Options, PendingLogin},
    discovery::{Discoverer, XRDS_MEDIA_TYPE},
    extension::sreg::{Field, Request},
    fetch::{AddressRanges, HttpFetcher},
};

const FORM: &str = "<form action=/login><label>OpenID <input name=openid_identifier></label><button>Sign in</button></form>";

#[tokio::main]
async fn main() -> Result<(), Box<dyn Error>> {
    let listener =
        tokio::net::TcpListener::bind(std::env::args().nth(1).unwrap_or("127.0.0.1:8001".into()))
            .await?;
    let url = format!("http://{}/", listener.local_addr()?);
    // A public site takes `HttpFetcher::default()`, which refuses loopback too.
    let discoverer = Discoverer::new(
        Arc::new(HttpFetcher::allowing(AddressRanges::loopback())),
        Environment::default(),
    );
    let consumer = Consumer::new(
        url.parse()?,
        format!("{url}back").parse()?,
        discoverer,
        Arc::new(MemoryStore::default()),
    )?;
    // Stands for the site's own sessions.
    let sessions: Arc<Mutex<HashMap<String, PendingLogin>>> = Arc::default();

    let (starter, store, xrds) = (consumer.clone(), sessions.clone(), consumer.xrds().to_string());
    let login = async move |Query(form): Query<HashMap<String, String>>| {
        let options = Options::default().with_sreg(Request::new(&[Field::Nickname], &[]));
        let typed = form.get("openid_identifier").map_or("", String::as_str);
        let (request, pending) =
            starter.begin(typed, &options).await.map_err(|error| error.to_string())?;
        let session = Environment::default().token();
        store.lock().map_err(|error| error.to_string())?.insert(session.clone(), pending);
        Ok::<_, String>((
            [(header::SET_COOKIE, format!("session={session}; HttpOnly; SameSite=Lax"))],
            Redirect::to(request.url().as_str()),
        ))
    };
    let back = async move |headers: HeaderMap, RawQuery(query): RawQuery| {
        let cookies =
            headers.get(header::COOKIE).and_then(|line| line.to_str().ok()).unwrap_or_default();
        let pending = cookies
            .split("; ")
            .find_map(|cookie| sessions.lock().ok()?.remove(cookie.strip_prefix("session=")?));
        let pending = pending.ok_or("this browser began no login")?;
        let verified = consumer
            .complete(&query.unwrap_or_default(), None, &pending)
            .await
            .map_err(|error| error.to_string())?;
        let nickname =
            verified.extensions().sreg.as_ref().and_then(|sreg| sreg.get(Field::Nickname));
        Ok::<_, String>(format!(
            "Hello, {} at {}",
            nickname.unwrap_or("stranger"),
            verified.claimed_id()
        ))
    };
    // A cross-site POST brings no Lax cookie, so the browser is sent round again by GET.
    let posted = async |RawQuery(query): RawQuery, body: String| {
        Redirect::to(&format!("/back?{}&{body}", query.unwrap_or_default()))
    };
    let router = Router::new()
        .route("/", get(([("x-xrds-location", format!("{url}xrds"))], Html(FORM))))
        .route("/xrds", get(([(header::CONTENT_TYPE, XRDS_MEDIA_TYPE)], xrds)))
        .route("/login", get(login))
        .route("/back", get(back).post(posted));
    println!("{url}");
    Ok(axum::serve(listener, router).await?)
}
