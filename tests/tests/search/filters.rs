//! The filters that run ahead of a search: the vector kernels and their portable twins, at every
//! length up to two blocks and more, with the match at every position.

use crate::support::{Case, Query, Searcher, spans};

/// `length` bytes of `filler` over and over, and spaces where no whole character fits.
fn padding(filler: &str, length: usize) -> String {
    let mut text = String::new();
    let mut characters = filler.chars().cycle();
    while let Some(next) = characters.next().filter(|c| text.len() + c.len_utf8() <= length) {
        text.push(next);
    }
    " ".repeat(length - text.len()) + &text
}

/// `filler` holds near misses, and neither joins on to `needle` nor matches by itself.
fn check_every_position(searchers: &[Searcher], needle: &str, filler: &str) {
    let paddings: Vec<_> = (0..=140).map(|length| padding(filler, length)).collect();
    for searcher in searchers {
        for (start, before) in paddings.iter().enumerate() {
            assert_eq!(searcher.answer(Query::FindIter, before), [], "{before}");
            for after in &paddings[..paddings.len() - start] {
                // The slice moves the haystack through every alignment.
                let shift = after.len() % 32;
                let buffer = format!("{}{before}{needle}{after}", paddings[shift]);
                let hay = &buffer[shift..];
                let found = searcher.answer(Query::FindIter, hay);
                let (pattern, backend) = (searcher.pattern, searcher.backend);
                let expected = spans(&[(start, start + needle.len())]);
                assert_eq!(found, expected, "{pattern} ({backend}) on {hay:?}");
            }
        }
    }
}

macro_rules! twins {
    ($pattern:literal, $code:literal) => {
        [searcher!($pattern, "auto").using($code), searcher!($pattern, "safe").using($code)]
    };
}

#[test]
fn probes_find_a_literal_at_every_position() {
    let searchers = twins!("Queen of the land of Zed", "probes::Probes {");
    check_every_position(&searchers, "Queen of the land of Zed", " Queen of the lend of Zed");
}

#[test]
fn a_delimiter_is_found_at_every_position() {
    // Each character of the filler shares a nibble with a delimiter.
    check_every_position(&twins!(r"[,;\t]", "one_of::OneOf {"), ";", "+<)é\x0b");
}

#[test]
fn probes_find_one_of_several_words_at_every_position() {
    let searchers = twins!("(?i)jam|quiz|vex|жук", "nibbles: [engine");
    check_every_position(&searchers, "vEx", "-");
    check_every_position(&searchers, "ЖуК", " jaz quim жу");
}

#[test]
fn rough_probes_find_every_spelling_at_every_position() {
    let searchers =
        twins!("(?i)ask the queen back|joy of vow wins out|my big fox dug up jam", "lows: [engine");
    // Each letter of the filler has the low nibble of the letter that it stands for.
    check_every_position(&searchers, "aSk tHe QUEEN back", " qc; dxu aeuu. rqs;");
    check_every_position(&searchers[..1], "Aſ\u{212A} the queen bacK", " ask the queen bach");
}

#[test]
fn a_run_is_found_at_every_position() {
    let searchers = twins!("[a-zа-яあ-ん]{9,}", "run::Run {");
    check_every_position(&searchers, "abcdefghi", "-");
    // The first byte of `ё` is that of `я`, so it passes the filter and not the pattern.
    check_every_position(&searchers[..1], "aяあbяあcяあ", "0 ё-№");
    let case = Case::new(searchers);
    for length in 0..150 {
        case.check_matches(padding("abcdяあgh ёёёёёёёёёё aяあbяあcяあ-", length).as_bytes());
        case.check_matches(format!("-{}-abcdefghi", padding("ё", length)).as_bytes());
    }
}

/// A filter that stops too often rests for 2 048 bytes. No match is lost as it stops or resumes.
#[test]
fn a_filter_backs_off_and_comes_back() {
    let case = Case::new([
        searcher!(r"(?-u:\b)Z[a-z]*!").using("probes::Probes {"),
        searcher!(r"(?-u:\b)Z[a-z]*!", "auto", nfa).using("probes::Probes {"),
    ]);
    for gap in (0..20).chain(2_010..2_070) {
        let hay = format!("{}{} Zip! aZ! Z!", "Za ".repeat(10), padding("-é", gap));
        case.check(Query::FindIter, hay.as_bytes());
    }
    case.check_matches("Z! Za Z".repeat(1_000).as_bytes());
    Case::new([searcher!("ZZé").using("literal::Literal {")])
        .check_matches("ZZZZéZZéZZè".repeat(500).as_bytes());
}

/// After some 6 000 bytes with no candidate fewer probes go on, and a rare byte that every match has is
/// looked for first.
#[test]
fn no_match_is_lost_in_a_long_quiet_haystack() {
    let searchers = [
        searcher!("[a-z]+=[a-z]*QZ").using("Landmark { scan: engine").using("const LEAD"),
        searcher!("(?i)jam|quiz|vex").using("nibbles: [engine"),
        searcher!("<[^>]*>").using("const LOOPS"),
    ];
    for (searcher, needle) in searchers.iter().zip(["ab=QZ", "qUiz", "<>"]) {
        for gap in (0..300).chain(6_000..6_600).chain([20_000]) {
            for tail in [0, 1, 31, 130] {
                let hay = format!("{}{needle}{}", "-".repeat(gap), "-".repeat(tail));
                assert_eq!(
                    searcher.answer(Query::FindIter, hay),
                    spans(&[(gap, gap + needle.len())])
                );
            }
        }
    }
    for length in 0..200 {
        let hay = format!("<{}> <{0}", padding("aé", length));
        assert_eq!(searchers[2].answer(Query::FindIter, hay), spans(&[(0, length + 2)]));
    }
}
