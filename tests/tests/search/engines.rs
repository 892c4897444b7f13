//! A pattern for each path that the plan can take.

use crate::support::{Case, Query, pieces};

#[test]
fn each_way_to_find_a_match_and_its_start() {
    for searcher in [
        searcher!("xéx").using("find_literal(hay, from, pace)"),
        searcher!("^(x+)é?", "safe").using("Some((0, end))"),
        searcher!("[a-c]{2}x", "match").using("Some((end - 3, end))"),
        searcher!(r"\bx[a-cé]+").using("let (start, end) = forwards"),
        searcher!("(?:ab)+c|[bé]+x").using("backwards::scan(hay, from, end)"),
        searcher!(r"(\b|c)([xé]+?)$", "safe").using("backwards::scan(hay, from, hay.len())"),
        searcher!("^([a-c]*?)(b|é)?x*$").using("fn span_for_tags"),
    ] {
        Case::new([searcher]).check_random(&pieces("a|b|c|x|é|ab|xé| "), 400);
    }
}

/// Where a group ends is known only later, so the tagged DFA holds several guesses and copies them.
#[test]
fn a_tagged_dfa_copies_its_registers() {
    for searcher in [
        searcher!("(?:(a)|(ab)|(bc?))*(.*)(b.)(c|é)*").using("mod tagged"),
        searcher!("((a|ab)(c|bcé)?)+?(.?)(.?)c", "match").using("mod tagged"),
    ] {
        Case::new([searcher]).check_random(&pieces("a|b|c|é|ab|bc"), 600);
    }
}

#[test]
fn a_relaxed_count_is_exact_around_the_count_and_the_haystack_limit() {
    let relaxed = searcher!(@ "a(.{0,20})b(c{1,16}?d)?", "auto", false, 100).using("fn relaxed");
    let case = Case::new([relaxed]);
    for (filler, count) in
        ["x", "é", "a", "b"].into_iter().flat_map(|f| (6..24).map(move |n| (f, n)))
    {
        let found = format!("a{}b", filler.repeat(count));
        case.check_all(format!("{found}-ab").as_bytes());
        case.check_all(format!("ab{}d", "c".repeat(count)).as_bytes());
        for length in 1023..=1025 {
            let padding = "-".repeat(length - found.len());
            case.check_matches(format!("{padding}{found}").as_bytes());
            case.check_matches(format!("{found}{padding}").as_bytes());
        }
    }
}

/// Even relaxed, the search has too many states; its groups alone do not.
#[test]
fn groups_keep_their_counts_when_relaxing_does_not_help() {
    let searcher = searcher!(@ "a[ab]{8}x(c{0,16})(c*)", "auto", false, 100).using("mod tagged");
    Case::new([searcher]).check_all(format!("abbbbbbbbx{}", "c".repeat(20)).as_bytes());
}

#[test]
fn the_nfa_finds_many_groups_in_several_passes() {
    let searcher = searcher!("(a)?(b)?(?:(c)|(é))*(a*?)(b|(c))+(a)?(é{2})?", "auto", nfa);
    Case::new([searcher.using("TAGS_PER_PASS: usize = 8")]).check_random(&pieces("a|b|c|é"), 300);
}

/// The simulation numbers its rounds in 16 bits, and must not take an old round for this one.
#[test]
fn the_nfa_outlasts_its_round_counter() {
    let case = Case::new([searcher!("a(b?)(x*)a(b?)|c", "match", nfa).using("mod simulation")]);
    for length in 65_532..=65_536 {
        case.check_matches(format!("ab{}ab", "x".repeat(length)).as_bytes());
    }
    for length in 65_532..=65_536 {
        case.check(Query::FindIter, format!("a{}aba", "-".repeat(length)).as_bytes());
    }
}

#[test]
fn a_pattern_with_too_large_a_dfa_still_compiles() {
    let case = Case::new([searcher!("[ab]*a([ab]{20})").using("mod simulation")]);
    case.check_random(&pieces("aaaa|bbbb|abab|bba|a|b|c"), 100);
}
