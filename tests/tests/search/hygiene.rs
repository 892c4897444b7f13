//! An expansion takes no name from its caller, and gives none but those asked for.

#[allow(dead_code, non_camel_case_types, non_upper_case_globals, unused_macros)]
#[no_implicit_prelude]
mod hostile {
    struct Some;
    struct None;
    struct Option;
    struct u8;
    struct usize;
    struct bool;
    struct str;
    trait Iterator {}
    trait Fn {}
    trait AsRef {}
    mod core {}
    const haystack: () = ();
    const start: () = ();
    const with: () = ();
    const state: () = ();
    const i: () = ();
    macro_rules! format_args {
        () => {};
    }

    // The names of an expansion's own types and type parameters.
    ::regex_macros::regex! {
        pub struct Match = "(?<start>a+)(?<haystack>b)?";
        pub struct With = "(?<with>a+)b", bytes = true, max_states = 1;
        pub struct Kind = "ab", backend = "safe";
        pub struct Piece = "a$", backend = "match";
    }

    pub fn expression_matches(text: &::core::primitive::str) -> ::core::primitive::bool {
        ::regex_macros::regex!("[0-9]").is_match(text)
    }
}

#[test]
fn the_callers_names_do_not_reach_an_expansion() {
    let captures: hostile::MatchCaptures = hostile::Match.captures("-aa").unwrap();
    assert_eq!((captures.start, captures.haystack), ("aa", None));
    assert_eq!(hostile::With.replace_all(b"-aab", b"$with").to_string(), "-aa");
    assert_eq!(hostile::Kind.replace_all("-ab", "x").to_string(), "-x");
    assert_eq!(hostile::Piece.replace_all_with("aa", |_| 1).to_string(), "a1");
    assert_eq!(["a1", "a"].map(hostile::expression_matches), [true, false]);
}

#[test]
fn an_expansion_hides_none_of_the_callers_names() {
    struct Match(u8);
    struct Captures(u8);
    let (haystack, start) = ("ab", 1);
    regex_macros::regex! { struct Letter = "[a-z]"; }
    assert_eq!(Letter.find_at(haystack, start).map(|found| found.as_str()), Some("b"));
    assert_eq!([Match(1).0, Captures(2).0], [1, 2]);
}
