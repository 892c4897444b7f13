//! Text to expression tree, and back.

mod expr;
mod textbook;

pub use expr::{Expr, Look};
