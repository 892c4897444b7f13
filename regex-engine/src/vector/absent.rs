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

/// Never made. If it had no values, the compiler would warn of unreachable code wherever it is used.
#[derive(::core::clone::Clone, ::core::marker::Copy)]
pub struct Half(());

impl Primitives for Half {
    const EXISTS: bool = false;

    fn new(_: [u8; 16]) -> Self {
        ::core::unreachable!()
    }
    fn bytes(self) -> [u8; 16] {
        ::core::unreachable!()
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
        ::core::unreachable!()
    }
    fn first(self) -> usize {
        ::core::unreachable!()
    }
    fn places(self, _: Self) -> u32 {
        ::core::unreachable!()
    }
    fn join(self, _: u8, _: usize) -> Self {
        self
    }
}
