// Mistakes in the `regex!` and `regex_set!` of `regex-runtime`. Each gives one error.
#![deny(warnings)]

use regex_runtime::{Regex, bytes, regex};

static UNCLOSED: &Regex = regex!("(a");

fn main() {
    assert!(UNCLOSED.is_match("a"));
    assert_eq!(&regex!(r"(?-u)\xFF").captures("a").unwrap()[0], "a");
    assert!(bytes::regex!(b"\xFF").is_match(b"a"));
    assert!(regex!("a", bytes = true).is_match("a"));
    let pattern = "a";
    assert!(regex!(pattern).is_match(pattern));

    use regex_runtime::regex_set;
    assert!(regex_set!(["a", "b{2,1}", "c"]).is_match("a"));
    assert!(regex_set!(["a", r"(?-u)\xFF"]).is_match("a"));
    assert!(regex_set!(["a", "b{1000}{1000}"]).is_match("a"));
    assert!(regex_set!(["a", pattern]).is_match("a"));
    assert!(regex_set!(["a" "b"]).is_match("a"));
    assert!(bytes::regex_set!("a", "b").is_match(b"a"));
}
