//! Connect's authorization endpoint, and what it releases.

use serde_json::json;

use crate::{
    app::*,
    client::Client,
    mail::confirm,
    server::{Hub, PASSWORD},
    smtp::Smtp,
};

pub const ALWAYS: &str = "persona=ada&release=email&release=handle&decision=always";

pub async fn with_app(settings: &[(&str, &str)]) -> (Hub, Client, App) {
    let (hub, ada, _) = Hub::with_ada(settings).await;
    let app = App::add(&hub, "Wiki");
    (hub, ada, app)
}

#[tokio::test]
async fn discovery_names_working_endpoints_and_the_keys_hold_nothing_private() {
    let hub = Hub::start(&[]);
    let document = hub.browser().get("/.well-known/openid-configuration").await.json();
    assert_eq!(document["issuer"], hub.url);
    for (name, url) in
        document.as_object().unwrap().iter().filter(|(name, _)| name.ends_with("_endpoint"))
    {
        assert!(
            [303, 400, 401]
                .contains(&hub.browser().post(&hub.path(url.as_str().unwrap()), &[]).await.status),
            "{name}"
        );
    }
    let keys = async || {
        hub.browser().get(&hub.path(text(&document, "jwks_uri"))).await.json()["keys"]
            .as_array()
            .unwrap()
            .clone()
    };
    let first = keys().await;
    let mut members: Vec<String> = first
        .iter()
        .map(|key| {
            key.as_object()
                .unwrap()
                .keys()
                .cloned()
                .collect::<std::collections::BTreeSet<_>>()
                .into_iter()
                .collect::<Vec<_>>()
                .join(" ")
        })
        .collect();
    members.sort();
    assert_eq!(members, ["alg crv kid kty use x y", "alg e kid kty n use"]);
    hub.order("rotate-keys");
    let both = keys().await;
    assert!(both.len() == 4 && first.iter().all(|key| both.contains(key)));
    hub.order("rotate-keys --revoke");
    assert!(keys().await.iter().all(|key| !both.contains(key)));
}

