//! What the methods of the typed `regex!` return. Each type is generic over a [`pattern::Pattern`],
//! so that every item has types of its own while their code is checked once.

pub mod bytes;
pub mod found;
pub mod iterators;
pub mod pattern;
pub mod replace;
pub mod text;
