use std::{
    collections::HashMap,
    io::{BufRead, BufReader, Write},
    ops::Deref,
    process::{Child, Command, Stdio},
    sync::{Arc, Mutex},
    time::{Duration, SystemTime, UNIX_EPOCH},
};

use hub::{
    Hub,
    account::{LoginOutcome, SignupForm},
    attribute::Key,
    base::{Account, Browser, Session, Settings, Signup, Site},
    consent::{Admitted, ConsentForm},
    db::Location,
    sign_in::{CheckedSite, Decision, Outcome, Protocol, SignIn, Subject},
};
use openid2::{
    Clock, Environment, Message, async_trait,
    fetch::{FetchError, Fetcher, Request, Response},
    provider::CheckId,
};
use tempfile::TempDir;

use crate::postgres::Postgres;

pub const PASSWORD: &str = "correct horse battery";

pub struct World {
    hub: Hub,
    pub ada: Account,
    pub outside: Arc<Outside>,
    folder: TempDir,
    postgres: Option<Postgres>,
    checked: Mutex<HashMap<Site, CheckedSite>>,
}

/// The clock, and a web on which every URL gives one document, is down (if that is empty), or never answers.
pub struct Outside {
    now: Mutex<SystemTime>,
    pub document: Mutex<Option<String>>,
}

impl World {
    pub async fn new() -> Self {
        let (folder, now) =
            (TempDir::new().unwrap(), UNIX_EPOCH + Duration::from_secs(1_800_000_000));
        let outside = Arc::new(Outside { now: Mutex::new(now), document: Mutex::default() });
        let url = "https://hub.example".parse().unwrap();
        let settings = Settings {
            url,
            direct_url: None,
            signup: Signup::Open,
            rate_limit: true,
            verify_delegation: true,
            xri_proxy: None,
            mail: true,
            key: None,
        };
        let environment = Environment::default().with_clock(outside.clone());
        let postgres = Postgres::if_wanted();
        let hub = Hub::open(
            settings,
            &postgres.as_ref().map_or(Location::in_folder(folder.path()), |postgres| {
                postgres.url().parse().unwrap()
            }),
            outside.clone(),
            environment,
        )
        .await
        .unwrap();
        let ada = hub
            .accounts
            .add_account(
                SignupForm { name: "ada", password: PASSWORD, ..SignupForm::default() },
                false,
            )
            .await
            .unwrap();
        Self { hub, ada, outside, folder, postgres, checked: Mutex::default() }
    }

    /// A browser at this address that has given ada's password.
    pub async fn enter(&self, address: &str) -> Browser {
        after(self.accounts.log_in("ada", PASSWORD, &from(address)).await.unwrap(), from(address))
    }

    pub async fn session(&self) -> Session {
        self.accounts.current_session(&self.enter("::1").await).await.unwrap().unwrap()
    }

    /// A site's request for the nickname.
    pub fn request(&self, site: &str) -> SignIn {
        let mut request = SignIn::new(Site::stored(site), Subject::Anyone, self.clock.now());
        request.want(Key::NICKNAME, true, 1);
        request
    }

    /// A new login of ada, who has just told the site her nickname and said "always".
    pub async fn trusting(&self, site: &str) -> (Browser, SignIn) {
        let (browser, request) = (self.enter("::1").await, self.request(site));
        let session = self.accounts.current_session(&browser).await.unwrap().unwrap();
        self.personas.set_attributes("ada", &[(Key::NICKNAME, "Ada".into())]).await.unwrap();
        let (persona, ticked) = (Some("ada".into()), [Key::NICKNAME].into());
        let form = ConsentForm { persona, ticked, ..ConsentForm::default() };
        let token =
            self.sign_ins.save_pending(&request, Protocol::OpenId2, String::new()).await.unwrap();
        let always = Decision::Always(self.checked(&request).await);
        self.sign_ins.answer(&token, &request, &session, &always, &form).await.unwrap();
        (browser, request)
    }

    /// Checks the request's realm once. It does not answer, and so passes as unverified.
    pub async fn checked(&self, request: &SignIn) -> CheckedSite {
        if let Some(site) = self.checked.lock().unwrap().get(&request.site) {
            return site.clone();
        }
        let form = format!(
            "openid.ns=http://specs.openid.net/auth/2.0&openid.mode=checkid_setup&openid.return_to={}",
            request.site
        );
        let checkid = CheckId::read(Message::from_form(form).unwrap()).unwrap();
        self.outside.document.lock().unwrap().get_or_insert_default();
        let registry = self.registry.snapshot().await.unwrap();
        let site = self.openid2.check_site(&registry, &checkid, None).await.unwrap().unwrap();
        self.checked.lock().unwrap().insert(request.site.clone(), site.clone());
        site
    }

