//! The types that text and bytes have alike. The parent module says what a `Haystack` is.

mod captures;
mod found;
mod iter;
mod locations;
mod regex;
#[cfg(feature = "alloc")]
mod replace;
mod set;
mod set_matches;

pub use captures::{CaptureNames, Captures, SubCaptureMatches};
pub use found::Match;
pub use iter::{CaptureMatches, Matches, Split, SplitN};
pub use locations::{CaptureLocations, Locations};
#[cfg(feature = "alloc")]
pub use replace::{NoExpand, Replacer, ReplacerRef};
pub use set::{RegexSet, RegexSetBuilder};
pub use set_matches::{SetMatches, SetMatchesIntoIter, SetMatchesIter};

pub use self::regex::{Regex, RegexBuilder};
use super::{CONTENTS, Haystack, raw, shown};
#[cfg(feature = "alloc")]
use super::{Owned, append};
