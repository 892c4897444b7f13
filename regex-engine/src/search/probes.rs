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
        &block.split_at(self.offset as usize & (PROBE_REACH - 1)).1.as_chunks().0[0]
    }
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
        while at + self.reach < hay.len() {
            let (rest, mut fits) = (hay.split_at(at).1, [u8::MAX; 32]);
            if let Some(block) = rest.first_chunk::<{ 32 + PROBE_REACH }>() {
                // The masks alone rule most blocks out, in a form that the compiler vectorises.
                narrow(&mut fits, masks, block);
                narrow(&mut fits, lows, block);
                narrow(&mut fits, nibbles, block);
                let (mut any, mut i) = (false, 0);
                while i < 32 {
                    (any, i) = (any | (fits[i] != 0), i + 1);
                }
                if !any {
                    at += 32;
                    continue;
                }
            }
            if let Some(found) =
                first_passing([masks, lows, nibbles], &fits, rest, rest.len() - self.reach)
            {
                return Some(at + found);
            }
            at += 32;
        }
        None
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

/// Of the first `places` that fit, the first that passes every probe.
fn first_passing(
    lists: [&[Probe]; 3],
    fits: &[u8; 32],
    hay: &[u8],
    places: usize,
) -> Option<usize> {
    let mut at = 0;
    while at < 32 && at < places {
        if fits[at] != 0
            && ways(lists[0], hay, at) & ways(lists[1], hay, at) & ways(lists[2], hay, at) != 0
        {
            return Some(at);
        }
        at += 1;
    }
    None
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn narrow(fits: &mut [u8; 32], mut probes: &[Probe], block: &[u8]) {
    while let [probe, rest @ ..] = probes {
        let (window, mut i) = (probe.window(block), 0);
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
