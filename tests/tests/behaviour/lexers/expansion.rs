//! The generated text.

use regex_core::Options;
use regex_core::codegen::{self, Backend, Item, Pattern, Rule};

#[test]
fn only_auto_may_have_unsafe_code_and_nothing_names_another_crate() {
    let patterns = [r"\pL\w*", r#""[^"]*""#, r"(?s)/\*.*?\*/", r"[0-9]+\b", "//[^\n]*"];
    let rules =
        patterns.map(|it| Rule { pattern: Pattern::Regex(it.into()), variant: "Any".into() });
    for (backend, bytes) in [Backend::Auto, Backend::Safe, Backend::Match]
        .into_iter()
        .flat_map(|backend| [(backend, false), (backend, true)])
    {
        let (mut item, mut options) = (Item::new("Token", ""), Options::default());
        (item.backend, options.bytes) = (backend, bytes);
        let code = codegen::lexer(&item, None, &rules, &options).unwrap();
        let code = [code.module, code.exports.concat(), code.impls].concat();
        let uses = |word| code.split(|c: char| c != '_' && !c.is_alphanumeric()).any(|w| w == word);
        assert!(backend == Backend::Auto || !uses("unsafe"), "{backend:?}");
        for name in ["std", "alloc", "regex_core", "regex_macros", "regex_runtime"] {
            assert!(!uses(name), "{backend:?} names {name}");
        }
    }
}
