//! The tiles on a member's home page.

use crate::{app::App, client::Reply, server::Hub};

/// Returns where each tile leads.
fn tiles(home: &Reply) -> Vec<String> {
    let links = home.elements("a").into_iter();
    let own = links.filter(|link| link.get("class").is_some_and(|class| class == "launch"));
    own.map(|link| link["href"].clone()).collect()
}

#[tokio::test]
async fn home_has_a_tile_for_each_app_that_admits_the_member() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    ada.get("/").await.says(200, "No apps yet");
    hub.order("group add board");
    hub.order("client add wiki --home https://wiki.example/start --redirect-uri https://wiki.example/back");
    hub.order("client add Chat --redirect-uri https://chat.example/back");
    hub.order("client add Terminal --public --redirect-uri http://127.0.0.1/back");
    hub.order("client add Minutes --group board --redirect-uri https://minutes.example/back");
    let home = ada.get("/").await;
    assert_eq!(tiles(&home), ["https://chat.example", "https://wiki.example/start"]);
    assert!(home.body.contains("Terminal") && !home.body.contains("Minutes"));
    hub.order("group join board ada");
    assert_eq!(tiles(&ada.get("/").await).len(), 3);
}

#[tokio::test]
async fn a_blocked_app_is_unblocked_from_its_tile_and_then_asks() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let app = App::add(&hub, "Wiki");
    app.consent(&ada, "", "decision=never").await;
    ada.get("/").await.says(200, "Blocked by you");
    let unblocked = ada.post("/api/unblock-app", &[("site", &app.site("Wiki"))]).await;
    ada.follow(unblocked).await.says(200, "The app is unblocked");
    app.consent(&ada, "", "persona=work&decision=once").await;
    ada.get("/").await.says(200, "Knows you as");
    app.ask(&ada, "")
        .await
        .says(200, "Wiki will treat ada as a new user. Your work there stays with work.");
}
