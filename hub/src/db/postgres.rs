//! Connecting to PostgreSQL, directly or through a pooler such as PgBouncer.

use std::time::Duration;

use sea_orm::{
    ConnectOptions,
    sqlx::{self, Connection, PgConnection, postgres::PgConnectOptions},
};

use crate::base::certificate_advice;

const CONNECT_TIME: Duration = Duration::from_secs(5);
/// The SQLSTATEs of a prepared statement that exists already, and of one that does not exist.
const STATEMENT_MIXED_UP: [&str; 2] = ["42P05", "26000"];

/// Returns the options for a pool, or the reason why the server cannot be used.
///
/// A pool would try until its time is up, and then not say what was wrong.
pub(super) async fn options(url: &str) -> Result<ConnectOptions, String> {
    tokio::time::timeout(CONNECT_TIME, probe(url))
        .await
        .map_err(|_| format!("no answer in {} seconds", CONNECT_TIME.as_secs()))?
        .map_err(explain)?;
    let mut options = ConnectOptions::new(url);
    options
        .set_application_name("openid-hub")
        .test_before_acquire_if_idle_for(Duration::from_millis(500))
        .map_sqlx_postgres_opts(plain_startup);
    Ok(options)
}

/// Leaves `extra_float_digits` unset. PgBouncer refuses a client that sets `extra_float_digits`, and the hub
/// stores no floats.
fn plain_startup(options: PgConnectOptions) -> PgConnectOptions {
    options.extra_float_digits(None)
}

/// Uses a prepared statement on two connections. Both give it the same name, so this fails at once
/// behind a pooler that hands one server connection from client to client.
async fn probe(url: &str) -> sqlx::Result<()> {
    let options = plain_startup(url.parse()?);
    let mut first = PgConnection::connect_with(&options).await?;
    let mut second = PgConnection::connect_with(&options).await?;
    let mut outcome = Ok(());
    for connection in [&mut first, &mut second] {
        outcome = outcome.and(sqlx::query("SELECT 1").execute(connection).await.map(drop));
    }
    for mut connection in [first, second] {
        // Otherwise the statement would stay behind on the pooler's connection.
        let _ = connection.clear_cached_statements().await;
        let _ = connection.close().await;
    }
    outcome
}

fn explain(error: sqlx::Error) -> String {
    let state = error.as_database_error().and_then(|error| error.code());
    let text = error.to_string();
    let advice = if state.is_some_and(|state| STATEMENT_MIXED_UP.contains(&&*state)) {
        Some(
            "A pooler in transaction mode mixes up the hub's prepared statements. In PgBouncer, set \
             pool_mode = session for this database.".to_owned(),
        )
    } else {
        certificate_advice(&text)
    };
    match advice {
        Some(advice) => format!("{text}. {advice}"),
        None => text,
    }
}
