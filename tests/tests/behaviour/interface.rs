//! The forms of `dfa!`, and the places where they can stand.

use regex_macros::dfa;

dfa! {
    /// Binary words with an even number of zeros.
    #[derive(Debug, PartialEq)]
    pub struct EvenZeros = "(1+01*0)*";
    #[cfg(any())]
    struct Chosen = "a";
    #[cfg(not(any()))]
    struct Chosen = "b", backend = "match", max_states = 2;
}

mod private {
    regex_macros::dfa! {
        pub(super) struct Visible = "Σ1", alphabet = "01";
    }
}

const _: () = assert!(EvenZeros.accepts_const("1001") && !EvenZeros.accepts_const("10"));

#[test]
fn an_expression_is_a_zero_sized_copy_value() {
    fn copies<T: Copy + Send + Sync + 'static>(value: T) -> [T; 2] {
        [value, value]
    }
    let [first, second] = copies(dfa!("(1+01*0)*"));
    assert_eq!(size_of_val(&first), 0);
    assert!(first.accepts("1001") && !second.accepts("0"));
}

#[test]
fn an_expression_works_in_a_constant() {
    const ANSWERS: [bool; 2] = [dfa!("ab*").accepts_const("abb"), dfa!("αβ*",).accepts_const("β")];
    assert_eq!(ANSWERS, [true, false]);
}

#[test]
fn attributes_and_visibility_carry_over() {
    assert_eq!(format!("{EvenZeros:?}"), "EvenZeros");
    assert_eq!(EvenZeros, EvenZeros);
    assert!(Chosen.accepts("b") && !Chosen.accepts("a"));
    let mut run = private::Visible.run();
    run.feed(b"01");
    assert!(run.is_accepting());
}

#[test]
fn items_can_stand_inside_a_generic_function() {
    fn classify<T: AsRef<str>>(word: T) -> [bool; 2] {
        dfa! {
            struct Zeros = "0*";
            struct r#Ones = "1*";
        }
        [Zeros.accepts(word.as_ref()), Ones.accepts(word.as_ref())]
    }
    assert_eq!(["", "00", "1"].map(classify), [[true, true], [true, false], [false, true]]);
}

#[test]
fn pattern_is_the_source_text() {
    for machine in machines!(r" ( 0 \cup ε )^* ") {
        assert_eq!(machine.pattern, r" ( 0 \cup ε )^* ");
    }
}

#[test]
fn a_run_is_small() {
    assert!(size_of_val(&EvenZeros.run()) <= 16);
}

#[test]
fn arguments_can_come_through_macro_rules() {
    macro_rules! literal {
        ($p:literal) => {
            dfa!($p)
        };
    }
    macro_rules! expression {
        ($p:expr, $alphabet:expr, $limit:expr) => {
            dfa!($p, alphabet = $alphabet, max_states = $limit)
        };
    }
    macro_rules! item {
        ($(#[$attribute:meta])* $visibility:vis $name:ident, $p:expr) => {
            dfa! { $(#[$attribute])* $visibility struct $name = $p; }
        };
    }
    item!(#[derive(Debug)] pub Public, "ab*");
    item!(Private, "ba*");
    assert!(literal!("ab*").accepts("abb"));
    assert!(expression!("aΣ", "ab", 3).accepts("ab"));
    assert!(Public.accepts("ab") && !Private.accepts("ab"));
}
