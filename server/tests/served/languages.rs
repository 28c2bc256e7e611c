//! Which language a page is in.

use crate::{
    app::App,
    client::Reply,
    server::{Hub, PASSWORD},
};

fn language(page: &Reply) -> String {
    page.elements("html").remove(0).remove("lang").unwrap()
}

#[tokio::test]
async fn an_apps_wish_overrules_the_browser_and_the_members_setting_overrules_both() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let app = App::add(&hub, "Wiki");
    let browser = hub.browser().with("accept-language", "hu, es;q=0.8");
    assert_eq!(language(&app.ask(&browser, "").await), "es");

    let login = app.ask(&browser, "ui_locales=tlh fr-CA de").await;
    let refused = browser.submit(&login, &[("username", "ada"), ("password", "wrong")]).await;
    let entered = browser.submit(&login, &[("username", "ada"), ("password", PASSWORD)]).await;
    let consent = browser.follow(entered).await;
    assert!(consent.is_consent());
    assert_eq!([&login, &refused, &consent].map(language), ["fr"; 3]);
    assert_eq!(language(&browser.get("/").await), "es");

    // Mail follows the browser, since a site must not choose the language of a warning.
    let stored = "SELECT last_language FROM account WHERE name = 'ada'";
    assert_eq!(hub.sql(stored).trim(), "es");

    ada.post("/settings", &[("language", "de")]).await;
    app.ask(&browser, "ui_locales=fr").await.says(200, "Immer erlauben");
}

#[tokio::test]
async fn errors_for_people_are_translated_and_those_for_programs_are_not() {
    let hub = Hub::start(&[]);
    let browser = hub.browser().with("accept-language", "de");
    browser.get("/missing").await.says(404, "Nicht gefunden");
    let form = [("grant_type", "authorization_code"), ("client_id", "nobody"), ("code", "x")];
    let english = hub.browser().post("/connect/token", &form).await;
    assert!(english.body.contains("error_description"));
    assert_eq!(browser.post("/connect/token", &form).await.body, english.body);
    let metadata = browser.get("/.well-known/openid-configuration").await.json();
    assert_eq!(metadata["ui_locales_supported"], serde_json::json!(["en", "de", "es", "fr", "ja"]));
}

#[tokio::test]
async fn what_is_wrong_with_a_value_or_a_file_is_said_in_the_members_language() {
    let (_hub, ada, _) = Hub::with_ada(&[]).await;
    let card = b"BEGIN:VCARD\nFN:A\nEND:VCARD\nBEGIN:VCARD\nFN:B\nEND:VCARD\n";
    for (tag, is_english) in [("en", true), ("de", false)] {
        let ada = ada.with("accept-language", tag);
        let editor = ada.post("/new-persona", &[("handle", "new"), ("email", "x")]).await;
        assert_eq!((editor.status, editor.body.contains("not an email")), (400, is_english));
        let preview = ada.upload("/personas/ada/vcard", &[("file", card)]).await;
        assert_eq!((preview.status, preview.body.contains("the first")), (200, is_english));
    }
}
