//! Finds the states of a DFA that loop on nearly every byte, so that a scan can jump to their exits.

use super::alphabet::Alphabet;
use super::dfa::{Role, SearchDfa};
use super::filter::{Probe, for_bytes};
use crate::lean::{self, Gather};
use crate::tables::byte_classes;

/// Looking for more would cost each pause of a scan more than it saves.
const MOST_LOOPS: usize = 4;
/// A state that more of ASCII leaves is seldom stayed in for long.
const MOST_EXITS: usize = 4;

/// Each such state, and a probe that passes every byte that could leave it.
pub(super) fn of(dfa: &SearchDfa, alphabet: &Alphabet) -> Vec<(usize, Probe)> {
    let by_byte = byte_classes(&alphabet.classes);
    let mut wide: Vec<_> =
        alphabet.classes.runs().filter(|run| run.1 >= 0x80).map(|run| run.2).list();
    lean::sort(&mut wide);
    wide.dedup();
    let exits = |state: usize| {
        let leaves = |class: usize| dfa.columns[class][state] as usize != state;
        let mut exits: Vec<u8> = (0..0x80)
            .filter(|&byte| leaves(by_byte[byte as usize].into()))
            .take(MOST_EXITS + 1)
            .list();
        if exits.len() > MOST_EXITS || exits.contains(&b' ') {
            return None;
        } else if wide.iter().any(|&class| leaves(class)) {
            exits.extend(0x80..=0xFF);
        }
        // A probe has to pass something.
        Some((state, for_bytes(if exits.is_empty() { &[0xFF] } else { &exits })))
    };
    // A scan notes each place where it is in a fresh state, so it cannot jump over those.
    (dfa.first(Role::Matched)..dfa.first(Role::Fresh)).filter_map(exits).take(MOST_LOOPS).list()
}
