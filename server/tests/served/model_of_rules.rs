//! Random sequences of an admin's rules and members' choices at one app, beside a model of who gets in with what.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::{
    app::App,
    client::{Client, pairs},
    dice::Dice,
    server::{Hub, PASSWORD},
};

const NAMES: [&str; 3] = ["ada", "bob", "eve"];
const ADDRESSES: [&str; 4] = ["a@example.org", "b@example.org", "c@example.org", "d@example.org"];
/// Each rule's flag, and its value.
const RULES: [(&str, &str); 4] =
    [("group", " staff"), ("need", " email"), ("email", " confirmed"), ("require-mfa", "")];
const TWO_FACTORS: &str = r#"UPDATE login SET method = '{"first":"Password","code":true}'
    WHERE account_id IN (SELECT id FROM account WHERE name <> 'eve')"#;
const SCOPE: &str = "scope=openid email";

#[derive(Default)]
struct Member {
    is_staff: bool,
    /// Each persona's address.
    personas: BTreeMap<String, Option<&'static str>>,
    /// Whether a persona's address is ticked, once that is decided.
    ticks: BTreeMap<String, bool>,
    always: Option<String>,
    pin: Option<String>,
    /// The persona, whether its address was ticked then, and the tokens.
    tokens: Vec<(String, bool, Value)>,
}

#[derive(Default)]
struct Model {
    one_persona: bool,
    rules: BTreeMap<&'static str, bool>,
    members: [Member; 3],
    /// By address, the member who holds it as confirmed, and the one who gave it to the app.
    confirmed: BTreeMap<&'static str, usize>,
    given: BTreeMap<&'static str, usize>,
    /// How often each outcome was met.
    met: BTreeMap<&'static str, usize>,
}

impl Model {
    fn has(&self, rule: &str) -> bool {
        self.rules.get(rule) == Some(&true)
    }

    /// The last member has one factor, and the others have two.
    fn is_stopped(&self, who: usize) -> bool {
        let member = &self.members[who];
        self.has("group") && !member.is_staff
            || self.has("require-mfa") && who == 2
            || member.pin.as_ref().is_some_and(|handle| !member.personas.contains_key(handle))
    }

    fn sendable(&self, who: usize, handle: &str) -> Option<&'static str> {
        self.members[who].personas[handle].filter(|address| match self.confirmed.get(address) {
            Some(holder) => *holder == who,
            None => !self.has("email") && self.given.get(address).is_none_or(|first| *first == who),
        })
    }

    fn meet(&mut self, outcome: &'static str) {
        *self.met.entry(outcome).or_default() += 1;
    }

    async fn sign_in(&mut self, who: usize, app: &App, browser: &Client, dice: &mut Dice) {
        let mut reply = app.ask(browser, SCOPE).await;
        if self.is_stopped(who) {
            self.meet("stopped");
            return assert_eq!(reply.status, 403);
        }
        let member = &self.members[who];
        let silent = member.always.clone().filter(|handle| match member.ticks.get(handle) {
            tick if self.has("need") => tick == Some(&true) && self.sendable(who, handle).is_some(),
            tick => tick.is_some() || member.personas[handle].is_none(),
        });
        assert_eq!(reply.is_consent(), silent.is_none());
        let handle = silent.clone().unwrap_or_else(|| dice.pick(member.personas.keys().cloned()));
        if silent.is_none() {
            let ticked = dice.below(4) > 0;
            let form = format!(
                "decision=always&persona={handle}&release={}",
                if ticked { "email" } else { "" }
            );
            reply = browser.post(&reply.path, &pairs(&form)).await;
            if member.pin.as_ref().is_some_and(|pin| *pin != handle)
                || self.has("need") && self.sendable(who, &handle).is_none()
            {
                self.meet("incomplete");
                return assert_eq!(reply.status, 400);
            }
            let ticked = ticked || self.has("need");
            let member = &mut self.members[who];
            if member.personas[&handle].is_some() {
                member.ticks.insert(handle.clone(), ticked);
            }
            member.always = Some(handle.clone());
            member.pin = self.one_persona.then(|| handle.clone());
        }
        let ticked = self.members[who].ticks.get(&handle) == Some(&true);
        self.members[who].tokens.push((handle, ticked, app.tokens(&reply).await));
    }

    async fn check_latest_token(&mut self, who: usize, app: &App) {
        let Some((handle, was_ticked, tokens)) = self.members[who].tokens.last().cloned() else {
            return;
        };
        let reply = app.userinfo(&tokens).await;

        let member = &self.members[who];
        let is_ticked = was_ticked && member.ticks.get(&handle) == Some(&true);
        let is_withheld = is_ticked && self.sendable(who, &handle).is_none();
        let address = self.sendable(who, &handle).filter(|_| is_ticked);
        let roles: &[&str] = if member.is_staff { &["admin"] } else { &[] };
        let claims = reply.json();
        assert_eq!(
            json!([claims["email"], claims["email_verified"], claims["roles"]]),
            json!([address, address.map(|address| self.confirmed.contains_key(address)), roles])
        );
        if let Some(address) = address {
            self.given.insert(address, who);
            self.meet(if self.confirmed.contains_key(address) { "confirmed" } else { "typed" });
        } else if is_withheld {
            self.meet("withheld");
        }
    }
}

