//! A left- or right-linear grammar as an automaton, with a state for each variable. As in JFLAP, a
//! capital letter is a variable, and the first rule's is the start.

use std::collections::{HashMap, HashSet};

use regex_core::Automaton;
use roxmltree::Node;

use super::labels::{Reader, spell_out};
use super::xml::{at, child, children, text};
use crate::format::{draft::Draft, limits};
use crate::{Error, spelling::quote};

const REGULAR: &str = "give each rule at most one variable (a capital letter): last in every rule, \
                       as in `A → abB`, or first in every rule, as in `A → Bab`";

struct Rule<'a> {
    node: Node<'a, 'a>,
    head: char,
    /// The right side, with its variable if it has one.
    body: String,
}

impl Rule<'_> {
    fn variable(&self) -> Option<char> {
        self.body.chars().find(|c| c.is_uppercase())
    }

    fn terminals(&self) -> String {
        self.body.replace(char::is_uppercase, "")
    }

    fn quoted(&self) -> String {
        quote(&format!("{} → {}", self.head, self.body))
    }

    fn refusal(&self, why: &str) -> Error {
        let cause = format!("the rule {} is not regular: {why}", self.quoted());
        at(self.node, Error::new(cause)).help(REGULAR)
    }
}

pub(super) fn read<'a>(root: Node<'a, 'a>, reader: &mut Reader) -> Result<Automaton, Error> {
    let rules = rules(root, reader)?;
    let start =
        rules.first().ok_or_else(|| Error::new("the file holds a grammar with no rules"))?;
    let left_linear = is_left_linear(&rules)?;
    let heads: HashSet<char> = rules.iter().map(|rule| rule.head).collect();
    let accepting: HashSet<char> = match left_linear {
        true => [start.head].into(),
        false => rules.iter().filter(|rule| rule.body.is_empty()).map(|rule| rule.head).collect(),
    };
    // Rules without a variable need a state for their other end.
    let is_a_move = |rule: &&Rule<'_>| left_linear || !rule.body.is_empty();
    let moves = || rules.iter().filter(is_a_move);

    let (mut draft, mut states) = (Draft::default(), HashMap::new());
    if left_linear {
        states.insert(None, draft.add_state("start".to_owned(), false)?);
    }
    for variable in rules.iter().flat_map(|rule| [Some(rule.head), rule.variable()]).flatten() {
        if states.contains_key(&Some(variable)) {
            continue;
        }
        let state = draft.add_state(variable.to_string(), accepting.contains(&variable))?;
        states.insert(Some(variable), state);
        if !heads.contains(&variable) {
            reader.doubt(format!("the variable `{variable}` has no rule, so it derives no word"));
        }
    }
    if !left_linear && moves().any(|rule| rule.variable().is_none()) {
        states.insert(None, draft.add_state("end".to_owned(), true)?);
    }
    for rule in moves() {
        let (head, other) = (states[&Some(rule.head)], states[&rule.variable()]);
        let (from, to) = if left_linear { (other, head) } else { (head, other) };
        spell_out(&mut draft, from, &rule.terminals(), to).map_err(|error| at(rule.node, error))?;
    }
    // The first state added is `start`, or else the start variable.
    Ok(draft.finish(0))
}

fn rules<'a>(root: Node<'a, 'a>, reader: &mut Reader) -> Result<Vec<Rule<'a>>, Error> {
    let mut rules = Vec::new();
    for node in children(root, "production") {
        let [left, right] = ["left", "right"].map(|s| child(node, s).map(text).unwrap_or_default());
        if left.trim().is_empty() && right.trim().is_empty() {
            continue;
        }
        let Some(head) = left.trim().parse().ok().filter(|c: &char| c.is_uppercase()) else {
            let rule = quote(&format!("{left} → {}", if right.is_empty() { "ε" } else { &right }));
            let cause =
                format!("the rule {rule} is not regular: its left side is not one variable");
            return Err(at(node, Error::new(cause)).help("a variable is one capital letter"));
        };
        for body in reader.alternatives(&right) {
            rules.push(Rule { node, head, body });
        }
        limits::check_ranges(rules.len())?;
    }
    Ok(rules)
}

/// Rules such as `A → B` and `A → ab` fit either kind; a grammar of only those is right-linear.
fn is_left_linear(rules: &[Rule<'_>]) -> Result<bool, Error> {
    let mut decided: Option<(bool, &Rule<'_>)> = None;
    for rule in rules {
        let Some(variable) = rule.variable() else { continue };
        if rule.body.matches(char::is_uppercase).count() > 1 {
            return Err(rule.refusal("it has more than one variable on its right"));
        }
        let left = match (rule.body.starts_with(variable), rule.body.ends_with(variable)) {
            (true, true) => continue,
            (false, false) => return Err(rule.refusal("its variable is between terminals")),
            (first, _) => first,
        };
        let (kind, witness) = *decided.get_or_insert((left, rule));
        if kind != left {
            let (this, that) = if left { ("left", "right") } else { ("right", "left") };
            let other = witness.quoted();
            return Err(rule.refusal(&format!("it is {this}-linear, but {other} is {that}-linear")));
        }
    }
    Ok(decided.is_some_and(|(left, _)| left))
}
