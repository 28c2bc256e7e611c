//! Both roles, joined in memory, so that a test can alter a message on its way.

use std::sync::{Arc, Mutex};

use openid2::{
    Environment, MemoryStore, Message, async_trait,
    consumer::{Consumer, Options, PendingLogin, Preference, Rejection, Verified},
    discovery::{Discoverer, XrdsDocument},
    extension::Responses,
    fetch::{FetchError, Fetcher, Request, Response},
    provider::{CheckId, Identity},
};

use crate::fixture::*;

pub const PROVIDER: &str = "https://op.example/";
pub const BACK: &str = "https://site.example/back";
/// A second provider, which anyone could run, and its own user.
pub const ROGUE: &str = "https://rogue.example/openid";
pub const EVE: &str = "https://rogue.example/eve";

type Fault = Box<dyn Fn(&Request) -> Option<Result<Response, FetchError>> + Send>;

pub struct Net {
    pub op: Op,
    pub rogue: Op,
    web: Web,
    fault: Mutex<Fault>,
    log: Mutex<Vec<String>>,
}

pub struct Pair {
    pub consumer: Consumer,
    pub net: Arc<Net>,
}

/// An answer on its way back through the browser.
#[derive(Clone)]
pub struct Reply {
    pub request: Message,
    pub message: Message,
    pub query: String,
    pub login: PendingLogin,
}

impl Pair {
    pub fn new() -> Self {
        Self::on(Web::default(), Preference::Strongest)
    }

    pub fn stateless() -> Self {
        Self::on(Web::default(), Preference::Stateless)
    }

    pub fn on(web: Web, preference: Preference) -> Self {
        let identity = |endpoint: &str, id| {
            XrdsDocument::default().with_identity(&endpoint.parse().unwrap(), id, &[]).to_string()
        };
        let web = (web.xrds(ADA, identity(ENDPOINT, ADA)).xrds(EVE, identity(ROGUE, EVE)))
            .xrds(
                PROVIDER,
                XrdsDocument::default().with_provider(&ENDPOINT.parse().unwrap(), &[]).to_string(),
            )
            .html(
                "http://old.example/",
                format!(
                    "<link rel=openid.server href={ENDPOINT}><link rel=openid.delegate href={ADA}>"
                ),
            );
        let net = Arc::new(Net {
            op: Op::new(),
            rogue: Op::at(ROGUE, [9; 32]),
            web,
            fault: Mutex::new(Box::new(|_| None)),
            log: Mutex::default(),
        });
        let environment = Environment::default().with_clock(net.op.clock.clone());
        let (discoverer, store) = (
            Discoverer::new(net.clone(), environment.clone()),
            Arc::new(MemoryStore::new(environment)),
        );
        let discoverer = discoverer.with_header("OP.example", "origin", "https://op.example");
        let consumer = Consumer::new(
            "https://site.example/".parse().unwrap(),
            BACK.parse().unwrap(),
            discoverer,
            store,
        )
        .unwrap();
        Self { consumer: consumer.with_preference(preference), net }
    }

    pub async fn assertion(&self, typed: &str) -> Reply {
        self.exchange(typed, &Options::default(), |request| self.net.op.approve(request)).await
    }

    /// Begins a login, and has `answer` stand for the provider's page.
    pub async fn exchange(
        &self,
        typed: &str,
        options: &Options,
        answer: impl FnOnce(Message) -> Message,
    ) -> Reply {
        let (request, login) = self.consumer.begin(typed, options).await.unwrap();
        let request = Message::from_form(request.url().query().unwrap()).unwrap();
        let query = request.get("return_to").unwrap().split_once('?').unwrap().1.to_owned();
        Reply {
            message: answer(request.clone()),
            request,
            query,
            login: login.to_string().parse().unwrap(),
        }
    }

    pub async fn verify(&self, reply: &Reply) -> Result<Verified, Rejection> {
        self.consumer
            .complete(&format!("{}&{}", reply.query, reply.message.to_form()), None, &reply.login)
            .await
    }

    /// The name of the rejection's variant.
    pub async fn rejection(&self, reply: &Reply) -> String {
        format!("{:?}", self.verify(reply).await.unwrap_err())
            .chars()
            .take_while(char::is_ascii_alphabetic)
            .collect()
    }

    /// Answers direct requests of one mode in the provider's place.
    pub fn intercept(&self, mode: &'static str, status: u16, body: impl Into<String>) {
        let response = Response::new(status, Vec::new(), body.into().into());
        self.fault(move |request| {
            request.form.as_ref()?.contains(mode).then(|| Ok(response.clone()))
        });
    }

    pub fn fault(
        &self,
        fault: impl Fn(&Request) -> Option<Result<Response, FetchError>> + Send + 'static,
    ) {
        *self.net.fault.lock().unwrap() = Box::new(fault);
    }

    /// The requests since the last call: a URL for a GET, and the mode for a POST.
    pub fn traffic(&self) -> Vec<String> {
        std::mem::take(&mut self.net.log.lock().unwrap())
    }
}

impl Reply {
    pub fn with(&self, fields: &[(&str, &str)]) -> Self {
        Self { message: with(self.message.clone(), fields), ..self.clone() }
    }
}

impl Op {
    pub fn assert_as(&self, request: Message, identity: &Identity) -> Message {
        self.provider
            .approve(&CheckId::read(request).unwrap(), identity, &Responses::default())
            .message()
            .clone()
    }
}

#[async_trait]
impl Fetcher for Net {
    async fn fetch(&self, request: Request) -> Result<Response, FetchError> {
        let message = request.form.as_ref().map(|form| Message::from_form(form).unwrap());
        self.log.lock().unwrap().push(
            message.as_ref().map_or(request.url.as_str(), |m| m.get("mode").unwrap()).to_owned(),
        );
        assert_eq!(
            request.headers.iter().any(|(name, _)| name == "origin"),
            request.url.host_str() == Some("op.example")
        );
        if let Some(outcome) = self.fault.lock().unwrap()(&request) {
            return outcome;
        }
        let (Some(message), Some(op)) = (
            message,
            [&self.op, &self.rogue].into_iter().find(|op| *op.provider.endpoint() == request.url),
        ) else {
            return self.web.fetch(request).await;
        };
        let reply = match message.get("mode") {
            Some("associate") => op.provider.associate(&message),
            _ => op.provider.check_authentication(&message).await.unwrap(),
        };
        Ok(Response::new(reply.status(), Vec::new(), reply.body().into()))
    }
}
