//! The vector kernels: the only `unsafe` in the project. Each has a safe twin one folder up.

#![allow(unsafe_code)]

mod bulk_binary;
mod bulk_shuffle;
mod bulk_stride;
mod cpu;
mod dispatch;
mod nibbles;
mod positions;
mod probes;
mod runs;
mod span;

use ::core::arch::x86_64::*;

use self::bulk_binary::bulk_avx2;
use self::cpu::{has_avx2, load, load_twice};
use self::nibbles::{by_low_nibble, by_nibbles, places};
use super::search::candidate;
use super::search::{PROBES, REACH, RUN, RUN_HIGH, RUN_LOW, Test};
use super::{span::span, *};
