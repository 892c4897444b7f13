//! The type `Run`. Each machine has its own, so that a caller can implement traits for it.

use super::class_lookup::wide_runs;
use super::plan::{Plan, Symbols};
use crate::Dfa;
use crate::lean::Gather;

/// `Run` and `NEW_RUN`. Over characters, a run also holds the start of one that a piece has cut.
pub(super) fn definition(dfa: &Dfa, plan: &Plan) -> String {
    let scan = if plan.tuned.is_some() { "scan" } else { "steps" };
    let (fields, start, is_accepting, feed, is_dead);
    if plan.symbols == Symbols::Bytes {
        (fields, start, is_accepting) = ("State", "START", "is_final(self.0)");
        feed = format!("self.0 = {scan}(self.0, piece);");
        is_dead = "const fn is_dead(&self) -> bool { self.0 == DEAD }".to_owned();
    } else {
        let edges = wide_runs(&dfa.table.classes).skip(1);
        let edges: String = edges.map(|run| format!("\\u{{{:x}}}", run.0)).joined("");
        (fields, start, is_accepting) =
            ("State, u32", "START, 0", "self.1 == 0 && is_final(self.0)");
        feed = format!(
            "engine::machine::pieces::feed(&mut self.0, &mut self.1, piece, DEAD, {scan});"
        );
        is_dead = format!(
            "fn is_dead(&self) -> bool {{
                let kills = |symbol| step(self.0, symbol) == DEAD;
                self.0 == DEAD
                    || self.1 != 0 && engine::machine::pieces::all_endings(self.1, \"{edges}\", kills)
            }}"
        );
    }
    format!(
        "/// The machine part-way through its input.
        #[derive(::core::clone::Clone, ::core::fmt::Debug)]
        pub struct Run({fields});
        pub const NEW_RUN: Run = Run({start});
        impl Run {{
            /// Reads the next piece of the input, which may end inside a character.
            pub fn feed(&mut self, piece: &[u8]) {{ {feed} }}
            /// Whether the input so far is in the language.
            pub const fn is_accepting(&self) -> bool {{ {is_accepting} }}
            /// Whether no further input can lead to a word of the language.
            pub {is_dead}
        }}\n"
    )
}
