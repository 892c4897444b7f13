//! Small inputs, each standing for a kind of fault that search engines have had.

use std::thread;

use crate::support::{Case, Query, Value, pieces, spans};

#[test]
fn the_stack_does_not_grow_with_the_haystack() {
    let searchers = [
        (searcher!(r"'([^'\\]|\\.)*'"), 10 << 20),
        (searcher!(r"'([^'\\]|\\.)*'", "safe", nfa), 1 << 18),
    ];
    let run = move || {
        for (searcher, length) in searchers {
            let hay = format!("'{}'", r"ab\'".repeat(length / 4));
            let expected = spans(&[(0, length + 2), (length - 1, length + 1)]);
            assert_eq!(searcher.answer(Query::CapturesIter(2), hay), expected);
        }
    };
    thread::Builder::new().stack_size(64 << 10).spawn(run).unwrap().join().unwrap();
}

/// Backtracking would take 2⁵⁰⁰⁰ steps.
#[test]
fn a_loop_whose_body_can_be_empty_ends() {
    let searchers = [searcher!("(x*y?)*z"), searcher!("(x*y?)*z", "match", nfa)];
    for searcher in &searchers {
        assert_eq!(searcher.answer(Query::FindIter, "xy"), []);
        assert_eq!(searcher.answer(Query::IsMatch, "x".repeat(5_000)), [Value::Flag(false)]);
    }
    Case::new(searchers).check_random(&pieces("x|y|z"), 100);
}

#[test]
fn a_short_cut_does_not_change_which_match_wins() {
    for searcher in [searcher!(".xyy|y"), searcher!(".xyy|y", "auto", nfa)] {
        assert_eq!(searcher.answer(Query::FindAt(0), "qxyy"), spans(&[(0, 4)]));
    }
}

#[test]
fn a_search_returns_to_the_last_match() {
    let found = searcher!("x(y*z)?").answer(Query::CapturesIter(2), "xyy");
    assert_eq!(found, [Value::Span(Some(0..1)), Value::Span(None)]);
}

#[test]
fn no_match_has_half_a_character() {
    assert_eq!(searcher!(".*?").answer(Query::FindIter, "αβ"), spans(&[(0, 0), (2, 2), (4, 4)]));
    assert_eq!(searcher!(".").answer(Query::FindIter, "🦀"), spans(&[(0, 4)]));
}

#[test]
fn degenerate_patterns_have_every_method() {
    for searcher in [
        searcher!(""),
        searcher!("", "safe", bytes = true),
        searcher!("([a&&b])"),
        searcher!("(?s).*", "match"),
    ] {
        Case::new([searcher]).check_random(&pieces("a|é|\n"), 30);
    }
}

#[test]
fn unicode_classes_expand_to_kilobytes_and_always_alike() {
    use regex_core::codegen::{Item, search};
    for pattern in [r"\pL{1,12}", "@[^: ]+:[0-9]+;", r"(\p{XID_Start})\p{XID_Continue}+"] {
        let expand = || search(&Item::new("Name", pattern), &<_>::default()).unwrap();
        let code = expand();
        // The body has the tables. The copy of the engines does not grow with a class.
        assert!(code.body().len() < 50_000, "{pattern} takes {} bytes", code.body().len());
        assert!(code.to_string() == expand().to_string(), "{pattern} expands in two ways");
    }
}
