//! Which attribute each vCard property stands for.

use super::{
    CUSTOM,
    line::{self, FirstCard, Line},
};
use crate::{
    attribute::{Key, is_country},
    base::{FileError, Warning, trim},
};

/// A card's values as they were written, the preferred ones first.
#[derive(Debug, Default)]
pub(super) struct Card {
    pub(super) values: Vec<(Key, String)>,
    /// The photo, in base64.
    pub(super) photo: Option<String>,
    pub(super) notes: Vec<Warning>,
}

pub(super) fn card(file: &[u8]) -> Result<Card, FileError> {
    let FirstCard { mut lines, broken, doubtful, has_more } = line::first_card(file)?;
    let mut card = Card::default();
    if has_more {
        card.notes.push(Warning::SeveralCards);
    }
    let listed = |lines: &[usize]| {
        let numbers: Vec<String> = lines.iter().take(20).map(usize::to_string).collect();
        Some(numbers.join(", ")).filter(|text| !text.is_empty())
    };
    card.notes.extend(listed(&broken).map(|lines| Warning::BrokenVcardLines { lines }));
    card.notes.extend(listed(&doubtful).map(|lines| Warning::DoubtfulFolds { lines }));
    lines.retain(|line| line.value.contains(|c: char| c != ';' && !c.is_whitespace()));
    apply_labels(&mut lines);
    if lines.iter().any(|line| line.guessed) {
        card.notes.push(Warning::VcardCharsetGuessed);
    }
    lines.sort_by_key(|line| {
        line.parameter("PREF")
            .map_or(if line.is("pref") { 1 } else { u32::MAX }, |rank| rank.parse().unwrap_or(1))
    });
    // The parts of two addresses must not be mixed. Outlook gives an empty home address a country.
    let mut addresses: Vec<&Line> = lines.iter().filter(|line| line.name == "ADR").collect();
    addresses.sort_by_cached_key(|line| (is_country_alone(line), !line.is("home")));
    if let Some((address, others)) = addresses.split_first() {
        let is_its_code = |line: &&Line| line.name == "X-ABADR" && line.group == address.group;
        card.add_address(address, lines.iter().find(is_its_code).map(Line::text));
        for other in others.iter().filter(|other| !is_country_alone(other)) {
            let parts = other.parts(Some(';')).into_iter().filter(|part| !trim(part).is_empty());
            let address = excerpt(&parts.collect::<Vec<String>>().join(", "));
            card.notes.push(Warning::PostalAddressLeftOut { address });
        }
    }
    for line in &lines {
        card.add(line);
    }
    Ok(card)
}

/// Gives each property the type that Apple's label in its group names, as in `_$!<HomeFAX>!$_`.
fn apply_labels(lines: &mut [Line]) {
    let labels = lines.iter().filter(|line| line.name == "X-ABLABEL" && !line.group.is_empty());
    let labels: Vec<(String, String)> =
        labels.map(|line| (line.group.clone(), excerpt(&line.value).to_lowercase())).collect();
    for (group, label) in labels {
        let types = ["fax", "home"].into_iter().filter(|word| label.contains(word));
        for word in types {
            lines
                .iter_mut()
                .filter(|line| line.group == group)
                .for_each(|line| line.add_type(word));
        }
    }
}

fn is_country_alone(address: &Line) -> bool {
    address.parts(Some(';')).iter().take(6).all(|part| trim(part).is_empty())
}

fn excerpt(text: &str) -> String {
    text.chars().take(60).map(|c| if c.is_control() { ' ' } else { c }).collect()
}

