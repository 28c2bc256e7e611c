use crate::{
    client::{pairs, query},
    server::{Hub, PASSWORD},
};

#[tokio::test]
async fn the_printed_link_is_spent_by_a_post_and_dies_with_any_admin() {
    let mut hub = Hub::spawn(&[]);
    let first = hub.setup_path();
    hub.restart();
    let (second, browser) = (hub.setup_path(), hub.browser());
    browser.get(&first).await.says(200, "Set up your hub");
    browser
        .post(&first, &pairs("username=Ada&password=short"))
        .await
        .says(400, "8 to 256 characters");
    let form =
        [("username", " Ada "), ("password", PASSWORD), ("handle", "Face"), ("name", "Choir")];
    let overview = browser.follow(browser.post(&first, &form).await).await;
    overview.says(200, "Overview · Choir</title>");
    browser.get("/personas").await.says(200, "/personas/face");
    for link in [first, second] {
        hub.browser()
            .post(&link, &[("username", "eve"), ("password", PASSWORD)])
            .await
            .says(404, "has been used");
    }
}

#[tokio::test]
async fn sign_up_follows_the_setting() {
    for (setting, text, status) in
        [("open", "Make account", 303), ("invite", "Ask an admin", 403), ("closed", "closed", 403)]
    {
        let hub = Hub::start(&[("HUB_SIGNUP", setting)]);
        hub.browser().get("/signup").await.says(200, text);
        assert_eq!(
            hub.browser()
                .post("/signup", &[("username", "ada"), ("password", PASSWORD)])
                .await
                .status,
            status
        );
        assert_eq!(hub.browser().get("/u/ada").await.status, if status == 303 { 200 } else { 404 });
    }
}

#[tokio::test]
async fn a_wrong_name_and_a_wrong_password_look_alike() {
    let hub = Hub::start(&[]);
    hub.member("known").await;
    let mut pages = Vec::new();
    for name in ["known", "ghost"] {
        let page = hub.browser().log_in(name, "not the password").await;
        page.says(403, "do not match");
        pages.push(
            page.body
                .replace(name, "")
                .replace(&page.elements("script").last().unwrap()["nonce"], ""),
        );
    }
    assert_eq!(pages[0], pages[1]);
}

#[tokio::test]
async fn a_login_is_stored_hashed_renewed_at_login_and_ended_by_logout() {
    let hub = Hub::start(&[]);
    let ada = hub.member("ada").await;
    let copy = || {
        hub.browser()
            .with("cookie", &format!("hub_login={}", ada.cookies.lock().unwrap()["hub_login"]))
    };
    let (first, stored) = (copy(), String::from_utf8_lossy(&hub.stored()).into_owned());
    assert!(stored.contains("$argon2id$v=19$m=19456,t=2,p=1$") && !stored.contains(PASSWORD));
    assert!(ada.cookies.lock().unwrap().values().all(|token| !stored.contains(token)));
    assert_eq!(first.get("/personas").await.status, 200);

    ada.log_in("ADA ", PASSWORD).await;
    let second = copy();
    assert_eq!([first.get("/sites").await.status, second.get("/sites").await.status], [303, 200]);
    ada.get("/logout").await.says(200, "Log out?");
    assert_eq!(second.get("/sites").await.status, 200);
    ada.post("/logout", &[]).await;
    assert_eq!(second.get("/sites").await.header("location"), "/login?next=%2Fsites");
}

#[tokio::test]
async fn cookies_and_headers_are_strict() {
    for (url, secure) in [("http://localhost", false), ("https://localhost", true)] {
        let hub = Hub::start(&[("HUB_URL", url)]);
        let ada = hub.member("ada").await;
        let reply = ada.log_in("ada", PASSWORD).await;
        let cookies: Vec<&str> =
            reply.headers.get_all("set-cookie").iter().map(|line| line.to_str().unwrap()).collect();
        assert_eq!(cookies.len(), 2);
        for cookie in cookies {
            assert!(cookie.contains("HttpOnly") && cookie.contains("SameSite=Lax"), "{cookie}");
            assert_eq!(
                [cookie.contains("Secure"), cookie.starts_with("__Host-")],
                [secure; 2],
                "{cookie}"
            );
        }
        for path in ["/", "/personas", "/u/ada", "/openid", "/missing", "/healthz"] {
            let page = ada.get(path).await;
            assert!(
                page.header("x-frame-options") == "DENY"
                    && page.header("content-security-policy").contains("frame-ancestors 'none'"),
                "{path}"
            );
        }
    }
}

#[tokio::test]
async fn no_other_origin_can_change_anything() {
    let (hub, ada, site) = Hub::with_ada(&[("HUB_SIGNUP", "open")]).await;
    let consent = ada.ask(&site.request("")).await.path;
    let form = [
        ("handle", "work"),
        ("persona", "ada"),
        ("decision", "always"),
        ("username", "ada"),
        ("password", PASSWORD),
    ];
    let stored = hub.stored();
    for path in [
        "/login",
        "/logout",
        "/signup",
        "/new-persona",
        "/personas/ada",
        "/sites/edit",
        "/api/delete-persona",
        &consent,
    ] {
        for (name, value) in [
            ("origin", &*site.url),
            ("origin", "null"),
            ("referer", &site.url),
            ("sec-fetch-site", "same-site"),
        ] {
            ada.with(name, value).post(path, &form).await.says(403, "own pages");
        }
    }
    assert!(stored == hub.stored());
    assert_eq!(
        ada.with("origin", &hub.url)
            .with("sec-fetch-site", "same-origin")
            .post(&consent, &form)
            .await
            .mode(),
        "id_res"
    );
}

