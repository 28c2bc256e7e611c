//! Who knows what, ties between personas, the activity page, and leaving.

use serde_json::Value;

use crate::{
    client::{Client, pairs},
    server::{Hub, PASSWORD},
    site::AX,
};

#[tokio::test]
async fn a_sites_page_shows_what_it_last_got_even_once_it_is_forgotten() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let request = site.request("sreg.required=email,nickname");
    ada.consent(&request, "persona=ada&release=email&decision=always").await;
    hub.ok(&["persona", "set", "ada", "email=ada@example.org", "email=unsent@example.org"]);
    let page = format!("/sites/edit?site={}/", site.url);
    let received = async || {
        let body = ada.get(&page).await.body;
        body.split_once("What it has received").unwrap().1.to_owned()
    };
    let text = received().await;
    assert!(text.contains("ada@example.org"));
    assert!(!["changed since", "unsent@", "Nickname"].iter().any(|word| text.contains(word)));

    hub.ok(&["persona", "set", "ada", "email=new@example.org"]);
    let text = received().await;
    assert!(text.contains("ada@example.org") && text.contains("changed since"));
    ada.ask(&request).await;
    ada.post("/api/forget-site", &[("site", &format!("{}/", site.url))]).await;
    let text = received().await;
    assert!(text.contains("new@example.org") && !text.contains("changed since"));
    ada.get(&page).await.says(200, "You have forgotten this site");
    ada.get("/sites").await.says(200, ">forgotten<");
}

/// Returns the dashboard's summary for a query, and the name of each site with a star if it is lit.
async fn search(browser: &Client, text: &str) -> (String, Vec<String>) {
    let found = browser.post("/api/find-sites", &[("query", text)]).await;
    let listing: Value = found.body.parse().unwrap();
    let name = |row: &Value| {
        let name = row["site"].as_str().unwrap().rsplit('/').next().unwrap();
        format!("{name}{}", if row["is_selected"] == true { "*" } else { "" })
    };
    let rows = listing["rows"].as_array().unwrap().iter().map(name).collect();
    (listing["summary"].as_str().unwrap().to_owned(), rows)
}

#[tokio::test]
async fn the_dashboard_finds_sites_by_name_persona_detail_and_value() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    for (name, form) in [
        ("bakery", "persona=ada&release=email&release=fullname&decision=always"),
        ("chess", "persona=work&release=email&decision=once"),
        ("diary", "persona=ada&decision=always"),
        ("extra", "decision=never"),
    ] {
        let realm = format!("{}/{name}", site.url);
        let request =
            site.request(&format!("realm={realm}&return_to={realm}&sreg.optional=email,fullname"));
        ada.consent(&request, form).await;
    }
    hub.ok(&["persona", "set", "ada", "email=new@example.org"]);
    for (text, summary, rows) in [
        ("sort=name", "4 sites", "bakery chess diary extra"),
        ("q=+CHE", "1 of 4 sites", "chess"),
        ("q=Áda+Løv", "1 of 4 sites", "bakery"),
        ("q=LØVLACE", "1 of 4 sites", "bakery"),
        ("q=new@example.org", "No site matches. Try fewer letters, or another filter.", ""),
        ("choice=never", "1 of 4 sites", "extra"),
        ("sort=name&persona=ada", "2 sites know you as ada", "bakery* diary* chess extra"),
        ("sort=name&detail=email", "Email: 2 sites have it", "bakery* chess* diary extra"),
        (
            "sort=name&detail=email&persona=work",
            "Email of work: 1 site has it",
            "chess* bakery diary extra",
        ),
        (
            "sort=name&detail=email&value=ada@example.org",
            "1 site has “ada@example.org”",
            "bakery* chess diary extra",
        ),
        // The value is left over from another detail.
        (
            "sort=name&detail=fullname&value=ada@example.org",
            "Full name: 1 site has it",
            "bakery* chess diary extra",
        ),
    ] {
        let found = search(&ada, text).await;
        assert_eq!((found.0.as_str(), found.1.join(" ").as_str()), (summary, rows), "{text}");
    }
    ada.get("/sites?q=ada@example").await.says(200, ">changed since<");
    assert_eq!(search(&hub.member("bob").await, "q=bakery").await.1, [""; 0]);
}

#[tokio::test]
async fn a_choice_changes_in_place_and_undoing_it_keeps_what_the_site_gets() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let (request, realm) = (site.request("sreg.required=email"), format!("{}/", site.url));
    ada.consent(&request, "persona=work&release=email&decision=always").await;
    let blocked = ada.post("/sites", &[("site", &realm), ("decision", "never")]).await;
    blocked.says(200, "is blocked");
    assert!(ada.ask(&request).await.header("location").contains("openid.mode=cancel"));

    let bob = hub.member("bob").await;
    let undo = [("site", realm.as_str()), ("choice", "always")];
    assert_eq!(bob.post("/api/set-choice", &undo).await.status, 404);
    ada.post("/api/set-choice", &undo).await.says(200, r#""before":"never""#);
    assert!(ada.ask(&request).await.header("location").contains("al%40work.example"));
    ada.post("/sites", &[("site", &realm), ("decision", "sometimes")])
        .await
        .says(400, "Choose always");
}

