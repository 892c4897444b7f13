//! What it takes to read the classes of several bytes as the digits of one row's index.

use super::walk::Machine;

/// A machine with few classes of bytes.
pub trait FewClasses: Machine {
    /// The class of each byte.
    const CLASS: &'static [u8; 256];
    /// The number of classes, which is below 128.
    const RADIX: usize;
    /// The bytes in a step: 2 or 4.
    const STRIDE: usize;
    /// A row for each word of that length, its first byte being the lowest digit.
    const LEAPS: Self::Rows;
}
