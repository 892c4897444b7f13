//! A haystack as the engines see it: a class for each byte, and the kinds of symbol around a position.
//!
//! Engines go a byte at a time. In text, a character's first byte has its class, and its later bytes
//! have the class `skip`, which changes nothing.

use ::core::panic::RefUnwindSafe;

/// A way to find the class of a byte.
pub trait Classes: Sync + RefUnwindSafe {
    /// The class of `byte`, which is `hay[at]`. `next` is the byte after it, if there is one.
    fn class_with(&self, hay: &[u8], at: usize, byte: u8, next: u8) -> usize;
}

/// The class of each byte, where its neighbours have no say in it.
pub struct ByByte<'t>(pub &'t [u8; 256]);

impl Classes for ByByte<'_> {
    #[inline(always)]
    fn class_with(&self, _: &[u8], _: usize, byte: u8, _: u8) -> usize {
        self.0[byte as usize] as usize
    }
}

/// A pattern's view of haystacks.
pub struct Alphabet<'t, C> {
    /// Finds classes.
    pub classes: C,
    /// The last class.
    pub skip: usize,
    /// Whether haystacks are UTF-8.
    pub is_text: bool,
    /// The kind of the haystack's two ends, as assertions see it.
    pub edge: u8,
    /// The kind of each class when it is just behind a position.
    pub behind: Kinds<'t>,
    /// The same, when it is just ahead.
    pub ahead: Kinds<'t>,
}

/// How assertions see each class.
pub enum Kinds<'t> {
    /// All alike.
    All(u8),
    /// A kind for each.
    ByClass(&'t [u8]),
}

impl<C: Classes> Alphabet<'_, C> {
    /// The start of the symbol that covers `at`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn floor(&self, hay: &[u8], mut at: usize) -> usize {
        while at < hay.len() && hay[at] & 0xC0 == 0x80 && self.is_text {
            at -= 1;
        }
        at
    }

    /// The first boundary between symbols from `at` on.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn ceiling(&self, hay: &[u8], mut at: usize) -> usize {
        while at < hay.len() && hay[at] & 0xC0 == 0x80 && self.is_text {
            at += 1;
        }
        at
    }

    /// The class of the byte at `at`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn class_at(&self, hay: &[u8], at: usize) -> usize {
        self.classes.class_with(hay, at, hay[at], if at + 1 < hay.len() { hay[at + 1] } else { 0 })
    }

    /// The kind of symbol before `at`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn behind(&self, hay: &[u8], at: usize) -> usize {
        (match self.behind {
            _ if at == 0 => self.edge,
            Kinds::All(kind) => kind,
            Kinds::ByClass(kinds) => kinds[self.class_at(hay, self.floor(hay, at - 1))],
        }) as usize
    }

    /// The kind of symbol that starts at `at`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn ahead(&self, hay: &[u8], at: usize) -> usize {
        (match self.ahead {
            _ if at >= hay.len() => self.edge,
            Kinds::All(kind) => kind,
            Kinds::ByClass(kinds) => kinds[self.class_at(hay, at)],
        }) as usize
    }
}
