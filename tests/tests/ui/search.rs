// Mistakes in a `regex!`. Each gives one error, however the faulty search is used.
#![deny(warnings)]

use regex_macros::regex;

regex! {
    struct Behind = "(?<=a)(?<word>b)";
    struct Again = r"(a)\1";
    struct Twice = "(?<x>a)(?<x>b)";
    struct NotText = r"(?-u)\xFF";
    struct WrongOption = "a", alphabet = "ab";
    struct Language = regex("a");
    struct Huge = "(?:a{1000}){1000}";
}

fn word<'h>(captures: &BehindCaptures<'h>) -> &'h str {
    captures.word
}

fn first(text: &str) -> Option<BehindMatch<'_>> {
    Behind.find(text)
}

fn main() {
    for captures in Behind.captures_iter("ab") {
        println!("{} {}", captures.word, word(&captures));
    }
    println!("{}", Behind.replace_all("ab", |captures: &BehindCaptures| captures.word.len()));
    println!("{}", Behind.replace_all_with("ab", |captures| captures.word.len()));
    assert!(first("ab").is_some());

    let unclosed = regex!("(?<year>[0-9]{4}");
    assert_eq!(unclosed.captures("2031").unwrap().year, "2031");
}
