//! The `regex!` of `regex-runtime` is a constant expression that can stand anywhere.

use regex_runtime::{Regex, bytes, regex};

static STATIC: [&Regex; 2] = [regex!("a"), regex!(include_str!("digits.txt"), max_states = 1)];
const CONSTANT: &bytes::Regex = bytes::regex!(concat!("(?-u)", r"\xFF"),);

fn generic<T: ToString>(value: T) -> bool {
    regex!("^[0-9]$").is_match(&value.to_string())
}

#[test]
fn it_stands_in_constants_and_generic_functions_and_beside_itself() {
    assert_eq!(STATIC.map(|regex| regex.is_match("7")), [false, true]);
    assert!(CONSTANT.is_match(b"\xFF") && generic(7) && !generic('x'));
    let nested = regex!("a+").replace("baa", |found: &regex_runtime::Captures| {
        regex!("^a").replace(&found[0], "c").into_owned()
    });
    assert_eq!(nested, "bca");
}

#[allow(dead_code, non_camel_case_types, non_upper_case_globals)]
#[no_implicit_prelude]
mod hostile {
    struct Some;
    struct None;
    struct Option;
    struct u8;
    struct u16;
    struct u32;
    struct u64;
    struct usize;
    struct bool;
    struct str;
    mod __rt {}
    mod core {}
    mod engine {}
    mod regex_runtime {}
    const hay: () = ();
    const from: () = ();
    const progress: () = ();

    pub static REGEX: [&::regex_runtime::Regex; 5] = [
        ::regex_runtime::regex!("needle"),
        ::regex_runtime::regex!(r"(?<key>\w+)=(\d+)?"),
        ::regex_runtime::regex!("(?i)sherlock|holmes|watson"),
        ::regex_runtime::regex!(r"\b[a-z]{9,}$"),
        ::regex_runtime::regex!("a(.{0,20})b", max_states = 1),
    ];

    pub static SETS: [&::regex_runtime::RegexSet; 2] = [
        ::regex_runtime::regex_set!(["needle", "Watson"]),
        ::regex_runtime::regex_set!(
            ["needle", "Watson", "x=", ::core::include_str!("digits.txt")],
            max_states = 1
        ),
    ];
}

#[test]
fn the_callers_names_do_not_reach_it() {
    let found =
        hostile::REGEX.map(|regex| regex.find("Holmes, x=1 needleband").map(|it| it.start()));
    assert_eq!(found, [Some(12), Some(8), Some(0), Some(12), None]);
    let found = hostile::SETS.map(|set| Vec::from_iter(set.matches("Holmes, x=1 needleband")));
    assert_eq!(found, [vec![0], vec![0, 2, 3]]);
}
