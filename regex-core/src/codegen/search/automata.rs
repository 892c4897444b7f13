//! Writes each engine as a module: its kernel, then its tables.

use crate::codegen::Backend;
use crate::codegen::kernel::{kernel, splice};
use crate::codegen::rows::Rows;
use crate::codegen::text::{byte_static, integer_for, pack, put, range_pattern};
use crate::search::alphabet::Alphabet;
use crate::search::dfa::{Role, SearchDfa};
use crate::search::plan::Simulation;
use crate::search::program::Instruction;
use crate::search::tagged::{Cell, TaggedDfa};
use crate::set::group_ranges;

/// Past this many states even `backend = "match"` gets a table.
const MOST_MATCHED_STATES: usize = 200;

fn module(name: &str, body: &str) -> String {
    format!("mod {name} {{\nuse super::*;\n{body}}}\n")
}

pub(super) fn dfa(name: &str, kernel: &str, dfa: &SearchDfa, backend: Backend) -> String {
    let states = dfa.roles.len();
    let mut columns = dfa.columns.clone();
    // The class `SKIP`.
    columns.push((0..states as u32).collect());
    let mut out = String::new();
    let rows = Rows::for_states(states);
    let rows = if backend == Backend::Match && states <= MOST_MATCHED_STATES {
        out += &as_match(&columns);
        out += &splice(kernel!("cursor_plain"));
        Rows::Table
    } else {
        put!(
            out,
            "#[inline(always)] fn advance(cursor: Cursor, class: usize) -> Cursor {{ hop(&ROWS.0[class], cursor) }}"
        );
        out += &rows.kernel(states);
        out += &rows.table("ROWS", &columns, rows.by_class(columns.len()));
        rows
    };
    out += &splice(kernel);
    put!(out, "type State = {};\nconst DEAD: State = 0;", integer_for(states));
    put!(out, "const STARTS: [State; 7] = {:?};", dfa.starts);
    for (name, role) in [
        ("MATCHED", Role::Matched),
        ("PLAIN", Role::Plain),
        ("FRESH", Role::Fresh),
        ("IDLE", Role::Idle),
    ] {
        put!(out, "const FIRST_{name}: Cursor = {};", dfa.first(role) * rows.scale());
    }
    put!(
        out,
        "fn matches_at_edge(state: State) -> bool {{ AT_EDGE[state as usize / 8] >> (state % 8) & 1 == 1 }}"
    );
    let at_edge: Vec<u32> = dfa.matches_at_edge.iter().map(|&matches| matches.into()).collect();
    module(name, &(out + &byte_static("AT_EDGE", &pack(&at_edge, 1))))
}

fn as_match(columns: &[Vec<u32>]) -> String {
    let mut out =
        String::from("fn advance(state: Cursor, class: usize) -> Cursor { match state {\n");
    for state in 1..columns[0].len() {
        put!(out, "{state} => match class {{");
        let targets = columns.iter().zip(0..).map(|(column, class)| (class, class, column[state]));
        for (classes, to) in group_ranges(targets.filter(|target| target.2 != 0)) {
            put!(out, "{} => {to},", range_pattern(&classes, |class| class.to_string()));
        }
        put!(out, "_ => 0, }},");
    }
    out + "_ => 0, } }\n"
}

pub(super) fn tagged(dfa: &TaggedDfa) -> String {
    let classes = dfa.rows[0].len();
    let mut cells = Vec::with_capacity(6 * dfa.rows.len() * (classes + 1));
    for class in 0..=classes {
        for (state, row) in dfa.rows.iter().enumerate() {
            let stay = Cell { to: state as u16, sets: [0, 0], copies: 0 };
            let cell = if class < classes { row[class] } else { stay };
            let Cell { to, sets, copies } =
                if cell == stay { Cell { to: u16::MAX, ..stay } } else { cell };
            cells.extend_from_slice(&[
                to as u8,
                (to >> 8) as u8,
                sets[0],
                sets[1],
                copies as u8,
                (copies >> 8) as u8,
            ]);
        }
    }
    let mut out = splice(kernel!("search/tagged"));
    put!(out, "const STATES: usize = {};", dfa.rows.len());
    put!(out, "const REGISTERS: usize = {};", dfa.registers.next_power_of_two());
    put!(out, "const STARTS: [u16; 7] = {:?};", dfa.starts);
    out += &byte_static("CELLS", &cells);
    out += &byte_static("RESULTS", &pack(&dfa.results, 16));
    module("tagged", &(out + &byte_static("LISTS", &dfa.lists)))
}

pub(super) fn simulation(simulation: &Simulation, alphabet: &Alphabet) -> String {
    let Simulation { program, threads, choices, tags_per_pass } = simulation;
    let (mut words, mut looks) = (Vec::new(), Vec::new());
    for &instruction in &program.instructions {
        let (kind, argument, next) = match instruction {
            Instruction::Read { set, next } => (0, set, next),
            Instruction::Split { first, second } => (1, second, first),
            Instruction::Look { look, next } => {
                if !looks.contains(&look.0) {
                    looks.push(look.0);
                }
                (2, looks.iter().take_while(|&&known| known != look.0).count() as u32, next)
            }
            Instruction::Mark { tag, next } => (3, tag, next),
            Instruction::Match => (4, 0, 0),
            Instruction::Fail => (5, 0, 0),
        };
        words.extend([argument << 3 | kind, next]);
    }
    let classes = alphabet.classes.len();
    let members = |set| {
        (0..=classes)
            .map(move |class| u32::from(class < classes && program.membership.holds(set, class)))
    };
    let sets: Vec<u32> = (0..program.sets as u32).flat_map(members).collect();

    let mut out = splice(kernel!("search/simulation"));
    put!(out, "const INSTRUCTIONS: usize = {};", program.instructions.len());
    put!(out, "const THREADS: usize = {threads};\nconst CHOICES: usize = {choices};");
    put!(out, "const TAGS_PER_PASS: usize = {tags_per_pass};");
    put!(out, "const LOOKS: [u64; {}] = {looks:?};", looks.len());
    out += &byte_static("PROGRAM", &pack(&words, 32));
    module("simulation", &(out + &byte_static("SETS", &pack(&sets, 1))))
}
