//! A running hub, in a folder of its own.

use std::{
    io::{BufRead, BufReader, Read, Write},
    net::TcpListener,
    process::{Child, ChildStdout, Command, Output, Stdio},
};

use openid2::Message;
use tempfile::TempDir;

use crate::{client::Client, site::Site};

pub const PASSWORD: &str = "correct horse battery";

pub struct Hub {
    /// Where it listens; `url` differs if the settings say so.
    pub address: String,
    pub url: String,
    pub folder: TempDir,
    settings: Vec<(String, String)>,
    process: Option<(Child, BufReader<ChildStdout>)>,
}

impl Hub {
    pub fn start(settings: &[(&str, &str)]) -> Self {
        let settings =
            settings.iter().map(|(name, value)| (name.to_string(), value.to_string())).collect();
        let mut hub = Self {
            address: String::new(),
            url: String::new(),
            folder: TempDir::new().unwrap(),
            settings,
            process: None,
        };
        // Another test may take the port between the look and the bind.
        for _ in 0..5 {
            hub.address = format!(
                "http://{}",
                TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap()
            );
            hub.url = hub
                .settings
                .iter()
                .find(|(name, _)| name == "HUB_URL")
                .map_or(&hub.address, |(_, url)| url)
                .clone();
            if hub.try_serve() {
                return hub;
            }
        }
        panic!("the hub did not start");
    }

    /// A hub whose member `ada` has the personas `ada` and `work`, her browser, and a site.
    pub async fn with_ada(settings: &[(&str, &str)]) -> (Self, Client, Site) {
        let hub = Self::start(settings);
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
        ["hub.sqlite", "hub.sqlite-wal"]
            .iter()
            .flat_map(|name| std::fs::read(self.folder.path().join("data").join(name)).unwrap())
            .collect()
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_openid-hub"));
        command.args(arguments).current_dir(&self.folder).env_clear().stdout(Stdio::piped());
        command
            .env("HUB_URL", &self.url)
            .env("HUB_LISTEN", self.address.trim_start_matches("http://"))
            .envs(self.settings.clone());
        command
    }

    fn try_serve(&mut self) -> bool {
        let mut child = self.command(&["serve"]).spawn().unwrap();
        let mut output = BufReader::new(child.stdout.take().unwrap());
        let started = output.read_line(&mut String::new()).unwrap() > 0;
        self.kill();
        self.process = Some((child, output));
        started
    }

    fn kill(&mut self) {
        if let Some((mut child, _)) = self.process.take() {
            let _ = child.kill();
            let _ = child.wait();
        }
    }
}

impl Drop for Hub {
    fn drop(&mut self) {
        self.kill();
    }
}
