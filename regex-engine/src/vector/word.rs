//! Eight lanes in a plain word.

use super::lanes::Lanes;

/// Eight lanes.
pub type Word = u64;

const TOPS: u64 = 0x8080_8080_8080_8080;

impl Lanes for Word {
    const COUNT: usize = 8;

    #[inline(always)]
    fn load(bytes: &[u8]) -> Self {
        let (mut eight, len) = ([0_u8; 8], bytes.len().min(8));
        eight.split_at_mut(len).0.copy_from_slice(bytes.split_at(len).0);
        Self::from_le_bytes(eight)
    }

    #[inline(always)]
    fn outside(self, low: Self, high: Self) -> Self {
        // A lane keeps its top bit unless the subtraction has to borrow it. A byte beyond ASCII may
        // borrow from its neighbour too, but is flagged itself.
        !((self | TOPS).wrapping_sub(low) & (high | TOPS).wrapping_sub(self)) | self
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        self & other
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        self | other
    }

    #[inline(always)]
    fn any(self) -> bool {
        self & TOPS != 0
    }
}
