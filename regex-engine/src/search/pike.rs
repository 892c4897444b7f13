//! Finds groups by running all the NFA's threads in step, as in Pike's virtual machine.
//!
//! Each instruction runs at most once at each position, so time is linear and storage is fixed. A
//! thread carries a limited number of tags; more take more passes.

use super::super::encoding::{LOOK, MARK, MATCH, READ, SPLIT};
use super::alphabet::{Alphabet, Classes};
use super::finder::Groups;
use super::program::Program;
use super::progress::{NONE, Span};
use super::scratch::Scratch;

/// The engine that serves for any pattern and any match.
pub struct Pike<'t, C> {
    /// What it reads.
    pub alphabet: &'t Alphabet<'t, C>,
    /// The NFA.
    pub program: &'t Program<'t>,
    /// The most threads at once, when all began at one place.
    pub threads: usize,
    /// The tags that a thread carries.
    pub tags_per_pass: usize,
    /// Gives the storage.
    pub scratch: Scratch<usize>,
    /// How much of it.
    pub words: usize,
}

impl<C: Classes> Groups for Pike<'_, C> {
    fn tags(&self, hay: &[u8], span: Span, mut first: usize, tags: &mut [usize]) -> bool {
        let mut found = true;
        for some in tags.chunks_mut(self.tags_per_pass) {
            (self.scratch)(self.words, &mut |words| {
                found = found && self.pass(hay, span, first, some, words)
            });
            first += some.len();
        }
        found
    }
}

impl<C: Classes> Pike<'_, C> {
    /// `tags` serves as the running thread's, and so is left with those of the match.
    fn pass(
        &self,
        hay: &[u8],
        (mut at, end): Span,
        first: usize,
        tags: &mut [usize],
        words: &mut [usize],
    ) -> bool {
        let (alphabet, program, width) = (self.alphabet, self.program, 1 + tags.len());
        // A thread is its address and its tags. The stack has choices to try and tags to restore.
        let (visited, words) = words.split_at_mut(program.joins);
        let (stack, words) = words.split_at_mut(2 * program.depth);
        let (mut threads, mut survivors) = words.split_at_mut(self.threads * width);
        threads[1..width].fill(NONE);
        let (mut used, mut round) = (width, 0);
        while used > 0 && at <= end {
            let class = if at < end { alphabet.class_at(hay, at) } else { alphabet.skip };
            let neighbours = 8 * alphabet.behind(hay, at) + alphabet.ahead(hay, at);
            let (mut thread, mut kept) = (0, 0);
            round += 1;
            'threads: while thread < used {
                let (mut address, mut depth) = (threads[thread] as u32, 0);
                tags.copy_from_slice(&threads[thread + 1..thread + width]);
                thread += width;
                loop {
                    let (opcode, argument, next) = program.fetch(address);
                    let is_new = match visited.get_mut(address as usize) {
                        Some(mark) => ::core::mem::replace(mark, round) != round,
                        None => true,
                    };
                    address = next;
                    match opcode {
                        _ if !is_new => {}
                        READ if program.holds(argument, class) => {
                            survivors[kept] = next as usize;
                            survivors[kept + 1..kept + width].copy_from_slice(tags);
                            kept += width;
                        }
                        SPLIT => {
                            (stack[depth], stack[depth + 1]) = (NONE, argument as usize);
                            depth += 2;
                            continue;
                        }
                        LOOK if program.allows(argument, neighbours) => continue,
                        MARK => {
                            let tag = (argument as usize).wrapping_sub(first);
                            if tag < tags.len() {
                                (stack[depth], stack[depth + 1], tags[tag]) = (tag, tags[tag], at);
                                depth += 2;
                            }
                            continue;
                        }
                        MATCH if at == end => return true,
                        MATCH => break 'threads,
                        _ => {}
                    }
                    while depth > 0 && stack[depth - 2] != NONE {
                        depth -= 2;
                        tags[stack[depth]] = stack[depth + 1];
                    }
                    if depth == 0 {
                        break;
                    }
                    depth -= 2;
                    address = stack[depth + 1] as u32;
                }
            }
            ::core::mem::swap(&mut threads, &mut survivors);
            (at, used) = (alphabet.ceiling(hay, at + 1), kept);
        }
        false
    }
}
