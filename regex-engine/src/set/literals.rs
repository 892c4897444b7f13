//! Finds which of many short strings a haystack has, in one pass.
//!
//! Each string is known by a window of three of its bytes. Every place of the haystack is hashed and
//! looked up, and no look-up waits for another, so this runs several times as fast as a DFA would.
//! Bytes are compared with [`FOLD`] set. That ignores ASCII case, and errs only towards finding more.

use super::super::encoding::{FOLD, LITERAL_BYTES, WINDOW, WINDOW_SLOTS, window_slot};

/// One of the strings.
#[derive(::core::clone::Clone, ::core::marker::Copy)]
pub struct Literal {
    /// Its folded bytes, the first lowest.
    pub bytes: u128,
    /// How many there are.
    pub len: u8,
    /// Where its window starts.
    pub offset: u8,
    /// What finding it tells: several strings can give the same clue.
    pub clue: u32,
}

/// The strings, by the slots of their windows.
pub struct Literals<'t> {
    /// 1 for each slot that has a window, and else 0.
    pub slots: &'t [u8; WINDOW_SLOTS],
    /// A slot's bucket is its number without so many low bits.
    pub shift: u32,
    /// Where each bucket starts in `list`, and where the last ends.
    pub buckets: &'t [u32],
    /// The strings.
    pub list: &'t [Literal],
}

impl Literals<'_> {
    /// Sets a bit of `seen` for each clue in `hay`, and calls `on_new` just after. Stops, and gives
    /// true, once that does.
    #[inline]
    pub fn scan(
        &self,
        hay: &[u8],
        seen: &mut [u64],
        mut on_new: impl FnMut(usize, &[u64]) -> bool,
    ) -> bool {
        let (mut block, places) = (0, hay.len().saturating_sub(WINDOW - 1));
        while block < places {
            let mut hits = self.hits(&hay[block..]);
            while hits != 0 {
                let at = block + hits.trailing_zeros() as usize;
                hits &= hits - 1;
                let window = u32::from_le_bytes([hay[at], hay[at + 1], hay[at + 2], 0]);
                let bucket = window_slot(window) >> self.shift;
                let (first, end) = (self.buckets[bucket], self.buckets[bucket + 1]);
                for literal in &self.list[first as usize..end as usize] {
                    let (word, bit) = (literal.clue as usize / 64, 1 << (literal.clue % 64));
                    if literal.is_around(hay, at) && seen[word] & bit == 0 {
                        seen[word] |= bit;
                        if on_new(literal.clue as usize, seen) {
                            return true;
                        }
                    }
                }
            }
            block += 64;
        }
        false
    }

    /// A bit for each of the first 64 places of `rest` whose window has a slot in use. There has to
    /// be at least one window.
    #[inline(always)]
    fn hits(&self, rest: &[u8]) -> u64 {
        let in_use = |window: [u8; 4]| self.slots[window_slot(u32::from_le_bytes(window))] as u64;
        let (mut hits, block) = match rest.first_chunk::<{ 64 + WINDOW }>() {
            Some(block) => (0, &block[..]),
            // The last window has no fourth byte to load with it.
            None => match *rest {
                [.., a, b, c] => (in_use([a, b, c, 0]), rest),
                _ => return 0,
            },
        };
        for window in block.windows(4).rev() {
            hits = 2 * hits + in_use([window[0], window[1], window[2], window[3]]);
        }
        hits
    }
}

impl Literal {
    /// Whether it is in `hay` with its window at `at`.
    #[inline(always)]
    fn is_around(&self, hay: &[u8], at: usize) -> bool {
        let Some(start) = at.checked_sub(self.offset as usize) else { return false };
        let rest = &hay[start..];
        let bytes = match (rest.first_chunk(), hay.last_chunk()) {
            (Some(bytes), _) => u128::from_le_bytes(*bytes),
            (_, Some(last)) => u128::from_le_bytes(*last) >> 8 * (LITERAL_BYTES - rest.len()),
            _ => {
                let mut padded = [0; LITERAL_BYTES];
                padded[..rest.len()].copy_from_slice(rest);
                u128::from_le_bytes(padded)
            }
        };
        let differences = (bytes | u128::from_le_bytes([FOLD; LITERAL_BYTES])) ^ self.bytes;
        differences.trailing_zeros() >= 8 * self.len as u32
    }
}
