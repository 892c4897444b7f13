//! The names that a call declares, beside those that are there already.

use std::any::TypeId;

use regex_macros::{dfa, regex};

macro_rules! the_same_call {
    () => {
        regex_macros::dfa! { pub struct Same = "a", backend = "match"; }
    };
}
the_same_call!();
regex! { struct Word = "a", backend = "match"; }

mod inner {
    use super::*;

    the_same_call!();
    regex! { pub struct Word = "b", backend = "match"; }
}

#[test]
fn an_item_hides_one_that_comes_by_a_glob() {
    let found: (Option<WordMatch>, Option<inner::WordMatch>) =
        (Word.find("ab"), inner::Word.find("ab"));
    assert_eq!((found.0.unwrap().start(), found.1.unwrap().start()), (0, 1));
    assert_ne!(TypeId::of::<SameRun>(), TypeId::of::<inner::SameRun>());
    assert!(Same.accepts("a") && inner::Same.accepts("a"));
}

#[test]
fn items_in_a_function_share_engines_and_keep_their_own_types() {
    dfa! {
        struct First = "(αβ)*", backend = "safe";
        #[cfg(any())]
        struct Absent = "a*";
        struct Second = "(βα)*", backend = "safe";
    }
    // Only a type of this crate can have these, and only distinct types can have both.
    impl FirstRun {
        const NUMBER: u8 = 1;
    }
    impl SecondRun {
        const NUMBER: u8 = 2;
    }
    assert_eq!([FirstRun::NUMBER, SecondRun::NUMBER], [1, 2]);
    assert!(First.accepts("αβ") && Second.accepts("βα"));
}

#[test]
fn groups_whose_names_are_one_identifier_get_two_fields() {
    // The ohm sign comes first, and the name that is already normal keeps its field.
    let captures = regex!("(?<\u{2126}>a)(?<\u{3A9}>b)", backend = "match").captures("ab").unwrap();
    assert_eq!((captures.Ω_, captures.Ω), ("a", "b"));
}

mod renamed {
    pub use regex_runtime as support;
}

#[test]
fn the_runtime_may_go_by_any_path() {
    let by_name = dfa!("a", backend = "match", runtime = "regex-runtime");
    let by_path = dfa!("(αβ)*", runtime = "crate::names::renamed::support");
    let machines: [&dyn regex_runtime::Machine; 2] = [&by_name, &by_path];
    assert_eq!(machines.map(|machine| machine.accepts("αβ")), [false, true]);
}

#[test]
fn the_names_of_iterators_give_way_to_the_callers_own() {
    struct DigitMatches(u8);
    regex! {
        struct Digit = "[0-9]", backend = "match";
        struct DigitSplit = "-", backend = "match";
    }
    let mut captures: DigitCaptureMatches = Digit.captures_iter("a1");
    assert_eq!(captures.next().map(|it| it[0].len()), Some(DigitMatches(1).0.into()));
    let parts: DigitSplitSplit = DigitSplit.split("a-b");
    assert_eq!(parts.collect::<Vec<_>>(), ["a", "b"]);
}

#[test]
fn one_block_may_have_items_with_and_without_the_runtime() {
    regex! {
        struct Linked = "a+", runtime = "crate::names::renamed::support";
        struct Copied = "b+", backend = "match";
    }
    assert_eq!(Linked.as_regex().replace("baa", "c"), "bc");
    assert_eq!(Copied.replace("baa", "c").to_string(), "caa");
}
