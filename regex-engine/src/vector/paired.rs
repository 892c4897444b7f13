//! A vector of 32 bytes as two registers of 16, on every target but x86-64.

#![cfg(not(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(target_env = "sgx"),
    not(miri)
)))]

use super::half::{Half, Primitives};
use super::simd::Simd;

/// Proof that the target has such registers.
#[derive(::core::clone::Clone, ::core::marker::Copy)]
pub struct Native(());

impl Native {
    /// Whether some processors of the target have vector instructions that serve.
    pub const EXISTS: bool = Half::EXISTS;

    /// Calls `kernel`, if the target has the instructions.
    #[inline(always)]
    pub fn run<T>(kernel: impl FnOnce(Self) -> T) -> Option<T> {
        // Inlined, a kernel's registers would be saved on its caller's short paths too.
        #[inline(never)]
        fn apart<T>(kernel: impl FnOnce(Native) -> T) -> T {
            kernel(Native(()))
        }
        if Self::EXISTS { Some(apart(kernel)) } else { None }
    }
}

type Vector = [Half; 2];

impl Simd for Native {
    type Vector = Vector;

    #[inline]
    fn load(self, bytes: &[u8; 32]) -> Vector {
        let halves = bytes.as_chunks().0;
        self.halves(&halves[0], &halves[1])
    }

    #[inline]
    fn halves(self, low: &[u8; 16], high: &[u8; 16]) -> Vector {
        [Half::new(*low), Half::new(*high)]
    }

    #[inline]
    fn splat(self, byte: u8) -> Vector {
        [Half::new([byte; 16]); 2]
    }

    #[inline]
    fn and(self, [a, b]: Vector, [c, d]: Vector) -> Vector {
        [a.and(c), b.and(d)]
    }

    #[inline]
    fn or(self, [a, b]: Vector, [c, d]: Vector) -> Vector {
        [a.or(c), b.or(d)]
    }

    #[inline]
    fn equal(self, [a, b]: Vector, [c, d]: Vector) -> Vector {
        [a.equal(c), b.equal(d)]
    }

    #[inline]
    fn high_nibbles(self, [a, b]: Vector) -> Vector {
        [a.high_nibbles(), b.high_nibbles()]
    }

    #[inline]
    fn look_up(self, table: &[u8; 16], [a, b]: Vector) -> Vector {
        let table = Half::new(*table);
        [table.look_up(a), table.look_up(b)]
    }

    #[inline]
    fn places(self, [a, b]: Vector) -> u32 {
        a.places(b)
    }

    #[inline]
    fn any(self, [a, b]: Vector) -> bool {
        a.or(b).any()
    }
}
