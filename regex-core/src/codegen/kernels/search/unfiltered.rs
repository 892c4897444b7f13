//! Stands in for `filter` where a pattern has none.

use super::*;

#[derive(Clone, Debug)]
pub struct Pace;

impl Pace {
    pub(super) const NEW: Self = Self;

    pub(super) fn is_due(&self, _: usize) -> bool {
        false
    }

    pub(super) fn skip(&mut self, _: &[u8], at: usize) -> Option<usize> {
        Some(at)
    }
}
