//! The time that a request may take once its headers have arrived.

use std::time::Duration;

use app::web::Failure;
use axum::http::StatusCode;
use locales::t;

pub const TIME: Duration = Duration::from_secs(30);
pub const UPLOAD_TIME: Duration = Duration::from_secs(120);

/// Ends work that takes too long, as when a body arrives slowly. A transaction that is cut short rolls back.
pub async fn enforce<T>(time: Duration, work: impl Future<Output = T>) -> Result<T, Failure> {
    let late =
        |_| Failure::new(StatusCode::REQUEST_TIMEOUT, t!("failure-slow", seconds = time.as_secs()));
    tokio::time::timeout(time, work).await.map_err(late)
}
