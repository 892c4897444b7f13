//! Reading a whole input with a DFA, for `dfa!`.
//!
//! A machine is a type that implements [`walk::Machine`], and the trait of each faster loop that it
//! uses. Its tables are those traits' constants, so every loop is compiled for them. A state is its
//! number. Each file named `…_vector` has a twin that gives the same answers in safe code.

pub mod binary;
pub mod binary_vector;
pub mod blocks;
pub mod classes;
pub mod compact;
pub mod counting;
pub mod counting_vector;
pub mod guessing;
pub mod guessing_wide;
pub mod pieces;
pub mod positions;
pub mod ranked;
pub mod shuffle_vector;
pub mod skipping;
pub mod span;
pub mod span_vector;
pub mod stride;
pub mod stride_vector;
pub mod vectored;
pub mod walk;
pub mod wide;
pub mod wide_long;
