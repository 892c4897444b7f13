//! Traits and adapters over the machines of `regex_macros::dfa!`.
//!
//! A machine needs none of this. It implements [`Machine`] only if declared with `runtime = true`.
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
//! | `alloc` | conversions between [`Valid`] and `String` |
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
mod valid;

pub use machine::{Machine, Run};
pub use mismatch::{Mismatch, check};
#[cfg(feature = "std")]
pub use reader::accepts_reader;
pub use valid::Valid;
