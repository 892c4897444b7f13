//! From a token's text to its variant's field, as the field's type decides.
//!
//! The compiler makes the choice, not the derive, which could not see through an alias.

use ::core::str::{FromStr, from_utf8};

/// A type that a rule can fill with no `with`. `How` is inferred: it only keeps the `impl`s apart.
pub trait Field<Text, How>: Sized {
    /// The field for `text`, if there is one.
    fn read(text: Text) -> Option<Self>;
}

/// The field is the text.
pub struct Whole;
/// The field is parsed from the text.
pub struct Parsed;

impl<'s> Field<&'s str, Whole> for &'s str {
    #[inline(always)]
    fn read(text: &'s str) -> Option<Self> {
        Some(text)
    }
}

impl<'s> Field<&'s str, Whole> for &'s [u8] {
    #[inline(always)]
    fn read(text: &'s str) -> Option<Self> {
        Some(text.as_bytes())
    }
}

impl<'s> Field<&'s [u8], Whole> for &'s [u8] {
    #[inline(always)]
    fn read(text: &'s [u8]) -> Option<Self> {
        Some(text)
    }
}

impl<'s> Field<&'s [u8], Whole> for &'s str {
    #[inline]
    fn read(text: &'s [u8]) -> Option<Self> {
        from_utf8(text).ok()
    }
}

impl<T: FromStr> Field<&str, Parsed> for T {
    #[inline]
    fn read(text: &str) -> Option<Self> {
        text.parse().ok()
    }
}

impl<T: FromStr> Field<&[u8], Parsed> for T {
    #[inline]
    fn read(text: &[u8]) -> Option<Self> {
        from_utf8(text).ok()?.parse().ok()
    }
}
