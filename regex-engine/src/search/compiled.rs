//! All that `regex-runtime` needs to know of a pattern.

use super::searcher::Searcher;

/// A pattern, ready to run.
pub struct Compiled {
    /// The source text.
    pub pattern: &'static str,
    /// The name of each group, from group 0 on.
    pub names: &'static [Option<&'static str>],
    /// How many groups take part in a match, group 0 too, if that is always the same.
    pub static_groups: Option<usize>,
    /// Its engines.
    pub searcher: Searcher<'static>,
}
