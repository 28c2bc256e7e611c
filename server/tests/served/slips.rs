//! An operator's ordinary slips: a mistyped folder, a hasty removal, a wrong file name, Ctrl-C.

use std::{
    fs,
    io::Write,
    process::{Command, Stdio},
};

use crate::{
    postgres::run,
    server::{Hub, PASSWORD},
};

/// Runs a command on a terminal at which `answer` is typed. Returns its success, and the screen.
fn on_a_terminal(hub: &Hub, line: &str, answer: &str) -> (bool, String) {
    let line = format!("'{}' {line}", env!("CARGO_BIN_EXE_openid-hub"));
    let settings = hub.command(&[]);
    let mut child = Command::new("script")
        .args(["-qec", &line, "/dev/null"])
        .current_dir(&*hub.folder)
        .envs(settings.get_envs().filter_map(|(name, value)| Some((name, value?))))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut keyboard = child.stdin.take().unwrap();
    keyboard.write_all(answer.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    (output.status.success(), String::from_utf8(output.stdout).unwrap())
}

#[test]
fn every_command_that_makes_a_new_hub_says_so_once() {
    for (line, succeeds) in [
        ("block add spam.example", true),
        ("group list", true),
        ("partner add steamcommunity.com", true),
        ("client list", true),
        ("issuer list", true),
        ("user add ada --password-stdin", true),
        ("group remove staff", false),
    ] {
        let (hub, line) = (Hub::prepare(&[]), line.split(' ').collect::<Vec<_>>());
        let output = hub.run(&line, PASSWORD);
        let said = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.success(), succeeds, "{said}");
        assert!(
            said.contains("made a new hub at") && said.lines().count() == 1,
            "{line:?}: {said}"
        );
        assert!(!String::from_utf8(output.stdout).unwrap().contains("new hub"));
        assert!(!String::from_utf8(hub.run(&line, PASSWORD).stderr).unwrap().contains("new hub"));
    }
    let mut hub = Hub::spawn(&[]);
    hub.restart();
    assert_eq!(hub.log().matches("made a new hub").count(), 1);
}

#[test]
fn a_removal_asks_on_a_terminal_and_nowhere_else() {
    let hub = Hub::prepare(&[]);
    for (kind, flags) in [("group", ""), ("client", " --redirect-uri https://wiki.example/back")] {
        let add = || hub.order(&format!("{kind} add wiki{flags}"));
        let exists = || hub.order(&format!("{kind} list")).contains("wiki");
        let remove = format!("{kind} remove wiki");
        add();
        for answer in ["n\n", "\n"] {
            let (succeeded, screen) = on_a_terminal(&hub, &remove, answer);
            assert!(!succeeded && screen.contains("[y/N]") && exists(), "{screen}");
        }
        assert!(on_a_terminal(&hub, &remove, "y\n").0 && !exists());
        for line in [format!("{remove} --yes"), format!("{remove} </dev/null")] {
            add();
            assert_eq!(on_a_terminal(&hub, &line, ""), (true, String::new()));
            assert!(!exists());
        }
    }
    assert!(hub.run(&["user", "add", "ada", "--password-stdin"], PASSWORD).status.success());
    for line in ["issuer remove campus", "user reset-second-factor ada"] {
        assert!(on_a_terminal(&hub, line, "n\n").1.contains("Nothing was changed"));
    }
}

#[tokio::test]
async fn an_export_does_not_replace_a_script_that_mentions_it() {
    let (hub, ..) = Hub::with_ada(&[]).await;
    let file = hub.folder.path().join("backup.sh");
    for text in ["#!/bin/sh\nopenid-hub export backup.jsonl\n", r#"{"run": "openid-hub export"}"#] {
        fs::write(&file, text).unwrap();
        hub.fails(&["export", "backup.sh"], "not an export");
        assert_eq!(fs::read_to_string(&file).unwrap(), text);
    }
}

#[cfg(target_os = "linux")]
#[tokio::test]
async fn an_export_that_is_stopped_leaves_no_file_behind() {
    let (hub, ..) = Hub::with_ada(&[]).await;
    let folder = hub.folder.path().join("backups");
    fs::create_dir(&folder).unwrap();
    hub.sql(
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 200000) \
         INSERT INTO blocked_site SELECT i || '.example' FROM n",
    );
    for signal in ["-INT", "-KILL"] {
        let mut export = hub.command(&["export", "backups/today"]).spawn().unwrap();
        let has_written = || {
            let open = fs::read_dir(format!("/proc/{}/fd", export.id())).unwrap().flatten();
            open.map(|file| file.path()).any(|file| {
                file.read_link().is_ok_and(|target| target.starts_with(&folder))
                    && file.metadata().is_ok_and(|file| file.len() > 0)
            })
        };
        crate::server::eventually(async || has_written()).await;
        run("sh", &["-c", &format!("kill {signal} {}", export.id())]);
        // A job in a shell's background ignores SIGINT, and its export then finishes.
        let finished = export.wait().unwrap().success();
        assert_eq!(folder.read_dir().unwrap().count(), usize::from(finished), "{signal}");
        assert!(!finished || signal == "-INT" && fs::remove_file(folder.join("today")).is_ok());
    }
}
