//! Finds the groups of a short match by trying the NFA's paths in order of preference.
//!
//! One pass gives any number of groups. A bit for each join and position keeps it linear. A way is
//! tried only if it can take the next symbol, so most choices are never saved.

use super::super::encoding::{BACKTRACK_WORDS, LOOK, MARK, MATCH, READ, SPLIT};
use super::alphabet::Classes;
use super::finder::Groups;
use super::pike::Pike;
use super::progress::{NONE, Span};
use super::scratch::{Scratch, on_stack};

/// The storage has to be zeroed, so the least that serves is taken.
const SIZES: [(usize, Scratch<u32>); 4] = [
    (BACKTRACK_WORDS >> 6_u32, on_stack::<u32, { BACKTRACK_WORDS >> 6_u32 }>),
    (BACKTRACK_WORDS >> 4_u32, on_stack::<u32, { BACKTRACK_WORDS >> 4_u32 }>),
    (BACKTRACK_WORDS >> 2_u32, on_stack::<u32, { BACKTRACK_WORDS >> 2_u32 }>),
    (BACKTRACK_WORDS, on_stack::<u32, BACKTRACK_WORDS>),
];

/// On the stack, in place of an address: the tag with this number is to be restored.
const RESTORE: u32 = 1 << 31;

/// `Pike`, with a quicker way for matches that fit the storage.
pub struct Backtrack<'t, C> {
    /// The NFA, and the engine for longer matches.
    pub pike: Pike<'t, C>,
    /// Two bytes for each instruction: the set of classes that a path from there can read first. It
    /// has the class `skip` if a path can match at once.
    pub firsts: &'t [u8],
}

impl<C: Classes> Groups for Backtrack<'_, C> {
    fn tags(&self, hay: &[u8], span: Span, first: usize, tags: &mut [usize]) -> bool {
        let bits = (span.1 - span.0 + 1).saturating_mul(self.pike.program.joins);
        let (marks, mut answer) = (bits.div_ceil(32), None);
        for (size, scratch) in SIZES {
            if marks < size - size / 4 {
                scratch(size, &mut |words| {
                    let (visited, stack) = words.split_at_mut(marks);
                    answer = self.search(hay, span, first, tags, visited, stack.as_chunks_mut().0);
                });
            }
            if let Some(found) = answer {
                return found;
            }
        }
        self.pike.tags(hay, span, first, tags)
    }
}

impl<C: Classes> Backtrack<'_, C> {
    /// Whether there is a match; `None` if the stack runs out.
    fn search(
        &self,
        hay: &[u8],
        (start, end): Span,
        first: usize,
        tags: &mut [usize],
        visited: &mut [u32],
        stack: &mut [[u32; 2]],
    ) -> Option<bool> {
        let (alphabet, program) = (self.pike.alphabet, self.pike.program);
        let class_at = |at| if at < end { alphabet.class_at(hay, at) } else { alphabet.skip };
        let can_take = |address: u32, class| {
            let set = u16::from_le_bytes(self.firsts.as_chunks().0[address as usize]);
            program.holds(set as u32, class)
        };
        tags.fill(NONE);
        let (mut address, mut at, mut class, mut depth) = (0, start, class_at(start), 0);
        loop {
            let (opcode, argument, next) = program.fetch(address);
            let mut is_new = true;
            if (address as usize) < program.joins {
                let bit = (at - start) * program.joins + address as usize;
                is_new = visited[bit / 32] >> (bit % 32) & 1 == 0;
                visited[bit / 32] |= 1 << (bit % 32);
            }
            address = next;
            if !is_new {
            } else if opcode == READ {
                if program.holds(argument, class) {
                    at = alphabet.ceiling(hay, at + 1);
                    class = class_at(at);
                    continue;
                }
            } else if opcode == SPLIT {
                if !can_take(next, class) {
                    address = argument;
                } else if can_take(argument, class) {
                    *stack.get_mut(depth)? = [argument, (at - start) as u32];
                    depth += 1;
                }
                continue;
            } else if opcode == MARK {
                let number = (argument as usize).wrapping_sub(first);
                if let Some(tag) = tags.get_mut(number) {
                    if depth > 0 {
                        let old = if *tag == NONE { u32::MAX } else { (*tag - start) as u32 };
                        *stack.get_mut(depth)? = [RESTORE | number as u32, old];
                        depth += 1;
                    }
                    *tag = at;
                }
                continue;
            } else if opcode == LOOK {
                if program.allows(argument, 8 * alphabet.behind(hay, at) + alphabet.ahead(hay, at))
                {
                    continue;
                }
            } else if opcode == MATCH && at == end {
                return Some(true);
            }
            loop {
                if depth == 0 {
                    return Some(false);
                }
                depth -= 1;
                let [target, offset] = stack[depth];
                let position = if offset == u32::MAX { NONE } else { start + offset as usize };
                if target & RESTORE == 0 {
                    (address, at, class) = (target, position, class_at(position));
                    break;
                }
                tags[(target & !RESTORE) as usize] = position;
            }
        }
    }
}
