//! UTF-8 that comes in pieces. It is checked here, so every other loop may take it for valid.

use super::super::text::decode::decode;

/// The start of a character whose end is still to come, the first byte lowest; 0 for none.
pub type Cut = u32;

/// Moves `state` on by `scan`, which is given whole characters. Bytes that are not UTF-8 kill it.
pub fn feed<S: Copy + Eq>(
    state: &mut S,
    cut: &mut Cut,
    mut piece: &[u8],
    dead: S,
    scan: impl Fn(S, &[u8]) -> S,
) {
    // Blocks start small, so that an early rejection is a quick one.
    let mut block = 64_usize;
    while !piece.is_empty() && *state != dead {
        let (held, mut symbol) = (held(*cut), cut.to_le_bytes());
        let (mut now, later) = piece.split_at(if held > 0 { 1 } else { piece.len().min(block) });
        if held > 0 {
            symbol[held] = now[0];
            now = symbol.split_at(held + 1).0;
        } else if block < 16384 {
            block *= 4;
        }
        let (text, mut rest) = now.split_at(match ::core::str::from_utf8(now) {
            Ok(_) => now.len(),
            Err(error) if error.error_len().is_none() => error.valid_up_to(),
            Err(_) => return *state = dead,
        });
        (*state, *cut) = (scan(*state, text), 0);
        while let [earlier @ .., last] = rest {
            (*cut, rest) = (*cut << 8_u32 | *last as u32, earlier);
        }
        piece = later;
    }
}

/// Whether `cut` is empty, or starts some character that passes `test`, which changes only at `edges`.
pub fn can_end(cut: Cut, edges: &str, test: impl Fn(char) -> bool) -> bool {
    if cut == 0 {
        return true;
    }
    let (padded, width) = decode(&cut.to_le_bytes(), 0);
    let first = padded.max(['\u{80}', '\u{800}', '\u{10000}'][width - 2]);
    let open_bits = 6 * (width - held(cut));
    for edge in edges.chars() {
        if edge > first && (edge as u32 ^ first as u32) >> open_bits == 0 && test(edge) {
            return true;
        }
    }
    test(first)
}

fn held(cut: Cut) -> usize {
    4 - cut.leading_zeros() as usize / 8
}
