//! Checks that the cases leave no engine out.

use std::fs;

use regex_core::codegen::{self, Backend, Item, Pattern, Rule};
use regex_core::{Language, Limits, Options};

use crate::cases::{CACHE, Case, Subject};

const FOLDERS: [&str; 7] = ["lexer", "machine", "rows", "search", "set", "text", "vector"];

pub fn check(cases: &[Case]) {
    let expand_all =
        |case: &Case| String::from_iter(case.backends.iter().map(|it| expand(case, it)));
    let (code, mut unused) = (String::from_iter(cases.iter().map(expand_all)), Vec::new());
    for folder in FOLDERS {
        for entry in fs::read_dir(format!("../regex-engine/src/{folder}")).unwrap() {
            let path = entry.unwrap().path();
            let name = path.file_stem().unwrap().display().to_string();
            // The drop-in names the engines that it links; the others have a copy.
            let is_used = code.contains(&format!("::{folder}::{name}::"))
                || code.contains(&fs::read_to_string(&path).unwrap());
            if !is_used && name != "mod" {
                unused.push(path);
            }
        }
    }
    assert!(unused.is_empty(), "no case uses {unused:?}; add one to cross/build/cases.rs");
}

fn expand(case: &Case, backend: &str) -> String {
    let item = |pattern| {
        let mut item = Item::new("Subject", pattern);
        item.backend = Backend::from_name(backend).unwrap();
        item
    };
    let mut options = Options::default();
    options.bytes = case.takes_bytes();
    match case.subject {
        Subject::Machine(pattern) => {
            let dfa = Language::Regex(pattern.into()).compile(&options).unwrap();
            codegen::machine(&dfa, &item(pattern)).to_string()
        }
        Subject::Search(pattern, max_states) => {
            if let Some(states) = max_states {
                (options.limits, options.cache) = (Limits::with_max_states(states), Some(CACHE));
            }
            codegen::search(&item(pattern), &options).unwrap().to_string()
        }
        Subject::DropIn(pattern) => codegen::drop_in(pattern, &options).unwrap(),
        Subject::Set(members) => codegen::drop_in_set(members, &options).unwrap(),
        Subject::Lexer(rules) => {
            let rule = |(number, &rule): (usize, &&str)| Rule {
                pattern: Pattern::Regex(rule.into()),
                variant: format!("Rule{number}"),
            };
            let rules = Vec::from_iter(rules.iter().enumerate().map(rule));
            codegen::lexer(&item(""), None, &rules, &options).unwrap().module
        }
    }
}
