//! Lists of addresses, as people really paste and save them.

use std::io::{Cursor, Write};

use hub::account::AddressList;
use proptest::{prelude::*, test_runner::RngSeed};

/// Returns the addresses with spaces between them and the notes, or no address and the error.
fn read(file: impl AsRef<[u8]>) -> (String, Vec<String>) {
    match AddressList::read(file.as_ref()) {
        Ok(list) => {
            (list.addresses.join(" "), list.notes.iter().map(ToString::to_string).collect())
        }
        Err(error) => (String::new(), vec![error.to_string()]),
    }
}

#[test]
fn an_address_that_punctuation_sets_off_is_taken_with_no_note() {
    for typed in [
        "•ada@example.org",
        "- ada@example.org",
        "12. ada@example.org.",
        "To: ada@example.org",
        "①ada@example.org¹",
        "ada@example.org (Quill, Ada)",
        "MAILTO:ada@example.org",
        "“ada@example.org”",
        "ada\u{200b}@exam\u{ad}ple.org",
        "ada@example.org (Ada Quill)",
        "Ada Quill (ada@example.org)",
        "Ada Quill ada@example.org",
        "Ada - ada@example.org",
        "mailto:ada@example.org?subject=hi",
        "Ada (work) <ada@example.org>",
        "Ada <ada@example.org<mailto:ada@example.org>>",
        "'ada@example.org' <ada@example.org>",
        "ada@example.org,a;b",
        "ada@example.org,Ada (ada@example.org)",
        "BEGIN:VCARD\r\nVERSION:3.0\r\nitem1.EMAIL;TYPE=home:ada@exa\r\n mple.org\r\nEND:VCARD\r\n",
        "dn: cn=Ada,mail=ada@example.org\nmail: ada@example.org\n",
    ] {
        assert_eq!(read(typed), ("ada@example.org".into(), vec![]), "{typed}");
    }
    for between in ["；", "，", "、", " ::: ", "; ", " ", " and ", "\n"] {
        let typed = format!("ada@example.org{between}o’neil@example.net");
        assert_eq!(read(&typed), ("ada@example.org o'neil@example.net".into(), vec![]), "{typed}");
    }
}

#[test]
fn doubtful_text_invites_nobody_and_is_named_first() {
    for (typed, named) in [
        ("ada@example.org\nbo,rand@example.net", "bo,rand@example.net"),
        ("Name;Email\nAda;ada@example.org\nBo;bo;rand@example.net", "bo;rand@example.net"),
        ("\"old@example.com\" <ada@example.org>", "old@example.com"),
        ("ada@example.org,\nbo,rand@example.net\ncy,rand@example.net", "bo,rand@example.net"),
        ("ada@example.org, bo,rand@example.net", "bo,rand@example.net"),
        ("Quill, Ada <ada@example.org>\nbo,rand@example.net", "bo,rand@example.net"),
        (
            "ada@example.org\ncy@example.org,bo,rand@example.net",
            "cy@example.org,bo,rand@example.net",
        ),
        ("ada@example.org\nbo@example.co,uk", "bo@example.co,uk"),
        ("bo@mail.example,org, ada@example.org", "bo@mail.example,org"),
        ("ada@example.org, bo.example.net, ada@example.org", "bo.example.net"),
        ("ada@example.org\nBo rand@example.net", "Bo rand@example.net"),
        ("ada@example.org\nBo Van Rand@example.net", "Bo Van Rand@example.net"),
        ("ada@example.org\nbo|rand@example.net", "bo|rand@example.net"),
        ("ada@example.org\nbo:rand@example.net", "bo:rand@example.net"),
        ("ada@example.org\nDo not invite: bo@example.net", "bo@example.net"),
        ("ada@example.org,ask his mum (bo@example.net)", "bo@example.net"),
        ("ada@example.org (bo@example.net)", "bo@example.net"),
        ("ada@example.org\n2.bo@example.net", "2.bo@example.net"),
        ("ada@example.org\n# bo@example.net, cy@example.net", "cy@example.net"),
        ("Version: 2\nAda,ada@example.org", "Version: 2"),
        ("ada@example.org\n#bo@example.net", "#bo@example.net"),
        ("ada@example.org\n-bo@example.net", "-bo@example.net"),
        ("ada@example.org\nmail=bo@example.net", "mail=bo@example.net"),
        ("Email,Notes\nada@example.org,\"Her father:\nbo@example.net\"", "bo@example.net"),
        ("Notes,Email\n\"a;b\nc;d\ne;f\",ada@example.org", "Notes, Email"),
    ] {
        let (addresses, notes) = read(typed);
        assert_eq!(addresses, "ada@example.org", "{typed}");
        assert!(notes[0].ends_with(named), "{typed}: {notes:?}");
    }
    assert_eq!(read("Email\nbo,rand@example.net").0, "");
    let (address, notes) = read("bo,rand@example.net");
    assert!(address == "rand@example.net" && notes[0].contains("mistyped"));
}

