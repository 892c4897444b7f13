//! Classes in any haystack: among bytes that may or may not be UTF-8, or where there are very many.

use super::super::text::decode::decode;
use super::super::text::packed::Packed;
use super::super::text::trie::Trie;
use super::alphabet::Classes;

/// ASCII is looked up at once, and all else is decoded.
pub struct Decoding<'t> {
    /// The classes of ASCII.
    pub ascii: &'t [u8; 128],
    /// The class of each other character.
    pub trie: Trie<'t>,
    /// The classes of the bytes from 0x80 on where they start no character: 128 for those that end
    /// none, as many for those that end one, and as many for those that end a word character.
    pub strays: Packed<'t>,
    /// Whether each class is of word characters; empty unless an assertion needs to know.
    pub words: &'t [u8],
}

impl Decoding<'_> {
    #[inline(never)]
    fn wide_class_at(&self, hay: &[u8], at: usize) -> usize {
        if let Some(symbol) = valid_char(&hay[at..]) {
            return self.trie.get(symbol) as usize;
        }
        // What a position after this byte has behind it. Like the `regex` crate, look back at most four
        // bytes for the start of a character, and take whatever is there.
        let (mut first, mut ends) = (at, 0);
        if !self.words.is_empty() {
            while first > at.saturating_sub(3) && hay[first] & 0xC0 == 0x80 {
                first -= 1;
            }
            if let Some(symbol) = valid_char(&hay[first..=at]) {
                let class = match self.ascii.get(symbol as u32 as usize) {
                    Some(&class) if symbol.is_ascii() => class as u32,
                    _ => self.trie.get(symbol),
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
        if byte < 0x80 { self.ascii[byte as usize] as usize } else { self.wide_class_at(hay, at) }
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
