//! Small random automata over `a` and `b`, run without any of the code under test.

use fastrand::Rng;

/// Sets of states are bit masks, and state 0 is the start.
pub struct Machine {
    moves: Vec<[u8; 2]>,
    finals: u8,
}

impl Machine {
    /// Half of them are deterministic.
    pub fn random(rng: &mut Rng, states: usize) -> Self {
        let (deterministic, finals) = (rng.bool(), rng.u8(..1 << states));
        let mut set =
            || if deterministic { 1 << rng.usize(..=states) >> 1 } else { rng.u8(..1 << states) };
        Self { moves: (0..states).map(|_| [set(), set()]).collect(), finals }
    }

    fn members(&self, set: u8) -> impl Iterator<Item = usize> {
        (0..self.moves.len()).filter(move |state| set >> state & 1 == 1)
    }

    pub fn accepts(&self, word: &str) -> bool {
        let step = |set, symbol: u8| {
            self.members(set).fold(0, |next, q| next | self.moves[q][usize::from(symbol - b'a')])
        };
        word.bytes().fold(1, step) & self.finals != 0
    }

    pub fn table(&self) -> String {
        let mut text = "δ a b\n->".to_owned();
        for (state, sets) in self.moves.iter().enumerate() {
            let names = |set| self.members(set).map(|q| format!("s{q}")).collect::<Vec<_>>();
            let [a, b] = sets.map(|set| names(set).join(","));
            let mark = if self.finals >> state & 1 == 1 { "*" } else { "" };
            text += &format!("{mark} s{state} {{{a}}} {{{b}}}\n");
        }
        text
    }
}
