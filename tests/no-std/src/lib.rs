//! Building this crate is the test: no `std`, an old edition, strict lints, the macro crate as the
//! only dependency and under another name, and most methods unused.

#![no_std]
// This only shows that no expansion tries to allow the lint, which passes over a macro's output.
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, clippy::pedantic, clippy::nursery)]
#![deny(rust_2018_idioms, unreachable_pub, unused_qualifications, unused_results)]
// These fire even in the output of a macro.
#![deny(clippy::integer_division, clippy::impl_trait_in_params, clippy::pub_use)]
#![deny(clippy::error_impl_error)]

use renamed::{dfa, regex, Lexer};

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

regex! {
    /// A literal behind probes.
    pub struct Needle = "needle";
    /// Named groups, one of them a keyword and one not in snake case.
    pub struct Setting = r"(?<type>\w+)=(?<Value>[0-9]+)?";
    /// A run filter.
    pub struct LongWord = "[a-zа-я]{9,}", backend = "safe";
    /// From the end, as a plain loop.
    pub struct Trailing = " +$", backend = "match";
    /// A relaxed count, with the NFA behind it.
    pub struct Near = "a(.{0,20})b", max_states = 100;
    /// The NFA alone, over bytes.
    pub struct Raw = r"(?-u)\b(?<byte>\xFF)+", bytes = true, max_states = 1;
    /// No match.
    pub struct Never = "[a&&b]";

    struct Anywhere = "";
}

/// Uses one method of a private search, and one field of an expression's captures.
#[must_use]
pub fn key(line: &str) -> Option<&str> {
    let captures = regex!("^(?<key>[a-z]+)=(?<unused>.*)$").captures(line)?;
    Anywhere.is_match(line).then_some(captures.key)
}

/// Hides one of the names that give way, from a public item.
struct NeedleSplit;

/// Uses that type, and one of the names that are left.
#[must_use]
pub fn needles(text: &str) -> NeedleMatches<'_> {
    let NeedleSplit = NeedleSplit;
    Needle.find_iter(text)
}

/// Every kind of field.
#[derive(Lexer)]
#[lexer(skip = r"\s+", DIGITS = "[0-9]+")]
pub enum Token<'s> {
    /// None.
    #[token("let")]
    Let,
    /// The text.
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name(&'s str),
    /// Parsed.
    #[regex(r"(?&DIGITS)\b")]
    Number(u32),
    /// Converted.
    #[regex("(?s)<.*?>", with = |text| text.get(1..))]
    Tag(&'s str),
}

/// Bytes, with no lifetime and without vector instructions.
#[derive(Lexer)]
#[lexer(bytes, backend = "safe")]
pub enum Frame {
    /// Parsed.
    #[regex("[0-9]+")]
    Length(usize),
    /// Not text.
    #[regex(r"(?-u)\xFF+")]
    Padding,
}

#[derive(Lexer)]
#[lexer(backend = "match")]
enum Bit {
    #[token("1")]
    One,
}

/// Uses one method of a private lexer.
#[must_use]
pub fn ones(bits: &str) -> usize {
    Bit::lexer(bits).flatten().count()
}
