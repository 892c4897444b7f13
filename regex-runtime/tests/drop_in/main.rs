//! The drop-in, held against the `regex` crate.

mod allocation;
mod engines;
mod many_groups;

mod ours {
    use regex_runtime as regex;
    include!("program.rs");
}

mod theirs {
    include!("program.rs");
}

mod our_sets {
    use regex_runtime as regex;
    macro_rules! set {
        ($list:expr) => {
            regex_runtime::regex_set!($list)
        };
    }
    macro_rules! bytes_set {
        ($list:expr) => {
            regex_runtime::bytes::regex_set!($list)
        };
    }
    include!("sets.rs");
}

mod their_sets {
    use ::regex;
    macro_rules! set {
        ($list:expr) => {
            &regex::RegexSet::new::<_, &str>($list.iter().copied()).unwrap()
        };
    }
    macro_rules! bytes_set {
        ($list:expr) => {
            &regex::bytes::RegexSet::new::<_, &str>($list.iter().copied()).unwrap()
        };
    }
    include!("sets.rs");
}

#[test]
fn one_program_prints_the_same_with_either_crate() {
    assert_same(ours::run(), theirs::run(), 5000);
}

#[test]
fn one_program_with_sets_prints_the_same_with_either_crate() {
    assert_same(our_sets::run(), their_sets::run(), 2000);
}

fn assert_same(ours: Vec<String>, theirs: Vec<String>, least: usize) {
    assert!(theirs.len() > least);
    for (line, (ours, expected)) in ours.iter().zip(&theirs).enumerate() {
        let case = || theirs[..line].iter().rfind(|line| line.starts_with("case"));
        assert_eq!(ours, expected, "{:?}", case());
    }
    assert_eq!(ours.len(), theirs.len());
}

#[test]
fn a_regex_is_a_constant() {
    use regex_runtime::{Regex, bytes, regex};

    static RULES: [&Regex; 2] = [regex!("^#"), regex!(concat!(" ", "$"))];
    const HIGH: &bytes::Regex = bytes::regex!(r"(?-u)\xFF");
    assert_eq!(RULES.map(|rule| rule.is_match("# title")), [true, false]);
    assert!(HIGH.is_match(b"a\xFF"));
}

#[test]
fn captures_are_small() {
    assert!(size_of::<Option<regex_runtime::Captures>>() <= 448);
}