    /// Who would be signed in with no page.
    pub async fn granted(
        &self,
        request: &SignIn,
        browser: &Browser,
    ) -> Option<(Session, Admitted)> {
        let context = self.sign_ins.context(request, browser).await.unwrap();
        match self.sign_ins.outcome(request, &context).await.unwrap() {
            Outcome::Grant(consent) => Some((context.session.unwrap(), *consent)),
            _ => None,
        }
    }

    /// `None` if it takes a page, or is refused.
    pub async fn sign_in(&self, request: &SignIn, browser: &Browser) -> Option<()> {
        let (session, consent) = self.granted(request, browser).await?;
        self.sign_ins
            .release_silently(request, &session, &consent, &self.checked(request).await)
            .unwrap();
        Some(())
    }

    pub fn is_on_sqlite(&self) -> bool {
        self.postgres.is_none()
    }

    /// Runs it in another process.
    pub fn sql(&self, query: &str) -> String {
        let output = self.shell(query).wait_with_output().unwrap();
        assert!(output.status.success(), "{query}");
        String::from_utf8(output.stdout).unwrap().trim().into()
    }

    pub fn count(&self, rows: &str) -> usize {
        self.sql(&format!("SELECT count(*) FROM {rows}")).parse().unwrap()
    }

    /// Another process holds the lock until this is dropped.
    pub fn lock_activity(&self) -> Child {
        let lock = if self.is_on_sqlite() {
            "BEGIN IMMEDIATE"
        } else {
            "BEGIN; LOCK activity IN EXCLUSIVE MODE"
        };
        let mut shell = self.shell(&format!("{lock}; SELECT 1"));
        BufReader::new(shell.stdout.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
        shell
    }

    /// The database's own shell, which has been given `query` and waits for more.
    fn shell(&self, query: &str) -> Child {
        let mut command = Command::new(if self.is_on_sqlite() { "sqlite3" } else { "psql" });
        match &self.postgres {
            Some(postgres) => command.args([&postgres.url(), "-XAtq", "-vON_ERROR_STOP=1"]),
            None => command
                .args(["-bail", "-cmd", ".timeout 10000", "-cmd", "PRAGMA foreign_keys = on"])
                .arg(self.folder.path().join("hub.sqlite")),
        };
        let mut shell = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        writeln!(shell.stdin.as_mut().unwrap(), "{query};").unwrap();
        shell
    }

    /// Everything that is stored, the write-ahead log included.
    pub fn stored(&self) -> Vec<u8> {
        if let Some(postgres) = &self.postgres {
            return postgres.dump();
        }
        ["hub.sqlite", "hub.sqlite-wal"]
            .iter()
            .flat_map(|name| std::fs::read(self.folder.path().join(name)).unwrap())
            .collect()
    }

    pub fn set_back(&self, time: Duration) {
        *self.outside.now.lock().unwrap() -= time;
    }

    pub fn wait(&self, time: Duration) {
        *self.outside.now.lock().unwrap() += time;
    }
}

impl Deref for World {
    type Target = Hub;

    fn deref(&self) -> &Hub {
        &self.hub
    }
}

impl Clock for Outside {
    fn now(&self) -> SystemTime {
        *self.now.lock().unwrap()
    }
}

#[async_trait]
impl Fetcher for Outside {
    async fn fetch(&self, _: Request) -> Result<Response, FetchError> {
        let Some(document) = self.document.lock().unwrap().clone() else {
            return std::future::pending().await;
        };
        let media_type = match document.get(..2) {
            Some("{\"") => "application/json",
            Some("<!") => "text/html",
            _ => "application/xrds+xml",
        };
        Ok(Response::new(
            if document.is_empty() { 503 } else { 200 },
            vec![("content-type".into(), media_type.into())],
            document.into(),
        ))
    }
}

pub fn from(address: &str) -> Browser {
    Browser {
        address: address.parse().unwrap(),
        name: "A test".into(),
        session: None,
        device: None,
        flow: None,
        pending_mfa: None,
    }
}

/// The browser after it has taken an entry's cookies.
pub fn after(entry: LoginOutcome, browser: Browser) -> Browser {
    match entry {
        LoginOutcome::In { session, device } => {
            Browser { session: Some(session), device: Some(device), ..browser }
        }
        LoginOutcome::NeedsCode(token) => Browser { pending_mfa: Some(token), ..browser },
    }
}
