//! A [`Case`] is one language on every backend, beside an [`Oracle`] that knows the right answers.

#[macro_use]
mod machine;
mod case;
mod oracle;
mod patterns;
mod whole;

pub use case::{Case, words_up_to};
pub use machine::{Machine, erase_run};
pub use oracle::Oracle;
pub use patterns::pattern;
pub use whole::{check_machines, inputs, whole};
