//! The machine as a `match` over named states: the part of an expansion that is meant to be read.

use super::class_lookup::is_intricate;
use super::plan::Symbols;
use crate::Dfa;
use crate::codegen::arms::{arms, nested};
use crate::codegen::text::{byte_literal, char_literal, put};
use crate::dfa::DEAD;
use crate::lean::{self, Gather};

/// Up to here the arms pair a state with a symbol. That takes the compiler quadratic time, so more
/// arms are nested by state.
const MOST_FLAT_ARMS: usize = 32;
/// More states are written as numbers: the compiler has to check a constant for each name.
const MOST_NAMED: usize = 16;

/// What stands before the number of a state.
fn prefix(dfa: &Dfa) -> &'static str {
    if dfa.state_count() <= MOST_NAMED { "Q" } else { "" }
}

/// `step`, `is_final`, `START` and the names of the live states.
pub(super) fn definition(dfa: &Dfa, symbols: Symbols) -> String {
    let (classes, q) = (&dfa.table.classes, prefix(dfa));
    let literal = if symbols == Symbols::Bytes { byte_literal } else { char_literal };
    let body = if symbols == Symbols::Chars && is_intricate(classes) {
        // Unicode classes have hundreds of ranges, so beyond ASCII the arms go by class.
        let ascii = classes.runs().take_while(|run| run.0 < 0x80);
        let ascii: Vec<_> = ascii.map(|(low, high, class)| (low, high.min(0x7F), class)).list();
        let mut wide: Vec<_> = classes.runs().filter(|run| run.1 >= 0x80).map(|run| run.2).list();
        lean::sort(&mut wide);
        wide.dedup();
        let wide: Vec<_> = wide.into_iter().map(|class| (class as u32, class as u32, class)).list();
        format!(
            "if symbol.is_ascii() {{ {} }} else {{ let class = class_of(symbol); {} }}",
            transitions(dfa, "symbol", &ascii, literal),
            transitions(dfa, "class", &wide, |class| class.to_string()),
        )
    } else {
        transitions(dfa, "symbol", &classes.runs().list(), literal)
    };

    let mut out = String::from("/// The transition function.\n");
    put!(out, "pub const fn step(state: State, symbol: {}) -> State {{\n{body}}}", symbols.name());
    let finals = dfa.states().filter(|&state| dfa.is_accepting(state));
    let finals: Vec<_> = finals.map(|state| format!("{q}{}", state.index())).list();
    let test = match &finals[..] {
        [only] => format!("state == {only}"),
        [] => "match state { _ => false }".to_owned(),
        _ => format!("match state {{ {} => true, _ => false }}", finals.join(" | ")),
    };
    put!(out, "pub const fn is_final(state: State) -> bool {{ {test} }}");
    let start = dfa.start().map_or("DEAD".to_owned(), |_| format!("{q}0"));
    put!(out, "pub const START: State = {start};");
    for state in 0..if q.is_empty() { 0 } else { dfa.state_count() } {
        put!(out, "const Q{state}: State = {state};");
    }
    out
}

/// The two loops over the transition function. They stand beside it, and not in `regex-engine`, as a
/// `const fn` cannot call a function that it is given, and the plain `match` should need no more.
/// `faster` is an expression to use for `step` outside constants.
pub(super) fn loops(symbols: Symbols, faster: Option<&str>) -> String {
    let (read, symbol, width) = match symbols {
        Symbols::Bytes => ("", "word[at]", "1"),
        Symbols::Chars => {
            ("let (symbol, width) = engine::text::decode::decode(word, at);", "symbol", "width")
        }
    };
    let step = format!("step(state, {symbol})");
    let faster = faster.unwrap_or(&step);
    format!(
        "/// The extended transition function.
        pub const fn steps(mut state: State, word: &[u8]) -> State {{
            let mut at = 0;
            while at < word.len() && state != DEAD {{
                {read} state = {step}; at += {width};
            }}
            state
        }}
        pub fn longest_prefix(word: &[u8]) -> Option<usize> {{
            let (mut state, mut longest, mut at) = (START, None, 0_usize);
            while state != DEAD {{
                if is_final(state) {{ longest = Some(at); }}
                if at >= word.len() {{ break; }}
                {read} state = {faster}; at += {width};
            }}
            longest
        }}\n"
    )
}

/// A `match` on the state and `subject`, whose values are cut into `runs` of one class.
fn transitions(
    dfa: &Dfa,
    subject: &str,
    runs: &[(u32, u32, usize)],
    literal: fn(u32) -> String,
) -> String {
    let q = prefix(dfa);
    let arms_of = |state: u32| {
        let row = dfa.table.row(state);
        arms(runs.iter().map(|run| (run.0, run.1, row[run.2])).filter(|run| run.2 != DEAD), literal)
    };
    let states: Vec<_> = dfa.states().map(|state| arms_of(state.0)).list();
    if states.iter().map(Vec::len).total() > MOST_FLAT_ARMS {
        return nested(&states, subject, q, "DEAD");
    }
    let mut out = format!("match (state, {subject}) {{\n");
    for (state, arms) in states.iter().enumerate() {
        for (pattern, to) in arms {
            put!(out, "({q}{state}, {pattern}) => {q}{to},");
        }
    }
    out + "_ => DEAD, }\n"
}
