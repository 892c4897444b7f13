//! Table D: what the macros cost a user's build. Each row builds a small program of its own.

use std::fmt::Write;

use crate::program::Program;

const EVEN_ZEROS: &str = "^(?:1|01*0)*$";

/// A `main` that prints `test` of its argument `word`.
fn main_with(test: &str) -> String {
    format!(
        "fn main() {{ let word = std::env::args().nth(1).unwrap_or_default(); let word = word.as_str();
            println!(\"{{}}\", {test}); }}"
    )
}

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

pub fn measure() -> Result<String, String> {
    let mut out = String::from("### D. Cost to a build\n");
    let regex_seconds = one_pattern(&mut out)?;
    let ours = Program::new("rebuild", &Program::ours())?;
    own_crate(&mut out, &ours, regex_seconds)?;
    growth(&mut out, &ours)?;
    Ok(out)
}

fn verdict(met: bool) -> &'static str {
    if met { "yes" } else { "**no**" }
}

/// Returns the seconds of the `regex` crate's clean build.
fn one_pattern(out: &mut String) -> Result<f64, String> {
    let lexer = "{ #[derive(logos::Logos)] enum Token { #[regex(\"(?:1|01*0)+\")] Word }
        <Token as logos::Logos>::lexer(word).next().is_some() }";
    let function = format!("{{ proc_macro_regex::regex!(accepts {EVEN_ZEROS:?}); accepts(word) }}");
    let build = |name: &str, dependency: &str, test: &str| {
        let program = Program::new(name, dependency)?;
        let cost = program.clean_release_build(&main_with(test))?;
        Ok::<_, String>((cost.seconds, program.stripped_size()?))
    };
    let (_, bare) = build("bare", "", "word.is_empty()")?;
    let regex = build(
        "with-regex",
        "regex = \"1.13\"",
        &format!("regex::Regex::new({EVEN_ZEROS:?}).unwrap().is_match(word)"),
    )?;
    let rows = [
        ("`dfa!`", build("ours", &Program::ours(), &accepts("\"(1+01*0)*\""))?, Some(8192)),
        (
            "`dfa!`, `match`",
            build("ours", &Program::ours(), &accepts("\"(1+01*0)*\", backend = \"match\""))?,
            Some(1024),
        ),
        ("regex", regex, None),
        ("logos", build("with-logos", "logos = \"0.16\"", lexer)?, None),
        (
            "proc-macro-regex",
            build("with-proc-macro-regex", "proc-macro-regex = \"1.1\"", &function)?,
            None,
        ),
    ];
    *out += "\n| a program with `(1+01*0)*` | clean release build, s | of regex's | bytes added, stripped | floors met |\n|---|--:|--:|--:|--:|\n";
    for (name, (seconds, size), most) in rows {
        let (share, added) = (seconds / regex.0, size.saturating_sub(bare));
        let floors = most.map_or(String::new(), |most| {
            format!("< 0.5: {}; ≤ {most}: {}", verdict(share < 0.5), verdict(added <= most))
        });
        let _ = writeln!(out, "| {name} | {seconds:.1} | {share:.2} | {added} | {floors} |");
    }
    Ok(regex.0)
}

fn own_crate(out: &mut String, program: &Program, regex_seconds: f64) -> Result<(), String> {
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
            "`cargo check`, the same with `regex!`",
            "check",
            all(|pattern| format!("regex_macros::regex!({pattern:?}).is_match(word)")),
            None,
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
    *out += "\n| with the dependencies built | s | of regex's clean build | floor met |\n|---|--:|--:|--:|\n";
    for (name, command, test, floor) in rows {
        let seconds = program.rebuild(command, &main_with(&test))?.seconds;
        let share = seconds / regex_seconds;
        let floor =
            floor.map_or(String::new(), |floor| format!("< {floor}: {}", verdict(share < floor)));
        let _ = writeln!(out, "| {name} | {seconds:.2} | {share:.3} | {floor} |");
    }
    Ok(())
}

fn growth(out: &mut String, program: &Program) -> Result<(), String> {
    *out += "\n| debug build as the DFA grows: s, peak MB | 1 state | 100 | 1 000 | 10 000 |\n|---|--:|--:|--:|--:|\n";
    for backend in ["auto", "match"] {
        let _ = write!(out, "| `([a-f]x+[g-m]y+){{N}}`, `{backend}` |");
        for states in [1, 100, 1_000, 10_000] {
            // Each copy has four states, and the start is one more.
            let copies = (states - 1) / 4;
            let language =
                format!("regex(\"([a-f]x+[g-m]y+){{{copies}}}\"), backend = {backend:?}");
            let cost = program.rebuild("build", &main_with(&accepts(&language)))?;
            let _ = write!(out, " {:.2}, {} |", cost.seconds, cost.peak_kilobytes / 1000);
        }
        out.push('\n');
    }
    Ok(())
}
