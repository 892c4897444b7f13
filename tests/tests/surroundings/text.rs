//! What only the text of an expansion can show.

use regex_core::codegen::{self, Backend, Code, Item};
use regex_core::{Language, Options};

/// Between them they reach every kind of table and most engines.
const PATTERNS: [&str; 10] = [
    "(1|01*0)*",
    "[a-z]*",
    "[0-9]{4}",
    "[01]*1[01]{8}",
    r"\w+",
    "needle",
    r"(?<key>[a-z]{9,})=(\d+)?",
    "(?i)sherlock|holmes|watson",
    r"\ba(.{0,8})b$",
    "[a&&b]",
];

fn expansions(backend: Backend) -> impl Iterator<Item = Code> {
    PATTERNS.into_iter().flat_map(move |pattern| {
        let (mut item, options) = (Item::new("Subject", pattern), Options::default());
        item.backend = backend;
        let dfa = Language::Regex(pattern.into()).compile(&options).unwrap();
        [codegen::machine(&dfa, &item), codegen::search(&item, &options).unwrap()]
    })
}

fn lines_of_code(code: &Code) -> Vec<String> {
    let text = code.to_string();
    text.lines().filter(|line| !line.trim_start().starts_with("//")).map(String::from).collect()
}

/// `forbid(unsafe_code)` cannot tell: it passes over the output of another crate's macro.
#[test]
fn only_the_default_backend_has_unsafe_code() {
    let is_unsafe = |code: Code| {
        let separates = |c: char| c != '_' && !c.is_alphanumeric();
        lines_of_code(&code).iter().any(|line| line.split(separates).any(|word| word == "unsafe"))
    };
    assert!(expansions(Backend::Auto).any(is_unsafe));
    assert!(!expansions(Backend::Safe).chain(expansions(Backend::Match)).any(is_unsafe));
}

/// `#[macro_use] extern crate` can take a derive's short name even within the private module.
#[test]
fn every_derive_has_its_whole_path() {
    for code in expansions(Backend::Auto) {
        for list in lines_of_code(&code).concat().split("derive(").skip(1) {
            let list = list.split(')').next().unwrap();
            let mut paths = list.split(',').map(str::trim).filter(|path| !path.is_empty());
            assert!(paths.all(|path| path.starts_with("::core::")), "derive({list})");
        }
    }
}
