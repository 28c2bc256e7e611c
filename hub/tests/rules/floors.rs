//! The crate's top-level modules are floors, and each uses only those below it.

use std::{
    collections::BTreeSet,
    fs,
    path::{Path, PathBuf},
};

/// The lowest is first. Those in one list stand side by side, and do not use each other.
const FLOORS: &[&[&str]] = &[
    &["base"],
    &["attribute", "media"],
    &["db"],
    &["audit"],
    &["registry"],
    &["persona"],
    &["account"],
    &["consent"],
    &["sign_in"],
    &["protocol::oauth"],
    &["protocol::openid2", "protocol::oidc", "protocol::indieauth", "protocol::gate"],
    &["upstream", "playground"],
    &["admin"],
    &["ops"],
    &["text"],
];

fn source_files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { source_files(&path) } else { vec![path] }).collect()
}

/// The floor that a path from the crate's root lies on, with its height.
fn floor_of(path: &str) -> Option<(usize, &'static str)> {
    let is_within = |name: &&&str| format!("{path}::").starts_with(&format!("{name}::"));
    let mut floors = FLOORS.iter().enumerate();
    floors.find_map(|(height, names)| Some((height, *names.iter().find(is_within)?)))
}

/// Every path in the source that begins with `crate` or `super`, from the crate's root.
fn paths_used(module: &str, source: &str) -> BTreeSet<String> {
    let code: Vec<&str> = source.lines().map(|line| line.split("//").next().unwrap()).collect();
    let spaced = ["::", "{", "}", ",", ";", "(", ")", "<", ">", "&", "[", "]", "|", "!"]
        .iter()
        .fold(code.join(" "), |text, sign| text.replace(sign, &format!(" {sign} ")));
    let tokens: Vec<&str> = spaced.split_whitespace().collect();
    let mut found = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        let is_start = index == 0 || tokens[index - 1] != "::";
        if is_start && ["crate", "super"].contains(token) && tokens.get(index + 1) == Some(&"::") {
            read_tree(&mut &tokens[index..], module.split("::").collect(), &mut found);
        }
    }
    found.into_iter().collect()
}

/// Reads one path, or a tree of them as in `a::{b, c::d}`.
fn read_tree<'a>(tokens: &mut &[&'a str], mut path: Vec<&'a str>, found: &mut Vec<String>) {
    loop {
        match *tokens.split_off_first().unwrap() {
            "crate" => path.clear(),
            "super" => path.truncate(path.len().saturating_sub(1)),
            "{" => {
                while tokens[0] != "}" {
                    read_tree(tokens, path.clone(), found);
                    while !["}", ","].contains(&tokens[0]) {
                        tokens.split_off_first();
                    }
                    *tokens = tokens.strip_prefix(&[","]).unwrap_or(tokens);
                }
                tokens.split_off_first();
                return;
            }
            name => path.push(name),
        }
        match tokens.strip_prefix(&["::"]) {
            Some(rest) => *tokens = rest,
            None => return found.push(path.join("::")),
        }
    }
}

/// The paths that a module uses and may not: those on a higher floor, beside it, or at the root.
fn upward_uses(module: &str, source: &str) -> Vec<String> {
    let (height, name) = floor_of(module).unwrap_or_else(|| panic!("{module} is on no floor"));
    let is_allowed =
        |path: &String| floor_of(path).is_some_and(|other| other.1 == name || other.0 < height);
    paths_used(module, source).into_iter().filter(|path| !is_allowed(path)).collect()
}

#[test]
fn no_floor_uses_one_above_it() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let (mut upward, mut floors) = (Vec::new(), BTreeSet::new());
    for file in source_files(&root) {
        let path = file.strip_prefix(&root).unwrap().with_extension("");
        let module = path.to_str().unwrap().trim_end_matches("/mod").replace('/', "::");
        if module == "lib" || module == "protocol" {
            continue;
        }
        let source = fs::read_to_string(&file).unwrap();
        // Within a file's own tests, `super` is the file itself.
        let (code, tests) = source.split_once("\nmod tests {").unwrap_or((&source, ""));
        let uses = [upward_uses(&module, code), upward_uses(&format!("{module}::tests"), tests)];
        upward.extend(uses.concat().into_iter().map(|path| format!("{module} uses {path}")));
        floors.insert(floor_of(&module));
    }
    assert_eq!(upward, Vec::<String>::new());
    assert_eq!(floors.len(), FLOORS.concat().len());
}

#[test]
fn an_upward_use_is_found_however_it_is_written() {
    for (source, expected) in [
        ("use crate::{base::Error, db::{self, entity::{a, b as c}}, sign_in::X};", "sign_in::X"),
        ("fn f() { crate::ops::inspect::<A>(x) }", "ops::inspect::<"),
        ("use super::super::account::Accounts;", "account::Accounts"),
        ("use super::Audit; use crate::Hub; // crate::ops::X", "Hub"),
    ] {
        assert_eq!(upward_uses("audit::batch", source), [expected]);
    }
    assert_eq!(upward_uses("protocol::oidc", "use crate::protocol::openid2::X;").len(), 1);
}
