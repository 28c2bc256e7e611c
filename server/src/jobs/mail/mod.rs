//! Hands the queued mail to an SMTP server.

mod smtp;

use std::time::Duration;

use hub::{
    Hub,
    base::{PublicUrl, without_addresses},
    ops::{DeliveryFailure, OutgoingMail, SEND_TIME},
};
use lettre::{
    Message,
    message::{
        Mailbox,
        header::{ContentType, HeaderName, HeaderValue, MIME_VERSION_1_0},
    },
    transport::smtp::{
        SMTP_PORT, SUBMISSION_PORT, SUBMISSIONS_PORT,
        authentication::Credentials,
        client::{Tls, TlsParameters},
        extension::ClientId,
    },
};
use openid2::Url;
use percent_encoding::percent_decode_str;

const FORM: &str = "it must read smtps://USER@HOST, smtp://USER@HOST?tls=required or \
    smtp://HOST:PORT, with any of #/?% in a password percent-encoded";

#[derive(Clone)]
pub struct Mailer {
    smtp: smtp::Server,
    from: Mailbox,
    /// The host and port, for messages.
    pub server: String,
    /// Whether mail may cross a network unencrypted.
    pub is_exposed: bool,
}

/// Reads `HUB_MAIL_FROM`.
pub fn sender(text: &str) -> Result<Mailbox, &'static str> {
    // A name with a comma or a dot needs quotes in a mail's header, which people do not type.
    let with_any_name = || {
        let (name, address) = text.strip_suffix('>')?.rsplit_once('<')?;
        let name = Some(name.trim().to_owned())
            .filter(|name| !name.contains(['@', '<', '"', '\n', '\r']))?;
        Some(Mailbox::new(Some(name), address.parse().ok()?))
    };
    (text.parse().ok().or_else(with_any_name))
        .ok_or("it must be an address, as in hub@example.org or Our Hub <hub@example.org>")
}

impl Mailer {
    /// Creates a mailer from `HUB_SMTP_URL`. No error quotes the URL, which may hold a password.
    pub fn new(
        text: &str,
        password: Option<&str>,
        from: Option<Mailbox>,
        hub: &PublicUrl,
    ) -> Result<Self, String> {
        let url = text
            .parse::<Url>()
            .ok()
            .filter(|url| url.fragment().is_none() && url.path().len() <= 1)
            .ok_or(FORM)?;
        let (host, decode) = (url.host_str().ok_or(FORM)?.to_owned(), |text: &str| {
            percent_decode_str(text).decode_utf8_lossy().into_owned()
        });
        let is_local =
            format!("http://{host}").parse::<PublicUrl>().is_ok_and(|url| url.is_loopback());
        let credentials = match (
            decode(url.username()),
            password.map(str::to_owned).or(url.password().map(decode)),
        ) {
            (user, None) if user.is_empty() => None,
            (user, Some(password)) if !user.is_empty() => Some(Credentials::new(user, password)),
            _ => {
                return Err("it needs both a user and a password (HUB_SMTP_PASSWORD), or neither"
                    .to_owned());
            }
        };
        let asked = url.query_pairs().find(|(name, _)| name == "tls").map(|(_, value)| value);
        // A password never crosses a network in the clear.
        let asked =
            if credentials.is_some() && !is_local { Some("required") } else { asked.as_deref() };
        let bare_host = host.trim_matches(['[', ']']).to_owned();
        let parameters =
            || TlsParameters::new(bare_host.clone()).map_err(|error| error.to_string());
        let (tls, usual_port) = match (url.scheme(), asked) {
            ("smtps", _) => (Tls::Wrapper(parameters()?), SUBMISSIONS_PORT),
            ("smtp", Some("required")) => (Tls::Required(parameters()?), SUBMISSION_PORT),
            ("smtp", Some("opportunistic")) => (Tls::Opportunistic(parameters()?), SUBMISSION_PORT),
            ("smtp", None) => (Tls::None, SMTP_PORT),
            _ => return Err(FORM.to_owned()),
        };
        let own_host = hub.join("/").domain().unwrap_or("localhost").to_owned();
        Ok(Self {
            is_exposed: !is_local && matches!(tls, Tls::None | Tls::Opportunistic(_)),
            smtp: smtp::Server {
                host: bare_host,
                port: url.port().unwrap_or(usual_port),
                tls,
                credentials,
                hello: ClientId::Domain(own_host.clone()),
            },
            from: from.map_or_else(|| sender(&format!("noreply@{own_host}")), Ok)?,
            server: url.port().map_or(host.clone(), |port| format!("{host}:{port}")),
        })
    }

