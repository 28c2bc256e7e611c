use crate::{
    client::Client,
    postgres::run,
    server::{Hub, PASSWORD, eventually},
    smtp::Smtp,
};

const NEW: &str = "another long phrase";

pub async fn confirm(browser: &Client, smtp: &Smtp, form: &str) {
    assert_eq!(browser.send_form("/security/addresses", form).await.status, 303);
    assert_eq!(browser.post(&smtp.next().await.link(), &[]).await.status, 303);
}

async fn ada_with_mail() -> (Hub, Client, Smtp) {
    let smtp = Smtp::start(&["0"]);
    let (hub, ada, _) = Hub::with_ada(&[("HUB_SMTP_URL", &smtp.url())]).await;
    (hub, ada, smtp)
}

#[tokio::test]
async fn a_confirmation_is_spent_by_its_own_accounts_post_and_is_of_the_exact_address() {
    let (hub, ada, smtp) = ada_with_mail().await;
    ada.send_form("/security/addresses", "address=ada@example.org").await;
    let link = smtp.next().await.link();
    assert_eq!(hub.browser().post(&link, &[]).await.status, 303);
    hub.member("bob").await.post(&link, &[]).await.says(403, "another account");
    ada.get(&link).await.says(200, "ada@example.org");
    let state = async || {
        ada.get("/security")
            .await
            .elements("button")
            .into_iter()
            .filter_map(|button| button.get("aria-label").cloned())
            .collect::<Vec<_>>()
    };
    assert_eq!(state().await, ["Confirm ada@example.org", "Confirm al@work.example"]);
    assert_eq!([ada.post(&link, &[]).await.status, ada.post(&link, &[]).await.status], [303, 404]);
    hub.order("persona set ada email=Ada@example.org");
    assert_eq!(
        state().await,
        ["Confirm Ada@example.org", "Withdraw ada@example.org", "Confirm al@work.example"]
    );
}

#[tokio::test]
async fn a_reset_goes_to_the_recovery_address_alone_and_shows_nothing_of_the_account() {
    let (hub, ada, smtp) = ada_with_mail().await;
    confirm(&ada, &smtp, "address=ada@example.org").await;
    let ask = async |typed: &str| {
        let reply = hub.browser().post("/reset", &[("username", typed)]).await;
        (
            reply.status,
            reply.body.split("<body").nth(1).unwrap().split("</main>").next().unwrap().to_owned(),
        )
    };
    assert_eq!(ask("ada").await, ask("nobody").await);
    confirm(&ada, &smtp, "address=safe@example.net&recovery=on").await;
    assert_eq!(ask("ada@example.org").await, ask(" Ada ").await);
    let mail = smtp.next().await;
    assert_eq!(
        (mail.to.as_str(), mail.subject.as_str()),
        ("safe@example.net", "openid-hub: Resetting your password")
    );

    let (link, browser) = (mail.link(), hub.browser());
    assert_eq!([browser.get(&link).await.status, browser.get(&link).await.status], [200, 200]);
    assert_eq!(browser.post(&link, &[("password", NEW)]).await.status, 303);
    assert_eq!(
        [
            browser.get("/sites").await.status,
            ada.get("/sites").await.status,
            browser.get(&link).await.status
        ],
        [200, 303, 404]
    );
    assert_eq!(
        [ada.log_in("ada", PASSWORD).await.status, ada.log_in("ada", NEW).await.status],
        [403, 303]
    );
    assert!(smtp.next().await.body.contains("was used to set a new password"));
    assert_eq!(smtp.unread(), 0);
}

#[tokio::test]
async fn a_new_recovery_address_is_announced_to_the_old_one_and_ends_its_resets() {
    let (hub, ada, smtp) = ada_with_mail().await;
    confirm(&ada, &smtp, "address=old@example.net&recovery=on").await;
    hub.browser().send_form("/reset", "username=OLD@example.net").await;
    let reset = smtp.next().await.link();
    confirm(&ada, &smtp, "address=new@example.net&recovery=on").await;
    let notice = smtp.next().await;
    assert!(
        notice.to == "old@example.net" && notice.body.contains("new@example.net"),
        "{notice:?}"
    );
    assert_eq!(hub.browser().get(&reset).await.status, 404);
    ada.post("/security", &[("password", NEW)]).await;
    let notice = smtp.next().await;
    assert!(
        notice.to == "new@example.net" && notice.body.contains("Set a new password"),
        "{notice:?}"
    );
}

#[tokio::test]
async fn mail_outlasts_a_server_that_is_down_and_a_restart_and_two_nodes_send_it_once() {
    let port = Smtp::start(&["0"]).port.clone();
    // Until the mail server is up, its port is held by a listener that hangs up.
    let down = tokio::net::TcpListener::bind(format!("127.0.0.1:{port}")).await.unwrap();
    let down = tokio::spawn(async move { while down.accept().await.is_ok() {} });
    let mut hub = Hub::spawn(&[("HUB_SMTP_URL", &format!("smtp://127.0.0.1:{port}"))]);
    hub.order("group add staff");
    let list: String = (0..8).map(|n| format!("guest{n}@example.org\n")).collect();
    assert!(hub.run(&["invite", "each", "-", "--group", "staff"], &list).status.success());
    eventually(async || {
        hub.sql("SELECT count(*) FROM mail WHERE last_error IS NOT NULL").trim() == "8"
    })
    .await;
    assert!(hub.stop());
    down.abort();
    let _ = down.await;
    let smtp = Smtp::start(&[&port]);
    hub.restart();
    let _other = hub.sibling().served();
    eventually(async || hub.sql("SELECT count(*) FROM mail").trim() == "0").await;
    let mail = smtp.next().await;
    assert_eq!(smtp.unread(), 7);
    assert_eq!(
        hub.browser()
            .post(&mail.link(), &[("username", "guest"), ("password", PASSWORD)])
            .await
            .status,
        303
    );
    let listed: serde_json::Value = serde_json::from_str(&hub.order("user list --json")).unwrap();
    assert_eq!(
        (&listed["recovery_address"], &listed["groups"][0]),
        (&mail.to.into(), &"staff".into())
    );
}

#[tokio::test]
async fn mail_goes_over_starttls_with_a_password_from_a_file() {
    let mut hub = Hub::prepare(&[]);
    let [cert, key, password] = ["cert", "key", "password"]
        .map(|name| hub.folder.path().join(name).to_str().unwrap().to_owned());
    let request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=mail \
        -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE";
    run("openssl", &[request.split(' ').collect(), vec!["-out", &cert, "-keyout", &key]].concat());
    let smtp = Smtp::start(&["0", &cert, &key]);
    hub.set("HUB_SMTP_URL", &format!("smtp://hub@127.0.0.1:{}?tls=required", smtp.port));
    hub.set("HUB_SMTP_PASSWORD_FILE", &password);
    hub.set("HUB_MAIL_FROM", "Our Hub <id@example.org>");
    std::fs::write(&password, "\u{feff}p@ss/w#rd\r\n").unwrap();
    let mut hub = hub.served();
    assert!(hub.fails(&["doctor"], "mail").contains("certificate"));
    hub.set("SSL_CERT_FILE", &cert);
    hub.restart();
    assert!(hub.run(&["invite", "each", "-"], "guest@example.org").status.success());
    assert_eq!(smtp.next().await.from, "Our Hub <id@example.org>");
    hub.order("doctor");
    std::fs::write(&password, "wrong").unwrap();
    assert!(hub.fails(&["doctor"], "mail").contains("535"));
}
