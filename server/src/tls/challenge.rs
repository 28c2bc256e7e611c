//! The answer to an authority's challenge, which is given in a TLS handshake (RFC 8737).

use std::sync::Arc;

use rcgen::{CertificateParams, CustomExtension, KeyPair};
use rustls::{
    ServerConfig,
    crypto::aws_lc_rs::sign::any_supported_type,
    pki_types::PrivateKeyDer,
    server::ClientHello,
    sign::{CertifiedKey, SingleCertAndKey},
};

use super::server_config;
use crate::Result;

const PROTOCOL: &[u8] = b"acme-tls/1";

pub(super) fn is_asked_by(hello: &ClientHello<'_>) -> bool {
    hello.alpn().is_some_and(|protocols| protocols.eq([PROTOCOL]))
}

/// Returns the configuration for one handshake, whose self-signed certificate holds the digest.
pub(super) fn answer(host: String, digest: [u8; 32]) -> Result<Arc<ServerConfig>> {
    let key = KeyPair::generate()?;
    let mut params = CertificateParams::new([host])?;
    params.custom_extensions = vec![CustomExtension::new_acme_identifier(&digest)];
    let certificate = params.self_signed(&key)?.der().clone();
    let key = any_supported_type(&PrivateKeyDer::Pkcs8(key.serialize_der().into()))?;
    let certified = CertifiedKey::new(vec![certificate], key);
    server_config(Arc::new(SingleCertAndKey::from(certified)), &[PROTOCOL])
}
