use regex_runtime::{Regex, RegexBuilder, bytes};

fn main() {
    Regex::new("a").unwrap().is_match("a");
    bytes::Regex::new(&format!("{}", 1)).expect("a pattern");
    RegexBuilder::new("a").case_insensitive(true).build().unwrap();
    regex_runtime::RegexSet::new(["a", "b"]).unwrap().is_match("a");
    bytes::RegexSetBuilder::new(&["a"]).unicode(false).build().unwrap();
}
