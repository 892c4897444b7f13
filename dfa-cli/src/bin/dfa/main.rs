//! The `dfa` command: expressions and automata, at every stage between them.

mod args;
mod commands;
mod construct;
mod explain;
mod failure;
mod notation;
mod operand;
mod output;
mod renaming;
mod rust;
mod word;
mod word_list;
mod working;

use std::process::ExitCode;

use clap::Parser;

use crate::commands::Answer;
use crate::failure::Failure;

fn main() -> ExitCode {
    match commands::run(args::Arguments::parse().command) {
        Ok(Answer::Yes) | Err(Failure::ClosedPipe) => ExitCode::SUCCESS,
        Ok(Answer::No) => ExitCode::from(1),
        Err(Failure::Error(message)) => {
            output::error(&message);
            ExitCode::from(2)
        }
    }
}
