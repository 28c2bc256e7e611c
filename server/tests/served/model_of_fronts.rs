//! Random sequences at the gate, a device and an IndieAuth client, beside a model of who gets in with which
//! address. One model serves all three, since they share every rule.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use crate::{
    app::{App, text},
    client::{Client, Reply, pairs},
    device::type_code,
    dice::Dice,
    gate::{Visitor, add_gate},
    indieauth,
    server::{Hub, PASSWORD},
    site_addresses::set_pattern,
};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
enum Door {
    Gate,
    Device,
    IndieAuth,
}

/// What a sign-in left with the site.
#[derive(Clone)]
enum Key {
    Cookie(Visitor),
    Tokens(Value),
}

struct Held {
    door: Door,
    handle: String,
    /// Whether the address was ticked at the sign-in.
    was_ticked: bool,
    has_ended: bool,
    key: Key,
}

struct World {
    hub: Hub,
    browser: Client,
    app: App,
    is_staff: bool,
    /// The persona `ada` has no pattern, and each of the others has one.
    personas: BTreeSet<String>,
    /// The last decision at each door, with the persona that was last chosen there.
    trust: BTreeMap<Door, (&'static str, Option<String>)>,
    ticks: BTreeMap<(Door, String), bool>,
    held: Vec<Held>,
    met: BTreeSet<(Door, &'static str)>,
}

impl Door {
    fn name(self) -> &'static str {
        match self {
            Self::Gate => "files",
            Self::Device => "telly",
            Self::IndieAuth => "127-0-0-1-9",
        }
    }

    fn site(self) -> String {
        match self {
            Self::Gate => "app:files:Files".into(),
            Self::Device => "app:telly:Telly".into(),
            Self::IndieAuth => format!("indieauth:{}", indieauth::CLIENT),
        }
    }
}

impl World {
    fn end(&mut self, which: impl Fn(&Held) -> bool) {
        self.held.iter_mut().filter(|held| which(held)).for_each(|held| held.has_ended = true);
    }

    /// Answers the page, or checks that there is none. Returns the way back, with the persona.
    async fn decide(
        &mut self,
        door: Door,
        reply: Reply,
        dice: &mut Dice,
    ) -> Option<(Reply, String)> {
        let (choice, chosen) = self.trust.get(&door).cloned().unwrap_or_default();
        if choice == "never" || door != Door::IndieAuth && !self.is_staff {
            assert!(
                !reply.is_consent() && !reply.header("location").contains("code="),
                "{reply:?}"
            );
            self.met.insert((door, "stopped"));
            return None;
        }
        let silent = chosen.filter(|_| choice == "always" && door != Door::Device);
        assert_eq!(reply.is_consent(), silent.is_none(), "{door:?} {reply:?}");
        if let Some(handle) = silent {
            return Some((reply, handle));
        }
        let (handle, choice) = (dice.pick(self.personas.clone()), dice.pick(["always", "once"]));
        let ticked = dice.below(4) > 0;
        let form = format!(
            "persona={handle}&decision={choice}&site_address=on&release={}",
            if ticked { "email" } else { "" }
        );
        self.trust.insert(door, (choice, Some(handle.clone())));
        self.ticks.insert((door, handle.clone()), ticked);
        Some((self.browser.submit(&reply, &pairs(&form)).await, handle))
    }

    async fn sign_in(&mut self, door: Door, dice: &mut Dice) -> Option<()> {
        let (key, handle) = match door {
            Door::Gate => {
                let visitor = Visitor::new(&self.hub);
                let (answer, handle) =
                    self.decide(door, visitor.ask(&self.browser, "/").await, dice).await?;
                visitor.follow(&answer).await;
                (Key::Cookie(visitor), handle)
            }
            Door::Device => {
                let begun = self.app.begin_on_device("scope=openid email").await;
                let page = type_code(&self.browser, text(&begun, "user_code")).await;
                let decided = self.decide(door, page, dice).await;
                let reply = self.app.poll(&begun).await;
                assert_eq!(reply.status == 200, decided.is_some());
                (Key::Tokens(reply.json()), decided?.1)
            }
            Door::IndieAuth => {
                let (answer, handle) =
                    self.decide(door, indieauth::ask(&self.browser, "").await, dice).await?;
                (
                    Key::Tokens(
                        indieauth::redeem(&self.browser, "token", &answer, "").await.json(),
                    ),
                    handle,
                )
            }
        };
        let was_ticked = self.ticks[&(door, handle.clone())];
        self.held.push(Held { door, handle, was_ticked, has_ended: false, key });
        Some(())
    }

