//! Adding and changing an app, by command and on its page.

use serde_json::{Value, json};

use crate::{
    app::*,
    client::{Client, Reply, pairs},
    connect::ALWAYS,
    server::Hub,
};

pub fn shown(hub: &Hub, name: &str) -> Value {
    serde_json::from_str(&hub.ok(&["client", "show", name, "--json"])).unwrap()
}

async fn with_admin() -> (Hub, Client) {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    hub.order("user promote ada");
    hub.order("group add staff");
    (hub, ada)
}

async fn save(browser: &Client, id: &str, form: &str) -> Reply {
    let fields: Vec<_> =
        pairs(form).into_iter().map(|(name, value)| (name, value.as_bytes())).collect();
    browser.upload(&format!("/admin/clients/{id}"), &fields).await
}

#[tokio::test]
async fn a_preset_and_an_address_are_all_that_an_admin_types() {
    let (hub, ada) = with_admin().await;
    hub.order("client add Chat --preset synapse --home matrix.example.org/ --need email");
    let form = "preset=gitea&home=https://git.example.org&name=&redirect_uris=&email=confirmed&has_rules=1";
    let page = ada.send_form("/admin/clients", form).await;
    page.says(200, "gitea admin auth add-oauth");
    assert!(!page.body.contains("YOUR_CLIENT_SECRET"));
    let (chat, gitea) = (shown(&hub, "Chat"), shown(&hub, "Gitea"));
    assert_eq!(
        [&chat["backchannel_logout_uri"], &chat["needs"], &chat["email"], &gitea["redirect_uris"]],
        [
            &json!("https://matrix.example.org/_synapse/client/oidc/backchannel_logout"),
            &json!(["email", "handle"]),
            &json!("confirmed"),
            &json!(["https://git.example.org/user/oauth2/hub/callback"]),
        ]
    );
    let config = hub.order("client config Gitea --for gitea");
    let discovery = hub.browser().get("/.well-known/openid-configuration").await.json();
    for (name, url) in discovery.as_object().unwrap() {
        let is_endpoint = name.ends_with("_endpoint") || name == "jwks_uri";
        assert!(!is_endpoint || config.contains(url.as_str().unwrap()), "{name}");
    }
    assert!(config.contains(text(&gitea, "client_id")) && !config.contains("--admin-group"));
    hub.order("client edit Gitea --claim staff:rank=admin");
    assert!(hub.order("client config Gitea").contains("--group-claim-name 'rank'"));
    hub.order("client edit Gitea --claim staff:rank=Admin --claim staff:role=restricted");
    assert_eq!(hub.order("client config Gitea").matches("has no effect").count(), 2);
    let moved = "action=save&home=https://code.example&moves_uris=on&redirect_uris=https://git.example.org/cb\nhttps://git.example.org.uk/cb";
    save(&ada, text(&gitea, "client_id"), moved).await;
    assert_eq!(
        shown(&hub, "Gitea")["redirect_uris"],
        json!(["https://code.example/cb", "https://git.example.org.uk/cb"])
    );
    assert!(
        hub.order("client config Chat --for gitea").contains("not one of this app's redirect URIs")
    );
}

#[tokio::test]
async fn edit_changes_only_what_is_named_and_set_keeps_the_newer_rules() {
    let (hub, ada) = with_admin().await;
    let app = App::add(
        &hub,
        "Wiki --group staff --need email --email confirmed --claim staff:roles=admin --single-claim roles \
         --one-persona --require-mfa --home wiki.example --description Notes --algorithm ES256 \
         --logout-uri https://app.example/bye --backchannel-logout-uri http://10.0.0.5/out",
    );
    let mut expected = shown(&hub, "Wiki");
    hub.order("client edit Wiki --description Pages");
    expected["description"] = json!("Pages");
    assert_eq!(shown(&hub, "Wiki"), expected);

    let set = hub.run(&["client", "set", "Wiki", "--redirect-uri", BACK], "");
    assert!(
        String::from_utf8(set.stderr).unwrap().contains("is now for everyone")
            && set.stdout.is_empty()
    );
    let replaced =
        json!({ "groups": [], "logout_uris": [], "algorithm": "RS256", "full_id_token": false });
    expected.as_object_mut().unwrap().extend(replaced.as_object().unwrap().clone());
    assert_eq!(shown(&hub, "Wiki"), expected);
    assert_eq!(save(&ada, &app.id, &format!("action=save&redirect_uris={BACK}")).await.status, 303);
    assert_eq!(shown(&hub, "Wiki"), expected);

    let flags = "need email claim one-persona require-mfa home description backchannel-logout-uri";
    hub.order(&format!(
        "client edit Wiki --full-id-token --clear {}",
        flags.replace(' ', " --clear ")
    ));
    let plain = App::add(&hub, "Plain");
    let fresh =
        shown(&hub, "Plain").to_string().replace("Plain", "Wiki").replace(&plain.id, &app.id);
    assert_eq!(shown(&hub, "Wiki").to_string(), fresh);
}

