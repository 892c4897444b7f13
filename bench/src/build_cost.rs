//! Table D: what the macros cost a user's build. Each row builds a small program of its own.

use common::harness::Filter;
use common::page::{Section, verdict};

use crate::program::{Program, REGEX, macros, main_with};

const RELEASE: &[&str] = &["build", "--release"];
const EVEN_ZEROS: &str = "^(?:1|01*0)*$";

fn accepts(language: &str) -> String {
    format!("regex_macros::dfa!({language}).accepts(word)")
}

/// A hundred different patterns, ten from each of ten kinds.
fn validators() -> Vec<String> {
    let kinds = |n: usize| {
        [
            format!("[0-9a-f]{{{n}}}-[0-9a-f]{{4}}-[0-9a-f]{{4}}-[0-9a-f]{{4}}-[0-9a-f]{{12}}"),
            format!(r"\d{{{n}}}-\d{{2}}-\d{{2}}"),
            format!(r"[a-zA-Z0-9._%+-]+@[a-zA-Z0-9.-]+\.[a-zA-Z]{{2,{n}}}"),
            format!(
                r"(?:(?:25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])\.){{3}}[0-9]{{1,3}}(?::[0-9]{{1,{n}}})?"
            ),
            format!(r"v?[0-9]{{1,{n}}}\.[0-9]+\.[0-9]+(?:-[0-9A-Za-z.-]+)?(?:\+[0-9A-Za-z.-]+)?"),
            format!(r"[a-z][a-z0-9_]{{2,{}}}", 4 * n),
            format!(r"https?://[a-z0-9.-]+(?::[0-9]{{1,{n}}})?(?:/[^\s]*)?"),
            format!(r"\+?[0-9]{{1,3}}[ -]?\(?[0-9]{{3}}\)?[ -]?[0-9]{{{n}}}"),
            format!(r"(?i)[\w-]{{1,{n}}}\.(?:json|ya?ml|toml)"),
            format!(r"[A-Z]{{2}}[0-9]{{2}}[A-Z0-9]{{{n},30}}"),
        ]
    };
    (3..13).flat_map(kinds).collect()
}

pub fn measure(filter: &Filter) -> Result<Section, String> {
    let mut section = Section::new("D. Cost to a build");
    let known = std::cell::OnceCell::new();
    // Found when the first row needs it.
    let regex_seconds = || {
        let seconds = |program: &Program| Ok(program.clean_build(RELEASE)?.seconds);
        known.get_or_init(|| with_regex(filter)?.remembered("release", seconds)).clone()
    };
    one_pattern(&mut section, filter, &regex_seconds)?;
    own_crate(&mut section, filter, &regex_seconds)?;
    growth(&mut section, filter)?;
    Ok(section)
}

/// Gives the seconds of the `regex` crate's clean release build.
type Baseline<'a> = &'a dyn Fn() -> Result<f64, String>;

fn with_regex(filter: &Filter) -> Result<Program, String> {
    let test = format!("regex::Regex::new({EVEN_ZEROS:?}).unwrap().is_match(word)");
    Program::new("with-regex", REGEX, &main_with(&test), filter)
}

fn one_pattern(
    section: &mut Section,
    filter: &Filter,
    regex_seconds: Baseline,
) -> Result<(), String> {
    let lexer = "{ #[derive(logos::Logos)] enum Token { #[regex(\"(?:1|01*0)+\")] Word }
        <Token as logos::Logos>::lexer(word).next().is_some() }";
    let function = format!("{{ proc_macro_regex::regex!(accepts {EVEN_ZEROS:?}); accepts(word) }}");
    let ours = macros();
    let rows = [
        ("`dfa!`", Some(("ours", &*ours, accepts("\"(1+01*0)*\""))), Some(8192.0)),
        (
            "`dfa!`, `match`",
            Some(("ours", &ours, accepts("\"(1+01*0)*\", backend = \"match\""))),
            Some(1024.0),
        ),
        ("regex", None, None),
        ("logos", Some(("with-logos", "logos = \"0.16\"", lexer.into())), None),
        (
            "proc-macro-regex",
            Some(("with-proc-macro-regex", "proc-macro-regex = \"1.1\"", function)),
            None,
        ),
    ];
    let mut cells = Vec::new();
    for (name, parts, most) in rows.into_iter().filter(|row| filter.admits(row.0)) {
        let (seconds, program) = match parts {
            Some((folder, dependency, test)) => {
                let program = Program::new(folder, dependency, &main_with(&test), filter)?;
                (program.clean_build(RELEASE)?.seconds, program)
            }
            None => (regex_seconds()?, with_regex(filter)?),
        };
        let bare = Program::new("bare", "", &main_with("word.is_empty()"), filter)?;
        let added = (program.stripped_size()? - bare.stripped_size()?).max(0.0);
        let share = seconds / regex_seconds()?;
        let floors = most.map_or(String::new(), |most| {
            format!("< 0.5: {}; ≤ {most}: {}", verdict(share < 0.5), verdict(added <= most))
        });
        cells.push(vec![
            name.into(),
            format!("{seconds:.1}"),
            format!("{share:.2}"),
            added.to_string(),
            floors,
        ]);
    }
    let header = [
        "a program with `(1+01*0)*`",
        "clean release build, s",
        "of regex's",
        "bytes added, stripped",
        "floors met",
    ];
    section.grid(&header, 1, &cells);
    Ok(())
}

