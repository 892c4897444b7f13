//! A transition function as a `match`, for whole-input machines and for searches alike.

use super::text::{put, range_pattern};
use crate::lean::Gather;
use crate::set::group_ranges;

/// A state's arms: each is a pattern and a target.
pub(super) type Arms = Vec<(String, u32)>;

/// An arm for each target of `moves`, which are ranges of symbols, each with its target.
pub(super) fn arms(
    moves: impl Iterator<Item = (u32, u32, u32)>,
    literal: fn(u32) -> String,
) -> Arms {
    let groups = group_ranges(moves).into_iter();
    groups.map(|(ranges, to)| (range_pattern(&ranges, literal), to)).list()
}

/// A `match` on `state` and then on `subject`. A state is written as `prefix` and its number, and
/// whatever has no arm leads to `dead`.
pub(super) fn nested(states: &[Arms], subject: &str, prefix: &str, dead: &str) -> String {
    let mut out = String::from("match state {\n");
    for (state, arms) in states.iter().enumerate().filter(|(_, arms)| !arms.is_empty()) {
        put!(out, "{prefix}{state} => match {subject} {{");
        for (pattern, to) in arms {
            put!(out, "{pattern} => {prefix}{to},");
        }
        put!(out, "_ => {dead}, }},");
    }
    put!(out, "_ => {dead}, }}");
    out
}
