//! A pattern for each path that the plan can take.

use crate::support::{Case, Query, pieces, spans};

#[test]
fn each_way_to_find_a_match_and_its_start() {
    for searcher in [
        searcher!("xéx").using("literal::Literal {"),
        searcher!("([bx])").using("one_of::OneOf {"),
        searcher!("^(x+)é?", "safe").using("anchored::Anchored {"),
        searcher!("^[^c]*(x+)é?").using("start: engine::search::start::Start::Zero"),
        searcher!("[a-c]{2}x", "match").using("Start::Length(3)"),
        searcher!(r"\bx[a-cé]+").using("start: engine::search::start::Start::Noted"),
        searcher!("(?:ab)+c|[bé]+x").using("backwards::Backwards {"),
        searcher!(r"(\b|c)([xé]+?)$", "safe").using("start::FromEnd("),
        searcher!("^([a-c]*?)(b|é)?x*$").using("whole: true"),
    ] {
        Case::new([searcher]).check_random(&pieces("a|b|c|x|é|ab|xé| "), 400);
    }
}

/// Where a group ends is known only later, so the tagged DFA holds several guesses and copies them.
#[test]
fn a_tagged_dfa_copies_its_registers() {
    for searcher in [
        searcher!("(?:(a)|(ab)|(bc?))*(.*)(b.)(c|é)*").using("tagged::Tagged::<"),
        searcher!("((a|ab)(c|bcé)?)+?(.?)(.?)c", "match").using("tagged::Tagged::<"),
    ] {
        Case::new([searcher]).check_random(&pieces("a|b|c|é|ab|bc"), 600);
    }
}

#[test]
fn groups_at_fixed_distances_need_no_automaton() {
    for searcher in [searcher!("(a)(é[bc]*)(c)"), searcher!("(a)é(b)")] {
        Case::new([searcher.using("offsets::Offsets(")]).check_random(&pieces("aé|a|b|c|é"), 200);
    }
}

#[test]
fn a_large_count_is_exact_with_a_cache_of_any_size() {
    let case = Case::new([
        searcher!(@ "a(.{0,20})b(c{1,16}?d)?", "auto", false, 100).using("lazy::Lazy {"),
        searcher!(@ "a(.{0,20})b(c{1,16}?d)?", "safe", false, 100, cache = 2_000),
        searcher!(@ "a(.{0,20})b(c{1,16}?d)?", "match", false, 100, cache = 0),
    ]);
    for filler in ["x", "é", "a", "b"] {
        for count in 6..24 {
            case.check_all(format!("a{}b-ab", filler.repeat(count)).as_bytes());
            case.check_all(format!("ab{}d", "c".repeat(count)).as_bytes());
        }
    }
}

/// The wrong shape for the lazy loop gives 0..3.
#[test]
fn an_alternative_that_cannot_match_still_shapes_its_loop() {
    let searcher = searcher!("(?:a|(?:[a&&b]|bb)*?)+");
    assert_eq!(searcher.answer(Query::FindAt(0), "abbbb"), spans(&[(0, 5)]));
}

#[test]
fn the_nfa_finds_the_groups_of_short_and_of_long_matches() {
    let searcher = searcher!("(a)?(b)?(?:(c)|(é))*(a*?)(b|(c))+(a)?(é{2})?", "auto", nfa);
    let case = Case::new([searcher.using("backtrack::Backtrack {")]);
    case.check_random(&pieces("a|b|c|é"), 300);
    case.check_matches(format!("ab{}aabca", "cé".repeat(20_000)).as_bytes());
}

#[test]
fn a_pattern_with_too_large_a_dfa_still_compiles() {
    let case = Case::new([searcher!("[ab]*a([ab]{20})").using("simulation::Simulation {")]);
    case.check_random(&pieces("aaaa|bbbb|abab|bba|a|b|c"), 100);
}

/// The stack that an item's documentation states, with some room for call frames, is enough.
#[test]
fn large_counts_keep_to_their_stated_stack() {
    const FRAMES: usize = 24 << 10;
    for (searcher, length) in [
        (searcher!("^[a-z]{1,40000}$"), 2_000),
        (searcher!(@ "([a-z]{1,3000})-?", "safe", false, 1, cache = 0), 200),
    ] {
        let code = searcher.expansion();
        let stated = code.split("Stack: at most ").nth(1).unwrap().split(' ').next().unwrap();
        let thread =
            std::thread::Builder::new().stack_size(stated.parse::<usize>().unwrap() + FRAMES);
        let search = move || searcher.answer(Query::CapturesIter(1), "a".repeat(length));
        assert_eq!(thread.spawn(search).unwrap().join().unwrap(), spans(&[(0, length)]));
    }
}

#[test]
fn an_items_documentation_tells_what_was_chosen() {
    let _ = searcher!(r"(\w+)\s+Watson")
        .using("Strategy: a DFA of")
        .using("behind a filter")
        .using("Groups: a tagged DFA")
        .using("Tables: ");
    let _ = searcher!("a[ab]{20}c", "auto", nfa).using("Strategy: a lazy DFA").using("Cache: ");
}
