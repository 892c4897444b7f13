//! The vector twin of `span`: a byte is in the set if the entries for its two nibbles share a bit.

use super::super::vector::dispatch::with_vectors;
use super::super::vector::simd::Simd;
use super::span;

/// How many of the first bytes lie in `ranges`. `nibbles` is the same set, by low and high nibble.
#[inline(always)]
pub fn span(ranges: &[(u8, u8)], nibbles: &[[u8; 16]; 2], bytes: &[u8]) -> usize {
    match with_vectors(
        #[inline(always)]
        move |simd| kernel(simd, nibbles, bytes),
    ) {
        Some(Ok(len)) => len,
        Some(Err(done)) => done + span::span(ranges, bytes.split_at(done).1),
        None => span::span(ranges, bytes),
    }
}

/// The first byte outside the set, or else the end of the last whole block.
#[inline(always)]
fn kernel(simd: impl Simd, nibbles: &[[u8; 16]; 2], bytes: &[u8]) -> Result<usize, usize> {
    let (mut chunks, mut done) = (bytes.as_chunks::<32>().0, 0_usize);
    while let [front, back, rest @ ..] = chunks {
        let found: u64 = outside(simd, nibbles, front) | outside(simd, nibbles, back) << 32_u32;
        if found != 0 {
            return Ok(done + found.trailing_zeros() as usize);
        }
        chunks = rest;
        done += 64;
    }
    Err(done)
}

#[inline(always)]
fn outside(simd: impl Simd, [low, high]: &[[u8; 16]; 2], chunk: &[u8; 32]) -> u64 {
    let bytes = simd.load(chunk);
    let low = simd.look_up(low, simd.and(bytes, simd.splat(15)));
    let both = simd.and(low, simd.look_up(high, simd.high_nibbles(bytes)));
    simd.places(simd.equal(both, simd.splat(0))) as u64
}
