//! Runs the forward DFA to the end of the leftmost-first match.

use super::*;

/// The last place where every thread began anew, and the end of the match; with `EARLIEST`, of any.
#[inline(always)]
pub fn scan<const EARLIEST: bool>(
    hay: &[u8],
    mut at: usize,
    pace: &mut Pace,
) -> Option<(usize, usize)> {
    use ::core::hint::select_unpredictable;
    let (mut start, mut end) = (at, NONE);
    let mut cursor = enter(STARTS[behind(hay, at)]);
    'seeking: while at < hay.len() && !has_died(cursor) {
        if !pace.is_due(at) {
            if let Some(window) = hay[at..].first_chunk::<9>() {
                for i in 0..8 {
                    cursor = advance(cursor, class_with(hay, at, window[i], window[i + 1]));
                    start = select_unpredictable(rank(cursor) >= FIRST_FRESH, at, start);
                    at += 1;
                    if rank(cursor) < FIRST_PLAIN {
                        break 'seeking;
                    }
                }
                continue;
            }
        } else if rank(cursor) >= FIRST_IDLE {
            at = pace.skip(hay, at)?;
            cursor = enter(STARTS[behind(hay, at)]);
        }
        cursor = advance(cursor, class_at(hay, at));
        start = select_unpredictable(rank(cursor) >= FIRST_FRESH, at, start);
        at += 1;
        if rank(cursor) < FIRST_PLAIN {
            break;
        }
    }
    // From the first match on, only the last one matters.
    while !has_died(cursor) {
        end = select_unpredictable(rank(cursor) < FIRST_PLAIN, at.wrapping_sub(1), end);
        if rank(cursor) < FIRST_MATCHED || EARLIEST && end != NONE {
            break;
        } else if at >= hay.len() {
            end = if matches_at_edge(leave(cursor)) { at } else { end };
            break;
        }
        cursor = advance(cursor, class_at(hay, at));
        at += 1;
    }
    (end != NONE).then(|| (floor(hay, start), floor(hay, end)))
}
