//! The vector twin of `probes`.

use super::super::encoding::PROBE_REACH;
use super::super::vector::dispatch::{Native, with_vectors};
use super::super::vector::simd::Simd;
use super::filter::Scan;
use super::probes::{List, Probe, Probes};

/// The blocks of 64 bytes without a candidate after which fewer probes are first tried.
const FIRST_BLOCKS: usize = 96;
/// The bytes that fewer probes have to pass, on average, to pay for each of their stops.
const TOLL: usize = 1536;

type Slices<'p> = Probes<&'p [Probe], &'p [Probe], &'p [Probe]>;

/// The same probes, 32 places at a time where the processor allows.
pub struct VectorProbes<'t, M, L, N> {
    /// They propose places.
    pub probes: Probes<M, L, N>,
    /// Outlines of 64 bytes, of which the start of a match fits one; or none. An outline is a mask for 32
    /// bytes, and their value under it. A look at these costs far less than stopping does.
    pub outlines: &'t [u8],
}

impl<M: List, L: List, N: List> Scan for VectorProbes<'_, M, L, N> {
    #[inline]
    fn candidate(&self, hay: &[u8], at: usize) -> Option<usize> {
        match with_vectors(
            #[inline(always)]
            move |simd| self.kernel(simd, hay, at),
        ) {
            Some(found) => found,
            None if !Native::EXISTS => self.probes.candidate(hay, at),
            None => portable(&self.probes.as_slices(), hay, at),
        }
    }
}

impl<M: List, L: List, N: List> VectorProbes<'_, M, L, N> {
    #[inline(always)]
    fn kernel<S: Simd>(&self, simd: S, hay: &[u8], at: usize) -> Option<usize> {
        let (mut rest, mut blocks, mut turn, mut credit) =
            (hay.get(at..)?, FIRST_BLOCKS, 0_usize, 0_usize);
        while let Some(mut block) = rest.first_chunk::<{ 64 + PROBE_REACH }>() {
            // A load that straddles two cache lines costs double, so one probe's are aligned.
            let offset =
                self.probes.masks.as_ref().first().map_or(0, |probe| probe.offset as usize);
            let mut step = 64 - (rest.as_ptr() as usize).wrapping_add(offset) % 32;
            // In a loop of this shape, the compiler keeps the probes in registers.
            let mut found = loop {
                let [front, back] = test(
                    simd,
                    &self.probes,
                    #[inline(always)]
                    |probe, which| simd.load(probe.window(block.split_at(32 * which).1)),
                );
                if simd.any(simd.or(front, back)) {
                    break open(simd, front) as u64 | (open(simd, back) as u64) << 32_u32;
                }
                blocks -= 1;
                match rest.split_at(step).1.first_chunk() {
                    Some(next) if blocks > 0 => {
                        (block, rest, step) = (next, rest.split_at(step).1, 64)
                    }
                    _ => break 0,
                }
            };
            while found != 0 {
                let place = found.trailing_zeros() as usize;
                if fits(simd, self.outlines, block.split_at(place).1) {
                    return Some(hay.len() - rest.len() + place);
                }
                found &= found - 1;
            }
            rest = rest.split_at(64).1;
            if blocks > 0 {
                continue;
            }
            // Fewer probes may be enough in this haystack. Each choice gets its turn, ever less often.
            let Probes { masks, lows, nibbles, .. } = self.probes.as_slices();
            let passed = pass_by_few([masks, lows, nibbles], turn, rest);
            rest = rest.split_at(passed).1;
            (blocks, credit, turn) = match (credit + passed).checked_sub(TOLL) {
                Some(credit) => (3, credit.min(4 * TOLL), turn),
                None if turn & 1 == 0 && masks.len() > 1 => (3, 0, turn + 1),
                None => (FIRST_BLOCKS << (turn / 2).min(2), 0, (turn | 1) + 1),
            };
        }
        let (mut at, places) = (hay.len() - rest.len(), hay.len().checked_sub(self.probes.reach)?);
        let Some(last) = places.checked_sub(16) else {
            return among_few(&self.probes.as_slices(), hay, at);
        };
        while at < places {
            // The last halves overlap what has been seen, rather than run past the end.
            let (front, back) = (at.min(last), (at + 16).min(last));
            let halves = [hay.split_at(front).1, hay.split_at(back).1];
            let [ways] = test(
                simd,
                &self.probes,
                #[inline(always)]
                |probe, _| simd.halves(half(halves[0], probe), half(halves[1], probe)),
            );
            let found = open(simd, ways);
            match (found & 0xFFFF | found >> 16_u32 << (back - front)) >> (at - front) {
                0 => at = back + 16,
                found => return Some(at + found.trailing_zeros() as usize),
            }
        }
        None
    }
}

