use base64::{Engine, prelude::BASE64_STANDARD as BASE64};
use hmac::{Hmac, KeyInit, Mac};
use num_bigint::BigInt;
use openid2::Message;
use sha1::Sha1;
use sha2::{Digest, Sha256};

use crate::fixture::*;

fn encode(number: &BigInt) -> String {
    BASE64.encode(number.to_signed_bytes_be())
}

fn field(message: &Message, key: &str) -> Vec<u8> {
    BASE64.decode(message.get(key).unwrap()).unwrap()
}

/// The signature of §6.1, computed apart from the library.
fn signature(key: &[u8], assertion: &Message) -> Vec<u8> {
    let signed = assertion.get("signed").unwrap().split(',');
    let text: String =
        signed.map(|name| format!("{name}:{}\n", assertion.get(name).unwrap())).collect();
    match key.len() {
        20 => Hmac::<Sha1>::new_from_slice(key)
            .unwrap()
            .chain_update(text)
            .finalize()
            .into_bytes()
            .to_vec(),
        _ => Hmac::<Sha256>::new_from_slice(key)
            .unwrap()
            .chain_update(text)
            .finalize()
            .into_bytes()
            .to_vec(),
    }
}

fn dh_request(fields: &[(&str, &str)]) -> Message {
    let base = [
        ("ns", NS2),
        ("assoc_type", "HMAC-SHA256"),
        ("session_type", "DH-SHA256"),
        ("dh_consumer_public", "BA=="),
    ];
    with(message(&base), fields)
}

#[test]
fn a_key_agreed_in_the_sites_own_group_signs_assertions() {
    let op = Op::new();
    let (p, g, x) = ((BigInt::from(1) << 521) - 1, BigInt::from(3), BigInt::from(987_654_321));
    for (ns, kind, session) in
        [(NS2, "HMAC-SHA256", "DH-SHA256"), (NS2, "HMAC-SHA1", "DH-SHA1"), ("-", "-", "DH-SHA1")]
    {
        let numbers = [encode(&p), encode(&g), encode(&g.modpow(&x, &p))];
        let reply = body(&op.provider.associate(&message(&[
            ("ns", ns),
            ("assoc_type", kind),
            ("session_type", session),
            ("dh_modulus", &numbers[0]),
            ("dh_gen", &numbers[1]),
            ("dh_consumer_public", &numbers[2]),
        ])));
        assert_eq!(
            (reply.get("ns").unwrap_or("-"), reply.get("session_type"), reply.get("mac_key")),
            (ns, Some(session), None)
        );
        let shared = BigInt::from_signed_bytes_be(&field(&reply, "dh_server_public"))
            .modpow(&x, &p)
            .to_signed_bytes_be();
        let pad = if session == "DH-SHA1" {
            Sha1::digest(shared).to_vec()
        } else {
            Sha256::digest(shared).to_vec()
        };
        let key: Vec<u8> =
            field(&reply, "enc_mac_key").iter().zip(pad).map(|(a, b)| a ^ b).collect();

        let handle = [("assoc_handle", reply.get("assoc_handle").unwrap())];
        let assertion = op.approve(if ns == NS2 { checkid(&handle) } else { checkid_1_1(&handle) });
        assert_eq!(assertion.get("assoc_handle"), Some(handle[0].1));
        assert_eq!(field(&assertion, "sig"), signature(&key, &assertion));
    }
}

#[test]
fn a_key_goes_in_the_clear_over_https_only() {
    for (request, session_type) in [
        (dh_request(&[("session_type", "no-encryption")]), Some("no-encryption")),
        (message(&[]), None),
    ] {
        let op = Op::new();
        let reply = body(&op.provider.associate(&request));
        assert_eq!(
            (reply.get("session_type"), reply.get("expires_in")),
            (session_type, Some("86400"))
        );
        let assertion =
            op.approve(checkid(&[("assoc_handle", reply.get("assoc_handle").unwrap())]));
        assert_eq!(field(&assertion, "sig"), signature(&field(&reply, "mac_key"), &assertion));

        let refused = Op::at("http://op.example/openid", [7; 32]).provider.associate(&request);
        assert_eq!((refused.status(), body(&refused).get("mac_key")), (400, None));
    }
}

#[test]
fn an_unsupported_pair_gets_an_offer() {
    for (fields, offer) in [
        (&[("assoc_type", "HMAC-MD5")][..], ("HMAC-SHA256", "DH-SHA256")),
        (&[("session_type", "DH-SHA512")], ("HMAC-SHA256", "DH-SHA256")),
        (&[("session_type", "DH-SHA1")], ("HMAC-SHA256", "DH-SHA256")),
        (&[("assoc_type", "HMAC-SHA1")], ("HMAC-SHA256", "DH-SHA256")),
        (&[("ns", "-")], ("HMAC-SHA1", "DH-SHA1")),
    ] {
        let reply = Op::new().provider.associate(&dh_request(fields));
        let fields = body(&reply);
        assert_eq!((reply.status(), fields.get("error_code")), (400, Some("unsupported-type")));
        assert_eq!(fields.get("assoc_type").zip(fields.get("session_type")), Some(offer));
    }
}

#[test]
fn unsound_numbers_are_refused_by_name() {
    let odd = |bits: u32| encode(&((BigInt::from(1) << bits) - 1));
    let (modulus, last) = (odd(600), encode(&((BigInt::from(1) << 600) - 2)));
    for (key, value) in [
        ("dh_consumer_public", "-"),
        ("dh_consumer_public", "AA=="),
        ("dh_consumer_public", "AQ=="),
        ("dh_consumer_public", "gA=="),
        ("dh_consumer_public", "not base64"),
        ("dh_consumer_public", &last),
        ("dh_consumer_public", &modulus),
        ("dh_gen", "AQ=="),
        ("dh_modulus", "AA=="),
        ("dh_modulus", &last),
        ("dh_modulus", &odd(511)),
        ("dh_modulus", &odd(4097)),
        ("session_type", "-"),
    ] {
        let reply =
            Op::new().provider.associate(&dh_request(&[("dh_modulus", &modulus), (key, value)]));
        assert_eq!((reply.status(), body(&reply).get("ns")), (400, Some(NS2)), "{key} {value}");
        assert!(body(&reply).get("error").unwrap().contains(key), "{key} {value}");
    }
    assert_eq!(
        Op::new().provider.associate(&dh_request(&[("dh_modulus", &odd(4096))])).status(),
        200
    );
}
