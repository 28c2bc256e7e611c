//! An address stands for one account: confirming, vouching, and typing somebody else's.

use serde_json::{Value, json};

use crate::{
    app::*,
    client::{Client, pairs},
    mail::confirm,
    server::{Hub, PASSWORD},
    site::{AX, under},
    smtp::Smtp,
};

/// The address and its flag, as the app gets them from a sign-in with the address ticked.
async fn sent(app: &App, browser: &Client, handle: &str) -> Value {
    let form = format!("persona={handle}&release=email&decision=always");
    let claims = id_token(&app.sign_in(browser, "prompt=consent", &form).await);
    json!([claims["email"], claims["email_verified"]])
}

#[tokio::test]
async fn a_typed_address_goes_to_an_app_for_the_first_account_alone() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let (wiki, forum) = (App::add(&hub, "Wiki"), App::add(&hub, "Forum"));
    let bob = hub.member("bob").await;
    assert_eq!(sent(&wiki, &ada, "ada").await, json!(["ada@example.org", false]));
    for spelling in ["ada@example.org", "ADA@Example.org", "ädä@example.org"] {
        hub.order(&format!("persona set bob email={spelling}"));
        assert_eq!(sent(&wiki, &bob, "bob").await, json!([null, null]), "{spelling}");
    }
    wiki.ask(&bob, "prompt=consent").await.says(200, "another account already uses it");
    assert_eq!(sent(&forum, &bob, "bob").await, json!(["ädä@example.org", false]));

    // The app still has a user with that address.
    hub.order("user delete ada --yes");
    hub.order("persona set bob email=ada@example.org email=bob@example.org");
    assert_eq!(sent(&wiki, &bob, "bob").await, json!(["bob@example.org", false]));
    hub.order("user vouch bob ada@example.org");
    assert_eq!(sent(&wiki, &bob, "bob").await, json!(["ada@example.org", true]));
}

#[tokio::test]
async fn an_address_that_is_changed_after_consent_is_screened_too() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let (app, bob) = (App::add(&hub, "Wiki"), hub.member("bob").await);
    hub.order("persona set bob email=bob@example.org");
    sent(&app, &ada, "ada").await;
    let tokens = app.sign_in(&bob, "", "persona=bob&release=email&decision=always").await;
    hub.order("persona set bob email=ada@example.org");
    assert_eq!(app.userinfo(&tokens).await.json()["email"], Value::Null);
    assert_eq!(id_token(&app.tokens(&app.ask(&bob, "").await).await)["email"], Value::Null);
    hub.order("persona set bob email=new@example.org");
    assert_eq!(app.userinfo(&tokens).await.json()["email"], "new@example.org");
    hub.order("persona set ada email=new@example.org");
    assert_eq!(sent(&app, &ada, "ada").await, json!([null, null]));
}

#[tokio::test(flavor = "multi_thread")]
async fn of_two_accounts_that_race_with_one_address_one_gives_it() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let (app, bob) = (App::add(&hub, "Wiki"), hub.member("bob").await);
    hub.order("persona set bob email=bob@example.org");
    let one = app.sign_in(&ada, "", "persona=ada&release=email&decision=always").await;
    let other = app.sign_in(&bob, "", "persona=bob&release=email&decision=always").await;
    for round in 0..5 {
        hub.order(&format!("persona set ada email={round}@example.org"));
        hub.order(&format!("persona set bob email={round}@example.org"));
        let replies = <[_; 2]>::from(tokio::join!(app.userinfo(&one), app.userinfo(&other)));
        assert_eq!(replies.iter().filter(|reply| reply.json()["email"].is_string()).count(), 1);
    }
}

#[tokio::test]
async fn a_confirmed_address_is_sent_for_no_other_account_in_any_protocol() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let app = App::add(&hub, "Wiki");
    let request = site.request(&format!(
        "sreg.required=email&{AX}&ax.type.e=http://axschema.org/contact/email&ax.required=e"
    ));
    let before = ada.consent(&request, "persona=ada&release=email&decision=always").await;
    assert_eq!(under(&before, "sreg"), ["email=ada@example.org"]);
    sent(&app, &ada, "ada").await;
    hub.member("bob").await;
    hub.order("user vouch bob Ada@example.org");
    assert!(!ada.ask(&request).await.message().to_form().contains("example.org"));
    assert_eq!(sent(&app, &ada, "ada").await, json!([null, null]));
    let editor = format!("/sites/edit?site={}/", site.url);
    ada.get(&editor).await.says(200, "<s><bdi translate=\"no\">ada@example.org");
    hub.order("user vouch bob Ada@example.org --revoke");
    assert_eq!(under(&ada.ask(&request).await.message(), "sreg"), ["email=ada@example.org"]);
    hub.fails(&["user", "vouch", "bob", "Ada@example.org", "--revoke"], "not confirmed");
    hub.fails(&["user", "vouch", "bob", "nobody"], "not an email address");
}

