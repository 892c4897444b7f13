//! The output of `dfa emit`, compiled and run.

use std::fs;

use crate::support::Folder;

/// Holds the three machines of one backend against plain predicates.
const CHECK: &str = r#"
    pub fn check() {
        for n in 0..2000u32 {
            let word = format!("{:b}", n).repeat(n as usize % 40);
            assert_eq!(Even.accepts(&word), word.matches('0').count() % 2 == 0);
        }
        for word in ["", "aλ", "λ9", "é", "A"].iter() {
            let lower = |c| matches!(c, 'a'..='z' | 'α'..='ω');
            assert_eq!(Lower.accepts(word), !word.is_empty() && word.chars().all(lower));
            assert!(!Nothing.accepts(word));
        }
    }"#;

#[test]
fn it_compiles_without_warnings_and_runs() {
    let here = Folder::new("emit");
    let (mut modules, mut calls) = (String::new(), String::new());
    for backend in ["auto", "safe", "match"] {
        let machines: [&[&str]; 3] = [
            &["(1+01*0)*", "--name", "Even"],
            &["--regex", "[a-zα-ω]+", "--name", "Lower"],
            &["∅", "--name", "Nothing"],
        ];
        let emit = |machine: &[&str]| here.ok(&[&["emit", "--backend", backend], machine].concat());
        let lint = if backend == "auto" { "" } else { "#![forbid(unsafe_code)]" };
        let code = machines.map(emit).concat();
        modules += &format!("mod on_{backend} {{ {lint}\n{code}{CHECK} }}\n");
        calls += &format!("on_{backend}::check(); ");
    }
    build_and_run(&here, &format!("{modules}fn main() {{ {calls} print!(\"checked\"); }}"));
}

/// Patterns that need every loop between them, each with a word of its language to repeat.
const SHAPES: [(&str, &str); 12] = [
    ("(?:1|01*0)*", "1001"),
    ("(?:ac|bd|c[ab]d|dd)*", "accadbd"),
    ("(?:(?:ab|ba|c){20})*", "abbac"),
    ("(?:aA|bB|cC|dD|eE|fF|gG|hH|iI|jJ|kK|lL|mM|nN|[ab]1|[cd]2|[ef]3|[gh]4|0)*", "aAc20nN"),
    ("[^;]*;?", "a line with é"),
    ("[0-9a-f]{8}-[0-9a-f]{12}", "01234567-89abcdef"),
    (r"\d+", "12٣४𝟝"),
    (r"[a-zа-я语]{1,300}", "aя语"),
    ("[01]*1[01]{7}", "0110"),
    ("((aA|bB|cC|dD|eE|fF|gG|hH|iI|jJ|kK|lL|mM|nN|oO|pP|qQ|rR|sS|tT){15})*", "aAtT"),
    ("(as|break|const|continue|else|enum|fn|for|if|impl|in|let|loop|match|mod|use|while)*", "iffn"),
    (r"((\pL{1,17}|\d)[ ,;])*", "жук,7 "),
];

#[test]
fn every_loop_compiles_and_agrees_with_the_regex_crate() {
    let here = Folder::new("emit-loops");
    let (mut program, mut checks) = (String::new(), String::new());
    for (index, (pattern, unit)) in SHAPES.into_iter().enumerate() {
        program += &here.ok(&["emit", "--regex", pattern, "--name", &format!("M{index}")]);
        let oracle = regex::Regex::new(&format!(r"\A(?:{pattern})\z")).unwrap();
        let text = unit.repeat(200);
        let ends = (0..600).filter(|&end| text.is_char_boundary(end));
        let accepted: Vec<_> = ends.filter(|&end| oracle.is_match(&text[..end])).collect();
        assert!(!accepted.is_empty(), "{pattern}");
        checks += &format!(
            "let text = {unit:?}.repeat(200);
            let found = (0..600).filter(|&end| M{index}.accepts_bytes(&text.as_bytes()[..end]));
            assert_eq!(found.collect::<Vec<_>>(), {accepted:?}, \"M{index}\");
            let whole = |end| text.get(..end).map_or(false, |word| M{index}.accepts(word));
            assert!((0..600).all(|end| whole(end) == {accepted:?}.contains(&end)), \"M{index}\");\n"
        );
    }
    let loops = concat!(env!("CARGO_MANIFEST_DIR"), "/../regex-engine/src/machine");
    // A packaged copy of this crate has no such folder beside it.
    for path in fs::read_dir(loops).into_iter().flatten().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        assert!(
            name == "mod" || program.contains(&format!("mod {name} {{")),
            "no shape has {name}"
        );
    }
    build_and_run(&here, &format!("{program}fn main() {{ {checks} print!(\"checked\"); }}"));
}

fn build_and_run(here: &Folder, program: &str) {
    here.write("main.rs", program);
    let rustc = std::env::var("RUSTC").unwrap_or("rustc".to_owned());
    // Under `miri` there is no vector code, as on a processor without any.
    for (edition, cfg) in [("2018", "miri"), ("2021", "plain"), ("2024", "plain")] {
        let built =
            here.run(&rustc, &["main.rs", "-Dwarnings", "--edition", edition, "--cfg", cfg], b"");
        assert_eq!(built.status, 0, "{}", built.err);
        let ran = here.run(here.0.join("main").to_str().unwrap(), &[], b"");
        assert_eq!(ran.out, "checked", "{}", ran.err);
    }
}

#[test]
fn the_name_must_be_usable() {
    let here = Folder::new("emit-name");
    for name in ["", "two words", "9lives", "fn", "gen", "Self", "_", "A;", " A", "r#self", "u8"] {
        assert!(here.error(&["emit", "a", "--name", name]).contains("--name"), "{name}");
    }
    assert!(here.ok(&["emit", "a", "--name", "Größe"]).contains("pub struct Größe;"));
}
