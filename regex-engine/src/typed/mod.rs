//! The types that the methods of the typed `regex!` return.
