//! The proofs that no rule matches the empty word, and that each gives the token of some source.

use super::example::Examples;
use super::subsets::Subsets;
use super::{Pattern, Rule, RuleError};
use crate::dfa::DEAD;
use crate::lean::{self, Gather};
use crate::syntax::Kind;
use crate::{Error, ErrorKind};

/// The most rules that a message names.
const MOST_NAMED: usize = 4;

pub(super) fn check(subsets: &Subsets, rules: &[Rule]) -> Result<(), Vec<RuleError>> {
    let mut errors = empty(subsets, rules);
    // What such a rule hides may be hidden no longer once it is mended.
    if errors.is_empty() {
        errors = hidden(subsets, rules);
    }
    if errors.is_empty() { Ok(()) } else { Err(errors) }
}

fn fault(rule: usize, message: impl Into<String>, help: impl Into<String>) -> RuleError {
    RuleError { rule: Some(rule), error: Error::new(ErrorKind::Syntax, message, help) }
}

fn empty(subsets: &Subsets, rules: &[Rule]) -> Vec<RuleError> {
    let mut is_empty = vec![false; rules.len()];
    for start in subsets.starts {
        for next in Kind::ALL {
            for &rule in subsets.matching(start, next) {
                is_empty[rule as usize] = true;
            }
        }
    }
    let error = |rule: usize| {
        let help = match rules[rule].pattern {
            Pattern::Token(_) => "give the token at least one character",
            _ => "make it read at least one character, say with `+` in place of `*`",
        };
        fault(rule, "this rule matches the empty word, so the lexer would never move on", help)
    };
    (0..rules.len()).filter(|&rule| is_empty[rule]).map(error).list()
}

/// A place where matches can end: a state, and the class of the next symbol if there is one.
type Place = (u32, Option<usize>);

/// What becomes of one rule's matches.
#[derive(Clone, Default)]
struct Record {
    /// Where the shortest ends, and the rule that wins there.
    shortest: Option<(Place, u32)>,
    /// The first few rules that win in its place.
    winners: Vec<u32>,
    has_won: bool,
}

fn hidden(subsets: &Subsets, rules: &[Rule]) -> Vec<RuleError> {
    let (table, ahead) = (&subsets.table, &subsets.alphabet.ahead);
    let can_fail = can_fail(subsets);
    let mut records = vec![Record::default(); rules.len()];
    for state in 0..table.states() as u32 {
        let at_edge = subsets.matching(state, Kind::Edge);
        let mut note = |next, matching: &[u32], winner: u32, is_tie: bool| {
            for &rule in matching {
                let record = &mut records[rule as usize];
                record.shortest.get_or_insert(((state, next), winner));
                record.has_won |= is_tie && rule == winner;
                let is_new = rule != winner && !record.winners.contains(&winner);
                if is_new && record.winners.len() <= MOST_NAMED {
                    record.winners.push(winner);
                }
            }
        };
        if let Some(&winner) = at_edge.first() {
            note(None, at_edge, winner, true);
        }
        if Kind::ALL.iter().all(|&next| subsets.matching(state, next) == at_edge) {
            continue;
        }
        // A match that needs a symbol after it wins only if no longer one has to follow.
        for (class, &to) in table.row(state).iter().enumerate() {
            let matching = subsets.matching(state, ahead[class]);
            match matching.first() {
                None => {}
                Some(&first) if to == DEAD || can_fail[to as usize] => {
                    note(Some(class), matching, first, true);
                }
                Some(_) => note(Some(class), matching, subsets.matching(to, Kind::Edge)[0], false),
            }
        }
    }
    if records.iter().all(|record| record.has_won) {
        return Vec::new();
    }
    let examples = Examples::new(subsets);
    let losers = records.iter().enumerate().filter(|(_, record)| !record.has_won);
    losers.map(|(rule, record)| never_wins(rule, record, rules, &examples)).list()
}

/// For each state, whether the source can go on so that no match ends there or later.
fn can_fail(subsets: &Subsets) -> Vec<bool> {
    let (table, ahead) = (&subsets.table, &subsets.alphabet.ahead);
    let (mut failing, mut sources) = (Vec::new(), vec![Vec::new(); table.states()]);
    for state in 0..table.states() as u32 {
        let is_unmatched = lean::map(Kind::ALL, |next| subsets.matching(state, next).is_empty());
        if is_unmatched[Kind::Edge as usize] {
            failing.push(state);
        } else if is_unmatched.contains(&true) {
            for (&to, &kind) in table.row(state).iter().zip(ahead) {
                match to {
                    _ if !is_unmatched[kind as usize] => {}
                    DEAD => failing.push(state),
                    _ => sources[to as usize].push(state),
                }
            }
        }
    }
    let mut can_fail = vec![false; table.states()];
    while let Some(state) = failing.pop() {
        can_fail[state as usize] = true;
        failing.append(&mut sources[state as usize]);
    }
    can_fail
}

fn never_wins(rule: usize, record: &Record, rules: &[Rule], examples: &Examples) -> RuleError {
    let Some(((state, next), winner)) = record.shortest else {
        let help = "remove it, or look for an empty class or an assertion that cannot hold";
        return fault(rule, "this rule can never win: it matches nothing", help);
    };
    let mut names: Vec<_> =
        record.winners.iter().take(MOST_NAMED).map(|&by| rules[by as usize].describe()).list();
    if record.winners.len() > MOST_NAMED {
        names.push("others".to_owned());
    }
    let hiders = match names.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => names.join(""),
    };
    let winner = &rules[winner as usize];
    let taker = match winner.pattern {
        Pattern::Skip(_) => "is skipped".to_owned(),
        _ => format!("goes to `{}`", winner.variant),
    };
    let message = format!(
        "this rule can never win: it is hidden by {hiders}\nits shortest match, {}, {taker}",
        examples.show(state, next),
    );
    let help = match (&winner.pattern, &rules[rule].pattern) {
        (Pattern::Token(_), Pattern::Token(_)) => "remove one of the two",
        (Pattern::Token(_), _) => "remove it or widen it: on a tie a `token` beats any other rule",
        (Pattern::Skip(_), Pattern::Regex(_)) => {
            "remove it, or narrow the skip: on a tie the rule written first wins"
        }
        _ => {
            "remove it, or move it up: the longest match wins, and on a tie the rule written first"
        }
    };
    fault(rule, message, help)
}
