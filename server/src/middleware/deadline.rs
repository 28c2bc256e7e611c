use std::time::Duration;

use app::web::{Failure, Reply};
use axum::{extract::Request, http::StatusCode, middleware::Next};

const TIME: Duration = Duration::from_secs(30);

/// Ends a request whose body drips. A transaction that is cut short rolls back.
pub async fn enforce(request: Request, next: Next) -> Reply {
    let late = |_| {
        Failure::new(
            StatusCode::REQUEST_TIMEOUT,
            format!("The request took more than {} seconds.", TIME.as_secs()),
        )
    };
    tokio::time::timeout(TIME, next.run(request)).await.map_err(late)
}
