//! The operations that every instruction set gives the kernels.

/// Proof that the processor has some vector instructions, and the way to use them.
pub trait Simd: Copy {
    /// 32 bytes.
    type Vector: Copy;

    /// The bytes as a vector.
    fn load(self, bytes: &[u8; 32]) -> Self::Vector;
    /// Two halves as a vector.
    fn halves(self, low: &[u8; 16], high: &[u8; 16]) -> Self::Vector;
    /// `byte` in every place.
    fn splat(self, byte: u8) -> Self::Vector;
    /// The bits in both.
    fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// The bits in either.
    fn or(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// All ones where the bytes are equal.
    fn equal(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// The high four bits of each byte, as a number.
    fn high_nibbles(self, bytes: Self::Vector) -> Self::Vector;
    /// The entry of `table` at each of `indices`, which are below 16.
    fn look_up(self, table: &[u8; 16], indices: Self::Vector) -> Self::Vector;
    /// A bit for each place, from a vector whose bytes are all ones or all zeros.
    fn places(self, flags: Self::Vector) -> u32;
    /// Whether a bit is set. Ask this first: on some processors `places` takes many instructions.
    #[inline(always)]
    fn any(self, bytes: Self::Vector) -> bool {
        self.places(self.equal(bytes, self.splat(0))) != u32::MAX
    }
}
