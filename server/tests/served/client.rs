//! Stands in for a browser. It talks to one hub, and never follows a redirect away from it.

use std::{
    collections::BTreeMap,
    sync::{Arc, Mutex},
};

use axum::body::Bytes;
use html5gum::{Token, Tokenizer};
use openid2::{Message, Url};
use reqwest::{Method, header::HeaderMap};

use crate::in_process::Endpoint;

#[derive(Clone)]
pub struct Client {
    base: String,
    http: reqwest::Client,
    pub cookies: Arc<Mutex<BTreeMap<String, String>>>,
    headers: Vec<(String, String)>,
}

#[derive(Debug)]
pub struct Reply {
    pub path: String,
    /// 0 if no whole answer came.
    pub status: u16,
    pub headers: HeaderMap,
    pub body: String,
}

impl Client {
    pub fn new(base: &str) -> Self {
        let _ = rustls::crypto::aws_lc_rs::default_provider().install_default();
        let http =
            reqwest::Client::builder().no_proxy().tls_certs_only([]).pool_max_idle_per_host(0);
        let http = http.redirect(reqwest::redirect::Policy::none()).build().unwrap();
        Self { base: base.to_owned(), http, cookies: Arc::default(), headers: Vec::new() }
    }

    /// The same browser, sending one more header.
    pub fn with(&self, name: &str, value: &str) -> Self {
        Self {
            headers: [self.headers.clone(), vec![(name.into(), value.into())]].concat(),
            ..self.clone()
        }
    }

    /// The same browser, at another node.
    pub fn at(&self, base: &str) -> Self {
        Self { base: base.to_owned(), ..self.clone() }
    }

    pub fn url(&self, path: &str) -> String {
        format!("{}{path}", self.base)
    }

    /// Posts a form that is written as a query string, with no escaping.
    pub async fn send_form(&self, path: &str, form: &str) -> Reply {
        self.post(path, &pairs(form)).await
    }

    pub async fn get(&self, path: &str) -> Reply {
        self.send(Method::GET, path, None).await
    }

    pub async fn post(&self, path: &str, fields: &[(&str, &str)]) -> Reply {
        self.post_raw(path, query(fields)).await
    }

    pub async fn post_raw(&self, path: &str, body: String) -> Reply {
        self.send(Method::POST, path, Some(("application/x-www-form-urlencoded", body.into())))
            .await
    }

    /// Posts a multipart form.
    pub async fn upload(&self, path: &str, fields: &[(&str, &[u8])]) -> Reply {
        let part = |(name, value): &(&str, &[u8])| {
            [
                format!("--cut\r\nContent-Disposition: form-data; name=\"{name}\"\r\n\r\n")
                    .as_bytes(),
                value,
                b"\r\n",
            ]
            .concat()
        };
        let body = fields.iter().flat_map(part).chain(*b"--cut--\r\n").collect();
        self.send(Method::POST, path, Some(("multipart/form-data; boundary=cut", body))).await
    }

    pub async fn log_in(&self, name: &str, password: &str) -> Reply {
        self.post("/login", &[("username", name), ("password", password)]).await
    }

    /// Follows the hub's redirects to its own pages.
    pub async fn follow(&self, mut reply: Reply) -> Reply {
        while reply.header("location").starts_with('/') {
            reply = self.get(reply.header("location")).await;
        }
        reply
    }

    /// Brings a site's request to the hub, and goes as far as a page or the way back.
    pub async fn ask(&self, request: &Message) -> Reply {
        self.follow(self.get(&format!("/openid?{}", request.to_form())).await).await
    }

    /// Sends a page's hidden inputs and these fields.
    pub async fn submit(&self, page: &Reply, fields: &[(&str, &str)]) -> Reply {
        let inputs = page.elements("input");
        let hidden =
            inputs.iter().filter(|input| input.get("type").is_some_and(|kind| kind == "hidden"));
        let hidden: Vec<_> =
            hidden.map(|input| (input["name"].as_str(), input["value"].as_str())).collect();
        self.post(&page.path, &[&hidden, fields].concat()).await
    }