    /// Checks the last two sign-ins at each door.
    async fn check(&mut self) {
        for door in [Door::Gate, Door::Device, Door::IndieAuth] {
            for held in self.held.iter().rev().filter(|held| held.door == door).take(2) {
                let is_ticked = self.ticks.get(&(door, held.handle.clone())) == Some(&true);
                let chosen = self.trust.get(&door).and_then(|(_, handle)| handle.as_ref());
                // The gate follows the member's latest choices, by sending them to sign in again.
                let is_behind = door == Door::Gate
                    && (chosen != Some(&held.handle) || is_ticked && !held.was_ticked);
                let (outcome, expected) = match held.handle.as_str() {
                    _ if held.has_ended || is_behind => ("ended", None),
                    _ if !is_ticked || !held.was_ticked => ("withheld", Some(String::new())),
                    "ada" => ("own", Some("ada@example.org".to_owned())),
                    handle => ("made", Some(format!("{handle}+{}@example.org", door.name()))),
                };
                assert_eq!(self.address_under(held).await, expected, "{door:?}");
                self.met.insert((door, outcome));
            }
        }
    }

    async fn address_under(&self, held: &Held) -> Option<String> {
        let reply = match &held.key {
            Key::Cookie(visitor) => {
                return visitor.identity().await.map(|[_, _, address, _]| address);
            }
            Key::Tokens(tokens) if held.door == Door::Device => self.app.userinfo(tokens).await,
            Key::Tokens(tokens) => indieauth::userinfo(&self.browser, tokens).await,
        };
        (reply.status != 401).then(|| reply.json()["email"].as_str().unwrap_or_default().to_owned())
    }

    async fn add_persona(&mut self, handle: String) {
        let pattern = format!("{handle}+{{site}}@example.org");
        self.hub.order(&format!("persona add ada {handle}"));
        self.hub.order(&format!("persona set {handle} email={handle}@example.org"));
        self.hub.order(&format!("user vouch ada {pattern}"));
        set_pattern(&self.browser, &handle, &pattern).await;
        self.personas.insert(handle);
    }

    async fn retire(&mut self, handle: &str) {
        self.browser.post("/api/delete-persona", &[("handle", handle)]).await;
        self.personas.remove(handle);
        self.end(|held| held.handle == handle);
        for (choice, chosen) in self.trust.values_mut() {
            if chosen.take_if(|chosen| chosen == handle).is_some() && *choice != "never" {
                *choice = "once";
            }
        }
    }
}

#[tokio::test]
async fn every_door_follows_the_same_trust_ticks_and_rules() {
    let hub = Hub::start(&[("HUB_RATE_LIMIT", "off")]);
    let browser = hub.member("ada").await;
    for line in [
        "group add staff",
        "group join staff ada",
        "persona set ada email=ada@example.org",
        "user vouch ada ada@example.org",
    ] {
        hub.order(line);
    }
    add_gate(&hub, "--group staff");
    let app = App::add(&hub, "Telly --id telly --device --group staff");
    let (trust, ticks, held, met) = Default::default();
    let mut world = World {
        hub,
        browser,
        app,
        is_staff: true,
        personas: ["ada".into()].into(),
        trust,
        ticks,
        held,
        met,
    };
    let mut dice = Dice::seeded();
    for step in 0..250 {
        let door = dice.pick([Door::Gate, Door::Device, Door::IndieAuth]);
        match dice.below(24) {
            _ if world.personas.len() == 1 => world.add_persona(format!("p{step}")).await,
            0 => world.retire(&dice.pick(world.personas.iter().skip(1).cloned())).await,
            1..=3 if !world.is_staff => {
                world.hub.order("group join staff ada");
                world.is_staff = true;
            }
            1 => {
                world.hub.order("group leave staff ada");
                world.is_staff = false;
                world.end(|held| held.door != Door::IndieAuth);
            }
            4 | 5 => {
                world.browser.post("/api/forget-site", &[("site", &door.site())]).await;
                world.trust.remove(&door);
                world.ticks.retain(|(own, _), _| *own != door);
                world.end(|held| held.door == door);
            }
            6 => {
                let refused = world
                    .browser
                    .post("/sites", &[("site", &door.site()), ("decision", "never")])
                    .await;
                if refused.status == 200 {
                    world.trust.get_mut(&door).unwrap().0 = "never";
                    world.end(|held| held.door == door);
                }
            }
            7 => {
                world.browser.post("/logout", &[]).await;
                world.browser.log_in("ada", PASSWORD).await;
                world.end(|held| held.door == Door::Gate);
            }
            8 if dice.below(2) == 0 => {
                world.hub.order("user suspend ada");
                world.hub.order("user restore ada");
                world.browser.log_in("ada", PASSWORD).await;
                world.end(|_| true);
            }
            9..=11 => {
                if let Some((_, Some(handle))) = world.trust.get(&door).cloned() {
                    let ticked = dice.below(2) == 0;
                    let release = if ticked { "email" } else { "" };
                    let form = [
                        ("persona", handle.as_str()),
                        ("release", release),
                        ("site_address", "on"),
                        ("decision", "always"),
                    ];
                    assert_eq!(
                        world
                            .browser
                            .post(&format!("/sites/edit?site={}", door.site()), &form)
                            .await
                            .status,
                        303
                    );
                    world.trust.insert(door, ("always", Some(handle.clone())));
                    world.ticks.insert((door, handle), ticked);
                }
            }
            _ => drop(world.sign_in(door, &mut dice).await),
        }
        world.check().await;
    }
    assert_eq!(world.met.len(), 15, "{:?}", world.met);
}
