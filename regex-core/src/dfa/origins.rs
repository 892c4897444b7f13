//! Where the states of a DFA come from: the working that the constructions otherwise discard.

use super::minimize::{blocks, quotient};
use super::subset::construct;
use super::{DEAD, Dfa};
use crate::limits::Budget;
use crate::{Error, Limits, Nfa, StateId};

impl Dfa {
    /// [`from_nfa`](Self::from_nfa), and for each state of the DFA the NFA states that it stands
    /// for, in ascending order.
    ///
    /// ```
    /// use regex_core::{Dfa, Expr, Limits, Nfa};
    ///
    /// let nfa = Nfa::thompson(&Expr::parse_textbook("a*", None)?, Limits::default())?;
    /// let (dfa, subsets) = Dfa::from_nfa_with_subsets(&nfa, Limits::default())?;
    /// assert_eq!(subsets[0], nfa.epsilon_closure(&[nfa.start()]));
    /// assert_eq!(dfa.merged_states(), [dfa.states().collect::<Vec<_>>()]);
    /// # Ok::<(), regex_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// If it needs more states or work than `limits` allow.
    pub fn from_nfa_with_subsets(
        nfa: &Nfa,
        limits: Limits,
    ) -> Result<(Self, Vec<Vec<StateId>>), Error> {
        let every_state = vec![true; nfa.state_count()];
        let (dfa, subsets) = construct(nfa, &every_state, &mut Budget::new(limits))?;
        let members = |state: StateId| subsets.get(state.index()).iter().map(|&q| StateId(q));
        let subsets = dfa.states().map(|state| members(state).collect()).collect();
        Ok((dfa, subsets))
    }

    /// For each state of [`minimize`](Self::minimize)'s result, the states of this DFA that merge
    /// into it. A state that is in none reaches no final state, and merges into the dead one.
    pub fn merged_states(&self) -> Vec<Vec<StateId>> {
        let colours: Vec<u32> = self.accepting.iter().map(|&accepts| accepts.into()).collect();
        let blocks = blocks(&self.table, &colours);
        let mut members = vec![Vec::new(); self.state_count()];
        for state in self.states().filter(|state| blocks[state.index()] != DEAD) {
            members[blocks[state.index()] as usize].push(state);
        }
        let mut starts = [self.start().map_or(DEAD, |start| start.0)];
        let (_, origins) = quotient(&self.table, &blocks, &mut starts);
        let block_of = |origin: u32| blocks[origin as usize] as usize;
        origins.into_iter().map(|origin| std::mem::take(&mut members[block_of(origin)])).collect()
    }
}
