//! Each way in which the drop-in shares or copies an engine, on haystacks of every size.

use regex_runtime::{Regex, regex};

const PIECES: [&str; 12] = ["a", "b", "key", " ", "\n", "=", "<", ">", "42", "٣", "é", "語"];

fn patterns() -> [&'static Regex; 12] {
    [
        // Shared code: tied to the start, with and without a loop to jump over.
        regex!(r"^(a|b|key)+(\d)?"),
        regex!(r"^[^<]*<(.)"),
        // Shared code behind a filter, with and without classes that have to be decoded.
        regex!("key=(a*)"),
        regex!(r"(\w+)=(\d+)\b"),
        regex!("<([^>]*)>=|key>"),
        regex!("語+(é)"),
        regex!(r"(=\d+)$"),
        // A copy of the code: with no filter, with a blunt one, and with a wide lead.
        regex!(r"\b\w"),
        regex!("(a*)"),
        regex!("[a-z]{2,5}"),
        regex!(".*<(.*)="),
        regex!("a[^=]*<|a"),
    ]
}

/// Stretches of a few kinds of piece each, so that some pieces are rare and some are missing.
fn haystack(random: &mut fastrand::Rng, length: usize) -> String {
    let mut hay = String::new();
    while hay.len() < length {
        let kinds = random.choose_multiple(PIECES, 4);
        let kinds = &kinds[..random.usize(1..=4)];
        let count = if random.bool() { 3 } else { length / 8 };
        hay.extend((0..=random.usize(..=count)).map(|_| kinds[random.usize(..kinds.len())]));
    }
    hay
}

#[test]
fn every_kind_of_engine_agrees_with_the_regex_crate() {
    let mut random = fastrand::Rng::with_seed(1);
    let lengths = (0..120).chain([300, 1000, 1100, 3000, 9000, 20_000]);
    let haystacks: Vec<_> = lengths.map(|length| haystack(&mut random, length)).collect();
    for ours in patterns() {
        let (theirs, mut matches) = (regex::Regex::new(ours.as_str()).unwrap(), 0);
        for hay in &haystacks {
            macro_rules! answers {
                ($regex:ident) => {{
                    let middle = (hay.len() / 2..).find(|&at| hay.is_char_boundary(at)).unwrap();
                    let groups = $regex.captures_iter(hay).map(|groups| {
                        Vec::from_iter(groups.iter().map(|group| group.map(|it| it.range())))
                    });
                    (
                        Vec::from_iter($regex.find_iter(hay).map(|found| found.range())),
                        Vec::from_iter(groups),
                        $regex.is_match(hay),
                        $regex.find_at(hay, middle).map(|found| found.range()),
                    )
                }};
            }
            let expected = answers!(theirs);
            assert!(answers!(ours) == expected, "{ours} on {hay:?}");
            matches += expected.0.len();
        }
        assert!(matches > 0, "{ours} never matches");
    }
}
