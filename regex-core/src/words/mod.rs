//! The words of a language: listing them in order, and counting them by length.

mod count;
mod list;

pub use count::Count;
