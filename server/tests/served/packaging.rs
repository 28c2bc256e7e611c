//! The packaged configuration of nginx, the scripts that make a key, and the manual's recipes for a backup.

use std::{fs, process::Command};

use crate::{
    daemon::{Daemon, free_port},
    postgres::run,
    server::{Hub, PASSWORD},
};

#[tokio::test]
async fn nginx_listens_on_ipv6_and_logs_no_link_even_while_the_hub_is_down() {
    let folder = tempfile::tempdir().unwrap();
    let here = folder.path().to_str().unwrap();
    let request = format!(
        "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=hub \
         -out {here}/fullchain.pem -keyout {here}/privkey.pem"
    );
    run("openssl", &request.split(' ').collect::<Vec<_>>());
    let [plain, secure] = [(); 2].map(|()| free_port());
    let servers = include_str!("../../../packaging/nginx.conf")
        .replace("listen 80", &format!("listen 127.0.0.1:{plain}"))
        .replace("listen [::]:80", &format!("listen [::1]:{plain}"))
        .replace("listen 443", &format!("listen 127.0.0.1:{secure}"))
        .replace("listen [::]:443", &format!("listen [::1]:{secure}"))
        .replace("/etc/letsencrypt/live/id.example.org", here)
        .replace("127.0.0.1:3000", &format!("unix:{here}/no-hub"));
    let folders = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
        .map(|kind| format!("{kind}_temp_path {here}/{kind};"))
        .concat();
    // Debian's own configuration turns both logs on for every server.
    let config = format!(
        "daemon off; master_process off; pid {here}/pid; error_log {here}/log info; events {{}} \
         http {{ access_log {here}/log; {folders} {servers} }}"
    );
    fs::write(format!("{here}/nginx.conf"), config).unwrap();
    let mut command = Command::new("/usr/sbin/nginx");
    let _nginx =
        Daemon::start(command.args(["-e", "stderr", "-c", &format!("{here}/nginx.conf")]), secure);

    let _ = rustls::crypto::aws_lc_rs::default_provider().install_default();
    let client = reqwest::Client::builder().no_proxy().tls_danger_accept_invalid_certs(true);
    let client = client.redirect(reqwest::redirect::Policy::none()).build().unwrap();
    for host in ["127.0.0.1", "[::1]"] {
        for (origin, status) in
            [(format!("http://{host}:{plain}"), 301), (format!("https://{host}:{secure}"), 502)]
        {
            let reply = client.get(format!("{origin}/recover/one-time")).send().await.unwrap();
            assert_eq!(reply.status(), status, "{origin}");
        }
    }
    let log = fs::read_to_string(format!("{here}/log")).unwrap();
    assert!(log.contains("nginx/") && !log.contains("one-time"), "{log}");
}

#[test]
fn the_container_makes_a_key_for_a_new_hub_alone() {
    let script = include_str!("../../../packaging/container-command")
        .replace("/usr/local/lib/openid-hub", env!("CARGO_BIN_EXE_openid-hub"));
    for is_new in [true, false] {
        let hub = Hub::prepare(&[("HUB_DATABASE_URL", "")]);
        let command = |arguments: &[&str]| {
            let mut shell = Command::new("sh");
            shell.args(["-c", &script, "openid-hub"]).args(arguments).current_dir(&*hub.folder);
            shell.env_remove("HUB_DATABASE_URL").env("HUB_URL", &hub.url);
            let output = shell.env("HUB_DATA_DIR", "data").env("KEY_FOLDER", "keys").output();
            String::from_utf8(output.unwrap().stdout).unwrap()
        };
        if !is_new {
            hub.order("group add staff");
        }
        command(&["group", "add", "guests"]);
        assert!(command(&["group", "list"]).contains("guests"));
        assert_eq!(command(&["export", "-"]).contains("key_check"), is_new);
        assert_eq!(hub.folder.path().join("keys/key").exists(), is_new);
    }
}

#[test]
fn the_package_makes_a_key_for_a_new_hub_alone_and_never_replaces_it() {
    let folder = tempfile::tempdir().unwrap();
    let here = folder.path().to_str().unwrap();
    // The script works in the test's folder, with the test's own user, and finds no systemd.
    let [user, group] = ["-un", "-gn"].map(|flag| run("id", &[flag]).trim().to_owned());
    let script = include_str!("../../../packaging/debian/postinst")
        .replace("/etc/openid-hub", &format!("{here}/etc"))
        .replace("/var/lib/openid-hub", &format!("{here}/data"))
        .replace("/run/systemd", &format!("{here}/none"))
        .replace("getent passwd openid-hub", "true")
        .replace("-o openid-hub", &format!("-o {user}"))
        .replace("-g openid-hub", &format!("-g {group}"))
        .replace("chgrp openid-hub", &format!("chgrp {group}"));
    let [key, settings, database] =
        ["etc/key", "etc/settings", "data/hub.sqlite"].map(|name| folder.path().join(name));
    fs::create_dir(folder.path().join("etc")).unwrap();
    let is_sealed_after = |old_version: &str| {
        fs::write(&settings, include_str!("../../../packaging/settings")).unwrap();
        run("sh", &["-c", &script, "postinst", "configure", old_version]);
        fs::read_to_string(&settings).unwrap().contains(&format!("\nHUB_KEY_FILE={here}/etc/key\n"))
    };
    assert!(!is_sealed_after("0.1.0") && !key.exists());
    fs::write(&database, "").unwrap();
    assert!(!is_sealed_after("") && !key.exists());
    fs::remove_file(&database).unwrap();
    assert!(is_sealed_after(""));
    let made = fs::read_to_string(&key).unwrap();
    assert!(made.parse::<hub::base::SealingKey>().is_ok());
    assert_eq!(run("stat", &["-c", "%a", key.to_str().unwrap()]), "640\n");
    fs::write(&database, "").unwrap();
    assert!(is_sealed_after(""));
    assert_eq!(fs::read_to_string(&key).unwrap(), made);
}

#[test]
fn the_manuals_recipes_keep_the_last_backup_when_an_export_fails() {
    let hub = Hub::prepare(&[("HUB_DATABASE_URL", "")]);
    assert!(hub.run(&["user", "add", "ada", "--password-stdin"], PASSWORD).status.success());
    let manual = include_str!("../../../docs/data.md");
    let recipes: Vec<&str> = manual.lines().filter(|line| line.contains("export - >")).collect();
    assert_eq!(recipes.len(), 2);
    let backup = hub.folder.path().join("backup.jsonl");
    for recipe in recipes {
        let binary = format!("'{}'", env!("CARGO_BIN_EXE_openid-hub"));
        let recipe = (recipe.replace("sudo openid-hubctl", &binary))
            .replace("docker compose exec -T hub openid-hub", &binary);
        assert!(recipe.contains(&binary), "{recipe}");
        let succeeds = |data: &str| {
            let mut shell = Command::new("sh");
            shell.args(["-c", &recipe]).current_dir(&*hub.folder).env("HUB_DATA_DIR", data);
            shell.output().unwrap().status.success()
        };
        fs::write(&backup, "the last backup").unwrap();
        assert!(!succeeds("mistyped"));
        assert_eq!(fs::read_to_string(&backup).unwrap(), "the last backup");
        assert!(succeeds("data"));
        assert!(fs::read_to_string(&backup).unwrap().contains("sha256"));
    }
}
