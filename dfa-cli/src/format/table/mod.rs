//! Transition tables, as people type them or save them from a spreadsheet.
//!
//! ```text
//! δ        0   1
//! -> * q0  q1  q0
//!      q1  q0  q1
//! ```

mod cells;
mod columns;
mod csv;
mod header;
mod latex;
mod legend;
mod marks;
mod markup;
mod read;
mod rows;
mod states;
mod write;

pub use csv::write_csv;
pub use read::parse;
pub(super) use read::parse_text;
pub use write::write;
