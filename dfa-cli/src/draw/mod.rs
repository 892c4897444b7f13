//! Pictures of automata: SVG and TikZ from a layout of our own, and DOT and Mermaid for other
//! programs.

mod clashes;
mod diagram;
mod heights;
mod latex;
mod layers;
mod layout;
mod order;
mod ports;
mod route;
mod sift;
mod source;
mod svg;
mod tikz;

pub(crate) use layout::positions;
pub use source::{dot, mermaid};
pub use svg::svg;
pub use tikz::tikz;
