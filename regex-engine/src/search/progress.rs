//! What an iteration remembers from one search to the next.

/// No position.
pub const NONE: usize = usize::MAX;

/// Where a match starts and ends.
pub type Span = (usize, usize);

/// The state of an iteration over one haystack.
#[derive(::core::clone::Clone, ::core::fmt::Debug)]
pub struct Progress {
    /// Where the next search starts; `NONE` after the last.
    pub from: usize,
    /// Where the last match ended.
    pub last_end: usize,
    /// The bytes that the filter has skipped lately, less a toll for each call.
    pub credit: usize,
    /// The filter is not to be asked before this position.
    pub rest_until: usize,
}

impl Progress {
    /// What a filter starts with.
    pub const CREDIT: usize = 48;

    /// Before the first search, which is to start at `from`.
    #[inline(always)]
    pub const fn new(from: usize) -> Self {
        Self { from, last_end: NONE, credit: Self::CREDIT, rest_until: 0 }
    }
}
