//! The subcommands. Each of the longer ones has a file of its own.

mod apply;
mod expression;
mod grade;
mod matching;
mod order;
mod show;
mod words;

use std::io::{self, IsTerminal};

use clap::CommandFactory;
use regex_core::{Claim, codegen};

use crate::args::{Arguments, Backend, Command, Destination};
use crate::failure::{Failure, Result};
use crate::operand::Operand;
use crate::{explain, output, rust};

/// What the exit status reports, short of an error.
#[derive(Clone, Copy)]
pub(crate) enum Answer {
    Yes,
    No,
}

impl Answer {
    /// This answer, once it has been printed. It stands even if nobody was left to read it.
    fn after(self, printed: Result<()>) -> Result<Self> {
        match printed {
            Ok(()) | Err(Failure::ClosedPipe) => Ok(self),
            Err(failure) => Err(failure),
        }
    }
}

pub(crate) fn run(command: Command) -> Result<Answer> {
    match command {
        Command::Match { source, words, trace } => {
            return matching::run(&source.read()?, &words, trace);
        }
        Command::Equiv { left, right, reading } => {
            return equiv(&reading.read(&left)?, &reading.read(&right)?);
        }
        Command::Grade(grading) => return grade::run(&grading),
        Command::Apply(application) => apply::run(&application)?,
        Command::Show { source, view } => show::run(&source.read()?, &view)?,
        Command::Explain { source, complete, destination } => {
            explain(&source.read()?, complete, &destination)?;
        }
        Command::ToRegex { source, method, order, steps } => {
            expression::to_regex(&source.read()?, method, order.as_deref(), steps)?;
        }
        Command::Simplify { source, steps } => expression::simplify(&source.read()?, steps)?,
        Command::Words { source, max_len, count } => words::run(&source.read()?, max_len, count)?,
        Command::Emit { source, name, backend, destination } => {
            emit(&source.read()?, &name, backend, &destination)?;
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "dfa", &mut script);
            output::print(&String::from_utf8_lossy(&script))?;
        }
    }
    Ok(Answer::Yes)
}

fn equiv(left: &Operand, right: &Operand) -> Result<Answer> {
    match Claim::Equivalent.check_dfas(&left.minimal()?, &right.minimal()?, left.limits())? {
        None => Answer::Yes.after(output::print("equivalent\n")),
        Some(counterexample) => Answer::No.after(output::print(&format!("{counterexample}\n"))),
    }
}

fn explain(operand: &Operand, complete: bool, destination: &Destination) -> Result<()> {
    if destination.output.is_none() && io::stdout().is_terminal() {
        return Err(Failure::new("the page is HTML, for a browser", "add `-o page.html`"));
    }
    destination.write(&explain::page(operand, complete))
}

fn emit(operand: &Operand, name: &str, backend: Backend, destination: &Destination) -> Result<()> {
    let backend = match backend {
        Backend::Auto => codegen::Backend::Auto,
        Backend::Safe => codegen::Backend::Safe,
        Backend::Match => codegen::Backend::Match,
    };
    destination.write(&rust::source(&operand.minimal()?, name, &operand.text, backend)?)
}
