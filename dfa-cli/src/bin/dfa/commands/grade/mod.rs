//! `dfa grade`: many answers against one key. Whatever is amiss with an answer is its own result,
//! and never stops the others.

mod answers;
mod judge;
mod report;

use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use super::Answer;
use crate::args::{Grading, Report};
use crate::failure::{Failure, Result};
use crate::output;
use judge::{Judge, Mark, Verdict};

/// As much as the main thread has, so that an expression may nest as deeply here as elsewhere.
const STACK_BYTES: usize = 8 << 20;
/// Each thread may hold an automaton as large as the limits allow.
const MOST_THREADS: usize = 8;

pub(super) fn run(grading: &Grading) -> Result<Answer> {
    let Grading { key, paths, require, format, reading } = grading;
    let key = output::warned(|warnings| match reading.is_path(key) {
        true => reading.file_or_expression(Path::new(key), warnings),
        false => reading.expression(key, warnings),
    })?;
    let judge = Judge { key: key.minimal()?, reading, require: *require };
    let answers = answers::find(paths);
    if answers.is_empty() {
        return Err(Failure::new("there are no answers", "name files, or folders that hold some"));
    }
    let marks = mark_all(&judge, &answers)?;
    for mark in &marks {
        for warning in &mark.warnings {
            output::warning(&format!("{}: {warning}", report::path(&mark.path)));
        }
    }
    let text = match format {
        Report::Text => report::text(&marks),
        Report::Csv => report::csv(&marks),
    };
    let all_right = marks.iter().all(|mark| mark.verdict == Verdict::Right);
    if all_right { Answer::Yes } else { Answer::No }.after(output::print(&text))
}

/// The marks, in the order of `answers`.
fn mark_all(judge: &Judge, answers: &[answers::Found]) -> Result<Vec<Mark>> {
    let next = AtomicUsize::new(0);
    let work = || {
        let mut marks = Vec::new();
        loop {
            let at = next.fetch_add(1, Ordering::Relaxed);
            let Some(answer) = answers.get(at) else { return marks };
            progress(&format!("grading {} of {}", at + 1, answers.len()));
            marks.push((at, judge.mark(answer)));
        }
    };
    let threads = thread::available_parallelism().map_or(1, |count| count.get().min(MOST_THREADS));
    let marks = thread::scope(|scope| {
        // If a thread cannot be started, the others do its share.
        let start = |_| thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work);
        let others: Vec<_> = (1..threads).flat_map(start).collect();
        let own = Ok(work());
        let theirs = others.into_iter().map(|other| other.join());
        theirs.chain([own]).collect::<thread::Result<Vec<_>>>()
    });
    progress("");
    let marks = marks.map_err(|_| Failure::Error("a grading thread failed".to_owned()))?;
    let mut marks: Vec<_> = marks.into_iter().flatten().collect();
    marks.sort_by_key(|&(at, _)| at);
    Ok(marks.into_iter().map(|(_, mark)| mark).collect())
}

/// Overwrites the line of progress, if there is a terminal to show it.
fn progress(text: &str) {
    if io::stderr().is_terminal() {
        let _ = io::stderr().write_all(format!("\r{text:32}\r").as_bytes());
    }
}
