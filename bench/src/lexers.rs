//! Table F: writes the enums that the package `lexers` times, and measures a lexer's build.

use std::path::PathBuf;

use common::arguments::Arguments;
use common::harness::Filter;
use common::page::{Section, verdict};
use common::report::{AUTO, MATCH, SAFE};

use crate::grammars;
use crate::program::{Program, macros, main_with};

const LOGOS: &str = "logos";

/// Writes every lexer for every engine, and tells where.
pub fn write(arguments: &Arguments) -> Result<PathBuf, String> {
    let rebar = arguments.rebar.as_deref().expect("checked for the tables that need it");
    let (mut code, mut list) = (String::new(), String::new());
    for grammar in [grammars::rust(), grammars::json(), grammars::veryl(rebar)?] {
        for engine in [AUTO, SAFE, MATCH, LOGOS] {
            let name = format!("{}For{engine}", grammar.name);
            let start = grammar.start(&name, engine, "text");
            code += &grammar.declare(&name, engine);
            list += &format!("lexer!({:?}, {engine:?}, |text| {start}),\n", grammar.name);
        }
    }
    code += &format!("static LEXERS: &[Lexer] = &[\n{list}];\n");
    let path = common::root().join("target/lexers.rs");
    // An untouched file is not compiled again.
    if common::read(&path).ok().as_ref() != Some(&code) {
        common::write(&path, &code)?;
    }
    Ok(path)
}

pub fn build_cost(filter: &Filter) -> Result<Section, String> {
    let mut section = Section::new("F. Building the lexer for Rust");
    let grammar = grammars::rust();
    let program = |engine: &str, dependency: &str| {
        let lexer = grammar.start("Token", engine, "word");
        let sum = format!("{lexer}.flatten().map(|kind| kind as usize).sum::<usize>()");
        let source = grammar.declare("Token", engine) + &main_with(&sum);
        Program::new(&format!("lexer-{engine}"), dependency, &source, filter)
    };
    let builds: [(_, &[_]); 2] =
        [("clean release build", &["build", "--release"]), ("clean debug build", &["build"])];
    let mut cells = Vec::new();
    for (name, command) in builds.into_iter().filter(|build| filter.admits(build.0)) {
        let ours = program(AUTO, &macros())?.clean_build(command)?.seconds;
        let theirs = program(LOGOS, "logos = \"0.16\"")?.clean_build(command)?.seconds;
        cells.push(vec![
            name.into(),
            format!("{ours:.1}"),
            format!("{theirs:.1}"),
            format!("{:.2}", ours / theirs),
            format!("≤ 1: {}", verdict(ours <= theirs)),
        ]);
    }
    section.grid(&["s", AUTO, LOGOS, "of logos's", "floor met"], 1, &cells);
    Ok(section)
}