async fn run(one_persona: bool) {
    let hub = Hub::start(&[("HUB_RATE_LIMIT", "off")]);
    hub.order("group add staff");
    let app = App::add(
        &hub,
        if one_persona {
            "Wiki --claim staff:roles=admin --one-persona"
        } else {
            "Wiki --claim staff:roles=admin"
        },
    );
    let browsers =
        [hub.member(NAMES[0]).await, hub.member(NAMES[1]).await, hub.member(NAMES[2]).await];
    hub.sql(TWO_FACTORS);
    let members =
        NAMES.map(|name| Member { personas: [(name.into(), None)].into(), ..Member::default() });
    let mut model = Model { one_persona, members, ..Model::default() };
    let (mut dice, mut issued) = (Dice::seeded(), Vec::<Value>::new());
    for step in 0..350 {
        let who = dice.below(3);
        let (name, browser, member) = (NAMES[who], &browsers[who], &mut model.members[who]);
        let (handle, address) = (dice.pick(member.personas.keys().cloned()), dice.pick(ADDRESSES));
        match dice.below(28) {
            0..=2 | 15 => {
                let (flag, value) = dice.pick(RULES);
                let is_on = dice.below(4) < if flag == "need" { 3 } else { 1 };
                model.rules.insert(flag, is_on);
                hub.order(&if is_on {
                    format!("client edit Wiki --{flag}{value}")
                } else {
                    format!("client edit Wiki --clear {flag}")
                });
            }
            3 | 4 => {
                member.is_staff = !member.is_staff;
                hub.order(&format!(
                    "group {} staff {name}",
                    if member.is_staff { "join" } else { "leave" }
                ));
            }
            5..=8 => {
                hub.order(&format!("persona set {handle} email={address}"));
                member.personas.insert(handle, Some(address));
            }
            9 => {
                let address = member.personas[&handle].unwrap_or(address);
                hub.order(&format!("user vouch {name} {address}"));
                model.confirmed.insert(address, who);
            }
            10 | 11 => {
                if let Some(holder) = model.confirmed.remove(address) {
                    hub.order(&format!("user vouch {} {address} --revoke", NAMES[holder]));
                }
            }
            12 => {
                browser.post("/api/forget-site", &[("site", &app.site("Wiki"))]).await;
                (member.always, member.ticks, member.tokens) = Default::default();
            }
            13 if member.personas.len() > 1 => {
                browser.post("/api/delete-persona", &[("handle", &handle)]).await;
                member.personas.remove(&handle);
                member.always.take_if(|chosen| *chosen == handle);
                member.tokens.retain(|(own, ..)| *own != handle);
            }
            13 => {
                hub.order(&format!("persona add {name} p{step}"));
                member.personas.insert(format!("p{step}"), None);
            }
            14 => {
                hub.order(&format!("client readmit Wiki {name}"));
                if member.pin.take().is_some() {
                    (member.always, member.ticks, member.tokens) = Default::default();
                }
            }
            16 if dice.below(2) == 0 => {
                hub.order("block add app.example");
                hub.order("block remove app.example");
                model.members.iter_mut().for_each(|member| member.tokens.clear());
            }
            16 => {
                hub.order(&format!("user suspend {name}"));
                hub.order(&format!("user restore {name}"));
                member.tokens.clear();
                browser.log_in(name, PASSWORD).await;
                hub.sql(TWO_FACTORS);
            }
            _ => model.sign_in(who, &app, browser, &mut dice).await,
        }
        for who in 0..3 {
            if model.is_stopped(who) {
                model.members[who].tokens.clear();
            }
        }
        // A token that has left the model must never work again, whatever is undone.
        let live: Vec<Value> = model
            .members
            .iter()
            .flat_map(|member| &member.tokens)
            .map(|(.., tokens)| tokens.clone())
            .collect();
        issued.extend(
            live.iter().filter(|tokens| !issued.contains(tokens)).cloned().collect::<Vec<_>>(),
        );
        for ended in issued.iter().rev().filter(|tokens| !live.contains(tokens)).take(3) {
            assert_eq!(app.userinfo(ended).await.status, 401);
        }
        // The member who acted is first, since their sign-in may have given the app an address.
        for who in (who..who + 3).map(|who| who % 3) {
            model.check_latest_token(who, &app).await;
        }
    }
    assert_eq!(model.met.len(), 5, "{:?}", model.met);
}

#[tokio::test]
async fn nobody_gets_in_against_a_rule_and_no_address_stands_for_two() {
    run(false).await;
}

#[tokio::test]
async fn the_same_holds_with_one_persona_for_each_member() {
    run(true).await;
}
