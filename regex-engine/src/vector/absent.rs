//! Stands in for an instruction set on a target that has none.

#![cfg(not(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(target_env = "sgx"),
    not(miri)
)))]

use super::simd::Simd;

/// A proof that cannot be had.
#[derive(::core::clone::Clone, ::core::marker::Copy)]
pub enum Native {}

impl Native {
    /// Whether some processors of the target have vector instructions that serve.
    pub const EXISTS: bool = false;

    /// Never calls the kernel.
    #[inline(always)]
    pub fn run<T>(_kernel: impl FnOnce(Self) -> T) -> Option<T> {
        None
    }
}

impl Simd for Native {
    type Vector = Self;

    fn load(self, _: &[u8; 32]) -> Self {
        self
    }
    fn halves(self, _: &[u8; 16], _: &[u8; 16]) -> Self {
        self
    }
    fn splat(self, _: u8) -> Self {
        self
    }
    fn and(self, _: Self, _: Self) -> Self {
        self
    }
    fn or(self, _: Self, _: Self) -> Self {
        self
    }
    fn equal(self, _: Self, _: Self) -> Self {
        self
    }
    fn high_nibbles(self, _: Self) -> Self {
        self
    }
    fn look_up(self, _: &[u8; 16], _: Self) -> Self {
        self
    }
    fn places(self, _: Self) -> u32 {
        match self {}
    }
}
