//! Characters: reading them from UTF-8, and finding their classes.

pub mod decode;
pub mod narrow;
pub mod packed;
pub mod trie;
