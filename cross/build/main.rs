//! Writes the macro calls, with the answers that they are to give.

mod cases;
mod coverage;
#[path = "../src/inputs.rs"]
mod inputs;
mod oracle;

use std::path::Path;
use std::{env, fs};

use cases::{CACHE, Case, SKIP, Subject};

/// The items of one call share one copy of the engines.
#[derive(Default)]
struct Items {
    machines: String,
    searches: String,
    others: String,
}

impl Items {
    /// Declares the subject of `case`, and gives the macro that questions it.
    fn declare(&mut self, name: &str, case: &Case, backend: &str) -> &'static str {
        let (bytes, backend) = (case.takes_bytes(), format!("backend = {backend:?}"));
        let runtime = if bytes { "regex_runtime::bytes" } else { "regex_runtime" };
        match case.subject {
            Subject::Machine(pattern) => {
                self.machines += &format!("struct {name} = regex({pattern:?}), {backend};\n");
                "machine"
            }
            Subject::Search(pattern, max_states) => {
                let limit =
                    max_states.map(|most| format!(", max_states = {most}, cache = {CACHE}"));
                let options = format!("{backend}, bytes = {bytes}{}", limit.unwrap_or_default());
                self.searches += &format!("struct {name} = {pattern:?}, {options};\n");
                "search"
            }
            Subject::DropIn(pattern) => {
                let value = format!("{runtime}::regex!({pattern:?})");
                self.others += &format!("static {name}: &{runtime}::Regex = {value};\n");
                "search"
            }
            Subject::Set(members) => {
                let value = format!("{runtime}::regex_set!({members:?})");
                self.others += &format!("static {name}: &{runtime}::RegexSet = {value};\n");
                "set"
            }
            Subject::Lexer(rules) => {
                let variant = |(number, rule)| format!("#[regex({rule:?})] Rule{number},");
                self.others += &format!(
                    "#[derive(regex_macros::Lexer)] #[lexer(skip = {SKIP:?}, {backend})]
                    enum {name} {{ {} }}\n",
                    String::from_iter(rules.iter().enumerate().map(variant)),
                );
                "lexer"
            }
        }
    }
}

fn main() {
    println!("cargo::rerun-if-changed=build");
    let cases = cases::all();
    coverage::check(&cases);
    let (mut items, mut checks, mut names) = (Items::default(), String::new(), Vec::new());
    for case in &cases {
        let (answers, inputs) = (oracle::answers(case), case.inputs);
        let view = if inputs.is_text { "text" } else { "bytes" };
        for backend in case.backends {
            let (name, subject) = (format!("{}_{backend}", case.name), format!("S{}", names.len()));
            let questions = items.declare(&subject, case, backend);
            checks += &format!(
                "fn {name}() -> bool {{
                    const INPUTS: Inputs = {inputs:?};
                    check({name:?}, &INPUTS, &mut [0; INPUTS.room()], &{answers:?}, {questions}!({subject}, {view}))
                }}
                #[unsafe(no_mangle)] extern \"C\" fn case_{name}() -> ! {{ run(&[{name}]) }}\n"
            );
            names.push(name);
        }
    }
    let Items { machines, searches, others } = items;
    let source = format!(
        "regex_macros::dfa! {{ {machines} }}\nregex_macros::regex! {{ {searches} }}\n{others}{checks}
        #[unsafe(no_mangle)] extern \"C\" fn all_cases() -> ! {{ run(&[{}]) }}\n",
        names.join(", "),
    );
    fs::write(Path::new(&env::var_os("OUT_DIR").unwrap()).join("cases.rs"), source).unwrap();
}
