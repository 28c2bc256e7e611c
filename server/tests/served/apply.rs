//! `apply`.

use std::fs;

use serde_json::Value;

use crate::{
    app::{App, BACK},
    server::Hub,
};

const SECRET: &str = "9f86d081884c7d659a2feaa0c55ad015";

fn write(hub: &Hub, name: &str, text: impl AsRef<[u8]>) {
    let folder = hub.folder.path().join("conf");
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join(name), text).unwrap();
}

fn apply(hub: &Hub, text: impl AsRef<[u8]>) -> String {
    write(hub, "hub.toml", text);
    hub.order("apply conf/hub.toml")
}

fn shown(hub: &Hub, name: &str) -> Value {
    serde_json::from_str(&hub.ok(&["client", "show", name, "--json"])).unwrap()
}

/// Returns all that `apply` could change, and the marks that a change would leave.
fn state(hub: &Hub) -> String {
    let tables = ["client", "member_group", "admin_log", "setting WHERE id NOT LIKE 'swept%'"];
    tables.map(|table| hub.sql(&format!("SELECT * FROM {table} ORDER BY id"))).concat()
}

#[tokio::test]
async fn a_file_makes_apps_that_work_and_applying_it_again_changes_nothing() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let file = format!(
        "[[client]]\nname = 'Wiki'\nid = 'wiki'\nsecret-file = 'secret'\nredirect-uri = ['{BACK}']\n\
         group = ['chess-club']\n\n[[client]]\nname = 'Notes'\nredirect_uri = '{BACK}'\n\n\
         [[group]]\nname = 'Chess Club'\n"
    );
    write(&hub, "secret", format!("\u{feff}{SECRET}\r\n"));
    write(&hub, "hub.toml", &file);
    let before = state(&hub);
    let preview = hub.order("apply conf/hub.toml --preview");
    assert_eq!(preview, "make   group chess-club\nmake   client Wiki\nmake   client Notes");
    assert_eq!(state(&hub), before);

    let said = apply(&hub, &file);
    assert!(!said.contains(SECRET), "{said}");
    let last = |label: &str| {
        said.lines().rev().find_map(|line| line.strip_prefix(label)).unwrap().trim().to_owned()
    };
    let notes = App { id: last("Client ID:"), secret: last("Client secret:"), http: hub.browser() };
    let wiki = App { id: "wiki".into(), secret: SECRET.into(), http: hub.browser() };
    hub.order("group join chess-club ada");
    let tokens = wiki.sign_in(&ada, "", "persona=ada&decision=always").await;

    let before = state(&hub);
    let windows = format!("\u{feff}{}", file.replace('\n', "\r\n"));
    let utf16: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for saved in [file.as_bytes(), windows.as_bytes(), &utf16] {
        assert_eq!(apply(&hub, saved), preview.replace("make", "keep"));
    }
    assert_eq!(state(&hub), before);

    let renamed =
        file.replace("'Wiki'", "'Docs'").replace("'Notes'", "'Notes'\ndescription = 'Ours'");
    assert!(apply(&hub, &renamed).ends_with("change client Docs\nchange client Notes"));
    assert_eq!(wiki.userinfo(&tokens).await.status, 200);
    notes.sign_in(&ada, "", "persona=ada&decision=once").await;

    write(&hub, "secret", "another secret, of 9 Words or so");
    assert!(apply(&hub, &renamed).ends_with("change client Docs\nkeep   client Notes"));
    assert_eq!(wiki.redeem(&wiki.ask(&ada, "").await, "").await.status, 401);
}

#[test]
fn a_changed_app_is_the_same_as_one_that_the_flags_make_anew() {
    let hub = Hub::prepare(&[]);
    let uri = format!("redirect-uri = ['{BACK}']");
    let all = format!(
        "{uri}\nhome = 'a.example'\ndescription = 'Text'\nlogout-uri = ['https://a.example/bye']\n\
         backchannel-logout-uri = 'https://a.example/end'\ngroup = ['staff']\nneed = ['email', 'handle']\n\
         email = 'confirmed'\nclaim = ['staff:role=admin']\nsingle-claim = ['role']\none-persona = true\n\
         require-mfa = true\nalgorithm = 'ES256'"
    );
    let all_flags = format!(
        "--redirect-uri {BACK} --home a.example --description Text --logout-uri https://a.example/bye \
         --backchannel-logout-uri https://a.example/end --group staff --need email --need handle \
         --email confirmed --claim staff:role=admin --single-claim role --one-persona --require-mfa \
         --algorithm ES256"
    );
    let file = |keys: &str| format!("[[group]]\nname = 'staff'\n[[client]]\nname = 'App'\n{keys}");
    let settings = |name: &str| {
        let mut app = shown(&hub, name);
        (app["name"], app["client_id"]) = (Value::Null, Value::Null);
        app
    };
    for (keys, flags) in [
        (&*all, &*all_flags),
        ("preset = 'nextcloud'\nhome = 'b.example'", "--preset nextcloud --home b.example"),
        (&format!("{uri}\npublic = true"), &format!("--redirect-uri {BACK} --public")),
        (&all, &all_flags),
        (&format!("{uri}\none-persona = false\ngroup = []"), &format!("--redirect-uri {BACK}")),
    ] {
        let was_public =
            hub.order("client list").contains("App") && shown(&hub, "App")["public"] == true;
        let said = apply(&hub, file(keys));
        assert_eq!(said.contains("Client secret"), was_public || said.contains("make"), "{said}");
        hub.order(&format!("client add Twin {flags}"));
        assert_eq!(settings("App"), settings("Twin"), "{keys}");
        hub.order("client remove Twin");
        assert!(apply(&hub, file(keys)).ends_with("keep   client App"), "{keys}");
    }
    apply(&hub, file(&format!("{uri}\nfull-id-token = false")));
    assert_eq!(shown(&hub, "App")["full_id_token"], false);
}

