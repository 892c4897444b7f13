//! The compiler behind `regex-macros`, as an ordinary library.

mod error;
mod excerpt;
mod limits;
mod set;
mod syntax;

pub use error::{Error, ErrorKind};
pub use limits::Limits;
pub use set::SymbolSet;
pub use syntax::{Expr, Look};
