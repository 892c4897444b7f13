//! A lexer as the textbook would write it: a `match` for the moves, and one for what each state accepts.

use regex_engine::encoding::{FIRST_RULE, SKIPPED, UNMATCHED};

use super::{Rule, Scanner, table};
use crate::SymbolSet;
use crate::codegen::tables::Tables;
use crate::codegen::text::{byte_literal, char_literal, put, range_pattern};
use crate::lean::{self, Gather};
use crate::lexer::dfa::LexerDfa;
use crate::search::alphabet::Alphabet;
use crate::search::reader::{Lookup, Reader, wide_trie};
use crate::syntax::Kind;
use crate::tables::trie::Trie;

/// An arm with more ranges beyond ASCII looks the character up in a table.
const MOST_WIDE_RANGES: usize = 6;

pub(super) fn scanner(dfa: &LexerDfa, rules: &[Rule]) -> Scanner {
    let mut symbols = Symbols::new(&dfa.alphabet);
    let (symbol, rules) = (symbols.type_name, rule_names(rules));
    let (step, accepts) = (step(dfa, &mut symbols), accepts(dfa, &rules, &mut symbols));
    let (start, first) = match dfa.start() {
        Some(start) => (format!("const START: usize = {};", state_name(start)), String::new()),
        None => {
            let body = symbols.by_kind("previous", &dfa.alphabet.behind, &dfa.starts, &state_name);
            let start = format!("fn start(previous: Option<{symbol}>) -> usize {{ {body} }}");
            (start, format!("start({})", symbols.before))
        }
    };
    let (place, first) =
        if first.is_empty() { (["_", "_"], "START") } else { (["hay", "at"], &*first) };
    let next = if dfa.looks_ahead() { "next" } else { "_" };
    let mut items = format!(
        "/// The transition function.
        #[inline] fn step(state: usize, symbol: {symbol}) -> usize {{ {step} }}
        /// The rule whose match ends in `state`.
        #[inline] fn accepts(state: usize, {next}: Option<{symbol}>) -> u32 {{ {accepts} }}
        {start}
        pub struct Machine;
        impl engine::lexer::automaton::Automaton for Machine {{
            type Symbol = {symbol};
            #[inline] fn read(&self, hay: &[u8], at: usize) -> ({symbol}, usize) {{ {} }}
            #[inline] fn start(&self, {}: &[u8], {}: usize) -> usize {{ {first} }}
            #[inline] fn step(&self, state: usize, symbol: {symbol}) -> usize {{ step(state, symbol) }}
            #[inline] fn outcome(&self, state: usize, next: Option<{symbol}>) -> u32 {{ accepts(state, next) }}
            #[inline] fn watched(&self) -> usize {{ {} }}
        }}
        use self::engine::encoding::{{DEAD, SKIPPED, UNMATCHED}};
        use ::core::prelude::v1::*;\n",
        symbols.read, place[0], place[1], dfa.watched,
    );
    for (name, outcome) in rules.iter().zip(FIRST_RULE..).filter(|rule| !rule.0.is_empty()) {
        put!(items, "const {name}: u32 = {outcome};");
    }
    for state in 1..dfa.rows.len() {
        put!(items, "const Q{state}: usize = {state};");
    }
    items += &symbols.tables();
    table::plain(dfa, Scanner { items, type_name: "Machine".into(), value: "Machine".into() })
}

fn state_name(state: u32) -> String {
    if state == 0 { "DEAD".to_owned() } else { format!("Q{state}") }
}

/// The name of a constant for each rule; none for a skip.
fn rule_names(rules: &[Rule]) -> Vec<String> {
    let name = |(number, rule): (usize, &Rule)| {
        if rule.is_skip() {
            return String::new();
        }
        let variant = rule.variant.trim_start_matches("r#").chars();
        let variant: String = variant.filter(char::is_ascii_alphanumeric).collect();
        format!("RULE_{number}_{}", variant.to_ascii_uppercase())
    };
    rules.iter().enumerate().map(name).list()
}

fn step(dfa: &LexerDfa, symbols: &mut Symbols) -> String {
    let mut out = String::from("match state {\n");
    for (state, row) in dfa.rows.iter().enumerate() {
        if row.iter().any(|&to| to != 0) {
            put!(out, "Q{state} => {},", symbols.choose(row, 0, &state_name));
        }
    }
    // With no moves at all, the symbol would be unused.
    out + if dfa.rows.len() > 1 { "_ => DEAD, }" } else { "_ => { let _ = symbol; DEAD } }" }
}

fn accepts(dfa: &LexerDfa, rules: &[String], symbols: &mut Symbols) -> String {
    let name = |outcome: u32| match outcome {
        UNMATCHED => "UNMATCHED".to_owned(),
        SKIPPED => "SKIPPED".to_owned(),
        _ => rules[(outcome - FIRST_RULE) as usize].clone(),
    };
    let mut states =
        (0..dfa.outcomes.len()).filter(|&state| dfa.outcome(state) != Some(UNMATCHED)).list();
    lean::sort_by_key(&mut states, |&state| &dfa.outcomes[state]);
    let mut out = String::from("match state {\n");
    for group in states.chunk_by(|&a, &b| dfa.outcomes[a] == dfa.outcomes[b]) {
        let outcomes = &dfa.outcomes[group[0]];
        let result = match outcomes.iter().all(|&other| other == outcomes[0]) {
            true => name(outcomes[0]),
            false => symbols.by_kind("next", &dfa.alphabet.ahead, outcomes, &name),
        };
        put!(out, "{} => {result},", group.iter().map(|state| format!("Q{state}")).joined(" | "));
    }
    out + "_ => UNMATCHED, }"
}

