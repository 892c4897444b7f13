//! The DFAs that find a match: forwards to its end, and backwards to its start.
//!
//! Forwards, a new thread starts at every position, with the least preference, until one matches.
//! The last match seen before the DFA dies is then the leftmost-first one. Backwards, from a known
//! end, preference plays no part, and the last match seen is the start.

use super::alphabet::Alphabet;
use super::program::Program;
use super::threads::Stepper;
use crate::Error;
use crate::dfa::minimize::{self, blocks, quotient};
use crate::dfa::{DEAD, Table};
use crate::intern::Interner;
use crate::limits::Budget;
use crate::syntax::Kind;

/// What entering a state tells the scanning loop. States are numbered in this order, so that each
/// question is one comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Role {
    /// State 0.
    Dead,
    /// State 1: a match ended before the symbol just read, and no other can follow.
    Done,
    /// A match ended before the symbol just read.
    Matched,
    Plain,
    /// Every thread began with the symbol just read.
    Fresh,
    /// There is no thread at all.
    Idle,
}

pub(crate) struct SearchDfa {
    /// For each class, the target of each state.
    pub(crate) columns: Vec<Vec<u32>>,
    pub(crate) roles: Vec<Role>,
    /// Whether a match ends here if the haystack does.
    pub(crate) matches_at_edge: Vec<bool>,
    /// The first state, by the kind of the symbol before the first one read.
    pub(crate) starts: [u32; 7],
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Wanted {
    pub(super) backwards: bool,
    /// That a match starts where the last `Fresh` state was entered.
    pub(super) fresh: bool,
    pub(super) idle: bool,
}

// A state's key is its kind of last symbol, its flags, how many of its threads date from the last
// fresh state, and the threads.
const SEEKING: u32 = 1;
const MATCHED: u32 = 2;
const FRESH: u32 = 4;

impl SearchDfa {
    /// `None` if fresh states are wanted, but some match does not start at one.
    pub(super) fn new(
        program: &Program,
        alphabet: &Alphabet,
        wanted: Wanted,
        budget: &mut Budget,
    ) -> Result<Option<Self>, Error> {
        let mut stepper = Stepper::new(program, alphabet, wanted.backwards);
        let mut states = Interner::new();
        let mut starts = Kind::ALL.map(|kind| match alphabet.kinds.of(kind) as u32 {
            kind if wanted.backwards => states.intern(&[kind, 0, 0, 0]),
            kind => states.intern(&[kind, SEEKING, 0]),
        });
        let (mut next, mut reports, mut strayed) = (Vec::new(), Vec::new(), false);
        while reports.len() < states.len() {
            let key = states.get(reports.len());
            let (last, flags, eldest) = (Kind::ALL[key[0] as usize], key[1], key[2] as usize);
            let (mut threads, old) = (key[3..].to_vec(), key.len() - 3);
            if flags & SEEKING != 0 {
                threads.push(0);
            }
            let at_edge = stepper.spread(&threads, last, Kind::Edge, budget)?.matched;
            strayed |= at_edge.is_some_and(|thread| thread.parent >= eldest);
            let role = match flags {
                _ if flags & MATCHED != 0 => Role::Matched,
                _ if flags & SEEKING != 0 && old == 0 && wanted.idle => Role::Idle,
                _ if flags & FRESH != 0 => Role::Fresh,
                _ => Role::Plain,
            };
            reports.push((role, at_edge.is_some()));

            next.extend(stepper.row(
                &threads,
                last,
                budget,
                |_, survivors, frontier, kind, budget| {
                    let mut flags =
                        if frontier.matched.is_some() { MATCHED } else { flags & SEEKING };
                    let mut elders = 0;
                    if wanted.fresh {
                        strayed |= frontier.matched.is_some_and(|thread| thread.parent >= eldest);
                        elders = survivors.partition_point(|thread| thread.parent < eldest);
                        if survivors.first().is_some_and(|thread| thread.parent == old) {
                            (flags, elders) = (flags | FRESH, survivors.len());
                        }
                    }
                    if survivors.is_empty() && flags == 0 {
                        return Ok(DEAD);
                    }
                    let mut key = vec![kind as u32, flags, elders as u32];
                    for thread in survivors {
                        key.push(thread.at);
                    }
                    if wanted.backwards {
                        key[3..].sort_unstable();
                    }
                    budget.spend(survivors.len() * if wanted.backwards { 6 } else { 2 })?;
                    Ok(states.intern(&key))
                },
            )?);
            if wanted.fresh && strayed {
                return Ok(None);
            }
            budget.limits.check_minimal_states(states.len())?;
        }

        let table = Table { classes: alphabet.classes.clone(), next };
        budget.spend(minimize::cost(&table))?;
        let colour = |&(role, at_edge): &(Role, bool)| {
            (role as u32) << 2
                | u32::from(at_edge) << 1
                | u32::from(at_edge || role == Role::Matched)
        };
        let colours: Vec<u32> = reports.iter().map(colour).collect();
        let (table, origins) = quotient(&table, &blocks(&table, &colours), &mut starts);
        let reports = origins.iter().map(|&state| reports[state as usize]).collect();
        Ok(Some(Self::in_order_of_roles(&table, reports, starts)))
    }

    fn in_order_of_roles(table: &Table, reports: Vec<(Role, bool)>, starts: [u32; 7]) -> Self {
        let is_done = |&state: &usize| {
            reports[state] == (Role::Matched, false)
                && table.row(state as u32).iter().all(|&to| to == DEAD)
        };
        let mut order: Vec<usize> = (0..reports.len()).filter(|state| !is_done(state)).collect();
        order.sort_by_key(|&state| reports[state].0);
        let mut number = vec![Role::Done as u32; reports.len()];
        for (&state, new) in order.iter().zip(2..) {
            number[state] = new;
        }
        let number = number.as_slice();
        let rename =
            |state: u32| if state == DEAD { Role::Dead as u32 } else { number[state as usize] };
        let column = |class| {
            let (old, mut new) = (table.column(class), vec![0, 0]);
            for &state in &order {
                new.push(rename(old.as_slice()[state]));
            }
            new
        };
        let ends = [(Role::Dead, false), (Role::Done, false)].into_iter();
        let (roles, matches_at_edge) =
            ends.chain(order.iter().map(|&state| reports[state])).unzip();
        let columns = (0..table.classes.len()).map(column).collect();
        Self { columns, roles, matches_at_edge, starts: starts.map(rename) }
    }

    /// The first state with `role` or a later one.
    pub(crate) fn first(&self, role: Role) -> usize {
        self.roles.partition_point(|&other| other < role)
    }
}
