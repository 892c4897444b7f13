//! Measures a run with the vectors that every processor of the target has. A token is too short to
//! pay for a test of the processor, and for the call that would follow it.

use super::super::lexer::scan_run::{Measure, Run};

/// Measures sixteen bytes at a time where the target allows, and otherwise in words.
pub struct InVectors;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(target_env = "sgx"), not(miri)))]
impl Measure for InVectors {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn length(run: Run<'_>, window: &[u8; 16]) -> usize {
        use ::core::arch::x86_64 as arch;
        // SAFETY: the target has SSE2, and the array covers the bytes, which need no alignment.
        let inside = unsafe {
            let bytes = arch::_mm_loadu_si128(window.as_ptr().cast());
            let (mut inside, mut ranges) = (arch::_mm_setzero_si128(), run.ranges);
            while let [[first, last], rest @ ..] = ranges {
                let flags = if *first == *last {
                    arch::_mm_cmpeq_epi8(bytes, arch::_mm_set1_epi8(*first as i8))
                } else {
                    // Moves the range to the top of the signed bytes, where one test finds it.
                    let moved = arch::_mm_add_epi8(bytes, arch::_mm_set1_epi8(127 - *last as i8));
                    arch::_mm_cmpgt_epi8(moved, arch::_mm_set1_epi8(126 - (*last - *first) as i8))
                };
                (inside, ranges) = (arch::_mm_or_si128(inside, flags), rest);
            }
            arch::_mm_movemask_epi8(inside) as u32
        };
        (if run.negated { inside | 1 << 16_u32 } else { !inside }).trailing_zeros() as usize
    }
}

#[cfg(not(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(target_env = "sgx"),
    not(miri)
)))]
impl Measure for InVectors {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn length(run: Run<'_>, window: &[u8; 16]) -> usize {
        use super::super::lexer::scan_run::InWords;
        use super::half::{Half, Primitives};
        if !Half::EXISTS {
            return InWords::length(run, window);
        }
        let (bytes, mut outside, mut ranges) =
            (Half::new(*window), Half::new([255; 16]), run.ranges);
        while let [[first, last], rest @ ..] = ranges {
            let flags = bytes.outside(Half::new([*first; 16]), Half::new([*last; 16]));
            (outside, ranges) = (outside.and(flags), rest);
        }
        if run.negated { outside.equal(Half::new([0; 16])) } else { outside }.first()
    }
}
