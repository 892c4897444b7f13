// A program that uses every item of the `regex` crate's sets. That crate has no `regex_set!`, so the
// module that includes this says what `set!` and `bytes_set!` are.

use std::fmt::Debug;
use std::iter::FusedIterator;
use std::panic::{AssertUnwindSafe, RefUnwindSafe, UnwindSafe, catch_unwind};

const HAYSTACKS: [&str; 8] = [
    "",
    "a",
    "foo barfoo",
    "Größe: 12 µm\n",
    "token = 0123456789abcdef;",
    "a long line, with a SECRET that is far from its value: 42",
    "Mozilla/5.0 (X11) Mobile Safari/604.1",
    "aabbaabbaabbaabbaabbac",
];

/// The items, taken from each end in turn, and two calls past the end.
fn from_both_ends(
    mut items: impl DoubleEndedIterator<Item = usize> + FusedIterator + Debug,
) -> Vec<Option<usize>> {
    (0..12).map(|turn| if turn % 2 == 0 { items.next() } else { items.next_back() }).collect()
}

fn shareable<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Debug>() {}

macro_rules! surface {
    ($set:ident) => {
        pub fn run(out: &mut Vec<String>) {
            shareable::<(RegexSet, SetMatches, SetMatchesIter, SetMatchesIntoIter)>();
            let sets: [&RegexSet; 8] = [
                &RegexSet::empty(),
                &RegexSet::default(),
                $set!([]),
                $set!(["", "a", "a",]),
                $set!(&[r"\bfoo\b"]),
                $set!([
                    r"\w+",
                    r"\d+",
                    "^foo",
                    "foo$",
                    concat!("bar", "foo"),
                    "(?i)GRÖ",
                    r"(?m)m$"
                ]),
                $set!(["Safari", "token|SECRET"]),
                // Too large for one DFA: three members behind the filter, a group and a loner.
                $set!([
                    "(?i)secret.{0,50}[0-9]{2}",
                    "[0-9]:",
                    "token.{0,9}[0-9a-f]{16}",
                    "a[ab]{20}c",
                    r"Mozilla.{1,60}(Safari|Opera)/(\d+)",
                    r"\bb",
                ]),
            ];
            for set in sets {
                let copy: RegexSet = set.clone();
                let texts: Vec<&str> = copy.patterns().iter().map(AsRef::as_ref).collect();
                out.push(format!(
                    "case {set:?} {set:#?} {texts:?} {} {}",
                    set.len(),
                    set.is_empty()
                ));
                for text in HAYSTACKS {
                    let (h, found) = (text.as_ref(), set.matches(text.as_ref()));
                    let flags = (set.is_match(h), found.matched_any(), found.matched_all());
                    let each =
                        Vec::from_iter((0..found.len() + 2).map(|index| found.matched(index)));
                    out.push(format!("{text:?} {found:?} {found:#?} {flags:?} {each:?}"));
                    let (borrowed, owned) = ((&found).into_iter(), found.clone().into_iter());
                    let most = (borrowed.size_hint().1, owned.size_hint().1);
                    let lists = [from_both_ends(found.iter().clone()), from_both_ends(owned)];
                    out.push(format!("{most:?} {lists:?} {:?}", Vec::from_iter(borrowed)));
                    for start in (0..text.len() + 2)
                        .filter(|&at| at > text.len() || text.is_char_boundary(at))
                    {
                        let mut flags = vec![false; set.len()];
                        let any = [
                            set.is_match_at(h, start),
                            set.matches_read_at(&mut flags, h, start),
                            set.read_matches_at(&mut flags, h, start),
                        ];
                        out.push(format!(
                            "{start} {any:?} {flags:?} {:?}",
                            set.matches_at(h, start)
                        ));
                    }
                }
            }
            let past_the_end = AssertUnwindSafe(|| sets[3].matches_at("a".as_ref(), 3));
            out.push(format!("{:?}", catch_unwind(past_the_end).unwrap_err().downcast::<String>()));
        }
    };
}

mod text {
    use super::regex::*;
    use super::{AssertUnwindSafe, HAYSTACKS, catch_unwind, from_both_ends, shareable};
    surface!(set);
}

mod bytes {
    use super::regex::bytes::*;
    use super::{AssertUnwindSafe, HAYSTACKS, catch_unwind, from_both_ends, shareable};
    surface!(bytes_set);
}

pub fn run() -> Vec<String> {
    let mut out = Vec::new();
    text::run(&mut out);
    bytes::run(&mut out);
    let raw = bytes_set!([r"(?-u)\xFF", "^.$", r"(?-u)^.$", r"(?-u)\xE2\x98"]);
    out.extend(
        [&b"\xFF"[..], "☃".as_bytes(), b"\xE2\x98"].map(|h| format!("{:?}", raw.matches(h))),
    );
    out
}
