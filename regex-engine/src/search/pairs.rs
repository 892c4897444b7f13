//! A test for the start of any of a long list of strings, by the pairs of bytes in them.
//!
//! The strings are sorted into eight buckets, as in Hyperscan's FDR. A pair's entry has a byte for each
//! offset, with a bit for each bucket that does not have the pair there. Shifting and joining the
//! entries of neighbouring pairs leaves, for each place, the buckets that some pair rules out.

use super::super::encoding::PAIR_OFFSETS;
use super::filter::Scan;

/// Eight bytes for each entry, and a power of two of those. A pair's low bits choose its entry.
pub struct Pairs<'t>(pub &'t [u8]);

impl Scan for Pairs<'_> {
    fn candidate(&self, hay: &[u8], from: usize) -> Option<usize> {
        let table = self.0.as_chunks::<8>().0;
        let mask = table.len().checked_sub(1)?;
        let entry = |low: u8, high: u8| {
            u64::from_le_bytes(table[u16::from_le_bytes([low, high]) as usize & mask])
        };
        let (mut ruled_out, mut at) = (u64::MAX, from);
        loop {
            // A word has room for the verdicts on two places, above the offsets still to be tested.
            while let Some(block) = hay.get(at..).and_then(<[u8]>::first_chunk::<9>) {
                let (mut next, mut all, mut i) = (ruled_out, u64::MAX, 0);
                while i < 8 {
                    next = next << 16_u32
                        | (entry(block[i], block[i + 1]) << 8_u32
                            | entry(block[i + 1], block[i + 2]));
                    (all, i) = (all & next, i + 2);
                }
                if all >> 48_u32 != 0xFFFF {
                    break;
                }
                (ruled_out, at) = (next, at + 8);
            }
            // Past the end come zeros, which only a string too long to fit can mind.
            let byte = |at: usize| if at < hay.len() { hay[at] } else { 0 };
            for _ in 0..8 {
                if at >= hay.len() + PAIR_OFFSETS - 1 {
                    return None;
                }
                ruled_out = ruled_out << 8_u32 | entry(byte(at), byte(at + 1));
                at += 1;
                if (ruled_out >> 48_u32) as u8 != u8::MAX {
                    return Some(at - PAIR_OFFSETS);
                }
            }
        }
    }
}
