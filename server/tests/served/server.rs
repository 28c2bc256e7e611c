//! A running hub, in a folder of its own.

use std::{
    io::{BufRead, BufReader, Read, Write},
    net::TcpListener,
    process::{Child, ChildStdout, Command, Output, Stdio},
    sync::Arc,
};

use openid2::Message;
use tempfile::TempDir;

use crate::{
    client::Client,
    in_process::InProcess,
    postgres::{self, Postgres},
    site::Site,
};

pub const PASSWORD: &str = "correct horse battery";

pub struct Hub {
    /// Where it listens; `url` differs if the settings say so.
    pub address: String,
    pub url: String,
    pub folder: Arc<TempDir>,
    postgres: Option<Arc<Postgres>>,
    settings: Vec<(String, String)>,
    process: Option<(Child, BufReader<ChildStdout>)>,
    in_process: Option<InProcess>,
}

impl Hub {
    /// Runs the server inside the test's process. Commands still run the binary.
    pub fn start(settings: &[(&str, &str)]) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let mut hub = Self::prepare(settings);
        let address = format!("http://{}", listener.local_addr().unwrap());
        if hub.url == hub.address {
            hub.url = address.clone();
        }
        hub.address = address;
        let data = hub.folder.path().join("data").to_str().unwrap().to_owned();
        let own = [("HUB_URL".to_owned(), hub.url.clone()), ("HUB_DATA_DIR".to_owned(), data)];
        hub.in_process = Some(InProcess::start(listener, &[&own, &hub.settings[..]].concat()));
        hub
    }

    /// Runs the server as the binary, for a test of its log, memory, connections, environment or end.
    pub fn spawn(settings: &[(&str, &str)]) -> Self {
        Self::prepare(settings).served()
    }

    /// With an empty database, and no server yet.
    pub fn prepare(settings: &[(&str, &str)]) -> Self {
        let postgres = Postgres::if_wanted().map(Arc::new);
        let address = free_address();
        let mut hub = Self {
            url: address.clone(),
            address,
            folder: TempDir::new().unwrap().into(),
            settings: Vec::new(),
            process: None,
            in_process: None,
            postgres: postgres.clone(),
        };
        postgres.inspect(|postgres| hub.set("HUB_DATABASE_URL", &postgres.url()));
        settings.iter().for_each(|(name, value)| hub.set(name, value));
        hub
    }

    /// Another node of the same hub, not yet started.
    pub fn sibling(&self) -> Self {
        let mut node = Self {
            address: free_address(),
            url: String::new(),
            folder: self.folder.clone(),
            postgres: self.postgres.clone(),
            settings: self.settings.clone(),
            process: None,
            in_process: None,
        };
        node.set("HUB_URL", &self.url);
        node
    }

    pub fn served(mut self) -> Self {
        // Another test may take the port between the look and the bind.
        for _ in 0..5 {
            if self.try_serve() {
                return self;
            }
            self.address = free_address();
            if !self.settings.iter().any(|(name, _)| name == "HUB_URL") {
                self.url = self.address.clone();
            }
        }
        panic!("the hub did not start");
    }

    /// For the commands and starts that follow. An empty value unsets it.
    pub fn set(&mut self, name: &str, value: &str) {
        self.settings.push((name.into(), value.into()));
        if name == "HUB_URL" {
            self.url = value.into();
        }
    }

    pub fn is_on_postgres(&self) -> bool {
        self.postgres.is_some()
            && self
                .settings
                .iter()
                .rfind(|(name, _)| name == "HUB_DATABASE_URL")
                .is_some_and(|(_, url)| !url.is_empty())
    }

    /// A line for each row, with `|` between its values.
    pub fn sql(&self, query: &str) -> String {
        match &self.postgres {
            Some(postgres) if self.is_on_postgres() => {
                postgres::run("psql", &[&postgres.url(), "-XAtc", query])
            }
            _ => postgres::run(
                "sqlite3",
                &[
                    "-cmd",
                    ".timeout 10000",
                    self.folder.path().join("data/hub.sqlite").to_str().unwrap(),
                    query,
                ],
            ),
        }
    }

    pub fn set_database_failing(&self, failing: bool) {
        if !self.is_on_postgres() {
            postgres::run(
                "prlimit",
                &[
                    "--pid",
                    &self.pid(),
                    if failing { "--fsize=1024:" } else { "--fsize=unlimited:" },
                ],
            );
            return;
        }
        let name = self.sql("SELECT current_database()");
        self.sql(&format!(
            "SET transaction_read_only = off; \
            ALTER DATABASE {name} SET default_transaction_read_only = {failing}"
        ));
        self.sql(
            "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity \
            WHERE datname = current_database() AND pid <> pg_backend_pid()",
        );
        std::thread::sleep(std::time::Duration::from_secs(1));
    }

    pub fn pid(&self) -> String {
        self.process.as_ref().unwrap().0.id().to_string()
    }

    /// A figure of memory in `/proc`; `None` if the server has died.
    pub fn kib_of(&self, field: &str) -> Option<usize> {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.pid())).ok()?;
        status.split_once(&format!("{field}:"))?.1.split_whitespace().next()?.parse().ok()
    }

    pub fn log(&self) -> String {
        std::fs::read_to_string(self.folder.path().join("log")).unwrap()
    }

    /// Asks the server to stop, and tells whether it ended well.
    pub fn stop(&mut self) -> bool {
        postgres::run("sh", &["-c", &format!("kill -TERM {}", self.pid())]);
        self.process.take().unwrap().0.wait().unwrap().success()
    }

    /// The one line of a command that must fail.
    #[track_caller]
    pub fn fails(&self, arguments: &[&str], cause: &str) -> String {
        let output = self.run(arguments, "");
        let error = String::from_utf8(output.stderr).unwrap();
        assert!(
            !output.status.success() && error.lines().count() == 1 && error.contains(cause),
            "{arguments:?}: {error}"
        );
        String::from_utf8(output.stdout).unwrap() + &error
    }

    /// Runs a command whose arguments hold no space.
    #[track_caller]
    pub fn order(&self, line: &str) -> String {
        self.ok(&line.split(' ').collect::<Vec<_>>())
    }

    /// The path of one of the hub's links.
    pub fn path(&self, link: &str) -> String {
        link.strip_prefix(&self.url).unwrap().to_owned()
    }

    /// A hub whose member `ada` has the personas `ada` and `work`, her browser, and a site.
    pub async fn with_ada(settings: &[(&str, &str)]) -> (Self, Client, Site) {
        Self::start(settings).and_ada().await
    }

    /// Gives this hub the member of [`Hub::with_ada`].
    pub async fn and_ada(self) -> (Self, Client, Site) {
        let hub = self;
        let browser = hub.member("ada").await;
        hub.ok(&["persona", "add", "ada", "work"]);
        hub.ok(&[
            "persona",
            "set",
            "ada",
            "nickname=Ada",
            "email=ada@example.org",
            "firstname=Ada",
            "lastname=Løvlace",
        ]);
        hub.ok(&["persona", "set", "work", "email=al@work.example"]);
        (hub, browser, Site::start().await)
    }

    pub async fn member(&self, name: &str) -> Client {
        assert!(self.run(&["user", "add", name, "--password-stdin"], PASSWORD).status.success());
        let browser = self.browser();
        assert_eq!(browser.log_in(name, PASSWORD).await.status, 303);
        browser
    }

    pub fn browser(&self) -> Client {
        Client::new(&self.address)
    }

    pub fn id(&self, handle: &str) -> String {
        format!("{}/u/{handle}", self.url)
    }

    pub async fn confirms(&self, assertion: &Message) -> bool {
        let mut request = assertion.clone();
        request.set("mode", "check_authentication").unwrap();
        self.browser()
            .post_raw("/openid", request.to_form())
            .await
            .key_values()
            .get("is_valid")
            .unwrap()
            .parse()
            .unwrap()
    }

    /// Kills the server, with no chance to tidy up, and starts it again.
    pub fn restart(&mut self) {
        self.kill();
        assert!(self.try_serve());
    }

    pub fn setup_path(&mut self) -> String {
        let mut lines = self.process.as_mut().unwrap().1.by_ref().lines().map(Result::unwrap);
        lines.find_map(|line| line.strip_prefix(&self.url).map(str::to_owned)).unwrap()
    }

    pub fn ok(&self, arguments: &[&str]) -> String {
        let output = self.run(arguments, "");
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap().trim().to_owned()
    }

    pub fn run(&self, arguments: &[&str], input: &str) -> Output {
        let mut child =
            self.command(arguments).stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
        child.wait_with_output().unwrap()
    }

    /// Everything that is stored, the write-ahead log included.
    pub fn stored(&self) -> Vec<u8> {
        if let Some(postgres) = &self.postgres {
            return postgres.dump();
        }
        // Closing the file in this process would drop the locks that SQLite holds on it.
        let mut cat = Command::new("cat");
        cat.args(["hub.sqlite", "hub.sqlite-wal"]).current_dir(self.folder.path().join("data"));
        let output = cat.output().unwrap();
        assert!(output.status.success());
        output.stdout
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_openid-hub"));
        command.args(arguments).current_dir(&*self.folder).env_clear().stdout(Stdio::piped());
        command
            .env("HUB_URL", &self.url)
            .env("HUB_LISTEN", self.address.trim_start_matches("http://"))
            .envs(self.settings.clone());
        command
    }

    fn try_serve(&mut self) -> bool {
        let log = std::fs::File::options()
            .create(true)
            .append(true)
            .open(self.folder.path().join("log"))
            .unwrap();
        let mut child = self.command(&["serve"]).stderr(log).spawn().unwrap();
        let mut output = BufReader::new(child.stdout.take().unwrap());
        let started = output.read_line(&mut String::new()).unwrap() > 0;
        self.kill();
        self.process = Some((child, output));
        started
    }

    pub fn kill(&mut self) {
        self.in_process = None;
        if let Some((mut child, _)) = self.process.take() {
            let _ = child.kill();
            let _ = child.wait();
        }
    }
}

impl Drop for Hub {
    fn drop(&mut self) {
        if std::thread::panicking() && self.process.is_some() {
            eprintln!("{}", self.log());
        }
        self.kill();
    }
}

pub fn free_address() -> String {
    format!("http://{}", TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap())
}

/// Waits for what background work brings about.
pub async fn eventually(mut holds: impl AsyncFnMut() -> bool) {
    for _ in 0..600 {
        if holds().await {
            return;
        }
        tokio::time::sleep(std::time::Duration::from_millis(100)).await;
    }
    panic!("it did not come about in a minute");
}
