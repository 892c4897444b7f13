//! JFLAP's XML: the layouts of versions 4, 7 and 8 are read, and that of version 7 is written.

mod grammar;
mod labels;
mod meaning;
mod read;
mod write;
mod xml;

pub use read::parse;
pub(super) use read::parse_text;
pub use write::write;

/// Begins the comment by which a file of ours says what JFLAP's schema cannot: that its labels are
/// plain symbols, and what its alphabet is, as ranges of hexadecimal code points. JFLAP ignores the
/// comment, and drops it on saving.
const OUR_COMMENT: &str = "dfa 1: labels are literal; alphabet:";
