//! Text to expression tree, and back.

mod expr;

pub use expr::{Expr, Look};