impl Card {
    fn add(&mut self, line: &Line) {
        let text = line.text();
        match line.name.as_str() {
            "FN" if !line.is("true") => self.push("fullname", text),
            "N" => ["lastname", "firstname", "middlename"]
                .into_iter()
                .zip(line.parts(Some(';')))
                .for_each(|(name, part)| self.push(name, part)),
            "NICKNAME" => {
                line.parts(Some(',')).into_iter().for_each(|name| self.push("nickname", name));
            }
            "X-ANDROID-CUSTOM" if text.starts_with("vnd.android.cursor.item/nickname;") => {
                self.push("nickname", line.parts(Some(';')).into_iter().nth(1).unwrap_or_default());
            }
            "EMAIL" => self.push("email", text),
            "TEL" if line.is("fax") && !line.is("voice") => {
                self.notes.push(Warning::FaxLeftOut { number: excerpt(&text) })
            }
            "TEL" => self.push("phone", text.replace(";ext=", " ext ")),
            "URL" => self.push("website", text),
            "BDAY" => self.push("dob", birthday(line)),
            "GENDER" | "X-GENDER" => self.push("gender", gender(line)),
            "X-WAB-GENDER" if text.trim() == "1" => self.push("gender", "F".to_owned()),
            "X-WAB-GENDER" if text.trim() == "2" => self.push("gender", "M".to_owned()),
            "LANG" => self.push("language", text),
            "TZ" => self.push("timezone", text),
            "PHOTO" if text.starts_with("http") => self.push("picture", text),
            "PHOTO" => {
                self.photo = self.photo.take().or(text.rsplit(',').next().map(str::to_owned))
            }
            CUSTOM => self.values.extend(
                line.type_uri().and_then(|uri| Key::from_type_uri(&uri)).map(|key| (key, text)),
            ),
            _ => {}
        }
    }

    /// `code` is the country whose format Apple uses for the address. It stands in for a name that the
    /// hub does not know.
    fn add_address(&mut self, line: &Line, code: Option<String>) {
        let mut parts = line.parts(Some(';')).into_iter();
        let [post_box, extended, street] = [(); 3].map(|()| parts.next().unwrap_or_default());
        let mut lines = [&street, &extended, &post_box]
            .into_iter()
            .flat_map(|part| part.lines())
            .map(trim)
            .filter(|line| !line.is_empty());
        self.push("address", lines.next().unwrap_or_default().to_owned());
        self.push("address2", lines.collect::<Vec<_>>().join(", "));
        for name in ["city", "region", "postcode"] {
            self.push(name, parts.next().unwrap_or_default());
        }
        let country = parts.next().unwrap_or_default();
        let is_unknown = !trim(&country).is_empty() && !is_country(&country);
        let code =
            code.filter(|code| is_unknown && is_country(code)).map(|code| code.to_uppercase());
        let note = |code: &String| Warning::CountryFromFormat {
            typed: excerpt(&country),
            code: excerpt(code),
        };
        self.notes.extend(code.as_ref().map(note));
        self.push("country", code.unwrap_or(country));
    }

    fn push(&mut self, name: &'static str, value: String) {
        if !trim(&value).is_empty() {
            self.values.push((Key::named(name), value));
        }
    }
}

fn birthday(line: &Line) -> String {
    let text = line.text();
    let date = text
        .trim()
        .split_once('T')
        .filter(|(date, _)| date.ends_with(|c: char| c.is_ascii_digit()))
        .map_or(text.trim(), |(date, _)| date);
    // Apple writes a year, and names it as the one to leave out.
    let yearless =
        date.strip_prefix("--").or_else(|| date.strip_prefix(line.parameter("X-APPLE-OMIT-YEAR")?));
    yearless.map_or(date.to_owned(), |rest| format!("0000{}", rest.replace('-', "")))
}

