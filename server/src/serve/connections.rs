//! Taking connections, with limits on how long and how much a client may hold.

use std::{
    net::{IpAddr, SocketAddr},
    pin::pin,
    sync::Arc,
    time::Duration,
};

use axum::{Router, extract::ConnectInfo};
use hub::base::{Shares, Turn, network_of};
use hyper::{body::Incoming, server::conn::http1, service::service_fn};
use hyper_util::{
    rt::{TokioIo, TokioTimer},
    server::graceful::{GracefulShutdown, Watcher},
};
use openid2::fetch::AddressRanges;
use tokio::{
    io::{AsyncRead, AsyncWrite},
    net::{TcpListener, TcpStream},
    sync::Semaphore,
};
use tokio_io_timeout::TimeoutStream;
use tower::ServiceExt;

use super::head_timer::{HeadTimer, Progress};
use crate::{
    config::Config,
    http::middleware::MAX_HEAD_BYTES,
    tls::{Connection, Terminator},
};

/// How long an idle connection is kept. Load balancers keep an idle connection for 60 seconds, and fail the
/// request that meets a closed one.
const IDLE_TIME: Duration = Duration::from_secs(75);
/// How long a client may leave an answer unread.
const WRITE_TIME: Duration = Duration::from_secs(30);
const HANDSHAKE_TIME: Duration = Duration::from_secs(10);
pub(super) const SHUTDOWN_TIME: Duration = Duration::from_secs(10);

/// The most connections that are open at once. More wait in the system's queue.
const MAX_CONNECTIONS: usize = 10_000;

const CONNECTIONS_PER_ADDRESS: usize = 512;

/// How the connections of one listener are answered.
pub(super) enum Entrance {
    Plain(Router),
    /// The port speaks TLS. A client that speaks plain http to it gets the router `plain`.
    Tls {
        terminator: Terminator,
        secure: Router,
        plain: Router,
    },
}

/// Each address's share of the connections. A trusted proxy speaks for many, and so has no limit.
pub(super) struct Sharing(Option<(Shares<IpAddr>, AddressRanges)>);

impl Sharing {
    pub(super) fn none() -> Self {
        Self(None)
    }

    pub(super) fn by_address(config: &Config) -> Self {
        Self(
            config
                .hub
                .rate_limit
                .then(|| (Shares::new(CONNECTIONS_PER_ADDRESS), config.trusted_proxies.clone())),
        )
    }

    /// Takes a place for a connection, or returns `None` if the address has used up its share.
    fn take(&self, peer: IpAddr) -> Option<Option<Turn>> {
        match &self.0 {
            Some((shares, proxies)) if !proxies.contains(peer) => {
                shares.try_take(network_of(peer)).map(Some)
            }
            _ => Some(None),
        }
    }
}

/// Accepts and serves connections until `stop`. It replaces `axum::serve`, which sets no limit on how long a
/// client may take over its headers.
pub(super) async fn accept(
    listener: TcpListener,
    entrance: Entrance,
    sharing: Sharing,
    stop: impl Future<Output = ()>,
) {
    let (graceful, mut stop) = (GracefulShutdown::new(), pin!(stop));
    let mut http = http1::Builder::new();
    // Some old OpenID libraries look headers up by their usual capitals.
    http.timer(TokioTimer::new()).header_read_timeout(IDLE_TIME).title_case_headers(true);
    http.max_buf_size(MAX_HEAD_BYTES);
    let entrance = Arc::new(entrance);
    let room = Arc::new(Semaphore::new(MAX_CONNECTIONS));
    loop {
        let next = async { (room.clone().acquire_owned().await, listener.accept().await) };
        let (place, accepted) = tokio::select! {
            next = next => next,
            () = &mut stop => break,
        };
        let Ok((socket, peer)) =
            accepted.inspect_err(|error| tracing::warn!("cannot accept a connection: {error}"))
        else {
            // Most likely there are no file descriptors left, until some connections end.
            tokio::time::sleep(Duration::from_millis(200)).await;
            continue;
        };
        let Some(share) = sharing.take(peer.ip()) else { continue };
        let _ = socket.set_nodelay(true);
        let visit = Visit { http: http.clone(), peer, watcher: graceful.watcher() };
        let entrance = entrance.clone();
        tokio::spawn(async move {
            entrance.admit(socket, visit).await;
            drop((place, share));
        });
    }
    drop(listener);
    let _ = tokio::time::timeout(SHUTDOWN_TIME, graceful.shutdown()).await;
}

impl Entrance {
    async fn admit(&self, socket: TcpStream, visit: Visit) {
        match self {
            Self::Plain(router) => visit.serve(socket, router.clone()).await,
            Self::Tls { terminator, secure, plain } => {
                // The box keeps the handshake's large state out of every plain connection's task.
                let handshake = Box::pin(terminator.accept(socket));
                match tokio::time::timeout(HANDSHAKE_TIME, handshake).await {
                    Ok(Ok(Some(Connection::Secure(stream)))) => {
                        visit.serve(stream, secure.clone()).await
                    }
                    Ok(Ok(Some(Connection::Plain(socket)))) => {
                        visit.serve(socket, plain.clone()).await
                    }
                    Ok(Err(error)) => tracing::debug!(%error, "a handshake failed"),
                    Ok(Ok(None)) | Err(_) => {}
                }
            }
        }
    }
}

/// What serving one connection takes, besides its stream.
struct Visit {
    http: http1::Builder,
    peer: SocketAddr,
    watcher: Watcher,
}

impl Visit {
    async fn serve(
        self,
        stream: impl AsyncRead + AsyncWrite + Unpin + Send + 'static,
        router: Router,
    ) {
        let Self { http, peer, watcher } = self;
        let progress = Progress::default();
        let mut stream = TimeoutStream::new(HeadTimer::new(stream, progress.clone()));
        stream.set_write_timeout(Some(WRITE_TIME));
        let service = service_fn(move |mut request: hyper::Request<Incoming>| {
            request.extensions_mut().insert(ConnectInfo::<SocketAddr>(peer));
            let (progress, answer) = (progress.clone(), router.clone().oneshot(request));
            progress.advance();
            async move {
                let response = answer.await;
                progress.advance();
                response
            }
        });
        let _ = watcher.watch(http.serve_connection(TokioIo::new(Box::pin(stream)), service)).await;
    }
}
