//! The drop-in, held against the `regex` crate.

mod allocation;
mod many_groups;

mod ours {
    use regex_runtime as regex;
    include!("program.rs");
}

mod theirs {
    include!("program.rs");
}

#[test]
fn one_program_prints_the_same_with_either_crate() {
    let (ours, theirs) = (ours::run(), theirs::run());
    assert!(theirs.len() > 5000);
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
