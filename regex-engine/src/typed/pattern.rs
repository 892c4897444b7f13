//! What an item of `regex!` supplies.

use ::core::ops::{Index, Range};

use super::super::search::progress::{Memory, Progress, Span};

/// `str` or `[u8]`.
pub trait Text:
    Index<Range<usize>, Output = Self> + AsRef<[u8]> + ::core::fmt::Debug + Eq + 'static
{
    /// What replaced text is written to.
    type Sink<'s>: ?Sized;

    /// Writes this.
    fn put(&self, out: &mut Self::Sink<'_>) -> ::core::fmt::Result;
}

/// A pattern's haystack. Under this name, a derive asks nothing of its text.
pub type Hay<'h, P> = &'h <P as Pattern>::Text;

/// One pattern. Its functions are those of its `Searcher`, with its tables folded in.
pub trait Pattern: Copy + Eq + ::core::fmt::Debug + 'static {
    /// Its haystacks.
    type Text: Text + ?Sized;
    /// An array of two tags for each group.
    type Tags: Copy + AsRef<[usize]> + AsMut<[usize]>;
    /// The array of `u32` that an iteration needs.
    type Room: Copy + ::core::fmt::Debug;
    /// Its struct with a field for each named group.
    type Captures<'h>;
    /// Any tags.
    const TAGS: Self::Tags;
    /// Any room.
    const ROOM: Self::Room;
    /// See `Searcher::min_len`.
    const MIN_LEN: u32;
    /// See `Rules::tied_to_start`.
    const TIED_TO_START: bool;
    /// The number of each named group.
    const NAMES: &'static [(&'static str, usize)];
    /// The number of groups, as the `regex` crate counts them.
    const GROUPS: usize;
    /// How many of them take part in a match, if that is always the same.
    const STATIC_GROUPS: Option<usize>;

    /// Whether a match could start at `from` or later. Callers ask first, which often saves a call.
    #[inline(always)]
    fn has_room(hay: &[u8], from: usize) -> bool {
        from <= hay.len()
            && (hay.len() - from) as u64 >= Self::MIN_LEN as u64
            && (from == 0 || !Self::TIED_TO_START)
    }

    /// The same `Progress`, as engines see it.
    fn memory(progress: &mut Progress<Self::Room>) -> &mut Memory;
    /// See `Searcher::next`.
    fn next(hay: &[u8], progress: &mut Memory) -> Option<Span>;
    /// See `Searcher::next_with_tags`.
    fn next_with_tags(hay: &[u8], progress: &mut Memory, tags: &mut Self::Tags) -> Option<Span>;
    /// Fills in the fields.
    fn captures(hay: &Self::Text, span: Span, tags: Self::Tags) -> Self::Captures<'_>;
}
