//! Table N: the instructions that aarch64 executes, counted by qemu, which can say nothing of time.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};

use common::arguments::Arguments;
use common::haystacks;
use common::page::{Section, number, verdict};
use common::report::{AUTO, REGEX, SAFE};

use crate::grammars::{self, Grammar};
use crate::program::{self, Program};

const TARGET: &str = "aarch64-unknown-linux-gnu";
const RUNNER: &str = "CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER";
/// The size of every input. qemu writes a line for each instruction.
const BYTES: usize = 64 << 10;

/// Runs each engine of a row twice, so that a lazy DFA is warm, and calls `mark` around the second run.
const HARNESS: &str = r#"
use std::hint::black_box;

#[unsafe(no_mangle)]
#[inline(never)]
fn mark() {
    black_box(());
}

fn count(text: &str, engine: impl Fn(&str) -> usize) {
    black_box(engine(black_box(text)));
    mark();
    let answer = black_box(engine(black_box(text)));
    mark();
    println!("{answer}");
}

fn main() {
    let arguments: Vec<String> = std::env::args().collect();
    row(&arguments[1], &std::fs::read_to_string(&arguments[2]).unwrap());
}
"#;

struct Row {
    name: String,
    input: String,
    /// The least that is asked of the peer's count over ours.
    floor: Option<f64>,
    peer: &'static str,
    /// Statements that call `count` for `auto`, for `safe` and for the peer.
    code: String,
}

pub fn measure(arguments: &Arguments) -> Result<Section, String> {
    let runner = std::env::var(RUNNER)
        .map_err(|_| format!("table N needs `{RUNNER}`: run `. \"$(.ci/toolchain)\"` first"))?;
    let rows = rows(arguments)?;
    let arms: String =
        rows.iter().map(|row| format!("{:?} => {{ {} }}\n", row.name, row.code)).collect();
    let source =
        format!("{HARNESS}fn row(name: &str, text: &str) {{ match name {{ {arms} _ => {{}} }} }}");
    let dependencies = format!("{}\n{}\nlogos = \"0.16\"", program::macros(), program::REGEX);
    let program = Program::new("counted", &dependencies, &source, &arguments.filter)?;
    let (program, mut cells) = (program.built_for(TARGET)?, Vec::new());
    for row in rows.iter().filter(|row| arguments.filter.admits(&row.name)) {
        let [auto, safe, peer] = per_byte(&runner, &program, row)?;
        let floor = row.floor.map(|floor| format!("≥ {floor}: {}", verdict(peer / auto >= floor)));
        let [auto, safe, peer, ratio] = [auto, safe, peer, peer / auto].map(Some).map(number);
        let peer = format!("{} {peer}", row.peer);
        cells.push(vec![row.name.clone(), auto, safe, peer, ratio, floor.unwrap_or_default()]);
    }
    let mut section = Section::new("N. Instructions executed on aarch64");
    let header = ["instructions per byte", AUTO, SAFE, "peer", "peer's over auto's", "floor met"];
    section.grid(&header, 1, &cells);
    Ok(section)
}

fn rows(arguments: &Arguments) -> Result<Vec<Row>, String> {
    let english = common::read(&arguments.haystacks().join("en-sampled.txt"))?;
    let names = "Sherlock Holmes|John Watson|Irene Adler|Inspector Lestrade";
    let pairs = ["ac", "bd", "cad", "cbd", "dd"];
    Ok(vec![
        whole("(0+1(01*0)*1)*", "0|1(?:01*0)*1", &["0", "11", "1001", "10101"], Some(10.0)),
        whole("(ac+bd+c(a+b)d+dd)*", "ac|bd|c[ab]d|dd", &pairs, None),
        search("`Sherlock Holmes`", "Sherlock Holmes", &english, Some(0.8)),
        search("`(?i)Sherlock Holmes`", "(?i)Sherlock Holmes", &english, Some(0.8)),
        search("four names", names, &english, Some(0.8)),
        search("`[A-Za-z]{8,13}`", "[A-Za-z]{8,13}", &english, None),
        lexer(&grammars::rust(), &haystacks::rust()?),
    ])
}

