//! A match, and the groups of one.

use ::core::fmt;
use ::core::marker::PhantomData;

use super::super::search::progress::{NONE, Span};
use super::pattern::{Hay, Pattern, Text};

/// A match, or the part of one that a group matched.
#[derive(::core::cmp::PartialEq, ::core::cmp::Eq)]
pub struct Match<'h, T: ?Sized, P> {
    start: usize,
    text: &'h T,
    pattern: PhantomData<P>,
}

impl<T: ?Sized, P> Copy for Match<'_, T, P> {}

impl<T: ?Sized, P> Clone for Match<'_, T, P> {
    fn clone(&self) -> Self {
        *self
    }
}

/// The match at `span`.
#[inline]
pub fn cut<T: Text + ?Sized, P>(hay: &T, (start, end): Span) -> Match<'_, T, P> {
    Match { start, text: &hay[start..end], pattern: PhantomData }
}

/// The text matched.
pub const fn text_of<'h, T: ?Sized, P>(found: &Match<'h, T, P>) -> &'h T {
    found.text
}

impl<T: ?Sized, P> Match<'_, T, P> {
    /// The offset of its first byte.
    pub const fn start(&self) -> usize {
        self.start
    }

    /// The offset just past its last byte.
    pub const fn end(&self) -> usize {
        self.start + self.len()
    }

    /// `start()..end()`
    pub const fn range(&self) -> ::core::ops::Range<usize> {
        self.start..self.end()
    }

    /// Its length in bytes.
    pub const fn len(&self) -> usize {
        ::core::mem::size_of_val(self.text)
    }

    /// Whether it has no bytes.
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }
}

impl<T: Text + ?Sized, P> fmt::Debug for Match<'_, T, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Match").field(&self.range()).field(&self.text).finish()
    }
}

/// The groups of one match, by number. An item's struct of captures holds one, and passes calls on.
#[derive(::core::clone::Clone, ::core::marker::Copy)]
pub struct Found<'h, P: Pattern> {
    /// The haystack.
    pub hay: Hay<'h, P>,
    /// The match.
    pub span: Span,
    /// Its tags.
    pub tags: P::Tags,
}

impl<'h, P: Pattern> Found<'h, P> {
    /// The match of the group with this number, if it took part.
    #[inline]
    pub fn get(&self, group: usize) -> Option<Match<'h, P::Text, P>> {
        if group == 0 {
            return Some(cut(self.hay, self.span));
        }
        let &[start, end] = self.tags.as_ref().as_chunks().0.get(group - 1)?;
        if start == NONE { None } else { Some(cut(self.hay, (start, end))) }
    }

    /// The match of the group with this name, if it took part.
    pub fn name(&self, name: &str) -> Option<Match<'h, P::Text, P>> {
        for &(known, group) in P::NAMES {
            if known == name {
                return self.get(group);
            }
        }
        None
    }

    /// The text of a group that has to have taken part.
    #[track_caller]
    pub fn expect(found: Option<Match<'h, P::Text, P>>, group: &dyn fmt::Debug) -> &'h P::Text {
        match found {
            Some(found) => found.text,
            None => ::core::panic!("no group {:?} took part in this match", group),
        }
    }

    /// The whole match, and the text of each group that took part.
    #[track_caller]
    pub fn extract<const N: usize>(&self) -> (&'h P::Text, [&'h P::Text; N]) {
        ::core::assert!(
            P::STATIC_GROUPS == Some(N + 1),
            "`extract` needs a pattern in whose every match exactly {} groups take part",
            N
        );
        let whole = &self.hay[self.span.0..self.span.1];
        let (mut texts, mut count) = ([whole; N], 0);
        for group in 1..P::GROUPS {
            if let Some(found) = self.get(group) {
                texts[count] = found.text;
                count += 1;
            }
        }
        (whole, texts)
    }

    /// Every group's match, from group 0 on.
    pub fn iter(&self) -> Groups<'h, P> {
        Groups { found: *self, next: 0 }
    }
}

impl<P: Pattern> fmt::Debug for Found<'_, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut list = f.debug_list();
        for group in 0..=self.tags.as_ref().len() / 2 {
            list.entry(&self.get(group));
        }
        list.finish()
    }
}

/// The match of each group in turn, or `None` for one that took no part.
#[derive(::core::clone::Clone, ::core::fmt::Debug)]
pub struct Groups<'h, P: Pattern> {
    found: Found<'h, P>,
    next: usize,
}

impl<'h, P: Pattern> Iterator for Groups<'h, P> {
    type Item = Option<Match<'h, P::Text, P>>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.next == P::GROUPS {
            return None;
        }
        self.next += 1;
        Some(self.found.get(self.next - 1))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (P::GROUPS - self.next, Some(P::GROUPS - self.next))
    }
}

impl<P: Pattern> ExactSizeIterator for Groups<'_, P> {}

impl<P: Pattern> ::core::iter::FusedIterator for Groups<'_, P> {}
