//! The methods of a machine that reads characters beyond ASCII.
//!
//! Bytes are checked here, a block at a time, so every other kernel may take them for UTF-8.

use super::*;

/// The extended transition function, on UTF-8.
pub const fn steps(mut state: State, word: &[u8]) -> State {
    let mut at = 0;
    while at < word.len() && state != DEAD {
        let (symbol, width) = decode(word, at);
        state = step(state, symbol);
        at += width;
    }
    state
}

pub fn accepts_bytes(input: &[u8]) -> bool {
    let mut run = NEW_RUN;
    run.feed(input);
    run.is_accepting()
}

/// The machine part-way through its input.
#[derive(Clone, Debug)]
pub struct Run {
    state: State,
    /// `cut[..held]` is the start of a character whose end is still to come.
    cut: [u8; 4],
    held: u8,
}

pub const NEW_RUN: Run = Run { state: START, cut: [0; 4], held: 0 };

impl Run {
    /// Reads the next piece of the input, which may end inside a character.
    pub fn feed(&mut self, mut piece: &[u8]) {
        // Blocks start small, so that an early rejection is a quick one.
        let mut block = 64;
        while !piece.is_empty() && self.state != DEAD {
            let held = usize::from(self.held);
            let (now, later) = piece.split_at(if held > 0 { 1 } else { piece.len().min(block) });
            if held > 0 {
                let mut symbol = self.cut;
                symbol[held] = now[0];
                self.read(&symbol[..=held]);
            } else {
                self.read(now);
                block = (block * 4).min(16384);
            }
            piece = later;
        }
    }

    fn read(&mut self, bytes: &[u8]) {
        let (text, cut) = match ::core::str::from_utf8(bytes) {
            Ok(_) => (bytes, &[][..]),
            Err(error) if error.error_len().is_none() => bytes.split_at(error.valid_up_to()),
            Err(_) => return self.state = DEAD,
        };
        self.state = scan(self.state, text);
        self.cut[..cut.len()].copy_from_slice(cut);
        self.held = cut.len() as u8;
    }

    /// Whether the input so far is in the language.
    pub const fn is_accepting(&self) -> bool {
        self.held == 0 && is_final(self.state)
    }

    /// Whether no further input can lead to a word of the language.
    pub fn is_dead(&self) -> bool {
        if self.held == 0 || self.state == DEAD {
            return self.state == DEAD;
        }
        // The cut character is one of a range: try its first, and each that starts a new class.
        let (mut least, mut most) = (self.cut, self.cut);
        let mut at = self.held as usize;
        while at < 4 {
            least[at] = match (least[0], at) {
                (0xE0, 1) => 0xA0,
                (0xF0, 1) => 0x90,
                _ => 0x80,
            };
            most[at] = match (most[0], at) {
                (0xED, 1) => 0x9F,
                (0xF4, 1) => 0x8F,
                _ => 0xBF,
            };
            at += 1;
        }
        let (first, last) = (decode(&least, 0).0, decode(&most, 0).0);
        for edge in CLASS_EDGES.chars() {
            if first < edge && edge <= last && step(self.state, edge) != DEAD {
                return false;
            }
        }
        step(self.state, first) == DEAD
    }
}
