//! Classes where most bytes settle their own, and the rest have to be decoded. It serves for any
//! pattern, in text or among bytes that may or may not be UTF-8.

use super::super::encoding::UNSETTLED;
use super::super::text::decode::decode;
use super::super::text::packed::Packed;
use super::super::text::trie::Trie;
use super::alphabet::Classes;

/// A table by byte, and the tables for where it says `UNSETTLED`.
pub struct Decoding<'t> {
    /// The class of each byte.
    pub by_byte: &'t [u8; 256],
    /// For a character beyond ASCII, its place in `wide`. Patterns that cut those characters alike
    /// thus have equal tries, which the compiler stores once.
    pub trie: &'t Trie<'t>,
    /// The classes that have characters beyond ASCII.
    pub wide: Packed<'t>,
    /// The classes of the bytes from 0x80 on where they start no character: 128 for those that end
    /// none, as many for those that end one, and as many for those that end a word character. Empty
    /// if haystacks are text and `by_byte` settles them.
    pub strays: Packed<'t>,
    /// Whether each class is of word characters; empty unless an assertion needs to know.
    pub words: &'t [u8],
}

impl Decoding<'_> {
    #[inline(never)]
    fn class_of(&self, symbol: char) -> u32 {
        self.wide.get(self.trie.get(symbol))
    }

    /// The class of a byte that is not settled. Out of line, to leave the loops their registers.
    #[cold]
    #[inline(never)]
    pub fn decoded_class_at(&self, hay: &[u8], at: usize) -> usize {
        if self.strays.bytes.is_empty() || valid_char(&hay[at..]).is_some() {
            return self.class_of(decode(hay, at).0) as usize;
        }
        // What a position after this byte has behind it. Like the `regex` crate, look back at most four
        // bytes for the start of a character, and take whatever is there.
        let (mut first, mut ends) = (at, 0);
        if !self.words.is_empty() {
            while first > at.saturating_sub(3) && hay[first] & 0xC0 == 0x80 {
                first -= 1;
            }
            if let Some(symbol) = valid_char(&hay[first..=at]) {
                let class = match symbol.is_ascii() {
                    true => self.by_byte[symbol as usize] as u32,
                    false => self.class_of(symbol),
                };
                ends = 1 + self.words[class as usize] as u32;
            }
        }
        self.strays.get(128 * ends + (hay[at] & 0x7F) as u32) as usize
    }
}

impl Classes for Decoding<'_> {
    #[inline(always)]
    fn class_with(&self, hay: &[u8], at: usize, byte: u8, _: u8) -> usize {
        match self.by_byte[byte as usize] {
            UNSETTLED => self.decoded_class_at(hay, at),
            class => class as usize,
        }
    }
}

/// The character that `bytes` start with, if they do.
#[inline]
fn valid_char(bytes: &[u8]) -> Option<char> {
    match *bytes {
        [0x00..=0x7F, ..]
        | [0xC2..=0xDF, 0x80..=0xBF, ..]
        | [0xE0, 0xA0..=0xBF, 0x80..=0xBF, ..]
        | [0xED, 0x80..=0x9F, 0x80..=0xBF, ..]
        | [0xE1..=0xEC | 0xEE | 0xEF, 0x80..=0xBF, 0x80..=0xBF, ..]
        | [0xF0, 0x90..=0xBF, 0x80..=0xBF, 0x80..=0xBF, ..]
        | [0xF1..=0xF3, 0x80..=0xBF, 0x80..=0xBF, 0x80..=0xBF, ..]
        | [0xF4, 0x80..=0x8F, 0x80..=0xBF, 0x80..=0xBF, ..] => Some(decode(bytes, 0).0),
        _ => None,
    }
}
