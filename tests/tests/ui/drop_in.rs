// Mistakes in the `regex!` of `regex-runtime`. Each gives one error.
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
}
