//! Lets alternatives that begin alike share their beginning: `ab|c|ad` becomes `a(b|d)|c`.
//!
//! A search starts a thread for each alternative at each position, so a list of words costs its
//! length at every step, both to determinise and to simulate. As a trie it costs its first letters.
//!
//! Preference is kept, since an alternative moves ahead only of those that cannot begin with the
//! same symbol, and so cannot match where it does.

use crate::lean::{self, Gather};
use crate::{Expr, SymbolSet};

/// Each shared symbol makes the tree deeper, and later stages recurse over it.
const MOST_SHARED: usize = 32;
/// How many branches an alternative may pass, which keeps the work linear.
const FARTHEST_MOVE: usize = 128;

/// `expr` with each union as a trie. It has the same matches and groups.
pub(crate) fn factored(expr: &Expr) -> Expr {
    factor(expr, MOST_SHARED)
}

fn factor(expr: &Expr, room: usize) -> Expr {
    let Expr::Union(alternatives) = expr else {
        return expr.with_operands(expr.operands().iter().map(|part| factor(part, room)).list());
    };
    let sequences: Vec<_> = alternatives.iter().map(sequence).list();
    trie(sequences.iter().map(Vec::as_slice).list(), room)
}

fn sequence(expr: &Expr) -> Vec<&Expr> {
    match expr {
        Expr::Concat(parts) => lean::concat(&parts.iter().map(sequence).list()),
        _ => vec![expr],
    }
}

/// Alternatives with the same first part.
struct Branch<'e> {
    members: Vec<&'e [&'e Expr]>,
    /// The symbols that they can begin with; `None` if they need not read one.
    first: Option<SymbolSet>,
}

fn trie(alternatives: Vec<&[&Expr]>, room: usize) -> Expr {
    let mut branches = Vec::new();
    for parts in alternatives {
        let shared = match parts {
            [Expr::Symbol(head), ..] if room > 0 => branch_for(head, &mut branches),
            _ => None,
        };
        match shared {
            Some(branch) => branch.members.push(parts),
            None => branches.push(Branch { members: vec![parts], first: first_symbols(parts) }),
        }
    }
    let join = |Branch { members, .. }| match members[..] {
        [only] => Expr::Concat(only.iter().map(|part| factor(part, room)).list()),
        _ => {
            let tails = members.iter().map(|parts| &parts[1..]).list();
            Expr::Concat(vec![members[0][0].clone(), trie(tails, room - 1)])
        }
    };
    Expr::Union(branches.into_iter().map(join).list())
}

/// The branch that begins with `head`, unless a later one might match at the same place.
fn branch_for<'b, 'e>(
    head: &SymbolSet,
    branches: &'b mut [Branch<'e>],
) -> Option<&'b mut Branch<'e>> {
    let is_rival = |branch: &&mut Branch<'_>| match &branch.first {
        Some(first) => head.codes().iter().any(|&(low, high)| first.meets(low, high)),
        None => true,
    };
    let nearest = branches.iter_mut().rev().take(FARTHEST_MOVE).find(is_rival)?;
    matches!(nearest.members[0], [Expr::Symbol(set), ..] if set == head).then_some(nearest)
}

fn first_symbols(parts: &[&Expr]) -> Option<SymbolSet> {
    let mut codes = Vec::new();
    parts.iter().any(|part| add_first(part, &mut codes)).then(|| SymbolSet::from_codes(codes))
}

/// Adds the symbols that `expr` can begin with, and tells whether it has to read one.
fn add_first(expr: &Expr, codes: &mut Vec<(u32, u32)>) -> bool {
    match expr {
        Expr::Empty => true,
        Expr::Symbol(set) => {
            codes.extend_from_slice(set.codes());
            true
        }
        Expr::Union(operands) => {
            operands.iter().filter(|operand| !add_first(operand, codes)).tally() == 0
        }
        Expr::Repeat { body, min, .. } => add_first(body, codes) && *min > 0,
        _ => expr.operands().iter().any(|operand| add_first(operand, codes)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn symbols(expr: &Expr) -> String {
        match expr {
            Expr::Symbol(set) => set.chars().collect(),
            _ => expr.operands().iter().map(symbols).collect(),
        }
    }

    #[test]
    fn an_alternative_passes_only_those_that_cannot_rival_it() {
        for (pattern, left) in [
            ("ab+c+ad", "abdc"),
            ("abc+x+abd+ae", "abcdex"),
            ("ab+x*c+ad", "abdxc"),
            ("ab+x*a+ad", "abxaad"),
            ("ab+x*+ad", "abxad"),
            ("ab+(x+a)y+ad", "abxayad"),
        ] {
            let expr = Expr::parse_textbook(pattern, None).unwrap();
            assert_eq!(symbols(&factored(&expr)), left, "{pattern}");
        }
    }
}
