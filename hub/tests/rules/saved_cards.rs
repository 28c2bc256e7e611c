//! vCards, as phones and mail programs really write them.

use hub::persona::vcard::Import;
use proptest::{prelude::*, test_runner::RngSeed};

/// Returns a card's values as `key=value|…`, and its notes.
fn read(body: &str, after: &str) -> (String, String) {
    let file = format!("BEGIN:VCARD\n{body}\nEND:VCARD{after}").replace('\n', "\r\n");
    let (import, _) = Import::read(file.as_bytes(), "2026-01-01T00:00Z".parse().unwrap()).unwrap();
    let values =
        import.attributes.iter().map(|(key, found)| format!("{key}={}", found.values.join(",")));
    let notes = import.notes.iter().map(ToString::to_string);
    (values.collect::<Vec<_>>().join("|"), notes.collect::<Vec<_>>().join(" "))
}

#[test]
fn a_card_that_departs_from_the_specification_is_read_as_it_was_meant() {
    for (body, values) in [
        (
            "ADR;ENCODING=QUOTED-PRINTABLE:;;=41=3B=42;=4B=C3=B6=6C=6E;;=31;",
            "address=A;B|city=Köln|postcode=1",
        ),
        ("N;ENCODING=QUOTED-PRINTABLE:Quill=3BAda", "firstname=Ada|lastname=Quill"),
        ("N;ENCODING=QUOTED-PRINTABLE:A=5C=3BB;Ada", "firstname=Ada|lastname=A;B"),
        (r#"FN:Ada \"Ace\" Quill"#, r#"fullname=Ada "Ace" Quill"#),
        (r"URL:http\:\/\/example.org\/me", "website=http://example.org/me"),
        ("FN;CHARSET=Windows-1252:Jörg", "fullname=Jörg"),
        (
            "VERSION:2.1\nURL:https://example.org/lo\n ng\nEMAIL:ada@exa\n mple.org",
            "email=ada@example.org|website=https://example.org/long",
        ),
        ("FN;ENCODING=QUOTED-PRINTABLE:J=C3=\n =B6rg Quill", "fullname=Jörg Quill"),
        (
            "FN;ENCODING=QUOTED-PRINTABLE:Ada=\nEMAIL:ada@example.org",
            "fullname=Ada|email=ada@example.org",
        ),
        ("FN;ENCODING=QUOTED-PRINTABLE:Ada=", "fullname=Ada"),
        ("item1.ADR:;;;Bonn;;;Allemagne", "city=Bonn|country=DE"),
        (
            "ADR;WORK:;;1 Main St;Austin;;;USA\nADR;HOME:;;;;;;USA",
            "address=1 Main St|city=Austin|country=US",
        ),
        ("X-WAB-GENDER:1", "gender=F"),
        ("ADR;LABEL=\"a\nb\":;;;Leeds;;;", "city=Leeds"),
        ("TEL;X-LABEL=5\" desk:555 0100\nFN:Ada", "fullname=Ada|phone=555 0100"),
        ("PHOTO;ENCODING=b:AAAA\nBBBB\nFN:Ada", "fullname=Ada"),
    ] {
        for after in ["", "\n", "\n\u{1a}", "\0\0\0"] {
            assert_eq!(read(body, after), (values.to_owned(), String::new()), "{body}");
        }
    }
}

#[test]
fn what_is_left_out_gets_a_note_and_the_rest_is_read() {
    for (body, values, note) in [
        ("FN;ENCODING=QUOTED-PRINTABLE:Qu=\n ill", "fullname=Quill", "check the spaces: 3"),
        (
            "FN;ENCODING=QUOTED-PRINTABLE:Ludwig=\n van Dam",
            "fullname=Ludwig van Dam",
            "check the spaces: 3",
        ),
        ("item1.ADR:;;;Bonn;;;Germanio\nitem1.X-ABADR:de", "city=Bonn|country=DE", "Check it."),
        ("FN:Ada\nNOTE:one\ntwo", "fullname=Ada", "were left out: 4"),
        (
            "item1.TEL:555 0100\nitem1.X-ABLabel:homeFax\nTEL:555 0199",
            "phone=555 0199",
            "fax number 555 0100.",
        ),
        (
            "ADR;TYPE=WORK:;;;Bonn\nitem1.ADR:;;;Köln\nitem1.X-ABLabel:_$!<Home>!$_",
            "city=Köln",
            "left out: Bonn",
        ),
    ] {
        let found = read(body, "\n");
        assert!(found.0 == values && found.1.ends_with(note), "{found:?}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(16), failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_name_that_android_encodes_and_folds_anywhere_comes_back(
        last in "é?[a-z;:,=]{1,12}", first in "山?[A-Z;]{1,12}", fold in 1..30_usize, indent in " ?",
    ) {
        let encode = |text: &str| {
            let cut = |(at, byte): (usize, u8)| format!("{}={byte:02X}", if at == fold { format!("=\n{indent}") } else { String::new() });
            text.bytes().enumerate().map(cut).collect::<String>()
        };
        let body = format!("VERSION:2.1\nN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:{};{};;;", encode(&last), encode(&first));
        prop_assert_eq!(read(&body, "\n").0, format!("firstname={first}|lastname={last}"));
    }
}
