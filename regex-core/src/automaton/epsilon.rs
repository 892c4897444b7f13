//! What the ε-closure gives: an automaton without ε-moves, and the extended transition function.

use super::Automaton;
use crate::limits::Budget;
use crate::nfa::Closure;
use crate::{Error, Limits, StateId};

impl Automaton {
    /// ε-elimination: each state takes over the moves of its ε-closure, and is final if the closure
    /// holds a final state. States that only ε-moves led to are left out; the rest keep their names.
    ///
    /// ```
    /// use regex_core::{Automaton, Expr, Limits, Nfa};
    ///
    /// let nfa = Nfa::thompson(&Expr::parse_textbook("a*", None)?, Limits::default())?;
    /// assert_eq!(Automaton::from(&nfa).without_epsilon(Limits::default())?.state_count(), 2);
    /// # Ok::<(), regex_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// If it takes more work than `limits` allow: the number of moves can grow quadratically.
    pub fn without_epsilon(&self, limits: Limits) -> Result<Self, Error> {
        let mut kept = vec![true; self.state_count()];
        for to in self.states.iter().flat_map(|state| &state.on_epsilon) {
            kept[to.index()] = false;
        }
        for to in self.states.iter().flat_map(|state| state.on_symbols.keys()) {
            kept[to.index()] = true;
        }
        kept[self.start.index()] = true;

        let mut result = Self { start: self.start, states: Vec::new(), declared: self.alphabet() };
        let kept = || self.states().filter(|state| kept[state.index()]);
        let mut renamed = vec![self.start; self.state_count()];
        for state in kept() {
            renamed[state.index()] = result.add_state(self.name(state));
        }
        result.start = renamed[self.start.index()];

        let nfa = self.to_nfa();
        let (mut closure, mut budget) = (Closure::new(&nfa), Budget::new(limits));
        for state in kept() {
            let from = renamed[state.index()];
            for &member in closure.of(&[state.0]) {
                let member = &self.states[member as usize];
                let steps = 1 + member.on_epsilon.len() + 16 * member.on_symbols.len();
                budget.spend_on("removing the ε-moves", steps)?;
                result.states[from.index()].accepting |= member.accepting;
                for (to, symbols) in &member.on_symbols {
                    result.add_move(from, Some(symbols.clone()), renamed[to.index()]);
                }
            }
        }
        Ok(result)
    }

    /// The extended transition function on each prefix of `word`, from the empty one to the whole:
    /// the states that the automaton can be in, closed under ε-moves and in ascending order.
    ///
    /// ```
    /// use regex_core::Automaton;
    ///
    /// let mut automaton = Automaton::new("p");
    /// let (p, q) = (automaton.start(), automaton.add_state("q"));
    /// automaton.add_move(p, None, q);
    /// automaton.add_move(q, Some('a'.into()), q);
    /// assert_eq!(automaton.trace("ab").collect::<Vec<_>>(), [vec![p, q], vec![q], vec![]]);
    /// ```
    pub fn trace(&self, word: &str) -> impl Iterator<Item = Vec<StateId>> {
        let (nfa, mut symbols) = (self.to_nfa(), word.chars());
        std::iter::successors(Some(nfa.epsilon_closure(&[self.start])), move |states| {
            let symbol = symbols.next()?;
            let moves = states.iter().flat_map(|state| &self.states[state.index()].on_symbols);
            let open = moves.filter(|(_, set)| set.contains(symbol));
            Some(nfa.epsilon_closure(&open.map(|(&to, _)| to).collect::<Vec<_>>()))
        })
    }
}
