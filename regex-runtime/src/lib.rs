//! A drop-in for the `regex` crate whose patterns are compiled with the program, and traits and
//! adapters over the machines of `regex_macros::dfa!`.
//!
//! With the feature `search`, source that uses the `regex` crate through its `regex!` compiles
//! unchanged against this one:
//!
//! ```
//! # use regex_runtime as regex;
//! use regex::{Regex, regex};
//!
//! static PAIR: &Regex = regex!(r"(?<key>[a-z]+)=([0-9]+)");
//!
//! assert_eq!(PAIR.replace_all("width=80", "$2 $key"), "80 width");
//! ```
//!
//! A machine of `dfa!` implements [`Machine`] if it is declared with `runtime = true`:
//!
//! ```
//! use regex_runtime::Valid;
//!
//! regex_macros::dfa! { struct Slug = regex("[a-z]+(-[a-z]+)*"), runtime = true; }
//!
//! let slug: Valid<Slug, String> = "hello-world".parse()?;
//! assert_eq!(slug.len(), 11);
//! # Ok::<(), regex_runtime::Mismatch>(())
//! ```
//!
//! | feature | adds |
//! |---|---|
//! | `search` | `regex!`, `regex_set!`, `Regex`, `RegexSet` and their companions, and the same in `bytes` |
//! | `alloc` | replacing and `escape`; conversions between [`Valid`] and `String` |
//! | `std` | `accepts_reader`, and `alloc` |
//! | `serde` | `Serialize` and `Deserialize` for [`Valid`] |

#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
mod machine;
mod mismatch;
#[cfg(feature = "std")]
mod reader;
#[cfg(feature = "search")]
mod search;
mod valid;

pub use machine::{Machine, Run};
pub use mismatch::{Mismatch, check};
#[cfg(feature = "std")]
pub use reader::accepts_reader;
#[cfg(all(feature = "search", feature = "alloc"))]
pub use search::escape;
#[cfg(feature = "search")]
pub use search::{Error, bytes, text::*};
pub use valid::Valid;
