//! Builds the plan of a set as the engines' structs. `codegen::search` writes the same as text.

use std::panic::RefUnwindSafe;

use bumpalo::Bump;
use regex_engine::rows::moves::Moves;
use regex_engine::rows::{nibble::Nibble, shift::Shift, table::Table};
use regex_engine::search::alphabet::{Alphabet, Classes};
use regex_engine::search::dfa::Dfa;
use regex_engine::set::dfa::Several;
use regex_engine::set::literals::{Literal, Literals};
use regex_engine::set::searcher::{Filtered, Group, Member, SetSearcher};

use super::link::{self, Job, OverClasses, array, on_heap, tables, with_dfa};
use crate::search::set::dfa::SetDfa;
use crate::search::set::{self as plan, SetPlan};
use crate::tables::rows::Rows;

pub(super) fn searcher<'a>(set: &'a SetPlan, vector: bool, arena: &'a Bump) -> SetSearcher<'a> {
    let members = |members: &'a [plan::Member]| {
        &*arena.alloc_slice_fill_iter(members.iter().map(|member| Member {
            number: member.number,
            searcher: arena.alloc(link::searcher(&member.plan, vector, arena, None)),
        }))
    };
    let groups = set.groups.iter().map(|plan::Group { dfa, numbers }| Group {
        engine: Job { plan: dfa, vector, arena, steps: None }.over_reader(&dfa.reader, arena),
        numbers,
    });
    let filtered = set.filtered.as_ref().map(|(literals, filtered)| {
        let list =
            literals.list.iter().map(|&plan::literals::Literal { bytes, len, offset, clue }| {
                Literal { bytes, len, offset, clue }
            });
        Filtered {
            literals: Literals {
                slots: array(&literals.slots),
                shift: literals.shift,
                buckets: &literals.buckets,
                list: arena.alloc_slice_fill_iter(list),
            },
            members: members(filtered),
            needs: &literals.needs,
            waiting: arena.alloc_slice_fill_iter(literals.waiting.iter().map(Vec::as_slice)),
            scratch: on_heap,
        }
    });
    SetSearcher {
        groups: arena.alloc_slice_fill_iter(groups),
        loners: members(&set.loners),
        filtered,
    }
}

impl<'a> OverClasses<'a> for Job<'a, &'a SetDfa> {
    type Linked = &'a dyn Several;

    fn over<C: Classes + 'a>(self, classes: C) -> Self::Linked {
        let alphabet = self.arena.alloc(link::alphabet(&self.plan.reader, classes));
        let (linker, dfa) = (Linker { job: self, alphabet }, &self.plan.dfa);
        with_dfa!(linker.several(dfa))
    }
}

struct Linker<'a, C> {
    job: Job<'a, &'a SetDfa>,
    alphabet: &'a Alphabet<'a, C>,
}

impl<'a, C: Classes> Linker<'a, C> {
    fn several<M: Moves + Sync + RefUnwindSafe + 'a>(&self, dfa: Dfa<'a, M>) -> &'a dyn Several {
        let Job { plan, arena, .. } = self.job;
        arena.alloc(regex_engine::set::dfa::SetDfa {
            alphabet: self.alphabet,
            dfa,
            filter: self.job.filter(&plan.filter),
            reports: arena.alloc_slice_copy(&plan.reports()),
            masks: &plan.masks,
            all: plan.all,
        })
    }
}
