//! The type `Run`. Each machine has its own, so that a caller can implement traits for it.

use super::plan::{Plan, Symbols};
use crate::Dfa;
use crate::codegen::class_lookup::wide_runs;

/// `Run` and `NEW_RUN`; over characters, `accepts_bytes` too, which has to check its input.
pub(super) fn definition(dfa: &Dfa, plan: &Plan) -> String {
    let scan = if plan.tuned.is_some() { "scan" } else { "steps" };
    let [fields, start, feed, is_accepting, is_dead, more] = match plan.symbols {
        Symbols::Bytes => [
            "State",
            "START",
            &format!("self.0 = {scan}(self.0, piece);"),
            "is_final(self.0)",
            "const fn is_dead(&self) -> bool { self.0 == DEAD }",
            "",
        ]
        .map(str::to_owned),
        Symbols::Chars => {
            let edges = wide_runs(&dfa.table.classes).skip(1);
            let edges: String = edges.map(|run| format!("\\u{{{:x}}}", run.0)).collect();
            [
                "State, pieces::Cut",
                "START, 0",
                &format!("pieces::feed(&mut self.0, &mut self.1, piece, DEAD, {scan});"),
                "self.1 == 0 && is_final(self.0)",
                "fn is_dead(&self) -> bool {
                    self.0 == DEAD
                        || !pieces::can_end(self.1, CLASS_EDGES, |symbol| step(self.0, symbol) != DEAD)
                }",
                &format!(
                    "pub fn accepts_bytes(input: &[u8]) -> bool {{
                        let mut run = NEW_RUN;
                        run.feed(input);
                        run.is_accepting()
                    }}
                    use self::engine::machine::pieces;
                    static CLASS_EDGES: &str = \"{edges}\";"
                ),
            ]
            .map(str::to_owned)
        }
    };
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
        }}
        {more}\n"
    )
}
