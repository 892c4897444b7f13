//! Limits that turn an explosion into a quick error.

use crate::{Error, ErrorKind};

/// The longest pattern, in bytes.
pub(crate) const MAX_PATTERN_BYTES: usize = 1 << 18;
/// The deepest nesting of brackets and operators. It bounds every recursion over an expression.
pub(crate) const MAX_NESTING: usize = 250;

/// The steps allowed for expanding the classes of one pattern in the `regex` crate's syntax.
pub(crate) const MAX_CLASS_WORK: usize = 20_000_000;

const DEFAULT_MAX_STATES: usize = 10_000;
/// The NFA states allowed for each DFA state allowed.
const NFA_STATES_PER_STATE: usize = 50;
/// The elementary steps allowed for each DFA state allowed.
const STEPS_PER_STATE: usize = 2_000;
/// Keeps every count inside a `u32`.
const CEILING: usize = 10_000_000;

pub(crate) fn check_pattern_length(pattern: &str) -> Result<(), Error> {
    if pattern.len() <= MAX_PATTERN_BYTES {
        return Ok(());
    }
    let message = format!(
        "the pattern has {} bytes, more than the limit of {MAX_PATTERN_BYTES}",
        pattern.len()
    );
    Err(Error::new(ErrorKind::Limit, message, "shorten or split the pattern: this limit is fixed"))
}

/// How large an automaton may grow. The limits on NFA size and on total work follow the one on
/// DFA states upwards.
///
/// ```
/// use regex_core::Limits;
///
/// assert_eq!(Limits::default(), Limits::with_max_states(10_000));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    max_states: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self::with_max_states(DEFAULT_MAX_STATES)
    }
}

impl Limits {
    /// Allows a minimal DFA of `max_states` states, not counting the dead one.
    pub fn with_max_states(max_states: usize) -> Self {
        Self { max_states: max_states.min(CEILING) }
    }

    /// For the DFAs of a set, which may have hundreds of them.
    #[cfg(feature = "_plans")]
    pub(crate) fn for_sets(self) -> Self {
        Self { max_states: self.max_states / 20 }
    }

    /// Lowering `max_states` caps the result, and leaves the room to compute it as it is.
    fn scale(self) -> usize {
        self.max_states.max(DEFAULT_MAX_STATES)
    }

    pub(crate) fn check_nfa_states(self, states: usize) -> Result<(), Error> {
        let limit = self.scale() * NFA_STATES_PER_STATE;
        if states <= limit {
            return Ok(());
        }
        Err(self.exceeded(format!("the ε-NFA needs more than the limit of {limit} states ({NFA_STATES_PER_STATE} for each DFA state allowed)")))
    }

    pub(crate) fn check_minimal_states(self, states: usize) -> Result<(), Error> {
        if states <= self.max_states {
            return Ok(());
        }
        Err(Error::new(
            ErrorKind::Limit,
            format!("the DFA has {states} states, more than the limit of {}", self.max_states),
            format!("raise the limit with `max_states = {states}`, or simplify the pattern"),
        ))
    }

    #[cfg(feature = "_plans")]
    pub(crate) fn check_search_stack(self, bytes: usize) -> Result<(), Error> {
        const BYTES_PER_STATE: usize = 100;
        let limit = self.scale() * BYTES_PER_STATE;
        if bytes <= limit {
            return Ok(());
        }
        Err(self.exceeded(format!(
            "a search would need {bytes} bytes of stack, more than the limit of {limit} \
             ({BYTES_PER_STATE} for each DFA state allowed)"
        )))
    }

    fn exceeded(self, message: String) -> Error {
        let raised = self.scale() * 10;
        let help = if raised > CEILING {
            "use smaller repeat counts, or split the pattern".to_owned()
        } else {
            format!(
                "use smaller repeat counts, or raise the limit with, say, `max_states = {raised}`"
            )
        };
        Error::new(ErrorKind::Limit, message, help)
    }
}

/// The work left to one compilation, which all its stages draw on.
#[derive(Clone)]
pub(crate) struct Budget {
    pub(crate) limits: Limits,
    steps_left: usize,
}

impl Budget {
    pub(crate) fn new(limits: Limits) -> Self {
        Self { limits, steps_left: limits.scale().saturating_mul(STEPS_PER_STATE) }
    }

    /// For an automaton that a search can do without, and so gives up on sooner. A long pattern, such
    /// as a list of words, has a large DFA without exploding, so it gets more.
    #[cfg(feature = "_plans")]
    pub(crate) fn for_attempt(limits: Limits, pattern_bytes: usize) -> Self {
        const STEPS_PER_BYTE: usize = 10_000;
        let all = Self::new(limits).steps_left;
        Self {
            limits,
            steps_left: pattern_bytes.saturating_mul(STEPS_PER_BYTE).clamp(all / 5, all),
        }
    }

    pub(crate) fn spend(&mut self, steps: usize) -> Result<(), Error> {
        self.spend_on("building the DFA", steps)
    }

    pub(crate) fn spend_on(&mut self, task: &str, steps: usize) -> Result<(), Error> {
        if steps > self.steps_left {
            let limit = self.limits.scale().saturating_mul(STEPS_PER_STATE);
            let message = format!("{task} takes more than the limit of {limit} steps");
            return Err(self.limits.exceeded(message));
        }
        self.steps_left -= steps;
        Ok(())
    }

    /// A DFA under construction may have twice the limit, as minimising may yet shrink it.
    pub(crate) fn check_dfa_states(&self, states: usize) -> Result<(), Error> {
        if states <= 2 * self.limits.scale() {
            return Ok(());
        }
        let limit = self.limits.max_states;
        Err(self.limits.exceeded(format!("the DFA grows past the limit of {limit} states")))
    }
}
