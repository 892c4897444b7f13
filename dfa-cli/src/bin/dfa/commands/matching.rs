//! `dfa match`: a verdict on each word, and on request the states along the way.

use std::io::{self, BufRead, BufReader, BufWriter, Read, StdoutLock, Write};

use regex_core::{Automaton, Dfa};

use super::Answer;
use crate::failure::{Failure, Result};
use crate::operand::Operand;
use crate::output::{GREEN, RED};
use crate::{notation, word};

/// A line is held in memory, so one with no end must not be read for ever.
const MOST_LINE_BYTES: u64 = 1 << 28;

pub(super) fn run(operand: &Operand, words: &[String], trace: bool) -> Result<Answer> {
    let mut judge = Judge {
        dfa: operand.minimal()?,
        traced: trace.then(|| operand.machine()).transpose()?,
        accept: GREEN.paint("accept", &io::stdout()),
        reject: RED.paint("reject", &io::stdout()),
        out: BufWriter::new(io::stdout().lock()),
        answer: Answer::Yes,
    };
    let printed = match words {
        [] => judge.standard_input(),
        _ => words.iter().try_for_each(|word| judge.line(word.as_bytes())),
    };
    judge.answer.after(printed.and_then(|()| Ok(judge.out.flush()?)))
}

struct Judge {
    dfa: Dfa,
    traced: Option<Automaton>,
    accept: String,
    reject: String,
    out: BufWriter<StdoutLock<'static>>,
    answer: Answer,
}

impl Judge {
    fn standard_input(&mut self) -> Result<()> {
        let (mut input, mut buffer) = (BufReader::new(io::stdin().lock()), Vec::new());
        for number in 1u64.. {
            // Whoever types the words sees each verdict before the next wait for input.
            if input.buffer().is_empty() {
                self.out.flush()?;
            }
            buffer.clear();
            let length = (&mut input)
                .take(MOST_LINE_BYTES)
                .read_until(b'\n', &mut buffer)
                .map_err(|error| Failure::Error(format!("cannot read standard input: {error}")))?;
            if length as u64 == MOST_LINE_BYTES {
                let cause = format!("line {number} reaches the limit of 256 MiB");
                return Err(Failure::new(cause, "give one word on each line"));
            }
            let line = if number == 1 { without_bom(&buffer)? } else { &buffer };
            if line.is_empty() {
                break;
            }
            let line = line.strip_suffix(b"\n").unwrap_or(line);
            self.line(line.strip_suffix(b"\r").unwrap_or(line))?;
        }
        Ok(())
    }

    /// Invalid UTF-8 is in no language.
    fn line(&mut self, line: &[u8]) -> Result<()> {
        let typed = String::from_utf8_lossy(line);
        let word = str::from_utf8(line).ok().map(word::read);
        let accepted = word.as_ref().is_some_and(|word| self.dfa.accepts(word));
        if !accepted {
            self.answer = Answer::No;
        }
        let verdict = if accepted { &self.accept } else { &self.reject };
        if typed.contains(|symbol| symbol != '\t' && word::needs_escape(symbol)) {
            writeln!(self.out, "{verdict}\t{}", word::write(&word::read(&typed)))?;
        } else {
            writeln!(self.out, "{verdict}\t{typed}")?;
        }
        if let (Some(machine), Some(word)) = (&self.traced, &word) {
            trace(machine, word, &mut self.out)?;
        }
        Ok(())
    }
}

fn without_bom(line: &[u8]) -> Result<&[u8]> {
    match line {
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] => {
            Err(Failure::new("standard input is UTF-16", "save the words as UTF-8"))
        }
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => Ok(rest),
    }
}

/// The extended transition function: the set of states after each prefix of `word`.
fn trace(machine: &Automaton, word: &str, out: &mut impl Write) -> io::Result<()> {
    let symbols = word.chars().map(|symbol| notation::symbols(&symbol.into()));
    let labels = ["start".to_owned()].into_iter().chain(symbols);
    for (label, states) in labels.zip(machine.trace(word)) {
        writeln!(out, "  {label:<5}  {}", notation::state_set(machine, &states))?;
        if states.is_empty() {
            break;
        }
    }
    Ok(())
}
