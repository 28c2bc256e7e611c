//! Every route and server function, called signed out and as another account.

use std::{collections::BTreeSet, path::Path};

use crate::{client::query, server::Hub};

/// Anyone may call these. Those with a token have tests of their own.
const OPEN: &str = "/ /xrds /u/{*rest} /p/{*rest} /picture/{id} /picture/p/{id} \
    /pkg/{hash}/{name} /healthz /openid /login /login/code /logout /signup /setup/{token} \
    /invite/{token} /reset /logo/{id} /metrics /.well-known/openid-configuration \
    /.well-known/oauth-authorization-server /connect/jwks /connect/token /connect/userinfo \
    /connect/revoke /connect/introspect /connect/authorize /connect/logout \
    /identities/return/{issuer} /recover/{token} /consent/{token} /passkeys/challenge \
    /connect/device /.well-known/webfinger /indieauth/metadata /indieauth/authorize /indieauth/token \
    /indieauth/userinfo /indieauth/revoke /indieauth/introspect /gate/{id}/auth-request \
    /gate/{id}/forward-auth /gate/{id}/authorize /hub-gate/{id}/start /hub-gate/{id}/callback \
    playground::REALM_PATH PLAYGROUND_XRDS hub::upstream::RETURN_PATH";
/// These act on the caller's own account, whatever they are sent.
const OWN: &str = "/personas /sites /identities /activity /playground /playground/connect \
    /preview /detour /security /security/passkeys /security/totp /security/addresses \
    /security/recovery-codes /security/data /security/delete /api/{name} /api/remove-password \
    /playground/sample /api/begin-totp /api/turn-off-totp /new-persona /settings /api/find-sites /device";
/// These name something that belongs to one account. Linked identities and passkeys need a browser, so `end2end` tries real ones.
const NAMING: &str = "/personas/{handle} /personas/{handle}/delete /personas/{handle}/delegation \
    /personas/{handle}/picture /personas/{handle}/vcard /sites/edit /identities/{id} \
    /playground/runs/{id} hub::playground::RETURN_PATH /api/make-default \
    /identities/{id}/personas /confirm/{token} /api/forget-address /api/delete-persona \
    /api/remove-picture /api/forget-site /api/unlink /api/end-login /api/rename-passkey \
    /api/remove-passkey /api/set-choice /api/unblock-app /personas/{handle}/addresses \
    /personas/{handle}/erasure";

const ADMIN: &str = "/playground/visitors /admin /admin/log /admin/members /admin/members/{name} /admin/invites \
    /admin/invites/preview /admin/groups /admin/handles /admin/partners /admin/blocked /admin/look \
    /admin/clients /admin/clients/{id} /admin/issuers /admin/advanced /admin/invites/used \
    /admin/groups/edit /admin/manual/{name}";

/// The path of every route that a member has, for the persona `work`.
pub fn member_pages() -> Vec<String> {
    let routes = [OWN, NAMING, "/"].into_iter().flat_map(str::split_whitespace);
    let paths = routes.map(|route| route.replace("{handle}", "work"));
    paths.filter(|path| path.starts_with('/') && !path.contains('{')).collect()
}

/// The first argument of each `.route(…)`, and the path of each `#[server]`, in the sources below a folder.
fn declared(folder: &Path, found: &mut BTreeSet<String>) {
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            declared(&path, found);
            continue;
        }
        let source = std::fs::read_to_string(path).unwrap();
        assert!(
            !source.contains(".nest(") && !source.contains("_service("),
            "routes that this test cannot see"
        );
        found.extend(
            source
                .split(".route(")
                .skip(1)
                .map(|rest| rest.split(',').next().unwrap().trim().trim_matches('"').to_owned()),
        );
        let endpoint = |rest: &str| {
            format!(
                "/api/{}",
                rest.strip_prefix("(endpoint = \"").unwrap().split('"').next().unwrap()
            )
        };
        found.extend(source.split("#[server").skip(1).map(endpoint));
    }
}

