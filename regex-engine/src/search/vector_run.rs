//! The vector twin of `run`: a bit for each byte, and an addition steps all bits over a character.

use super::super::vector::dispatch::with_vectors;
use super::super::vector::simd::Simd;
use super::filter::Scan;
use super::run::Run;

/// The same test, 64 bytes at a time where the processor allows.
pub struct VectorRun(pub Run);

impl Scan for VectorRun {
    #[inline]
    fn candidate(&self, hay: &[u8], at: usize) -> Option<usize> {
        match with_vectors(
            #[inline(always)]
            move |simd| kernel(simd, &self.0, hay, at),
        ) {
            Some(found) => found,
            None => self.0.candidate(hay, at),
        }
    }
}

#[inline(always)]
fn kernel<S: Simd>(simd: S, run: &Run, hay: &[u8], mut at: usize) -> Option<usize> {
    while let Some(block) = hay.get(at..)?.first_chunk::<64>() {
        let (mut later, mut fitting) = (0_u64, 0_u64);
        for half in [1, 0] {
            let bytes = simd.load(&block.as_chunks().0[half]);
            let is_later = simd.equal(simd.and(bytes, simd.splat(0xC0)), simd.splat(0x80));
            let low = simd.look_up(&run.low, simd.and(bytes, simd.splat(15)));
            let both = simd.and(low, simd.look_up(&run.high, simd.high_nibbles(bytes)));
            later = later << 32_u32 | simd.places(is_later) as u64;
            fitting = fitting << 32_u32 | !simd.places(simd.equal(both, simd.splat(0))) as u64;
        }
        // A bit stands on the last character of a run. A carry takes it over that one's later bytes.
        let (mut ends, mut length) = (fitting, 1);
        while length < run.length {
            (ends, length) = ((ends << 1_u32).wrapping_add(later) & fitting, length + 1);
        }
        let misfits = !later & !fitting;
        if ends != 0 {
            let before = misfits & (ends ^ (ends - 1));
            return Some(at + 64 - before.leading_zeros() as usize);
        } else if fitting == 0 {
            at += 64;
        } else if misfits == 0 {
            return Some(at + fitting.trailing_zeros() as usize);
        } else {
            // A run may have begun after the last misfit.
            at += 64 - misfits.leading_zeros() as usize;
        }
    }
    run.candidate(hay, at)
}