#[tokio::test]
async fn allowing_a_site_that_never_had_a_persona_still_asks_for_one() {
    let (_hub, ada, site) = Hub::with_ada(&[]).await;
    ada.consent(&site.request(""), "decision=never").await;
    ada.post("/sites", &[("site", &format!("{}/", site.url)), ("decision", "always")]).await;
    ada.ask(&site.request("")).await.says(200, "Continue as");
}

#[tokio::test]
async fn a_shared_value_is_warned_of_in_the_editor_and_before_it_leaves() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    hub.ok(&[
        "persona",
        "set",
        "ada",
        "phone=+44 20 7946 0000",
        "website=https://www.example.org/me/",
    ]);
    for (typed, tied) in [
        ("email=ADA+work@example.org", true),
        ("fullname=ada  LØVLACE", true),
        ("nickname=Ada Løvlace", true),
        ("phone=020 7946-0000", true),
        ("website=example.org/me", true),
        ("fullname=Countess&firstname=Ada&lastname=Løvlace", true),
        ("lastname=Løvlace", false),
        ("email=ada@example.net&firstname=Ada&lastname=Other&city=Oslo", false),
    ] {
        assert_eq!(
            ada.post("/preview?of=work", &pairs(typed))
                .await
                .body
                .contains("as ada: whoever sees both"),
            tied,
            "{typed}"
        );
    }
    hub.ok(&["persona", "set", "work", "phone=020 7946 0000"]);
    ada.get("/personas/work").await.says(200, "The same phone as ada");
    assert!(!ada.ask(&site.request("sreg.required=email")).await.body.contains("shares its"));
    let phone = format!("{AX}&ax.required=p&ax.type.p=http://axschema.org/contact/phone/default");
    ada.ask(&site.request(&phone)).await.says(200, "work shares its phone with ada");
    ada.consent(&site.request(&phone), "persona=ada&release=phone&decision=always").await;
    ada.get(&format!("/sites/edit?site={}/", site.url))
        .await
        .says(200, "work shares its phone with ada");
}

#[tokio::test]
async fn activity_folds_silent_sign_ins_and_is_filtered_and_paged() {
    let (_hub, ada, site) = Hub::with_ada(&[]).await;
    for _ in 0..51 {
        ada.consent(&site.request(""), "persona=ada&decision=once").await;
    }
    ada.consent(&site.request(""), "persona=work&decision=always").await;
    for _ in 0..3 {
        ada.ask(&site.request("")).await;
    }
    ada.consent(&site.request("sreg.required=email"), "decision=cancel").await;
    let count = async |query: &str| {
        ada.get(&format!("/activity?{query}")).await.body.matches("class=\"event\"").count()
    };
    assert_eq!(
        [count("kind=sign-in").await, count("kind=sign-in&page=2").await, count("q=AS+WORK").await],
        [50, 3, 2]
    );
    assert_eq!([count("kind=refusal").await, count("q=%25").await], [1, 0]);
    ada.get("/activity").await.says(200, "3 times that day");
}

#[tokio::test]
async fn deleting_an_account_ends_it_and_retires_its_handles() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let bob = hub.member("bob").await;
    ada.consent(&site.request(""), "persona=ada&private=on&decision=always").await;
    let data: serde_json::Value = ada.get("/security/data").await.body.parse().unwrap();
    assert!(
        data["personas"][0]["sites"][0]["private_identifier"].as_str().unwrap().contains("/p/")
            && !data.to_string().contains("argon2")
    );

    ada.post("/security/delete", &[("confirm", "bob")]).await.says(400, "Type ada to confirm");
    ada.ask(&site.request("")).await;
    ada.follow(ada.post("/security/delete", &[("confirm", "Ada")]).await)
        .await
        .says(200, "Your account was deleted");
    assert_eq!(
        [
            ada.log_in("ada", PASSWORD).await.status,
            bob.get("/u/work").await.status,
            bob.get("/activity").await.status
        ],
        [403, 404, 200]
    );
    bob.post("/new-persona", &[("handle", "work")]).await.says(400, "is taken");

    assert!(
        hub.run(&["user", "add", "root", "--password-stdin", "--admin"], PASSWORD).status.success()
    );
    ada.log_in("root", PASSWORD).await;
    ada.post("/security/delete", &[("confirm", "root")]).await.says(403, "last admin");
}
