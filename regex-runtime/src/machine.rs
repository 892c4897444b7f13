//! The traits that `runtime = true` implements.

/// Any machine of `dfa!` declared with `runtime = true`. It is usable as `dyn Machine`.
///
/// ```
/// use regex_macros::dfa;
/// use regex_runtime::Machine;
///
/// let kinds: [&dyn Machine; 2] =
///     [&dfa!(regex("[0-9]+"), runtime = true), &dfa!(regex("[a-z]+"), runtime = true)];
/// assert_eq!(kinds.iter().position(|kind| kind.accepts("abc")), Some(1));
/// ```
pub trait Machine {
    /// This machine part-way through its input.
    type Run: Run + Clone
    where
        Self: Sized;

    /// Whether the whole of `input` is in the language.
    fn accepts(&self, input: &str) -> bool;

    /// Whether the whole of `input` is in the language.
    fn accepts_bytes(&self, input: &[u8]) -> bool;

    /// The length in bytes of the longest prefix that is in the language.
    fn longest_prefix(&self, input: &str) -> Option<usize>;

    /// The states of the minimal DFA, not counting the dead one.
    fn state_count(&self) -> usize;

    /// The source text.
    fn pattern(&self) -> &'static str;

    /// The machine at its start, for input that comes in pieces.
    fn run(&self) -> Self::Run
    where
        Self: Sized;

    /// Calls `body` once, with the machine at its start. This is `run` for a `dyn Machine`, and
    /// allocates nothing.
    fn with_run(&self, body: &mut dyn FnMut(&mut dyn Run));
}

/// A machine part-way through its input.
///
/// ```
/// use regex_runtime::Run;
///
/// let mut run = regex_macros::dfa!(regex("(?s-u)GIF8.*"), bytes = true, runtime = true).run();
/// run.feed(b"GIF");
/// assert!(!run.is_dead() && !run.is_certain());
/// run.feed(b"89a");
/// assert!(run.is_certain());
/// ```
pub trait Run {
    /// Reads the next piece of the input, which may end inside a character.
    fn feed(&mut self, piece: &[u8]);

    /// Whether the input so far is in the language.
    fn is_accepting(&self) -> bool;

    /// Whether the input is rejected whatever bytes follow, if any.
    fn is_dead(&self) -> bool;

    /// Whether the input is accepted whatever bytes follow, if any. That takes `bytes = true`:
    /// otherwise invalid UTF-8 can always spoil it.
    fn is_certain(&self) -> bool;
}
