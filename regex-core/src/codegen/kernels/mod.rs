//! The run-time code of expansions, as ordinary Rust.
//!
//! The emitters splice these files in as text, beside the constants and tables that they name.
//! This module declares those names with blank values, so that the compiler, clippy and rustfmt
//! check each kernel where it stands. Kernels are run through expansions, in the `tests` package.
//!
//! A kernel must build in edition 2018 without `std`, must use no macro (a caller could shadow it),
//! and has everything after its `use super::*;` spliced. The caller's compiler checks it once for each
//! pattern, and a closure or an iterator adapter costs it several times what a plain loop does. So
//! the kernels that most expansions have are written with plain loops.

#![allow(dead_code, unused_imports, clippy::precedence)]

mod class_trie;
mod cursor_plain;
mod decode;
mod narrow_class;
mod rows_nibble;
mod rows_shift;
mod rows_table;
mod search;
#[cfg(target_arch = "x86_64")]
mod x86;

use self::class_trie::class_of;
use self::decode::decode;
use self::narrow_class::{lead_of, narrow_class};
use self::rows_shift::{Cursor, Row, enter, has_died, hop, leave};

type State = u8;
type Class = u8;
struct Aligned<T>(T);

const START: State = 0;
const DEAD: State = 1;
const STATES: usize = 2;
const WIDTH: usize = 1;
const LONG: usize = 64;
const STRIDE: usize = 4;
const RADIX: usize = 2;
const LIVE_BYTES: [u8; 2] = *b"01";
const LENGTH: usize = 20;
const POSITIONS: [([u8; LENGTH], [u8; LENGTH]); 0] = [];
const CLASS_BY_HIGH_NIBBLE: [u8; 16] = [0; 16];
const MIXED_HIGH_NIBBLES: [u8; 0] = [];
const TRIE_BITS: [usize; 3] = [8; 3];
static CLASS: [u8; 256] = [0; 256];
static NARROW_CLASSES: [u8; 0] = [];
static ROWS: Aligned<[Row; 256]> = Aligned([[0; 8]; 256]);
static STRIDE_ROWS: Aligned<[Row; 16]> = Aligned([[0; 8]; 16]);
static SHUFFLE_ROWS: Aligned<[u8; 4096]> = Aligned([0; 4096]);
static TRIE_ROOTS: [u8; 0] = [];
static TRIE_BRANCHES: [u8; 0] = [];
static TRIE_LEAVES: [u8; 0] = [];

const fn step(state: State, _: u8) -> State {
    state
}

const fn is_final(state: State) -> bool {
    state == START
}

fn row_of(byte: u8) -> &'static Row {
    &ROWS.0[usize::from(byte)]
}

fn self_loop(_: State, bytes: &[u8]) -> usize {
    bytes.len()
}
