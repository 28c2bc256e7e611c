//! Both encodings of a message, pending logins, and direct requests and replies.

#![no_main]

use fuzz::{
    scale::check_at_limit,
    world::{ADA, RETURN_TO, at_once, provider, site, url},
};
use libfuzzer_sys::fuzz_target;
use openid2::{Message, consumer::PendingLogin};

fuzz_target!(|input: &[u8]| {
    for message in read(input) {
        check_encodings(&message);
        check_pending_login(&message);
        match message.get("mode") {
            Some("associate") => check_associate(&message),
            Some("check_authentication") => check_confirmation(&message),
            _ => {}
        }
    }
    // An exchange of keys is too slow to try on everything.
    if input.starts_with(b"assoc_type") {
        check_associate_reply(input);
    }
    check_at_limit(input, Message::MAX_BYTES, |input| drop(read(input)));
});

fn read(input: &[u8]) -> Vec<Message> {
    Message::from_form(input).into_iter().chain(Message::from_key_value(input)).collect()
}

/// A signature covers the key-value form, so no two messages may share one.
fn check_encodings(message: &Message) {
    let lines = message.to_key_value();
    assert_eq!(lines.matches('\n').count(), message.iter().count());
    assert_eq!(Message::from_key_value(lines).as_ref(), Ok(message));

    let form = message.to_form();
    assert_eq!(Message::from_form(&form).as_ref(), Ok(message));
    let sent = url(&format!("{RETURN_TO}?{form}"));
    let fields = message.iter().map(|(key, value)| (format!("openid.{key}").into(), value.into()));
    assert!(sent.query_pairs().eq(fields), "another decoder reads other fields");
}

fn check_pending_login(message: &Message) {
    if let Ok(session) = message.to_form().parse::<PendingLogin>() {
        assert_eq!(session.to_string().parse(), Ok(session));
    }
}

fn check_associate(request: &Message) {
    let provider = provider();
    let reply = provider.associate(request);
    let body = Message::from_key_value(reply.body()).unwrap();
    let made = body.get("assoc_handle").is_some_and(|handle| provider.knows_handle(handle));
    assert_eq!((made, body.get("error").is_none()), (reply.status() == 200, made));
    let encrypted = request.get("session_type").is_some_and(|name| name.starts_with("DH-"));
    assert_eq!(body.get("mac_key").is_some(), made && !encrypted);
    assert_eq!(body.get("enc_mac_key").is_some(), made && encrypted);
}

fn check_confirmation(request: &Message) {
    let reply = at_once(provider().check_authentication(request)).unwrap();
    let body = Message::from_key_value(reply.body()).unwrap();
    assert_eq!(body.get("is_valid"), (reply.status() == 200).then_some("false"));
}

/// Whatever a provider replies, the login goes on, and only with a well-formed handle (§8.2.1).
fn check_associate_reply(reply: &[u8]) {
    let reply = reply.to_vec();
    let site = site(RETURN_TO.parse().unwrap(), url(RETURN_TO), move |_| reply.clone());
    let (request, _) = at_once(site.begin(ADA, &Default::default())).unwrap();
    if let Some(handle) = request.message().get("assoc_handle") {
        assert!((1..=255).contains(&handle.len()) && handle.bytes().all(|b| b.is_ascii_graphic()));
    }
}
