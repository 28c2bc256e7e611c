//! A partner's group goes with its identity, and a removal or a suspension sticks to it. The partner is a second hub.

use std::collections::{BTreeMap, BTreeSet};

use openid2::Url;

use crate::{
    client::{Client, Reply},
    dice::Dice,
    server::{Hub, PASSWORD},
};

const NAMES: [&str; 3] = ["ada", "bob", "eve"];
const IDENTITIES: [&str; 2] = ["one", "two"];

struct Partner {
    hub: Hub,
    /// Logged in there, with a persona for each of the identities.
    browser: Client,
}

async fn with_partner() -> (Hub, Partner) {
    let settings = [("HUB_RATE_LIMIT", "off")];
    let (hub, partner) = (Hub::start(&settings), Hub::start(&settings));
    let browser = partner.member("one").await;
    partner.order("persona add one two");
    hub.order("group add guests");
    hub.order("partner add 127.0.0.1 --group guests");
    (hub, Partner { hub: partner, browser })
}

impl Partner {
    /// Proves an identity in a visit that begins with the form at `path`.
    async fn prove(&self, browser: &Client, path: &str, identity: &str) -> Reply {
        let local = |reply: &Reply| {
            let url = Url::parse(reply.header("location")).unwrap_or_else(|_| panic!("{reply:?}"));
            format!("{}?{}", url.path(), url.query().unwrap())
        };
        let away = browser.post(path, &[("openid_identifier", &self.hub.id(identity))]).await;
        let page = self.browser.follow(self.browser.get(&local(&away)).await).await;
        browser.get(&local(&self.browser.submit(&page, &[("decision", "once")]).await)).await
    }
}

async fn unlink(hub: &Hub, browser: &Client, identity: &str) -> Reply {
    let id =
        hub.sql(&format!("SELECT id FROM linked_identity WHERE claimed_id LIKE '%/{identity}'"));
    browser.post("/api/unlink", &[("id", id.trim())]).await
}

#[tokio::test]
async fn no_sequence_of_links_passes_a_group_on_or_undoes_a_removal() {
    let (hub, partner) = with_partner().await;
    let mut browsers = BTreeMap::new();
    for name in NAMES {
        browsers.insert(name, hub.member(name).await);
    }
    // Each member of the group, and whether an admin put them there.
    let mut members: BTreeMap<&str, bool> = BTreeMap::new();
    let mut holder: BTreeMap<&str, &str> = BTreeMap::new();
    let (mut held, mut barred, mut suspended) = (BTreeSet::new(), BTreeSet::new(), BTreeSet::new());
    let (mut dice, mut met) = (Dice::seeded(), BTreeSet::new());
    for _ in 0..200 {
        let (name, identity) = (dice.pick(NAMES), dice.pick(IDENTITIES));
        let linked = holder.values().filter(|who| **who == name).count();
        let ever_linked =
            held.iter().filter(|(_, who)| *who == name).map(|(identity, _)| *identity);
        let own: Vec<&str> = ever_linked.chain([name]).collect();
        match dice.below(12) {
            _ if suspended.remove(name) => {
                hub.order(&format!("user restore {name}"));
                browsers[name].log_in(name, PASSWORD).await;
            }
            0 => drop((hub.order(&format!("user suspend {name}")), suspended.insert(name))),
            1 => {
                hub.order(&format!("group leave guests {name}"));
                members.remove(name);
                barred.extend(own);
            }
            2 | 3 if members.len() < 2 => {
                hub.order(&format!("group join guests {name}"));
                members.insert(name, true);
                barred.retain(|subject| !own.contains(subject));
            }
            4 => {
                hub.order(&format!("user delete {name} --yes"));
                hub.sql("DELETE FROM handle WHERE account_id IS NULL");
                browsers.insert(name, hub.member(name).await);
                holder.retain(|_, who| *who != name);
                held.retain(|(_, who)| *who != name);
                members.remove(name);
                barred.remove(name);
            }
            _ if holder.get(identity) == Some(&name) => {
                assert_eq!(unlink(&hub, &browsers[name], identity).await.status, 303);
                holder.remove(identity);
                if linked == 1 && members.get(name) == Some(&false) {
                    members.remove(name);
                    met.insert("left");
                }
            }
            _ => {
                let is_free = !holder.contains_key(identity);
                let is_tainted = suspended.iter().any(|who| held.contains(&(identity, *who)));
                let reply = partner.prove(&browsers[name], "/identities", identity).await;
                assert_eq!(reply.status == 303, is_free && !is_tainted, "{reply:?}");
                if is_free && !is_tainted {
                    holder.insert(identity, name);
                    held.insert((identity, name));
                    if barred.contains(name) || barred.contains(identity) {
                        met.insert("barred");
                    } else {
                        members.entry(name).or_insert(false);
                    }
                }
            }
        }
        let stored = hub.sql(
            "SELECT a.name FROM membership m JOIN account a ON a.id = m.account_id ORDER BY 1",
        );
        assert_eq!(stored.lines().collect::<Vec<_>>(), members.keys().copied().collect::<Vec<_>>());
    }
    assert_eq!(met.len(), 2, "{met:?}");
}

#[tokio::test]
async fn a_suspended_member_cannot_join_again_by_an_identity_that_they_unlinked() {
    let (hub, partner) = with_partner().await;
    let ada = hub.member("ada").await;
    partner.prove(&ada, "/identities", "one").await;
    unlink(&hub, &ada, "one").await;
    hub.order("user suspend ada");
    partner.prove(&hub.browser(), "/login", "one").await.says(400, "suspended");
    assert_eq!(hub.sql("SELECT count(*) FROM account"), "1\n");
}

#[tokio::test]
async fn a_member_with_only_providers_that_give_no_time_can_still_make_a_recent_login() {
    let (hub, partner) = with_partner().await;
    let browser = hub.browser();
    partner.prove(&browser, "/login", "one").await;
    partner.prove(&browser, "/identities", "two").await;
    browser.post("/logout", &[]).await;
    partner.prove(&browser, "/login", "two").await;
    assert_eq!(unlink(&hub, &browser, "one").await.header("location"), "/identities?done=unlinked");
}

#[tokio::test]
async fn a_barred_identity_does_not_keep_the_group_that_a_borrowed_one_gave() {
    let (hub, partner) = with_partner().await;
    let (ada, bob) = (hub.member("ada").await, hub.member("bob").await);
    partner.prove(&ada, "/identities", "one").await;
    hub.order("group leave guests ada");
    unlink(&hub, &ada, "one").await;
    for identity in IDENTITIES {
        partner.prove(&bob, "/identities", identity).await;
    }
    assert_eq!(hub.sql("SELECT count(*) FROM membership"), "1\n");
    unlink(&hub, &bob, "two").await;
    assert_eq!(hub.sql("SELECT count(*) FROM membership"), "0\n");
}
