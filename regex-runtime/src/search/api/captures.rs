//! The groups of a match.

use core::iter::FusedIterator;
use core::ops::{Index, Range};
use core::{fmt, slice};

use regex_engine::search::progress::Memory;

use super::{Haystack, Match, Regex, raw, shown};
use crate::search::debug::{debug_groups, debug_with};
use crate::search::groups::{Ahead, Groups};

/// The groups of one match, by number or by name. Group 0 is the whole match.
///
/// Indexing gives a group's contents, and panics if there is no such group or it took no part.
///
/// It holds 96 groups, or 16 of a match of 65 535 bytes or more. Asking for a later one reads the
/// match again.
///
#[doc = example!(
    text: r#"let time = regex!("(?<hour>[0-9]+):([0-9]+)(pm)?").captures("at 9:30").unwrap();
assert_eq!((&time["hour"], &time[2], time.get(3)), ("9", "30", None));"#,
    bytes: r#"let time = regex!("(?<hour>[0-9]+):([0-9]+)(pm)?").captures(b"at 9:30").unwrap();
assert_eq!((&time["hour"], &time[2], time.get(3)), (&b"9"[..], &b"30"[..], None));"#,
)]
pub struct Captures<'h> {
    haystack: &'h Haystack,
    groups: Groups,
}

#[allow(clippy::len_without_is_empty, reason = "there is always group 0")]
impl<'h> Captures<'h> {
    #[inline]
    pub(super) fn next(
        regex: &Regex,
        haystack: &'h Haystack,
        progress: &mut Memory,
    ) -> Option<Self> {
        Groups::next(regex.compiled, raw(haystack), progress, |groups| Self { haystack, groups })
    }

    /// The group of this number, if there is one and it took part in the match.
    #[inline]
    pub fn get(&self, group: usize) -> Option<Match<'h>> {
        Some(Match::new(self.haystack, self.groups.get(raw(self.haystack), group)?))
    }

    /// The whole match.
    #[inline]
    pub fn get_match(&self) -> Match<'h> {
        Match::new(self.haystack, self.groups.span)
    }

    /// The group of this name, if there is one and it took part in the match.
    #[inline]
    pub fn name(&self, name: &str) -> Option<Match<'h>> {
        self.get(self.groups.compiled.names.iter().position(|&known| known == Some(name))?)
    }

    /// The contents of the whole match, and of the `N` groups that took part in it.
    ///
    /// # Panics
    ///
    /// Unless exactly `N` groups besides group 0 take part in every match of the pattern.
    ///
    #[doc = example!(
        text: r#"let (_, [word]) = regex!("<([a-z]+)>|'([a-z]+)'").captures("'ok'").unwrap().extract();
assert_eq!(word, "ok");"#,
        bytes: r#"let (_, [word]) = regex!("<([a-z]+)>|'([a-z]+)'").captures(b"'ok'").unwrap().extract();
assert_eq!(word, b"ok");"#,
    )]
    #[inline]
    #[track_caller]
    pub fn extract<const N: usize>(&self) -> (&'h Haystack, [&'h Haystack; N]) {
        let always = self.groups.compiled.static_groups;
        let count = always.expect("number of capture groups can vary in a match") - 1;
        assert_eq!(N, count, "asked for {N} groups, but must ask for {count}");
        let mut present = self.iter().skip(1).flatten();
        let mut contents = [self.get_match().contents(); N];
        for (index, contents) in contents.iter_mut().enumerate() {
            // Most often no group can be absent, and each one's number is known.
            let found = if self.len() == N + 1 { self.get(index + 1) } else { present.next() };
            *contents = found.expect("too few matching groups").contents();
        }
        (self.get_match().contents(), contents)
    }

    /// Every group in order, from group 0 on, with `None` for those that took no part.
    #[inline]
    pub fn iter<'c>(&'c self) -> SubCaptureMatches<'c, 'h> {
        let (haystack, groups) = (self.haystack, &self.groups);
        SubCaptureMatches { haystack, groups, numbers: 0..self.len(), ahead: Ahead::default() }
    }

    /// The number of groups in the pattern, counting group 0.
    #[inline]
    pub fn len(&self) -> usize {
        self.groups.len()
    }
}

impl Index<usize> for Captures<'_> {
    type Output = Haystack;

    #[inline]
    fn index(&self, group: usize) -> &Haystack {
        let Some(found) = self.get(group) else { panic!("no group at index '{group}'") };
        found.contents()
    }
}

impl Index<&str> for Captures<'_> {
    type Output = Haystack;

    #[inline]
    fn index(&self, name: &str) -> &Haystack {
        let Some(found) = self.name(name) else { panic!("no group named '{name}'") };
        found.contents()
    }
}

impl fmt::Debug for Captures<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let value = |group| {
            let found = self.get(group)?;
            Some(debug_with(move |f| {
                write!(f, "{:?}/{:?}", found.range(), shown(found.contents()))
            }))
        };
        let groups = debug_with(|f| debug_groups(f, self.groups.compiled.names, value));
        f.debug_tuple("Captures").field(&groups).finish()
    }
}

/// The iterator of [`Captures::iter`].
#[derive(Clone)]
pub struct SubCaptureMatches<'c, 'h> {
    haystack: &'h Haystack,
    groups: &'c Groups,
    numbers: Range<usize>,
    ahead: Ahead,
}

impl<'h> Iterator for SubCaptureMatches<'_, 'h> {
    type Item = Option<Match<'h>>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let group = self.numbers.next()?;
        let span = self.groups.get_ahead(raw(self.haystack), group, &mut self.ahead);
        Some(span.map(|span| Match::new(self.haystack, span)))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.numbers.size_hint()
    }

    #[inline]
    fn count(self) -> usize {
        self.numbers.len()
    }
}

impl ExactSizeIterator for SubCaptureMatches<'_, '_> {}

impl FusedIterator for SubCaptureMatches<'_, '_> {}

impl fmt::Debug for SubCaptureMatches<'_, '_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("SubCaptureMatches")?;
        f.debug_list().entries(self.clone()).finish()
    }
}

/// The iterator of [`Regex::capture_names`].
#[derive(Clone, Debug)]
pub struct CaptureNames<'r>(pub(super) slice::Iter<'r, Option<&'r str>>);

impl<'r> Iterator for CaptureNames<'r> {
    type Item = Option<&'r str>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().copied()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl ExactSizeIterator for CaptureNames<'_> {}

impl FusedIterator for CaptureNames<'_> {}
