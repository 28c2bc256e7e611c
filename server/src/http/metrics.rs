//! Counts and logs requests. Only a route's pattern is kept: a path or a query may hold a token.

use std::time::Instant;

use app::web::{Failure, Reply};
use axum::{
    Router,
    extract::{MatchedPath, Request},
    http::{Method, StatusCode, header},
    response::IntoResponse,
    routing::get,
};
use hub::Hub;
use prometheus_client::{
    encoding::text::encode,
    metrics::{
        counter::{ConstCounter, Counter},
        family::Family,
        gauge::ConstGauge,
        histogram::{Histogram, exponential_buckets},
    },
    registry::Registry,
};

const MEDIA_TYPE: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";

#[derive(Clone)]
pub struct Metrics {
    requests: Family<[(&'static str, String); 2], Counter>,
    durations: Histogram,
}

impl Default for Metrics {
    fn default() -> Self {
        Self {
            requests: Family::default(),
            durations: Histogram::new(exponential_buckets(0.000_25, 4.0, 9)),
        }
    }
}

/// A request under way.
pub struct Observation {
    began: Instant,
    method: Method,
    route: String,
}

impl Observation {
    pub fn begin(request: &Request) -> Self {
        let route = request.extensions().get().map_or("other", MatchedPath::as_str).to_owned();
        Self { began: Instant::now(), method: request.method().clone(), route }
    }

    /// Returns the request's span. It names the route and not the URL, which may hold a token.
    pub fn span(&self) -> tracing::Span {
        tracing::info_span!("request", method = %self.method, route = self.route)
    }
}

impl Metrics {
    pub fn count(&self, Observation { began, method, route }: Observation, status: StatusCode) {
        let seconds = began.elapsed().as_secs_f64();
        tracing::debug!(%method, route, status = status.as_u16(), seconds, "request");
        self.requests
            .get_or_create(&[("route", route), ("status", status.as_str().to_owned())])
            .inc();
        self.durations.observe(seconds);
    }

    /// Returns the route for the metrics, which are served on a listener of their own.
    pub fn routes(&self, hub: Hub) -> Router {
        let metrics = self.clone();
        Router::new().route("/metrics", get(async move || metrics.page(&hub).await))
    }

    async fn page(&self, hub: &Hub) -> Reply {
        let (overview, backups) = tokio::join!(hub.audit.overview(), hub.ops.backups());
        let (mut registry, mut text) = (Registry::with_prefix("hub"), String::new());
        registry.register("http_requests", "Requests, by route and status", self.requests.clone());
        registry.register(
            "http_request_duration_seconds",
            "Time to answer",
            self.durations.clone(),
        );
        registry.register(
            "sign_ins",
            "Sign-ins to sites that this node granted",
            ConstCounter::new(hub.audit.sign_ins_since_start()),
        );
        registry.register(
            "database_up",
            "Whether the database answers",
            ConstGauge::new(i64::from(overview.is_ok())),
        );
        if let Ok(overview) = overview {
            registry.register(
                "members",
                "Accounts",
                ConstGauge::new(overview.members.cast_signed()),
            );
            registry.register(
                "mail_waiting",
                "Mails that no server has taken yet",
                ConstGauge::new(overview.mail.waiting.cast_signed()),
            );
        }
        if let Some(last) = backups.ok().and_then(|backups| backups.last) {
            registry.register(
                "backup_age_seconds",
                "Time since the hub's last backup",
                ConstGauge::new(last.age(hub.clock.now()).as_secs().cast_signed()),
            );
        }
        encode(&mut text, &registry).map_err(|error| Failure::from(hub::Error::internal(error)))?;
        Ok(([(header::CONTENT_TYPE, MEDIA_TYPE)], text).into_response())
    }
}
