//! Writes the engine's `Quick`: shortcuts before a general scanner. `run` builds the same as a value.

use super::Scanner;
use crate::codegen::Backend;
use crate::codegen::text::byte_string;
use crate::lean::Gather;
use crate::lexer::dfa::LexerDfa;
use crate::lexer::scan_plan::{RunPlan, ShortcutPlan};
use crate::lexer::scan_words::WordPlan;

/// `plain`, which is a `Plain`, with the shortcuts that `dfa` allows.
pub(super) fn quick(dfa: &LexerDfa, backend: Backend, plain: Scanner) -> Scanner {
    let Some(plan) = ShortcutPlan::new(dfa) else { return plain };
    let ShortcutPlan { first, behind, classes, width, moves, runs, long, blank, words } = plan;
    let measure = match backend {
        Backend::Auto => "engine::vector::runs::InVectors",
        _ => "engine::lexer::scan_run::InWords",
    };
    let shortcuts = format!(
        "engine::lexer::scan_shortcuts::Shortcuts {{ first: &{first:?}, behind: {}, classes: {},
            width: {width}, moves: &{moves:?}, runs: &[{}], long: {long}, blank: {}, words: {} }}",
        option(behind.map(|behind| byte_string(&behind))),
        byte_string(&classes),
        runs.iter().map(run).joined(", "),
        option(blank.map(|(blank, code)| format!("({}, {code})", run(&blank)))),
        option(words.as_ref().map(self::words)),
    );
    let Scanner { items, type_name, value } = plain;
    let items = format!(
        "{items}
        pub struct Held;
        impl ::core::ops::Deref for Held {{
            type Target = engine::lexer::scan::Parts<'static, {measure}, {type_name}>;
            #[inline(always)]
            fn deref(&self) -> &Self::Target {{ PARTS }}
        }}
        const PARTS: &<Held as ::core::ops::Deref>::Target = &engine::lexer::scan::Parts {{
            shortcuts: {shortcuts}, measure: {measure}, plain: &{value} }};\n"
    );
    let quick = "engine::lexer::scan::Quick";
    Scanner { items, type_name: format!("{quick}<Held>"), value: format!("{quick}(Held)") }
}

fn option(value: Option<String>) -> String {
    format!("::core::option::Option::{}", value.map_or("None".into(), |it| format!("Some({it})")))
}

fn run(RunPlan { ranges, negated }: &RunPlan) -> String {
    format!("engine::lexer::scan_run::Run {{ ranges: &{ranges:?}, negated: {negated} }}")
}

fn words(WordPlan { run, usual, case, seed, shifts, listed, codes }: &WordPlan) -> String {
    format!(
        "engine::lexer::scan_shortcuts::Words {{ run: {}, usual: {usual}, case: {case}, seed: {seed},
            shifts: &{shifts:?}, listed: &{listed:?}, codes: &{codes:?} }}",
        self::run(run)
    )
}
