//! Pictures and vCards.

use std::io::Cursor;

use crate::{server::Hub, site::AX};

fn png() -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    image::RgbImage::from_pixel(8, 8, image::Rgb([200, 0, 0]))
        .write_to(&mut file, image::ImageFormat::Png)
        .unwrap();
    file.into_inner()
}

#[tokio::test]
async fn an_upload_has_a_random_url_that_is_shown_only_if_public_and_dies_with_it() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    for handle in ["ada", "work"] {
        assert_eq!(
            ada.upload(&format!("/personas/{handle}/picture"), &[("file", &png())]).await.status,
            303
        );
    }
    let editor = ada.get("/personas/work").await;
    editor.says(200, "The same picture as ada");
    let url = editor.inputs("picture").remove(0);
    let path = url.strip_prefix(&hub.url).unwrap();
    assert!(
        path.strip_prefix("/picture/").is_some_and(|id| id.len() == 32)
            && !ada.get("/personas/ada").await.body.contains(path)
    );
    assert_eq!(hub.browser().get(path).await.header("content-type"), "image/jpeg");
    assert!(!ada.get("/u/work").await.body.contains(path));

    let request = site
        .request(&format!("{AX}&ax.required=p&ax.type.p=http://axschema.org/media/image/default"));
    let private = ada
        .consent(&request, "persona=work&private=on&release=picture&decision=once")
        .await
        .get("ax.value.p")
        .unwrap()
        .replace(&hub.url, "");
    assert!(private != path && hub.browser().get(&private).await.status == 200);
    let page = ada.get(&format!("/sites/edit?site={}/", site.url)).await.body;
    assert!(
        page.contains(&private) && page.contains(">private<") && !page.contains("changed since")
    );
    ada.post("/preview", &[("picture", &url)]).await.says(200, "The same picture as work");

    ada.submit(&editor, &[("picture", &url), ("public", "picture")]).await;
    ada.get("/u/work").await.says(200, path);
    ada.post("/api/remove-picture", &[("handle", "work")]).await;
    assert_eq!(hub.browser().get(path).await.status, 404);
}

#[tokio::test]
async fn the_editors_form_saves_its_picture_with_the_rest_and_a_refusal_loses_neither() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let stored = hub.stored();
    let send = async |email: &str, picture: (&str, &[u8])| {
        let fields = [("email", email.as_bytes()), ("public", b"picture"), ("handle", b"owl")];
        ada.upload("/new-persona", &[&[picture], &fields[..]].concat()).await
    };
    for (file, reason) in [(vec![1; 9], "not a PNG"), (vec![0; 22 << 20], "larger than 20 MiB")] {
        let page = send("owl@example.org", ("file", &file)).await;
        page.says(400, reason);
        assert_eq!(page.inputs("email"), ["owl@example.org", ""]);
        let inputs = page.elements("input");
        let marked = inputs.iter().find(|input| input.contains_key("aria-invalid")).unwrap();
        assert_eq!(marked["id"], "picture-file");
    }
    send("owl@example.org", ("file\"; filename=\"empty.jpg", b"")).await.says(400, "is empty");
    let refused = send("oops", ("file", &png())).await;
    assert!(refused.status == 400 && refused.inputs("public").contains(&"picture*".into()));
    assert!(stored == hub.stored());

    let carried = refused.inputs("photo").remove(0);
    assert_eq!(send("owl@example.org", ("photo", carried.as_bytes())).await.status, 303);
    let editor = ada.get("/personas/owl").await;
    let path = hub.path(&editor.inputs("picture")[0]);
    ada.get("/u/owl").await.says(200, &path);
    ada.submit(&editor, &[("nickname", "Owl")]).await;
    assert_eq!(hub.browser().get(&path).await.status, 200);
    ada.submit(&ada.get("/personas/owl").await, &[("remove_picture", "on")]).await;
    assert_eq!(hub.browser().get(&path).await.status, 404);
}

#[tokio::test]
async fn a_bad_file_gets_its_reason_and_changes_nothing() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let stored = hub.stored();
    for (route, file, status, reason) in [
        ("picture", b"plain text".to_vec(), 400, "not a PNG, JPEG, GIF"),
        ("picture", png()[..40].to_vec(), 400, "damaged"),
        ("picture", vec![0; 20 * 1024 * 1024 + 1], 400, "larger than 20 MiB"),
        ("vcard", png(), 400, "not a vCard"),
        ("vcard", b"BEGIN:VCARD\nFN:Cut".to_vec(), 400, "cut off"),
    ] {
        ada.upload(&format!("/personas/ada/{route}"), &[("file", &file)])
            .await
            .says(status, reason);
    }
    ada.upload(
        "/personas/ada/vcard",
        &[("file", b"BEGIN:VCARD\nFN:Only previewed\nEMAIL:none\nEND:VCARD")],
    )
    .await
    .says(200, "Left out “none”");
    assert!(stored == hub.stored());
}

#[tokio::test]
async fn an_exported_card_imports_as_the_same_persona() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let long = format!("urn:example:motto={}", "a;b,c\\n ü ".repeat(20).trim());
    let values = "dob=10 Dec|gender=fluid|address=1, High St; rear|address2=Flat 2|city=Oslo|\
        country=no|timezone=Oslo|language=nb|phone=+47 555|website=example.org/a,b;c";
    hub.ok(&[
        vec!["persona", "set", "ada", &long, "email=a@example.org", "email=b@example.org"],
        values.split('|').collect(),
    ]
    .concat());
    ada.upload("/personas/ada/picture", &[("file", &png())]).await;
    let card = ada.get("/personas/ada/vcard").await.body;
    assert!(card.split("\r\n").all(|line| line.len() <= 75));

    let inputs =
        ada.upload("/personas/work/vcard", &[("file", card.as_bytes())]).await.elements("input");
    ada.upload(
        "/personas/work/vcard",
        &inputs
            .iter()
            .map(|input| (input["name"].as_str(), input["value"].as_bytes()))
            .collect::<Vec<_>>(),
    )
    .await;
    ada.get("/personas/work").await.says(200, "The same picture as ada");
    let mut data: serde_json::Value = ada.get("/security/data").await.body.parse().unwrap();
    for persona in data["personas"].as_array_mut().unwrap() {
        assert!(
            persona["picture"].is_string()
                && persona["attributes"].as_object_mut().unwrap().remove("picture").is_some()
        );
    }
    assert_eq!(data["personas"][0]["attributes"], data["personas"][1]["attributes"]);
}
