//! `openid-hub serve`.

mod connections;
mod head_timer;

use std::net::SocketAddr;

use tokio::{net::TcpListener, sync::watch};

use crate::{
    Result,
    config::Config,
    http::{fetcher, metrics::Metrics, router},
    say,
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
            metrics.routes(hub.clone()),
            connections::Sharing::none(),
            std::future::pending(),
        ));
    }
    hub.ops.establish_url(config.moved_from.as_ref()).await?;
    hub.registry.snapshot().await?;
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
    let jobs = crate::jobs::start(&hub, config.mailer.clone(), &stopping);
    let signal = async {
        signal.await;
        stop.send_replace(true);
    };
    let sharing = connections::Sharing::by_address(&config);
    connections::accept(listener, router::public(hub.clone(), &config, metrics), sharing, signal)
        .await;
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
