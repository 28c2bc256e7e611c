//! `openid-hub serve`.

use std::{net::SocketAddr, pin::pin, time::Duration};

use axum::{Router, extract::ConnectInfo};
use hub::Hub;
use hyper::{body::Incoming, server::conn::http1, service::service_fn};
use hyper_util::{
    rt::{TokioIo, TokioTimer},
    server::graceful::GracefulShutdown,
};
use tokio::net::TcpListener;
use tower::ServiceExt;

use crate::{Result, fetcher, openid, router, say, settings::Config};

/// Also how long an idle connection is kept.
const HEADER_TIME: Duration = Duration::from_secs(30);
const SHUTDOWN_TIME: Duration = Duration::from_secs(10);
const BATCH_EVERY: Duration = Duration::from_secs(1);
const SWEEP_EVERY: Duration = Duration::from_mins(5);

pub async fn run(config: Config) -> Result<()> {
    let stop = stop_signal()?;
    let listener = (TcpListener::bind(config.listen).await)
        .map_err(|error| format!("cannot listen on {} (HUB_LISTEN): {error}", config.listen))?;
    let hub = fetcher::open_hub(&config).await?;
    let setup = hub.issue_setup_link().await?;
    say(format!("openid-hub is at {} (listening on {})", hub.settings.url, listener.local_addr()?));
    if let Some(token) = setup {
        say("Open this link within a day to make the first admin:");
        say(hub.settings.url.join(&format!("/setup/{}", token.reveal())));
    }
    tokio::spawn(sweep(hub.clone()));
    tokio::spawn(write_activity(hub.clone()));
    tokio::spawn(openid::updates::run(hub.clone()));
    accept(listener, router::public(hub.clone(), &config), stop).await;
    Ok(hub.write_batch().await?)
}

/// `axum::serve` sets no limit on how long a client may take over its headers.
async fn accept(listener: TcpListener, router: Router, stop: impl Future<Output = ()>) {
    let (graceful, mut stop) = (GracefulShutdown::new(), pin!(stop));
    let mut http = http1::Builder::new();
    // Some old OpenID libraries look headers up by their usual capitals.
    http.timer(TokioTimer::new()).header_read_timeout(HEADER_TIME).title_case_headers(true);
    loop {
        let accepted = tokio::select! {
            accepted = listener.accept() => accepted,
            () = &mut stop => break,
        };
        let Ok((socket, peer)) =
            accepted.inspect_err(|error| tracing::warn!("cannot accept a connection: {error}"))
        else {
            // Most likely there are no file descriptors left, until some connections end.
            tokio::time::sleep(Duration::from_millis(200)).await;
            continue;
        };
        let _ = socket.set_nodelay(true);
        let router = router.clone();
        let service = service_fn(move |mut request: hyper::Request<Incoming>| {
            request.extensions_mut().insert(ConnectInfo::<SocketAddr>(peer));
            router.clone().oneshot(request)
        });
        tokio::spawn(graceful.watch(http.serve_connection(TokioIo::new(socket), service)));
    }
    drop(listener);
    let _ = tokio::time::timeout(SHUTDOWN_TIME, graceful.shutdown()).await;
}

async fn write_activity(hub: Hub) {
    loop {
        tokio::time::sleep(BATCH_EVERY).await;
        if let Err(error) = hub.write_batch().await {
            tracing::warn!("cannot record activity: {error}");
        }
    }
}

async fn sweep(hub: Hub) {
    loop {
        if let Err(error) = hub.sweep().await {
            tracing::warn!("cannot delete expired rows: {error}");
        }
        tokio::time::sleep(SWEEP_EVERY).await;
    }
}

#[cfg(unix)]
fn stop_signal() -> Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};

    let (mut interrupt, mut terminate) =
        (signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?);
    Ok(async move {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
        }
    })
}

#[cfg(not(unix))]
fn stop_signal() -> Result<impl Future<Output = ()>> {
    Ok(async { drop(tokio::signal::ctrl_c().await) })
}
