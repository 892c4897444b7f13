//! The states of a DFA that searches have come to so far, in fixed storage that all threads share.
//!
//! Reading takes no lock. States are only added, until the storage is full; then it is emptied and
//! its generation changes. A reader checks the generation before it trusts what it has read, as with
//! a sequence lock. Adding takes a lock, but nobody waits for it: a search that finds it taken goes on
//! without the cache for a step. So an interrupt handler can search too.
//!
//! The storage starts as zeros, which is an empty cache:
//!
//! | part | words |
//! |---|---|
//! | header | the lock, the generation, and how much is used |
//! | first states | a row for each kind of symbol before the first |
//! | hash table | the latest state with each hash |
//! | other states | a row, the state before with that hash, its flags, its count of threads, and those |
//!
//! A state is known by the place of its row.

#![cfg(target_has_atomic = "32")]

use ::core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use ::core::sync::atomic::{AtomicU32, fence};

use super::super::encoding::{CACHE_HEADER, KINDS};

/// In a move: a match ended before its symbol.
pub const MATCHED: u32 = 1 << 31;
/// In such a move: the match started where the scan last had no thread.
pub const NOTED: u32 = 1 << 29;
/// In a move, in place of a state: no thread is left. A move that is not known yet is 0.
pub const OVER: u32 = 1 << 30;
/// In a state's flags, above the kind of its last symbol: a thread starts at the next position.
pub const SEEKING: u32 = 8;
/// Above that flag: how many threads started where the scan last had none.
pub const ELDERS_SHIFT: u32 = 4;

const LOCK: usize = 0;
const GENERATION: usize = 1;
const USED: usize = 2;

/// Where a cache lives.
pub enum Storage<'t> {
    /// In a `static`. Behind a function, so that a constant may refer to the engine.
    Static(fn() -> &'static [AtomicU32]),
    /// Anywhere.
    Borrowed(&'t [AtomicU32]),
}

/// One search's view of a cache.
pub struct Cache<'t> {
    /// The storage.
    pub words: &'t [AtomicU32],
    /// The length of a row.
    width: usize,
    /// The generation that this search's states belong to. It is odd while the cache is emptied.
    generation: u32,
}

impl<'t> Cache<'t> {
    /// The storage has room for the header and twice the first states, and is shorter than `NOTED`.
    #[inline(always)]
    pub fn open(storage: &Storage<'t>, width: usize) -> Self {
        let words = match *storage {
            Storage::Static(words) => words(),
            Storage::Borrowed(words) => words,
        };
        Self { words, width, generation: words[GENERATION].load(Acquire) }
    }

    /// Whether all that has been read since the cache was opened, or last added to, can be trusted.
    #[inline(always)]
    pub fn is_intact(&self) -> bool {
        fence(Acquire);
        self.generation & 1 == 0 && self.words[GENERATION].load(Relaxed) == self.generation
    }

    /// The state with no threads that seeks, after a symbol of this kind. All others come after
    /// `first(KINDS)`.
    #[inline(always)]
    pub fn first(&self, kind: usize) -> u32 {
        (CACHE_HEADER + kind * self.width) as u32
    }

    /// The word at `place`: for a state plus a class, that move.
    #[inline(always)]
    pub fn get(&self, place: usize) -> u32 {
        match self.words.get(place) {
            Some(word) => word.load(Acquire),
            None => 0,
        }
    }

    /// The move from `state` in `column`. The column is found first, so that only the load itself waits
    /// for the state.
    #[inline(always)]
    pub fn hop(&self, column: usize, state: u32) -> Option<u32> {
        Some(self.words.get(column..)?.get(state as usize)?.load(Acquire))
    }

    /// Lists the threads of `state`, and gives its flags and their count.
    pub fn read(&self, state: u32, threads: &mut [u32]) -> Option<(u32, usize)> {
        let (mut flags, mut count, key) = (SEEKING, 0, state as usize + self.width + 1);
        if state < self.first(KINDS) {
            flags |= state.wrapping_sub(self.first(0)) / self.width as u32;
        } else {
            (flags, count) = (self.get(key), self.get(key + 1) as usize);
        }
        for (place, thread) in threads.get_mut(..count)?.iter_mut().enumerate() {
            *thread = self.get(key + 2 + place);
        }
        if self.is_intact() { Some((flags, count)) } else { None }
    }

    /// Finds or adds the state with `key`, its flags and threads; or with none, gives `OVER`. Notes it
    /// with `marks` as the move at the place `source`. `None` if the cache is busy or too small.
    pub fn add(
        &mut self,
        source: Option<usize>,
        marks: u32,
        key: Option<(u32, &[u32])>,
    ) -> Option<u32> {
        if self.words[LOCK].load(Relaxed) != 0 || self.words[LOCK].swap(1, Acquire) != 0 {
            return None;
        }
        // Whoever sees a word written from here on also sees the generation that it belongs to.
        fence(Release);
        let known =
            ::core::mem::replace(&mut self.generation, self.words[GENERATION].load(Relaxed));
        let state = match key {
            None => Some(OVER),
            Some((flags, [])) if flags & SEEKING != 0 => {
                Some(self.first((flags & !SEEKING) as usize))
            }
            Some((flags, threads)) => self.intern(flags, threads),
        };
        if let (Some(source), Some(state), true) = (source, state, known == self.generation) {
            self.words[source].store(state | marks, Release);
        }
        self.words[LOCK].store(0, Release);
        state
    }

    fn intern(&mut self, flags: u32, threads: &[u32]) -> Option<u32> {
        let (words, width) = (self.words, self.width);
        let (table, slots) = (self.first(KINDS) as usize, words.len() / 64 + 1);
        let mut hash = flags as u64;
        for &thread in threads {
            hash = (hash.rotate_left(23) ^ thread as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        }
        let slot = &words[table + (((hash >> 32_u32) * slots as u64) >> 32_u32) as usize];
        let mut state = slot.load(Relaxed) as usize;
        while state != 0 {
            let key = state + width + 1;
            let mut same = self.get(key) == flags && self.get(key + 1) as usize == threads.len();
            let mut place = 0;
            while same && place < threads.len() {
                (same, place) = (self.get(key + 2 + place) == threads[place], place + 1);
            }
            if same {
                return Some(state as u32);
            }
            state = self.get(state + width) as usize;
        }

        let (first, size) = (table + slots, width + 3 + threads.len());
        if first + size > words.len() {
            return None;
        } else if first + self.get(USED) as usize + size > words.len() {
            words[GENERATION].store(self.generation.wrapping_add(1), Relaxed);
            fence(Release);
            clear(&words[USED..first]);
            self.generation = self.generation.wrapping_add(2);
            words[GENERATION].store(self.generation, Release);
        }
        let state = first + self.get(USED) as usize;
        let (row, rest) = words[state..state + size].split_at(width);
        clear(row);
        let head = [slot.load(Relaxed), flags, threads.len() as u32];
        for (word, &value) in rest.iter().zip(head.iter().chain(threads)) {
            word.store(value, Relaxed);
        }
        slot.store(state as u32, Relaxed);
        words[USED].store((state + size - first) as u32, Relaxed);
        Some(state as u32)
    }
}

fn clear(words: &[AtomicU32]) {
    for word in words {
        word.store(0, Relaxed);
    }
}
