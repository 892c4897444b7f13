//! Working storage on the stack, of a size that each pattern chooses.
//!
//! Only this one small function is compiled for each size, and its one flat array is never moved, so
//! a debug build needs no more stack than an optimised one.

/// Calls its second argument with at least so many zeroed words.
pub type Scratch<Word> = fn(usize, &mut dyn FnMut(&mut [Word]));

/// A `Scratch` for at most `WORDS` words.
#[inline(never)]
pub fn on_stack<Word: Copy + From<u8>, const WORDS: usize>(
    _: usize,
    work: &mut dyn FnMut(&mut [Word]),
) {
    work(&mut [Word::from(0); WORDS]);
}