    /// Answers the consent page that a request must lead to. `form` is a query string.
    pub async fn consent(&self, request: &Message, form: &str) -> Message {
        let page = self.ask(request).await;
        assert!(page.is_consent(), "{page:?}");
        self.submit(&page, &pairs(form)).await.message()
    }

    pub async fn send(&self, method: Method, path: &str, body: Option<(&str, Vec<u8>)>) -> Reply {
        let cookies: Vec<String> = self
            .cookies
            .lock()
            .unwrap()
            .iter()
            .map(|(name, value)| format!("{name}={value}"))
            .collect();
        let mut request = self
            .http
            .request(method, format!("{}{path}", self.base))
            .header("cookie", cookies.join("; "));
        for (name, value) in &self.headers {
            request = request.header(name, value);
        }
        if let Some((media_type, body)) = body {
            request = request.header("content-type", media_type).body(body);
        }
        let request = request.build().unwrap();
        let answer = match Endpoint::at(&self.base) {
            Some(endpoint) => endpoint.call(request).await,
            None => self.over_the_network(request).await,
        };
        let (status, headers, body) = answer.unwrap_or_default();
        for line in headers.get_all("set-cookie") {
            let (name, value) =
                line.to_str().unwrap().split(';').next().unwrap().split_once('=').unwrap();
            self.cookies.lock().unwrap().insert(name.into(), value.into());
        }
        Reply {
            path: path.to_owned(),
            status,
            headers,
            body: String::from_utf8_lossy(&body).into(),
        }
    }

    async fn over_the_network(&self, request: reqwest::Request) -> Option<(u16, HeaderMap, Bytes)> {
        let response = self.http.execute(request).await.ok()?;
        Some((response.status().as_u16(), response.headers().clone(), response.bytes().await.ok()?))
    }
}

impl Reply {
    pub fn header(&self, name: &str) -> &str {
        self.headers.get(name).map_or("", |value| value.to_str().unwrap())
    }

    /// The message that a redirect carries to the site.
    pub fn message(&self) -> Message {
        let url =
            Url::parse(self.header("location")).unwrap_or_else(|_| panic!("no way back: {self:?}"));
        Message::from_form(url.query().unwrap()).unwrap()
    }

    pub fn mode(&self) -> String {
        self.message().get("mode").unwrap().to_owned()
    }

    pub fn key_values(&self) -> Message {
        assert!(self.header("content-type").starts_with("text/plain"), "{self:?}");
        Message::from_key_value(&self.body).unwrap()
    }

    pub fn is_consent(&self) -> bool {
        self.status == 200
            && self
                .elements("button")
                .iter()
                .any(|button| button.get("value").is_some_and(|value| value == "always"))
    }

    pub fn elements(&self, name: &str) -> Vec<BTreeMap<String, String>> {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        let tags = Tokenizer::new(&self.body).flatten().filter_map(|token| match token {
            Token::StartTag(tag) if tag.name.as_slice() == name.as_bytes() => Some(tag),
            _ => None,
        });
        tags.map(|tag| {
            tag.attributes.iter().map(|(name, value)| (text(name), text(value))).collect()
        })
        .collect()
    }

    /// The values of the inputs of one name; a checked one has a `*` after it.
    pub fn inputs(&self, name: &str) -> Vec<String> {
        let inputs = self
            .elements("input")
            .into_iter()
            .filter(|input| input.get("name").is_some_and(|own| own == name));
        inputs
            .map(|input| {
                input.get("value").cloned().unwrap_or_default()
                    + if input.contains_key("checked") { "*" } else { "" }
            })
            .collect()
    }

    #[track_caller]
    pub fn says(&self, status: u16, text: &str) {
        assert!(
            self.status == status && self.body.contains(text),
            "expected {status} and {text:?}: {self:?}"
        );
    }
}

pub fn query(fields: &[(&str, &str)]) -> String {
    Url::parse_with_params("a:b", fields).unwrap().query().unwrap_or_default().to_owned()
}

/// Splits `a=b&c=d`, with no unescaping.
pub fn pairs(form: &str) -> Vec<(&str, &str)> {
    form.split('&')
        .filter(|pair| !pair.is_empty())
        .map(|pair| pair.split_once('=').unwrap())
        .collect()
}