#[tokio::test]
async fn a_bad_request_gets_its_error_or_a_page_and_stores_nothing() {
    let (hub, ada, app) = with_app(&[]).await;
    let public = App::add(&hub, "Phone --public");
    // The admin's count of each cause is all that such a request may change.
    let stored = || {
        let mut rows = crate::backup::rows(&hub.order("export -"));
        rows.retain(|row| row[""] != "app_event");
        rows
    };
    let before = stored();
    for more in [
        "client_id=",
        "client_id=other",
        "redirect_uri=",
        "redirect_uri=https://app.example/back/",
        "redirect_uri=https://app.example/back?x",
        "redirect_uri=https://app.example:444/back",
    ] {
        app.ask(&ada, more).await.says(400, "Nothing was sent to the app");
    }
    ada.get(&format!("/connect/authorize?{}&redirect_uri={BACK}", app.query("")))
        .await
        .says(400, "more than once");
    let long = format!("nonce={}", "n".repeat(2049));
    for (more, error) in [
        ("response_type=", "invalid_request"),
        ("response_type=token", "unsupported_response_type"),
        ("response_type=code id_token", "unsupported_response_type"),
        ("response_mode=fragment", "invalid_request"),
        ("scope=", "invalid_scope"),
        ("scope=profile", "invalid_scope"),
        ("prompt=none login", "invalid_request"),
        ("max_age=-1", "invalid_request"),
        ("claims=[]", "invalid_request"),
        (r#"claims={"userinfo":1}"#, "invalid_request"),
        ("request=x", "request_not_supported"),
        ("request_uri=x", "request_uri_not_supported"),
        ("registration=x", "registration_not_supported"),
        ("id_token_hint=a.b.c", "invalid_request"),
        (&long, "invalid_request"),
        (&CHALLENGE.replace("S256", "plain"), "invalid_request"),
        (&CHALLENGE.replace("S256", ""), "invalid_request"),
        (&CHALLENGE.replace("-cM", ""), "invalid_request"),
    ] {
        let reply = app.ask(&ada, more).await;
        assert_eq!(
            ["error", "state", "iss", "code"].map(|name| reply.returned(name)),
            [error, "s t", &hub.url, ""],
            "{more}"
        );
    }
    assert_eq!(public.ask(&ada, "").await.returned("error"), "invalid_request");
    assert_eq!(stored(), before);
}

#[tokio::test]
async fn prompt_none_goes_by_the_choice_and_the_other_prompts_bring_their_page() {
    let (hub, ada, app) = with_app(&[]).await;
    let silently = async |browser: &Client, more: &str| {
        app.ask(browser, &format!("prompt=none&{more}")).await.returned("error")
    };
    assert_eq!(
        [silently(&hub.browser(), "").await, silently(&ada, "").await],
        ["login_required", "consent_required"]
    );
    assert_eq!(app.consent(&ada, "", "decision=cancel").await.returned("error"), "access_denied");
    for (choice, error) in [("once", "consent_required"), ("always", "")] {
        app.consent(&ada, "", &format!("persona=ada&decision={choice}")).await;
        assert_eq!(silently(&ada, "").await, error);
    }
    assert_eq!(
        [
            silently(&ada, "scope=openid phone unknown").await,
            silently(&ada, "scope=openid offline_access").await,
            silently(&ada, "max_age=0").await
        ],
        ["", "consent_required", "login_required"]
    );
    assert!(app.ask(&ada, "prompt=select_account").await.is_consent());
    app.consent(&ada, "prompt=consent", "decision=never").await;
    assert_eq!(
        [silently(&ada, "").await, app.ask(&ada, "prompt=consent").await.returned("error")],
        ["access_denied"; 2]
    );
}

#[tokio::test]
async fn auth_time_is_sent_only_when_asked_for_and_prompt_login_renews_it() {
    let (hub, ada, app) = with_app(&[]).await;
    hub.sql("UPDATE login SET authenticated_at = 1000000");
    let claims = id_token(&app.sign_in(&ada, "nonce=n-1", ALWAYS).await);
    assert_eq!(
        [&claims["nonce"], &claims["aud"], &claims["amr"], &claims["auth_time"], &claims["email"]],
        [&json!("n-1"), &json!(app.id), &json!(["pwd"]), &json!(null), &json!("ada@example.org")]
    );
    let wanted =
        r#"claims={"id_token":{"auth_time":{"essential":true},"email":null,"nickname":null}}"#;
    let asked = id_token(&app.tokens(&app.ask(&ada, wanted).await).await);
    assert_eq!(
        [&asked["auth_time"], &asked["email"], &asked["nickname"]],
        [&json!(1000), &json!("ada@example.org"), &json!(null)]
    );
    for more in ["max_age=3600", "prompt=login"] {
        let login = app.ask(&ada, more).await;
        let answer = ada
            .follow(ada.post(&login.path, &[("username", "ada"), ("password", PASSWORD)]).await)
            .await;
        assert!(
            id_token(&app.tokens(&answer).await)["auth_time"].as_i64() >= claims["iat"].as_i64(),
            "{more}"
        );
    }
    assert_eq!(
        app.ask(&ada, r#"claims={"id_token":{"acr":{"essential":true,"values":["phr"]}}}"#)
            .await
            .returned("error"),
        "unmet_authentication_requirements"
    );
    assert_eq!(id_token(&app.tokens(&app.ask(&ada, "acr_values=phr").await).await)["acr"], "1");
}

#[tokio::test]
async fn each_attribute_has_its_tick_and_becomes_its_claim() {
    let (hub, ada, app) = with_app(&[]).await;
    for line in [
        "group add staff",
        "group join staff ada",
        "persona set ada gender=f dob=1985 timezone=Berlin language=en_gb phone=+4420 address=Elm \
         address2=Flat city=Oslo country=Norway website=ada.example middlename=Byron",
    ] {
        hub.order(line);
    }
    let scope = "scope=openid profile email address phone groups";
    let page = app.ask(&ada, scope).await;
    let boxes = page.inputs("release");
    assert_eq!(
        boxes.iter().filter(|name| name.ends_with('*')).collect::<Vec<_>>(),
        ["fullname*", "email*", "groups*", "handle*"]
    );
    let all: String = boxes
        .iter()
        .filter(|name| *name != "lastname")
        .map(|name| format!("&release={}", name.trim_end_matches('*')))
        .collect();
    let tokens = app.sign_in(&ada, scope, &format!("persona=ada&decision=once{all}")).await;
    let address = json!({
        "street_address": "Elm\nFlat", "locality": "Oslo", "country": "Norway",
        "formatted": "Elm\nFlat\nOslo\nNorway",
    });
    let expected = json!({
        "sub": id_token(&tokens)["sub"], "name": "Ada Løvlace", "given_name": "Ada",
        "nickname": "Ada", "preferred_username": "ada", "profile": hub.id("ada"),
        "website": "https://ada.example/", "gender": "female", "birthdate": "1985",
        "zoneinfo": "Europe/Berlin", "locale": "en-GB", "email": "ada@example.org",
        "email_verified": false, "address": address,
        "phone_number": "+4420", "phone_number_verified": false, "groups": ["staff"],
        "middle_name": "Byron", "updated_at": id_token(&tokens)["updated_at"].as_i64().unwrap(),
    });
    assert_eq!(app.userinfo(&tokens).await.json(), expected);
    let narrow = app
        .sign_in(
            &ada,
            r#"scope=openid&claims={"userinfo":{"name":{"essential":true}}}"#,
            "persona=ada&release=fullname&release=email&decision=once",
        )
        .await;
    assert_eq!(
        app.userinfo(&narrow).await.json(),
        json!({ "sub": expected["sub"], "name": "Ada Løvlace" })
    );
}

#[tokio::test]
async fn an_email_is_verified_only_while_it_is_the_confirmed_one() {
    let smtp = Smtp::start(&["0"]);
    let (hub, ada, app) = with_app(&[("HUB_SMTP_URL", &smtp.url())]).await;
    confirm(&ada, &smtp, "address=ada@example.org").await;
    let tokens = app.sign_in(&ada, "", ALWAYS).await;
    assert_eq!(app.userinfo(&tokens).await.json()["email_verified"], true);
    hub.order("persona set ada email=Ada@example.org email=ada@example.org");
    assert_eq!(app.userinfo(&tokens).await.json()["email_verified"], false);
    ada.get("/sites?detail=email").await.says(200, "Ada@example.org");
}

#[tokio::test]
async fn sub_stays_with_the_persona_and_a_private_one_gives_nothing_away() {
    let (hub, ada, wiki) = with_app(&[]).await;
    let forum = App::add(&hub, "Forum --full-id-token");
    let sub = async |app: &App, form: &str| {
        text(&id_token(&app.sign_in(&ada, "", &format!("{form}&decision=once")).await), "sub")
            .to_owned()
    };
    let public = sub(&wiki, "persona=work").await;
    assert_eq!(sub(&forum, "persona=work").await, public);
    let private = sub(&wiki, "persona=work&private=on").await;
    ada.post("/api/forget-site", &[("site", &wiki.site("Wiki"))]).await;
    assert_eq!(sub(&wiki, "persona=work&private=on").await, private);

    hub.order("persona set work picture=https://pictures.example/work.png");
    let tokens = forum
        .sign_in(&ada, "", "persona=work&private=on&release=handle&release=picture&decision=once")
        .await;
    let (info, claims) = (forum.userinfo(&tokens).await.json(), id_token(&tokens));
    let own = text(&info, "sub");
    assert_eq!(
        info,
        json!({ "sub": own, "preferred_username": format!("p-{own}"), "picture": format!("{}/picture/p/{own}", hub.url) })
    );
    assert!(
        claims["preferred_username"] == info["preferred_username"]
            && !claims.to_string().contains("work")
    );
    ada.send_form("/api/delete-persona", "handle=work").await;
    hub.order("persona add ada work");
    let all = [
        public,
        private,
        own.to_owned(),
        sub(&wiki, "persona=work").await,
        sub(&wiki, "persona=ada").await,
    ];
    assert_eq!(all.iter().collect::<std::collections::BTreeSet<_>>().len(), 5);
}

#[tokio::test]
async fn a_hint_picks_the_persona_and_never_shows_whose_it_is() {
    let (hub, ada, app) = with_app(&[]).await;
    assert_eq!(
        app.ask(&ada, "login_hint=AL@work.example").await.inputs("persona"),
        ["ada", "work*"]
    );
    assert_eq!(app.ask(&hub.browser(), "login_hint=ada").await.inputs("username"), ["ada"]);
    let (bob, hint) =
        (hub.member("bob").await, |tokens| format!("id_token_hint={}", text(&tokens, "id_token")));
    let sibling = app.sign_in(&ada, "", "persona=work&decision=once").await;
    let stranger = hint(app.sign_in(&bob, "", "persona=bob&decision=always").await);
    let own = hint(app.sign_in(&ada, "", ALWAYS).await);
    let silently =
        async |hint: &str| app.ask(&ada, &format!("prompt=none&{hint}")).await.returned("error");
    assert_eq!(
        [silently(&own).await, silently(&hint(sibling.clone())).await, silently(&stranger).await],
        ["", "login_required", "login_required"]
    );
    assert_eq!(App::add(&hub, "Forum").ask(&ada, &own).await.returned("error"), "invalid_request");

    let page = app.ask(&bob, &hint(sibling.clone())).await;
    assert!(!page.is_consent() && !page.body.contains("work"));
    assert_eq!(bob.submit(&page, &[("persona", "bob"), ("decision", "once")]).await.status, 403);
    assert_eq!(
        id_token(
            &app.sign_in(&ada, &hint(sibling.clone()), "persona=ada&private=on&decision=once")
                .await
        )["sub"],
        id_token(&sibling)["sub"]
    );
}

#[tokio::test]
async fn a_post_from_another_site_goes_on_by_get_and_can_be_answered_by_a_form() {
    let (hub, ada, app) = with_app(&[]).await;
    app.consent(&ada, "", ALWAYS).await;
    let bounced = hub
        .browser()
        .with("origin", "https://app.example")
        .post_raw("/connect/authorize", app.query("response_mode=form_post&state=<\">"))
        .await;
    let page = ada.follow(bounced).await;
    assert_eq!(
        (
            page.elements("form")[0]["action"].as_str(),
            page.inputs("state"),
            page.inputs("code").len()
        ),
        (BACK, vec!["<\">".into()], 1)
    );
}

#[tokio::test]
async fn only_an_apps_groups_may_use_it_even_once_they_are_deleted() {
    let (hub, ada, _) = with_app(&[]).await;
    hub.order("group add staff");
    let app = App::add(&hub, "Books --group staff");
    let page = app.ask(&ada, "").await;
    page.says(403, "certain groups");
    assert_eq!(ada.submit(&page, &[("persona", "ada"), ("decision", "always")]).await.status, 403);
    hub.order("group join staff ada");
    let tokens = app.sign_in(&ada, "", ALWAYS).await;
    hub.order("group remove staff");
    assert_eq!(
        (app.userinfo(&tokens).await.status, app.ask(&ada, "prompt=none").await.returned("error")),
        (401, "access_denied".into())
    );
}

#[tokio::test]
async fn a_logout_asks_first_and_returns_only_to_a_registered_place() {
    let (hub, ada, _) = with_app(&[]).await;
    let app = App::add(
        &hub,
        "Forum --logout-uri https://app.example/bye?a=b --logout-uri http://127.0.0.1:1/",
    );
    let hint = format!("id_token_hint={}", text(&app.sign_in(&ada, "", ALWAYS).await, "id_token"));
    let back = "post_logout_redirect_uri=https://app.example/bye?a%3Db&state=x";
    for (bad, status) in [
        (back.to_owned(), 200),
        (format!("{hint}&post_logout_redirect_uri={BACK}"), 200),
        (format!("{hint}&post_logout_redirect_uri=http://127.0.0.1:2/"), 200),
        (format!("{hint}x&{back}"), 400),
        (format!("{hint}&client_id=playground"), 400),
    ] {
        let page = ada.get(&format!("/connect/logout?{bad}")).await;
        page.says(status, "Log out?");
        let done = ada.follow(ada.post(&page.elements("form")[0]["action"], &[]).await).await;
        assert!(done.path.starts_with("/login") && ada.get("/sites").await.status == 303, "{bad}");
        ada.log_in("ada", PASSWORD).await;
    }
    let page =
        ada.follow(hub.browser().post_raw("/connect/logout", format!("{hint}&{back}")).await).await;
    assert_eq!(ada.get("/sites").await.status, 200);
    let done = ada.follow(ada.post(&page.elements("form")[0]["action"], &[]).await).await;
    assert_eq!(
        (done.header("location"), ada.get("/sites").await.status),
        ("https://app.example/bye?a=b&state=x", 303)
    );
}

#[tokio::test]
async fn every_endpoint_of_a_browser_app_answers_a_preflight() {
    let hub = Hub::start(&[]);
    let browser = hub
        .browser()
        .with("origin", "https://app.example")
        .with("access-control-request-method", "GET")
        .with("access-control-request-headers", "authorization,x-requested-with");
    for path in [
        "/.well-known/openid-configuration",
        "/connect/jwks",
        "/connect/token",
        "/connect/userinfo",
        "/connect/revoke",
    ] {
        let reply = browser.send(reqwest::Method::OPTIONS, path, None).await;
        assert_eq!(
            (
                reply.status,
                reply.header("access-control-allow-origin"),
                reply.header("access-control-allow-headers")
            ),
            (200, "*", "authorization,x-requested-with"),
            "{path}"
        );
    }
}