#[test]
fn it_touches_only_the_apps_that_it_made() {
    let hub = Hub::prepare(&[]);
    let file = format!("[[client]]\nname = 'Wiki'\nid = 'wiki'\nredirect-uri = '{BACK}'\n");
    apply(&hub, &file);
    hub.order("client edit Wiki --name Renamed --require-mfa");
    assert_eq!(apply(&hub, file.replace("id = 'wiki'\n", "")), "change client Wiki");
    assert_eq!(shown(&hub, "wiki")["require_mfa"], false);

    let accented = |name| format!("{file}[[client]]\nname = '{name}'\nredirect-uri = '{BACK}'");
    apply(&hub, accented("Caf\u{e9}"));
    assert!(apply(&hub, accented("Cafe\u{301}")).lines().all(|line| line.starts_with("keep")));
    hub.order("client remove Caf\u{e9}");

    write(&hub, "hub.toml", "");
    let output = hub.run(&["apply", "conf/hub.toml"], "");
    assert!(String::from_utf8(output.stderr).unwrap().contains("not in this file: Wiki."));
    assert_eq!(shown(&hub, "wiki")["name"], "Wiki");

    for flags in ["Wiki", "Other --id wiki", "Wiki --id wiki"] {
        let hub = Hub::prepare(&[]);
        apply(&hub, &file);
        hub.order("client remove Wiki");
        App::add(&hub, flags);
        let before = state(&hub);
        hub.fails(&["apply", "conf/hub.toml"], "`apply` did not make it");
        assert_eq!(state(&hub), before);
    }
}

#[test]
fn a_mistake_names_its_line_and_changes_nothing() {
    let hub = Hub::prepare(&[]);
    let first = format!("[[client]]\nname = 'First'\nredirect-uri = '{BACK}'\n");
    apply(&hub, &first);
    write(&hub, "weak", "secret");
    let before = state(&hub);
    // The first eight lines would make a group and change an app.
    let start = format!(
        "{first}require-mfa = true\n[[group]]\nname = 'staff'\n[[client]]\nname = 'Second'\n"
    );
    let uri = format!("redirect-uri = '{BACK}'");
    for (rest, line, cause) in [
        ("", 8, "redirect URI"),
        (
            "redirect-uri = [\n'https://a.example/',\n'https://a.example/#x',\n]",
            11,
            "https://a.example/#x",
        ),
        (&*format!("{uri}\ngroup = [\n'staff',\n'staf']"), 12, "staf"),
        (&format!("{uri}\ngroup = 'staff'\nclaim = 'nobody:role=x'"), 11, "nobody"),
        (&format!("{uri}\nneed = [\n'email',\n'shoe']"), 12, "shoe"),
        (&format!("{uri}\nid = 'a b'"), 10, "a b"),
        (&format!("{uri}\nsecret-file = 'weak'"), 10, "has 6 characters"),
        (&format!("{uri}\n[[client]]\nname = 'second'\n{uri}"), 11, "an earlier table"),
        (&format!("{uri}\n[[group]]\nname = 'Staff'"), 11, "an earlier table"),
        ("secret-file = 'absent'", 9, "cannot read conf/absent"),
        ("secret = 'in the file'", 9, "secret-file"),
        ("secret-stdin = true", 9, "secret-file"),
        ("redirect-uris = []", 9, "did you mean redirect-uri?"),
        ("email = 'maybe'", 9, "maybe"),
        ("require-mfa = 'yes'", 9, "true or false"),
        ("home = ['a', 'b']", 9, "one text"),
        ("id = 7", 9, "in quotes"),
        ("home = “a.example”", 9, "curly quotes"),
        ("home = 'a'\nhome = 'b'", 10, "duplicate"),
        ("\n[[client]]\nhome = 'a'", 10, "no name"),
        ("[[app]]\nname = 'x'", 9, "only [[group]] and [[client]]"),
        ("[[group]]\nname = 'x'\nmembers = []", 11, "only a name"),
    ] {
        write(&hub, "hub.toml", format!("{start}{rest}"));
        let error =
            hub.fails(&["apply", "conf/hub.toml"], &format!("conf/hub.toml, line {line}: "));
        assert!(error.starts_with("openid-hub: ") && error.contains(cause), "{rest}: {error}");
    }
    assert_eq!(state(&hub), before);
}

#[test]
fn the_manuals_example_is_applied() {
    let manual = include_str!("../../../docs/apps.md");
    let example = manual.split("```toml\n").nth(1).unwrap().split("```").next().unwrap();
    let hub = Hub::prepare(&[]);
    write(&hub, "gitea.secret", SECRET);
    apply(&hub, example);
    assert_eq!(shown(&hub, "gitea")["preset"], "gitea");
}
