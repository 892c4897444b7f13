//! Patterns from `concat!`, `include_str!` and fragments.

use regex_macros::{assert_equivalent, dfa, regex};

/// The compiler's own `concat!` is the oracle.
macro_rules! as_std_has_it {
    ($pattern:expr) => {
        assert_eq!(dfa!(regex($pattern), backend = "match").pattern(), $pattern)
    };
}

#[test]
fn text_is_put_together_as_std_does() {
    macro_rules! with_variables {
        ($literal:literal, $expression:expr, $($tree:tt)*) => {
            as_std_has_it!(concat!($literal, $expression, concat!($($tree)*)))
        };
    }
    as_std_has_it!(::core::concat!["a\x41", r"\d", 'é', 0x1F, 0_7u8, 1_0.50f32, 2e3, true, -3,]);
    as_std_has_it!(std::concat! { concat!(), include_str!("digits.txt"), env!("CARGO_PKG_NAME") });
    as_std_has_it!(include_str!(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/surroundings/digits.txt"
    )));
    with_variables!(-1.5, concat!("b", 2), 'c', false);
}

macro_rules! through_a_variable {
    ($digits:expr) => {
        assert_equivalent!(regex($digits), regex("[0-9][0-9]*"));
        regex! { const DIGITS = $digits; struct Signed = concat!("-(?&DIGITS)|", $digits), backend = "match"; }
    };
}
through_a_variable!(include_str!("digits.txt"));
assert_equivalent!(concat!("(0+1)", "*"), concat!("(0*1*)", '*'));

regex! {
    /// It may be used before it is declared.
    const PAIR = r"(?&OCTET)\.(?&OCTET)";
    struct Address = r"(?&PAIR)(?:\.(?&OCTET)){2}", backend = "match";
    const OCTET = "25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9]";

    const LOUD = "(?i)a";
    const NOTED = "(?x) b  # to the end";
    const PLAIN = "c";
    struct Flags = "(?&LOUD)a(?&NOTED) (?i:(?&PLAIN))[(?&LOUD)]", backend = "match";

    const NUMBER = "(?<value>[0-9]+)";
    struct Setting = include_str!("setting.txt"), backend = "match";
}

dfa! {
    const WORD = "[a-z]+";
    const KEYWORD = "if|else";
    struct Name = regex("(?&WORD)") - regex("(?&KEYWORD)s?"), backend = "match";
}

#[test]
fn a_fragment_is_a_group_of_its_own() {
    let octet = "(?:25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])";
    let oracle = ::regex::Regex::new(&[octet; 4].join(r"\.")).unwrap();
    for text in ["at 10.0.255.256", "1.2.3", "300.1.1.1.1", "25"] {
        assert_eq!(Address.find(text).map(|it| it.range()), oracle.find(text).map(|it| it.range()));
    }
    assert_eq!(
        ["Aab C&", "AAb C&", "AabC&", "Aab Ca"].map(|it| Flags.is_match(it)),
        [true, false, false, false]
    );
    assert_eq!(["iffy", "if", "elses"].map(|it| Name.accepts(it)), [true, false, false]);
    assert_eq!(Signed.pattern(), "-(?:[0-9]+)|[0-9]+");
}

#[test]
fn a_fragments_groups_belong_to_its_user() {
    let setting = Setting.captures("width=80").unwrap();
    assert_eq!((setting.key, setting.value), ("width", "80"));
}
