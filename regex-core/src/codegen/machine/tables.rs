//! The tables that the faster loops read.

use super::bytes::ByteDfa;
use super::plan::Ranges;
use crate::lean::Gather;
use crate::tables::pack;

/// The moves on every sequence of `stride` digits, the first digit being the least significant.
pub(super) fn compose(digits: &[Vec<u32>], stride: usize) -> Vec<Vec<u32>> {
    if stride == 1 {
        return digits.to_vec();
    }
    let half = compose(digits, stride / 2);
    let mut whole = Vec::with_capacity(half.len() * half.len());
    for second in half.iter().map(Vec::as_slice) {
        for first in &half {
            let mut both = first.clone();
            for to in &mut both {
                *to = second[*to as usize];
            }
            whole.push(both);
        }
    }
    whole
}

/// The number of rows that `powers` gives for two bytes.
pub(super) const POWERS: usize = 48;

/// The moves on 0 to 3 times each of the first six powers of four of one symbol.
pub(super) fn powers(column: &[u32]) -> Vec<Vec<u32>> {
    let (mut all, mut unit) = (Vec::new(), column.to_vec());
    for _ in 0..6 {
        let mut moves: Vec<u32> = (0..column.len() as u32).list();
        for _ in 0..4 {
            let next = moves.iter().map(|&to| unit[to as usize]).list();
            all.push(std::mem::replace(&mut moves, next));
        }
        unit = moves;
    }
    all
}

/// The targets of each class, the dead state first and as padding; `None` if one has more than 16.
pub(super) fn few_targets(bytes: &ByteDfa) -> Option<Vec<Vec<u32>>> {
    let targets = |column: &Vec<u32>| {
        let mut targets = vec![bytes.dead];
        for &to in column {
            if to != bytes.dead && !targets.contains(&to) {
                (targets.len() < 16).then(|| targets.push(to))?;
            }
        }
        targets.resize(16, bytes.dead);
        Some(targets)
    };
    bytes.columns.iter().map(targets).list_if_all()
}

/// The room that `ranked_pairs` leaves for the classes that follow each one.
pub(super) const RANKED_ROW: usize = 64;

/// For each class and each that follows it, the moves between the places in their `targets`.
pub(super) fn ranked_pairs(bytes: &ByteDfa, targets: &[Vec<u32>]) -> Vec<Vec<u32>> {
    let mut pairs = Vec::new();
    for sources in targets {
        for (column, targets) in bytes.columns.iter().zip(targets) {
            let rank =
                |&from: &u32| targets.iter().take_while(move |&&to| to != column[from as usize]);
            pairs.push(sources.iter().map(|from| rank(from).count() as u32).list());
        }
        pairs.resize(pairs.len().next_multiple_of(RANKED_ROW), vec![0]);
    }
    pairs
}

/// The class of each high nibble that has only one, and the nibbles that have more.
pub(super) fn class_nibbles(bytes: &ByteDfa) -> ([u8; 16], Vec<u8>) {
    let (mut uniform, mut mixed) = ([0; 16], Vec::new());
    for (nibble, classes) in bytes.class_of.chunks(16).enumerate() {
        if classes == [classes[0]; 16] {
            uniform[nibble] = classes[0];
        } else {
            mixed.push(nibble as u8);
        }
    }
    (uniform, mixed)
}

/// For each byte, the targets of 16 states.
pub(super) fn shuffle_rows(bytes: &ByteDfa) -> Vec<u8> {
    let mut table = vec![0; 4096];
    for (byte, row) in table.chunks_mut(16).enumerate() {
        row[..bytes.states].copy_from_slice(&pack(bytes.column(byte as u8), 8));
    }
    table
}

/// The ends of the `n`th range of every position, for each `n`; one with fewer repeats its last.
pub(super) fn positions(positions: &[Ranges]) -> Vec<(Vec<u8>, Vec<u8>)> {
    let depth = positions.iter().map(Vec::len).largest();
    let nth = |n: usize| positions.iter().map(|ranges| ranges[n.min(ranges.len() - 1)]).unzip();
    (0..depth).map(nth).list()
}

/// A table for the low nibble and one for the high, whose entries share a bit for just the bytes in
/// `ranges`. Each bit stands for one set of low nibbles; `None` if there are more than eight.
pub(super) fn set_nibbles(ranges: &[(u8, u8)]) -> Option<[[u8; 16]; 2]> {
    let mut lows = [0_u16; 16];
    for &(low, high) in ranges {
        for byte in low..=high {
            lows[usize::from(byte >> 4)] |= 1 << (byte & 15);
        }
    }
    let ([mut low, mut high], mut bits) = ([[0; 16]; 2], 0);
    for (nibble, &set) in lows.iter().enumerate().filter(|(_, set)| **set != 0) {
        if let Some(earlier) = lows[..nibble].iter().position(|&other| other == set) {
            high[nibble] = high[earlier];
            continue;
        }
        high[nibble] = 1_u8.checked_shl(bits)?;
        bits += 1;
        (0..16).filter(|at| set >> at & 1 == 1).for_each(|at| low[at] |= high[nibble]);
    }
    Some([low, high])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nibble_tables_hold_just_the_set_or_are_refused() {
        for ranges in [&[(0, 255)][..], &[(b'0', b'9'), (b'_', b'_'), (0x7B, 0xC1)], &[(7, 7)]] {
            let [low, high] = set_nibbles(ranges).unwrap();
            for byte in 0..=255_u8 {
                let found = low[usize::from(byte & 15)] & high[usize::from(byte >> 4)] != 0;
                assert_eq!(found, ranges.iter().any(|range| (range.0..=range.1).contains(&byte)));
            }
        }
        let ragged = [(0x01, 0x11), (0x22, 0x32), (0x43, 0x53), (0x64, 0x74), (0x85, 0x95)];
        assert!(set_nibbles(&ragged[..4]).is_some() && set_nibbles(&ragged).is_none());
    }
}
