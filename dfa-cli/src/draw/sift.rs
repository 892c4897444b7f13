//! Removes crossings that sorting leaves, by global sifting (Bachmaier, Brandenburg, Brunner and
//! Hübner, 2010).
//!
//! A block is a state, or all the inner nodes of an arrow. One order of the blocks gives the order of
//! every column, and each block in turn moves to its best place in that. So a long arrow can jump
//! over others as a whole, which no change to a single column achieves.

use super::layers::Layers;
use super::order::scramble;

const MAX_ROUNDS: usize = 90;
/// Rounds are shared out so that blocks² × rounds stays near this.
const EFFORT: usize = 1_500_000;
/// Every so many rounds, chance outweighs a few crossings, to get out of a dead end.
const SHAKE_EVERY: usize = 6;
const CROSSING: i64 = 64;

struct Block {
    first_column: usize,
    /// One for each column from there on.
    nodes: Vec<usize>,
}

struct Sifter<'a> {
    layers: &'a Layers,
    blocks: Vec<Block>,
    block_of: Vec<usize>,
    order: Vec<usize>,
    /// The inverse of `order`.
    places: Vec<usize>,
}

/// The columns after each round, starting from an order like the present one.
pub(super) fn rounds(layers: &Layers) -> impl Iterator<Item = Vec<Vec<usize>>> {
    let mut sifter = Sifter::new(layers);
    let count = sifter.blocks.len();
    (1..=(EFFORT / count.pow(2)).min(MAX_ROUNDS)).map(move |round| {
        let noise = if round % SHAKE_EVERY == 0 { 4 * CROSSING } else { CROSSING };
        (0..count).for_each(|block| sifter.sift(block, round, noise));
        sifter.columns()
    })
}

impl<'a> Sifter<'a> {
    fn new(layers: &'a Layers) -> Self {
        let inner = layers.chains.iter().filter_map(|c| c.get(1..c.len().checked_sub(1)?));
        let states = layers.nodes.len() - inner.clone().map(<[_]>::len).sum::<usize>();
        let nodes = (0..states).map(|state| vec![state]).chain(inner.map(<[_]>::to_vec));
        let block =
            |nodes: Vec<usize>| Block { first_column: layers.nodes[nodes[0]].column, nodes };
        let blocks: Vec<_> = nodes.map(block).collect();
        let (mut block_of, mut heights) = (vec![0; layers.nodes.len()], vec![0; blocks.len()]);
        for (number, block) in blocks.iter().enumerate() {
            block.nodes.iter().for_each(|&node| block_of[node] = number);
        }
        for column in &layers.columns {
            for (place, &node) in column.iter().enumerate() {
                heights[block_of[node]] += 1024 * (2 * place + 1) / column.len();
            }
        }
        let mut order: Vec<_> = (0..blocks.len()).collect();
        order.sort_by_key(|&block| heights[block] / blocks[block].nodes.len());
        let mut sifter = Self { layers, places: vec![0; blocks.len()], blocks, block_of, order };
        sifter.note_places();
        sifter
    }

    fn note_places(&mut self) {
        super::order::note_places(&self.order, &mut self.places);
    }

    /// Walks `block` from the top to the bottom, and leaves it where it did best.
    fn sift(&mut self, block: usize, round: usize, noise: i64) {
        self.order[..=self.places[block]].rotate_right(1);
        self.note_places();
        let count = self.order.len();
        let chance = |place| (scramble(block * count + place, round) >> 40) as i64 % noise;
        let (mut cost, mut best) = (0, (chance(0), 0));
        for place in 1..count {
            let other = self.order[place];
            if let Some(change) = self.swap_cost(block, other) {
                cost += CROSSING * change;
                best = best.min((cost + chance(place), place));
            }
            self.order.swap(place - 1, place);
            self.places.swap(block, other);
        }
        self.order[best.1..].rotate_right(1);
        self.note_places();
    }

    /// The crossings gained if `upper` moves below `lower`, or `None` if they share no column. Only
    /// the lines that leave the shared columns matter, since those within stay parallel.
    fn swap_cost(&self, upper: usize, lower: usize) -> Option<i64> {
        let (upper, lower) = (&self.blocks[upper], &self.blocks[lower]);
        let end = |block: &Block| block.first_column + block.nodes.len();
        let (first, end) = (upper.first_column.max(lower.first_column), end(upper).min(end(lower)));
        if first >= end {
            return None;
        }
        let mut change = 0;
        for (side, column) in [(0, first), (1, end - 1)] {
            let node = |block: &Block| &self.layers.nodes[block.nodes[column - block.first_column]];
            let place = |node: usize| self.places[self.block_of[node]];
            for &a in &node(upper).sides[side] {
                for &b in &node(lower).sides[side] {
                    change += place(b).cmp(&place(a)) as i64;
                }
            }
        }
        Some(change)
    }

    fn columns(&self) -> Vec<Vec<usize>> {
        let mut columns = vec![Vec::new(); self.layers.columns.len()];
        for &node in self.order.iter().flat_map(|&block| &self.blocks[block].nodes) {
            columns[self.layers.nodes[node].column].push(node);
        }
        columns
    }
}
