//! A test of a few bytes at fixed offsets from each place.

use ::core::panic::RefUnwindSafe;

use super::super::encoding::PROBE_REACH;
use super::super::target::SMALL;
use super::filter::Scan;

/// A test of the byte at `offset`. Its two nibbles each give the ways of matching that allow it.
#[derive(::core::clone::Clone, ::core::marker::Copy)]
pub struct Probe {
    /// Below `PROBE_REACH`.
    pub offset: u8,
    /// The ways that allow each low nibble.
    pub low: [u8; 16],
    /// The ways that allow each high nibble.
    pub high: [u8; 16],
    /// Every byte that passes has `byte & mask == value`.
    pub mask: u8,
    /// See `mask`.
    pub value: u8,
}

impl Probe {
    /// This probe's byte for each of the first 32 places of `block`.
    #[inline(always)]
    pub fn window<'b>(&self, block: &'b [u8]) -> &'b [u8; 32] {
        window_at(block, self.offset)
    }
}

#[inline(always)]
fn window_at(block: &[u8], offset: u8) -> &[u8; 32] {
    &block.split_at(offset as usize & (PROBE_REACH - 1)).1.as_chunks().0[0]
}

/// Some probes. In an array they stay in registers; in a slice, one copy of the code serves all.
pub trait List: AsRef<[Probe]> + Sync + RefUnwindSafe {}

impl<T: AsRef<[Probe]> + Sync + RefUnwindSafe> List for T {}

/// A place passes if some way of matching passes every probe. They are sorted by how much of each is
/// worth asking of a whole vector.
pub struct Probes<M, L, N> {
    /// The mask says it all.
    pub masks: M,
    /// The low nibble says enough.
    pub lows: L,
    /// Both nibbles are needed.
    pub nibbles: N,
    /// The greatest offset.
    pub reach: usize,
}

impl<M: List, L: List, N: List> Probes<M, L, N> {
    /// The same probes.
    #[inline(always)]
    pub fn as_slices(&self) -> Probes<&[Probe], &[Probe], &[Probe]> {
        Probes {
            masks: self.masks.as_ref(),
            lows: self.lows.as_ref(),
            nibbles: self.nibbles.as_ref(),
            reach: self.reach,
        }
    }
}

impl<M: List, L: List, N: List> Scan for Probes<M, L, N> {
    #[inline]
    fn candidate(&self, hay: &[u8], mut at: usize) -> Option<usize> {
        let Probes { masks, lows, nibbles, .. } = self.as_slices();
        if SMALL {
            return one_by_one([masks, lows, nibbles], hay, at, hay.len().checked_sub(self.reach)?);
        }
        // A compiler that sees two windows overlap shares their bytes, and loads the rest in scraps.
        let unseen = ::core::hint::black_box(u8::MAX);
        let mut rest = hay.get(at..)?;
        while let Some(block) = rest.first_chunk::<{ 32 + PROBE_REACH }>() {
            // The masks alone rule most blocks out, in a form that the compiler vectorises.
            let mut fits = [u8::MAX; 32];
            narrow(&mut fits, masks, block, unseen);
            narrow(&mut fits, lows, block, unseen);
            narrow(&mut fits, nibbles, block, unseen);
            let (mut any, mut i) = (false, 0);
            while i < 32 {
                (any, i) = (any | (fits[i] != 0), i + 1);
            }
            let places = if any { bits_of(&fits) } else { 0 };
            if let Some(found) = first_passing([masks, lows, nibbles], places, block) {
                return Some(hay.len() - rest.len() + found);
            }
            rest = rest.split_at(32).1;
        }
        at = hay.len() - rest.len();
        one_by_one([masks, lows, nibbles], hay, at, hay.len().checked_sub(self.reach)?)
    }
}

/// The first of `at..places` that passes every probe, where nothing is gained by testing many at once.
#[inline]
fn one_by_one(lists: [&[Probe]; 3], hay: &[u8], mut at: usize, places: usize) -> Option<usize> {
    let (offset, mask, value) = match lists {
        [[probe, ..], _, _] | [_, [probe, ..], _] | [_, _, [probe, ..]] => {
            (probe.offset as usize, probe.mask, probe.value)
        }
        _ => (0, 0, 0),
    };
    while at < places {
        if hay[at + offset] & mask == value
            && ways(lists[0], hay, at) & ways(lists[1], hay, at) & ways(lists[2], hay, at) != 0
        {
            return Some(at);
        }
        at += 1;
    }
    None
}

/// A bit for each place that fits.
#[inline]
fn bits_of(fits: &[u8; 32]) -> u32 {
    // A compiler that saw these words read would work `fits` out in words, not in vectors.
    let (words, mut places, mut i) = (::core::hint::black_box(fits).as_chunks().0, 0, 0);
    while i < 4 {
        // The product gathers a bit of each byte in its top byte.
        let bits = u64::from_le_bytes(words[i]) & 0x8040_2010_0804_0201;
        places |= ((bits.wrapping_mul(0x0101_0101_0101_0101) >> 56_u32) as u32) << (8 * i);
        i += 1;
    }
    places
}

/// The first of `places` that passes every probe.
#[cfg_attr(not(debug_assertions), inline(always))]
fn first_passing(lists: [&[Probe]; 3], mut places: u32, block: &[u8]) -> Option<usize> {
    while places != 0 {
        let at = places.trailing_zeros() as usize;
        if ways(lists[0], block, at) & ways(lists[1], block, at) & ways(lists[2], block, at) != 0 {
            return Some(at);
        }
        places &= places - 1;
    }
    None
}

/// `unseen` has every bit set.
#[cfg_attr(not(debug_assertions), inline(always))]
fn narrow(fits: &mut [u8; 32], mut probes: &[Probe], block: &[u8], unseen: u8) {
    while let [probe, rest @ ..] = probes {
        let (window, mut i) = (window_at(block, probe.offset & unseen), 0);
        while i < 32 {
            fits[i] &= if window[i] & probe.mask == probe.value { u8::MAX } else { 0 };
            i += 1;
        }
        probes = rest;
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn ways(mut probes: &[Probe], hay: &[u8], at: usize) -> u8 {
    let mut open = u8::MAX;
    while let [probe, rest @ ..] = probes {
        let byte = hay[at + probe.offset as usize] as usize;
        open &= probe.low[byte & 15] & probe.high[byte >> 4_u32];
        probes = rest;
    }
    open
}
