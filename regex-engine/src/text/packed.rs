//! An array of numbers that take no more bits than they need.

/// Numbers of `bits` bits each, a power of two, the least significant first.
pub struct Packed<'t> {
    /// The numbers.
    pub bytes: &'t [u8],
    /// The width of each.
    pub bits: u32,
}

impl Packed<'_> {
    /// The number at `index`. Counting bits in a `usize` would overflow where it has 16.
    #[inline(always)]
    pub const fn get(&self, index: u32) -> u32 {
        let (bytes, bit) = (self.bytes, index * self.bits);
        let at = (bit >> 3_u32) as usize;
        match self.bits {
            ..=8 => bytes[at] as u32 >> (bit & 7) & ((1 << self.bits) - 1),
            16 => u16::from_le_bytes([bytes[at], bytes[at + 1]]) as u32,
            _ => u32::from_le_bytes([bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]]),
        }
    }
}
