//! A few bytes side by side, in a register that needs no test of the processor. A lane's top bit is
//! its flag.

/// Implemented by a plain word, and by the vector that every processor of a target has.
pub trait Lanes: Copy {
    /// The number of lanes: at most 16.
    const COUNT: usize;

    /// The first bytes, and zeros if there are too few.
    fn load(bytes: &[u8]) -> Self;
    /// Flags the lanes that are not from `low` to `high`, which are ASCII and in order.
    fn outside(self, low: Self, high: Self) -> Self;
    /// The flags of both.
    fn and(self, other: Self) -> Self;
    /// The flags of either.
    fn or(self, other: Self) -> Self;
    /// Whether a lane is flagged.
    fn any(self) -> bool;
}
