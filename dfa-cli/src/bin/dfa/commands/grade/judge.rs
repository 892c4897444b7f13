//! The verdict on one answer.

use std::panic::{self, AssertUnwindSafe};
use std::path::PathBuf;

use dfa_cli::format::Content;
use regex_core::{Claim, Dfa};

use super::answers::Found;
use crate::args::{Reading, Requirement};
use crate::construct;
use crate::failure::{Failure, Result};
use crate::operand::Operand;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Verdict {
    Right,
    Wrong,
    NotDfa,
    Unreadable,
}

pub(super) struct Mark {
    pub(super) path: PathBuf,
    pub(super) verdict: Verdict,
    /// The parts of the reason.
    pub(super) reasons: Vec<String>,
    /// The shortest word wrongly accepted and the shortest wrongly rejected, in double quotes.
    pub(super) words: [Option<String>; 2],
    pub(super) warnings: Vec<String>,
}

pub(super) struct Judge<'a> {
    pub(super) key: Dfa,
    pub(super) reading: &'a Reading,
    pub(super) require: Option<Requirement>,
}

impl Judge<'_> {
    pub(super) fn mark(&self, answer: &Found) -> Mark {
        let mut mark = Mark {
            path: answer.path.clone(),
            verdict: Verdict::Unreadable,
            reasons: Vec::new(),
            words: [None, None],
            warnings: Vec::new(),
        };
        let outcome = match &answer.fault {
            Some(fault) => Err(Failure::Error(fault.clone())),
            // Even a fault of our own must not cost the rest of the class their marks.
            None => panic::catch_unwind(AssertUnwindSafe(|| self.fill(&mut mark)))
                .unwrap_or_else(|_| Err(Failure::Error("dfa itself failed on this file".into()))),
        };
        // The path has a column of its own.
        let prefix = format!("{}: ", answer.path.display());
        let bare = |message: &str| message.strip_prefix(&prefix).unwrap_or(message).to_owned();
        mark.warnings = mark.warnings.iter().map(|warning| bare(warning)).collect();
        mark.reasons.extend(outcome.err().map(|failure| bare(&failure.to_string())));
        mark
    }

    fn fill(&self, mark: &mut Mark) -> Result<()> {
        let answer = self.reading.file_or_expression(&mark.path, &mut mark.warnings)?;
        if let Some(fault) = self.unmet(&answer) {
            mark.verdict = Verdict::NotDfa;
            mark.reasons.push(fault);
        }
        let dfa = answer.minimal()?;
        let mut unsettled = None;
        let sides = [("accepts", &dfa, &self.key), ("rejects", &self.key, &dfa)];
        for ((verb, has, lacks), word) in sides.into_iter().zip(&mut mark.words) {
            match Claim::Subset.check_dfas(has, lacks, answer.limits()) {
                Ok(None) => {}
                Ok(Some(found)) => {
                    let quoted = format!("{:?}", String::from_utf8_lossy(&found.word));
                    mark.reasons.push(format!("wrongly {verb} {quoted}"));
                    *word = Some(quoted);
                }
                // A word from the other side is still proof enough.
                Err(error) => unsettled = Some(error.into()),
            }
        }
        let same = mark.words == [None, None];
        match (mark.verdict, same, &unsettled) {
            (Verdict::NotDfa, true, None) => mark.reasons.push("its language is right".into()),
            (Verdict::NotDfa, ..) | (_, true, Some(_)) => {}
            (_, true, None) => mark.verdict = Verdict::Right,
            (_, false, _) => mark.verdict = Verdict::Wrong,
        }
        unsettled.map_or(Ok(()), Err)
    }

    /// Why `answer` is not of the kind required.
    fn unmet(&self, answer: &Operand) -> Option<String> {
        match (self.require?, &answer.content) {
            (Requirement::Dfa, Content::Expression(_)) => Some("it is an expression".into()),
            (Requirement::Dfa, Content::Automaton(automaton)) => construct::choice(automaton),
        }
    }
}
