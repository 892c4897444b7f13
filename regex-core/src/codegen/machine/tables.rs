//! The tables that the kernels read, as byte-string literals.

use super::bytes::ByteDfa;
use crate::codegen::text::{byte_string, pack, put};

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

/// `CLASS`, cut by high nibble for the vector look-up.
pub(super) fn class_nibbles(bytes: &ByteDfa) -> String {
    let (mut uniform, mut mixed) = ([0; 16], Vec::new());
    for (nibble, classes) in bytes.class_of.chunks(16).enumerate() {
        if classes == [classes[0]; 16] {
            uniform[nibble] = classes[0];
        } else {
            mixed.push(nibble);
        }
    }
    let mut out = format!("const CLASS_BY_HIGH_NIBBLE: [u8; 16] = {uniform:?};\n");
    put!(out, "const MIXED_HIGH_NIBBLES: [u8; {}] = {mixed:?};", mixed.len());
    out
}

/// For each byte, the targets of 16 states.
pub(super) fn shuffle_rows(bytes: &ByteDfa) -> String {
    let mut table = vec![0; 4096];
    for (byte, row) in table.chunks_mut(16).enumerate() {
        row[..bytes.states].copy_from_slice(&pack(bytes.column(byte as u8), 8));
    }
    format!("static SHUFFLE_ROWS: Aligned<[u8; 4096]> = Aligned(*{});\n", byte_string(&table))
}

/// The `n`th range of every position, for each `n`; a position with fewer repeats its last.
pub(super) fn positions(positions: &[Vec<(u8, u8)>]) -> String {
    let depth = positions.iter().map(Vec::len).max().unwrap_or(0);
    let mut out = format!("const POSITIONS: [([u8; LENGTH], [u8; LENGTH]); {depth}] = [\n");
    for n in 0..depth {
        let (low, high): (Vec<u8>, Vec<u8>) =
            positions.iter().map(|ranges| ranges[n.min(ranges.len() - 1)]).unzip();
        put!(out, "(*{}, *{}),", byte_string(&low), byte_string(&high));
    }
    out + "];\n"
}