/// Reads a `GENDER` property, which has a letter for the sex and then any words for the identity.
fn gender(line: &Line) -> String {
    match line.parts(Some(';')).as_slice() {
        [_, identity, ..] if !identity.is_empty() => identity.clone(),
        [sex, ..] if !matches!(sex.as_str(), "O" | "N" | "U") => sex.clone(),
        _ => String::new(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::attribute::Attributes;

    fn values(file: &[u8]) -> String {
        let card = card(file).unwrap();
        let read = |(key, value): (Key, String)| {
            let read = Attributes::default()
                .with(&[(key.clone(), vec![value])], "2026-01-01T00:00Z".parse().unwrap())
                .unwrap();
            format!("{key}={}", read.values(&key).concat())
        };
        card.values.into_iter().map(read).collect::<Vec<_>>().join("|")
    }

    #[test]
    fn cards_are_read_as_phones_and_mail_programs_write_them() {
        for (body, expected) in [
            (
                &b"VERSION:2.1\r\nN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:=4D=C3=\r\n=BC=6C=6C=65=72;=5A=6F=C3=AB;;;\r\nTEL;CELL:0170 123\r\nTEL;HOME;PREF:030 456\r\n\
                   X-ANDROID-CUSTOM:vnd.android.cursor.item/nickname;Zo;1;;;\r\nPHOTO;ENCODING=BASE64;JPEG:AAAA\r\nBBBB\r\n\r\nBDAY:--12-10\r\n"[..],
                "phone=030 456|lastname=Müller|firstname=Zoë|phone=0170 123|nickname=Zo|dob=0000-12-10",
            ),
            (
                b"VERSION:2.1\r\nFN;CHARSET=windows-1251:\xc0\xed\xff\r\n \xc8.\r\nADR;WORK:;;Office;Bonn;;;\r\nADR;HOME;QUOTED-PRINTABLE:;;1 High St=0D=0AFlat 2;Leeds;;LS1;UK\r\n",
                "address=1 High St|address2=Flat 2|city=Leeds|postcode=LS1|country=GB|fullname=Аня И.",
            ),
            (b"VERSION:2.1\nAGENT:\nBEGIN:VCARD\nFN:Other\nEND:VCARD\nTEL;FAX:111\nTEL:222\nADR;HOME:;;;;;;\nADR;WORK:;;;Bonn\nNOTE;CHARSET=x:a\nEND:VCARD\nBEGIN:VCARD\noops\n", "city=Bonn|phone=222"),
            (b"VERSION:2.1\nN;CHARSET=SHIFT_JIS:\x94\x5c;\x88\xea\n", "lastname=能|firstname=一"),
            (
                b"VERSION:3.0\nfn:Zo\xc3\n \xab\\, Jr.\nitem1.EMAIL;type=INTERNET:b@example.org\nitem2.EMAIL;type=INTERNET;type=pref:a@example.org\n\
                  item3.URL:http\\://example.org\nBDAY;X-APPLE-OMIT-YEAR=1604:1604-02-29\n",
                "email=a@example.org|fullname=Zoë, Jr.|email=b@example.org|website=http://example.org/|dob=0000-02-29",
            ),
            (
                b"VERSION:4.0\r\nTEL;VALUE=uri;TYPE=\"voice,home\":tel:+1-555-0100;ext=5\r\nADR;LABEL=\"a:b;c\":;;;Oslo;;;\r\nGENDER:O;fluid\r\nLANG:nb\r\n\
                  BDAY:19851210T120000Z\r\nTZ:Europe/Oslo\r\nNICKNAME:Al,Alfie\r\n",
                "city=Oslo|phone=+1-555-0100 ext 5|gender=fluid|language=nb|dob=1985-12-10|timezone=Europe/Oslo|nickname=Al|nickname=Alfie",
            ),
        ] {
            assert_eq!(values(&[b"BEGIN:VCARD\r\n", body, b"END:VCARD"].concat()), expected);
        }
    }

    #[test]
    fn the_encoding_of_the_file_makes_no_difference() {
        let text = "BEGIN:VCARD\r\nVERSION:3.0\r\nFN:Zoë\r\nEND:VCARD\r\n";
        let legacy: Vec<u8> = text.chars().map(|c| c as u8).collect();
        let marked = format!("\u{feff}{text}");
        for file in [
            marked.clone().into_bytes(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.replace("\r\n", "\r").into_bytes(),
            legacy.clone(),
        ] {
            assert_eq!(values(&file), "fullname=Zoë");
            assert_eq!(card(&file).unwrap().notes.len(), usize::from(file == legacy));
        }
    }

    #[test]
    fn odd_type_uris_and_values_come_back_from_a_written_card() {
        let (now, spaced) = (jiff::Timestamp::UNIX_EPOCH, format!("a{}b", " ".repeat(200)));
        let odd = [("urn:a\"b^'^", "a"), ("urn:a,fax", &spaced), ("website", "a.example/#\\n")];
        let odd = odd.map(|(key, value)| (key.parse().unwrap(), vec![value.to_owned()]));
        let attributes = crate::attribute::Attributes::default().with(&odd, now).unwrap();
        let written =
            crate::persona::vcard::write::card(&"ada".parse().unwrap(), &attributes, None);
        let (read, _) = crate::persona::vcard::Import::read(written.as_bytes(), now).unwrap();
        assert_eq!(read.attributes, attributes);
    }

    #[test]
    fn a_broken_card_names_the_cause() {
        for (file, cause) in [
            ("", "no BEGIN:VCARD"),
            ("name,email\n", "no BEGIN:VCARD"),
            ("BEGIN:VCARD\nFN:A", "cut off"),
            (&format!("BEGIN:VCARD\n{}END:VCARD", "A:\n".repeat(501)), "more than 500"),
        ] {
            assert!(card(file.as_bytes()).unwrap_err().to_string().contains(cause), "{file}");
        }
    }
}
