//! Says where a rejected input went wrong.

use core::fmt;

use crate::{Machine, Run};

/// Like [`Machine::accepts`], with the place of the fault. Only a rejected input is read twice.
///
/// ```
/// let time = regex_macros::dfa!(regex("[0-9]{2}:[0-9]{2}"), runtime = true);
/// assert!(regex_runtime::check(&time, "12:30").is_ok());
/// assert_eq!(regex_runtime::check(&time, "12.30").unwrap_err().offset(), Some(2));
/// assert_eq!(regex_runtime::check(&time, "12:3").unwrap_err().offset(), None);
/// ```
///
/// # Errors
/// If `input` is not in the language.
pub fn check<M: Machine + ?Sized>(machine: &M, input: &str) -> Result<(), Mismatch> {
    if machine.accepts(input) {
        return Ok(());
    }
    let mut offset = None;
    machine.with_run(&mut |run| offset = fatal_offset(run, input));
    Err(Mismatch { offset })
}

fn fatal_offset(run: &mut dyn Run, input: &str) -> Option<usize> {
    // In the empty language not even the empty input has a completion.
    if run.is_dead() {
        return Some(0);
    }
    input.char_indices().find_map(|(at, symbol)| {
        run.feed(&input.as_bytes()[at..at + symbol.len_utf8()]);
        run.is_dead().then_some(at)
    })
}

/// Why an input is not in a language. It holds none of the input, which may be a secret.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mismatch {
    offset: Option<usize>,
}

impl Mismatch {
    /// The byte offset of the first character after which no completion exists, or `None` if the
    /// input ends too early. For the empty language it is always 0.
    pub fn offset(&self) -> Option<usize> {
        self.offset
    }
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.offset {
            Some(offset) => write!(f, "the input stops matching at byte {offset}"),
            None => f.write_str("the input ends too early"),
        }
    }
}

impl core::error::Error for Mismatch {}
