use crate::{
    server::Hub,
    site::{IMMEDIATE, under},
};

pub const TEAMS: &str = "ns.lp=http://ns.launchpad.net/2007/openid-teams&lp.query_membership=";

#[tokio::test]
async fn a_site_learns_only_the_teams_that_it_asked_about_and_was_allowed() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    for line in ["add staff", "add secret", "add board", "join staff ada", "join secret ada"] {
        hub.order(&format!("group {line}"));
    }
    let ask = |teams: &str, more: &str| site.request(&format!("{TEAMS}{teams}&{more}"));
    let page = ada.ask(&ask("Staff,board", "")).await;
    assert!(page.inputs("release") == ["groups"] && !page.body.contains("secret"));
    assert_eq!(
        under(&ada.consent(&ask("Staff,board", ""), "persona=ada&decision=once").await, "lp"),
        ["is_member="]
    );
    assert_eq!(
        under(
            &ada.consent(&ask("Staff,board", ""), "persona=ada&release=groups&decision=always")
                .await,
            "lp"
        ),
        ["is_member=Staff"]
    );

    hub.order("group join board ada");
    hub.order("group leave staff ada");
    assert_eq!(
        under(&ada.ask(&ask("staff,board", IMMEDIATE)).await.message(), "lp"),
        ["is_member=board"]
    );
    // A new question needs a page whatever its answer, so the page gives nothing away.
    for team in ["secret", "unknown"] {
        assert_eq!(ada.ask(&ask(team, IMMEDIATE)).await.mode(), "setup_needed");
    }
    assert_eq!(
        under(&ada.consent(&ask("secret", ""), "persona=ada&decision=always").await, "lp"),
        ["is_member="]
    );
    assert_eq!(
        under(&ada.ask(&ask("board,other", IMMEDIATE)).await.message(), "lp"),
        ["is_member="]
    );
}

#[tokio::test]
async fn with_no_group_a_question_is_shown_once_like_any_other() {
    let (_hub, ada, site) = Hub::with_ada(&[]).await;
    ada.consent(&site.request(""), "persona=ada&decision=always").await;
    let asking = site.request(&format!("{TEAMS}staff"));
    ada.consent(&asking, "persona=ada&release=groups&decision=always").await;
    assert_eq!(
        under(&ada.ask(&site.request(&format!("{TEAMS}staff"))).await.message(), "lp"),
        ["is_member="]
    );
}
