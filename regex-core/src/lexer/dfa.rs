//! A lexer's minimal DFA, as plain data.
//!
//! It is anchored, and a state tells at once which rule's match ends there. Assertions cost no delay:
//! the first state depends on the kind of symbol before, and an outcome on the kind of symbol after.

use regex_engine::encoding::{self, FIRST_RULE, KINDS, SKIPPED, UNMATCHED};

use super::subsets::Subsets;
use super::{Rule, RuleError, proofs};
use crate::dfa::minimize::{self, blocks, quotient};
use crate::dfa::{DEAD, Table};
use crate::intern::Interner;
use crate::lean::{self, Gather};
use crate::limits::Budget;
use crate::search::alphabet::Alphabet;
use crate::syntax::Kind;
use crate::tables::{Packed, bits_for};
use crate::{Error, Expr, Options};

/// State 0 is dead. The watched states come next.
pub(crate) struct LexerDfa {
    /// In text a symbol is a character. In bytes it is a byte, whose class may depend on those around.
    pub(crate) alphabet: Alphabet,
    /// For each state, the target on each class.
    pub(crate) rows: Vec<Vec<u32>>,
    /// For each state, by the kind of the next symbol: `UNMATCHED`, `SKIPPED`, or `FIRST_RULE` plus the
    /// number of the rule whose match ends there. The kinds differ only for an assertion's sake.
    pub(crate) outcomes: Vec<[u32; KINDS]>,
    /// The first state, by the kind of the symbol before. It accepts nothing, and may be dead.
    pub(crate) starts: [u32; KINDS],
    /// The states from 1 to this are those after which a scan can read on for ever with no match. If
    /// there are none, backing up is bounded and any scanner is linear.
    pub(crate) watched: usize,
}

impl LexerDfa {
    /// The errors are in order of rule, one at most for each.
    pub(crate) fn new(rules: &[Rule], options: &Options) -> Result<Self, Vec<RuleError>> {
        let (mut exprs, mut errors) = (Vec::new(), Vec::new());
        for (number, rule) in rules.iter().enumerate() {
            match rule.parse(options.bytes) {
                Ok(expr) => exprs.push(expr),
                Err(error) => errors.push(RuleError { rule: Some(number), error }),
            }
        }
        if !errors.is_empty() {
            return Err(errors);
        }
        let blame =
            |error| vec![RuleError { rule: too_large_alone(&exprs, rules, options), error }];
        let mut budget = Budget::new(options.limits);
        let subsets = Subsets::new(&exprs, rules, options.bytes, &mut budget).map_err(blame)?;
        proofs::check(&subsets, rules)?;
        Self::minimal(subsets, rules, &mut budget).map_err(blame)
    }

    fn minimal(subsets: Subsets, rules: &[Rule], budget: &mut Budget) -> Result<Self, Error> {
        let outcome = |state, next| match subsets.matching(state, next).first() {
            None => UNMATCHED,
            Some(&rule) if rules[rule as usize].is_skip() => SKIPPED,
            Some(&rule) => FIRST_RULE + rule,
        };
        let outcomes: Vec<_> = (0..subsets.table.states() as u32)
            .map(|state| lean::map(Kind::ALL, |next| outcome(state, next)))
            .list();
        let mut distinct = Interner::new();
        let colour =
            |row: &[u32; KINDS]| distinct.intern(row) << 1 | u32::from(*row != [UNMATCHED; KINDS]);
        let colours: Vec<u32> = outcomes.iter().map(colour).list();
        let Subsets { alphabet, table, mut starts, .. } = subsets;
        budget.spend(minimize::cost(&table))?;
        let (table, origins) = quotient(&table, &blocks(&table, &colours), &mut starts);
        budget.limits.check_minimal_states(table.states())?;
        let outcomes: Vec<_> = origins.iter().map(|&state| outcomes[state as usize]).list();

        let is_watched = watched(&table, &outcomes, &alphabet);
        let mut order: Vec<u32> = (0..table.states() as u32).list();
        lean::sort_by_key(&mut order, |&state| !is_watched[state as usize]);
        let mut number = vec![0; order.len()];
        for (&state, new) in order.iter().zip(1..) {
            number[state as usize] = new;
        }
        let rename =
            |state: u32| if state == DEAD { encoding::DEAD as u32 } else { number[state as usize] };
        let mut dfa = Self {
            rows: vec![vec![encoding::DEAD as u32; alphabet.classes.len()]],
            outcomes: vec![[UNMATCHED; KINDS]],
            starts: lean::map(starts, rename),
            watched: is_watched.iter().filter(|&&is| is).tally(),
            alphabet,
        };
        for state in order {
            let mut row = table.row(state).to_vec();
            for to in &mut row {
                *to = rename(*to);
            }
            dfa.rows.push(row);
            dfa.outcomes.push(outcomes[state as usize]);
        }
        Ok(dfa)
    }

