//! Pictures, as phones and cameras really save them.

use base64::{Engine, engine::general_purpose::STANDARD};

use crate::fixture::World;

const NO_END_MARKER: &[u8] = include_bytes!("../saved/no-end-marker.jpg");

#[tokio::test]
async fn a_picture_is_taken_or_its_format_is_named() {
    let world = World::new().await;
    let read = async |file: &[u8]| world.personas.read_picture(file.to_vec()).await;
    let photo = include_bytes!("../saved/48-megapixels.jpg");
    let with_video = [&photo[..], &vec![7; 12 << 20]].concat();
    for file in [&with_video[..], include_bytes!("../saved/still.gif"), NO_END_MARKER] {
        assert!(image::load_from_memory(&read(file).await.unwrap().bytes).unwrap().width() <= 256);
    }
    for (file, cause) in [
        (
            &include_bytes!("../saved/photo.heic")[..],
            "is HEIC, which the hub cannot read. Export it as JPEG",
        ),
        (include_bytes!("../saved/photo.avif"), "is AVIF"),
        (b"<?xml version=\"1.0\"?>\n<svg/>", "is SVG"),
        (b"%PDF-1.7", "is PDF"),
        (b"", "is empty"),
        (include_bytes!("../saved/palette.tif"), "this kind of TIFF"),
    ] {
        let error = read(file).await.unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[tokio::test]
async fn a_cards_photo_may_have_any_padding_and_is_otherwise_called_damaged() {
    let world = World::new().await;
    let encoded = STANDARD.encode([include_bytes!("../saved/still.gif"), &[0][..]].concat());
    let bare = encoded.trim_end_matches('=');
    assert_ne!(bare, encoded);
    for (photo, note) in
        [(bare.to_owned(), None), (format!("{bare}====="), None), (format!("{bare}*"), Some(true))]
    {
        let card = format!("BEGIN:VCARD\nFN:Ada\nPHOTO;ENCODING=b:{photo}\nEND:VCARD");
        let import = world.personas.preview_vcard(card.into()).await.unwrap();
        assert_eq!(import.notes.first().map(|note| note.to_string().contains("damaged")), note);
        assert_eq!(import.picture.is_some(), note.is_none());
    }
}
