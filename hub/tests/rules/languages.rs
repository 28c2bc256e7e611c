//! What the hub writes for people is in their language. The pseudo-language stands for any but English.

use hub::{
    audit::{ActivityFilter, ActivityKind},
    base::Reason,
};
use locales::{Language, Localize};

use crate::{
    fixture::*,
    mail::{deliver, with_recovery_address},
};

/// Returns the texts on one page of a search of the activity, and whether there are more.
async fn search(world: &World, language: &str, typed: &str, page: u32) -> (Vec<String>, bool) {
    let filter = ActivityFilter { search: typed.to_owned(), page, ..ActivityFilter::default() };
    let found = locales::for_request(Some(language), world.audit.activity(&world.ada.id, &filter));
    let (entries, more) = found.await.unwrap();
    (entries.into_iter().map(|entry| entry.text).collect(), more)
}

#[test]
fn an_error_is_shown_in_the_readers_language_and_logged_in_english() {
    let error = hub::Error::NotFound(Reason::NoSuchAccount { typed: "a\n\"b".to_owned() });
    let english = r#"There is no account named "a\n\"b"."#;
    Language::PSEUDO.with(|| {
        assert_eq!(error.localize(), format!("⟦{english}⟧"));
        assert_eq!(error.to_string(), english);
    });
}

#[tokio::test]
async fn the_activity_is_stored_in_english_and_searched_in_the_words_that_are_shown() {
    let world = World::new().await;
    locales::for_request(Some("en-XA"), world.session()).await;
    assert_eq!(world.count("activity WHERE text LIKE '%⟦%'"), 0);
    let (found, _) = search(&world, "en-XA", "⟦MADE THE", 0).await;
    assert_eq!(found, ["⟦Made the persona ada.⟧"]);
    assert_eq!(search(&world, "en", "⟦", 0).await.0, [""; 0]);
}

#[tokio::test]
async fn a_search_finds_each_old_row_once_however_far_back_it_lies() {
    let world = World::new().await;
    // These rows have no event. Groups of seven share a time, and every hundredth is wanted.
    world.sql(&format!(
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 12000) \
         INSERT INTO activity (id, account_id, kind, text, count, at) \
         SELECT 'old-' || i, a.id, CASE i % 2 WHEN 0 THEN '{}' ELSE 'trust' END, \
         CASE i % 100 WHEN 0 THEN 'Wanted ' || i ELSE 'Other' END, 1, 1000000 - i / 7 FROM n, account a",
        ActivityKind::SignIn.as_str()
    ));
    let mut all = Vec::new();
    for page in 0..3 {
        let (found, more) = search(&world, "en-XA", "wanted", page).await;
        assert_eq!(more, page < 2);
        all.extend(found);
    }
    assert_eq!(all, (1..=120).map(|n| format!("Wanted {n}00")).collect::<Vec<_>>());
}

#[tokio::test]
async fn mail_is_in_the_chosen_language_or_that_of_the_last_login_and_says_how_to_reach_an_admin() {
    let world = with_recovery_address().await;
    let branding = r#"{"name":"Choir","welcome":"","logo":null,"contact":"help@example.org"}"#;
    world.sql(&format!("INSERT INTO setting (id, value) VALUES ('branding', '{branding}')"));
    let session = locales::for_request(Some("en-XA"), world.session()).await;
    world.accounts.set_password(&session, "another long phrase").await.unwrap();
    let mail = deliver(&world).await;
    assert_eq!(mail.subject, "Choir: ⟦A change to how you log in⟧");
    assert!(mail.body.contains("\n\n    ⟦Set a new password.⟧\n\n"), "{}", mail.body);
    assert!(mail.body.ends_with("\n\n⟦To reach an admin: help@example.org⟧\n"), "{}", mail.body);

    world.sql("UPDATE account SET language = 'en'");
    let browser = from("::1");
    let asked = world.accounts.ask_for_reset("ada", &browser);
    locales::for_request(Some("en-XA"), asked).await.unwrap();
    assert_eq!(deliver(&world).await.subject, "Choir: Resetting your password");
}
