//! Stands in for an instruction set on a target that has none.

#![cfg(any(
    miri,
    not(any(
        all(target_arch = "x86_64", target_feature = "sse2", not(target_env = "sgx")),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128")
    ))
))]

use super::half::Primitives;

/// A register that cannot be had.
#[derive(::core::clone::Clone, ::core::marker::Copy)]
pub enum Half {}

impl Primitives for Half {
    const EXISTS: bool = false;

    fn new(_: [u8; 16]) -> Self {
        ::core::unreachable!()
    }
    fn bytes(self) -> [u8; 16] {
        match self {}
    }
    fn and(self, _: Self) -> Self {
        self
    }
    fn or(self, _: Self) -> Self {
        self
    }
    fn equal(self, _: Self) -> Self {
        self
    }
    fn outside(self, _: Self, _: Self) -> Self {
        self
    }
    fn high_nibbles(self) -> Self {
        self
    }
    fn look_up(self, _: Self) -> Self {
        self
    }
    fn any(self) -> bool {
        match self {}
    }
    fn first(self) -> usize {
        match self {}
    }
    fn places(self, _: Self) -> u32 {
        match self {}
    }
    fn join(self, _: u8, _: usize) -> Self {
        self
    }
}
