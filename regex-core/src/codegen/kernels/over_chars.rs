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

pub fn longest_prefix(input: &str, step: impl Fn(State, char) -> State) -> Option<usize> {
    let (mut state, mut longest) = (START, is_final(START).then_some(0));
    for (at, symbol) in input.char_indices() {
        state = step(state, symbol);
        if state == DEAD {
            break;
        } else if is_final(state) {
            longest = Some(at + symbol.len_utf8());
        }
    }
    longest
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
        let width = self.cut[0].leading_ones();
        let known = self.cut[1..usize::from(self.held)].iter();
        let lead = u32::from(self.cut[0]) & 0x7F >> width;
        let bits = known.fold(lead, |bits, &byte| bits << 6 | u32::from(byte & 0x3F));
        let missing = 6 * (width - u32::from(self.held));
        let first = (bits << missing).max([0x80, 0x800, 0x1_0000][width as usize - 2]);
        let edges = CLASS_EDGES.chars().take_while(|&edge| u32::from(edge) >> missing <= bits);
        let edges = edges.filter(|&edge| u32::from(edge) > first);
        char::from_u32(first)
            .into_iter()
            .chain(edges)
            .all(|symbol| step(self.state, symbol) == DEAD)
    }
}
