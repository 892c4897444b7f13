//! `#[derive(Lexer)]`, through real expansions.

#[macro_use]
mod support;

mod expansion;
mod interface;
mod pitfalls;
mod random;