/// `dfa!` on a random string of `words`. `repeated` is what `pattern` repeats, for the peer.
fn whole(pattern: &str, repeated: &str, words: &[&str], floor: Option<f64>) -> Row {
    let (mut input, mut random) = (String::new(), fastrand::Rng::with_seed(0));
    while input.len() < BYTES {
        input += words[random.usize(..words.len())];
    }
    let ours = [AUTO, SAFE].map(|backend| {
        let machine = format!("regex_macros::dfa!({pattern:?}, backend = {backend:?})");
        format!("count(text, |text| {machine}.accepts(text).into());")
    });
    let peer = format!(
        "let peer = regex::Regex::new(\"^(?:{repeated})*$\").unwrap();
        count(text, |text| peer.is_match(text).into());"
    );
    Row { name: format!("`{pattern}`"), input, floor, peer: REGEX, code: ours.concat() + &peer }
}

fn search(name: &str, pattern: &str, text: &str, floor: Option<f64>) -> Row {
    let ours = |backend| format!("regex_macros::regex!({pattern:?}, backend = {backend:?})");
    let peer = format!("regex::Regex::new({pattern:?}).unwrap()");
    let code = [ours(AUTO), ours(SAFE), peer].map(|regex| {
        format!("let regex = {regex}; count(text, |text| regex.find_iter(text).count());")
    });
    Row { name: name.into(), input: start_of(text), floor, peer: REGEX, code: code.concat() }
}

fn lexer(grammar: &Grammar, text: &str) -> Row {
    let peer = "logos";
    let code = [AUTO, SAFE, peer].map(|engine| {
        let (token, lexer) =
            (grammar.declare("Token", engine), grammar.start("Token", engine, "text"));
        let sum = format!("{lexer}.flatten().map(|kind| kind as usize).sum()");
        format!("{{ {token} count(text, |text| {sum}); }}")
    });
    let name = format!("a lexer for {}", grammar.name);
    Row { name, input: start_of(text), floor: None, peer, code: code.concat() }
}

/// The whole lines among the first `BYTES`.
fn start_of(text: &str) -> String {
    let end = text.bytes().take(BYTES).rposition(|byte| byte == b'\n');
    text[..end.unwrap_or(text.len())].into()
}

/// Each engine's instructions, over the length of the input.
fn per_byte(runner: &str, program: &Path, row: &Row) -> Result<[f64; 3], String> {
    let (input, failed) = (program.with_file_name("input"), |error| format!("{runner}: {error}"));
    common::write(&input, &row.input)?;
    let mut words = runner.split_whitespace();
    let mut qemu = Command::new(words.next().unwrap_or_default());
    qemu.args(words).args(["-singlestep", "-d", "exec,nochain"]);
    qemu.arg(program).arg(&row.name).arg(input).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut qemu = qemu.spawn().map_err(failed)?;
    // A line ends in the name of its function. These are the stretches that lie outside `mark`.
    let (mut stretches, mut length) = (Vec::new(), 0_u32);
    for line in BufReader::new(qemu.stderr.take().expect("it is piped")).lines() {
        if !line.map_err(failed)?.ends_with(" mark") {
            length += 1;
        } else if length > 0 {
            stretches.push(std::mem::take(&mut length));
        }
    }
    let output = qemu.wait_with_output().map_err(failed)?;
    let answers = String::from_utf8_lossy(&output.stdout);
    let answers: Vec<_> = answers.lines().collect();
    match stretches[..] {
        [_, auto, _, safe, _, peer] if output.status.success() => {
            if answers.iter().any(|&answer| answer != answers[0] || answer == "0") {
                return Err(format!("{}: the answers differ, or are none: {answers:?}", row.name));
            }
            Ok([auto, safe, peer].map(|count| f64::from(count) / row.input.len() as f64))
        }
        _ => Err(format!("{}: `{runner}` did not log a whole run ({})", row.name, output.status)),
    }
}
