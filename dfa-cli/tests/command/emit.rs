//! The output of `dfa emit`, compiled and run.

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
    here.write("main.rs", &format!("{modules}fn main() {{ {calls} print!(\"checked\"); }}"));
    let rustc = std::env::var("RUSTC").unwrap_or("rustc".to_owned());
    for edition in ["2018", "2024"] {
        let built = here.run(&rustc, &["main.rs", "-Dwarnings", "--edition", edition], b"");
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
