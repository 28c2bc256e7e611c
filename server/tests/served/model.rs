//! Random sequences of consent, edit, forget, delete and sign-in, by both protocols, beside a model of the rules.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    app::{App, id_token, text},
    client::{Client, Reply, pairs, query},
    dice::Dice,
    server::Hub,
    site::Site,
};

const KEYS: [&str; 2] = ["email", "nickname"];
const NAMES: [&str; 2] = ["ada", "bob"];
/// The first is a realm and the second an app.
const SITES: [usize; 2] = [0, 1];

#[derive(Default)]
struct Account {
    /// Each persona's values.
    personas: BTreeMap<String, BTreeMap<&'static str, String>>,
    /// By site: the choice, the persona, and whether in private.
    trust: BTreeMap<usize, (&'static str, String, bool)>,
    ticks: BTreeMap<(usize, String, &'static str), bool>,
    private_at_app: BTreeMap<String, bool>,
    /// What the app holds: the persona, what was ticked then, and the tokens.
    tokens: Vec<(String, BTreeSet<&'static str>, serde_json::Value)>,
}

struct World {
    site: Site,
    app: App,
    dice: Dice,
    /// Whom each identifier that was ever given out stands for: the persona, and the site if it is private.
    owners: BTreeMap<String, (String, Option<usize>)>,
    grants: usize,
}

impl Account {
    fn released(&self, site: usize, handle: &str) -> BTreeMap<&'static str, String> {
        self.personas[handle]
            .clone()
            .into_iter()
            .filter(|(key, _)| self.ticks.get(&(site, handle.into(), key)) == Some(&true))
            .collect()
    }

    fn forget(&mut self, site: usize) {
        self.trust.remove(&site);
        self.ticks.retain(|(own, ..), _| *own != site);
    }
}

impl World {
    async fn sign_in(&mut self, account: &mut Account, browser: &Client) {
        let site = self.dice.pick(SITES);
        let mut reply = match site {
            0 => browser.ask(&self.site.request("sreg.optional=email,nickname")).await,
            _ => self.app.ask(browser, "").await,
        };
        let is_silent = account.trust.get(&site).is_some_and(|(choice, handle, _)| {
            *choice == "never"
                || *choice == "always"
                    && account.personas[handle]
                        .keys()
                        .all(|key| account.ticks.contains_key(&(site, handle.clone(), key)))
        });
        assert_eq!(reply.is_consent(), !is_silent);
        if !is_silent {
            let (choice, handle, private) = (
                self.dice.pick(["always", "always", "once", "never"]),
                self.dice.pick(account.personas.keys().cloned()),
                self.dice.below(3) == 0,
            );
            let ticked: Vec<&str> = KEYS.into_iter().filter(|_| self.dice.below(2) == 0).collect();
            let form = format!(
                "decision={choice}&persona={handle}&{}&release={}",
                if private { "private=on" } else { "" },
                ticked.join("&release=")
            );
            reply = browser.submit(&reply, &pairs(&form)).await;
            for key in account.personas[&handle].keys().filter(|_| choice != "never") {
                account.ticks.insert((site, handle.clone(), key), ticked.contains(key));
            }
            if site == 1
                && choice != "never"
                && account.private_at_app.insert(handle.clone(), private) != Some(private)
            {
                account.tokens.retain(|(own, ..)| *own != handle);
            }
            account.trust.insert(site, (choice, handle, private));
        }
        self.check_answer(account, site, reply).await;
    }

    async fn check_answer(&mut self, account: &mut Account, site: usize, reply: Reply) {
        let (choice, handle, private) = account.trust[&site].clone();
        if choice == "never" {
            account.tokens.retain(|_| site == 0);
            return assert!(if site == 0 {
                reply.mode() == "cancel"
            } else {
                reply.returned("error") == "access_denied"
            });
        }
        let expected = account.released(site, &handle);
        let identifier = if site == 0 {
            let assertion = reply.message();
            assert_eq!(
                KEYS.into_iter()
                    .filter_map(|key| Some((
                        key,
                        assertion.get(&format!("sreg.{key}"))?.to_owned()
                    )))
                    .collect::<BTreeMap<_, _>>(),
                expected
            );
            assert_eq!(
                assertion.get("identity").unwrap().ends_with(&format!("/u/{handle}")),
                !private
            );
            assertion.get("identity").unwrap().to_owned()
        } else {
            let tokens = self.app.tokens(&reply).await;
            account.tokens.push((handle.clone(), expected.into_keys().collect(), tokens.clone()));
            text(&id_token(&tokens), "sub").to_owned()
        };
        let owner = (handle, private.then_some(site));
        assert_eq!(*self.owners.entry(identifier).or_insert(owner.clone()), owner);
        self.grants += 1;
    }

    /// Names an identifier that is not this account's, and tries to answer for it all the same.
    async fn pose(&mut self, account: &Account, browser: &Client) {
        let foreign: Vec<_> = self
            .owners
            .iter()
            .filter(|(id, (handle, _))| {
                id.starts_with("http") && !account.personas.contains_key(handle)
            })
            .map(|(id, _)| id.clone())
            .collect();
        if foreign.is_empty() {
            return;
        }
        let page = browser.ask(&self.site.request_for(&self.dice.pick(foreign), "")).await;
        if page.status != 200 {
            return assert_eq!(page.mode(), "cancel");
        }
        assert_eq!(
            browser
                .submit(
                    &page,
                    &[("decision", "always"), ("persona", account.personas.keys().next().unwrap())]
                )
                .await
                .status,
            403
        );
    }

    async fn check_tokens(&self, account: &Account) {
        for (handle, ticked, tokens) in account.tokens.iter().rev().take(3) {
            let info = self.app.userinfo(tokens).await.json();
            let told: BTreeMap<_, _> = KEYS
                .into_iter()
                .filter_map(|key| Some((key, info[key].as_str()?.to_owned())))
                .collect();
            assert_eq!(
                told,
                account
                    .released(1, handle)
                    .into_iter()
                    .filter(|(key, _)| ticked.contains(key))
                    .collect()
            );
        }
    }
}

#[tokio::test]
async fn no_value_is_released_without_its_tick_and_no_identifier_is_anothers() {
    let hub = Hub::start(&[("HUB_RATE_LIMIT", "off")]);
    let browsers = [hub.member(NAMES[0]).await, hub.member(NAMES[1]).await];
    let mut accounts = NAMES.map(|name| Account {
        personas: [(name.into(), BTreeMap::new())].into(),
        ..Account::default()
    });
    let dice = Dice::seeded();
    let mut world = World {
        site: Site::start().await,
        app: App::add(&hub, "Wiki"),
        dice,
        owners: BTreeMap::new(),
        grants: 0,
    };
    for step in 0..400 {
        let who = world.dice.below(2);
        let (account, browser) = (&mut accounts[who], &browsers[who]);
        let (handle, held) =
            (world.dice.pick(account.personas.keys().cloned()), account.tokens.clone());
        match world.dice.below(14) {
            0..=2 => {
                let key = world.dice.pick(KEYS);
                let value = if world.dice.below(4) == 0 {
                    String::new()
                } else {
                    format!("v{step}@example.org")
                };
                hub.order(&format!("persona set {handle} {key}={value}"));
                let values = account.personas.get_mut(&handle).unwrap();
                if value.is_empty() {
                    values.remove(key);
                    account.ticks.retain(|(_, own, tick), _| (own, *tick) != (&handle, key));
                } else {
                    values.insert(key, value);
                }
            }
            3 | 4 => {
                let site = world.dice.pick(SITES);
                browser
                    .post_raw(
                        "/api/forget-site",
                        query(&[(
                            "site",
                            &[format!("{}/", world.site.url), world.app.site("Wiki")][site],
                        )]),
                    )
                    .await;
                account.forget(site);
                account.tokens.retain(|_| site == 0);
            }
            5 if account.personas.len() > 2 => {
                browser.post("/api/delete-persona", &[("handle", &handle)]).await;
                account.personas.remove(&handle);
                account.trust.retain(|_, (choice, own, _)| *own != handle || *choice == "never");
                account.tokens.retain(|(own, ..)| *own != handle);
            }
            5 => {
                browser.post("/new-persona", &[("handle", &format!("p{step}"))]).await;
                account.personas.insert(format!("p{step}"), BTreeMap::new());
            }
            6 => world.pose(account, browser).await,
            7 => {
                // Home writes the batch, so the steps that follow meet what it stored.
                world.sign_in(account, browser).await;
                assert_eq!(browser.get("/").await.status, 200);
            }
            _ => world.sign_in(account, browser).await,
        }
        world.check_tokens(account).await;
        for (.., tokens) in held.iter().filter(|token| !account.tokens.contains(token)) {
            assert_eq!(world.app.userinfo(tokens).await.status, 401);
        }
    }
    assert!(world.grants > 40 && world.owners.len() > 8, "{} {}", world.grants, world.owners.len());
}
