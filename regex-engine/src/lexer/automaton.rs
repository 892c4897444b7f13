//! A lexer's DFA, however it is stored.
//!
//! It is anchored, and shows a match at once. Assertions cost no delay, since what a state accepts
//! may depend on the next symbol, and the first state on the one before.

/// The state `DEAD` has no moves, and is never asked about.
pub trait Automaton {
    /// What it reads: a character, a byte, or the class of one.
    type Symbol: Copy;

    /// The symbol that starts at `at`, and where it ends.
    fn read(&self, hay: &[u8], at: usize) -> (Self::Symbol, usize);

    /// The first state of a scan from `at`. It accepts nothing, and may be `DEAD`.
    fn start(&self, hay: &[u8], at: usize) -> usize;

    /// The transition function.
    fn step(&self, state: usize, symbol: Self::Symbol) -> usize;

    /// What a match that ends in `state`, before `next`, is: `UNMATCHED` if there is none, `SKIPPED`,
    /// or `FIRST_RULE` plus the number of a rule.
    fn outcome(&self, state: usize, next: Option<Self::Symbol>) -> u32;

    /// The states from 1 to this are those after which a scan can read on for ever with no match.
    fn watched(&self) -> usize;
}
