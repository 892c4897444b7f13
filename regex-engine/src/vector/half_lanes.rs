//! Sixteen lanes on the targets that have a `Half`.

#![cfg(all(
    not(miri),
    any(
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128")
    )
))]

use super::half::{Half, Primitives};
use super::lanes::Lanes;

/// Sixteen lanes, each all ones or all zeros once it is a flag.
pub type Baseline = Half;

impl Lanes for Baseline {
    const COUNT: usize = 16;

    #[inline(always)]
    fn load(bytes: &[u8]) -> Self {
        let (mut all, len) = ([0_u8; 16], bytes.len().min(16));
        all.split_at_mut(len).0.copy_from_slice(bytes.split_at(len).0);
        Self::new(all)
    }

    #[inline]
    fn outside(self, low: Self, high: Self) -> Self {
        Primitives::outside(self, low, high)
    }

    #[inline]
    fn and(self, other: Self) -> Self {
        Primitives::and(self, other)
    }

    #[inline]
    fn or(self, other: Self) -> Self {
        Primitives::or(self, other)
    }

    #[inline]
    fn any(self) -> bool {
        Primitives::any(self)
    }
}
