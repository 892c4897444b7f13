//! Runs the backward DFA from the end of a match to its start.

use super::*;

/// The start of the longest match that ends at `at` and starts at `from` or later.
#[inline]
pub fn scan(hay: &[u8], from: usize, mut at: usize) -> Option<usize> {
    let (mut cursor, mut start) = (enter(STARTS[ahead(hay, at)]), NONE);
    // A match shows one symbol late, so the one before `from` is read too.
    let stop = floor(hay, from.saturating_sub(1));
    while at > stop && !has_died(cursor) {
        let class = class_at(hay, at - 1);
        cursor = advance(cursor, class);
        let matched = (rank(cursor) < FIRST_PLAIN) & !has_died(cursor) & (class != SKIP);
        start = ::core::hint::select_unpredictable(matched, at, start);
        at -= 1;
    }
    if from == 0 && matches_at_edge(leave(cursor)) {
        return Some(0);
    }
    (start != NONE).then(|| ceiling(hay, start))
}
