//! The DFAs that find a match: forwards to its end, and backwards to its start.
//!
//! Forwards, a new thread starts at every position, with the least preference, until one matches.
//! The last match seen before the DFA dies is then the leftmost-first one. Backwards, from a known
//! end, preference plays no part, and the last match seen is the start.

use regex_engine::encoding;

use super::alphabet::Alphabet;
use super::program::Program;
use super::threads::Stepper;
use crate::Error;
use crate::dfa::minimize::{self, blocks, quotient};
use crate::dfa::{DEAD, Table};
use crate::intern::Interner;
use crate::lean::{self, Gather};
use crate::limits::Budget;
use crate::syntax::Kind;
use crate::tables::pack;
use crate::tables::rows::Rows;

/// What entering a state tells the scanning loop. States are numbered in this order, so that each
/// question is one comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Role {
    /// State 0.
    Dead,
    /// A match ended before the symbol just read, and no other can follow.
    Done,
    /// A match ended before the symbol just read.
    Matched,
    /// A match ended earlier, and a longer one may yet follow.
    Pending,
    Plain,
    /// Every thread began with the symbol just read.
    Fresh,
    /// There is no thread at all.
    Idle,
}

/// What a state tells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Report {
    pub(crate) role: Role,
    /// The number of the pattern that matched, if the role is `Done` or `Matched`.
    pub(crate) pattern: u32,
    /// The pattern whose match ends here if the haystack does.
    pub(crate) at_edge: Option<u32>,
    /// Whether either match may start elsewhere than at the last `Fresh` state, if those were wanted.
    pub(crate) strays: bool,
}

