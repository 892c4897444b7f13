//! Measuring a run of bytes from a few ranges, in a form that the compiler vectorises.

/// How many of the first bytes lie in `ranges`.
#[inline(always)]
pub fn span(ranges: &[(u8, u8)], mut bytes: &[u8]) -> usize {
    let total = bytes.len();
    while let Some((block, rest)) = bytes.split_first_chunk::<32>() {
        let (mut all, mut at) = (true, 0_usize);
        while at < 32 {
            all &= is_within(ranges, block[at]);
            at += 1;
        }
        if !all {
            break;
        }
        bytes = rest;
    }
    let mut at = 0_usize;
    while at < bytes.len() && is_within(ranges, bytes[at]) {
        at += 1;
    }
    total - bytes.len() + at
}

#[inline(always)]
fn is_within(mut ranges: &[(u8, u8)], byte: u8) -> bool {
    let mut any = false;
    while let &[(low, high), ref rest @ ..] = ranges {
        any |= byte.wrapping_sub(low) <= high - low;
        ranges = rest;
    }
    any
}
