//! The vector kernels: the only `unsafe` in the project. Each has a safe twin one folder up.

#![allow(unsafe_code)]

mod cpu;
mod nibbles;
mod probes;
mod runs;

use ::core::arch::x86_64::*;

use self::cpu::{has_avx2, load, load_twice};
use self::nibbles::{by_low_nibble, by_nibbles, places};
use super::search::candidate;
use super::search::{PROBES, REACH, RUN, RUN_HIGH, RUN_LOW, Test};
use super::*;
