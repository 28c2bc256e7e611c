//! A hub that runs inside the test's own process, whose router a browser calls directly.
//!
//! It has a runtime of its own, so that a test which waits for a command does not stall it. It also
//! listens on its address, for other hubs and for `doctor`.

use std::{
    collections::BTreeMap,
    net::{SocketAddr, TcpListener},
    sync::Mutex,
};

use axum::{
    Router,
    body::{Body, Bytes, to_bytes},
    extract::ConnectInfo,
    http::{HeaderMap, Request, header},
};
use openid_hub::{
    config::{Config, Given},
    http::{fetcher::open_hub, metrics::Metrics, router},
    jobs,
};
use tokio::{
    runtime::{Builder, Handle, Runtime},
    sync::watch,
};
use tower::ServiceExt;

/// The hubs that are running, by their address.
static RUNNING: Mutex<BTreeMap<String, Endpoint>> = Mutex::new(BTreeMap::new());

pub struct InProcess {
    address: String,
    runtime: Option<Runtime>,
    /// The background jobs run for as long as this is kept.
    _stop: watch::Sender<bool>,
}

#[derive(Clone)]
pub struct Endpoint {
    router: Router,
    runtime: Handle,
}

impl InProcess {
    pub fn start(listener: TcpListener, settings: &[(String, String)]) -> Self {
        let mut given = Given::default();
        settings.iter().for_each(|(name, value)| given.set(name, value).unwrap());
        let address = format!("http://{}", listener.local_addr().unwrap());
        let runtime = Builder::new_multi_thread().worker_threads(2).enable_all().build().unwrap();
        let (stop, stopping) = watch::channel(false);
        let (opened, router) = std::sync::mpsc::channel();
        runtime.spawn(async move {
            let config = Config::read(given).unwrap();
            let hub = open_hub(&config).await.unwrap();
            hub.ops.establish_url(None).await.unwrap();
            hub.registry.snapshot().await.unwrap();
            let _jobs = jobs::start(&hub, config.mailer.clone(), &stopping);
            let router = router::public(hub, &config, Metrics::default());
            opened.send(router.clone()).unwrap();
            listener.set_nonblocking(true).unwrap();
            let listener = tokio::net::TcpListener::from_std(listener).unwrap();
            axum::serve(listener, router.into_make_service_with_connect_info::<SocketAddr>()).await
        });
        let endpoint =
            Endpoint { router: router.recv().unwrap(), runtime: runtime.handle().clone() };
        RUNNING.lock().unwrap().insert(address.clone(), endpoint);
        Self { address, runtime: Some(runtime), _stop: stop }
    }
}

impl Drop for InProcess {
    fn drop(&mut self) {
        let endpoint = RUNNING.lock().unwrap().remove(&self.address);
        let runtime = self.runtime.take().unwrap();
        // A runtime cannot wait for its own end on the thread of another.
        std::thread::spawn(move || drop((runtime.block_on(async { drop(endpoint) }), runtime)))
            .join()
            .unwrap();
    }
}

impl Endpoint {
    pub fn at(address: &str) -> Option<Self> {
        RUNNING.lock().unwrap().get(address).cloned()
    }

    /// Answers as for a visitor on loopback. Returns `None` if no whole answer came.
    pub async fn call(self, request: reqwest::Request) -> Option<(u16, HeaderMap, Bytes)> {
        let url = request.url();
        let target = url.as_str().strip_prefix(&url.origin().ascii_serialization()).unwrap();
        let body = request.body().and_then(|body| body.as_bytes()).unwrap_or_default().to_vec();
        let mut call = Request::builder()
            .method(request.method())
            .uri(target)
            .header(header::HOST, url.authority())
            .header(header::CONTENT_LENGTH, body.len())
            .extension(ConnectInfo(SocketAddr::from(([127, 0, 0, 1], 1))))
            .body(Body::from(body))
            .unwrap();
        call.headers_mut().extend(request.headers().clone());
        let answer = self.runtime.spawn(async move {
            let (parts, body) = self.router.oneshot(call).await.ok()?.into_parts();
            Some((parts.status.as_u16(), parts.headers, to_bytes(body, usize::MAX).await.ok()?))
        });
        answer.await.unwrap()
    }
}
