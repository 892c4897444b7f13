//! The answer of a set, and its iterators.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use crate::search::bits::Bits;

/// Which patterns of a [`RegexSet`](super::RegexSet) matched.
///
/// It holds the answers for up to 1024 patterns in itself. Those of a larger set are on the heap, so
/// without the feature `alloc` such a set fails the build.
///
#[doc = example!(
    text: r#"let found = regex_set!(["a", "b", "c"]).matches("cat");
assert!(found.matched(2) && found.matched_any() && !found.matched_all());
assert_eq!(Vec::from_iter(found), [0, 2]);"#,
    bytes: r#"let found = regex_set!(["a", "b", "c"]).matches(b"cat");
assert!(found.matched(2) && found.matched_any() && !found.matched_all());
assert_eq!(Vec::from_iter(found), [0, 2]);"#,
)]
#[derive(Clone)]
pub struct SetMatches(pub(super) Bits);

#[allow(clippy::len_without_is_empty, reason = "it would be taken for `!matched_any()`")]
impl SetMatches {
    /// Whether some pattern matched.
    #[inline]
    pub fn matched_any(&self) -> bool {
        self.0.words().iter().any(|&word| word != 0)
    }

    /// Whether every pattern matched, as all of an empty set do.
    #[inline]
    pub fn matched_all(&self) -> bool {
        self.0.count() == self.len()
    }

    /// Whether the set has a pattern at `index`, and it matched.
    #[inline]
    pub fn matched(&self, index: usize) -> bool {
        self.0.has(index)
    }

    /// The number of patterns in the set, whether they matched or not.
    #[inline]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// The indexes of the patterns that matched, in ascending order.
    #[inline]
    pub fn iter(&self) -> SetMatchesIter<'_> {
        SetMatchesIter { matches: self, left: 0..self.len() }
    }
}

/// In the form that the `regex` crate prints.
impl fmt::Debug for SetMatches {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        struct PatternSet<'a>(&'a Bits);
        struct Which<'a>(&'a Bits);

        impl fmt::Debug for PatternSet<'_> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let (len, which) = (self.0.count(), Which(self.0));
                f.debug_struct("PatternSet").field("len", &len).field("which", &which).finish()
            }
        }

        impl fmt::Debug for Which<'_> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_list().entries((0..self.0.len()).map(|index| self.0.has(index))).finish()
            }
        }

        f.debug_tuple("SetMatches").field(&PatternSet(&self.0)).finish()
    }
}

impl IntoIterator for SetMatches {
    type IntoIter = SetMatchesIntoIter;
    type Item = usize;

    #[inline]
    fn into_iter(self) -> SetMatchesIntoIter {
        SetMatchesIntoIter { left: 0..self.len(), matches: self }
    }
}

impl<'a> IntoIterator for &'a SetMatches {
    type IntoIter = SetMatchesIter<'a>;
    type Item = usize;

    #[inline]
    fn into_iter(self) -> SetMatchesIter<'a> {
        self.iter()
    }
}

/// The iterator of [`SetMatches::iter`].
#[derive(Clone, Debug)]
pub struct SetMatchesIter<'a> {
    matches: &'a SetMatches,
    left: Range<usize>,
}

/// As [`SetMatchesIter`], but it owns its [`SetMatches`].
#[derive(Debug)]
pub struct SetMatchesIntoIter {
    matches: SetMatches,
    left: Range<usize>,
}

macro_rules! iterators {
    ($($iterator:ty),*) => {$(
        impl Iterator for $iterator {
            type Item = usize;

            #[inline]
            fn next(&mut self) -> Option<usize> {
                self.matches.0.take_first(&mut self.left)
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                (0, Some(self.left.len()))
            }
        }

        impl DoubleEndedIterator for $iterator {
            #[inline]
            fn next_back(&mut self) -> Option<usize> {
                self.matches.0.take_last(&mut self.left)
            }
        }

        impl FusedIterator for $iterator {}
    )*};
}

iterators!(SetMatchesIter<'_>, SetMatchesIntoIter);
