//! `openid-hub serve`.

mod connections;
mod head_timer;
mod plain_http;

use std::net::SocketAddr;

use tokio::{net::TcpListener, sync::watch};

use self::connections::{Entrance, Sharing};
use crate::{
    Result,
    config::Config,
    http::{fetcher, metrics::Metrics, router},
    say,
    tls::Terminator,
};

pub async fn run(config: Config) -> Result<()> {
    let signal = stop_signal()?;
    let listener = bind("HUB_LISTEN", config.listen).await?;
    let hub = fetcher::open_hub(&config).await?;
    let (metrics, (stop, stopping)) = (Metrics::default(), watch::channel(false));
    if let Some(address) = config.metrics_listen {
        let listener = bind("HUB_METRICS_LISTEN", address).await?;
        tokio::spawn(connections::accept(
            listener,
            Entrance::Plain(metrics.routes(hub.clone())),
            Sharing::none(),
            std::future::pending(),
        ));
    }
    if let Some(listener) = bind_for_redirects(&config).await? {
        let entrance = Entrance::Plain(plain_http::router(hub.clone()));
        let sharing = Sharing::by_address(&config);
        tokio::spawn(connections::accept(listener, entrance, sharing, std::future::pending()));
    }
    hub.ops.establish_url(config.moved_from.as_ref()).await?;
    hub.registry.snapshot().await?;
    let mut jobs = crate::jobs::start(&hub, config.mailer.clone(), &stopping);
    let pages = router::public(hub.clone(), &config, metrics);
    let entrance = match &config.tls {
        None => Entrance::Plain(pages),
        Some(source) => Entrance::Tls {
            terminator: Terminator::start(&hub, source, &mut jobs, &stopping).await?,
            secure: pages,
            plain: plain_http::router(hub.clone()),
        },
    };
    let setup = hub.accounts.issue_setup_link().await?;
    say(format!("openid-hub is at {} (listening on {})", hub.settings.url, listener.local_addr()?));
    if let Some(token) = setup {
        say("Open this link within a day to make the first admin:");
        say(hub.settings.url.join(&format!("/setup/{}", token.reveal())));
    }
    tracing::info!(
        version = env!("CARGO_PKG_VERSION"),
        database = config.database.describe(),
        "started"
    );
    if let Some(folder) = config.backups.clone() {
        jobs.spawn(crate::jobs::backup::run(hub.clone(), folder, stopping.clone()));
    }
    let signal = async {
        signal.await;
        stop.send_replace(true);
    };
    connections::accept(listener, entrance, Sharing::by_address(&config), signal).await;
    let _ = tokio::time::timeout(connections::SHUTDOWN_TIME, jobs.join_all()).await;
    hub.ops.flush().await?;
    hub.db.checkpoint().await;
    tracing::info!("stopped");
    Ok(())
}

async fn bind(setting: &str, address: SocketAddr) -> Result<TcpListener> {
    Ok(TcpListener::bind(address)
        .await
        .map_err(|error| format!("cannot listen on {address} ({setting}): {error}"))?)
}

async fn bind_for_redirects(config: &Config) -> Result<Option<TcpListener>> {
    let Some(http) = config.http_listen else { return Ok(None) };
    match bind("HUB_HTTP_LISTEN", http.address).await {
        Err(error) if !http.is_chosen => {
            tracing::warn!(%error, "plain http is not redirected");
            Ok(None)
        }
        bound => bound.map(Some),
    }
}

#[cfg(unix)]
fn stop_signal() -> Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};
    const SIGXFSZ: i32 = 25;

    let (mut interrupt, mut terminate) =
        (signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?);
    // With this signal handled, a file-size limit fails the write as a full disk does, and does not kill the
    // hub.
    let _ = signal(SignalKind::from_raw(SIGXFSZ))?;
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
