//! Making the hub a community's own: the first steps, and the settings under Name and logo.

use hub::registry::Accent;

use crate::{admin::root, app::App, server::Hub};

#[tokio::test]
async fn each_first_step_ticks_itself_and_the_list_goes_when_all_are_done() {
    let mut hub = Hub::spawn(&[]);
    let root = root(&hub).await;
    let has_done =
        async |count: u8| root.get("/admin").await.says(200, &format!("{count} of 5 done"));
    has_done(0).await;
    root.upload("/admin/look", &[("name", b"Choir")]).await;
    has_done(1).await;
    let app = App::add(&hub, "Wiki");
    let answer = app.consent(&root, "", "persona=root&decision=always").await;
    has_done(2).await;
    app.tokens(&answer).await;
    has_done(3).await;
    hub.order("invite add");
    has_done(4).await;
    let mail_server = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    hub.set("HUB_SMTP_URL", &format!("smtp://{}", mail_server.local_addr().unwrap()));
    hub.restart();
    let overview = root.get("/admin").await;
    assert!(overview.status == 200 && !overview.body.contains("First steps"));
}

#[tokio::test]
async fn a_form_that_lacks_the_newer_settings_leaves_them_as_they_are() {
    let hub = Hub::start(&[]);
    let root = root(&hub).await;
    let save = async |more: &[(&str, &[u8])]| {
        root.upload("/admin/look", &[&[("name", &b"Choir"[..])], more].concat()).await
    };
    assert_eq!(save(&[("contact", &[b'a'; 200])]).await.status, 303);
    save(&[("contact", &[b'a'; 201])]).await.says(400, "200");
    save(&[
        ("contact", b"Ask Ada"),
        ("accent", b"teal"),
        ("has_logins", b"1"),
        ("login", b"steam"),
    ])
    .await;
    save(&[("accent", b"\"><script>")]).await;
    let page = root.get("/admin/look").await;
    assert_eq!(page.inputs("contact"), ["Ask Ada"]);
    assert_eq!(page.inputs("login"), ["openid", "steam*", "ubuntu", "launchpad"]);
    assert_eq!(hub.browser().get("/login").await.elements("html")[0]["data-accent"], "teal");
}

#[test]
fn every_accent_can_be_read_on_every_background_in_light_and_dark() {
    let tokens = include_str!("../../../style/tokens.css");
    let (light, dark) = tokens.split_once("prefers-color-scheme: dark").unwrap();
    for accent in Accent::ALL.map(Accent::as_str) {
        let selector = format!("[data-accent=\"{accent}\"]");
        let (_, shades) = include_str!("../../../style/accent.css").split_once(&selector).unwrap();
        for (theme, shade) in [(light, "by-day"), (dark, "by-night")] {
            for other in ["page", "surface", "sunken", "on-accent"] {
                let [a, b] = [luminance(shades, shade), luminance(theme, other)].map(|l| l + 0.05);
                assert!(a.max(b) / a.min(b) >= 4.5, "{accent} {shade} against {other}");
            }
        }
    }
}

/// Returns WCAG's relative luminance of the first colour that the CSS gives a custom property.
fn luminance(css: &str, property: &str) -> f64 {
    let (_, rest) = css.split_once(&format!("--{property}: #")).unwrap();
    let hex = rest.split(';').next().unwrap();
    let hex =
        if hex.len() == 3 { hex.chars().flat_map(|c| [c, c]).collect() } else { hex.to_owned() };
    let [_, red, green, blue] = u32::from_str_radix(&hex, 16).unwrap().to_be_bytes().map(|byte| {
        let value = f64::from(byte) / 255.0;
        if value <= 0.04045 { value / 12.92 } else { ((value + 0.055) / 1.055).powf(2.4) }
    });
    0.2126 * red + 0.7152 * green + 0.0722 * blue
}
