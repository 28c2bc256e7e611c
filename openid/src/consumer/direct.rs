//! Direct requests (§5.1). They follow no redirect.

use std::time::Duration;

use url::Url;

use super::{Consumer, ProviderTrouble};
use crate::{Message, fetch::Request};

impl Consumer {
    /// The reply, if it is in key-value form under status 200 or 400.
    pub(super) async fn call(
        &self,
        url: &Url,
        request: &Message,
        timeout: Duration,
    ) -> Result<Message, ProviderTrouble> {
        let endpoint = url.to_string();
        let response =
            match self.discoverer.fetcher.fetch(Request::post(url.clone(), request, timeout)).await
            {
                Ok(response) => response,
                Err(cause) => return Err(ProviderTrouble::Unreachable { endpoint, cause }),
            };
        // No field of a reply has spaces at its ends, so CRLF and padding can be forgiven.
        let text = String::from_utf8_lossy(&response.body);
        let lines = text.lines().map(|line| {
            line.split_once(':')
                .map_or(line.to_owned(), |(key, value)| format!("{}:{}", key.trim(), value.trim()))
        });
        match (response.status, Message::from_key_value(lines.collect::<Vec<_>>().join("\n"))) {
            (200, Ok(reply)) => Ok(reply),
            (200, Err(_)) => Err(ProviderTrouble::Garbled { endpoint }),
            (400, Ok(reply)) if reply.get("is_valid") != Some("true") => Ok(reply),
            (status, _) => Err(ProviderTrouble::Status { endpoint, status }),
        }
    }
}