#[tokio::test]
async fn no_redirect_is_steered_off_the_hub() {
    let (_hub, ada, site) = Hub::with_ada(&[]).await;
    let next = query(&[("next", &site.url)]);
    assert_eq!(ada.get(&format!("/login?{next}")).await.header("location"), "/");
    assert_eq!(
        ada.post(&format!("/login?{next}"), &[("username", "ada"), ("password", PASSWORD)])
            .await
            .header("location"),
        "/"
    );
    assert_eq!(
        ada.post(&format!("/new-persona?{next}"), &[("handle", "third")]).await.header("location"),
        "/personas?done=created"
    );
}

#[tokio::test]
async fn a_strangers_guesses_are_slowed_by_the_address_that_a_trusted_proxy_reports() {
    let hub = Hub::start(&[("HUB_TRUSTED_PROXIES", "127.0.0.1")]);
    hub.member("ada").await;
    let stranger = hub.browser().with("x-forwarded-for", "192.0.2.1");
    for _ in 0..5 {
        assert_eq!(stranger.log_in("ada", "a wrong guess").await.status, 403);
    }
    let refused = stranger.log_in("ada", PASSWORD).await;
    refused.says(429, "Try again in 3 minutes");
    assert!(!refused.header("retry-after").is_empty());
    assert_eq!(
        hub.browser().with("x-forwarded-for", "192.0.2.2").log_in("ada", PASSWORD).await.status,
        303
    );
}

#[tokio::test]
async fn a_recovery_link_works_once_and_ends_other_logins() {
    let hub = Hub::start(&[]);
    let thief = hub.member("ada").await;
    let [old, link] = [(); 2].map(|()| hub.ok(&["user", "recover", "Ada"]).replace(&hub.url, ""));
    let owner = hub.browser();
    assert_eq!(
        [
            owner.get(&old).await.status,
            owner.get(&link).await.status,
            owner.get(&link).await.status
        ],
        [404, 200, 200]
    );
    owner
        .follow(owner.post(&link, &[("password", "a brand new one")]).await)
        .await
        .says(200, "A recovery link was used");
    assert_eq!(
        [thief.get("/personas").await.status, thief.log_in("ada", PASSWORD).await.status],
        [303, 403]
    );
    assert_eq!(thief.post(&link, &[("password", "a second time")]).await.status, 404);
    assert_eq!(hub.browser().log_in("ada", "a brand new one").await.status, 303);
}

#[tokio::test]
async fn a_new_password_is_no_common_one_and_ends_the_other_logins() {
    let hub = Hub::start(&[]);
    let (ada, other) = (hub.member("ada-lovelace").await, hub.browser());
    other.log_in("ada-lovelace", PASSWORD).await;
    for common in ["password", "Password1", "12345678", "qwertyuiop", "Ada-Lovelace"] {
        ada.post("/security", &[("password", common)]).await.says(400, "too common");
    }
    ada.post("/api/remove-password", &[]).await.says(400, "last way in");
    assert_eq!(other.get("/security").await.status, 200);
    let link = hub.ok(&["user", "recover", "ada-lovelace"]).replace(&hub.url, "");
    ada.post("/security", &[("password", "a brand new one")]).await;
    assert_eq!(other.get(&link).await.status, 404);
    assert_eq!(
        [ada.get("/security").await.status, other.get("/security").await.status],
        [200, 303]
    );
    assert_eq!(
        [
            other.log_in("ada-lovelace", PASSWORD).await.status,
            other.log_in("ada-lovelace", "a brand new one").await.status
        ],
        [403, 303]
    );
}

#[tokio::test]
async fn at_an_ip_address_there_are_no_passkeys_and_the_page_says_why() {
    let hub = Hub::start(&[]);
    let ada = hub.member("ada").await;
    ada.get("/security").await.says(200, "is an IP address");
    ada.post("/passkeys/challenge", &[("purpose", "get")]).await.says(403, "is an IP address");
    assert!(
        !hub.browser().get("/login").await.body.contains("data-passkey")
            && !ada.get("/xrds").await.body.contains("phishing")
    );
}

#[tokio::test]
async fn a_passkey_challenge_tells_of_a_name_only_where_sign_up_would() {
    for (signup, status) in [("open", 400), ("invite", 200)] {
        let hub = Hub::start(&[("HUB_URL", "http://localhost"), ("HUB_SIGNUP", signup)]);
        hub.member("ada").await;
        let ask = async |name| {
            hub.browser()
                .post("/passkeys/challenge", &[("purpose", "join"), ("username", name)])
                .await
                .status
        };
        assert_eq!([ask("ada").await, ask("ghost").await], [status, 200]);
    }
}
