//! The generated text: kept as snapshots so that a change to it gets read, and the same every time.
//!
//! To accept a change, run these tests with `INSTA_UPDATE=always`.

use std::env;
use std::process::Command;

use regex_core::codegen::{self, Backend, Item};
use regex_core::{Language, Options};

fn expand(name: &str, pattern: &str, backend: Backend) -> String {
    let dfa = Language::Textbook(pattern.into()).compile(&Options::default()).unwrap();
    let mut item = Item::new(name, pattern);
    item.backend = backend;
    codegen::machine(&dfa, &item).to_string()
}

#[test]
fn snapshots() {
    for (snapshot, name, pattern, backend) in [
        ("even_zeros_match", "EvenZeros", "(1+01*0)*", Backend::Match),
        ("even_zeros_safe", "EvenZeros", "(1+01*0)*", Backend::Safe),
        ("greek_match", "Greek", "(α+β+γ)*ω", Backend::Match),
        ("empty_language_match", "Nothing", "∅", Backend::Match),
    ] {
        let file = syn::parse_file(&expand(name, pattern, backend)).unwrap();
        insta::assert_snapshot!(snapshot, prettyplease::unparse(&file), pattern);
    }
}

/// On `auto`, each has a vector loop.
const PATTERNS: [&str; 6] = [
    "(1+01*0)*",
    "(ac+bd+c(a+b)d+dd)*",
    "(0+1)*1(0+1)^7",
    "(a🦀+éあ+ω)*x(a+b+c)*",
    "(a+b)^{19}",
    "(aA+bB+cC+dD+eE+fF+gG+hH+iI+jJ+kK+lL+mM+nN+(a+b)1+(c+d)2+(e+f)3+(g+h)4+0)*",
];

#[test]
fn only_auto_has_unsafe_code_and_nothing_names_another_crate() {
    for pattern in PATTERNS {
        for backend in [Backend::Auto, Backend::Safe, Backend::Match] {
            let code = expand("Subject", pattern, backend);
            let uses =
                |word| code.split(|c: char| c != '_' && !c.is_alphanumeric()).any(|w| w == word);
            assert_eq!(uses("unsafe"), backend == Backend::Auto, "{pattern} on {backend:?}");
            for name in ["std", "alloc", "regex_core", "regex_macros"] {
                assert!(!uses(name), "{pattern} on {backend:?} names {name}");
            }
        }
    }
}

/// The test runs itself again, as hash seeds and addresses differ from one process to the next.
#[test]
fn separate_processes_write_the_same_text() {
    const IS_CHILD: &str = "PRINT_EXPANSIONS";
    let text = PATTERNS.map(|pattern| expand("Subject", pattern, Backend::Auto)).concat();
    if env::var_os(IS_CHILD).is_some() {
        println!("{text}");
        return;
    }
    let child = Command::new(env::current_exe().unwrap())
        .args(["--exact", "expansion::separate_processes_write_the_same_text", "--nocapture"])
        .env(IS_CHILD, "1")
        .output()
        .unwrap();
    assert!(String::from_utf8(child.stdout).unwrap().contains(&text));
}

#[test]
fn the_readme_shows_how_the_real_expansion_begins() {
    let readme = include_str!("../../../README.md");
    let shown = readme.split("```rust,ignore\n").nth(1).unwrap().split("```").next().unwrap();
    let mut file = syn::parse_file(&expand("EvenZeros", "(1+01*0)*", Backend::Match)).unwrap();
    // Only source for a file of its own carries lint attributes.
    let syn::Item::Mod(module) = &mut file.items[0] else { panic!("the machine comes first") };
    module.attrs.clear();
    assert!(shown.contains("match") && prettyplease::unparse(&file).starts_with(shown));
}
