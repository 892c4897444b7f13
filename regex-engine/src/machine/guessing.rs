//! Several blocks at once, for a large machine whose runs soon meet.
//!
//! A step in a table waits for the load before it, and the processor could do many more meanwhile.
//! So a round cuts the input into lanes, and steps through them side by side. Each lane but the first
//! starts from a guess, made by reading the bytes just before it. A lane's result counts only if its
//! guess turns out to be the state in which the lane before it ended; otherwise it is read again.

use super::walk::Machine;

/// Enough to fill the wait for a load, and few enough for their states to stay in registers.
const LANES: usize = 6;
/// Lanes are read in pieces of this many bytes.
pub const PIECE: usize = 64;
/// The pieces in a lane. An odd number keeps the lanes in different sets of the cache.
const FEWEST: usize = 1;
const MOST: usize = 127;

/// A machine whose state can mostly be told from the last few bytes.
pub trait Guess: Machine {
    /// The moves, in cells of `WIDTH` bytes.
    const CELLS: &'static [u8];
    /// For each row, its likeliest target, in the same form. A guess that dies goes on there.
    const RESTARTS: &'static [u8];

    /// The place of the first cell in the row of `byte`.
    fn start(byte: u8) -> usize;
}

/// How the input is read.
pub trait Reading<M> {
    /// What stands for a byte.
    type Symbol: Copy + Default;

    /// The symbols from `at` on.
    fn read(bytes: &[u8], at: usize, piece: &mut [Self::Symbol; PIECE]);
    /// The row of a symbol.
    fn row(symbol: Self::Symbol) -> usize;
    /// The place of that row's first cell.
    fn start(symbol: Self::Symbol) -> usize;
    /// A place near `at` where `bytes` may be cut, and where the state is the same.
    fn cut(bytes: &[u8], at: usize) -> usize;
}

/// Each byte stands for itself.
pub struct Bytes;

impl<M: Guess> Reading<M> for Bytes {
    type Symbol = u8;

    #[inline(always)]
    fn read(bytes: &[u8], at: usize, piece: &mut [u8; PIECE]) {
        piece.copy_from_slice(&bytes[at..at + PIECE]);
    }

    #[inline(always)]
    fn row(byte: u8) -> usize {
        M::row(byte)
    }

    #[inline(always)]
    fn start(byte: u8) -> usize {
        M::start(byte)
    }

    #[inline(always)]
    fn cut(_: &[u8], at: usize) -> usize {
        at
    }
}

/// The state after `bytes`. `serial` reads what is not guessed.
pub fn bulk<M: Guess, R: Reading<M>, const WIDTH: usize>(
    mut state: usize,
    mut bytes: &[u8],
    serial: fn(usize, &[u8]) -> usize,
) -> usize {
    // Rounds start short, so that an early rejection is a quick one, and so is learning that
    // guesses fail. The first bytes have no round at all.
    let (mut longest, mut pause) = (FEWEST, 32_usize);
    // A cut may move on by three bytes, and has to leave enough for a round.
    while bytes.len().saturating_sub(pause) >= LANES * FEWEST * PIECE + 3 {
        let (paused, rest) = bytes.split_at(R::cut(bytes, pause));
        state = serial(state, paused);
        if state == M::DEAD {
            return state;
        }
        let pieces = longest.min(rest.len() / (LANES * PIECE));
        let [guesses, ends] = round::<M, R, WIDTH>(state, rest, pieces);
        let (mut done, mut wrong) = (0_usize, 0_usize);
        for lane in 0..LANES {
            let end = R::cut(rest, (lane + 1) * pieces * PIECE);
            if state == guesses[lane] {
                state = ends[lane];
            } else {
                state = serial(state, &rest[done..end]);
                wrong += 1;
            }
            if state == M::DEAD {
                return state;
            }
            done = end;
        }
        // A round that did not pay is followed by a long pause, which bounds the loss.
        pause = if wrong > LANES / 2 { done.saturating_mul(8) } else { 0 };
        (bytes, longest) = (rest.split_at(done).1, MOST.min(4 * longest + 3));
    }
    serial(state, bytes)
}

/// The state in which each lane of so many `pieces` starts, and that in which it then ends.
#[inline(never)]
fn round<M: Guess, R: Reading<M>, const WIDTH: usize>(
    state: usize,
    bytes: &[u8],
    pieces: usize,
) -> [[usize; LANES]; 2] {
    // With a piece of each lane side by side, one register finds them all.
    let (length, mut window) = (pieces * PIECE, [[R::Symbol::default(); PIECE]; LANES]);
    // Lets the compiler see that a table with room for 256 states needs no check.
    let state = if WIDTH == 1 { state & 255 } else { state };
    // Guesses set out from the last known state, which holds whatever the machine never forgets.
    let (mut guesses, mut run_up) = ([state; LANES], 1 + pieces / 32);
    while run_up > 0 {
        read::<M, R>(bytes, length, length - run_up * PIECE, &mut window, 1);
        let mut at = 0_usize;
        while at < PIECE {
            let mut lane = 1_usize;
            while lane < LANES {
                let symbol = window[lane][at];
                let next = cell::<WIDTH>(M::CELLS, R::start(symbol) + guesses[lane]);
                let restart = cell::<WIDTH>(M::RESTARTS, R::row(symbol));
                guesses[lane] = ::core::hint::select_unpredictable(next == M::DEAD, restart, next);
                lane += 1;
            }
            at += 1;
        }
        run_up -= 1;
    }
    let (mut ends, mut done) = (guesses, 0_usize);
    while done < length {
        read::<M, R>(bytes, length, done, &mut window, 0);
        let mut at = 0_usize;
        while at < PIECE {
            let mut lane = 0_usize;
            while lane < LANES {
                ends[lane] = cell::<WIDTH>(M::CELLS, R::start(window[lane][at]) + ends[lane]);
                lane += 1;
            }
            at += 1;
        }
        done += PIECE;
    }
    [guesses, ends]
}

/// Reads the piece at `at` into the lane `lane` of `window`, and each `length` on into the next.
#[inline(always)]
fn read<M, R: Reading<M>>(
    bytes: &[u8],
    length: usize,
    mut at: usize,
    window: &mut [[R::Symbol; PIECE]; LANES],
    mut lane: usize,
) {
    while lane < LANES {
        R::read(bytes, at, &mut window[lane]);
        at += length;
        lane += 1;
    }
}

/// Unlike a `Table`'s own step, this has the fewest instructions rather than the shortest wait.
#[inline(always)]
fn cell<const WIDTH: usize>(cells: &[u8], index: usize) -> usize {
    // Indexing would keep the index in a register for its message.
    let Some(cell) = cells.as_chunks::<WIDTH>().0.get(index) else { ::core::unreachable!() };
    let mut target = [0_u8; 4];
    *target.first_chunk_mut().unwrap() = *cell;
    u32::from_le_bytes(target) as usize
}
