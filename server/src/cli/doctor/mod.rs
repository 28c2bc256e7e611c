//! `doctor` and `health`. They change nothing, and contact no host that the settings do not name.

mod backups;
mod secrets;
mod tls;

use std::{
    net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr},
    time::Duration,
};

use hub::{Timestamp, db::Location, ops::Inspection};
use jiff::fmt::rfc2822::DateTimeParser;
use openid2::{
    Environment, Url,
    fetch::{Fetcher, HttpFetcher, Request, Response},
};

use crate::{Result, config::Config, http::assets::ASSETS, say};

const PATIENCE: Duration = Duration::from_secs(6);
/// The most that the clock may differ from another. Gitea refuses an assertion that is a minute old.
const MAX_SKEW_SECONDS: i64 = 30;
/// The least free disk space that is enough. SQLite's log alone can take this much.
const LEAST_FREE_BYTES: u64 = 16 * 1024 * 1024;
/// A time before this code was written. A clock that shows an earlier one is wrong.
const EARLIEST: Timestamp = Timestamp::constant(1_767_225_600, 0);
const TO_UTF8: &str = "Make a database in UTF-8 with `createdb -E UTF8 -T template0`, and move to it \
    by `export` and `import`.";

/// The subjects that failed.
#[derive(Default)]
struct Report(Vec<&'static str>);

pub(super) async fn run(config: &Config) -> Result<()> {
    let mail = async {
        match &config.mailer {
            Some(mailer) => mailer.check(PATIENCE).await,
            None => Ok(()),
        }
    };
    let database = async {
        tokio::time::timeout(PATIENCE, hub::ops::inspect(&config.database))
            .await
            .map_err(|_| format!("the database {} did not answer", config.database.describe()))?
            .map_err(|error| error.to_string())
    };
    let (database, front, mail, authority) = tokio::join!(
        timed(database),
        timed(get(config.hub.url.join("/xrds"))),
        mail,
        tls::reach_authority(config)
    );
    let mut report = Report::default();
    report.settings(config);
    report.database(config, &database.1);
    report.public_url(config, &front.1);
    if let Ok(found) = &database.1 {
        report.secrets(config, found);
        report.tls(config, found, authority);
        report.backups(config, &found.backups);
    }
    let found = database.1.unwrap_or_default();
    let dated = front
        .1
        .ok()
        .and_then(|front| DateTimeParser::new().parse_timestamp(front.header("date")?).ok());
    report.clock(
        [("PostgreSQL", found.clock, database.0), ("the server at HUB_URL", dated, front.0)],
        found.latest,
    );
    report.mail(config, mail, &found);
    apps(&found);
    if report.0.is_empty() {
        Ok(())
    } else {
        Err(format!("doctor found faults in: {}", report.0.join(", ")).into())
    }
}

/// Asks the server at `HUB_LISTEN` whether it is healthy, for a container's health check.
pub(super) async fn health(listen: SocketAddr) -> Result<()> {
    let own: IpAddr = match listen.ip() {
        ip if !ip.is_unspecified() => ip,
        IpAddr::V4(_) => Ipv4Addr::LOCALHOST.into(),
        IpAddr::V6(_) => Ipv6Addr::LOCALHOST.into(),
    };
    let url = format!("http://{}/healthz", SocketAddr::new(own, listen.port()));
    match get(url.parse()?).await {
        Ok(response) if response.status == 200 => Ok(()),
        Ok(response) => Err(format!("{url} answers with status {}", response.status).into()),
        Err(error) => Err(format!("{url} cannot be reached: {error}").into()),
    }
}

impl Report {
    fn settings(&mut self, config: &Config) {
        let url = &config.hub.url;
        ok("settings", "All can be read.");
        if !url.is_https() {
            warn(
                "settings",
                format!(
                    "{url} is plain http, so passwords and logins can be read on the way. In \
                     public, give HUB_URL an https address, and set HUB_TLS=acme or put a proxy with \
                     TLS in front."
                ),
            );
        }
        if url.is_https() && config.tls.is_none() && config.trusted_proxies == Default::default() {
            warn(
                "settings",
                "The hub is behind a proxy, but trusts none, so all visitors share one address's \
                 limits. Set HUB_TRUSTED_PROXIES to the proxy's address.",
            );
        }
        if !config.hub.rate_limit {
            warn(
                "settings",
                "The limits per address are lifted. Unset HUB_RATE_LIMIT, unless this is a \
                 benchmark.",
            );
        }
        if !config.hub.verify_delegation {
            warn(
                "settings",
                "At some sites, one member can sign in as another. Unset HUB_VERIFY_DELEGATION if \
                 you can.",
            );
        }
        if !ASSETS.has_islands {
            warn(
                "build",
                "This binary has no islands, so previews and copy buttons are missing. Run `rustup \
                 target add wasm32-unknown-unknown`, and build again.",
            );
        }
    }

    fn database(&mut self, config: &Config, found: &Result<Inspection, String>) {
        let place = config.database.describe();
        if let Some(fault) = config.database.free_bytes().and_then(|free| full_disk(&place, free)) {
            self.fail("disk", fault);
        }
        let found = match found {
            Ok(found) => found,
            Err(error) => {
                return self.fail(
                    "database",
                    format!(
                        "{}. Check the setting, that the database is up, and that this user may \
                         open it.",
                        error.trim_end_matches('.')
                    ),
                );
            }
        };
        match found.pending_migrations {
            0 => ok("database", format!("{place} is up to date. Accounts: {}.", found.accounts)),
            _ if !found.has_schema => warn(
                "database",
                format!(
                    "There is none at {place} yet; `serve` makes it. If there should be one, check \
                     HUB_DATA_DIR and HUB_DATABASE_URL."
                ),
            ),
            count => warn(
                "database",
                format!("{place} lacks {count} migrations, which `serve` applies."),
            ),
        }
        if found.pending_migrations == 0 && found.admins == 0 {
            warn(
                "database",
                "There is no admin. Open the link that `serve` prints, or run `user promote NAME`.",
            );
        }
        if found.loses_commits {
            warn(
                "database",
                "A crash of PostgreSQL can lose what was answered. Turn fsync and \
                 synchronous_commit on.",
            );
        }
        match found.encoding.as_deref() {
            None | Some("UTF8") => {}
            Some("SQL_ASCII") => warn(
                "database",
                format!(
                    "Its encoding is SQL_ASCII, so it does not know letters beyond ASCII. {TO_UTF8}"
                ),
            ),
            Some(other) => self.fail(
                "database",
                format!("Its encoding is {other}, so it refuses names in most scripts. {TO_UTF8}"),
            ),
        }
        if let Location::Sqlite(path) = &config.database
            && is_shared(path)
        {
            self.fail(
                "database",
                format!(
                    "Other users can open {place}, which holds the signing keys. Run `chmod 600` \
                     on it."
                ),
            );
        }
        if let Some(old) = found
            .url
            .as_ref()
            .filter(|old| found.accounts > 0 && **old != config.hub.url.to_string())
            && config.moved_from.as_ref().is_none_or(|from| from.to_string() != *old)
        {
            self.fail("settings", hub::ops::url_change_advice(old, &config.hub.url).to_string());
        }
    }

    /// Checks the public URL. The server may simply not run yet, so only an answer from something else is a
    /// fault.
    fn public_url(&mut self, config: &Config, front: &Result<Response, String>) {
        let url = &config.hub.url;
        let way = if config.tls.is_some() { "its name and port" } else { "the proxy" };
        match front {
            Ok(front)
                if front.status == 200
                    && String::from_utf8_lossy(&front.body)
                        .contains(&format!(">{url}/openid<")) =>
            {
                ok("url", format!("{url} leads to a hub with this address."))
            }
            Ok(front) if front.status < 500 => self.fail(
                "url",
                format!(
                    "{url} answers (status {}), but not as a hub with this address. Point {way} \
                     at {}, or mend HUB_URL.",
                    front.status, config.listen
                ),
            ),
            Ok(front) => warn(
                "url",
                format!(
                    "{url} answers with status {}. Start the hub, and point {way} at {}.",
                    front.status, config.listen
                ),
            ),
            Err(error) => warn(
                "url",
                format!(
                    "{url} cannot be reached from here: {error}. Start the hub, and check the \
                     name, the certificate and any proxy."
                ),
            ),
        }
    }

    /// Checks the clock against others. Each other clock comes with this one's time at the moment that it was
    /// read.
    fn clock(
        &mut self,
        others: [(&str, Option<Timestamp>, Timestamp); 2],
        latest: Option<Timestamp>,
    ) {
        let now = now();
        let skew = others
            .into_iter()
            .filter_map(|(name, theirs, ours)| {
                Some((name, (theirs?.as_second() - ours.as_second()).abs()))
            })
            .find(|(_, skew)| *skew > MAX_SKEW_SECONDS);
        let fault = match (
            skew,
            latest.filter(|latest| latest.as_second() > now.as_second() + MAX_SKEW_SECONDS),
        ) {
            (Some((name, skew)), _) => format!("It differs from that of {name} by {skew} seconds."),
            (_, Some(latest)) => {
                format!("The database has a record from {latest:.0}, which is later.")
            }
            _ if now < EARLIEST => "That is before this program was written.".to_owned(),
            _ => {
                return ok(
                    "clock",
                    format!("It says {now:.0}, and nothing that the hub can see disagrees."),
                );
            }
        };
        self.fail(
            "clock",
            format!(
                "It says {now:.0}. {fault} Sites refuse sign-ins from a wrong clock: turn on NTP \
                 (`timedatectl set-ntp true`)."
            ),
        );
    }

    fn mail(&mut self, config: &Config, check: Result<(), String>, found: &Inspection) {
        let Some(mailer) = &config.mailer else {
            return warn(
                "mail",
                "There is none, so admins hand out invites and recovery links themselves. Members \
                 cannot confirm an address, so email_verified is false unless an admin vouches for \
                 it (`user vouch`), and an app that takes only confirmed addresses gets none. To \
                 have mail, set HUB_SMTP_URL.",
            );
        };
        match check {
            Ok(()) => ok("mail", format!("{} answers.", mailer.server)),
            Err(error) => self.fail(
                "mail",
                format!("{} cannot be used: {error} Mail waits meanwhile.", mailer.server),
            ),
        }
        if mailer.is_exposed {
            warn(
                "mail",
                "Reset links go to the server unencrypted. Use smtps://, or add ?tls=required.",
            );
        }
        if let Some(error) = &found.mail.error {
            warn("mail", format!("Mails waiting: {}. {error}", found.mail.waiting));
        }
        if let Some(latest) = found.mail.bounces.first() {
            warn(
                "mail",
                format!(
                    "Mails that bounced in 30 days: {}. The admin's overview lists them. The latest \
                     is to {}: {}",
                    found.mail.bounced, latest.to, latest.reason
                ),
            );
        }
    }

    fn fail(&mut self, subject: &'static str, text: String) {
        say(format!("FAULT    {subject}: {text}"));
        self.0.push(subject);
    }
}

/// Warns of each way in which an address can stand for the wrong member at an app.
fn apps(found: &Inspection) {
    let unconfirmed: Vec<_> =
        found.clients.iter().filter(|client| !client.rules().confirmed_email).collect();
    for client in &unconfirmed {
        warn(
            "apps",
            format!(
                "{} takes unconfirmed addresses. If it matches accounts by address, a member who \
                 types another's can enter an account that it had before. Run `client edit {:?} \
                 --email confirmed`.",
                client.name, client.name
            ),
        );
    }
    if unconfirmed.is_empty() && !found.clients.is_empty() {
        ok("apps", "Each takes confirmed addresses only.");
    }
    for client in &found.clients {
        let mut missing = client.rules().named_groups();
        missing.retain(|name| !found.groups.iter().any(|group| group == name));
        for group in missing {
            let app = &client.name;
            warn(
                "apps",
                format!(
                    "{app} names the group {group}, which was deleted. Edit the app, or make the group again."
                ),
            );
        }
    }
    let shared = found.shared_addresses;
    if shared.typed > 0 {
        warn(
            "addresses",
            format!(
                "{} accounts give an app a typed address that another account gives it too \
                 (addresses: {}). They did so before the hub refused that, and the app may take \
                 them for one user. Confirming an address for its owner ends it.",
                shared.typing_accounts, shared.typed
            ),
        );
    }
    if shared.confirmed > 0 {
        warn(
            "addresses",
            format!(
                "Addresses that are confirmed for several accounts: {}. Confirming one again, by \
                 mail or with `user vouch`, leaves it with that account alone.",
                shared.confirmed
            ),
        );
    }
}

fn ok(subject: &str, text: impl std::fmt::Display) {
    say(format!("ok       {subject}: {text}"));
}

fn warn(subject: &str, text: impl std::fmt::Display) {
    say(format!("warning  {subject}: {text}"));
}

/// Describes a disk that has too little room.
fn full_disk(place: &str, free_bytes: u64) -> Option<String> {
    (free_bytes < LEAST_FREE_BYTES).then(|| {
        format!(
            "The disk of {place} is full, or nearly: {} KiB are free. Without room, pages can be \
             read, but nobody can log in or change anything. Free some space.",
            free_bytes / 1024
        )
    })
}

fn now() -> Timestamp {
    Environment::default().now().try_into().unwrap_or_default()
}

async fn timed<T>(work: impl Future<Output = T>) -> (Timestamp, T) {
    let result = work.await;
    (now(), result)
}

/// Fetches a URL from the settings. The operator named the host, so it may be on any network. No redirect is
/// followed.
async fn get(url: Url) -> Result<Response, String> {
    let anywhere = "0.0.0.0/0,::/0".parse().map_err(|error| format!("{error}"))?;
    HttpFetcher::allowing(anywhere)
        .fetch(Request::get(url, "*/*", PATIENCE))
        .await
        .map_err(|error| error.to_string())
}

#[cfg(unix)]
fn is_shared(path: &std::path::Path) -> bool {
    path.metadata().is_ok_and(|file| std::os::unix::fs::MetadataExt::mode(&file) & 0o006 != 0)
}

#[cfg(not(unix))]
fn is_shared(_: &std::path::Path) -> bool {
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_disk_with_little_room_is_a_fault_that_names_the_room() {
        let fault = full_disk("hub.sqlite", 8192).unwrap();
        assert!(fault.starts_with("The disk of hub.sqlite is full, or nearly: 8 KiB are free."));
        assert_eq!(full_disk("hub.sqlite", LEAST_FREE_BYTES), None);
    }
}