    /// The outcome of `state`, unless that depends on the next symbol.
    pub(crate) fn outcome(&self, state: usize) -> Option<u32> {
        let row = self.outcomes[state];
        (row == [row[0]; KINDS]).then_some(row[0])
    }

    /// Whether any outcome depends on the next symbol.
    pub(crate) fn looks_ahead(&self) -> bool {
        (0..self.rows.len()).any(|state| self.outcome(state).is_none())
    }

    /// The first state, unless that depends on the symbol before.
    pub(crate) fn start(&self) -> Option<u32> {
        (self.starts == [self.starts[0]; KINDS]).then_some(self.starts[0])
    }

    /// The words that hold a bit for each watched state.
    pub(crate) fn room(&self) -> usize {
        self.watched.div_ceil(32)
    }

    /// The moves and the outcomes, for the engine's `Table`.
    pub(crate) fn packed(&self) -> [Packed; 2] {
        let outcomes = match self.looks_ahead() {
            true => lean::concat(&self.outcomes),
            false => self.outcomes.iter().map(|row| row[0]).list(),
        };
        let count = outcomes.iter().max().map_or(0, |&most| most as usize) + 1;
        [
            Packed::new(&lean::concat(&self.rows), bits_for(self.rows.len()).max(8)),
            Packed::new(&outcomes, bits_for(count).max(8)),
        ]
    }
}

/// The first rule that passes a limit with no help from the others.
fn too_large_alone(exprs: &[Expr], rules: &[Rule], options: &Options) -> Option<usize> {
    let fails = |number: usize, budget: &mut Budget| {
        let (expr, rule) = (&exprs[number..=number], &rules[number..=number]);
        let subsets = Subsets::new(expr, rule, options.bytes, budget);
        subsets.and_then(|subsets| LexerDfa::minimal(subsets, rule, budget)).is_err()
    };
    // One budget for all bounds the search. The rule that ends it then gets a fair trial.
    let mut shared = Budget::new(options.limits);
    let suspect = (0..rules.len()).find(|&number| fails(number, &mut shared))?;
    fails(suspect, &mut Budget::new(options.limits)).then_some(suspect)
}

/// For each state, whether it has a move to one from which a scan can go on for ever with no match.
fn watched(table: &Table, outcomes: &[[u32; KINDS]], alphabet: &Alphabet) -> Vec<bool> {
    let (mut ways_on, mut sources) = (vec![0; table.states()], vec![Vec::new(); table.states()]);
    for (state, outcomes) in outcomes.iter().enumerate() {
        if !outcomes.contains(&UNMATCHED) {
            continue;
        }
        for (&to, &kind) in table.row(state as u32).iter().zip(&alphabet.ahead) {
            if to != DEAD && outcomes[kind as usize] == UNMATCHED {
                ways_on[state] += 1;
                sources[to as usize].push(state);
            }
        }
    }
    // Kahn's algorithm: what cannot be peeled off is on a cycle, or leads to one.
    let mut ended: Vec<usize> = (0..ways_on.len()).filter(|&state| ways_on[state] == 0).list();
    while let Some(state) = ended.pop() {
        for &source in &sources[state] {
            ways_on[source] -= 1;
            if ways_on[source] == 0 {
                ended.push(source);
            }
        }
    }
    let is_endless = |&to: &u32| to != DEAD && ways_on[to as usize] > 0;
    (0..table.states() as u32).map(|state| table.row(state).iter().any(is_endless)).list()
}
