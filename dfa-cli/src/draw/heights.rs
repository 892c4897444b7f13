//! The height of each node, once the columns are in order.

use super::layers::Layers;

const ROUNDS: usize = 80;
const LEVELLING_PASSES: usize = 6;
const CORNER: f64 = 0.22;

/// The room that a node needs round its centre.
#[derive(Clone, Copy)]
pub(super) struct Room {
    pub(super) above: f64,
    pub(super) below: f64,
}

/// Moves each node towards its neighbours, column by column, without letting any two come too close.
/// Short arrows pull hardest, so that a path of states lies straight and long arrows go round it.
pub(super) fn heights(layers: &Layers, rooms: &[Room], states: usize) -> Vec<f64> {
    let mut pulls = vec![Vec::new(); layers.nodes.len()];
    for chain in &layers.chains {
        for pair in chain.windows(2) {
            let weight = match chain.len() {
                3 => 1.0,
                _ if pair[0] < states || pair[1] < states => 0.002,
                _ => 0.004,
            };
            pulls[pair[0]].push((pair[1], weight));
            pulls[pair[1]].push((pair[0], weight));
        }
    }
    let mut y = vec![0.0; layers.nodes.len()];
    let count = layers.columns.len();
    for round in 0..ROUNDS {
        for step in 0..count {
            let column = &layers.columns[if round % 2 == 0 { step } else { count - 1 - step }];
            let wish = |&node: &usize| {
                let (mut sum, mut total) = (1e-5 * y[node], 1e-5);
                for &(other, weight) in &pulls[node] {
                    (sum, total) = (sum + weight * y[other], total + weight);
                }
                (sum / total, total, rooms[node])
            };
            for (&node, height) in column.iter().zip(spread(column.iter().map(wish).collect())) {
                y[node] = height;
            }
        }
    }
    y
}

/// An arrow that goes round other things follows their outline. Where there is room, this lets it
/// out to run level with its farthest point. Each pass makes room for the arrows nested inside.
pub(super) fn level_long_arrows(layers: &Layers, rooms: &[Room], y: &mut [f64]) {
    let mut adjacent = vec![[None; 2]; layers.nodes.len()];
    for pair in layers.columns.iter().flat_map(|column| column.windows(2)) {
        (adjacent[pair[0]][1], adjacent[pair[1]][0]) = (Some(pair[1]), Some(pair[0]));
    }
    for chain in (0..LEVELLING_PASSES).flat_map(|_| &layers.chains).filter(|chain| chain.len() > 3)
    {
        let (first, last) = (y[chain[0]], y[chain[chain.len() - 1]]);
        let inner = &chain[1..chain.len() - 1];
        let distance = |height: &f64| (height - (first + last) / 2.0).abs();
        let heights = inner.iter().map(|&node| y[node]);
        let level = heights.max_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(first);
        for (index, &node) in inner.iter().enumerate() {
            // The outermost nodes stop short, which rounds the corners.
            let mut wish = match index {
                0 => level + CORNER * (first - level),
                _ if index + 1 == inner.len() => level + CORNER * (last - level),
                _ => level,
            };
            if let Some(above) = adjacent[node][0] {
                wish = wish.max(y[above] + rooms[above].below + rooms[node].above);
            }
            if let Some(below) = adjacent[node][1] {
                wish = wish.min(y[below] - rooms[below].above - rooms[node].below);
            }
            y[node] = wish;
        }
    }
}

/// The heights nearest to those wished for, by weighted least squares, that keep the order and leave
/// each its room. This is isotonic regression, by pooling adjacent violators.
pub(super) fn spread(wishes: Vec<(f64, f64, Room)>) -> Vec<f64> {
    let (mut offsets, mut offset) = (Vec::new(), 0.0);
    let mut pools: Vec<(f64, f64, usize)> = Vec::new();
    for (wish, weight, room) in wishes {
        offsets.push(offset + room.above);
        let mut pool = (wish - offset - room.above, weight, 1);
        offset += room.above + room.below;
        while let Some((mean, weight, count)) = pools.pop_if(|last| last.0 > pool.0) {
            let total = weight + pool.1;
            pool = ((mean * weight + pool.0 * pool.1) / total, total, count + pool.2);
        }
        pools.push(pool);
    }
    let means = pools.into_iter().flat_map(|(mean, _, count)| std::iter::repeat_n(mean, count));
    means.zip(offsets).map(|(mean, offset)| mean + offset).collect()
}
