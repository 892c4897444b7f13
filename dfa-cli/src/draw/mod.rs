//! Pictures of automata: SVG from a layout of our own, and DOT and Mermaid for other programs.

mod diagram;
mod layers;
mod layout;
mod order;
mod route;
mod source;
mod svg;

pub(crate) use layout::positions;
pub use source::{dot, mermaid};
pub use svg::svg;
