//! Text to expression tree, and back.

mod bytes;
mod class_work;
mod expr;
mod fragments;
mod look;
pub(crate) mod regex;
#[cfg(feature = "theory")]
mod regex_print;
mod spelling;
mod textbook;

#[cfg(feature = "_plans")]
pub(crate) use bytes::RAW;
pub(crate) use bytes::raw_bytes;
pub use expr::Expr;
pub use fragments::{Assembled, Fragments};
pub use look::Look;
pub(crate) use look::{Kind, Kinds};
#[cfg(feature = "theory")]
pub(crate) use textbook::{Binding, MAX_LISTED_SYMBOLS};