#[tokio::test]
async fn a_later_confirmation_takes_the_address_over_and_tells_the_earlier_holder() {
    let smtp = Smtp::start(&["0"]);
    let (hub, ada, _) = Hub::with_ada(&[("HUB_SMTP_URL", &smtp.url())]).await;
    let (app, bob) = (App::add(&hub, "Wiki"), hub.member("bob").await);
    hub.order("persona set bob email=ada@example.org");
    confirm(&ada, &smtp, "address=ada@example.org&recovery=on").await;
    assert_eq!(sent(&app, &ada, "ada").await, json!(["ada@example.org", true]));
    confirm(&bob, &smtp, "address=ada@example.org").await;
    assert!(smtp.next().await.body.contains("confirmed for another account"));
    ada.get("/activity").await.says(200, "confirmed for another account");
    assert_eq!(sent(&app, &ada, "ada").await, json!([null, null]));
    assert_eq!(sent(&app, &bob, "bob").await, json!(["ada@example.org", true]));
    assert!(!hub.order("user list ada").contains("example.org"));
}

#[tokio::test]
async fn a_look_alike_of_a_confirmed_address_takes_an_admins_word_twice() {
    let smtp = Smtp::start(&["0"]);
    let (hub, ada, _) = Hub::with_ada(&[("HUB_SMTP_URL", &smtp.url())]).await;
    let bob = hub.member("bob").await;
    hub.order("user vouch ada ada@exämple.org");
    bob.send_form("/security/addresses", "address=ada@example.org").await;
    bob.post(&smtp.next().await.link(), &[]).await.says(403, "cannot tell from");
    hub.order("user promote ada");
    let form = "action=vouch&address=ada@example.org";
    ada.send_form("/admin/members/bob", form).await.says(400, "Another account holds");
    assert_eq!(hub.sql("SELECT address FROM confirmed_address"), "ada@exämple.org\n");
    ada.send_form("/admin/members/bob", &format!("{form}&take_over=on")).await;
    assert_eq!(hub.sql("SELECT address FROM confirmed_address"), "ada@example.org\n");
}

#[tokio::test]
async fn the_first_admins_own_address_counts_as_vouched_for() {
    let mut hub = Hub::spawn(&[]);
    let (setup, root) = (hub.setup_path(), hub.browser());
    root.send_form(&setup, &format!("username=root&password={PASSWORD}&email=root@example.org"))
        .await;
    assert_eq!(
        sent(&App::add(&hub, "Wiki"), &root, "root").await,
        json!(["root@example.org", true])
    );
}

#[tokio::test]
async fn with_no_mail_the_page_says_whom_to_ask_and_then_takes_one_press() {
    let hub = Hub::start(&[]);
    let (app, bob) =
        (App::add(&hub, "Wiki --email confirmed --need email"), hub.member("bob").await);
    let page = app.ask(&bob, "").await;
    page.says(200, "Ask an admin to vouch");
    let form = pairs("persona=bob&email=bob@example.org&decision=always");
    bob.submit(&page, &form).await.says(400, "because it is not confirmed");
    hub.order("user vouch bob bob@example.org");
    let page = bob.get(&page.path).await;
    assert_eq!(page.inputs("email"), ["bob@example.org"]);
    assert_eq!(
        id_token(&app.tokens(&bob.submit(&page, &form).await).await)["email_verified"],
        true
    );
}

#[tokio::test]
async fn with_mail_the_page_offers_to_confirm_the_address() {
    let smtp = Smtp::start(&["0"]);
    let hub = Hub::start(&[("HUB_SMTP_URL", &smtp.url())]);
    let (app, bob) =
        (App::add(&hub, "Wiki --email confirmed --need email"), hub.member("bob").await);
    let page = app.ask(&bob, "").await;
    bob.submit(&page, &pairs("persona=bob&decision=confirm")).await.says(400, "Type the address");
    let page =
        bob.submit(&page, &pairs("persona=bob&email=bob@example.org&decision=confirm")).await;
    page.says(200, "on its way to bob@example.org");
    bob.post(&smtp.next().await.link(), &[]).await;
    let answer = bob.submit(&page, &pairs("persona=bob&decision=always")).await;
    assert_eq!(id_token(&app.tokens(&answer).await)["email_verified"], true);
}

#[tokio::test]
async fn an_invite_for_one_person_fills_in_the_form_and_vouches_for_that_exact_address() {
    let hub = Hub::start(&[]);
    let app = App::add(&hub, "Wiki");
    for (name, vouch, typed, expected) in [
        ("zoe", " --vouch", "zoe@example.org", true),
        ("max", " --vouch", "other@example.org", false),
        ("kim", "", "kim@example.org", false),
    ] {
        let link =
            hub.order(&format!("invite add --email {name}@Example.org --fullname Zoë{vouch}"));
        let browser = hub.browser();
        let page = browser.get(&hub.path(&link)).await;
        assert_eq!(
            [page.inputs("fullname"), page.inputs("email")],
            [["Zoë"], [&format!("{name}@example.org")]]
        );
        let form = format!("username={name}&password={PASSWORD}&fullname=Zoë Q&email=");
        browser.send_form(&page.path, &format!("{form}nobody")).await.says(400, "not an email");
        assert_eq!(browser.send_form(&page.path, &format!("{form}{typed}")).await.status, 303);
        assert_eq!(sent(&app, &browser, name).await, json!([typed, expected]));
        assert_eq!(browser.get(&format!("/personas/{name}")).await.inputs("fullname"), ["Zoë Q"]);
    }
    hub.fails(&["invite", "add", "--vouch"], "Give the address");
    hub.fails(&["invite", "add", "--email", "a@example.org", "--uses", "2"], "one person");
}

