//! What generated machines do, seen from outside. One binary, as each costs a link.

#[macro_use]
mod support;

mod algebra;
mod expansion;
mod hygiene;
mod interface;
mod kernels;
mod languages;
mod lexers;
mod random;
mod regex_syntax;
