//! Removes assertions from an NFA, so that the subset construction need know nothing of them.
//!
//! A state of the result is a state of the original, what lies behind it, and a promise about what
//! comes next. Passing an assertion narrows the promise, and reading a symbol has to keep it. So
//! even a Unicode `\b` costs one bit of state.

mod neighbours;

use neighbours::Neighbours;

use crate::intern::Interner;
use crate::limits::Budget;
use crate::nfa::{Builder, Label};
use crate::syntax::{Kind, Kinds};
use crate::{Error, Expr, Limits, Nfa};

impl Nfa {
    /// Thompson's construction. For an expression without assertions, the result has the textbook
    /// form: one final state, with no moves out. Assertions are worked into the states.
    ///
    /// # Errors
    /// If the automaton would be larger than `limits` allow.
    pub fn thompson(expr: &Expr, limits: Limits) -> Result<Self, Error> {
        Self::for_words(expr, char::MAX.into(), &mut Budget::new(limits))
    }

    /// The same, over the symbols `0..=last_symbol`.
    pub(crate) fn for_words(
        expr: &Expr,
        last_symbol: u32,
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        let nfa = Self::thompson_over(expr, last_symbol, budget)?;
        match &nfa.looks()[..] {
            [] => Ok(nfa),
            looks => resolve(&nfa, &Kinds::seen_by(looks), budget),
        }
    }
}

/// The promise that allows every kind.
const ANY: u32 = 0x7F;

fn resolve(nfa: &Nfa, kinds: &Kinds, budget: &mut Budget) -> Result<Nfa, Error> {
    let neighbours = Neighbours::new(kinds, nfa.last_symbol, budget)?;
    let allows = |promise: u32, kind: Kind| promise >> kinds.of(kind) as u8 & 1 == 1;
    let (mut out, mut finals) = (Builder::default(), Vec::new());
    // For a set and a context: the label for each of the context's ways on that the set has.
    let (mut pairs, mut labels) = (Interner::new(), Vec::new());

    // `next` is the promise about what starts here. Over bytes, `pending` is the one about the
    // character under way, whose kind is not known until it ends.
    let mut states = Interner::new();
    states.intern(&[nfa.start, 0, ANY, ANY]);
    while out.states < states.len() {
        let from = out.state();
        let &[state, context, next, pending] = states.get(from as usize) else { unreachable!() };
        let here = &neighbours.contexts[context as usize];
        if nfa.accepting[state as usize]
            && allows(next, Kind::Edge)
            && allows(pending, Kind::Invalid)
        {
            finals.push(from);
        }
        for step in nfa.moves_of(state) {
            budget.spend(24)?;
            let Label::Symbol(set) = step.label else {
                let next = match step.label {
                    Label::Look(look) => next & u32::from(look.after(here.behind)),
                    _ => next,
                };
                if next != 0 {
                    out.add(
                        from,
                        Label::Epsilon,
                        states.intern(&[step.to, context, next, pending]),
                    );
                }
                continue;
            };
            let pair = pairs.intern(&[set, context]) as usize;
            if pair == labels.len() {
                let mut ways = Vec::new();
                for (at, way) in here.ways.iter().enumerate() {
                    let part = way.set.intersection(&nfa.sets[set as usize]);
                    if !part.is_empty() {
                        ways.push((out.symbol(&part), at));
                    }
                }
                labels.push(ways);
            }
            budget.spend(here.ways.len() * 8)?;
            for &(label, way) in &labels[pair] {
                let way = &here.ways[way];
                let kept =
                    |promise, kind: Option<Kind>| kind.is_none_or(|kind| allows(promise, kind));
                if kept(pending, way.ends) && kept(next, way.starts) {
                    let pending = match (way.starts, way.ends) {
                        (None, _) => next,
                        (_, None) => pending,
                        _ => ANY,
                    };
                    out.add(from, label, states.intern(&[step.to, way.to, ANY, pending]));
                }
            }
        }
        budget.limits.check_nfa_states(states.len())?;
    }
    Ok(out.finish(0, &finals, nfa.last_symbol))
}
