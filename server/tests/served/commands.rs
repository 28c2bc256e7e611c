use crate::server::{Hub, PASSWORD};

#[tokio::test]
async fn a_failure_is_one_line_and_changes_nothing() {
    let (hub, ada, _) = Hub::spawn(&[]).and_ada().await;
    for (command, cause) in [
        ("user add ada --password-stdin", "The username ada is taken"),
        ("user add work --password-stdin", "The persona name work is taken"),
        ("user add a+b --password-stdin", "2 to 32 letters"),
        ("user add bob", "--password-stdin"),
        ("user recover work", "no account named"),
        ("persona add ada work", "taken"),
        ("persona set ghost email=a@example.org", "no persona"),
        ("persona set ada city=Oslo dob=03/04/1985", "Date of birth: This could be"),
        ("persona set ada city=Oslo city=Rome", "takes one value"),
        ("persona set ada shoe=9", "firstname, middlename, lastname"),
        ("persona set ada email", "KEY=VALUE"),
        ("serve", "HUB_LISTEN"),
        ("serve --url http://localhost/hub", "no path"),
        ("serve --signup maybe", "HUB_SIGNUP"),
        ("serve --fetch-allow lan", "HUB_FETCH_ALLOW"),
        ("group add x --database-url sqlite:///dev/null/hub.sqlite", "cannot open the database"),
        ("serve --database-url mysql://x", "HUB_DATABASE_URL"),
        ("serve --smtp-url mail", "HUB_SMTP_URL"),
        ("serve --smtp-password-file nowhere", "HUB_SMTP_PASSWORD_FILE"),
        ("serve --mail-from me", "HUB_MAIL_FROM"),
        ("serve --metrics-listen 9", "HUB_METRICS_LISTEN"),
        ("serve --log-level loud", "HUB_LOG_LEVEL"),
        ("rotate-keys --database-url sqlite://typo", "no database"),
        ("serve --data-dir ~/hub", "whole path"),
        ("user delete ada", "--yes"),
        ("group join none ada", "no group"),
        ("group add a,b", "no spaces"),
        ("invite add --uses 0", "1 to 10000"),
        ("invite add --group none", "no group"),
        ("persona set ada groups=admins", "cannot be typed"),
    ] {
        let output = hub.run(&command.split(' ').collect::<Vec<_>>(), PASSWORD);
        let error = String::from_utf8(output.stderr).unwrap();
        assert!(
            !output.status.success() && error.lines().count() == 1 && error.contains(cause),
            "{command}: {error}"
        );
    }
    assert_eq!(ada.get("/personas/ada").await.inputs("city"), [""]);
}

#[tokio::test]
async fn a_password_is_the_same_however_it_was_saved() {
    let hub = Hub::start(&[]);
    assert!(
        hub.run(&["user", "add", "Ada", "--password-stdin"], "\u{feff} cafe\u{301} au lait \r\n")
            .status
            .success()
    );
    assert_eq!(hub.browser().log_in("ada", " café au lait ").await.status, 303);
    assert_eq!(hub.browser().log_in("ada", "café au lait").await.status, 403);
}

#[tokio::test]
async fn persona_set_takes_names_and_type_uris_and_keeps_the_rest() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    hub.ok(&[
        "persona",
        "set",
        "ADA",
        "http://axschema.org/contact/email=b@example.org",
        "Email=c@example.org",
        "urn:x:team=a=b",
        "nickname=",
    ]);
    let page = ada.get("/personas/ada").await;
    let shown = ["email", "type.0", "value.0", "nickname", "firstname"]
        .map(|name| page.inputs(name))
        .concat();
    assert_eq!(shown, ["b@example.org", "c@example.org", "", "urn:x:team", "a=b", "", "", "Ada"]);
}

#[tokio::test]
async fn persona_set_says_what_a_code_was_taken_for() {
    let (hub, ..) = Hub::spawn(&[]).and_ada().await;
    let output = hub.run(&["persona", "set", "ada", "language=UK", "country=Norway", "city=X"], "");
    assert!(output.status.success() && output.stdout.is_empty());
    assert_eq!(String::from_utf8(output.stderr).unwrap(), "language is now Ukrainian (uk).\n");
}

#[test]
fn commands_that_start_together_on_no_database_all_succeed() {
    let hub = Hub::start(&[]);
    std::thread::scope(|scope| {
        for name in ["aa", "bb", "cc", "dd"] {
            let hub = &hub;
            scope.spawn(move || {
                let output = hub.run(
                    &["user", "add", name, "--password-stdin", "--data-dir", "fresh"],
                    PASSWORD,
                );
                assert!(output.status.success(), "{output:?}");
            });
        }
    });
}

#[cfg(unix)]
#[test]
fn the_data_is_readable_by_its_owner_alone() {
    use std::os::unix::fs::PermissionsExt;

    let hub = Hub::start(&[("HUB_DATABASE_URL", "")]);
    let data = hub.folder.path().join("data");
    for path in std::fs::read_dir(&data).unwrap().map(|entry| entry.unwrap().path()).chain([data]) {
        assert_eq!(path.metadata().unwrap().permissions().mode() & 0o077, 0, "{path:?}");
    }
}
