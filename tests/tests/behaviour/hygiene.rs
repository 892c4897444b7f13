//! An expansion takes no name from its caller, and gives none but the one asked for.

#[allow(dead_code, non_camel_case_types, non_upper_case_globals, unused_macros)]
#[no_implicit_prelude]
mod hostile {
    struct Some;
    struct None;
    struct Ok;
    struct Option;
    struct u8;
    struct u16;
    struct u32;
    struct u64;
    struct usize;
    struct bool;
    struct char;
    struct str;
    trait Clone {}
    trait Copy {}
    mod core {}
    mod std {}
    const state: () = ();
    const input: () = ();
    const i: () = ();
    const byte: () = ();
    const bytes: () = ();
    macro_rules! matches {
        () => {};
    }

    // Likely names of an expansion's own items.
    ::regex_macros::dfa! {
        pub struct State = "(1+01*0)*";
        pub struct Run = "(ac+bd+c(a+b)d+dd)*", backend = "safe";
        pub struct TABLE = "((α+βγ)^{20})*";
        pub struct Plain = "(αβ)*", backend = "match";
    }

    pub fn expression_accepts(word: &::core::primitive::str) -> ::core::primitive::bool {
        ::regex_macros::dfa!("(0+1)*1").accepts(word)
    }
}

#[test]
fn the_callers_names_do_not_reach_an_expansion() {
    assert!(hostile::State.accepts("1001") && !hostile::State.accepts("10"));
    assert_eq!(hostile::Run.longest_prefix("acbdc"), Some(4));
    assert!(hostile::TABLE.accepts(&"αβγ".repeat(50)));
    assert!(hostile::Plain.accepts_const("αβ"));
    assert_eq!(["01", "10"].map(hostile::expression_accepts), [true, false]);
}

#[test]
fn an_expansion_hides_none_of_the_callers_names() {
    struct State(u8);
    struct Run(u8);
    fn step() -> u8 {
        3
    }
    regex_macros::dfa! { struct Machine = "ab"; }
    assert!(Machine.accepts("ab"));
    assert_eq!([State(1).0, Run(2).0, step()], [1, 2, 3]);
}
