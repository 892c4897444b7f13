//! Holds the JFLAP reader against files that other people saved: each must load and survive every
//! format, or be refused with its cause, and files known to have the same language must agree.
//!
//! `cargo run -p dfa-cli --example jflap_suite -- DATA`, where `DATA/jflap` holds the files.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use dfa_cli::draw;
use dfa_cli::format::{self, Content, Labels, jflap, json, table};
use regex_core::{Automaton, Dfa, Limits};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

const REFUSED: [(&str, &str); 5] = [
    ("automatarium-simple-pda.jff", "a pushdown automaton"),
    ("automatarium-simple-tm.jff", "a Turing machine"),
    ("opendsa-figure1.jff", "no initial state"),
    ("jflaptocode-Logger.jff", "no initial state"),
    ("opendsa-minimizeDFA.xml", "several automata"),
];

const SAME_LANGUAGE: [&[&str]; 5] = [
    &["opendsa-ABStarOrC", "opendsa-ABStarOrCDFA", "opendsa-ABStarOrCMinDFA"],
    &["opendsa-NFA2DFA2a", "opendsa-NFA2DFA2b"],
    &["opendsa-DFA_noTrapState", "opendsa-DFA_withTrapState"],
    &["m3nin0-exe_11_afnd", "m3nin0-exe_11_afd", "m3nin0-exe_11_afd_jflap"],
    &["opendsa-lambdaRE", "jflapcheck-test"],
];

fn main() -> Outcome<ExitCode> {
    let data = std::env::args_os().nth(1).ok_or("give the folder that holds `jflap`")?;
    let folder = PathBuf::from(data).join("jflap");
    let mut paths = folder.read_dir()?.map(|e| Ok(e?.path())).collect::<Outcome<Vec<_>>>()?;
    paths.sort();

    let mut outcomes = Vec::new();
    for labels in [Labels::Meant, Labels::Literal] {
        for path in &paths {
            outcomes.push((format!("{} ({labels:?})", path.display()), check_file(path, labels)));
        }
        for group in SAME_LANGUAGE {
            outcomes.push((format!("{group:?} ({labels:?})"), check_group(&folder, group, labels)));
        }
    }
    let mut failed = 0;
    for (case, outcome) in &outcomes {
        if let Err(error) = outcome {
            println!("{case}: {error}");
            failed += 1;
        }
    }
    println!("{} passed, {failed} failed", outcomes.len() - failed);
    Ok(ExitCode::from(u8::from(failed > 0)))
}

fn check_file(path: &Path, labels: Labels) -> Outcome {
    if let Some((_, cause)) = REFUSED.iter().find(|(name, _)| path.ends_with(name)) {
        return match load(path, labels) {
            Err(error) if error.to_string().contains(cause) => Ok(()),
            other => Err(format!("expected `{cause}`, got {other:?}").into()),
        };
    }
    let machine = load(path, labels)?;
    draw::svg(&machine)?;
    let same = table::parse(table::write(&machine)?.as_bytes())? == machine
        && json::parse(json::write(&machine)?.as_bytes())? == machine
        && jflap::parse(jflap::write(&machine)?.as_bytes(), labels)? == machine.into();
    if same { Ok(()) } else { Err("a format read back to another machine".into()) }
}

fn check_group(folder: &Path, names: &[&str], labels: Labels) -> Outcome {
    let minimal = |name: &&str| -> Outcome<Automaton> {
        let machine = load(&folder.join(format!("{name}.jff")), labels)?;
        Ok((&Dfa::from_nfa(&machine.to_nfa(), Limits::default())?.minimize()).into())
    };
    // Minimal DFAs are numbered canonically, so those of one language are equal.
    let machines = names.iter().map(minimal).collect::<Outcome<Vec<_>>>()?;
    let same = machines.iter().all(|machine| *machine == machines[0]);
    if same { Ok(()) } else { Err("the languages differ".into()) }
}

fn load(path: &Path, labels: Labels) -> Outcome<Automaton> {
    match format::read(path, labels)?.content {
        Content::Automaton(machine) => Ok(machine),
        Content::Expression(_) => Err("expected an automaton, got an expression".into()),
    }
}
