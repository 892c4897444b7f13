//! The code of `regex!`: the tables of the engines that the plan chose, and an interface to them.

#[cfg(feature = "_items")]
mod captures;
#[cfg(feature = "_items")]
mod docs;
#[cfg(feature = "_drop-in")]
mod drop_in;
mod engines;
#[cfg(feature = "_items")]
mod fields;
#[cfg(feature = "_items")]
mod item;
#[cfg(feature = "_drop-in")]
mod set;
#[cfg(feature = "_items")]
mod typed;

#[cfg(feature = "_items")]
pub use item::search;
#[cfg(feature = "_drop-in")]
pub use {drop_in::drop_in, set::drop_in_set};

use crate::search::plan::Plan;

/// The type in `regex-runtime`'s `__private`, and the function that makes one.
fn shared_type(plan: &Plan) -> (&'static str, &'static str) {
    if plan.reader.is_text { ("Regex", "regex") } else { ("BytesRegex", "bytes_regex") }
}
