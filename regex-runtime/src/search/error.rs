//! The error type, for code that names it.

use core::fmt;

/// Why the `regex` crate refuses a pattern.
///
/// Nothing here returns one, since a bad pattern fails the build. It exists so that an error type
/// which wraps it still compiles.
///
/// ```
/// enum ConfigError {
///     Pattern(regex_runtime::Error),
/// }
/// ```
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// The pattern is malformed, as the message explains.
    #[cfg(feature = "alloc")]
    Syntax(alloc::string::String),
    /// The compiled pattern would take more than this many bytes.
    CompiledTooBig(usize),
}

impl fmt::Display for Error {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            #[cfg(feature = "alloc")]
            Self::Syntax(message) => f.pad(message),
            Self::CompiledTooBig(limit) => {
                write!(f, "Compiled regex exceeds size limit of {limit} bytes.")
            }
        }
    }
}

impl fmt::Debug for Error {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            #[cfg(feature = "alloc")]
            Self::Syntax(message) => write!(f, "Syntax(\n{0:~<79}\n{message}\n{0:~<79}\n)", ""),
            Self::CompiledTooBig(limit) => f.debug_tuple("CompiledTooBig").field(limit).finish(),
        }
    }
}

impl core::error::Error for Error {}
