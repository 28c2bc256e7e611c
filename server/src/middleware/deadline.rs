use std::time::Duration;

use app::web::{Failure, Reply};
use axum::{extract::Request, http::StatusCode, middleware::Next};

const TIME: Duration = Duration::from_secs(30);
const UPLOAD_TIME: Duration = Duration::from_secs(120);

/// Ends a request whose body drips. A transaction that is cut short rolls back.
pub async fn enforce(request: Request, next: Next) -> Reply {
    let is_upload = request
        .headers()
        .get("content-type")
        .is_some_and(|value| value.as_bytes().starts_with(b"multipart/"));
    let time = if is_upload { UPLOAD_TIME } else { TIME };
    let late = |_| {
        Failure::new(
            StatusCode::REQUEST_TIMEOUT,
            format!("The request took more than {} seconds.", time.as_secs()),
        )
    };
    tokio::time::timeout(time, next.run(request)).await.map_err(late)
}
