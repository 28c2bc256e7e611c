//! Watches the playground's fetches, and keeps only what is OpenID's.
//!
//! A member chooses the URLs, so keeping more would make the hub a proxy for them.

use std::sync::{Arc, Mutex};

use openid2::{
    Message, async_trait,
    discovery::excerpt,
    fetch::{FetchError, Fetcher, Request, Response},
};
use serde::{Deserialize, Serialize};

const KEYS: [&str; 2] = ["mac_key", "enc_mac_key"];
const REPLY_FIELDS: [&str; 11] = [
    "ns",
    "openid.mode",
    "assoc_handle",
    "assoc_type",
    "session_type",
    "expires_in",
    "dh_server_public",
    "is_valid",
    "invalidate_handle",
    "error",
    "error_code",
];
const MAX_VALUE_CHARS: usize = 800;

pub type Fields = Vec<(String, String)>;

/// One request that the playground made itself, and its response.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Exchange {
    pub url: String,
    /// The message of a POST; `None` for a GET.
    pub sent: Option<Fields>,
    /// The status, or why there was none.
    pub outcome: String,
    /// The reply to a POST, with keys masked.
    pub reply: Fields,
    /// The links or XRDS that a GET found.
    pub found: String,
}

pub(super) struct Recorder {
    inner: Arc<dyn Fetcher>,
    exchanges: Mutex<Vec<Exchange>>,
}

impl Recorder {
    pub(super) fn around(inner: Arc<dyn Fetcher>) -> Arc<Self> {
        Arc::new(Self { inner, exchanges: Mutex::default() })
    }

    /// Returns the exchanges since the last call.
    pub(super) fn take(&self) -> Vec<Exchange> {
        self.exchanges
            .lock()
            .map(|mut exchanges| std::mem::take(&mut *exchanges))
            .unwrap_or_default()
    }
}

#[async_trait]
impl Fetcher for Recorder {
    async fn fetch(&self, request: Request) -> Result<Response, FetchError> {
        let result = self.inner.fetch(request.clone()).await;
        let sent = request
            .form
            .and_then(|form| Message::from_form(form).ok())
            .map(|message| fields(&message));
        let mut exchange =
            Exchange { url: shorten(request.url.as_str()), sent, ..Exchange::default() };
        match &result {
            Err(error) => exchange.outcome = error.to_string(),
            Ok(response) => {
                let onward =
                    response.header("location").map(|url| format!(", to {}", shorten(url)));
                exchange.outcome = format!(
                    "HTTP {}{}",
                    response.status,
                    onward.filter(|_| response.status / 100 == 3).unwrap_or_default()
                );
                match exchange.sent {
                    Some(_) => exchange.reply = reply(response),
                    None => exchange.found = excerpt(&request.url, response.clone()),
                }
            }
        }
        if let Ok(mut exchanges) = self.exchanges.lock() {
            exchanges.push(exchange);
        }
        result
    }
}

/// Returns the value of a field of a message.
pub fn field<'a>(fields: &'a [(String, String)], key: &str) -> Option<&'a str> {
    fields.iter().find(|(name, _)| name == key).map(|(_, value)| value.as_str())
}

pub(super) fn fields(message: &Message) -> Fields {
    message.iter().map(|(key, value)| (key.to_owned(), value.to_owned())).collect()
}

fn reply(response: &Response) -> Fields {
    let message = Message::from_key_value(&response.body).unwrap_or_default();
    let known = message.iter().filter(|(key, _)| KEYS.contains(key) || REPLY_FIELDS.contains(key));
    known
        .map(|(key, value)| {
            (
                key.to_owned(),
                if KEYS.contains(&key) { "(masked)".to_owned() } else { shorten(value.trim()) },
            )
        })
        .collect()
}

fn shorten(text: &str) -> String {
    text.chars().take(MAX_VALUE_CHARS).collect()
}
