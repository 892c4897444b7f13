//! Plans run directly on the engines, which tries far more patterns than expansions can.

mod compare;
mod lexers;
mod linear;
#[path = "../behaviour/support/patterns.rs"]
mod patterns;
mod random;
mod sets;
mod shapes;
mod sharing;
