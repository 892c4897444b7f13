//! Positions in a haystack. Engines go a byte at a time; in text, the later bytes of a character
//! have the class `SKIP`, which changes nothing.

use super::*;

/// No position.
pub(super) const NONE: usize = usize::MAX;

#[inline(always)]
fn is_inside(hay: &[u8], at: usize) -> bool {
    IS_TEXT && at < hay.len() && hay[at] & 0xC0 == 0x80
}

/// The start of the symbol that covers `at`.
#[inline(always)]
pub(super) fn floor(hay: &[u8], mut at: usize) -> usize {
    while is_inside(hay, at) {
        at -= 1;
    }
    at
}

/// The first boundary between symbols from `at` on.
#[inline(always)]
pub(super) fn ceiling(hay: &[u8], mut at: usize) -> usize {
    while is_inside(hay, at) {
        at += 1;
    }
    at
}

/// The class of the byte at `at`. A loop that has it and the next one in hand calls `class_with`.
#[inline(always)]
pub(super) fn class_at(hay: &[u8], at: usize) -> usize {
    class_with(hay, at, hay[at], hay.get(at + 1).map_or(0, |&next| next))
}

/// The kind of symbol before `at`, as assertions see it.
#[inline(always)]
pub(super) fn behind(hay: &[u8], at: usize) -> usize {
    if at == 0 { EDGE } else { kind_behind(|| class_at(hay, floor(hay, at - 1))) }
}

/// The kind of symbol that starts at `at`.
#[inline(always)]
pub(super) fn ahead(hay: &[u8], at: usize) -> usize {
    if at >= hay.len() { EDGE } else { kind_ahead(|| class_at(hay, at)) }
}
