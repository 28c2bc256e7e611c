//! One conversation with an SMTP server (RFC 5321).
//!
//! lettre's own transport waits for the answer to QUIT before it says how a mail fared, and does not
//! tell a refused login from a refused mail. So the commands are sent here, on its connection.

use std::time::Duration;

use hub::{base::certificate_advice, ops::DeliveryFailure};
use lettre::{
    Message,
    transport::smtp::{
        Error,
        authentication::{Credentials, DEFAULT_MECHANISMS},
        client::{AsyncSmtpConnection, Tls},
        commands::{Data, Mail, Rcpt},
        extension::{ClientId, Extension, MailBodyParameter, MailParameter},
    },
};
use tokio::time::{Instant, timeout, timeout_at};

const QUIT_TIME: Duration = Duration::from_secs(5);
/// The reply that asks for a login or for STARTTLS first (RFC 4954 §6, RFC 3207 §4).
const LOGIN_REQUIRED: u16 = 530;

#[derive(Clone)]
pub(super) struct Server {
    /// A name or an address, with no brackets.
    pub(super) host: String,
    pub(super) port: u16,
    pub(super) tls: Tls,
    pub(super) credentials: Option<Credentials>,
    pub(super) hello: ClientId,
}

impl Server {
    /// Connects and logs in, and sends nothing.
    pub(super) async fn check(&self, time: Duration) -> Result<(), String> {
        let mut connection = self.connect(Instant::now() + time).await?;
        let _ = timeout(Duration::from_secs(1), connection.abort()).await;
        Ok(())
    }

    /// Sends a mail. A failure to connect or to log in says nothing of the mail, which therefore waits.
    pub(super) async fn send(
        &self,
        message: &Message,
        time: Duration,
    ) -> Result<(), DeliveryFailure> {
        let deadline = Instant::now() + time;
        let mut connection = self.connect(deadline).await.map_err(DeliveryFailure::Deferred)?;
        let sent = timeout_at(deadline, transact(&mut connection, message)).await;
        // The mail's fate is settled, whether or not QUIT is answered (§4.2.5).
        tokio::spawn(async move { timeout(QUIT_TIME, connection.abort()).await });
        sent.unwrap_or_else(|_| {
            Err(DeliveryFailure::Deferred("it did not answer in time.".to_owned()))
        })
    }

    async fn connect(&self, deadline: Instant) -> Result<AsyncSmtpConnection, String> {
        let wrapper = match &self.tls {
            Tls::Wrapper(parameters) => Some(parameters.clone()),
            _ => None,
        };
        let silence = match wrapper {
            Some(_) => "it did not answer. Check the host and port in HUB_SMTP_URL.",
            None => {
                "it did not answer. Check the host and port in HUB_SMTP_URL: a port that expects \
                 TLS at once, as 465 does, needs smtps://."
            }
        };
        let address = (self.host.as_str(), self.port);
        let greeting =
            AsyncSmtpConnection::connect_tokio1(address, None, &self.hello, wrapper, None);
        let mut connection =
            timeout_at(deadline, greeting).await.or(Err(silence))?.map_err(explain)?;
        timeout_at(deadline, self.log_in(&mut connection))
            .await
            .or(Err("it greeted the hub, and then did not answer in time."))??;
        Ok(connection)
    }

    async fn log_in(&self, connection: &mut AsyncSmtpConnection) -> Result<(), String> {
        let upgrade = match &self.tls {
            Tls::Required(parameters) => Some(parameters),
            Tls::Opportunistic(parameters) if connection.can_starttls() => Some(parameters),
            _ => None,
        };
        if let Some(parameters) = upgrade {
            connection.starttls(parameters.clone(), &self.hello).await.map_err(explain)?;
        }
        if let Some(credentials) = &self.credentials {
            connection.auth(DEFAULT_MECHANISMS, credentials).await.map_err(|error| {
                let advice = if error.is_client() {
                    "It offers neither PLAIN nor LOGIN. It may want TLS first (?tls=required), or \
                     no user in HUB_SMTP_URL."
                } else {
                    "Check the user in HUB_SMTP_URL, and the password."
                };
                format!("{error}. {advice}")
            })?;
        }
        Ok(())
    }
}

/// Runs one mail transaction (§3.3).
async fn transact(
    connection: &mut AsyncSmtpConnection,
    message: &Message,
) -> Result<(), DeliveryFailure> {
    let (envelope, text) = (message.envelope(), message.formatted());
    let mut parameters = Vec::new();
    // The text and the names are encoded as ASCII, so only an address can be anything else.
    if !text.is_ascii() {
        let needed = [Extension::SmtpUtfEight, Extension::EightBitMime];
        if !needed.into_iter().all(|feature| connection.server_info().supports_feature(feature)) {
            let reason = "it takes only addresses in ASCII, since it lacks SMTPUTF8.";
            return Err(DeliveryFailure::Bounced(reason.to_owned()));
        }
        parameters =
            vec![MailParameter::SmtpUtfEight, MailParameter::Body(MailBodyParameter::EightBitMime)];
    }
    let sender = Mail::new(envelope.from().cloned(), parameters);
    let refused_sender = |error| refused(&error, " The sender is set by HUB_MAIL_FROM.");
    connection.command(sender).await.map_err(refused_sender)?;
    for recipient in envelope.to() {
        let recipient = Rcpt::new(recipient.clone(), Vec::new());
        connection.command(recipient).await.map_err(|error| refused(&error, ""))?;
    }
    connection.command(Data).await.map_err(|error| refused(&error, ""))?;
    connection.message(&text).await.map(drop).map_err(|error| refused(&error, ""))
}

/// Classifies a server's refusal. A reply of 5xx must not be tried again (§4.2.1), unless it is about the
/// hub's login.
fn refused(error: &Error, advice: &str) -> DeliveryFailure {
    let reason = format!("{}.", error.to_string().trim_end_matches('.'));
    if error.status().map(u16::from) == Some(LOGIN_REQUIRED) {
        DeliveryFailure::Deferred(format!("{reason} HUB_SMTP_URL needs a user, or ?tls=required."))
    } else if error.is_permanent() {
        DeliveryFailure::Bounced(reason + advice)
    } else {
        DeliveryFailure::Deferred(reason)
    }
}

/// Adds the remedy to a failure to connect.
fn explain(error: Error) -> String {
    let text = error.to_string();
    let certificate = certificate_advice(&text);
    // This is how rustls reports a greeting in the clear.
    let advice = if text.contains("InvalidContentType") {
        "That port does not begin with TLS. For STARTTLS, write smtp://HOST:PORT?tls=required."
    } else if text.contains("STARTTLS is not supported") {
        "Turn on TLS there, or use a port that has it."
    } else {
        certificate.as_deref().unwrap_or("Check HUB_SMTP_URL, and that the server is up.")
    };
    format!("{text}. {advice}")
}