#[test]
fn a_table_may_have_a_code_or_a_label_beside_an_address() {
    let (addresses, notes) = read("ada@example.org,de\nbo@example.net,uk");
    assert_eq!((addresses.as_str(), notes.len()), ("ada@example.org bo@example.net", 0));
    let labelled = "Email,Label,Other\nada@example.org,Work,ada@example.net";
    assert_eq!(read(labelled).0, "ada@example.org ada@example.net");
}

#[test]
fn a_quote_that_is_never_closed_is_named_with_its_line() {
    let (_, error) = read("Name,Email\n\"Ace Quill,ada@example.org\nBo,bo@example.net\n");
    assert!(error[0].contains("line 2 of the list is not closed"), "{error:?}");
}

#[test]
fn a_slip_is_not_hidden_by_an_exports_repeats_or_its_heading() {
    let rows: String =
        (0..60).map(|n| format!("p{n}@example.org,P (p{n}@example.org)\nNobody {n},\n")).collect();
    let (addresses, notes) = read(format!("{rows}late@@example.org,\n"));
    assert!(addresses.split(' ').count() == 60 && notes[0].ends_with("late@@example.org"));
    assert!(read("Name,Email\nAda,ada@example").1[0].ends_with("ada@example"));
}

fn zip(entries: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in entries {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn ods(tables: &[(&str, &str)]) -> Vec<u8> {
    let table = |(name, rows): &(&str, &str)| {
        format!("<table:table table:name=\"{name}\">{rows}</table:table>")
    };
    let content: String = tables.iter().map(table).collect();
    zip(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest:manifest/>"),
        ("content.xml", &format!("<office:document-content>{content}</office:document-content>")),
    ])
}

fn row(attribute: &str, text: &str) -> String {
    format!(
        "<table:table-row table:number-rows-{attribute}><table:table-cell table:number-columns-{attribute} \
         office:value-type=\"string\"><text:p>{text}</text:p></table:table-cell></table:table-row>"
    )
}

#[test]
fn spreadsheets_are_read_and_a_second_sheet_is_named() {
    assert_eq!(read(include_bytes!("../saved/sheet.xlsx")).0, "ada@example.org");
    assert_eq!(read(include_bytes!("../saved/sheet.ods")).0, "ada@example.org bo@example.net");
    let once = |text| row("repeated=\"1\"", text);
    let sheets = [
        ("Notes", once("None")),
        ("Members", once("ada@example.org")),
        ("Left", once("bo@example.net")),
    ];
    let (addresses, notes) =
        read(ods(&sheets.each_ref().map(|(name, rows)| (*name, rows.as_str()))));
    assert!(addresses == "ada@example.org" && notes[0].ends_with("Left"), "{notes:?}");
}

#[test]
fn a_spreadsheet_that_stands_for_gigabytes_is_never_unpacked() {
    let repeated = row("repeated=\"1000000\"", "ada@example.org<text:s text:c=\"30000\"/>");
    assert_eq!(read(ods(&[("All", &repeated)])).0, "ada@example.org");
    let wide =
        format!("<table:table-row>{}</table:table-row>", "<table:table-cell/>".repeat(16_000));
    for (file, cause) in [
        (zip(&[("xl/workbook.xml", &" ".repeat(9 << 20))]), "too large"),
        (ods(&[("Ragged", &(wide + &row("x=\"1\"", "a@b.example").repeat(5000)))]), "too large"),
        (zip(&[("word/document.xml", "<document/>")]), "not an xlsx or ods"),
        (vec![0xd0, 0xcf, 0x11, 0xe0], "old .xls"),
    ] {
        assert!(read(file).1[0].contains(cause), "{cause}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(16), failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_list_gives_the_same_addresses_however_it_is_written(
        names in prop::collection::btree_set("[a-z][a-z0-9_']{0,6}[a-z]", 2..6),
        form in prop::sample::select(vec!["@", "Some Body <@>", "@ (Some Body)", "Some Body (@)", "• @", "mailto:@", "\u{2066}@\u{2069}", "Body,@,1", "\"Body; Some\";@", "Body\t@\t"]),
        ending in prop::sample::select(vec!["\n", "\r\n", "\r", "\n\n"]),
        is_utf16: bool,
    ) {
        let addresses: Vec<String> = names.iter().map(|name| format!("{name}@example.org")).collect();
        let text: String = addresses.iter().map(|address| form.replace('@', address) + ending).collect();
        let utf16 = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        prop_assert_eq!(read(if is_utf16 { utf16 } else { text.into_bytes() }), (addresses.join(" "), vec![]));
    }
}
