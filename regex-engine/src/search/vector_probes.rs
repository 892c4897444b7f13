//! The vector twin of `probes`.

use super::super::encoding::PROBE_REACH;
use super::super::vector::dispatch::{Native, with_vectors};
use super::super::vector::simd::Simd;
use super::filter::Scan;
use super::probes::{List, Probe, Probes};

/// The same probes, 32 places at a time where the processor allows.
pub struct VectorProbes<M, L, N>(pub Probes<M, L, N>);

impl<M: List, L: List, N: List> Scan for VectorProbes<M, L, N> {
    #[inline]
    fn candidate(&self, hay: &[u8], at: usize) -> Option<usize> {
        match with_vectors(
            #[inline(always)]
            move |simd| self.kernel(simd, hay, at),
        ) {
            Some(found) => found,
            None if !Native::EXISTS => self.0.candidate(hay, at),
            None => {
                let Probes { masks, lows, nibbles, reach } = &self.0;
                let (masks, lows, nibbles) = (masks.as_ref(), lows.as_ref(), nibbles.as_ref());
                portable(&Probes { masks, lows, nibbles, reach: *reach }, hay, at)
            }
        }
    }
}

impl<M: List, L: List, N: List> VectorProbes<M, L, N> {
    #[inline(always)]
    fn kernel<S: Simd>(&self, simd: S, hay: &[u8], at: usize) -> Option<usize> {
        let mut rest = hay.get(at..)?;
        while let Some(block) = rest.first_chunk::<{ 64 + PROBE_REACH }>() {
            let [front, back] = self.ways(simd, [block, block.split_at(32).1]);
            if open(simd, simd.or(front, back)) != 0 {
                let found = open(simd, front) as u64 | (open(simd, back) as u64) << 32_u32;
                return Some(hay.len() - rest.len() + found.trailing_zeros() as usize);
            }
            rest = rest.split_at(64).1;
        }
        // The last blocks overlap what has been seen, rather than run past the end. A haystack
        // too short for that is copied.
        let (mut at, places) = (hay.len() - rest.len(), hay.len().checked_sub(self.0.reach)?);
        let mut padded = [0; 32 + PROBE_REACH];
        let hay = if places >= 32 {
            hay
        } else {
            padded.get_mut(..hay.len())?.copy_from_slice(hay);
            &padded
        };
        while at < places {
            let base = at.min(places.saturating_sub(32));
            let found = open(simd, self.ways(simd, [hay.split_at(base).1])[0]) >> (at - base);
            if found != 0 {
                at += found.trailing_zeros() as usize;
                return if at < places { Some(at) } else { None };
            }
            at = base + 32;
        }
        None
    }

    /// For the first 32 places of each block, the ways of matching that pass every probe.
    #[inline(always)]
    fn ways<S: Simd, const BLOCKS: usize>(
        &self,
        simd: S,
        blocks: [&[u8]; BLOCKS],
    ) -> [S::Vector; BLOCKS] {
        let (mut ways, nibble) = ([simd.splat(u8::MAX); BLOCKS], simd.splat(15));
        for probe in self.0.masks.as_ref() {
            for i in 0..BLOCKS {
                let masked = simd.and(simd.load(probe.window(blocks[i])), simd.splat(probe.mask));
                ways[i] = simd.and(ways[i], simd.equal(masked, simd.splat(probe.value)));
            }
        }
        for probe in self.0.lows.as_ref() {
            for i in 0..BLOCKS {
                let low = simd.and(simd.load(probe.window(blocks[i])), nibble);
                ways[i] = simd.and(ways[i], simd.look_up(&probe.low, low));
            }
        }
        for probe in self.0.nibbles.as_ref() {
            for i in 0..BLOCKS {
                let bytes = simd.load(probe.window(blocks[i]));
                let low = simd.look_up(&probe.low, simd.and(bytes, nibble));
                let high = simd.look_up(&probe.high, simd.high_nibbles(bytes));
                ways[i] = simd.and(ways[i], simd.and(low, high));
            }
        }
        ways
    }
}

/// A bit for each place with a way.
#[inline(always)]
fn open<S: Simd>(simd: S, ways: S::Vector) -> u32 {
    !simd.places(simd.equal(ways, simd.splat(0)))
}

/// Over slices, so that one copy serves every pattern on a processor without the instructions.
#[inline(never)]
fn portable(probes: &Probes<&[Probe], &[Probe], &[Probe]>, hay: &[u8], at: usize) -> Option<usize> {
    probes.candidate(hay, at)
}
