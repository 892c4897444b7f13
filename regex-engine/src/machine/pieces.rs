//! UTF-8 that comes in pieces. It is checked here, so every other loop may take it for valid.
//!
//! A `cut` holds the start of a character whose end is still to come, the first byte lowest, or 0.

use super::super::text::decode::decode;

/// Moves `state` on by `scan`, which is given whole characters. Bytes that are not UTF-8 kill it.
pub fn feed<S: Copy + Eq>(
    state: &mut S,
    cut: &mut u32,
    mut piece: &[u8],
    dead: S,
    scan: fn(S, &[u8]) -> S,
) {
    // Blocks start small, so that an early rejection is a quick one.
    let mut block = 64_usize;
    while !piece.is_empty() && *state != dead {
        let (held, mut symbol) = (4 - cut.leading_zeros() as usize / 8, cut.to_le_bytes());
        let (mut now, later) = piece.split_at(if held > 0 { 1 } else { piece.len().min(block) });
        if held > 0 {
            symbol[held] = now[0];
            now = &symbol[..=held];
        } else if block < 16384 {
            block *= 4;
        }
        let (text, rest) = now.split_at(match ::core::str::from_utf8(now) {
            Ok(_) => now.len(),
            Err(error) if error.error_len().is_none() => error.valid_up_to(),
            Err(_) => return *state = dead,
        });
        let mut next = [0; 4];
        next[..rest.len()].copy_from_slice(rest);
        (*state, *cut, piece) = (scan(*state, text), u32::from_le_bytes(next), later);
    }
}

/// Whether all characters that start with `cut` pass `test`, which changes only at `edges`.
pub fn all_endings(cut: u32, edges: &str, test: impl Fn(char) -> bool) -> bool {
    let (padded, width) = decode(&cut.to_le_bytes(), 0);
    let first = padded.max(['\u{80}', '\u{800}', '\u{10000}'][width - 2]);
    let open_bits = 6 * (width + cut.leading_zeros() as usize / 8 - 4);
    for edge in edges.chars() {
        if edge > first && (edge as u32 ^ first as u32) >> open_bits == 0 && !test(edge) {
            return false;
        }
    }
    test(first)
}
