//! The generated types: fields, matches and replacements.

use regex_macros::regex;

use crate::support::{Case, Query};

regex! {
    struct Pair = "(?<key>[a-zé]+)=(?<value>[0-9]+)?";
    struct RawPair = "(?-u)(?<key>[^= ]+)=(?<value>[0-9]+)?", bytes = true;
}

#[test]
fn a_field_is_optional_unless_its_group_is_in_every_match() {
    let groups =
        regex!("(?<plain>a)(?<plus>b)+(?<star>c)*(?:(?<left>d)|(?<right>e))(?<never>f){0}");
    let found = groups.captures("abbef").unwrap();
    assert_eq!([found.plain, found.plus], ["a", "b"]);
    assert_eq!([found.star, found.left, found.right, found.never], [None, None, Some("e"), None]);

    let raw: RawPairCaptures = RawPair.captures(b" \xFF=").unwrap();
    assert_eq!((raw.key, raw.value), (&b"\xFF"[..], None));
}

#[test]
fn any_group_name_gives_a_field() {
    let odd = regex!("(?<type>1)(?<self>2)(?<_>3)(?<a.b>4)(?<a_b>5)(?<x[0]>6)(?<año>7)(?<get>8)");
    let c = odd.captures("12345678").unwrap();
    assert_eq!([c.r#type, c.self_, c.__, c.a_b_, c.a_b, c.x_0_, c.año, c.get].concat(), "12345678");
    let replaced = odd.replace_all("12345678", "${año}${x[0]}${a.b}$_$self$type");
    assert_eq!(replaced.to_string(), "764321");
}

#[test]
fn a_match_borrows_only_the_haystack() {
    fn first(text: &str) -> Option<(PairMatch<'_>, &str)> {
        Some((Pair.find(text)?, Pair.captures(text)?.key))
    }
    let (found, key) = first("- é=1 b=").unwrap();
    assert_eq!((found.start(), found.end(), found.len(), found.is_empty()), (2, 6, 4, false));
    assert_eq!((found.as_str(), found.as_bytes(), key), ("é=1", "é=1".as_bytes(), "é"));
    assert_eq!(format!("{found:?}"), r#"Match(2..6, "é=1")"#);
    assert_eq!((size_of::<Pair>(), Pair.pattern()), (0, "(?<key>[a-zé]+)=(?<value>[0-9]+)?"));
}

#[test]
fn there_is_nothing_past_the_end() {
    let empty = regex!("x*");
    let from = |at| empty.find_at("ab", at).map(|found| found.range());
    assert_eq!([2, 3, usize::MAX].map(from), [Some(2..2), None, None]);
    assert_eq!(empty.captures("").unwrap().get(usize::MAX), None);

    let (mut matches, mut parts) = (empty.find_iter("a"), empty.split("a"));
    assert_eq!((matches.by_ref().count(), parts.by_ref().count()), (2, 3));
    assert_eq!((matches.next(), parts.next()), (None, None));
}

#[test]
fn templates_are_read_as_the_regex_crate_reads_them() {
    const PARTS: [&str; 13] =
        ["", "$", "${", "}", "0", "1", "2", "k", "_", "é", "+", " ", "99999999999999999999"];
    for searcher in [searcher!("(?<k>a)(b)?"), searcher!("(?<k>a)(b)?", "safe", bytes = true)] {
        let case = Case::new([searcher]);
        for number in 0..PARTS.len().pow(4) {
            let part = |place| PARTS[number / PARTS.len().pow(place) % PARTS.len()];
            let template = [0, 1, 2, 3].map(part).concat();
            if template.starts_with('$') {
                case.check(Query::ReplaceAll(&template), b"ab-a");
            }
        }
    }
}

#[test]
fn a_replacement_is_any_text_or_a_closure() {
    fn key<'h>(pair: &PairCaptures<'h>) -> &'h str {
        pair.key
    }
    let (hay, template) = ("a=1, é=", String::from("$value:$key"));
    assert_eq!(Pair.replace_all(hay, &template).to_string(), "1:a, :é");
    assert_eq!(Pair.replace_all(hay, template).to_string(), "1:a, :é");
    assert_eq!(Pair.replace_all(hay, key).to_string(), "a, é");
    assert_eq!(Pair.replace_all(hay, |pair: &PairCaptures| pair.key.len()).to_string(), "1, 2");
    // What a closure returns is not a template.
    let value = Pair.replace_all_with(hay, |pair| pair.value.unwrap_or("$key"));
    assert_eq!(value.to_string(), "1, $key");
}

#[test]
fn replacing_happens_at_each_display_and_no_sooner() {
    let calls = std::cell::Cell::new(0);
    let numbered = Pair.replace_all_with("a= b=", |_| calls.replace(calls.get() + 1));
    assert_eq!(calls.get(), 0);
    assert_eq!(format!("{numbered}, {numbered}"), "0 1, 2 3");
}

#[test]
fn replaced_bytes_are_exact_in_pieces_and_lossy_on_display() {
    let keys = RawPair.replace_all_with(b"\xFF=1 b=2", |pair| pair.key);
    let mut exact = Vec::new();
    keys.for_each_piece(|piece| exact.extend_from_slice(piece));
    assert_eq!(exact, b"\xFF b");
    assert_eq!(keys.to_string(), "\u{FFFD} b");
}

/// What the two crates' methods of the same name give, as text.
macro_rules! transcript {
    ($regex:expr, $hay:expr) => {{
        let (regex, hay, mut lines) = ($regex, $hay, Vec::new());
        for at in (0..=hay.len()).filter(|&at| hay.is_char_boundary(at)) {
            let groups = regex.captures_at(hay, at).map(|groups| {
                let all: Vec<_> =
                    groups.iter().map(|group| group.map(|group| group.range())).collect();
                let value =
                    ["value", "none"].map(|name| groups.name(name).map(|value| value.range()));
                format!("{all:?} {value:?} {} {} {}", groups.len(), &groups[1], &groups["key"])
            });
            lines.push(format!("{} {groups:?}", regex.is_match_at(hay, at)));
        }
        for limit in 0..5 {
            let parts: Vec<_> = regex.splitn(hay, limit).collect();
            lines.push(format!("{parts:?} {}", regex.replacen(hay, limit, "<$key>")));
        }
        lines.push(regex.replace(hay, "-").to_string());
        lines
    }};
}

#[test]
fn the_methods_that_the_regex_crate_has_too_agree_with_it() {
    let oracle = regex::Regex::new(Pair.pattern()).unwrap();
    for hay in ["", "-", "a=1", "é=, b=22;c=3 "] {
        assert_eq!(transcript!(Pair, hay), transcript!(&oracle, hay));
    }
}

#[test]
fn extract_gives_the_groups_that_took_part() {
    let either = regex!("(?:(a)|(b))-([0-9])");
    assert_eq!(either.captures(" b-1").unwrap().extract(), ("b-1", ["b", "1"]));
    let uneven = std::panic::catch_unwind(|| Pair.captures("a=1").unwrap().extract::<2>());
    let absent = std::panic::catch_unwind(|| Pair.captures("a=").unwrap()["value"].len());
    assert!(uneven.is_err() && absent.is_err());
}

#[test]
fn the_iterators_have_names_and_are_fused() {
    fn count(items: impl std::iter::FusedIterator) -> usize {
        items.count()
    }
    let all: (PairMatches, PairCaptureMatches, PairSplit) =
        (Pair.find_iter("a= b="), Pair.captures_iter("a="), Pair.split("a= b="));
    assert_eq!([count(all.0), count(all.1), count(all.2)], [2, 1, 3]);
}

#[test]
fn an_item_on_the_runtime_is_also_a_shared_regex() {
    regex! {
        struct Word = "(?<first>[a-z])[a-z]*", runtime = true;
        struct Raw = r"(?-u)\xFF+", bytes = true, runtime = true, backend = "safe";
    }
    static SHARED: &regex_runtime::Regex = Word.as_regex();
    assert_eq!(
        (Word.captures("1 ab").unwrap().first, &SHARED.captures("1 ab").unwrap()["first"]),
        ("a", "a")
    );
    assert_eq!(Raw.as_regex().find(b"a\xFF\xFF").unwrap().range(), 1..3);
}
