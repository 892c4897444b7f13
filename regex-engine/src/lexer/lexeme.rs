//! What a lexer asks of a scanner.

/// A stretch of the source, never empty, and what it is.
#[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug)]
pub struct Lexeme {
    /// `FIRST_RULE` plus the number of the rule that won, or `UNMATCHED` for one symbol at which no
    /// rule matches.
    pub outcome: u32,
    /// The offset of its first byte.
    pub start: usize,
    /// The offset after its last.
    pub end: usize,
}

/// A way to cut a source into lexemes.
pub trait Scanner {
    /// What it keeps between calls on one source. It is part of the lexer's value, so it is small.
    type State: Clone;

    /// The state before the first call, wherever that starts.
    fn begin(&self) -> Self::State;

    /// The first lexeme from `at` on that is not skipped. After the first call, `at` is where the
    /// last lexeme ended, unless `jump` has been called since. In text it is between characters.
    fn next(&self, hay: &[u8], at: usize, state: &mut Self::State) -> Option<Lexeme>;

    /// Tells that the next call will start further on than the last lexeme's end.
    #[inline]
    fn jump(&self, _: &mut Self::State) {}
}
