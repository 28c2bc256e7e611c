//! Every setting. The flags, the help, the man page and the test of the manual all come from here.

pub struct Setting {
    pub name: &'static str,
    pub value_name: &'static str,
    /// The default value. It is empty if there is none, or if it depends on other settings.
    pub default: &'static str,
    pub help: &'static str,
}

#[rustfmt::skip]
pub static SETTINGS: &[Setting] = &[
    setting("HUB_URL", "URL", "http://localhost:3000", "The public URL, with no path"),
    setting("HUB_LISTEN", "ADDRESS", "127.0.0.1:3000", "The address to bind; with HUB_TLS, every address at the port of HUB_URL"),
    setting("HUB_TLS", "MODE", "off", "Where the hub's certificate comes from: off, files or acme"),
    setting("HUB_TLS_CERT", "FILE", "", "The certificate and its chain in PEM, read again when it changes"),
    setting("HUB_TLS_KEY", "FILE", "", "The certificate's private key in PEM"),
    setting("HUB_ACME_DIRECTORY", "URL", "https://acme-v02.api.letsencrypt.org/directory", "The authority that issues certificates; using it accepts its terms"),
    setting("HUB_ACME_EMAIL", "ADDRESS", "", "A contact for the authority"),
    setting("HUB_HTTP_LISTEN", "ADDRESS", "", "With HUB_TLS, where plain http is redirected, or off; else port 80 if TLS is at 443"),
    setting("HUB_DATA_DIR", "FOLDER", "./data", "The folder of the SQLite file"),
    setting("HUB_DATABASE_URL", "URL", "", "A database elsewhere: postgres://… or sqlite:///PATH"),
    setting("HUB_DATABASE_URL_FILE", "FILE", "", "A file that holds HUB_DATABASE_URL"),
    setting("HUB_KEY_FILE", "FILE", "", "A file whose text, of at least 32 characters, seals the secrets in the database and in exports"),
    setting("HUB_BACKUP_DIR", "FOLDER", "", "Where the hub writes a daily export"),
    setting("HUB_BACKUP_KEEP", "NUMBER", "7", "How many daily exports are kept"),
    setting("HUB_SIGNUP", "MODE", "invite", "Who may make an account: open, invite or closed"),
    setting("HUB_SMTP_URL", "URL", "", "The mail server: smtp://… or smtps://…"),
    setting("HUB_SMTP_URL_FILE", "FILE", "", "A file that holds HUB_SMTP_URL"),
    setting("HUB_SMTP_PASSWORD", "PASSWORD", "", "The password of the user in HUB_SMTP_URL"),
    setting("HUB_SMTP_PASSWORD_FILE", "FILE", "", "A file that holds HUB_SMTP_PASSWORD"),
    setting("HUB_MAIL_FROM", "ADDRESS", "", "The sender of mail; else noreply at the host of HUB_URL"),
    setting("HUB_FETCH_ALLOW", "RANGES", "", "Non-public ranges (CIDR) that the hub may fetch from; else loopback if HUB_URL is there"),
    setting("HUB_TRUSTED_PROXIES", "RANGES", "none", "Ranges whose X-Forwarded-For is believed"),
    setting("HUB_RATE_LIMIT", "on|off", "on", "Off lifts the limits per address"),
    setting("HUB_VERIFY_DELEGATION", "on|off", "on", "Off asserts a delegating identifier unchecked"),
    setting("HUB_XRI_PROXY", "URL", "", "An XRI proxy resolver"),
    setting("HUB_METRICS_LISTEN", "ADDRESS", "", "Where to serve Prometheus metrics"),
    setting("HUB_LOG_LEVEL", "LEVEL", "info", "error, warn, info, or debug for every request"),
    setting("HUB_LOG_FORMAT", "FORMAT", "json", "json or text"),
    setting("HUB_MOVED_FROM", "URL", "", "The old HUB_URL, to confirm that every identifier is to change"),
    setting("HUB_SETTINGS_FILE", "FILE", "", "A file of NAME=VALUE lines, for the settings that are not given otherwise"),
];

const fn setting(
    name: &'static str,
    value_name: &'static str,
    default: &'static str,
    help: &'static str,
) -> Setting {
    Setting { name, value_name, default, help }
}

impl Setting {
    /// Returns the setting whose name differs from this one by a slip or two.
    pub(super) fn like(name: &str) -> Option<&'static Self> {
        let distance = |setting: &&Self| strsim::osa_distance(setting.name, name);
        let nearest = SETTINGS.iter().filter(|_| name.starts_with("HUB_")).min_by_key(distance);
        nearest.filter(|setting| distance(setting) <= if name.len() > 9 { 2 } else { 1 })
    }

    pub fn named(name: &str) -> Option<&'static Self> {
        SETTINGS.iter().find(|setting| setting.name == name)
    }

    /// Returns the setting's flag, such as `data-dir` for `HUB_DATA_DIR`.
    pub fn flag(&self) -> String {
        self.name.trim_start_matches("HUB_").to_ascii_lowercase().replace('_', "-")
    }

    /// Returns the setting that names a file for this one, if there is one. Settings that may hold a password
    /// can come from a file, and are never printed.
    pub fn file(&self) -> Option<&'static Self> {
        Self::named(&format!("{}_FILE", self.name))
    }
}
