//! More groups than `Captures` holds, and matches too long for its 16-bit offsets.

use regex_runtime::{Regex, regex};

macro_rules! six_times {
    ($before:literal, $($part:literal)*, $after:literal) => {
        regex!(concat!($before, $($part, $part, $part, $part, $part, $part,)* $after))
    };
}

/// 218 groups, a third of them optional.
pub static MANY: &Regex = six_times!(
    "<(x*)",
    "(a)(b)?(c),(a)(b)?(c),(a)(b)?(c),(a)(b)?(c),"
    "(a)(b)?(c),(a)(b)?(c),(a)(b)?(c),(a)(b)?(c),"
    "(a)(b)?(c),(a)(b)?(c),(a)(b)?(c),(a)(b)?(c),",
    "(?<last>)"
);

/// A match of `MANY` that is longer by `padding`, not at the start.
pub fn sentence(padding: usize) -> String {
    let words: String = (0..72).map(|i| if i % 5 < 2 { "abc," } else { "ac," }).collect();
    format!("... <{}{words} ...", "x".repeat(padding))
}

fn compare(ours: &Regex, haystack: &str) {
    let theirs = ::regex::Regex::new(ours.as_str()).unwrap().captures(haystack).unwrap();
    let expected: Vec<_> = theirs.iter().map(|group| Some(group?.range())).collect();

    let groups = ours.captures(haystack).unwrap();
    assert_eq!(groups.iter().map(|group| Some(group?.range())).collect::<Vec<_>>(), expected);
    let mut locations = ours.capture_locations();
    ours.captures_read(&mut locations, haystack).unwrap();
    for i in 0..=expected.len() {
        assert_eq!(
            locations.get(i).map(|(start, end)| start..end),
            expected.get(i).cloned().flatten()
        );
    }
    // Each of these may read a long match again, so those are only tried at the edges.
    let edges = [15, 16, 17, 96, 97, expected.len() - 1, expected.len()];
    for i in (0..=expected.len()).filter(|i| haystack.len() < 1000 || edges.contains(i)) {
        assert_eq!(groups.get(i).map(|group| group.range()), expected.get(i).cloned().flatten());
    }
}

#[test]
fn hundreds_of_groups() {
    assert_eq!(MANY.captures_len(), 219);
    compare(MANY, &sentence(0));
    compare(MANY, &sentence(70_000));
    assert_eq!(MANY.replace(&sentence(2), "$1$216$217[$last]"), "... xxbc[] ...");
}

#[test]
fn matches_on_either_side_of_sixteen_bits() {
    let twenty = six_times!("<(x*)", "(a)(b)?(c)", "()");
    let seven = six_times!("<(x*)", "(a)?", "");
    for length in 65_534..=65_536 {
        compare(regex!("<(x*)(y)?()"), &format!("..<{}", "x".repeat(length - 1)));
        compare(seven, &format!("..<{}aa", "x".repeat(length - 3)));
        compare(twenty, &format!("..<{}acabcacacacabc", "x".repeat(length - 15)));
    }
}
