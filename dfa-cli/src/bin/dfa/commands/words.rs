//! `dfa words`: the words of a language, or how many there are of each length.

use std::io::{self, BufWriter, Write};

use regex_core::Dfa;

use crate::failure::Result;
use crate::operand::Operand;
use crate::{output, word};

/// How much of an infinite language is shown unless `--max-len` says.
const SAMPLE_WORDS: usize = 100;
const SAMPLE_LENGTH: usize = 10;

pub(super) fn run(operand: &Operand, max_len: Option<usize>, count: bool) -> Result<()> {
    let dfa = operand.minimal()?;
    let sample = max_len.is_none() && is_infinite(&dfa);
    let mut out = BufWriter::new(io::stdout().lock());
    let shown = if count {
        let last = max_len.or(sample.then(|| shortest(&dfa) + SAMPLE_LENGTH));
        // A length that was asked for has its line, even if it is past the longest word.
        let mut counts = dfa.word_counts().fuse();
        for length in 0..=last.unwrap_or(usize::MAX) {
            let Some(count) = counts.next().or(last.map(|_| Default::default())) else { break };
            writeln!(out, "{length}\t{count}")?;
        }
        "the first lengths".to_owned()
    } else {
        let fits = |word: &String| max_len.is_none_or(|max_len| word.chars().count() <= max_len);
        let most = if sample { SAMPLE_WORDS } else { usize::MAX };
        for word in dfa.words().take_while(fits).take(most) {
            writeln!(out, "{}", word::write(&word))?;
        }
        format!("its first {SAMPLE_WORDS} words")
    };
    out.flush()?;
    if sample {
        output::note(&format!("the language is infinite and these are {shown}; see `--max-len`"));
    }
    Ok(())
}

fn shortest(dfa: &Dfa) -> usize {
    dfa.words().next().map_or(0, |word| word.chars().count())
}

/// Every state of a minimal DFA is on the path of some word, so any cycle can be pumped. There is
/// one if removing the states with no move in, over and over, leaves some.
fn is_infinite(minimal: &Dfa) -> bool {
    let mut moves_in = vec![0usize; minimal.state_count()];
    for (_, to) in minimal.states().flat_map(|state| minimal.moves(state)) {
        moves_in[to.index()] += 1;
    }
    let mut removable: Vec<_> = minimal.states().filter(|q| moves_in[q.index()] == 0).collect();
    while let Some(state) = removable.pop() {
        for (_, to) in minimal.moves(state) {
            moves_in[to.index()] -= 1;
            removable.extend((moves_in[to.index()] == 0).then_some(to));
        }
    }
    moves_in.iter().any(|&count| count > 0)
}
