//! Whether R ⊆ S, the side condition of the absorption laws.
//!
//! By Antimirov's partial derivatives: R ⊆ S if S has ε whenever R has, and each derivative of R by
//! a symbol is inside the union of those of S. The problem is PSPACE-complete, so the search is
//! cut short: `true` is always right, and `false` may mean "not shown".

use std::collections::BTreeSet;
use std::rc::Rc;

use super::terms::{EMPTY, EPSILON, LOOKUP, Node, Term, Terms};

/// The longest terms that are searched.
const MAX_LENGTH: usize = 160;
/// The most pairs of derivatives that one search looks at.
const MAX_PAIRS: usize = 100;

impl Terms {
    pub(super) fn is_subset(&mut self, part: Term, whole: Term) -> bool {
        self.work += 1;
        if part == whole || part == EMPTY || self.starred(whole) == Some(part) {
            return true;
        }
        let (small, large) = (&self[part], &self[whole]);
        if part == EPSILON {
            return large.nullable;
        }
        // An assertion has no derivatives, which understates a language: safe only on the right.
        if small.has_look
            || small.nullable && !large.nullable
            || small.first & !large.first != 0
            || small.anywhere & !large.anywhere != 0
            || small.length.max(large.length) > MAX_LENGTH
        {
            return false;
        }
        self.work += LOOKUP;
        if let Some(&known) = self.memo.subset.get(&(part, whole)) {
            return known;
        }
        let found = self.search(part, whole);
        self.memo.subset.insert((part, whole), found);
        found
    }

    fn search(&mut self, part: Term, whole: Term) -> bool {
        let mut pending = vec![(part, vec![whole])];
        let mut seen = BTreeSet::new();
        while let Some((part, wholes)) = pending.pop() {
            let first = self[part].first;
            self.work += self.letters.len();
            for class in (0..self.letters.len()).filter(|class| first >> (class % 64) & 1 == 1) {
                let mut rests = Vec::new();
                for &whole in &wholes {
                    rests.extend_from_slice(&self.derivatives(whole, class));
                }
                rests.sort_unstable();
                rests.dedup();
                let nullable = rests.iter().any(|&rest| self[rest].nullable);
                let first = rests.iter().fold(0, |bits, &rest| bits | self[rest].first);
                for &rest in self.derivatives(part, class).iter() {
                    self.work += LOOKUP + rests.len();
                    if self[rest].nullable && !nullable
                        || self[rest].first & !first != 0
                        || seen.len().max(rests.len()) > MAX_PAIRS
                    {
                        return false;
                    }
                    if !rests.contains(&rest) && seen.insert((rest, rests.clone())) {
                        pending.push((rest, rests.clone()));
                    }
                }
            }
        }
        true
    }

    /// Terms whose union is what can follow a symbol of `class` at the start of a word of `term`.
    fn derivatives(&mut self, term: Term, class: usize) -> Rc<[Term]> {
        self.work += LOOKUP;
        if let Some(known) = self.memo.derivatives.get(&(term, class)) {
            return known.clone();
        }
        let mut found = Vec::new();
        match self[term].node.clone() {
            _ if self[term].first >> (class % 64) & 1 == 0 => {}
            Node::Symbol(set) if set.has(self.letters[class]) => found.push(EPSILON),
            Node::Union(terms) => {
                terms.iter().for_each(|&t| self.derive(t, class, &[], &mut found))
            }
            Node::Concat(factors) => {
                for (index, &factor) in factors.iter().enumerate() {
                    self.derive(factor, class, &factors[index + 1..], &mut found);
                    if !self[factor].nullable {
                        break;
                    }
                }
            }
            Node::Repeat(body, _, Some(1)) => self.derive(body, class, &[], &mut found),
            Node::Repeat(body, min, max) if max != Some(0) => {
                let again = self.repeat(body, min.saturating_sub(1), max.map(|max| max - 1));
                self.derive(body, class, &[again], &mut found);
            }
            _ => {}
        }
        let found: Rc<[Term]> = found.into();
        self.memo.derivatives.insert((term, class), found.clone());
        found
    }

    /// Adds to `found` each derivative of `term`, followed by `tail`.
    fn derive(&mut self, term: Term, class: usize, tail: &[Term], found: &mut Vec<Term>) {
        for &rest in self.derivatives(term, class).iter() {
            let head: &[Term] = if rest == EPSILON { &[] } else { &[rest] };
            found.push(self.concat(&[head, tail].concat()));
        }
    }
}
