//! Building this crate is the test: no `std`, an old edition, strict lints, the macro crate as the
//! only dependency and under another name, and most methods unused.

#![no_std]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, clippy::pedantic, clippy::nursery)]
#![deny(rust_2018_idioms, unreachable_pub, unused_qualifications, unused_results)]

use renamed::dfa;

dfa! {
    /// Two live bytes.
    pub struct EvenZeros = "(1+01*0)*";
    /// The same, without vector instructions.
    pub struct Safe = "(1+01*0)*", backend = "safe";
    /// The same, as a plain loop.
    pub struct Plain = "(1+01*0)*", backend = "match";
    /// Few classes.
    pub struct Pairs = "(ac+bd+c(a+b)d+dd)*";
    /// Sixteen states.
    pub struct Fifteens = "((a*(b+c))^{15})*";
    /// More states than a byte can number.
    pub struct EighthLast = "(0+1)*1(0+1)^7";
    /// A wide self-loop.
    pub struct Letters = "Σ*", alphabet = "abcdefghijklmnopqrstuvwxyz";
    /// One length.
    pub struct Year = "Σ^4", alphabet = "0123456789";
    /// Symbols of several bytes.
    pub struct Wide = "(α+あ🦀)*";
    /// No word.
    pub struct Nothing = "∅";
    /// The empty word.
    pub struct Empty = "ε";

    struct Private = "ab*";
}

const _: () = assert!(EvenZeros.accepts_const("1001") && !Wide.accepts_const("あ"));

/// Uses one method of a private machine, and one of an expression.
#[must_use]
pub fn either(word: &str) -> bool {
    Private.accepts(word) || dfa!("(0+10)*(ε+1)").longest_prefix(word) == Some(1)
}
