use std::sync::Arc;

use openid2::{Environment, discovery::Service, fetch::HttpFetcher};
use serde_json::json;

use crate::{Result, config::Config, http::fetcher, say};

pub(super) async fn run(config: &Config, identifier: &str, json: bool) -> Result<()> {
    // With no database there are no pages of the hub's own to answer, and none is made just for this.
    let found = match hub::ops::inspect(&config.database).await?.has_schema {
        true => fetcher::open_hub(config).await?.openid2.discover(identifier).await?,
        false => {
            let fetcher = Arc::new(HttpFetcher::allowing(config.fetch_allow()));
            hub::protocol::openid2::discover(
                &config.hub.discoverer(fetcher, Environment::default()),
                identifier,
            )
            .await?
        }
    };
    if json {
        let service = |service: &Service| {
            json!({
                "version": service.version.as_str(),
                "endpoint": service.endpoint.as_str(),
                "local_id": service.local_id,
            })
        };
        let services: Vec<_> = found.services.iter().map(service).collect();
        say(json!({ "claimed_id": found.claimed_id, "services": services }));
        return Ok(());
    }
    say(format!(
        "Claimed identifier: {}",
        found.claimed_id.as_deref().unwrap_or("none; this is a provider's address")
    ));
    for service in &found.services {
        let local_id = service.local_id.as_ref().map(|id| format!(" as {id}")).unwrap_or_default();
        say(format!("OpenID {} at {}{local_id}", service.version.as_str(), service.endpoint));
    }
    Ok(())
}
