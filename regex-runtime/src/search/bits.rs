//! A bit for each member of a set.

use core::ops::Range;

/// So many bits need no heap.
const INLINE: usize = 1024;

#[derive(Clone)]
pub(crate) struct Bits {
    len: usize,
    inline: [u64; INLINE / 64],
    /// Has all the bits in place of `inline`, if they are too many for that.
    #[cfg(feature = "alloc")]
    heap: alloc::vec::Vec<u64>,
}

impl Bits {
    /// Stops the build if `len` bits cannot be held. A set calls it as its constant is evaluated.
    pub(crate) const fn check_room(len: usize) {
        assert!(
            len <= INLINE || cfg!(feature = "alloc"),
            "a set of more than 1024 patterns needs the feature `alloc` of `regex-runtime`: \
             turn that on, or split the set"
        );
    }

    #[inline]
    pub(crate) fn new(len: usize) -> Self {
        Self {
            len,
            inline: [0; INLINE / 64],
            #[cfg(feature = "alloc")]
            heap: if len > INLINE { alloc::vec![0; len.div_ceil(64)] } else { Default::default() },
        }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub(crate) fn words(&self) -> &[u64] {
        #[cfg(feature = "alloc")]
        if self.len > INLINE {
            return &self.heap;
        }
        &self.inline[..self.len.div_ceil(64)]
    }

    #[inline]
    pub(crate) fn words_mut(&mut self) -> &mut [u64] {
        #[cfg(feature = "alloc")]
        if self.len > INLINE {
            return &mut self.heap;
        }
        &mut self.inline[..self.len.div_ceil(64)]
    }

    #[inline]
    pub(crate) fn has(&self, index: usize) -> bool {
        self.words().get(index / 64).is_some_and(|word| word >> (index % 64) & 1 == 1)
    }

    #[inline]
    pub(crate) fn count(&self) -> usize {
        self.words().iter().map(|word| word.count_ones() as usize).sum()
    }

    /// The first bit that is set in `left`, which then starts after it.
    #[inline]
    pub(crate) fn take_first(&self, left: &mut Range<usize>) -> Option<usize> {
        while left.start < left.end {
            match self.words()[left.start / 64] >> (left.start % 64) {
                0 => left.start = (left.start | 63) + 1,
                word => {
                    left.start += word.trailing_zeros() as usize;
                    return left.next();
                }
            }
        }
        None
    }

    /// The last bit that is set in `left`, which then ends before it.
    #[inline]
    pub(crate) fn take_last(&self, left: &mut Range<usize>) -> Option<usize> {
        left.rfind(|&index| self.has(index))
    }
}

#[cfg(all(test, feature = "alloc"))]
mod tests {
    use alloc::vec::Vec;

    use super::*;

    #[test]
    fn bits_read_the_same_in_place_and_on_the_heap() {
        for len in [0, 1, 63, 64, 65, INLINE, INLINE + 1, 5000] {
            let wanted =
                Vec::from_iter((0..len).filter(|index| index % 191 < 2 || index + 1 == len));
            let mut bits = Bits::new(len);
            wanted.iter().for_each(|index| bits.words_mut()[index / 64] |= 1 << (index % 64));
            let (mut up, mut down) = (0..len, 0..len);
            assert!(core::iter::from_fn(|| bits.take_first(&mut up)).eq(wanted.iter().copied()));
            assert!(
                core::iter::from_fn(|| bits.take_last(&mut down)).eq(wanted.iter().rev().copied())
            );
            assert_eq!((bits.count(), bits.has(len)), (wanted.len(), false));
        }
    }
}
