//! Distribution, from right to left: taking a common factor out of a union. It costs brackets, so
//! unlike the other laws it only makes offers, which are taken if they turn out to pay.

use std::collections::BTreeMap;

use super::laws::{Rewrite, splice};
use super::terms::{Node, Term, Terms};

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Left,
    Right,
}

/// The operands of a union that have one factor at the same end.
pub(super) struct Offer {
    union: Term,
    /// Where the union is, if it is a factor of the term and not the term itself.
    place: Option<usize>,
    side: Side,
    factor: Term,
    members: Vec<Term>,
}

impl Terms {
    /// The ways to factor `term`; or a union in it next to a star, which may absorb what is left.
    pub(super) fn offers(&mut self, term: Term) -> Vec<Offer> {
        let Node::Concat(factors) = self[term].node.clone() else {
            return self.offers_in(term, None);
        };
        let mut offers = Vec::new();
        for index in 0..factors.len() {
            let around = &factors[index.saturating_sub(1)..factors.len().min(index + 2)];
            if around.iter().any(|&factor| self.starred(factor).is_some()) {
                offers.extend(self.offers_in(factors[index], Some(index)));
            }
        }
        offers
    }

    fn offers_in(&mut self, union: Term, place: Option<usize>) -> Vec<Offer> {
        let Node::Union(terms) = self[union].node.clone() else { return Vec::new() };
        self.work += 8 * terms.len();
        let mut offers = Vec::new();
        for side in [Side::Left, Side::Right] {
            let mut groups: BTreeMap<Term, Vec<Term>> = BTreeMap::new();
            for &term in terms.iter() {
                let factors = self.factors(term);
                let end = if side == Side::Left { 0 } else { factors.len() - 1 };
                groups.entry(factors[end]).or_default().push(term);
            }
            for (factor, mut members) in groups {
                // In a + b + (a + b)c, the first two together are a member.
                if let Node::Union(parts) = &self[factor].node
                    && parts.iter().all(|part| terms.contains(part))
                {
                    members.insert(0, factor);
                }
                // If the whole group does not pay, two of it still may.
                if (3..=6).contains(&members.len()) {
                    for (index, &first) in members.iter().enumerate() {
                        let pair = |&second| vec![first, second];
                        let pairs = members[index + 1..].iter().map(pair);
                        offers.extend(pairs.map(|members| Offer {
                            union,
                            place,
                            side,
                            factor,
                            members,
                        }));
                    }
                }
                if members.len() > 1 {
                    offers.push(Offer { union, place, side, factor, members });
                }
            }
        }
        let saving =
            |offer: &Offer| self[offer.factor].length.saturating_mul(offer.members.len() - 1);
        offers.sort_by_key(|offer| std::cmp::Reverse(saving(offer)));
        offers
    }

    /// `term` with the offer taken: all that its members have in common at that end comes out.
    pub(super) fn distribute(&mut self, term: Term, offer: &Offer) -> Rewrite {
        // Factors are listed from the chosen end inwards; turning them twice restores the order.
        let turned = |mut factors: Vec<Term>| {
            if offer.side == Side::Right {
                factors.reverse();
            }
            factors
        };
        let members: Vec<_> =
            offer.members.iter().map(|&m| turned(self.factors(m).to_vec())).collect();
        let shared = |&at: &usize| members.iter().all(|m| m.get(at) == Some(&members[0][at]));
        let common = (0..members[0].len()).take_while(shared).count();
        let rests: Vec<_> =
            members.iter().map(|m| self.concat(&turned(m[common..].to_vec()))).collect();
        let rests = self.union(&rests);
        let mut product = Some(self.concat(&turned([&members[0][..common], &[rests]].concat())));

        let mut taken = Vec::new();
        for &member in &offer.members {
            taken.extend_from_slice(&self.alternatives(member));
        }
        taken.sort_unstable();
        let terms = self.alternatives(offer.union);
        let kept =
            |&term| if taken.binary_search(&term).is_ok() { product.take() } else { Some(term) };
        let mut result = self.union(&terms.iter().filter_map(kept).collect::<Vec<_>>());
        if let Some(index) = offer.place {
            result = self.concat(&splice(&self.factors(term), index..index + 1, &[result]));
        }
        match offer.side {
            Side::Left => ("distribution: RS + RT = R(S + T)", result),
            Side::Right => ("distribution: SR + TR = (S + T)R", result),
        }
    }
}
