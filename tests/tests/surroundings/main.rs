//! What goes into a macro call, and what stands around it. These need no speed, so most patterns
//! take the backend that is quickest to compile.

#![deny(warnings)]

mod attributes;
mod documented;
mod drop_in;
mod lexers;
mod names;
mod parts;
mod text;
