//! The first step of Sugiyama's layered layout: columns, from left to right.
//!
//! States take the even columns. An arrow gets a node in each column that it crosses, and one of
//! those, in an odd column, carries its label. Since nodes never overlap, neither do labels.

use super::diagram::Diagram;
use crate::Error;

const MAX_STATES: usize = 400;
const MAX_ARROWS: usize = 1_200;
const MAX_NODES: usize = 20_000;

/// The first nodes are the states, under their own numbers.
pub(super) struct Layers {
    pub(super) nodes: Vec<Node>,
    /// The nodes of each column, from the top down.
    pub(super) columns: Vec<Vec<usize>>,
    /// The nodes of each arrow from left to right, its states included. Empty for a loop.
    pub(super) chains: Vec<Vec<usize>>,
}

pub(super) struct Node {
    pub(super) column: usize,
    /// Its neighbours in the columns to the left and to the right.
    pub(super) sides: [Vec<usize>; 2],
}

impl Layers {
    pub(super) fn new(diagram: &Diagram) -> Result<Self, Error> {
        let (states, arrows) = (diagram.states.len(), diagram.arrows.len());
        let too_large = |limit: String| {
            let size = format!("{states} states and {arrows} arrows");
            Error::new(format!("a machine of {size} is too large to draw: {limit}"))
                .help("show it as a table, or give the format `dot` to Graphviz")
        };
        if states > MAX_STATES || arrows > MAX_ARROWS {
            return Err(too_large(format!("the limits are {MAX_STATES} and {MAX_ARROWS}")));
        }
        let node = |column| Node { column, sides: Default::default() };
        let mut nodes: Vec<Node> = ranks(diagram).into_iter().map(|rank| node(2 * rank)).collect();
        let mut chains = vec![Vec::new(); arrows];
        // Arrows that point back are laid last, and so begin below the others.
        let mut sequence: Vec<_> = diagram.arrows.iter().enumerate().collect();
        sequence.sort_by_key(|(_, arrow)| nodes[arrow.from].column > nodes[arrow.to].column);
        for (number, arrow) in sequence.into_iter().filter(|(_, arrow)| arrow.from != arrow.to) {
            let mut ends = [arrow.from, arrow.to];
            ends.sort_by_key(|&end| nodes[end].column);
            let first = nodes.len();
            nodes.extend((nodes[ends[0]].column + 1..nodes[ends[1]].column).map(node));
            if nodes.len() > MAX_NODES {
                return Err(too_large(format!("its arrows cross more than {MAX_NODES} columns")));
            }
            let chain: Vec<_> =
                [ends[0]].into_iter().chain(first..nodes.len()).chain([ends[1]]).collect();
            for pair in chain.windows(2) {
                nodes[pair[0]].sides[1].push(pair[1]);
                nodes[pair[1]].sides[0].push(pair[0]);
            }
            chains[number] = chain;
        }
        let width = nodes.iter().map(|node| node.column + 1).max().unwrap_or(0);
        let mut columns = vec![Vec::new(); width];
        for (number, node) in nodes.iter().enumerate() {
            columns[node.column].push(number);
        }
        Ok(Self { nodes, columns, chains })
    }

    /// The node that carries an arrow's label: the middle one of those in odd columns.
    pub(super) fn label_node(&self, arrow: usize) -> Option<usize> {
        let chain = &self.chains[arrow];
        chain.get((chain.len().saturating_sub(2) / 2) | 1).copied()
    }
}

/// Each state's rank: the longest path to it, with every arrow turned to follow [`sequence`].
fn ranks(diagram: &Diagram) -> Vec<usize> {
    let mut neighbours = vec![Vec::new(); diagram.states.len()];
    for arrow in &diagram.arrows {
        neighbours[arrow.from].push(arrow.to);
        neighbours[arrow.to].push(arrow.from);
    }
    let mut ranks: Vec<Option<usize>> = vec![None; diagram.states.len()];
    for state in sequence(diagram) {
        let before = neighbours[state].iter().filter_map(|&other| ranks[other]).max();
        ranks[state] = Some(before.map_or(0, |rank| rank + 1));
    }
    ranks.into_iter().flatten().collect()
}

/// The states in reverse postorder of a depth-first search, so that only arrows which close a cycle
/// point back. The start comes first, and the states that it cannot reach last.
fn sequence(diagram: &Diagram) -> Vec<usize> {
    let count = diagram.states.len();
    let mut unexplored = vec![Vec::new(); count];
    for arrow in diagram.arrows.iter().rev() {
        unexplored[arrow.from].push(arrow.to);
    }
    let (mut seen, mut sequence) = (vec![false; count], Vec::new());
    for root in [diagram.start].into_iter().chain(0..count) {
        if std::mem::replace(&mut seen[root], true) {
            continue;
        }
        let (mut stack, first) = (vec![root], sequence.len());
        while let Some(&state) = stack.last() {
            match unexplored[state].pop() {
                Some(next) if std::mem::replace(&mut seen[next], true) => {}
                Some(next) => stack.push(next),
                None => sequence.extend(stack.pop()),
            }
        }
        sequence[first..].reverse();
    }
    sequence
}
