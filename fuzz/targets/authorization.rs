//! The query of a Connect request. Whatever it says, an answer goes only to a registered place.

#![no_main]

use std::sync::{Arc, LazyLock};

use fuzz::{now, scale::check_at_limit, world};
use hub::{
    Hub,
    admin::app::ClientEdit,
    base::{Actor, Settings, Signup},
    db::Location,
    protocol::{
        oauth::{AuthorizationResponse, Params},
        oidc::AuthorizationError,
    },
    registry::RegistrySnapshot,
    sign_in::Refusal,
};
use libfuzzer_sys::fuzz_target;
use openid2::{Environment, Message, Url};

const REGISTERED: [&str; 2] = ["https://app.example/back?a=b", "http://127.0.0.1/back"];
const LOGGED_OUT: &str = "https://app.example/bye";

/// With one client, whose ID comes last. Reading a request needs the database no more.
static HUB: LazyLock<(Hub, Arc<RegistrySnapshot>, String)> = LazyLock::new(|| {
    let settings = Settings {
        direct_url: None,
        url: "https://hub.example".parse().unwrap(),
        signup: Signup::Closed,
        rate_limit: false,
        verify_delegation: true,
        xri_proxy: None,
        mail: false,
        key: None,
    };
    let edit = ClientEdit {
        name: Some("App".to_owned()),
        redirect_uris: Some(REGISTERED.map(str::to_owned).into()),
        logout_uris: Some(vec![LOGGED_OUT.to_owned()]),
        ..ClientEdit::default()
    };
    let folder = tempfile::tempdir().unwrap();
    let (location, web) = (Location::in_folder(folder.path()), world::web(|_| world::not_found()));
    tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap().block_on(async {
        let hub = Hub::open(settings, &location, web, Environment::default()).await.unwrap();
        let client = hub.admin.add_client(Actor::Operator, edit).await.unwrap();
        let registry = hub.registry.snapshot().await.unwrap();
        (hub, registry, client.client_id)
    })
});

fuzz_target!(init: { LazyLock::force(&HUB); }, |input: &[u8]| {
    check(input);
    check_at_limit(input, Message::MAX_BYTES, check);
});

fn check(query: &[u8]) {
    let (hub, registry, client_id) = &*HUB;
    let Ok(params) = Params::parse(&[b"client_id=", client_id.as_bytes(), b"&", query].concat())
    else {
        return;
    };
    if let Some(back) = hub.oidc.read_logout(registry, &params).ok().and_then(|logout| logout.back)
    {
        assert_eq!(back.split('?').next(), Some(LOGGED_OUT));
    }
    match hub.oidc.read_authorization(registry, params) {
        Ok(request) => {
            // A parked request is read again from its text.
            let parked = Params::parse(request.params.encode().as_bytes()).unwrap();
            let again = hub.oidc.read_authorization(registry, parked).unwrap();
            assert_eq!(
                format!("{:?}", again.sign_in(now())),
                format!("{:?}", request.sign_in(now()))
            );
            check_reply(&request.refusal(Refusal::Denied));
        }
        Err(AuthorizationError::Reply(reply)) => check_reply(&reply),
        Err(AuthorizationError::Page(_) | AuthorizationError::Unregistered(_)) => {}
    }
}

fn check_reply(reply: &AuthorizationResponse) {
    let mut url: Url = reply.url().parse().unwrap();
    assert!(reply.url().bytes().all(|byte| byte.is_ascii_graphic()) && reply.url().len() < 8000);
    for (_, text) in reply.fields.iter().filter(|(name, _)| name.starts_with("error")) {
        assert!(text.chars().all(|c| matches!(c, ' '..='~') && !matches!(c, '"' | '\\')), "{text}");
    }
    if url.host_str() == Some("127.0.0.1") {
        url.set_port(None).unwrap();
    }
    let starts = [format!("{}&iss=", REGISTERED[0]), format!("{}?iss=", REGISTERED[1])];
    assert!(starts.iter().any(|start| url.as_str().starts_with(start)), "{url}");
}