#[tokio::test]
async fn bad_input_is_refused_with_its_cause_and_changes_nothing() {
    let (hub, ada) = with_admin().await;
    let app = App::add(&hub, "Wiki");
    App::add(&hub, "Forum --id Taken.1");
    let before = [shown(&hub, "Wiki").to_string(), hub.order("client list")];
    for (flags, cause) in [
        ("--claim staff:sub=1", "of the protocol"),
        ("--claim staff:email=a@example.org", "of a persona"),
        ("--claim nobody:roles=a", "no group"),
        ("--claim staff:groups=a --need groups", "cannot hold both"),
        ("--single-claim roles", "No role has"),
        ("--need shoe", "cannot need"),
        ("--id taken.1", "in use by the app Forum"),
        ("--id forum", "in use by the app Forum"),
        ("--id playground", "playground"),
        ("--id a:b", "will not do"),
        ("--id ..", "will not do"),
        ("--secret-stdin", "0 characters"),
        ("--home javascript:alert(1)", "must begin with https"),
        ("--logout-uri javascript://a/%0Aalert(1)", "browser runs"),
        ("--backchannel-logout-uri notes://out", "must begin with https"),
        ("--preset gitea", "needs the app's address"),
        ("--preset nothing --home a.example", "gitea"),
    ] {
        for command in ["edit Wiki".to_owned(), format!("add New --redirect-uri {BACK}")] {
            let line = format!("client {command} --description x {flags}");
            hub.fails(&line.split(' ').collect::<Vec<_>>(), cause);
        }
    }
    hub.fails(&["client", "edit", "Wiki", "--name", "FORUM"], "already");
    hub.fails(&["client", "edit", "Wiki", "--need", "email", "--clear", "need"], "contradict");
    let form = format!("action=save&has_rules=1&name=Kept&redirect_uris={BACK}&roles=staff:aud=x");
    let page = save(&ada, &app.id, &form).await;
    page.says(400, "of the protocol");
    assert_eq!(page.inputs("name"), ["Kept"]);
    assert_eq!([shown(&hub, "Wiki").to_string(), hub.order("client list")], before);
}

#[tokio::test]
async fn a_new_name_or_id_keeps_what_members_said() {
    let (hub, ada) = with_admin().await;
    let app = App::add(&hub, "Wiki --one-persona");
    let tokens = app.sign_in(&ada, "", &format!("{ALWAYS}&private=on")).await;
    app.ask(&ada, "").await;
    hub.order("client edit Wiki --name Handbook");
    assert_eq!(app.userinfo(&tokens).await.status, 200);
    hub.order("client edit Handbook --id Hand.book");
    let app = App { id: "Hand.book".into(), ..app };
    assert_eq!(app.userinfo(&tokens).await.status, 401);
    let claims = id_token(&app.tokens(&app.ask(&ada, "prompt=none").await).await);
    assert_eq!(
        [&claims["sub"], &claims["email"]],
        [&id_token(&tokens)["sub"], &json!("ada@example.org")]
    );
    ada.get("/sites").await.says(200, "Handbook");
}

#[tokio::test]
async fn an_id_that_is_used_again_inherits_nothing() {
    let (hub, ada) = with_admin().await;
    let bob = hub.member("bob").await;
    hub.order("persona set bob email=ada@example.org");
    let line = "Wiki --id wiki --one-persona";
    let old = App::add(&hub, line);
    let form = "persona=ada&private=on&release=email&release=offline_access&decision=always";
    let tokens = old.sign_in(&ada, crate::tokens::OFFLINE, form).await;
    old.consent(&bob, "", "decision=never").await;
    let open = old.ask(&ada, "prompt=consent").await;
    old.ask(&ada, "scope=none").await;
    ada.get("/admin/clients/wiki").await.says(200, "must include openid");
    hub.order("client remove Wiki");

    let new = App::add(&hub, line);
    let report = shown(&hub, "wiki");
    assert_eq!([&report["last_success"], &report["refusals"]], [&Value::Null, &json!([])]);
    assert_eq!(ada.submit(&open, &[("decision", "always")]).await.status, 404);
    assert_eq!(
        [new.userinfo(&tokens).await.status, new.refresh(&tokens, "").await.status],
        [401, 400]
    );
    assert_eq!(old.refresh(&tokens, "").await.status, 401);
    let page = new.ask(&ada, "").await;
    assert!(page.inputs("persona").len() == 2 && !page.body.contains("already seen you"));
    assert_ne!(
        id_token(&new.sign_in(&ada, "", "persona=ada&private=on&decision=once").await)["sub"],
        id_token(&tokens)["sub"]
    );
    let claims = id_token(&new.sign_in(&bob, "", "persona=bob&release=email&decision=once").await);
    assert_eq!(claims["email"], "ada@example.org");
}

#[tokio::test]
async fn the_preview_shows_an_admins_own_claims_and_records_nothing() {
    let (hub, ada) = with_admin().await;
    hub.order("group join staff ada");
    let app = App::add(&hub, "Wiki --claim staff:roles=<b>boss --need fullname");
    let page = ada.get(&format!("/admin/clients/{}", app.id)).await;
    for text in [
        r#""email": "ada@example.org""#,
        r#""&lt;b&gt;boss""#,
        "that you have not given it: Full name",
    ] {
        page.says(200, text);
    }
    assert_eq!(
        hub.sql("SELECT (SELECT count(*) FROM given_address) + (SELECT count(*) FROM receipt)"),
        "0\n"
    );
}

#[tokio::test]
async fn a_group_that_is_stored_in_lower_case_says_so() {
    let (hub, ada) = with_admin().await;
    let advice =
        |name: &str| String::from_utf8(hub.run(&["group", "add", name], "").stderr).unwrap();
    assert!(advice("Editors").contains("named editors") && advice("readers").is_empty());
    ada.follow(ada.send_form("/admin/groups", "name=Board").await).await.says(200, "lower case");
}