pub(crate) struct SearchDfa {
    /// For each class, the target of each state. A last class changes nothing.
    pub(crate) columns: Vec<Vec<u32>>,
    pub(crate) reports: Vec<Report>,
    /// Whether a scan can go round among pending states, and so read on without bound after a match.
    pub(crate) endless: bool,
    /// The first state, by the kind of the symbol before the first one read.
    pub(crate) starts: [u32; 7],
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Wanted {
    pub(super) backwards: bool,
    /// To know whether a match starts where the last `Fresh` state was entered.
    pub(super) fresh: bool,
    pub(super) idle: bool,
}

// A state's key is its kind of last symbol, its flags, how many of its threads date from the last
// fresh state, and the threads.
const SEEKING: u32 = 1;
const MATCHED: u32 = 2;
const FRESH: u32 = 4;
const STRAYS: u32 = 8;
/// The number of the pattern that matched is above the flags.
const PATTERN_SHIFT: u32 = 4;

/// Telling the matches that stray from the others takes more states, and is given up past so many.
const MOST_WITH_STRAYS: usize = 250;

impl SearchDfa {
    /// `None` if fresh states are wanted, but some match does not start at one and the DFA is large.
    pub(super) fn new(
        program: &Program,
        alphabet: &Alphabet,
        wanted: Wanted,
        budget: &mut Budget,
    ) -> Result<Option<Self>, Error> {
        let mut stepper = Stepper::new(program, alphabet, wanted.backwards);
        let mut states = Interner::new();
        let mut starts = lean::map(Kind::ALL, |kind| match alphabet.kinds.of(kind) as u32 {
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
            let at_edge = stepper.spread(&threads, last, Kind::Edge, budget)?;
            let strays = flags & STRAYS != 0
                || wanted.fresh && at_edge.matched.is_some_and(|thread| thread.parent >= eldest);
            strayed |= strays;
            let role = match flags {
                _ if flags & MATCHED != 0 => Role::Matched,
                _ if flags & SEEKING != 0 && old == 0 && wanted.idle => Role::Idle,
                _ if flags & FRESH != 0 => Role::Fresh,
                _ => Role::Plain,
            };
            let at_edge = at_edge.matched.map(|_| at_edge.pattern);
            reports.push(Report { role, pattern: flags >> PATTERN_SHIFT, at_edge, strays });

            next.append(&mut stepper.row(
                &threads,
                last,
                budget,
                |_, survivors, frontier, kind, budget| {
                    let mut flags = match frontier.matched {
                        Some(_) => MATCHED | frontier.pattern << PATTERN_SHIFT,
                        None => flags & SEEKING,
                    };
                    let mut elders = 0;
                    if wanted.fresh {
                        if frontier.matched.is_some_and(|thread| thread.parent >= eldest) {
                            flags |= STRAYS;
                        }
                        elders = survivors.partition_point(|thread| thread.parent < eldest);
                        // A scan notes nothing in a state that shows a match.
                        if flags & MATCHED == 0
                            && survivors.first().is_some_and(|thread| thread.parent == old)
                        {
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
                        lean::sort(&mut key[3..]);
                    }
                    budget.spend(survivors.len() * if wanted.backwards { 6 } else { 2 })?;
                    Ok(states.intern(&key))
                },
            )?);
            if strayed && states.len() > MOST_WITH_STRAYS {
                return Ok(None);
            }
            budget.limits.check_minimal_states(states.len())?;
        }

        let table = Table { classes: alphabet.classes.clone(), next };
        budget.spend(minimize::cost(&table))?;
        let mut kinds = Interner::new();
        let mut colour = |&Report { role, pattern, at_edge, strays }: &Report| {
            let kind =
                kinds.intern(&[role as u32, pattern, at_edge.unwrap_or(u32::MAX), strays.into()]);
            kind << 1 | u32::from(at_edge.is_some() || role == Role::Matched)
        };
        let colours: Vec<u32> = reports.iter().map(&mut colour).list();
        let (table, origins) = quotient(&table, &blocks(&table, &colours), &mut starts);
        let mut reports = origins.iter().map(|&state| reports[state as usize]).list();
        let endless = mark_what_follows_a_match(&table, &mut reports);
        Ok(Some(Self::in_order_of_roles(&table, reports, starts, endless)))
    }

    pub(super) fn in_order_of_roles(
        table: &Table,
        reports: Vec<Report>,
        starts: [u32; 7],
        endless: bool,
    ) -> Self {
        let mut order: Vec<usize> = (0..reports.len()).list();
        lean::sort_by_key(&mut order, |&state| reports[state].role);
        let mut number = vec![0; reports.len()];
        for (&state, new) in order.iter().zip(1..) {
            number[state] = new;
        }
        let number = number.as_slice();
        let rename =
            |state: u32| if state == DEAD { encoding::DEAD as u32 } else { number[state as usize] };
        let column = |class| {
            let (old, mut new) = (table.column(class), vec![encoding::DEAD as u32]);
            for &state in &order {
                new.push(rename(old.as_slice()[state]));
            }
            new
        };
        let mut columns: Vec<_> = (0..table.classes.len()).map(column).list();
        columns.push((0..=reports.len() as u32).list());
        let dead = Report { role: Role::Dead, pattern: 0, at_edge: None, strays: false };
        let reports = [dead].into_iter().chain(order.iter().map(|&state| reports[state])).list();
        Self { columns, reports, endless, starts: lean::map(starts, rename) }
    }

    /// The first state with `role` or a later one.
    pub(crate) fn first(&self, role: Role) -> usize {
        self.reports.partition_point(|other| other.role < role)
    }

    /// The ranks in `rows` at which the roles `Matched`, `Pending`, `Fresh` and `Idle` begin.
    pub(crate) fn ranks(&self, rows: Rows) -> [usize; 4] {
        let roles = [Role::Matched, Role::Pending, Role::Fresh, Role::Idle];
        lean::map(roles, |role| self.first(role) * rows.scale())
    }

    /// Whether some match may start elsewhere than at the last `Fresh` state, if those were wanted.
    pub(crate) fn strays(&self) -> bool {
        self.reports.iter().any(|report| report.strays)
    }

    /// A bit for each state: whether its matches start at the last `Fresh` state. Empty unless the
    /// states differ in that.
    pub(crate) fn sure(&self) -> Vec<u8> {
        let bits = self.reports.iter().map(|report| (!report.strays).into());
        if self.strays() { pack(&bits.list(), 1) } else { Vec::new() }
    }

    /// The state to which `classes` lead from every first state, if a scan has nothing to note on the
    /// way but that the first of them is fresh.
    pub(super) fn after(&self, classes: &[usize]) -> Option<usize> {
        let from = |start: u32| {
            classes.iter().enumerate().try_fold(start as usize, |state, (index, &class)| {
                let next = self.columns[class][state] as usize;
                let role = self.reports[next].role;
                (role == Role::Plain || role == Role::Fresh && index == 0).then_some(next)
            })
        };
        let state = from(self.starts[0]);
        state.filter(|_| self.starts.iter().all(|&start| from(start) == state))
    }

    /// A bit for each state: whether a match ends there if the haystack does.
    pub(crate) fn at_edge(&self) -> Vec<u8> {
        pack(&self.reports.iter().map(|report| report.at_edge.is_some().into()).list(), 1)
    }
}

/// Gives states the roles `Done` and `Pending`, and tells whether the pending ones have a cycle.
fn mark_what_follows_a_match(table: &Table, reports: &mut [Report]) -> bool {
    let mut after: Vec<u32> =
        (0..reports.len() as u32).filter(|&q| reports[q as usize].role == Role::Matched).list();
    let (matched, mut ways_in, mut done) = (after.len(), vec![0_u32; reports.len()], 0);
    while let Some(&state) = after.get(done) {
        let mut is_last = reports[state as usize].at_edge.is_none();
        for &to in table.row(state) {
            if to != DEAD {
                is_last = false;
                ways_in[to as usize] += u32::from(done >= matched);
                if reports[to as usize].role > Role::Pending {
                    reports[to as usize].role = Role::Pending;
                    after.push(to);
                }
            }
        }
        if is_last {
            reports[state as usize].role = Role::Done;
        }
        done += 1;
    }
    // Kahn's algorithm: what cannot be peeled off is on a cycle, or behind one.
    let mut free: Vec<u32> =
        after[matched..].iter().copied().filter(|&q| ways_in[q as usize] == 0).list();
    let mut left = after.len() - matched;
    while let Some(state) = free.pop() {
        left -= 1;
        for &to in table.row(state) {
            if to != DEAD && reports[to as usize].role == Role::Pending {
                ways_in[to as usize] -= 1;
                if ways_in[to as usize] == 0 {
                    free.push(to);
                }
            }
        }
    }
    left > 0
}
