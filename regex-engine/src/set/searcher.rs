//! The engines of a set, joined. Each reads a haystack at most once, so the time is linear.

use super::super::encoding::CLUES_PER_MEMBER;
use super::super::search::scratch::Scratch;
use super::super::search::searcher::Searcher;
use super::dfa::Several;
use super::literals::Literals;

/// The search for a set.
pub struct SetSearcher<'t> {
    /// Members that share a DFA.
    pub groups: &'t [Group<'t>],
    /// Members that always run, each by itself.
    pub loners: &'t [Member<'t>],
    /// Members that run only if the haystack has their literals.
    pub filtered: Option<Filtered<'t>>,
}

/// Members that share a DFA.
pub struct Group<'t> {
    /// That DFA.
    pub engine: &'t dyn Several,
    /// The place in the set of each of its patterns.
    pub numbers: &'t [u32],
}

/// A member with a searcher of its own, which can only tell whether there is a match.
pub struct Member<'t> {
    /// Its place in the set.
    pub number: u32,
    /// That searcher.
    pub searcher: &'t Searcher<'t>,
}

/// Members behind one filter.
pub struct Filtered<'t> {
    /// Finds clues.
    pub literals: Literals<'t>,
    /// The members.
    pub members: &'t [Member<'t>],
    /// For each of them, the clues that every match gives. Some may repeat.
    pub needs: &'t [[u32; CLUES_PER_MEMBER]],
    /// For each clue, the indexes of the members that need it.
    pub waiting: &'t [&'t [u32]],
    /// Lends a bit for each clue.
    pub scratch: Scratch<u64>,
}

impl SetSearcher<'_> {
    /// The search for the empty set.
    pub const EMPTY: Self = Self { groups: &[], loners: &[], filtered: None };

    /// Whether some member has a match that starts at `from` or later. If `found` is not empty, it
    /// has a bit for each member, which this sets for all such. `from` is at most `hay`'s length.
    pub fn search(&self, hay: &[u8], from: usize, found: &mut [u64]) -> bool {
        let (any, mut matched) = (found.is_empty(), false);
        // Tells whether the search is over.
        let mut note = |number: u32| {
            matched = true;
            if !any {
                found[number as usize / 64] |= 1 << (number % 64);
            }
            any
        };
        for Group { engine, numbers } in self.groups {
            let mut bits = engine.matching(hay, from, any);
            while bits != 0 {
                if note(numbers[bits.trailing_zeros() as usize]) {
                    return true;
                }
                bits &= bits - 1;
            }
        }
        for member in self.loners {
            if member.matches(hay, from) && note(member.number) {
                return true;
            }
        }
        if let Some(Filtered { literals, members, needs, waiting, scratch }) = &self.filtered {
            scratch(waiting.len().div_ceil(64), &mut |seen| {
                // Only one clue is a member's last to be seen, so it runs at most once.
                literals.scan(&hay[from..], seen, |clue, seen| {
                    for &index in waiting[clue] {
                        let (member, mut ready) = (&members[index as usize], 1);
                        for need in needs[index as usize] {
                            ready &= seen[need as usize / 64] >> (need % 64);
                        }
                        if ready == 1 && member.matches(hay, from) && note(member.number) {
                            return true;
                        }
                    }
                    false
                });
            });
        }
        matched
    }
}

impl Member<'_> {
    #[inline(never)]
    fn matches(&self, hay: &[u8], from: usize) -> bool {
        self.searcher.earliest(hay, from).is_some()
    }
}
