//! Builds a lexer's scanners as values. `codegen::lexer` writes the same structs as text.

use std::cell::Cell;

use regex_engine::lexer::automaton::Automaton;
use regex_engine::lexer::lexeme::{Lexeme, Scanner};
use regex_engine::lexer::plain::Plain;
use regex_engine::lexer::scan::{Parts, Quick};
use regex_engine::lexer::scan_run::{InWords, Measure, Run};
use regex_engine::lexer::scan_shortcuts::{Shortcuts, Words};
use regex_engine::lexer::table::Table;
use regex_engine::search::alphabet::Classes;
use regex_engine::vector::runs::InVectors;

use super::link::{OverClasses, alphabet, packed};
use crate::Options;
use crate::lexer::dfa::LexerDfa;
use crate::lexer::scan_plan::{RunPlan, ShortcutPlan};
use crate::lexer::{Rule, RuleError};
use crate::search::reader::Reader;
use crate::tables::Packed;

/// A way to scan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Way {
    /// The textbook's loop, which `backend = "match"` has.
    Plain,
    /// The same, carrying the doomed states from the first byte on.
    Careful,
    /// With the shortcuts of `backend = "safe"`.
    Safe,
    /// With the shortcuts of `backend = "auto"`.
    Auto,
}

impl Way {
    /// Every way.
    pub const ALL: &[Self] = &[Self::Plain, Self::Careful, Self::Safe, Self::Auto];
}

/// Rules with their DFA and its tables.
pub struct PlannedLexer {
    dfa: LexerDfa,
    reader: Reader,
    tables: [Packed; 2],
    shortcuts: Option<ShortcutPlan>,
}

/// One pass over a source.
pub struct Pass<'a> {
    /// The source.
    pub hay: &'a [u8],
    /// Where to start.
    pub from: usize,
    /// Takes each lexeme, and tells where to go on: at its end, or further on as after a `bump`.
    pub each: &'a mut dyn FnMut(Lexeme) -> usize,
}

impl PlannedLexer {
    /// # Errors
    /// If the derive would refuse the rules.
    pub fn new(rules: &[Rule], options: &Options) -> Result<Self, Vec<RuleError>> {
        let dfa = LexerDfa::new(rules, options)?;
        let shortcuts = ShortcutPlan::new(&dfa);
        Ok(Self { reader: Reader::new(&dfa.alphabet), tables: dfa.packed(), shortcuts, dfa })
    }

    /// The number of live states.
    pub fn states(&self) -> usize {
        self.dfa.rows.len() - 1
    }

    /// Makes the pass, and tells how many moves that took, leaving out those of shortcuts.
    pub fn lex(&self, way: Way, pass: Pass) -> usize {
        Job { lexer: self, way, pass }.over_reader(&self.reader, &bumpalo::Bump::new())
    }
}

struct Job<'a, 'p> {
    lexer: &'a PlannedLexer,
    way: Way,
    pass: Pass<'p>,
}

impl<'a> OverClasses<'a> for Job<'a, '_> {
    type Linked = usize;

    fn over<C: Classes + 'a>(self, classes: C) -> usize {
        let Self { lexer: PlannedLexer { dfa, reader, tables, shortcuts }, way, pass } = self;
        let table = Table {
            alphabet: &alphabet(reader, classes),
            moves: packed(&tables[0]),
            outcomes: packed(&tables[1]),
            looks_ahead: dfa.looks_ahead(),
            starts: dfa.starts,
            watched: dfa.watched,
        };
        let steps = Cell::new(0);
        let plain = Plain { automaton: Counted(table, &steps), room: vec![0; dfa.room()] };
        let mut memory = plain.begin();
        if way == Way::Careful {
            memory.back_up(pass.hay, usize::MAX, 0);
        }
        match (way, shortcuts) {
            (Way::Safe, Some(plan)) => pass.make_quickly(plan, InWords, plain),
            (Way::Auto, Some(plan)) => pass.make_quickly(plan, InVectors, plain),
            _ => pass.make(&plain, memory),
        }
        steps.get()
    }
}

fn run(plan: &RunPlan) -> Run<'_> {
    Run { ranges: &plan.ranges, negated: plan.negated }
}

impl Pass<'_> {
    fn make_quickly(
        self,
        plan: &ShortcutPlan,
        measure: impl Measure,
        plain: Plain<impl Automaton, Vec<u32>>,
    ) {
        let shortcuts = Shortcuts {
            first: &plan.first,
            behind: plan.behind.as_ref(),
            classes: &plan.classes,
            width: plan.width,
            moves: &plan.moves,
            runs: &Vec::from_iter(plan.runs.iter().map(run)),
            long: plan.long,
            blank: plan.blank.as_ref().map(|(blank, code)| (run(blank), *code)),
            words: plan.words.as_ref().map(|words| Words {
                run: run(&words.run),
                usual: words.usual,
                case: words.case,
                seed: words.seed,
                shifts: &words.shifts,
                listed: &words.listed,
                codes: &words.codes,
            }),
        };
        let parts = Parts { shortcuts, measure, plain: &plain };
        let scanner = Quick(&parts);
        self.make(&scanner, scanner.begin());
    }

    fn make<S: Scanner>(self, scanner: &S, mut state: S::State) {
        let mut at = self.from;
        while let Some(lexeme) = scanner.next(self.hay, at, &mut state) {
            at = (self.each)(lexeme);
            if at != lexeme.end {
                scanner.jump(&mut state);
            }
        }
    }
}

/// Counts the moves of what it wraps.
struct Counted<'a, A>(A, &'a Cell<usize>);

impl<A: Automaton> Automaton for Counted<'_, A> {
    type Symbol = A::Symbol;

    fn read(&self, hay: &[u8], at: usize) -> (A::Symbol, usize) {
        self.0.read(hay, at)
    }

    fn start(&self, hay: &[u8], at: usize) -> usize {
        self.0.start(hay, at)
    }

    fn step(&self, state: usize, symbol: A::Symbol) -> usize {
        self.1.set(self.1.get() + 1);
        self.0.step(state, symbol)
    }

    fn outcome(&self, state: usize, next: Option<A::Symbol>) -> u32 {
        self.0.outcome(state, next)
    }

    fn watched(&self) -> usize {
        self.0.watched()
    }
}
