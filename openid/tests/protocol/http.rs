//! The real fetcher, against servers that these tests start on loopback.

use std::{
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering},
    },
    time::Duration,
};

use openid2::{
    Environment,
    fetch::{self, FetchError, HttpFetcher, Request},
};
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::TcpListener,
};

/// Sends `head`, then `more` again and again, `pause` apart. Gives the port and a count of connections.
async fn serve(
    address: &str,
    head: String,
    more: Vec<u8>,
    pause: Duration,
) -> (u16, Arc<AtomicUsize>) {
    let listener = TcpListener::bind((address, 0)).await.unwrap();
    let (port, calls) = (listener.local_addr().unwrap().port(), Arc::new(AtomicUsize::new(0)));
    let counter = calls.clone();
    tokio::spawn(async move {
        while let Ok((mut socket, _)) = listener.accept().await {
            counter.fetch_add(1, Ordering::SeqCst);
            let _ = socket.read(&mut [0; 2048]).await;
            let _ = socket.write_all(head.as_bytes()).await;
            while !more.is_empty() && socket.write_all(&more).await.is_ok() {
                tokio::time::sleep(pause).await;
            }
        }
    });
    (port, calls)
}

async fn reply(address: &str, rest: &str) -> (u16, Arc<AtomicUsize>) {
    serve(address, format!("HTTP/1.1 {rest}"), Vec::new(), Duration::ZERO).await
}

async fn get(allowed: &str, url: String, millis: u64) -> Result<Vec<u8>, FetchError> {
    let request = Request::get(url.parse().unwrap(), "*/*", Duration::from_millis(millis));
    let fetcher = HttpFetcher::allowing(allowed.parse().unwrap());
    fetch::follow(&fetcher, &Environment::default(), request)
        .await
        .map(|(_, response)| response.body)
}

#[tokio::test]
async fn loopback_is_not_contacted_under_any_spelling_unless_allowed() {
    let (port, calls) = reply("127.0.0.1", "200 OK\r\n\r\nhello").await;
    for host in ["127.0.0.1", "localhost", "2130706433", "0x7f.1", "[::ffff:127.0.0.1]"] {
        assert!(
            matches!(
                get("none", format!("http://{host}:{port}/"), 9000).await,
                Err(FetchError::Forbidden(_))
            ),
            "{host}"
        );
    }
    assert_eq!(calls.load(Ordering::SeqCst), 0);
    assert_eq!(
        get("127.0.0.1", format!("http://localhost:{port}/"), 9000).await.unwrap(),
        b"hello"
    );
}

#[tokio::test]
async fn the_guard_sees_every_hop() {
    let (inner, calls) = reply("127.0.0.2", "200 OK\r\n\r\n").await;
    let (outer, _) =
        reply("127.0.0.1", &format!("302 Found\r\nLocation: http://127.0.0.2:{inner}/\r\n\r\n"))
            .await;
    let fetched = get("127.0.0.1/32", format!("http://127.0.0.1:{outer}/"), 9000).await;
    assert_eq!(
        (fetched, calls.load(Ordering::SeqCst)),
        (Err(FetchError::Forbidden([127, 0, 0, 2].into())), 0)
    );
}

#[tokio::test]
async fn endless_and_dripping_replies_are_cut_off() {
    for (more, pause, millis, error) in [
        (vec![b'x'; 65_536], 0, 9000, FetchError::TooLarge),
        (vec![b'x'], 20, 500, FetchError::Timeout),
    ] {
        let (port, _) = serve(
            "127.0.0.1",
            "HTTP/1.1 200 OK\r\n\r\n".into(),
            more,
            Duration::from_millis(pause),
        )
        .await;
        assert_eq!(get("loopback", format!("http://127.0.0.1:{port}/"), millis).await, Err(error));
    }
}

#[tokio::test]
async fn a_certificate_that_nobody_vouches_for_is_refused() {
    let made = rcgen::generate_simple_self_signed(["localhost".to_owned()]).unwrap();
    let key = rustls::pki_types::PrivatePkcs8KeyDer::from(made.signing_key.serialize_der());
    let config = rustls::ServerConfig::builder_with_provider(Arc::new(
        rustls::crypto::aws_lc_rs::default_provider(),
    ))
    .with_safe_default_protocol_versions()
    .unwrap()
    .with_no_client_auth()
    .with_single_cert(vec![made.cert.der().clone()], key.into());
    let acceptor = tokio_rustls::TlsAcceptor::from(Arc::new(config.unwrap()));
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("https://localhost:{}/", listener.local_addr().unwrap().port());
    tokio::spawn(async move { acceptor.accept(listener.accept().await.unwrap().0).await });
    let error = get("127.0.0.1", url, 9000).await.unwrap_err().to_string();
    assert!(error.contains("invalid peer certificate"), "{error}");
}
