//! What `regex!` does, seen from outside. A binary of its own, which builds beside `behaviour`.

#[macro_use]
mod support;

mod engines;
mod filters;
mod hygiene;
mod interface;
mod pitfalls;
mod random;
