//! Simulates the NFA with all its threads in step, as in Pike's virtual machine.
//!
//! Each instruction runs at most once at each position, so time is linear and storage is fixed. A
//! thread carries only a few tags; more take more passes, which keeps the stack small.

use super::*;

const READ: u32 = 0;
const SPLIT: u32 = 1;
const LOOK: u32 = 2;
const MARK: u32 = 3;
const MATCH: u32 = 4;

/// An instruction's kind, its argument, and where it leads.
#[inline(always)]
fn fetch(address: u32) -> (u32, u32, u32) {
    let word = u64::from_le_bytes(PROGRAM.as_chunks().0[address as usize]);
    (word as u32 & 7, word as u32 >> 3, (word >> 32) as u32)
}

pub fn find(hay: &[u8], from: usize, pace: &mut Pace) -> Option<(usize, usize)> {
    run::<1>(hay, from, Goal::Match(pace)).map(|([start], end)| (start, end))
}

/// The tags of the match from `start` to `end`.
pub fn tags(hay: &[u8], start: usize, end: usize) -> Option<[usize; TAGS]> {
    let mut tags = [NONE; TAGS];
    for (pass, some) in tags.chunks_mut(TAGS_PER_PASS).enumerate() {
        let goal = Goal::Tags { first: pass * TAGS_PER_PASS, end };
        some.copy_from_slice(&run::<TAGS_PER_PASS>(hay, start, goal)?.0[..some.len()]);
    }
    Some(tags)
}

enum Goal<'p> {
    /// The first match; a thread carries its start.
    Match(&'p mut Pace),
    /// The match that starts here; a thread carries the tags from `first` on.
    Tags { first: usize, end: usize },
}

fn run<const N: usize>(hay: &[u8], from: usize, mut goal: Goal<'_>) -> Option<([usize; N], usize)> {
    let mut addresses = [[0_u32; THREADS]; 2];
    let mut values = [[[0; N]; THREADS]; 2];
    let (mut choices, mut choice_values) = ([0_u32; CHOICES], [[0; N]; CHOICES]);
    let (mut visited, mut round) = ([0_u16; INSTRUCTIONS], 0_u16);
    let (first_tag, limit) = match goal {
        Goal::Match(_) => (TAGS, hay.len()),
        Goal::Tags { first, end } => (first, end),
    };
    let (mut at, mut now, mut count, mut found) = (from, 0, 0, None);
    loop {
        let start = match &mut goal {
            Goal::Match(pace) if found.is_none() && (at == 0 || !TIED_TO_START) => {
                if count == 0 && pace.is_due(at) {
                    at = ceiling(hay, pace.skip(hay, at)?);
                }
                Some([at; N])
            }
            Goal::Tags { .. } if at == from => Some([NONE; N]),
            _ if count == 0 => return found,
            _ => None,
        };
        if let Some(start) = start {
            (addresses[now][count], values[now][count]) = (0, start);
            count += 1;
        }
        if round == u16::MAX {
            visited.fill(0);
            round = 0;
        }
        round += 1;
        let class = if at < limit { class_at(hay, at) } else { SKIP };
        let neighbours = 8 * behind(hay, at) + ahead(hay, at);

        let mut survivors = 0;
        'threads: for thread in 0..count {
            let (mut address, mut value, mut depth) =
                (addresses[now][thread], values[now][thread], 0);
            loop {
                let (kind, argument, next) = fetch(address);
                let is_new = ::core::mem::replace(&mut visited[address as usize], round) != round;
                address = next;
                match kind {
                    _ if !is_new => {}
                    READ => {
                        let bit = argument as usize * (SKIP + 1) + class;
                        (addresses[1 - now][survivors], values[1 - now][survivors]) = (next, value);
                        survivors += usize::from(SETS[bit / 8] >> (bit % 8) & 1);
                    }
                    SPLIT => {
                        (choices[depth], choice_values[depth]) = (argument, value);
                        depth += 1;
                        continue;
                    }
                    LOOK if LOOKS[argument as usize] >> neighbours & 1 == 1 => continue,
                    MARK => {
                        if let Some(tag) =
                            value.get_mut((argument as usize).wrapping_sub(first_tag))
                        {
                            *tag = at;
                        }
                        continue;
                    }
                    MATCH => {
                        found = Some((value, at));
                        break 'threads;
                    }
                    _ => {}
                }
                if depth == 0 {
                    break;
                }
                depth -= 1;
                (address, value) = (choices[depth], choice_values[depth]);
            }
        }
        if at >= limit {
            return found;
        }
        (at, now, count) = (ceiling(hay, at + 1), 1 - now, survivors);
    }
}
