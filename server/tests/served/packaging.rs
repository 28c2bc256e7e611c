//! The packaged configuration of nginx, and the manual's recipes for a backup.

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