#[test]
fn no_route_is_left_out_of_these_tests() {
    let (server, mut found) = (Path::new(env!("CARGO_MANIFEST_DIR")), BTreeSet::new());
    for folder in ["src", "../app/src"] {
        declared(&server.join(folder), &mut found);
    }
    assert_eq!(
        found,
        [OPEN, OWN, NAMING, ADMIN]
            .iter()
            .flat_map(|list| list.split_whitespace())
            .map(str::to_owned)
            .collect()
    );
}

#[tokio::test]
async fn nobody_but_its_owner_reads_or_changes_an_account() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    ada.consent(
        &site.request("sreg.required=email"),
        "persona=work&release=email&decision=always&choice=always",
    )
    .await;
    let run = ada
        .post("/playground", &[("openid_identifier", "=x")])
        .await
        .header("location")
        .rsplit('/')
        .next()
        .unwrap()
        .to_owned();
    hub.browser().log_in("ada", crate::server::PASSWORD).await;
    let login = ada
        .get("/security")
        .await
        .elements("button")
        .into_iter()
        .find_map(|button| button.get("value").cloned())
        .unwrap();
    let (before, realm) = (ada.get("/security/data").await.body, format!("{}/", site.url));
    assert!(before.contains("al@work.example") && before.contains(&run));

    let form = [
        ("handle", "work"),
        ("site", &realm),
        ("id", &login),
        ("name", "x"),
        ("address", "ada@example.org"),
        ("revision", "1"),
        ("decision", "never"),
        ("choice", "never"),
        ("confirm", "ada"),
    ];
    let asked = query(&[("site", &realm), ("of", "work"), ("like", "work"), ("rp_token", "x")]);
    let (stranger, bob) = (hub.browser(), hub.member("bob").await);
    for route in OWN.split_whitespace().chain(NAMING.split_whitespace()) {
        let path = route
            .replace("{handle}", "work")
            .replace("{id}", &run)
            .replace("hub::playground::RETURN_PATH", "/playground/return");
        let path = format!("{}?{asked}", path.replace("{name}", "unknown"));
        let replies = async |browser: &crate::client::Client| {
            // A provider's POST to the return URL is only kept; the GET that follows is what acts.
            let posted = if route.ends_with("RETURN_PATH") {
                browser.get(&path).await
            } else {
                browser.post(&path, &form).await
            };
            [browser.get(&path).await, posted]
                .into_iter()
                .filter(|reply| reply.status != 405)
                .collect::<Vec<_>>()
        };
        let signed_out = replies(&stranger).await;
        assert!(
            !signed_out.is_empty()
                && signed_out
                    .iter()
                    .all(|reply| reply.status == 303
                        && reply.header("location").starts_with("/login")),
            "{route}"
        );
        for reply in replies(&bob).await {
            assert!(
                reply.status < 500
                    && !reply.body.contains("work.example")
                    && !reply.body.contains("Løvlace"),
                "{route}"
            );
            assert!(
                reply.status == 404 || !NAMING.split_whitespace().any(|naming| naming == route),
                "{route} {}",
                reply.status
            );
        }
    }
    assert_eq!(ada.get("/security/data").await.body, before);
}

#[tokio::test]
async fn nobody_but_an_admin_reaches_the_admins_pages() {
    let hub = Hub::start(&[]);
    let (bob, form) =
        (hub.member("bob").await, "action=promote&name=x&host=x.example&uses=1&days=1");
    let stored = hub.stored();
    for path in
        ADMIN.split_whitespace().map(|route| route.replace("{name}", "bob").replace("{id}", "x"))
    {
        for (browser, refusal) in [(&bob, 403), (&hub.browser(), 303)] {
            assert_eq!(browser.get(&path).await.status, refusal, "{path}");
            assert!(
                [refusal, 405].contains(&browser.send_form(&path, form).await.status),
                "{path}"
            );
        }
    }
    assert!(stored == hub.stored());
}
