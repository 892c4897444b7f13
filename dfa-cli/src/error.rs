//! Why a file could not be read, or a machine written or drawn.

use std::fmt::{self, Display};

/// A cause, with its line and its fix where there is one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(String);

impl Error {
    pub(crate) fn new(cause: impl Display) -> Self {
        Self(cause.to_string())
    }

    pub(crate) fn help(self, fix: impl Display) -> Self {
        Self(format!("{self}\nhelp: {fix}"))
    }

    pub(crate) fn within(self, place: impl Display) -> Self {
        Self(format!("{place}: {self}"))
    }

    pub(crate) fn on_line(self, line: usize) -> Self {
        self.within(format_args!("line {line}"))
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

impl From<regex_core::Error> for Error {
    fn from(error: regex_core::Error) -> Self {
        Self::new(error)
    }
}
