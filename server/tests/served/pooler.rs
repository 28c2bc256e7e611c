//! PostgreSQL behind the real PgBouncer, and in another encoding than UTF-8.

use std::process::Command;

use tempfile::NamedTempFile;

use crate::{
    daemon::{Daemon, free_port},
    postgres::{Postgres, run},
    server::Hub,
    site::IMMEDIATE,
};

struct PgBouncer {
    /// The URL of the database by way of the pooler.
    url: String,
    _daemon: Daemon,
    _files: [NamedTempFile; 2],
}

impl PgBouncer {
    /// All but where it listens and whom it lets in is left as it comes, unless `settings` say otherwise.
    fn start(database: &Postgres, settings: &str) -> Self {
        let (server, port) = (openid2::Url::parse(&database.url()).unwrap(), free_port());
        let [config, users] = [(); 2].map(|()| NamedTempFile::new().unwrap());
        std::fs::write(&users, "\"hub\" \"\"\n").unwrap();
        let text = format!(
            "[databases]\n* = host=127.0.0.1 port={}\n[pgbouncer]\nlisten_addr = 127.0.0.1\n\
             listen_port = {port}\nunix_socket_dir =\nauth_type = trust\nauth_file = {}\n{settings}\n",
            server.port().unwrap(),
            users.path().display(),
        );
        std::fs::write(&config, text).unwrap();
        let mut command = Command::new("/usr/sbin/pgbouncer");
        command.arg("--quiet").arg(config.path());
        // PgBouncer refuses to run as root.
        if run("id", &["-u"]).trim() == "0" {
            run(
                "chown",
                &["postgres", config.path().to_str().unwrap(), users.path().to_str().unwrap()],
            );
            command.args(["--user", "postgres"]);
        }
        Self {
            url: format!("postgres://hub@127.0.0.1:{port}{}", server.path()),
            _daemon: Daemon::start(&mut command, port),
            _files: [config, users],
        }
    }
}

#[tokio::test]
#[ignore = "needs scripts/with-postgres"]
async fn pgbouncer_works_as_it_comes() {
    let database = Postgres::if_wanted().unwrap();
    let pooler = PgBouncer::start(&database, "");
    let (hub, ada, site) = Hub::spawn(&[("HUB_DATABASE_URL", &pooler.url)]).and_ada().await;
    ada.consent(&site.request(""), "persona=work&decision=always").await;
    assert!(hub.confirms(&ada.ask(&site.request(IMMEDIATE)).await.message()).await);
    assert!(hub.order("doctor").contains("ok       database"));
    assert!(hub.order("export -").contains("al@work.example"));
}

#[test]
#[ignore = "needs scripts/with-postgres"]
fn pgbouncers_transaction_mode_is_named_before_anything_is_written() {
    let database = Postgres::if_wanted().unwrap();
    for order in [0, 1] {
        let settings = format!("pool_mode = transaction\nserver_round_robin = {order}");
        let pooler = PgBouncer::start(&database, &settings);
        let hub = Hub::prepare(&[("HUB_DATABASE_URL", &pooler.url)]);
        assert!(hub.fails(&["doctor"], "database").contains("pool_mode = session"));
        hub.fails(&["group", "add", "staff"], "pool_mode = session");
    }
    let tables = "SELECT count(*) FROM pg_tables WHERE schemaname = 'public'";
    assert_eq!(run("psql", &[&database.url(), "-XAtc", tables]), "0\n");
}

#[test]
#[ignore = "needs scripts/with-postgres"]
fn doctor_names_a_database_that_is_not_in_utf8() {
    let database = Postgres::if_wanted().unwrap();
    let url = database.url();
    let (server, name) = url.rsplit_once('/').unwrap();
    let create = format!("CREATE DATABASE {name} ENCODING LATIN1 LOCALE 'C' TEMPLATE template0");
    run(
        "psql",
        &[&format!("{server}/postgres"), "-Xc", &format!("DROP DATABASE {name}"), "-c", &create],
    );
    let report = Hub::spawn(&[("HUB_DATABASE_URL", &url)]).fails(&["doctor"], "database");
    assert!(report.contains("LATIN1") && report.contains("createdb -E UTF8"), "{report}");
}