/// What the arms match on: characters; bytes; or, where a byte's class depends on its neighbours, classes.
struct Symbols {
    type_name: &'static str,
    literal: fn(u32) -> String,
    /// Expressions in `hay` and `at`: the symbol there with its end, and the one before.
    read: &'static str,
    before: &'static str,
    /// The ranges of each class. In text, only those within ASCII.
    narrow: Vec<Vec<(u32, u32)>>,
    /// In text, the rest of them.
    wide: Vec<Vec<(u32, u32)>>,
    /// In text, a table for those, the class of each of its numbers, and whether an arm has used it.
    trie: Option<(Trie, Vec<u32>)>,
    uses_trie: bool,
    /// What finds classes, if those are the symbols.
    reader: Option<Reader>,
}

impl Symbols {
    fn new(alphabet: &Alphabet) -> Self {
        let none = vec![Vec::new(); alphabet.classes.len()];
        let mut this = Self {
            type_name: "char",
            literal: char_literal,
            read: "engine::lexer::chars::char_at(hay, at)",
            before: "engine::lexer::chars::char_before(hay, at)",
            narrow: none.clone(),
            wide: none,
            trie: None,
            uses_trie: false,
            reader: None,
        };
        if !alphabet.bytes {
            for (low, high, class) in alphabet.classes.runs() {
                if low < 0x80 {
                    this.narrow[class].push((low, high.min(0x7F)));
                }
                if high >= 0x80 {
                    this.wide[class].push((low.max(0x80), high));
                }
            }
            this.trie = Some(wide_trie(&alphabet.classes));
            return this;
        }
        let reader = Reader::new(alphabet);
        if let Lookup::ByByte(classes) = &reader.classes {
            for (&class, byte) in classes.iter().zip(0..) {
                this.narrow[class as usize].push((byte, byte));
            }
            return Self {
                type_name: "u8",
                literal: byte_literal,
                read: "(hay[at], at + 1)",
                before: "hay[..at].last().copied()",
                ..this
            };
        }
        Self {
            type_name: "usize",
            literal: |class| class.to_string(),
            read: "(ALPHABET.class_at(hay, at), at + 1)",
            before: "if at == 0 { None } else { Some(ALPHABET.class_at(hay, at - 1)) }",
            narrow: (0..reader.skip as u32).map(|class| vec![(class, class)]).list(),
            reader: Some(reader),
            ..this
        }
    }

    /// A `match` on `symbol` that gives the one of `values` for its class. `usual` gets the last arm.
    fn choose(&mut self, values: &[u32], usual: u32, name: &dyn Fn(u32) -> String) -> String {
        let mut groups: Vec<(u32, Vec<usize>)> = Vec::new();
        for (class, &value) in values.iter().enumerate().filter(|entry| *entry.1 != usual) {
            match groups.iter_mut().rfind(|group| group.0 == value) {
                Some(group) => group.1.push(class),
                None => groups.push((value, vec![class])),
            }
        }
        let (mut arms, mut guarded) = (String::new(), String::new());
        for (value, classes) in groups {
            let wide: usize = classes.iter().map(|&class| self.wide[class].len()).total();
            let has_all = |(_, all): &(Trie, Vec<u32>)| {
                all.iter().all(|&class| values[class as usize] == value)
            };
            let mut ranges = Vec::new();
            classes.iter().for_each(|&class| ranges.extend_from_slice(&self.narrow[class]));
            match &self.trie {
                Some(trie) if has_all(trie) => ranges.push((0x80, char::MAX.into())),
                Some((_, all)) if wide > MOST_WIDE_RANGES => {
                    let own = (0..).zip(all).filter(|entry| values[*entry.1 as usize] == value);
                    let own = own.map(|(number, _)| (number, number)).list();
                    let numbers = range_pattern(&own, |number| number.to_string());
                    let test = format!("::core::matches!(CLASSES.get(symbol), {numbers})");
                    put!(guarded, "'\\u{{80}}'.. if {test} => {},", name(value));
                    self.uses_trie = true;
                }
                _ => classes.iter().for_each(|&class| ranges.extend_from_slice(&self.wide[class])),
            }
            if !ranges.is_empty() {
                let pattern = range_pattern(SymbolSet::from_codes(ranges).codes(), self.literal);
                put!(arms, "{pattern} => {},", name(value));
            }
        }
        format!("match symbol {{\n{arms}{guarded}_ => {}, }}", name(usual))
    }

    /// A `match` on `subject`, a symbol or none, that gives the one of `values` for its kind.
    fn by_kind(
        &mut self,
        subject: &str,
        kinds: &[Kind],
        values: &[u32],
        name: &dyn Fn(u32) -> String,
    ) -> String {
        let by_class = kinds.iter().map(|&kind| values[kind as usize]).list();
        let choice = self.choose(&by_class, values[Kind::Other as usize], name);
        let at_edge = name(values[Kind::Edge as usize]);
        format!("match {subject} {{ None => {at_edge}, Some(symbol) => {choice}, }}")
    }

    /// The tables that the arms have named.
    fn tables(&self) -> String {
        let tables = Tables::new("engine");
        match (&self.reader, &self.trie) {
            (Some(reader), _) => tables.alphabet(reader),
            (_, Some((trie, _))) if self.uses_trie => format!(
                "/// A number for each character beyond ASCII: those with the same one act alike.
                static CLASSES: engine::text::trie::Trie<'static> = {};\n",
                tables.trie(trie)
            ),
            _ => String::new(),
        }
    }
}
