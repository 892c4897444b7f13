//! The loops of a `Wide` machine for long inputs.

use super::super::rows::moves::Moves;
use super::super::text::narrow::{lead_of, narrow_index};
use super::walk::{fold, leave};
use super::wide::{Wide, hop_narrow, walk, walk_any};

/// A wide machine whose words can be long.
pub trait Long: Wide + Sized {
    /// The shortest stretch of ASCII that is worth leaving `mixed` for.
    const FAR: usize = 64;

    /// The state after a long stretch of ASCII.
    fn ascii(state: usize, bytes: &[u8]) -> usize;
    /// The state after a long stretch of any characters.
    fn mixed(state: usize, text: &[u8]) -> usize {
        blocks::<Self>(state, text)
    }
}

/// The state after `text`, which is UTF-8.
#[inline]
pub fn scan<M: Long>(state: usize, text: &[u8]) -> usize {
    if text.len() < 64 { walk::<M>(state, text) } else { scan_long::<M>(state, text) }
}

/// Hands stretches of ASCII to the loops over bytes.
fn scan_long<M: Long>(mut state: usize, mut text: &[u8]) -> usize {
    // Stretches start short, so that an early rejection is a quick one.
    let (mut most, mut mixed) = (64_usize, 64_usize);
    while !text.is_empty() && state != M::DEAD {
        let (mut end, mut rest) = (0_usize, text);
        while let Some((block, later)) = rest.split_first_chunk::<64>() {
            if end == most || !block.is_ascii() {
                break;
            }
            end += 64;
            rest = later;
        }
        if end >= most.min(M::FAR) {
            (state, mixed) = (M::ascii(state, text.split_at(end).0), 64);
        } else if text.len() < 64 || long_leads(text, 0).count_ones() >= 14 {
            // Where most characters are long, a step for each byte costs more than the branches do.
            end = cut(text, text.len().min(256));
            state = walk_any::<M>(state, text.split_at(end).0);
        } else {
            end = cut(text, text.len().min(end + mixed));
            (state, mixed) = (M::mixed(state, text.split_at(end).0), mixed.min(8192) * 4);
        }
        (text, most) = (text.split_at(end).1, most.min(16384) * 2);
    }
    state
}

/// The state after `text`. No branch depends on a single character's length.
pub fn blocks<M: Wide>(state: usize, text: &[u8]) -> usize {
    let (mut cursor, mut rows, mut at) = (M::Rows::enter(state), [0; 64], 0_usize);
    while text.len() - at >= 64 {
        let (block, leads) = (&text[at..at + 64], long_leads(text, at));
        if leads == 0 {
            cursor = fold((cursor, lead_before(text, at)), block, hop_narrow::<M>).0;
        } else {
            spell::<M>(text, at, leads, &mut rows);
            for &row in &rows {
                cursor = M::ROWS.hop(row, cursor);
            }
        }
        if leave::<M>(cursor) == M::DEAD {
            return M::DEAD;
        }
        at += 64;
    }
    walk_any::<M>(leave::<M>(cursor), text.split_at(cut(text, at)).1)
}

/// A bit for each of the 64 bytes from `at` that starts a character of three or four.
#[inline(always)]
pub fn long_leads(text: &[u8], at: usize) -> u64 {
    let mut leads = 0_u64;
    for word in text[at..at + 64].as_chunks().0 {
        let word = u64::from_le_bytes(*word);
        let tops: u64 = word & word << 1_u32 & word << 2_u32 & 0x8080_8080_8080_8080;
        // The product has those eight bits in its top byte.
        leads = leads >> 8_u32 | tops.wrapping_mul(0x0002_0408_1020_4081) & 0xFF << 56_u32;
    }
    leads
}

/// A row for each byte from `at`. A character of two bytes has its row at the second, and any other
/// at the first. The other rows leave every state as it is.
#[inline(always)]
pub fn spell<M: Wide>(text: &[u8], at: usize, mut long_leads: u64, rows: &mut [usize; 64]) {
    let (block, mut lead) = (&text[at..at + 64], lead_before(text, at));
    for (row, &byte) in rows.iter_mut().zip(block) {
        (*row, lead) = (M::narrow_row(narrow_index(lead, byte)), lead_of(byte));
    }
    while long_leads != 0 {
        let place = long_leads.trailing_zeros() as usize;
        rows[place] = M::wide_row(decode_long(text, at + place));
        long_leads &= long_leads - 1;
    }
}

#[inline(always)]
fn lead_before(text: &[u8], at: usize) -> u8 {
    if at > 0 { lead_of(text[at - 1]) } else { 0 }
}

/// The character of three or four bytes at `at`, with no branch between the two.
#[inline(always)]
fn decode_long(text: &[u8], at: usize) -> char {
    let (lead, four) = (text[at] as u32, text[at] >= 0xF0);
    let front =
        (lead & 15) << 12_u32 | (text[at + 1] as u32 & 63) << 6_u32 | text[at + 2] as u32 & 63;
    let whole = front << 6_u32 | text[at + 2 + four as usize] as u32 & 63;
    let code = ::core::hint::select_unpredictable(four, whole, front);
    char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)
}

/// The start of the first character whose row `spell` puts at `at` or later.
pub fn cut(text: &[u8], mut at: usize) -> usize {
    if lead_before(text, at) != 0 {
        return at - 1;
    }
    while let Some(0x80..=0xBF) = text.get(at) {
        at += 1;
    }
    at
}
