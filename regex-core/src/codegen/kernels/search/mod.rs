//! The kernels of `regex!`, with blank values for the names that the emitter supplies.

#![allow(clippy::absurd_extreme_comparisons, clippy::collapsible_if)]

mod backwards;
mod class_in_bytes;
mod class_in_text;
mod filter;
mod forwards;
mod literal;
mod positions;
mod probes;
mod runs;
mod simulation;
mod tagged;
mod unfiltered;

use self::class_in_text::class_with;
use self::filter::Pace;
use self::positions::{NONE, ahead, behind, ceiling, class_at, floor};
pub(super) use self::probes::Test;
use self::probes::{Probe, candidate as fastest_candidate};
use self::simulation::{find as search, find as span_for_tags, tags};
use super::rows_shift::rank;
use super::*;

/// The interface, over one kind of haystack.
macro_rules! interface {
    ($module:ident, $haystack:ident) => {
        #[path = "."]
        #[allow(clippy::duplicate_mod)]
        mod $module {
            mod api;
            mod replace;
            mod $haystack;

            use self::{api::*, replace::*, $haystack::*};
            use super::*;

            pub struct Captures<'h> {
                __found: (&'h Text, [usize; 2], [usize; TAGS]),
            }

            impl<'h> Captures<'h> {
                fn new(__found: (&'h Text, [usize; 2], [usize; TAGS])) -> Self {
                    Self { __found }
                }
            }
        }
    };
}
interface!(text, for_text);
interface!(bytes, for_bytes);

const IS_TEXT: bool = true;
const TIED_TO_START: bool = false;
const SEES_WORDS: bool = false;
const WORD_KINDS: [usize; 2] = [0; 2];
const MIN_LEN: usize = 1;
const TAGS: usize = 2;
const EDGE: usize = 0;
const SKIP: usize = 1;
const LITERAL: &[u8; 1] = b" ";
pub(super) const REACH: usize = 1;
pub(super) const PROBES: [Probe; 0] = [];
pub(super) const RUN: usize = 4;
pub(super) const RUN_LOW: [u8; 16] = [0; 16];
pub(super) const RUN_HIGH: [u8; 16] = [0; 16];
const FIRST_MATCHED: Cursor = 2;
const FIRST_PLAIN: Cursor = 3;
const FIRST_FRESH: Cursor = 4;
const FIRST_IDLE: Cursor = 5;
const REGISTERS: usize = 4;
const TAGS_PER_PASS: usize = 1;
const THREADS: usize = 1;
const CHOICES: usize = 1;
const INSTRUCTIONS: usize = 1;
static STARTS: [State; 7] = [0; 7];
static CELLS: [u8; 0] = [];
static RESULTS: [u8; 0] = [];
static LISTS: [u8; 0] = [];
static PROGRAM: [u8; 0] = [];
static SETS: [u8; 0] = [];
static LOOKS: [u64; 0] = [];

pub(super) fn candidate(hay: &[u8], at: usize) -> Option<usize> {
    runs::candidate(hay, at)
}

fn advance(cursor: Cursor, _: usize) -> Cursor {
    cursor
}

fn matches_at_edge(_: State) -> bool {
    false
}

fn has_match(_: &[u8], _: &mut Pace) -> bool {
    false
}

fn group_number(_: &str) -> Option<usize> {
    None
}

fn byte_class(index: usize) -> usize {
    index
}

fn kind_behind(class: impl Fn() -> usize) -> usize {
    class()
}

use self::kind_behind as kind_ahead;
