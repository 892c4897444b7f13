//! Keeps a lexer linear, by remembering which states lead to no match.
//!
//! A scan that reads past its lexeme and finds no longer one has shown that the state it was in at the
//! lexeme's end is doomed there. Later scans step the doomed states along with their own, and stop on
//! joining one. So each scan that reads a symbol in vain dooms one more state at that symbol, and the
//! states run out. Only the watched states need a bit, as a scan in vain soon dies in any other.
//!
//! That is slower than a plain scan, so it begins only once those have wasted twice the source's
//! length. From then on a plain scan starts only beyond all that the earlier ones have read.

use super::super::encoding::{DEAD, UNMATCHED};
use super::automaton::Automaton;

/// What scans of one source have learnt. `Room` is an array with a bit for each watched state.
#[derive(::core::clone::Clone)]
pub struct Memory<Room> {
    /// The bytes that plain scans have read in vain.
    waste: usize,
    /// A scan that starts before this has to be careful.
    until: usize,
    /// The position for which `doomed` holds.
    doomed_at: usize,
    /// Bit `state - 1` is set if no match ends after that position for a scan that is in `state` there.
    doomed: Room,
}

impl<Room> Memory<Room> {
    /// Before the first scan. `room` is all zeros.
    #[inline(always)]
    pub const fn new(room: Room) -> Self {
        Self { waste: 0, until: 0, doomed_at: 0, doomed: room }
    }

    /// Whether the scan from `start` has to be this module's.
    #[inline(always)]
    pub const fn needs_care(&self, start: usize) -> bool {
        start < self.until
    }

    /// Notes that a plain scan of `hay` read up to `reached`, for a lexeme that stops at `end`.
    #[inline]
    pub fn back_up(&mut self, hay: &[u8], reached: usize, end: usize) {
        self.waste = self.waste.saturating_add(reached - end);
        if self.waste >> 1_u32 >= hay.len() && reached > self.until {
            self.until = reached;
        }
    }
}

/// The outcome and the end of the lexeme at `start`, without reading in vain what an earlier scan has.
#[cold]
#[inline(never)]
pub fn longest<A: Automaton, Room: AsMut<[u32]> + Clone>(
    automaton: &A,
    hay: &[u8],
    start: usize,
    memory: &mut Memory<Room>,
) -> (u32, usize) {
    let (mut first, mut second) = (memory.doomed.clone(), memory.doomed.clone());
    let (mut doomed, mut spare) = (first.as_mut(), second.as_mut());
    // Plain scans, or a `bump`, may have gone on since.
    let (mut at, mut any) = (memory.doomed_at, true);
    while at < start && any {
        let (symbol, after) = automaton.read(hay, at);
        any = step_all(automaton, symbol, doomed, spare);
        (doomed, spare, at) = (spare, doomed, after);
    }

    let (mut symbol, mut at) = automaton.read(hay, start);
    let (mut state, mut outcome, first_end) = (automaton.start(hay, start), UNMATCHED, at);
    loop {
        state = if state == DEAD { DEAD } else { automaton.step(state, symbol) };
        step_all(automaton, symbol, doomed, spare);
        (doomed, spare) = (spare, doomed);
        let (here, mut next) = (at, None);
        if here < hay.len() {
            (symbol, at) = automaton.read(hay, here);
            next = Some(symbol);
        }
        let found = if state == DEAD { UNMATCHED } else { automaton.outcome(state, next) };
        if found != UNMATCHED || here == first_end {
            // This state is doomed too unless a longer match follows, which would save anew.
            (outcome, memory.doomed_at) = (found, here);
            memory.doomed.as_mut().copy_from_slice(doomed);
            insert(automaton, memory.doomed.as_mut(), state);
        }
        let is_watched = state != DEAD && state <= automaton.watched();
        let is_doomed = is_watched && doomed[(state - 1) >> 5_u32] >> ((state - 1) & 31) & 1 == 1;
        if state == DEAD || is_doomed || here == hay.len() {
            return (outcome, memory.doomed_at);
        }
    }
}

/// Puts `state` in `set` if it is watched, and tells whether it is.
#[inline]
fn insert<A: Automaton>(automaton: &A, set: &mut [u32], state: usize) -> bool {
    let is_watched = state != DEAD && state <= automaton.watched();
    if is_watched {
        set[(state - 1) >> 5_u32] |= 1 << ((state - 1) & 31);
    }
    is_watched
}

/// Makes `to` the watched states that `symbol` leads to from those of `from`. False if there are none.
fn step_all<A: Automaton>(automaton: &A, symbol: A::Symbol, from: &[u32], to: &mut [u32]) -> bool {
    to.fill(0);
    let (mut base, mut any) = (1, false);
    for &(mut word) in from {
        while word != 0 {
            let state = base + word.trailing_zeros() as usize;
            any |= insert(automaton, to, automaton.step(state, symbol));
            word &= word - 1;
        }
        base += 32;
    }
    any
}
