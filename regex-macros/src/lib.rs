//! Regular expressions compiled to state machines while your program compiles.
//!
//! ```
//! use regex_macros::dfa;
//!
//! assert!(dfa!("(1+01*0)*").accepts("1001"));
//! ```
//!
//! An expansion names nothing but `::core`: it allocates nothing, needs no start-up, and builds
//! under `#![no_std]`. A bad pattern fails the build.

mod dfa;
mod form;
mod language;
mod literal;
mod options;

use proc_macro::TokenStream;

/// Compiles a language to its minimal DFA: is the whole input in the language?
///
/// The expression form gives a zero-sized `Copy` value, and the item form declares unit structs.
///
/// ```
/// use regex_macros::dfa;
///
/// let even = dfa!("(1+01*0)*");
/// assert!(even.accepts("1001") && !even.accepts("10"));
///
/// dfa! {
///     /// Binary words that end in 01.
///     pub struct Ends01 = "Σ*01", alphabet = "01";
/// }
/// const _: () = assert!(Ends01.accepts_const("1101"));
/// assert_eq!(Ends01.longest_prefix("01011"), Some(4));
///
/// let mut run: Ends01Run = Ends01.run();
/// run.feed(b"110");
/// run.feed(b"1");
/// assert!(run.is_accepting());
/// ```
///
/// A string literal is in textbook notation: `+` is union, `*` is the star, `^+` is one or more,
/// `ε` is the empty word and `∅` the empty language. White space is ignored.
///
/// | method | meaning |
/// |---|---|
/// | `accepts(&str)`, `accepts_bytes(&[u8])` | whether the whole input is in the language |
/// | `const accepts_const(&str)` | the same, usable in constants |
/// | `longest_prefix(&str)` | the length in bytes of the longest prefix in the language |
/// | `run()` | a value for input in pieces, with `feed(&[u8])`, `is_accepting()` and `is_dead()`; for `struct Name` its type is `NameRun` |
/// | `const state_count()` | the states of the minimal DFA, not counting the dead one |
/// | `const pattern()` | the source text |
///
/// | option | meaning |
/// |---|---|
/// | `alphabet = "01"` | what `Σ` ranges over; a symbol outside it is an error |
/// | `backend = "auto"` | the default: the fastest code, vector instructions included |
/// | `backend = "safe"` | the fastest code with no `unsafe` |
/// | `backend = "match"` | the plain `match` loop: the smallest, and the one to read |
/// | `max_states = N` | the limit on DFA states; 10 000 by default |
#[proc_macro]
pub fn dfa(input: TokenStream) -> TokenStream {
    form::expand(input.into(), &dfa::MACRO).into()
}
