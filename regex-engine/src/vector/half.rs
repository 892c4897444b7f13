//! What an instruction set of 16 bytes gives. Every other trait here is written once over this one.

#![cfg(not(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(target_env = "sgx"),
    not(miri)
)))]

#[cfg(any(
    miri,
    not(any(
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128")
    ))
))]
pub use super::absent::Half;
#[cfg(all(
    target_arch = "aarch64",
    target_feature = "neon",
    target_endian = "little",
    not(miri)
))]
pub use super::neon::Half;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128", not(miri)))]
pub use super::simd128::Half;

/// Sixteen bytes in a register that every processor of the target has. A flag is a byte of all ones
/// or all zeros.
pub trait Primitives: Copy {
    /// False if the target has no such register, and nothing here may be called.
    const EXISTS: bool = true;

    /// The bytes in a register.
    fn new(bytes: [u8; 16]) -> Self;
    /// The register's bytes.
    fn bytes(self) -> [u8; 16];
    /// The bits in both.
    fn and(self, other: Self) -> Self;
    /// The bits in either.
    fn or(self, other: Self) -> Self;
    /// Flags the equal bytes.
    fn equal(self, other: Self) -> Self;
    /// Flags the bytes that are not from `low` to `high`, which are in order.
    fn outside(self, low: Self, high: Self) -> Self;
    /// The high four bits of each byte, as a number.
    fn high_nibbles(self) -> Self;
    /// The byte at each of `indices`, which are below 16.
    fn look_up(self, indices: Self) -> Self;
    /// Whether a bit is set.
    fn any(self) -> bool;
    /// The place of the first flag that is set, or 16.
    fn first(self) -> usize;
    /// A bit for each of these flags, and then for each of `next`.
    fn places(self, next: Self) -> u32;
    /// As `Digits::join`.
    fn join(self, radix: u8, count: usize) -> Self;
}
