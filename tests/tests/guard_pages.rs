//! Runs each vector kernel with its input against an unreadable page on either side, and its
//! safe twin too. A read past the input kills the test.

#![cfg(all(any(target_arch = "x86_64", target_arch = "aarch64"), target_os = "linux"))]

use std::fs;

use mmap_rs::{MemoryAreas, MmapMut, MmapNone, MmapOptions, Protection};
use regex_core::codegen::{self, Item, Pattern, Rule};
use regex_core::{Language, Options};

/// A page with an unreadable one before and after.
struct Fenced {
    page: MmapMut,
    _fences: [MmapNone; 2],
}

impl Fenced {
    fn new() -> Self {
        let size = MmapOptions::page_size();
        let mut page = MmapOptions::new(3 * size).unwrap().map_mut().unwrap();
        let fences = [page.split_off(2 * size), page.split_to(size)];
        let fences = fences.map(|fence| fence.unwrap().make_none().ok().unwrap());
        for address in [page.start() - 1, page.end()] {
            let area = MemoryAreas::query(address).unwrap().unwrap();
            assert!(!area.protection().contains(Protection::READ));
        }
        Self { page, _fences: fences }
    }

    /// Calls `check` on a copy of `text` at the start of the page, and on one at its end.
    fn at_both_ends(&mut self, text: &str, check: impl Fn(&str)) {
        for start in [0, self.page.len() - text.len()] {
            let copy = &mut self.page[start..start + text.len()];
            copy.copy_from_slice(text.as_bytes());
            check(str::from_utf8(copy).unwrap());
        }
    }
}

struct Case {
    pattern: &'static str,
    searches: bool,
    /// Inputs are this, repeated and cut to each length.
    unit: &'static str,
    /// How many matches `auto` and `safe` find; for a whole input, 1 or 0.
    counts: fn(&str) -> [usize; 2],
}

macro_rules! whole {
    ($pattern:literal, $unit:literal) => {{
        regex_macros::dfa! {
            struct Auto = regex($pattern);
            struct Safe = regex($pattern), backend = "safe";
        }
        let counts = |input: &str| [Auto.accepts(input), Safe.accepts(input)].map(usize::from);
        Case { pattern: $pattern, searches: false, unit: $unit, counts }
    }};
}

macro_rules! search {
    ($pattern:literal, $unit:literal) => {{
        regex_macros::regex! {
            struct Auto = $pattern;
            struct Safe = $pattern, backend = "safe";
        }
        let counts = |input: &str| [Auto.find_iter(input).count(), Safe.find_iter(input).count()];
        Case { pattern: $pattern, searches: true, unit: $unit, counts }
    }};
}

fn cases() -> Vec<Case> {
    vec![
        whole!("(?:1|01*0)*", "1101001"),
        whole!("(?:0|1(?:01*0)*1)*", "1101001"),
        whole!("(?:ac|bd|c[ab]d|dd)*", "accadbddd"),
        whole!("(?:[0-7][a-h]){0,20}(?:xy)*", "xy"),
        whole!(
            "(?:aA|bB|cC|dD|eE|fF|gG|hH|iI|jJ|kK|lL|mM|nN|[ab]1|[cd]2|[ef]3|[gh]4|0)*",
            "aAc20nN"
        ),
        whole!("[^;]*;?", "a line with é in it"),
        whole!("[0-9a-f]{8}-[0-9a-f]{12}", "01234567-89abcdef"),
        search!(
            "needle",
            "a haystack with a need for one needle, and then some more hay to go with it"
        ),
        search!(
            "(?i)ab+c|xyz|queue",
            "many words go by before ABBC does, and long after it the Queue"
        ),
        search!("(?i)ask the queen back", "go and tell the king to Ask the Queen back for tea"),
        search!(
            "[a-z]+=[^;]*;",
            "one key=and a value that goes on for a good while, and on; then - - - - - - - - - -"
        ),
        search!(r"\pL{9,}", "short words, да и тут, until достопримечательность and so on and on"),
    ]
}

#[test]
fn no_kernel_reads_outside_its_input() {
    let mut fenced = Fenced::new();
    for case in cases() {
        let anchored = format!(r"\A(?:{})\z", case.pattern);
        let oracle =
            regex::Regex::new(if case.searches { case.pattern } else { &anchored }).unwrap();
        let text = case.unit.repeat(MmapOptions::page_size());
        let mut found = 0;
        for len in (0..=700).chain(4000..=4096).filter(|&len| text.is_char_boundary(len)) {
            let expected = oracle.find_iter(&text[..len]).count();
            found += expected;
            fenced.at_both_ends(&text[..len], |input| {
                assert_eq!((case.counts)(input), [expected; 2], "{} at length {len}", case.pattern);
            });
        }
        assert!(found > 0, "{} never matches", case.pattern);
    }
}

macro_rules! lexer {
    ($backend:literal) => {{
        #[derive(regex_macros::Lexer)]
        #[lexer(skip = " +", backend = $backend)]
        enum Token {
            #[token("if")]
            If,
            #[regex("[a-z]+")]
            Word,
            #[regex("#[^\n]*\n?")]
            Comment,
        }
        |input: &str| {
            let mut lexer = Token::lexer(input);
            Vec::from_iter(std::iter::from_fn(|| Some((lexer.next()?.is_ok(), lexer.span()))))
        }
    }};
}

#[test]
fn no_lexer_reads_outside_its_source() {
    let (mut fenced, auto, safe) = (Fenced::new(), lexer!("auto"), lexer!("safe"));
    let oracle = regex::Regex::new("[a-z]+|#.*\n?").unwrap();
    let text = format!("if a {}{:40}# é{:40}\nif iffy {0}", "long".repeat(10), "", "");
    for len in (0..=text.len()).filter(|&len| text.is_char_boundary(len)) {
        let expected = Vec::from_iter(oracle.find_iter(&text[..len]).map(|it| (true, it.range())));
        fenced.at_both_ends(&text[..len], |input| {
            assert_eq!([&auto(input), &safe(input)], [&expected; 2], "at length {len}");
        });
    }
}

#[test]
fn the_cases_reach_every_vector_kernel() {
    let options = Options::default();
    let expand = |case: &Case| {
        let item = Item::new("Subject", case.pattern);
        match case.searches {
            true => codegen::search(&item, &options).unwrap(),
            false => codegen::machine(
                &Language::Regex(case.pattern.into()).compile(&options).unwrap(),
                &item,
            ),
        }
        .to_string()
    };
    let mut code: String = cases().iter().map(expand).collect();
    let word = Rule { pattern: Pattern::Regex("[a-z]+".into()), variant: "Word".into() };
    code += &codegen::lexer(&Item::new("Token", ""), None, &[word], &options).unwrap().module;
    // A file is copied whole, and vector code has to name something of the folder `vector`.
    let mut kernels = 0;
    for folder in ["lexer", "machine", "search", "vector"] {
        let files = format!("{}/../regex-engine/src/{folder}", env!("CARGO_MANIFEST_DIR"));
        for path in fs::read_dir(files).unwrap().map(|entry| entry.unwrap().path()) {
            let source = fs::read_to_string(&path).unwrap();
            if !path.ends_with("mod.rs") && (folder == "vector" || source.contains("::vector::")) {
                assert!(code.contains(&source), "no case uses {path:?}");
                kernels += 1;
            }
        }
    }
    assert!(kernels > 0);
}
