//! One DFA for several patterns. Every thread runs on whatever the others do, so a state is a set.

use super::MOST_IN_GROUP;
use crate::dfa::Table;
use crate::dfa::minimize::{self, blocks, quotient};
use crate::intern::Interner;
use crate::lean::{self, Gather};
use crate::limits::Budget;
use crate::search::alphabet::Alphabet;
use crate::search::dfa::{Report, Role, SearchDfa};
use crate::search::filter::{self, Filter, Filters};
use crate::search::planner::over_symbols;
use crate::search::program::Program;
use crate::search::reader::Reader;
use crate::search::threads::Stepper;
use crate::search::{facts, trie};
use crate::syntax::Kind;
use crate::{Error, Expr, Nfa, Options};

/// For the engine's `SetDfa`, which explains the fields.
pub(crate) struct SetDfa {
    pub(crate) reader: Reader,
    /// In place of a pattern's number, its reports have an index into `masks`.
    pub(crate) dfa: SearchDfa,
    pub(crate) filter: Option<Filter>,
    pub(crate) masks: Vec<u64>,
    pub(crate) all: u64,
}

impl SetDfa {
    /// For 1 to 64 patterns. `None` if it would not be small.
    pub(super) fn new(exprs: Vec<Expr>, options: &Options, filters: Filters) -> Option<Self> {
        let mut budget = Budget::for_attempt(options.limits.for_sets(), 0);
        let (alphabet, program) = program(&exprs, options.bytes, &mut budget).ok()?;
        let all = u64::MAX >> (64 - exprs.len());
        let union = Expr::Union(exprs);
        let filters = if facts::is_tied_to_start(&union) { Filters::None } else { filters };
        let filter = filter::choose(&union, filters);
        let (dfa, masks) = subsets(&program, &alphabet, filter.is_some(), &mut budget).ok()?;
        u16::try_from(masks.len()).ok()?;
        Some(Self { reader: Reader::new(&alphabet), dfa, filter, masks, all })
    }

    pub(crate) fn reports(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        for report in &self.dfa.reports {
            bytes.extend_from_slice(&(report.pattern as u16).to_le_bytes());
            bytes.extend_from_slice(&(report.at_edge.unwrap_or(0) as u16).to_le_bytes());
        }
        bytes
    }
}

fn program(exprs: &[Expr], bytes: bool, budget: &mut Budget) -> Result<(Alphabet, Program), Error> {
    let (mut lowered, mut last_symbol) = (Vec::new(), 0);
    for expr in exprs {
        let (expr, last) = over_symbols(expr, bytes, budget)?;
        lowered.push(trie::factored(&expr));
        last_symbol = last;
    }
    let nfa = Nfa::thompson_of_each(&lowered, last_symbol, budget)?;
    let alphabet = Alphabet::new(&nfa, bytes, budget)?;
    let program = Program::new(&nfa, &alphabet, budget)?;
    Ok((alphabet, program))
}

/// The DFA, and the sets of patterns that it reports, of which the first is empty.
fn subsets(
    program: &Program,
    alphabet: &Alphabet,
    idle: bool,
    budget: &mut Budget,
) -> Result<(SearchDfa, Vec<u64>), Error> {
    let mut masks = Interner::new();
    let mut index_of = |patterns: &[u32]| {
        let mask = patterns.iter().fold(0_u64, |mask, pattern| mask | 1 << pattern);
        masks.intern(&[mask as u32, (mask >> 32) as u32])
    };
    let (none, no_cuts) = (index_of(&[]), vec![Vec::new(); MOST_IN_GROUP]);
    // A state's key is its kind of last symbol, what matched before that, and the threads.
    let (mut stepper, mut states) =
        (Stepper::for_rules(program, alphabet, &no_cuts), Interner::new());
    let mut starts =
        lean::map(Kind::ALL, |kind| states.intern(&[alphabet.kinds.of(kind) as u32, none]));
    let (mut next, mut reports) = (Vec::new(), Vec::new());
    while reports.len() < states.len() {
        let key = states.get(reports.len());
        let (last, pattern, mut threads) = (Kind::ALL[key[0] as usize], key[1], key[2..].to_vec());
        let role = match pattern != none {
            true => Role::Matched,
            false if idle && threads.is_empty() => Role::Idle,
            false => Role::Plain,
        };
        threads.push(0);
        let at_edge = index_of(&stepper.spread(&threads, last, Kind::Edge, budget)?.rules);
        let at_edge = (at_edge != none).then_some(at_edge);
        reports.push(Report { role, pattern, at_edge, strays: false });
        next.append(&mut stepper.row(
            &threads,
            last,
            budget,
            |_, survivors, frontier, kind, budget| {
                let mut key = vec![kind as u32, index_of(&frontier.rules)];
                for thread in survivors {
                    key.push(thread.at);
                }
                lean::sort(&mut key[2..]);
                budget.spend(6 * survivors.len())?;
                Ok(states.intern(&key))
            },
        )?);
        budget.limits.check_minimal_states(states.len())?;
    }

    let table = Table { classes: alphabet.classes.clone(), next };
    budget.spend(minimize::cost(&table))?;
    let mut kinds = Interner::new();
    let colour = |&Report { role, pattern, at_edge, .. }: &Report| {
        let kind = kinds.intern(&[role as u32, pattern, at_edge.unwrap_or(none)]);
        kind << 1 | u32::from(at_edge.is_some() || role == Role::Matched)
    };
    let colours = reports.iter().map(colour).list();
    let (table, origins) = quotient(&table, &blocks(&table, &colours), &mut starts);
    let reports = origins.iter().map(|&state| reports[state as usize]).list();
    let mask = |index| masks.get(index).iter().rev().fold(0, |all, &half| all << 32 | half as u64);
    let masks = (0..masks.len()).map(mask).list();
    Ok((SearchDfa::in_order_of_roles(&table, reports, starts, false), masks))
}
