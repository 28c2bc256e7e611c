//! Every language has the messages that the code uses, with the variables that it gives them.

#![allow(
    clippy::unwrap_used,
    clippy::panic,
    clippy::indexing_slicing,
    clippy::string_slice,
    reason = "tests"
)]

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::Path,
};

use fluent_syntax::{
    ast::{Entry, Expression, InlineExpression, Pattern, PatternElement},
    parser,
};
use locales::{Language, t};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Returns the variables of each message of a language.
fn messages(language: Language) -> BTreeMap<String, BTreeSet<String>> {
    let text = fs::read_to_string(format!("{ROOT}/{}.ftl", language.tag())).unwrap();
    let file = parser::parse(text.as_str())
        .unwrap_or_else(|(_, errors)| panic!("{language:?} has errors: {errors:?}"));
    let mut all = BTreeMap::new();
    for entry in file.body {
        if let Entry::Message(message) = entry {
            let (key, mut found) = (message.id.name, BTreeSet::new());
            in_pattern(&message.value.unwrap(), &mut found);
            assert!(all.insert(key.to_owned(), found).is_none(), "{language:?} has {key} twice");
        }
    }
    all
}

fn in_pattern(pattern: &Pattern<&str>, found: &mut BTreeSet<String>) {
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else { continue };
        let inline = match expression {
            Expression::Inline(inline) => inline,
            Expression::Select { selector, variants } => {
                variants.iter().for_each(|variant| in_pattern(&variant.value, found));
                selector
            }
        };
        if let InlineExpression::VariableReference { id } = inline {
            found.insert(id.name.to_owned());
        }
    }
}

/// Returns the key and the arguments of each `t!` and `rich!` under a folder.
fn calls(folder: &Path) -> Vec<(String, String)> {
    let mut all = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            all.extend(calls(&path));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = fs::read_to_string(&path).unwrap();
            let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
            all.extend(calls_in(&code.collect::<String>()));
        }
    }
    all
}

fn calls_in(code: &str) -> Vec<(String, String)> {
    let call = |(at, _): (usize, &str)| {
        let name = code[..at].rsplit(|c: char| !c.is_alphanumeric() && c != '_').next()?;
        let rest = code[at + 2..].trim_start().strip_prefix('"')?;
        let (key, rest) = rest.split_once('"').filter(|_| matches!(name, "t" | "rich"))?;
        let mut depth = 1;
        let arguments = rest.chars().take_while(|c| {
            depth += i32::from(*c == '(') - i32::from(*c == ')');
            depth > 0
        });
        Some((key.to_owned(), arguments.collect()))
    };
    code.match_indices("!(").filter_map(call).collect()
}

#[test]
fn each_language_has_the_english_messages_with_the_same_variables() {
    let english = messages(Language::ENGLISH);
    let tags: Vec<_> = Language::all().map(Language::tag).collect();
    assert!(["en", "de", "es", "fr", "ja"].iter().all(|tag| tags.contains(tag)), "{tags:?}");
    for language in Language::all() {
        let own = messages(language);
        let keys: BTreeSet<_> = english.keys().chain(own.keys()).collect();
        let wrong: Vec<_> =
            keys.iter().filter(|key| english.get(**key) != own.get(**key)).collect();
        assert!(wrong.is_empty(), "{language:?} differs from English in {wrong:?}");
        assert_ne!(language.own_name(), language.tag(), "{language:?} lacks -language-name");
    }
}

#[test]
fn the_code_uses_each_message_and_gives_it_its_variables() {
    let english = messages(Language::ENGLISH);
    let folders = ["locales", "hub", "app", "server"].map(|name| format!("{ROOT}/../{name}/src"));
    let used: Vec<_> = folders.iter().flat_map(|folder| calls(Path::new(folder))).collect();
    for (key, arguments) in &used {
        let given: Vec<_> = arguments.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
        for variable in english.get(key).unwrap_or_else(|| panic!("en.ftl lacks {key}")) {
            assert!(given.contains(&variable.as_str()), "{key} is not given ${variable}");
        }
    }
    // A page's address picks a `done-` message.
    let is_used =
        |key: &&String| key.starts_with("done-") || used.iter().any(|(own, _)| own == *key);
    assert_eq!(english.keys().filter(|key| !is_used(key)).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn plurals_lists_and_dates_follow_the_language() {
    let christmas = "2026-12-24T09:30:00Z".parse().unwrap();
    let words = |tag| {
        Language::from_tag(tag).unwrap().with(|| {
            let count = |count: u32| t!("sites-count", count);
            [count(1), count(2), locales::list(["a", "b", "c"]), locales::date(christmas)]
        })
    };
    assert_eq!(words("en-GB"), ["1 site", "2 sites", "a, b and c", "24 December 2026"]);
    assert_eq!(words("de-AT"), ["1 Website", "2 Websites", "a, b und c", "24. Dezember 2026"]);
    assert_eq!(words("ja")[3], "2026年12月24日");
}

#[test]
fn a_header_gives_its_first_language_that_the_hub_speaks() {
    for (header, tag) in [
        ("da, fr-CA;q=0.8, en;q=0.7", Some("fr")),
        ("en;q=0.1, ES", Some("es")),
        ("de;q=0, hu", None),
        ("*, ;;, =", None),
    ] {
        assert_eq!(Language::from_header(header).map(Language::tag), tag, "{header}");
    }
}
