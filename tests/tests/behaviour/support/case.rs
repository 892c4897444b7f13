//! Checks of machines against an oracle. Nothing here depends on the syntax a language came in.

use fastrand::Rng;

use super::{Machine, Oracle};

pub struct Case {
    pub machines: Vec<Machine>,
    pub oracle: Oracle,
}

/// Asserts that a machine gave the oracle's answer, naming all it takes to repeat a failure.
macro_rules! agree {
    ($machine:expr, $input:expr, $actual:expr, $expected:expr) => {
        assert_eq!(
            $actual,
            $expected,
            "`{}` of {:?} on {}, for the {} bytes \"{}\" at {:p}",
            stringify!($actual),
            $machine.pattern,
            $machine.backend,
            $input.len(),
            $input.escape_ascii(),
            $input.as_ptr(),
        )
    };
}

impl Case {
    /// For a pattern that [`Oracle::textbook`] can read.
    pub fn textbook(machines: impl Into<Vec<Machine>>, alphabet: &str) -> Self {
        let machines = machines.into();
        Self { oracle: Oracle::textbook(machines[0].pattern, alphabet), machines }
    }

    /// `symbols` has a member of each class of characters that the language tells apart.
    pub fn check_state_count(&self, symbols: &str) {
        let expected = self.oracle.state_count(symbols);
        for Machine { state_count, pattern, backend, .. } in &self.machines {
            assert_eq!(*state_count, expected, "states of {pattern:?} on {backend}");
        }
    }

    /// Every method that takes an input.
    pub fn check(&self, input: &[u8]) {
        self.check_scan(input);
        let Ok(text) = str::from_utf8(input) else { return };
        let longest = self.oracle.longest_prefix(input);
        let accepted = longest == Some(input.len());
        for machine in &self.machines {
            agree!(machine, input, (machine.accepts)(text), accepted);
            agree!(machine, input, (machine.accepts_const)(text), accepted);
            agree!(machine, input, (machine.longest_prefix)(text), longest);
        }
    }

    /// The two ways into a kernel: `accepts_bytes` and `feed`.
    pub fn check_scan(&self, input: &[u8]) {
        let ending = self.oracle.ending(input);
        for machine in &self.machines {
            agree!(machine, input, (machine.accepts_bytes)(input), matches!(ending, Some([])));
        }
        self.check_pieces(input, &[], ending);
    }

    /// Feeds `input` in pieces that end at `cuts`.
    pub fn check_split(&self, input: &[u8], cuts: &[usize]) {
        self.check_pieces(input, cuts, self.oracle.ending(input));
    }

    fn check_pieces(&self, input: &[u8], cuts: &[usize], ending: Option<&[u8]>) {
        for machine in &self.machines {
            let mut run = (machine.run)();
            let mut start = 0;
            for &cut in cuts {
                run.feed(&input[start..cut]);
                start = cut;
            }
            run.feed(&input[start..]);
            let status = (matches!(ending, Some([])), ending.is_none());
            let mut ended = run.fork();
            ended.feed(ending.unwrap_or(&input[..input.len().min(8)]));
            agree!(machine, input, (run.status(), cuts), (status, cuts));
            // Most wrong states reject, as the right one may. Few accept the right one's ending.
            agree!(machine, input, (ended.status(), cuts), ((!status.1, status.1), cuts));
        }
    }

    /// A random word: `len` bytes, if the language goes on so long, and then the shortest ending.
    pub fn word(&self, len: usize, rng: &mut Rng) -> Vec<u8> {
        let mut word = self.oracle.walk(len, rng);
        word.extend(self.oracle.ending(&word).unwrap_or_default());
        word
    }

    /// Every word over `symbols`, shortest first, up to some hundreds; then long words, with their
    /// prefixes and a change of one byte.
    pub fn check_short_and_long_words(&self, symbols: &str) {
        let max_len = 600_usize.ilog(symbols.chars().count().max(2));
        for word in words_up_to(max_len as usize, symbols) {
            self.check(word.as_bytes());
        }
        let mut rng = Rng::with_seed(1);
        for len in (1..300).step_by(11) {
            let mut word = self.word(len, &mut rng);
            self.check(&word);
            if word.is_empty() {
                continue;
            }
            let at = rng.usize(..word.len());
            self.check(&word[..at]);
            self.check_split(&word, &[at]);
            word[at] = symbols.as_bytes()[rng.usize(..symbols.len())];
            self.check(&word);
            self.check(&word[..=at]);
        }
    }
}

pub fn words_up_to(max_len: usize, symbols: &str) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut start = 0;
    for _ in 0..max_len {
        let end = words.len();
        for index in start..end {
            for symbol in symbols.chars() {
                words.push(format!("{}{symbol}", words[index]));
            }
        }
        start = end;
    }
    words
}