#[tokio::test]
async fn accounts_that_shared_an_address_before_the_rule_go_on_and_doctor_counts_them() {
    let (hub, ada, _) = Hub::spawn(&[]).and_ada().await;
    let (app, bob) = (App::add(&hub, "Wiki"), hub.member("bob").await);
    App::add(&hub, "Forum --email confirmed");
    let eve = hub.member("eve").await;
    hub.order("persona set bob email=bob@example.org");
    hub.order("persona set eve email=ada@example.org");
    sent(&app, &ada, "ada").await;
    sent(&app, &bob, "bob").await;
    hub.order("user vouch bob held@example.org");
    hub.sql("UPDATE receipt SET told = replace(told, 'bob@', 'ada@')");
    hub.order("persona set bob email=ada@example.org");

    // The migration that brought the rule is undone, with what it reads, and the next start runs it again.
    let tables = ["given_address", "pinned_persona", "app_session", "app_event", "reserved_handle"];
    let columns = [
        ("confirmed_address", "fingerprint"),
        ("confirmed_address", "vouched"),
        ("invite", "address"),
        ("invite", "fullname"),
        ("invite", "vouched"),
        ("app_grant", "rotation"),
        ("disclosure", "changed_at"),
    ];
    let mut hub = hub;
    assert!(hub.stop());
    hub.sql("DROP INDEX confirmed_address_by_fingerprint");
    tables.iter().for_each(|table| drop(hub.sql(&format!("DROP TABLE {table}"))));
    columns.iter().for_each(|(table, column)| {
        drop(hub.sql(&format!("ALTER TABLE {table} DROP COLUMN {column}")))
    });
    hub.sql("CREATE TABLE journal_entry (id bigint, account_id text, delivery text)");
    hub.sql("DELETE FROM seaql_migrations WHERE version LIKE 'm0008%'");
    hub.restart();

    for (browser, handle, expected) in [
        (&bob, "bob", json!("ada@example.org")),
        (&ada, "ada", json!("ada@example.org")),
        (&eve, "eve", Value::Null),
    ] {
        assert_eq!(sent(&app, browser, handle).await[0], expected, "{handle}");
    }
    hub.order("persona set eve email=held@example.org");
    assert_eq!(sent(&app, &eve, "eve").await[0], Value::Null);
    let doctor = hub.order("doctor");
    for text in [
        "Wiki takes unconfirmed addresses",
        "2 accounts give an app a typed address",
        "email_verified is false",
    ] {
        assert!(doctor.contains(text) && !doctor.contains("Forum"), "{doctor}");
    }
    hub.order("user vouch ada ada@example.org");
    hub.order("user delete ada --yes");
    assert_eq!(sent(&app, &bob, "bob").await[0], Value::Null);
}

#[tokio::test]
async fn an_invite_takes_over_a_members_address_only_after_a_warning() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    hub.order("user promote ada");
    hub.order("user vouch ada held@example.org");
    let form = "uses=1&days=7&email=Held@example.org&vouch=on";
    ada.send_form("/admin/invites", form).await.says(400, "A member holds that address");
    assert_eq!(hub.sql("SELECT count(*) FROM invite"), "0\n");
    ada.send_form("/admin/invites", &format!("{form}&take_over=on")).await.says(200, "/invite/");
    let made = hub.run(&["invite", "add", "--email", "held@example.org", "--vouch"], "");
    assert!(
        made.status.success() && String::from_utf8_lossy(&made.stderr).contains("takes it over")
    );
    let list = ada.upload("/admin/invites/preview", &[("list", b"held@example.org")]).await;
    list.says(200, "already a member");
}

#[tokio::test]
async fn a_full_activity_stops_the_members_own_changes_but_not_an_admins() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    hub.order("user vouch ada ada@example.org");
    hub.sql("UPDATE account SET recovery_address = 'ada@example.org'");
    hub.sql(
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 1000) \
         INSERT INTO activity (id, account_id, kind, text, count, at) \
         SELECT 'a' || i, id, 'account', 'Something.', 1, created_at + 3600000 FROM n, account",
    );
    ada.post("/security", &[("password", crate::server::PASSWORD)]).await.says(429, "Try again");
    hub.order("user vouch ada ada@example.org --revoke");
    assert_eq!(hub.sql("SELECT count(*) FROM confirmed_address"), "0\n");
}
