//! The option `backend`.

/// Which kind of code to generate. All kinds give the same answers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Backend {
    /// The fastest code for the machine's shape, vector instructions included.
    #[default]
    Auto,
    /// The fastest code with no `unsafe`.
    Safe,
    /// The plain `match` loop and nothing else.
    Match,
}

impl Backend {
    /// The backend called `auto`, `safe` or `match`.
    pub fn from_name(name: &str) -> Option<Self> {
        match name {
            "auto" => Some(Self::Auto),
            "safe" => Some(Self::Safe),
            "match" => Some(Self::Match),
            _ => None,
        }
    }
}
