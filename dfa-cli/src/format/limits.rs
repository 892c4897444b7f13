//! How large a file, and the machine in it, may be. Writers keep to the same limits as readers.

use regex_core::Automaton;

use crate::Error;

pub(super) const MAX_BYTES: usize = 16 << 20;
const MAX_STATES: usize = 200_000;
const MAX_RANGES: usize = 10_000_000;

pub(super) fn check_bytes(count: usize) -> Result<(), Error> {
    check(count, MAX_BYTES, "the file is larger than 16 MiB")
}

pub(super) fn check_written(count: usize) -> Result<(), Error> {
    check(count, MAX_BYTES, "in this format the machine would take more than 16 MiB")
}

pub(super) fn check_states(count: usize) -> Result<(), Error> {
    check(count, MAX_STATES, "the machine has more than 200 000 states")
}

pub(super) fn check_ranges(count: usize) -> Result<(), Error> {
    check(count, MAX_RANGES, "the moves hold more than 10 000 000 ranges of symbols")
}

/// Whether a reader would take a machine of this size.
pub(super) fn check_machine(automaton: &Automaton) -> Result<(), Error> {
    check_states(automaton.state_count())?;
    let mut ranges = 0;
    for (symbols, _) in automaton.states().flat_map(|state| automaton.moves(state)) {
        ranges += symbols.map_or(1, |set| set.ranges().count());
        check_ranges(ranges)?;
    }
    Ok(())
}

fn check(count: usize, limit: usize, cause: &str) -> Result<(), Error> {
    if count > limit {
        return Err(Error::new(format!("{cause}, which is the limit for an automaton's file")));
    }
    Ok(())
}
