//! The file formats and pictures of the `dfa` command.
//!
//! This library exists so that tests and fuzz targets can call the parsers. **It is unstable**: only
//! the command and the formats themselves are supported.
#![doc(hidden)]

pub mod draw;
mod error;
pub mod format;
pub mod lookalike;
mod markup;
mod spelling;

pub use error::Error;
