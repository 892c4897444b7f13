//! A transition function: a row for each state, a column for each class of symbols.

use crate::classes::Classes;
use crate::intern::Interner;
use crate::lean::Gather;

/// The target of a missing move.
pub(crate) const DEAD: u32 = u32::MAX;

#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub(crate) classes: Classes,
    /// The rows, one after another.
    pub(crate) next: Vec<u32>,
}

impl Table {
    pub(crate) fn states(&self) -> usize {
        self.next.len() / self.classes.len()
    }

    pub(crate) fn row(&self, state: u32) -> &[u32] {
        &self.next[state as usize * self.classes.len()..][..self.classes.len()]
    }

    /// Total: the dead state, and symbols outside the alphabet, lead to the dead state.
    pub(crate) fn on_symbol(&self, state: u32, symbol: u32) -> u32 {
        if state == DEAD || symbol > self.classes.last_symbol() {
            return DEAD;
        }
        self.row(state)[self.classes.of(symbol)]
    }

    /// The targets of every state on one class.
    pub(crate) fn column(&self, class: usize) -> Vec<u32> {
        let mut column = vec![0; self.states()];
        let (out, next, width) = (&mut column[..], &self.next[..], self.classes.len());
        let mut state = 0;
        while state < out.len() {
            out[state] = next[state * width + class];
            state += 1;
        }
        column
    }

    /// The same function, with classes whose columns are equal made one.
    pub(crate) fn merge_equal_columns(self) -> Self {
        let mut columns = Interner::new();
        let labels: Vec<u32> =
            (0..self.classes.len()).map(|class| columns.intern(&self.column(class))).list();
        if columns.len() == labels.len() {
            return self;
        }
        let mut next = vec![0; self.states() * columns.len()];
        for class in 0..columns.len() {
            for (state, &to) in columns.get(class).iter().enumerate() {
                next[state * columns.len() + class] = to;
            }
        }
        Self { classes: self.classes.merged(&labels), next }
    }
}
