use std::{
    collections::HashMap,
    sync::{Arc, Mutex},
    time::{Duration, SystemTime, UNIX_EPOCH},
};

use openid2::{
    Clock, Environment, MemoryStore, Message, async_trait,
    extension::Responses,
    fetch::{FetchError, Fetcher, Request, Response},
    provider::{CheckId, DirectReply, Identity, Provider},
};

pub const NS2: &str = "http://specs.openid.net/auth/2.0";
pub const SELECT: &str = "http://specs.openid.net/auth/2.0/identifier_select";
pub const ENDPOINT: &str = "https://op.example/openid";
pub const ADA: &str = "https://op.example/u/ada";
pub const RETURN_TO: &str = "https://site.example/back?state=a%2Bb";

/// Starts at 2026-01-01T00:00:00.5Z.
pub struct FakeClock(Mutex<SystemTime>);

impl FakeClock {
    pub fn new() -> Arc<Self> {
        Arc::new(Self(Mutex::new(UNIX_EPOCH + Duration::from_millis(1_767_225_600_500))))
    }

    pub fn advance(&self, seconds: u64) {
        *self.0.lock().unwrap() += Duration::from_secs(seconds);
    }
}

impl Clock for FakeClock {
    fn now(&self) -> SystemTime {
        *self.0.lock().unwrap()
    }
}

pub struct Op {
    pub provider: Provider,
    pub clock: Arc<FakeClock>,
}

impl Op {
    pub fn new() -> Self {
        Self::at(ENDPOINT, [7; 32])
    }

    pub fn at(endpoint: &str, secret: [u8; 32]) -> Self {
        let clock = FakeClock::new();
        let environment = Environment::default().with_clock(clock.clone());
        Self {
            provider: Provider::new(
                endpoint.parse().unwrap(),
                secret,
                Arc::new(MemoryStore::new(environment.clone())),
                environment,
            ),
            clock,
        }
    }

    pub fn approve(&self, request: Message) -> Message {
        self.answer(request, &Responses::default())
    }

    /// The assertion as the site reads it from its query.
    pub fn answer(&self, request: Message, responses: &Responses) -> Message {
        let url = self
            .provider
            .approve(&CheckId::read(request).unwrap(), &Identity::new(ADA), responses)
            .url();
        Message::from_form(url.query().unwrap()).unwrap()
    }

    pub async fn check(&self, assertion: &Message) -> Message {
        let request = with(assertion.clone(), &[("mode", "check_authentication")]);
        body(&self.provider.check_authentication(&request).await.unwrap())
    }

    pub async fn confirms(&self, assertion: &Message) -> bool {
        self.check(assertion).await.get("is_valid").unwrap().parse().unwrap()
    }

    pub fn shared_handle(&self) -> String {
        let request = message(&[
            ("ns", NS2),
            ("assoc_type", "HMAC-SHA256"),
            ("session_type", "no-encryption"),
        ]);
        body(&self.provider.associate(&request)).get("assoc_handle").unwrap().to_owned()
    }
}

pub fn body(reply: &DirectReply) -> Message {
    Message::from_key_value(reply.body()).unwrap()
}

/// Sets fields; the value `-` removes one.
pub fn with(mut message: Message, fields: &[(&str, &str)]) -> Message {
    for &(key, value) in fields {
        if value == "-" { message.remove(key) } else { message.set(key, value).unwrap() }
    }
    message
}

pub fn message(fields: &[(&str, &str)]) -> Message {
    with(Message::default(), fields)
}

pub fn checkid(fields: &[(&str, &str)]) -> Message {
    let base = [
        ("ns", NS2),
        ("mode", "checkid_setup"),
        ("claimed_id", SELECT),
        ("identity", SELECT),
        ("realm", "https://site.example/"),
        ("return_to", RETURN_TO),
    ];
    with(message(&base), fields)
}

pub fn checkid_1_1(fields: &[(&str, &str)]) -> Message {
    let base = [
        ("mode", "checkid_setup"),
        ("identity", ADA),
        ("trust_root", "https://site.example/"),
        ("return_to", RETURN_TO),
    ];
    with(message(&base), fields)
}

/// A web in memory: no connection is ever made.
#[derive(Default)]
pub struct Web(HashMap<String, Response>);

impl Web {
    pub fn with(
        mut self,
        url: &str,
        status: u16,
        headers: &[(&str, &str)],
        body: impl AsRef<[u8]>,
    ) -> Self {
        let headers =
            headers.iter().map(|(name, value)| (name.to_string(), value.to_string())).collect();
        self.0.insert(url.to_owned(), Response::new(status, headers, body.as_ref().to_vec()));
        self
    }

    pub fn html(self, url: &str, body: impl AsRef<[u8]>) -> Self {
        self.with(url, 200, &[("Content-Type", "text/html")], body)
    }

    pub fn xrds(self, url: &str, body: impl AsRef<[u8]>) -> Self {
        self.with(url, 200, &[("Content-Type", "Application/XRDS+xml ; x=y")], body)
    }

    pub fn redirect(self, url: &str, to: &str) -> Self {
        self.with(url, 302, &[("Location", to)], "")
    }
}

#[async_trait]
impl Fetcher for Web {
    async fn fetch(&self, request: Request) -> Result<Response, FetchError> {
        Ok(self.0.get(request.url.as_str()).cloned().unwrap_or(Response::new(
            404,
            Vec::new(),
            Vec::new(),
        )))
    }
}

pub fn xrds(xrd: &str) -> String {
    format!(
        r#"<x:XRDS xmlns:x="xri://$xrds" xmlns="xri://$xrd*($v*2.0)" xmlns:o="http://openid.net/xmlns/1.0"><XRD>{xrd}</XRD></x:XRDS>"#
    )
}
