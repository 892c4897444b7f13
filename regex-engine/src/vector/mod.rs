//! Vector instructions behind one safe trait. A kernel is written once over [`simd::Simd`], and
//! [`dispatch::with_vectors`] runs it if the processor can. Each instruction set has a file of
//! primitives. What few kernels need is a trait of its own, in one file with its implementations, so
//! that other expansions do not carry it. This folder has the project's only `unsafe`.
//!
//! Each trait has two implementations: one for x86-64, and one over the 16-byte primitives of `half.rs`,
//! which NEON and WebAssembly supply. Where those are absent too, no kernel is ever called.

// Allowed here rather than in the files, which are copied into crates that may forbid it.
#![allow(unsafe_code)]

pub mod absent;
pub mod baseline;
pub mod bits;
pub mod digits;
pub mod dispatch;
pub mod half;
pub mod half_lanes;
pub mod lanes;
pub mod maps;
pub mod neon;
pub mod paired;
pub mod runs;
pub mod simd;
pub mod simd128;
pub mod sse2;
pub mod word;
pub mod x86;