/// For 32 places of each block, the ways of matching that pass every probe. `bytes` gives a probe's
/// bytes in a block.
#[inline(always)]
fn test<S: Simd, M: List, L: List, N: List, const BLOCKS: usize>(
    simd: S,
    probes: &Probes<M, L, N>,
    bytes: impl Fn(&Probe, usize) -> S::Vector,
) -> [S::Vector; BLOCKS] {
    let Probes { mut masks, mut lows, mut nibbles, .. } = probes.as_slices();
    let mut ways = [simd.splat(u8::MAX); BLOCKS];
    while let [probe, rest @ ..] = masks {
        let mut block = 0_usize;
        while block < BLOCKS {
            let masked = simd.and(bytes(probe, block), simd.splat(probe.mask));
            ways[block] = simd.and(ways[block], simd.equal(masked, simd.splat(probe.value)));
            block += 1;
        }
        masks = rest;
    }
    while let [probe, rest @ ..] = lows {
        let mut block = 0_usize;
        while block < BLOCKS {
            let low = simd.and(bytes(probe, block), simd.splat(15));
            ways[block] = simd.and(ways[block], simd.look_up(&probe.low, low));
            block += 1;
        }
        lows = rest;
    }
    while let [probe, rest @ ..] = nibbles {
        let mut block = 0_usize;
        while block < BLOCKS {
            ways[block] = simd.and(ways[block], by_nibbles(simd, probe, bytes(probe, block)));
            block += 1;
        }
        nibbles = rest;
    }
    ways
}

/// The probe's byte for each of the first 16 places.
#[inline(always)]
fn half<'b>(bytes: &'b [u8], probe: &Probe) -> &'b [u8; 16] {
    match bytes.get(probe.offset as usize..probe.offset as usize + 16) {
        Some(bytes) => &bytes.as_chunks().0[0],
        None => ::core::unreachable!(),
    }
}

/// The candidate where there are fewer than 16 places. Each probe loads the first eight and the last.
#[inline(never)]
fn among_few(probes: &Slices<'_>, hay: &[u8], at: usize) -> Option<usize> {
    let Some(back) = (hay.len() - probes.reach).checked_sub(8) else {
        return portable(probes, hay, at);
    };
    let found = with_vectors(
        #[inline(always)]
        move |simd| {
            let [ways] = test(
                simd,
                probes,
                #[inline(always)]
                |probe, _| simd.halves(&eight(hay, probe, 0), &eight(hay, probe, back)),
            );
            open(simd, ways)
        },
    )?;
    match (found & 0xFF | (found >> 16_u32 & 0xFF) << back).checked_shr(at as u32)? {
        0 => None,
        found => Some(at + found.trailing_zeros() as usize),
    }
}

/// The probe's byte for each of eight places from `at`, and zeros.
#[inline(always)]
fn eight(hay: &[u8], probe: &Probe, at: usize) -> [u8; 16] {
    let word = hay.split_at(at + probe.offset as usize).1.as_chunks().0[0];
    (u64::from_le_bytes(word) as u128).to_le_bytes()
}

/// Whether `bytes` could start a match, as far as `outlines` tell.
#[inline(always)]
fn fits<S: Simd>(simd: S, outlines: &[u8], bytes: &[u8]) -> bool {
    let (Some(bytes), false) = (bytes.first_chunk(), outlines.is_empty()) else { return true };
    let (bytes, mut outlines, mut any) = (simd.load(bytes), outlines.as_chunks().0, false);
    while let [mask, value, rest @ ..] = outlines {
        let same = simd.equal(simd.and(bytes, simd.load(mask)), simd.load(value));
        (any, outlines) = (any | (simd.places(same) == u32::MAX), rest);
    }
    any
}

