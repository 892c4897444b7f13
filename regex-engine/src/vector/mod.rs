//! Vector instructions behind one safe trait. A kernel is written once over [`simd::Simd`], and
//! [`dispatch::with_vectors`] runs it if the processor can. Each instruction set has a file of
//! primitives, and those files have the project's only `unsafe`.

// Allowed here rather than in the files, which are copied into crates that may forbid it.
#![allow(unsafe_code)]

pub mod absent;
pub mod dispatch;
pub mod simd;
pub mod x86;