    /// Connects and logs in, and sends nothing.
    pub async fn check(&self, time: Duration) -> Result<(), String> {
        self.smtp.check(time).await
    }

    /// Makes one attempt, and tells whether any mail was due.
    pub async fn send_next(&self, hub: &Hub) -> hub::Result<bool> {
        let Some(mail) = hub.ops.claim_mail().await? else { return Ok(false) };
        let mut sent = match self.compose(&mail) {
            Ok(message) => self.smtp.send(&message, SEND_TIME).await,
            Err(reason) => Err(DeliveryFailure::Bounced(reason)),
        };
        if let Err(failure) = &mut sent {
            let (reason, fate) = match failure {
                DeliveryFailure::Deferred(reason) => {
                    (reason, "was not taken, and will be tried again")
                }
                DeliveryFailure::Bounced(reason) => (reason, "bounced"),
            };
            *reason = without_link(reason, &mail);
            let reason = without_addresses(reason);
            tracing::warn!(mail = mail.id, server = self.server, reason, "a mail {fate}");
        }
        hub.ops.settle_mail(&mail, sent).await.map(|()| true)
    }

    fn compose(&self, mail: &OutgoingMail) -> Result<Message, String> {
        let from = Mailbox::new(
            self.from.name.clone().or_else(|| Some(mail.sender_name.clone())),
            self.from.email.clone(),
        );
        // In punycode, a domain needs no SMTPUTF8.
        let (user, domain) = mail.to.rsplit_once('@').unwrap_or_default();
        let domain = format!("http://{domain}")
            .parse::<Url>()
            .ok()
            .and_then(|url| url.domain().map(str::to_owned))
            .unwrap_or_default();
        let to = lettre::Address::new(user, domain)
            .map_err(|error| format!("the address cannot be mailed to: {error}."))?;
        Message::builder()
            // An attempt may hold another link than the one before, so no reader may drop it as a copy.
            .message_id(Some(format!("<{}.{}@{}>", mail.id, mail.attempts, from.email.domain())))
            .from(from)
            .to(Mailbox::new(None, to))
            .subject(&mail.subject)
            .header(MIME_VERSION_1_0)
            .header(ContentType::TEXT_PLAIN)
            .raw_header(HeaderValue::new(
                HeaderName::new_from_ascii_str("Auto-Submitted"),
                "auto-generated".to_owned(),
            ))
            .body(mail.body.clone())
            .map_err(|error| format!("{error}."))
    }
}

/// Hides a mail's link token in a server's reply. A spam filter may quote the link that it objects to, whose
/// token must be neither logged nor stored.
fn without_link(reason: &str, mail: &OutgoingMail) -> String {
    let last_line = mail.body.lines().last().filter(|line| line.parse::<Url>().is_ok());
    match last_line.and_then(|link| link.rsplit('/').next()).filter(|token| !token.is_empty()) {
        Some(token) => reason.replace(token, "[hidden]"),
        None => reason.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_password_goes_over_tls_and_into_no_message() {
        let read = |url, password| {
            Mailer::new(url, password, None, &"https://id.example".parse().unwrap())
                .map(|mailer| mailer.is_exposed)
        };
        for (url, password, exposed) in [
            ("smtp://mail.example", None, true),
            ("smtp://u:hunter2@mail.example", None, false),
            ("smtp://u@mail.example?tls=opportunistic", Some("x"), false),
            ("smtps://mail.example", None, false),
            ("smtp://127.0.0.1:25", None, false),
            ("smtp://[::1]:25", None, false),
            ("smtps://[2001:db8::1]", None, false),
        ] {
            assert_eq!(read(url, password), Ok(exposed), "{url}");
        }
        for url in [
            "mail.example",
            "http://u:hunter2@mail.example",
            "smtp://u:hunter2#@mail.example",
            "smtp://u:1/hunter2@mail.example",
            "smtp://u@mail.example",
        ] {
            assert!(!read(url, None).unwrap_err().contains("hunter2"), "{url}");
        }
    }
}
