//! `dfa match`: a verdict on each word, and on request the states along the way.

use std::io::{self, BufWriter, StdoutLock, Write};

use dfa_cli::lookalike::looks_like_epsilon;
use regex_core::{Automaton, Dfa};

use super::Answer;
use crate::failure::Result;
use crate::operand::Operand;
use crate::output::{self, GREEN, RED};
use crate::{notation, word, word_list};

pub(super) fn run(operand: &Operand, words: &[String], trace: bool) -> Result<Answer> {
    let mut judge = Judge {
        dfa: operand.minimal()?,
        traced: trace.then(|| operand.machine()).transpose()?,
        accept: GREEN.paint("accept", &io::stdout()),
        reject: RED.paint("reject", &io::stdout()),
        out: BufWriter::new(io::stdout().lock()),
        answer: Answer::Yes,
        hinted: Vec::new(),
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
    /// Each hint is given once, however long the list.
    hinted: Vec<&'static str>,
}

impl Judge {
    fn standard_input(&mut self) -> Result<()> {
        let (mut any_word, mut ends_blank) = (false, false);
        word_list::read(io::stdin().lock(), |lines| {
            for line in lines {
                ends_blank = line.is_empty();
                any_word |= !ends_blank;
                self.line(line)?;
            }
            Ok(self.out.flush()?)
        })?;
        // Editors leave such lines behind, and one is enough to change the exit status.
        if any_word && ends_blank && !self.dfa.accepts("") {
            output::note("the list ends in a blank line, which is the empty word and is rejected");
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
        let hint = if accepted { None } else { self.hint(word.as_deref()) };
        if let Some(hint) = hint.filter(|hint| !self.hinted.contains(hint)) {
            self.hinted.push(hint);
            self.out.flush()?;
            let shown: String = typed.chars().take(40).collect();
            let more = if shown.len() < typed.len() { "…" } else { "" };
            output::note(&format!("{shown:?}{more} {hint}"));
        }
        Ok(())
    }

    /// Why a word was rejected, if the cause is in how it was typed or saved.
    fn hint(&self, word: Option<&str>) -> Option<&'static str> {
        let Some(word) = word else {
            return Some("is not valid text, so it is rejected; save the words as UTF-8");
        };
        let trimmed =
            word.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}'));
        let unquoted = trimmed.strip_prefix(['"', '“']).and_then(|w| w.strip_suffix(['"', '”']));
        if trimmed != word && self.dfa.accepts(&word::read(trimmed)) {
            Some(
                "has a space before or after it, which is part of the word; without it, the word is accepted",
            )
        } else if trimmed.is_empty() && !word.is_empty() {
            Some("looks blank, but is a word of spaces")
        } else if unquoted.is_some_and(|word| self.dfa.accepts(word)) {
            Some("has quotes, which are part of the word; without them, the word is accepted")
        } else if trimmed.parse().is_ok_and(|c| c != 'ε' && looks_like_epsilon(c))
            && self.dfa.accepts("")
        {
            Some("is read as a symbol; write `ε` for the empty word, which is accepted")
        } else {
            None
        }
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
