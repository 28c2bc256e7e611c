//! The hub or its database dies under mixed load. All that was answered must hold, and nothing spent may come back.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    time::Duration,
};

use openid2::{Environment, Message};
use serde_json::Value;
use tokio::task::JoinSet;

use crate::{
    app::{App, text},
    client::{Client, Reply},
    device::type_code,
    gate::{Visitor, add_gate},
    indieauth,
    postgres::run,
    server::{Hub, PASSWORD, eventually},
    site::Site,
};

const OFFLINE: &str = "scope=openid offline_access";

#[derive(Clone)]
struct Load {
    ada: Client,
    bob: Client,
    site: Site,
    app: App,
    /// A client may ride out a crash of the database, and never see it.
    is_over: Arc<AtomicBool>,
}

enum Answered {
    Consent(Message),
    Confirmation(Message),
    Code(Reply, Value),
    Refresh { spent: Value, new: Value },
    Gate(Visitor, Reply),
    Device(Value, Value),
    IndieAuth(Reply, Value),
    Login(Client),
    Edit(u32),
}

impl Load {
    async fn prepare() -> (Hub, Self) {
        let (hub, ada, site) = Hub::spawn(&[("HUB_RATE_LIMIT", "off")]).and_ada().await;
        let (bob, app) = (hub.member("bob").await, App::add(&hub, "Wiki --device"));
        app.sign_in(&bob, OFFLINE, "persona=bob&release=offline_access&decision=always").await;
        add_gate(&hub, "");
        Visitor::new(&hub).enter(&bob, "persona=bob&decision=always").await;
        bob.submit(&indieauth::ask(&bob, "").await, &[("persona", "bob"), ("decision", "always")])
            .await;
        (hub, Self { ada, bob, site, app, is_over: Arc::default() })
    }

    /// Gives all that was answered before `crash`, which comes at a random moment, or while it lasted.
    async fn until(&self, round: u32, crash: impl FnOnce()) -> Vec<Answered> {
        self.is_over.store(false, Ordering::Relaxed);
        let asked = self.site.fetched().len();
        let clients: JoinSet<_> = (0..9).map(|client| self.clone().work(round, client)).collect();
        eventually(async || self.site.fetched().len() > asked + 6).await;
        let [millis] = Environment::default().random();
        tokio::time::sleep(Duration::from_millis(millis.into())).await;
        crash();
        self.is_over.store(true, Ordering::Relaxed);
        clients.join_all().await.into_iter().flatten().collect()
    }

    async fn work(self, round: u32, client: u32) -> Vec<Answered> {
        let mut answered = Vec::new();
        for n in (round * 100_000..).take_while(|_| !self.is_over.load(Ordering::Relaxed)) {
            let step = match client {
                0 => self.edit(n, &mut answered).await,
                1 => self.log_in(&mut answered).await,
                2 | 3 => self.connect(&mut answered).await,
                4 => self.gate(&mut answered).await,
                5 => self.device(&mut answered).await,
                6 => self.indieauth(&mut answered).await,
                _ => self.consent(&format!("{client}/{n}"), &mut answered).await,
            };
            if step.is_none() {
                break;
            }
        }
        answered
    }

    async fn consent(&self, path: &str, answered: &mut Vec<Answered>) -> Option<()> {
        let realm = format!("{}/{path}/", self.site.url);
        let request = self.site.request(&format!("realm={realm}&return_to={realm}back"));
        let page = came(self.ada.ask(&request).await)?;
        let reply = self.ada.submit(&page, &[("persona", "work"), ("decision", "always")]).await;
        let mut check = came(reply)?.message();
        answered.push(Answered::Consent(request));
        check.set("mode", "check_authentication").unwrap();
        came(self.ada.post_raw("/openid", check.to_form()).await)?.says(200, "is_valid:true");
        answered.push(Answered::Confirmation(check));
        Some(())
    }

    async fn connect(&self, answered: &mut Vec<Answered>) -> Option<()> {
        let code = came(self.app.ask(&self.bob, OFFLINE).await)?;
        let spent = came(self.app.redeem(&code, "").await)?.json();
        let refreshed = came(self.app.refresh(&spent, "").await).map(|reply| reply.json());
        answered.push(match refreshed {
            Some(new) if answered.len().is_multiple_of(2) => Answered::Refresh { spent, new },
            _ => Answered::Code(code, spent),
        });
        Some(())
    }

    async fn gate(&self, answered: &mut Vec<Answered>) -> Option<()> {
        let mut at_app = self.app.http.clone();
        at_app.cookies = Arc::default();
        let visitor = Visitor { at_app, id: "files" };
        let started = came(visitor.at_app.get("/hub-gate/files/start").await)?;
        let (_, rest) = started.header("location").split_once("/gate/").unwrap();
        let code = came(self.bob.get(&format!("/gate/{rest}")).await)?;
        assert_eq!(came(visitor.follow(&code).await)?.status, 303);
        answered.push(Answered::Gate(visitor, code));
        Some(())
    }