fn with_macros(test: &str, filter: &Filter) -> Result<Program, String> {
    Program::new("rebuild", &macros(), &main_with(test), filter)
}

/// Declares every validator in one call of `regex!`, and uses each.
fn in_one_block() -> String {
    let (mut items, mut tests) = (String::new(), Vec::new());
    for (index, pattern) in validators().iter().enumerate() {
        items += &format!("struct Pattern{index} = {pattern:?};\n");
        tests.push(format!("Pattern{index}.is_match(word)"));
    }
    format!("{{ regex_macros::regex! {{ {items} }} {} }}", tests.join(" ^ "))
}

fn own_crate(
    section: &mut Section,
    filter: &Filter,
    regex_seconds: Baseline,
) -> Result<(), String> {
    let all =
        |call: fn(&String) -> String| validators().iter().map(call).collect::<Vec<_>>().join(" ^ ");
    let rows = [
        (
            "`cargo check`, 100 validators",
            "check",
            all(|pattern| accepts(&format!("regex({pattern:?})"))),
            Some(0.25),
        ),
        (
            "`cargo check`, the same as 100 calls of `regex!`",
            "check",
            all(|pattern| format!("regex_macros::regex!({pattern:?}).is_match(word)")),
            None,
        ),
        (
            "`cargo check`, the same as `regex!` items in one block",
            "check",
            in_one_block(),
            Some(0.333),
        ),
        (
            r"debug build, `\p{XID_Start}\p{XID_Continue}*`",
            "build",
            accepts(r#"regex(r"\p{XID_Start}\p{XID_Continue}*")"#),
            Some(0.1),
        ),
        (r"debug build, `\w{1,50}`", "build", accepts(r#"regex(r"\w{1,50}")"#), Some(0.1)),
        ("debug build, 4096 states", "build", accepts("\"(0+1)*1(0+1)^{11}\""), Some(0.1)),
    ];
    let mut cells = Vec::new();
    for (name, command, test, floor) in rows.into_iter().filter(|row| filter.admits(row.0)) {
        let seconds = with_macros(&test, filter)?.rebuild(command)?.seconds;
        let share = seconds / regex_seconds()?;
        let floor =
            floor.map_or(String::new(), |floor| format!("< {floor}: {}", verdict(share < floor)));
        cells.push(vec![name.into(), format!("{seconds:.2}"), format!("{share:.3}"), floor]);
    }
    section.grid(
        &["with the dependencies built", "s", "of regex's clean build", "floor met"],
        1,
        &cells,
    );
    Ok(())
}

fn growth(section: &mut Section, filter: &Filter) -> Result<(), String> {
    let mut cells = Vec::new();
    for backend in ["auto", "match"] {
        let mut row = vec![format!("`([a-f]x+[g-m]y+){{N}}`, `{backend}`")];
        if !filter.admits(&row[0]) {
            continue;
        }
        for states in [1, 100, 1_000, 10_000] {
            // Each copy has four states, and the start is one more.
            let copies = (states - 1) / 4;
            let language =
                format!("regex(\"([a-f]x+[g-m]y+){{{copies}}}\"), backend = {backend:?}");
            let cost = with_macros(&accepts(&language), filter)?.rebuild("build")?;
            row.push(format!("{:.2}, {:.0}", cost.seconds, cost.peak_kilobytes / 1000.0));
        }
        cells.push(row);
    }
    let header = ["debug build as the DFA grows: s, peak MB", "1 state", "100", "1 000", "10 000"];
    section.grid(&header, 0, &cells);
    Ok(())
}
