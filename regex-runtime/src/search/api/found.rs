//! One match.

use core::fmt;
use core::ops::Range;

use regex_engine::search::progress::Span;

use super::{CONTENTS, Haystack, shown};

/// Where a pattern, or one of its groups, matched. Offsets count bytes.
///
#[doc = example!(
    text: r#"let number = regex!("[0-9]+").find("route 66").unwrap();
assert_eq!((number.range(), number.as_str()), (6..8, "66"));"#,
    bytes: r#"let number = regex!("[0-9]+").find(b"route 66").unwrap();
assert_eq!((number.range(), number.as_bytes()), (6..8, &b"66"[..]));"#,
)]
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Match<'h> {
    haystack: &'h Haystack,
    start: usize,
    end: usize,
}

impl<'h> Match<'h> {
    #[inline]
    pub(super) fn new(haystack: &'h Haystack, (start, end): Span) -> Self {
        Self { haystack, start, end }
    }

    /// The offset of its first byte.
    #[inline]
    pub fn start(&self) -> usize {
        self.start
    }

    /// The offset just past its last byte.
    #[inline]
    pub fn end(&self) -> usize {
        self.end
    }

    /// Whether it has no bytes.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.start == self.end
    }

    /// Its length in bytes.
    #[inline]
    pub fn len(&self) -> usize {
        self.end - self.start
    }

    /// `start()..end()`.
    #[inline]
    pub fn range(&self) -> Range<usize> {
        self.start..self.end
    }

    #[inline]
    pub(crate) fn contents(&self) -> &'h Haystack {
        &self.haystack[self.range()]
    }
}

impl fmt::Debug for Match<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Match");
        fields.field("start", &self.start).field("end", &self.end);
        fields.field(CONTENTS, &shown(self.contents())).finish()
    }
}

impl<'h> From<Match<'h>> for &'h Haystack {
    #[inline]
    fn from(found: Match<'h>) -> Self {
        found.contents()
    }
}

impl From<Match<'_>> for Range<usize> {
    #[inline]
    fn from(found: Match<'_>) -> Self {
        found.range()
    }
}
