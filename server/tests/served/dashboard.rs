//! Who knows what, ties between personas, the activity page, and leaving.

use crate::{
    client::pairs,
    server::{Hub, PASSWORD},
    site::AX,
};

#[tokio::test]
async fn home_shows_what_a_site_last_got_even_once_it_is_forgotten() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let request = site.request("sreg.required=email,nickname");
    ada.consent(&request, "persona=ada&release=email&decision=always").await;
    hub.ok(&["persona", "set", "ada", "email=ada@example.org", "email=unsent@example.org"]);
    let home = ada.get("/").await;
    assert!(
        home.body.contains("ada@example.org")
            && !["changed since", "unsent@", "Nickname"]
                .iter()
                .any(|text| home.body.contains(text))
    );

    hub.ok(&["persona", "set", "ada", "email=new@example.org"]);
    let home = ada.get("/").await;
    assert!(home.body.contains("ada@example.org") && home.body.contains("changed since"));
    ada.ask(&request).await;
    ada.post("/api/forget-site", &[("site", &format!("{}/", site.url))]).await;
    let home = ada.get("/").await;
    assert!(
        home.body.contains("new@example.org")
            && home.body.contains(">forgotten<")
            && !home.body.contains("changed since")
    );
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
