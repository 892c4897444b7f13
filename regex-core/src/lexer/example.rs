//! The shortest text that leads a lexer's DFA to a state, for messages.

use super::rule::quoted;
use super::subsets::Subsets;
use crate::SymbolSet;
use crate::dfa::DEAD;
use crate::syntax::{Kind, RAW};

pub(super) struct Examples<'s> {
    subsets: &'s Subsets,
    /// The state and the class by which each state was first reached.
    parents: Vec<Option<(u32, usize)>>,
    members: Vec<SymbolSet>,
}

impl<'s> Examples<'s> {
    pub(super) fn new(subsets: &'s Subsets) -> Self {
        let table = &subsets.table;
        let mut parents = vec![None; table.states()];
        for state in 0..table.states() as u32 {
            for (class, &to) in table.row(state).iter().enumerate() {
                if to != DEAD && !subsets.starts.contains(&to) {
                    parents[to as usize].get_or_insert((state, class));
                }
            }
        }
        Self { subsets, parents, members: table.classes.sets() }
    }

    /// The text that leads to `state`, in quotes, with the neighbours that assertions need.
    pub(super) fn show(&self, mut state: u32, next: Option<usize>) -> String {
        let mut classes = Vec::new();
        while let Some((parent, class)) = self.parents[state as usize] {
            classes.push(class);
            state = parent;
        }
        classes.reverse();
        let mut shown = quoted(&self.spell(&classes));
        let Subsets { starts, alphabet, .. } = self.subsets;
        if state != starts[Kind::Edge as usize] {
            let before = alphabet.behind.iter().position(|&kind| starts[kind as usize] == state);
            shown.extend(before.map(|class| format!(" after {}", quoted(&self.spell(&[class])))));
        }
        shown.extend(next.map(|class| format!(" before {}", quoted(&self.spell(&[class])))));
        shown
    }

    fn spell(&self, classes: &[usize]) -> Vec<u8> {
        let alphabet = &self.subsets.alphabet;
        let (mut text, mut owed) = (Vec::new(), 0);
        for &class in classes {
            // Among bytes, a character's later bytes are symbols of their own.
            if owed > 0 {
                owed -= 1;
                continue;
            }
            let visible = (0x21..0x7F).find(|&code| self.members[class].has(code));
            let code = visible.unwrap_or(alphabet.classes.least(class));
            match char::from_u32(code) {
                Some(symbol) => {
                    text.extend_from_slice(symbol.encode_utf8(&mut [0; 4]).as_bytes());
                    owed = if alphabet.bytes { symbol.len_utf8() - 1 } else { 0 };
                }
                None => text.push((code - RAW) as u8),
            }
        }
        text.truncate(text.len() - owed);
        text
    }
}
