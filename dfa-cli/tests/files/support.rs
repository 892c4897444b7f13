//! Machines to test with, and ways to judge one.

use std::fmt::{Debug, Display};

use fastrand::Rng;
use regex_core::{Automaton, Dfa, Expr, Limits, Nfa, SymbolSet};

const SYMBOLS: &str =
    "ab01<>\"', λεδQ[]{}()-*→∅#|│;\\^&=+:\t\n\r\u{a0}\u{301}\u{85}\u{2028}\u{feff}語🦀";
const NAMES: [&str; 14] =
    ["", "q", "q", "->", "-", "*", "{q,q}", "</script>", "]]>", "-->", "ø", "δ", "sep=", "\"q\"#2"];

/// A machine whose names and symbols are syntax in one format or another. If `wild`, it may also
/// have huge classes and characters that XML cannot hold.
pub fn awkward(rng: &mut Rng, wild: bool) -> Automaton {
    let extra = if wild { "\0\u{1b}\u{d7ff}\u{e000}\u{ffff}\u{10ffff}" } else { "" };
    let symbols: Vec<char> = SYMBOLS.chars().chain(extra.chars()).collect();
    let symbol = |rng: &mut Rng| symbols[rng.usize(..symbols.len())];
    let name = |rng: &mut Rng| match rng.bool() {
        true => NAMES[rng.usize(..NAMES.len())].to_owned(),
        false => (0..rng.usize(1..4)).map(|_| symbol(rng)).collect(),
    };
    let set = |rng: &mut Rng| -> SymbolSet {
        match wild && rng.u8(..4) == 0 {
            true => (0..3).map(|_| symbol(rng)..=symbol(rng)).collect(),
            false => (0..rng.usize(1..4)).map(|_| symbol(rng)).collect(),
        }
    };
    let mut machine = Automaton::new(&name(rng));
    for _ in 0..rng.usize(..6) {
        machine.add_state(&name(rng));
    }
    let states: Vec<_> = machine.states().collect();
    let state = |rng: &mut Rng| states[rng.usize(..states.len())];
    machine.set_start(state(rng));
    for _ in 0..rng.usize(..12) {
        machine.add_move(state(rng), (rng.u8(..5) > 0).then(|| set(rng)), state(rng));
        machine.set_accepting(state(rng), rng.bool());
    }
    if rng.bool() {
        machine.declare_symbols(&set(rng));
    }
    machine
}

pub fn thompson(pattern: &str) -> Nfa {
    Nfa::thompson(&Expr::parse_regex(pattern).unwrap(), Limits::default()).unwrap()
}

pub fn minimal(nfa: &Nfa) -> Automaton {
    Automaton::from(&Dfa::from_nfa(nfa, Limits::default()).unwrap().minimize())
}

/// `pattern` is in the syntax of the `regex` crate.
#[track_caller]
pub fn assert_language(machine: &Automaton, pattern: &str, source: &str) {
    assert_eq!(minimal(&machine.to_nfa()), minimal(&thompson(pattern)), "{source}");
}

#[track_caller]
pub fn assert_refused<T: Debug>(outcome: Result<T, impl Display>, cause: &str) {
    match outcome {
        Ok(value) => panic!("expected `{cause}`, got {value:?}"),
        Err(error) => assert!(error.to_string().contains(cause), "expected `{cause}`: {error}"),
    }
}
