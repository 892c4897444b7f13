//! Reads the usual tokens with few branches, and leaves the rest to the general scanner.
//!
//! A lexer's time goes on branches that the processor guesses wrong, so these take about one for a
//! token. The first byte picks a path. A word or a blank is one run, whose end needs no branch, and
//! a keyword is then found by its hash. Any other token is walked in a small table, passing over
//! the runs in strings and comments.
//!
//! They never go back. A token that needs that, or a character's class beyond ASCII, is not theirs.

use super::super::scan_codes::{BLANK, DONE, TAKEN, UNKNOWN, hashes};
use super::scan_run::{Measure, Run, pass, window};

/// The tables. Their entries are the codes of `scan_codes`.
pub struct Shortcuts<'a> {
    /// What each byte leads to at the start of a token. If that depends on what is before it, this
    /// is `WORD` or `UNKNOWN`.
    pub first: &'a [u16; 256],
    /// With rules that look behind: for each byte, 1 if a token after it starts in another state
    /// than the tables assume, plus 2 if that matters to a token that starts with it.
    pub behind: Option<&'a [u8; 256]>,
    /// The column of each byte in `moves`.
    pub classes: &'a [u8; 256],
    /// The number of columns.
    pub width: usize,
    /// A row for each state. The first is the start, for a token that `first` sent another way.
    pub moves: &'a [u16],
    /// Bytes that keep some state as it is.
    pub runs: &'a [Run<'a>],
    /// The least code of a state whose run is negated. Such a token is seldom short.
    pub long: u16,
    /// The run of a blank, and its code. Each byte of the run is `BLANK` in `first`.
    pub blank: Option<(Run<'a>, u16)>,
    /// The words.
    pub words: Option<Words<'a>>,
}

/// Tokens that are one run, and all of one rule but for a list of short ones.
pub struct Words<'a> {
    /// The bytes after the first.
    pub run: Run<'a>,
    /// The code of a word that is not listed.
    pub usual: u16,
    /// The bit that is set in each byte before a word is looked up: 0x20 if case does not matter.
    pub case: u8,
    /// The seed of the hashes.
    pub seed: u64,
    /// Chosen so that no two listed words share a slot. Its length is a power of two.
    pub shifts: &'a [u16],
    /// The word in each slot, first byte lowest, or 0. Its length is a power of two, or 0.
    pub listed: &'a [u128],
    /// The code of each slot's word.
    pub codes: &'a [u16],
}

/// From its place `16 - n`, a mask for `n` bytes.
const MASKS: &[u8; 32] = b"\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\
      \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0";

impl Words<'_> {
    /// The code of the word of `length` bytes, at most 16, at the start of `bytes`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn code(&self, bytes: &[u8; 16], length: usize) -> u16 {
        let (Some(mask), false) = (window(MASKS, 16 - length), self.listed.is_empty()) else {
            return self.usual;
        };
        let case = u128::from_le_bytes([self.case; 16]);
        let word = (u128::from_le_bytes(*bytes) | case) & u128::from_le_bytes(*mask);
        let (bucket, slot) = hashes(word, self.seed);
        let shift = self.shifts[bucket & self.shifts.len() - 1];
        let slot = (slot ^ shift as usize) & self.listed.len() - 1;
        ::core::hint::select_unpredictable(self.listed[slot] == word, self.codes[slot], self.usual)
    }
}

/// The answer where a shortcut cannot tell.
pub const FAILED: (u16, usize) = (UNKNOWN, 0);

/// A shortcut takes the place of a token's first byte, and gives its last code and its end.
impl Shortcuts<'_> {
    /// For a token that starts with a `WORD`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn word<M: Measure>(&self, source: &[u8], at: usize) -> (u16, usize) {
        let (Some(words), Some(ahead)) = (&self.words, window::<18>(source, at)) else {
            return FAILED;
        };
        let (Some(bytes), Some(later)) = (window(ahead, 0), window(ahead, 1)) else {
            return FAILED;
        };
        if !self.starts_as_usual(source, at, ahead[0]) {
            return FAILED;
        }
        let length = 1 + M::length(words.run, later);
        if length <= 16 {
            return if ahead[length] < 128 {
                (words.code(bytes, length), at + length)
            } else {
                FAILED
            };
        }
        let end = pass::<M>(words.run, source, at + length);
        match window::<16>(source, end) {
            Some([0..128, ..]) => (words.usual, end),
            _ => FAILED,
        }
    }

    /// For a token that starts with a `BLANK`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn blank<M: Measure>(&self, source: &[u8], at: usize) -> (u16, usize) {
        let Some((run, code)) = self.blank else { return FAILED };
        let mut end = at + 1;
        while let Some(window) = window::<16>(source, end) {
            match M::length(run, window) {
                16 => end += 16,
                length => return (code, end + length),
            }
        }
        FAILED
    }

    /// The code after a token's second byte, which settles most operators. The first led to `code`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn second(&self, code: u16, source: &[u8], at: usize) -> u16 {
        if code < self.long && at + 1 < source.len() {
            self.step(code as u8, source[at + 1])
        } else {
            UNKNOWN
        }
    }

    /// The code with which to walk a token that has not been walked yet, if the tables hold for it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn retry(&self, source: &[u8], at: usize) -> Option<u16> {
        let byte = *source.get(at)?;
        let is_new = self.first[byte as usize] >= BLANK;
        if is_new && self.starts_as_usual(source, at, byte) {
            Some(self.step(0, byte))
        } else {
            None
        }
    }

    /// For any token whose first byte led to `code`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn walk<M: Measure>(&self, mut code: u16, source: &[u8], mut at: usize) -> (u16, usize) {
        if code >= BLANK {
            return (code, at + 1);
        }
        loop {
            at += 1;
            if code > 255 {
                // An arm for each run, so that its ranges are constants.
                at = match (code >> 8_u32, self.runs) {
                    (1, [run, ..]) => pass::<M>(*run, source, at),
                    (2, [_, run, ..]) => pass::<M>(*run, source, at),
                    (3, [_, _, run, ..]) => pass::<M>(*run, source, at),
                    (4, [_, _, _, run, ..]) => pass::<M>(*run, source, at),
                    (5, [_, _, _, _, run, ..]) => pass::<M>(*run, source, at),
                    (6, [_, _, _, _, _, run, ..]) => pass::<M>(*run, source, at),
                    _ => at,
                };
            }
            let Some(&byte) = source.get(at) else { return FAILED };
            code = self.step(code as u8, byte);
            // Two branches rather than a sum, so that the next token need not wait for this code.
            if code >= DONE | TAKEN {
                return (code, at + 1);
            } else if code >= BLANK {
                return (code, at);
            }
        }
    }

    /// Whether the tables hold for a token that starts with `byte`, given what is before it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn starts_as_usual(&self, source: &[u8], at: usize, byte: u8) -> bool {
        let Some(behind) = self.behind else { return true };
        match source.get(at.wrapping_sub(1)) {
            Some(&before) => behind[before as usize] & behind[byte as usize] >> 1_u32 == 0,
            None => false,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn step(&self, state: u8, byte: u8) -> u16 {
        self.moves[state as usize * self.width + self.classes[byte as usize] as usize]
    }
}