/// How many of the first places one or two of the probes rule out by themselves, in whole blocks.
#[inline(never)]
fn pass_by_few([masks, lows, nibbles]: [&[Probe]; 3], turn: usize, hay: &[u8]) -> usize {
    // The first probe seemed the rarest, so it is in half of the turns.
    let number = (turn >> 1_u32 & 1) * (turn / 4 + 1) % (masks.len() + lows.len() + nibbles.len());
    let probe = match number.checked_sub(masks.len()) {
        None => &masks[number],
        Some(number) if number < nibbles.len() => &nibbles[number],
        Some(number) => &lows[number - nibbles.len()],
    };
    let partner = match turn & 1 == 1 && number < masks.len() && masks.len() > 1 {
        true => Some(&masks[(number + 1 + turn / 4 % (masks.len() - 1)) % masks.len()]),
        false => None,
    };
    // A mask that leaves only a byte or two is as good as the nibbles, and quicker.
    let by_mask = number < masks.len() || probe.mask.count_zeros() < 2;
    let passed = with_vectors(
        #[inline(always)]
        move |simd| match (partner, probe.mask) {
            (Some(partner), _) if probe.mask & partner.mask == u8::MAX => {
                pass(simd, hay, &[(probe, Test::Value), (partner, Test::Value)])
            }
            (Some(partner), _) => pass(simd, hay, &[(probe, Test::Mask), (partner, Test::Mask)]),
            (_, u8::MAX) => pass(simd, hay, &[(probe, Test::Value)]),
            _ if by_mask => pass(simd, hay, &[(probe, Test::Mask)]),
            _ => pass(simd, hay, &[(probe, Test::Nibbles)]),
        },
    );
    passed.unwrap_or(0)
}

/// How much of a probe is asked.
enum Test {
    Value,
    Mask,
    Nibbles,
}

#[inline(always)]
fn pass<S: Simd>(simd: S, hay: &[u8], tests: &[(&Probe, Test)]) -> usize {
    let first = (hay.as_ptr() as usize).wrapping_add(tests[0].0.offset as usize);
    let (mut rest, mut step) = (hay, 128 - first % 32);
    while let Some(block) = rest.first_chunk::<{ 128 + PROBE_REACH }>() {
        let (mut any, mut at) = (simd.splat(0), 0_usize);
        while at < 128 {
            let (mut ways, mut tests) = (simd.splat(u8::MAX), tests);
            while let [(probe, test), later @ ..] = tests {
                let (bytes, value) =
                    (simd.load(probe.window(block.split_at(at).1)), simd.splat(probe.value));
                let passing = match test {
                    Test::Value => simd.equal(bytes, value),
                    Test::Mask => simd.equal(simd.and(bytes, simd.splat(probe.mask)), value),
                    Test::Nibbles => by_nibbles(simd, probe, bytes),
                };
                (ways, tests) = (simd.and(ways, passing), later);
            }
            (any, at) = (simd.or(any, ways), at + 32);
        }
        if simd.any(any) {
            break;
        }
        (rest, step) = (rest.split_at(step).1, 128);
    }
    hay.len() - rest.len()
}

#[inline(always)]
fn by_nibbles<S: Simd>(simd: S, probe: &Probe, bytes: S::Vector) -> S::Vector {
    let low = simd.look_up(&probe.low, simd.and(bytes, simd.splat(15)));
    simd.and(low, simd.look_up(&probe.high, simd.high_nibbles(bytes)))
}

/// A bit for each place with a way.
#[inline(always)]
fn open<S: Simd>(simd: S, ways: S::Vector) -> u32 {
    !simd.places(simd.equal(ways, simd.splat(0)))
}

/// Over slices, so that one copy serves every pattern.
#[inline(never)]
fn portable(probes: &Slices<'_>, hay: &[u8], at: usize) -> Option<usize> {
    probes.candidate(hay, at)
}
