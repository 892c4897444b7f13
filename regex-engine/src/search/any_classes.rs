//! One way to find classes for most patterns, so that they can share one copy of an engine.

use super::super::encoding::UNSETTLED;
use super::alphabet::Classes;

/// Stands for a `ByByte` or a `Decoding`.
pub struct AnyClasses<'t> {
    /// The class of each byte.
    pub by_byte: &'t [u8; 256],
    /// For where that says `UNSETTLED`. A program in which no pattern needs this links no code for it.
    pub rest: Option<&'t dyn Classes>,
}

impl AnyClasses<'_> {
    #[cold]
    #[inline(never)]
    fn unsettled(&self, hay: &[u8], at: usize) -> usize {
        self.rest.map_or(0, |rest| rest.class_with(hay, at, hay[at], 0))
    }
}

impl Classes for AnyClasses<'_> {
    #[inline(always)]
    fn class_with(&self, hay: &[u8], at: usize, byte: u8, _: u8) -> usize {
        match self.by_byte[byte as usize] {
            UNSETTLED => self.unsettled(hay, at),
            class => class as usize,
        }
    }
}