    async fn device(&self, answered: &mut Vec<Answered>) -> Option<()> {
        let begun = came(self.app.call("device", "scope=openid").await)?.json();
        let page = came(type_code(&self.ada, text(&begun, "user_code")).await)?;
        came(self.ada.submit(&page, &[("persona", "work"), ("decision", "once")]).await)?;
        let tokens = came(self.app.poll(&begun).await)?.json();
        answered.push(Answered::Device(begun, tokens));
        Some(())
    }

    async fn indieauth(&self, answered: &mut Vec<Answered>) -> Option<()> {
        let code = came(indieauth::ask(&self.bob, "").await)?;
        let tokens = came(indieauth::redeem(&self.bob, "token", &code, "").await)?.json();
        answered.push(Answered::IndieAuth(code, tokens));
        Some(())
    }

    /// As a known browser, since a login that is cut off counts as a wrong guess.
    async fn log_in(&self, answered: &mut Vec<Answered>) -> Option<()> {
        let mut browser = self.bob.clone();
        let mut cookies = self.bob.cookies.lock().unwrap().clone();
        cookies.remove("hub_login");
        browser.cookies = Arc::new(cookies.into());
        let reply =
            came(browser.log_in("bob", PASSWORD).await).filter(|reply| reply.status != 429)?;
        assert_eq!(reply.status, 303);
        answered.push(Answered::Login(browser));
        Some(())
    }

    async fn edit(&self, n: u32, answered: &mut Vec<Answered>) -> Option<()> {
        let editor = came(self.ada.get("/personas/ada").await)?;
        assert_eq!(
            came(self.ada.submit(&editor, &[("nickname", &n.to_string())]).await)?.status,
            303
        );
        answered.push(Answered::Edit(n));
        Some(())
    }

    /// Gives the number of things that were spent, and could not be spent again.
    async fn check(&self, hub: &Hub, answered: Vec<Answered>) -> usize {
        let nickname = self.ada.get("/personas/ada").await.inputs("nickname").concat();
        for answer in &answered {
            match answer {
                Answered::Consent(request) => {
                    let assertion = self.ada.ask(request).await.message();
                    assert_eq!(assertion.get("identity"), Some(hub.id("work").as_str()));
                }
                Answered::Confirmation(check) => assert!(!hub.confirms(check).await),
                Answered::Code(code, tokens) => {
                    assert_eq!(self.app.userinfo(tokens).await.status, 200);
                    assert_eq!(self.app.redeem(code, "").await.fault(), "400 invalid_grant");
                }
                Answered::Refresh { spent, new } => {
                    let introspection = format!("token={}", text(spent, "refresh_token"));
                    assert_eq!(
                        self.app.call("introspect", &introspection).await.json()["active"],
                        false
                    );
                    assert_eq!(self.app.refresh(new, "").await.status, 200);
                }
                Answered::Gate(visitor, code) => {
                    assert_eq!(visitor.identity().await.unwrap()[0], "bob");
                    assert_eq!(visitor.follow(code).await.status, 403);
                }
                Answered::Device(begun, tokens) => {
                    assert_eq!(self.app.userinfo(tokens).await.status, 200);
                    assert_eq!(self.app.poll(begun).await.fault(), "400 invalid_grant");
                }
                Answered::IndieAuth(code, tokens) => {
                    assert_eq!(indieauth::userinfo(&self.bob, tokens).await.status, 200);
                    assert_eq!(
                        indieauth::redeem(&self.bob, "token", code, "").await.fault(),
                        "400 invalid_grant"
                    );
                }
                Answered::Login(browser) => assert_eq!(browser.get("/personas").await.status, 200),
                Answered::Edit(n) => assert!(nickname.parse::<u32>().unwrap() >= *n),
            }
        }
        answered
            .iter()
            .filter(|answer| matches!(answer, Answered::Confirmation(_) | Answered::Code(..)))
            .count()
    }
}

/// `None` if the crash took the answer.
fn came(reply: Reply) -> Option<Reply> {
    (![0, 503].contains(&reply.status)).then_some(reply)
}

/// `HUB_TEST_KILLS` sets the number of rounds.
#[tokio::test(flavor = "multi_thread")]
async fn after_a_kill_under_load_all_that_was_answered_holds() {
    let ((mut hub, load), mut spent) = (Load::prepare().await, 0);
    for round in 0..std::env::var("HUB_TEST_KILLS").map_or(3, |rounds| rounds.parse().unwrap()) {
        let answered = load.until(round, || hub.kill()).await;
        hub.restart();
        spent += load.check(&hub, answered).await;
    }
    assert!(spent > 0);
}

/// It crashes the server that all tests share, so `scripts/test` runs it alone.
#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs scripts/with-postgres, and no other test running"]
async fn after_postgresql_crashes_under_load_all_that_was_answered_holds() {
    let (hub, load) = Load::prepare().await;
    let restart = std::env::var("HUB_TEST_POSTGRES_RESTART").unwrap();
    let answered = load.until(0, || drop(run("bash", &["-c", &restart]))).await;
    // Each connection that the crash broke fails once more, unless it has been idle.
    tokio::time::sleep(Duration::from_secs(1)).await;
    eventually(async || load.ada.get("/activity").await.status == 200).await;
    assert!(load.check(&hub, answered).await > 0);
}
