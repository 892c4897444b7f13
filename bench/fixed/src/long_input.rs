//! Table A: is a long input in the language? And how soon is a hopeless one refused?

use std::hint::black_box;

use common::harness::{Filter, Job, race};
use common::report::{AUTO, CEILING, Row, SAFE, Table, Unit};
use fastrand::Rng;

use crate::engines::{Engine, agreed_answer, logos, ours, proc_macro_regex, run_time_peers};
use crate::words::Words;

const LONG: usize = 1 << 20;
/// How many long words make a huge input.
const HUGE: usize = 256;
/// In no row's alphabet.
const FOREIGN: char = '#';

struct Case {
    name: &'static str,
    floors: &'static [(&'static str, f64)],
    ours: Vec<Engine>,
    /// The same language, for the peers that compile at run time.
    regex: &'static str,
    macro_peers: Vec<Engine>,
}

/// A large DFA in which runs from different states soon meet.
macro_rules! meeting {
    ($name:literal, $pattern:tt) => {
        Case {
            name: $name,
            floors: &[(AUTO, 3.0)],
            ours: ours!(regex($pattern)),
            regex: concat!("^(?:", $pattern, ")$"),
            macro_peers: vec![],
        }
    };
}

/// The counts in a name include the dead state and the class of foreign bytes.
fn cases() -> Vec<Case> {
    vec![
        Case {
            name: "`(1+01*0)*`",
            floors: &[(AUTO, 35.0), (SAFE, 12.0)],
            ours: ours!("(1+01*0)*"),
            regex: "^(?:1|01*0)*$",
            macro_peers: vec![logos!("(?:1|01*0)+"), proc_macro_regex!("^(?:1|01*0)*$")],
        },
        Case {
            name: "`(0+1(01*0)*1)*`",
            floors: &[(AUTO, 20.0)],
            ours: ours!("(0+1(01*0)*1)*"),
            regex: "^(?:0|1(?:01*0)*1)*$",
            macro_peers: vec![
                logos!("(?:0|1(?:01*0)*1)+"),
                proc_macro_regex!("^(?:0|1(?:01*0)*1)*$"),
            ],
        },
        Case {
            name: "`(0+10)*(ε+1)`",
            floors: &[(AUTO, 20.0)],
            ours: ours!("(0+10)*(ε+1)"),
            regex: "^(?:0|10)*1?$",
            macro_peers: vec![logos!("(?:0|10)+1?|1"), proc_macro_regex!("^(?:0|10)*1?$")],
        },
        Case {
            name: "`(ac+bd+c(a+b)d+dd)*`",
            floors: &[(AUTO, 4.0)],
            ours: ours!("(ac+bd+c(a+b)d+dd)*"),
            regex: "^(?:ac|bd|c[ab]d|dd)*$",
            macro_peers: vec![
                logos!("(?:ac|bd|c[ab]d|dd)+"),
                proc_macro_regex!("^(?:ac|bd|c[ab]d|dd)*$"),
            ],
        },
        Case {
            name: "16 states, 30 classes",
            floors: &[(AUTO, 4.0)],
            ours: ours!("(aA+bB+cC+dD+eE+fF+gG+hH+iI+jJ+kK+lL+mM+nN+0)*"),
            regex: "^(?:aA|bB|cC|dD|eE|fF|gG|hH|iI|jJ|kK|lL|mM|nN|0)*$",
            macro_peers: vec![
                logos!("(?:aA|bB|cC|dD|eE|fF|gG|hH|iI|jJ|kK|lL|mM|nN|0)+"),
                proc_macro_regex!("^(?:aA|bB|cC|dD|eE|fF|gG|hH|iI|jJ|kK|lL|mM|nN|0)*$"),
            ],
        },
        Case {
            name: "16 states, 34 classes",
            floors: &[(AUTO, 4.0)],
            ours: ours!(
                "(aA+bB+cC+dD+eE+fF+gG+hH+iI+jJ+kK+lL+mM+nN+(a+b)1+(c+d)2+(e+f)3+(g+h)4+0)*"
            ),
            regex: "^(?:aA|bB|cC|dD|eE|fF|gG|hH|iI|jJ|kK|lL|mM|nN|[ab]1|[cd]2|[ef]3|[gh]4|0)*$",
            macro_peers: vec![
                logos!("(?:aA|bB|cC|dD|eE|fF|gG|hH|iI|jJ|kK|lL|mM|nN|[ab]1|[cd]2|[ef]3|[gh]4|0)+"),
                proc_macro_regex!(
                    "^(?:aA|bB|cC|dD|eE|fF|gG|hH|iI|jJ|kK|lL|mM|nN|[ab]1|[cd]2|[ef]3|[gh]4|0)*$"
                ),
            ],
        },
        Case {
            name: "Greek: `(αγ+βδ+γ(α+β)ω+ωω)*`",
            floors: &[(AUTO, 4.0)],
            ours: ours!("(αγ+βδ+γ(α+β)ω+ωω)*"),
            regex: "^(?:αγ|βδ|γ[αβ]ω|ωω)*$",
            macro_peers: vec![
                logos!("(?:αγ|βδ|γ[αβ]ω|ωω)+"),
                proc_macro_regex!("^(?:αγ|βδ|γ[αβ]ω|ωω)*$"),
            ],
        },
        Case {
            name: "`(0+1)*1(0+1)^7`",
            floors: &[(AUTO, 3.0)],
            ours: ours!("(0+1)*1(0+1)^7"),
            regex: "^[01]*1[01]{7}$",
            macro_peers: vec![logos!("[01]*1[01]{7}"), proc_macro_regex!("^[01]*1[01]{7}$")],
        },
        Case {
            name: "`((0+1)^{97})*`",
            floors: &[(AUTO, 2.0)],
            ours: ours!("((0+1)^{97})*"),
            regex: "^(?:[01]{97})*$",
            macro_peers: vec![logos!("(?:[01]{97})+"), proc_macro_regex!("^(?:[01]{97})*$")],
        },
        // Too large for the other two macros to build in reasonable time.
        Case {
            name: "4097 states: `(0+1)*1(0+1)^{11}`",
            floors: &[(AUTO, 3.0)],
            ours: ours!("(0+1)*1(0+1)^{11}"),
            regex: "^[01]*1[01]{11}$",
            macro_peers: vec![],
        },
        Case {
            name: "271 states, 53 classes",
            floors: &[(AUTO, 1.0)],
            ours: ours!(
                "((aA+bB+cC+dD+eE+fF+gG+hH+iI+jJ+kK+lL+mM+nN+oO+pP+qQ+rR+sS+tT+uU+vV+wW+xX+yY+zZ)^{10})*"
            ),
            regex: "^(?:(?:aA|bB|cC|dD|eE|fF|gG|hH|iI|jJ|kK|lL|mM|nN|oO|pP|qQ|rR|sS|tT|uU|vV|wW|xX|yY|zZ){10})*$",
            macro_peers: vec![
                logos!(
                    "(?:(?:aA|bB|cC|dD|eE|fF|gG|hH|iI|jJ|kK|lL|mM|nN|oO|pP|qQ|rR|sS|tT|uU|vV|wW|xX|yY|zZ){10})+"
                ),
                proc_macro_regex!(
                    "^(?:(?:aA|bB|cC|dD|eE|fF|gG|hH|iI|jJ|kK|lL|mM|nN|oO|pP|qQ|rR|sS|tT|uU|vV|wW|xX|yY|zZ){10})*$"
                ),
            ],
        },
        meeting!(
            "34 keywords, each before a blank",
            "(?:(?:as|break|const|continue|crate|else|enum|extern|false|fn|for|if|impl|in|let|loop|match|mod|move|mut|pub|ref|return|self|static|struct|super|trait|true|type|unsafe|use|where|while) )*"
        ),
        meeting!(
            "text that ends in one of 34 keywords",
            "[ -\"$-~]*(?:as|break|const|continue|crate|else|enum|extern|false|fn|for|if|impl|in|let|loop|match|mod|move|mut|pub|ref|return|self|static|struct|super|trait|true|type|unsafe|use|where|while)"
        ),
        meeting!(
            "lines of flat JSON objects",
            r#"(?:\{(?:"[a-z_]{1,12}":(?:"[ !$-\[\]-~]{0,20}"|-?[0-9]{1,9}|true|false|null),?)+\}\n)*"#
        ),
    ]
}

pub fn measure(filter: &Filter) -> Result<Vec<Table>, String> {
    let (mut scans, mut rejections) = (Vec::new(), Vec::new());
    for case in cases().into_iter().filter(|case| filter.admits(case.name)) {
        let Case { name, floors, ours: mut engines, regex, macro_peers } = case;
        engines.extend(run_time_peers(regex));
        engines.extend(macro_peers);

        let words = Words::of(regex);
        let mut rng = Rng::with_seed(1);
        let long = words.sample(LONG, &mut rng);
        let mut huge = long.repeat(HUGE);
        huge.insert(0, FOREIGN);
        cross_check(&engines, &words, &long, &mut rng)
            .and_then(|()| expect(&engines, &huge, false))
            .map_err(|error| format!("{name}: {error}"))?;

        let mut jobs: Vec<_> = engines.iter().map(|engine| engine.job(&long)).collect();
        jobs.push(Job::new(CEILING, || memchr::memchr(FOREIGN as u8, black_box(long.as_bytes()))));
        let seconds = race(&jobs);
        scans.push(Row { name: name.into(), bytes: long.len(), seconds, floors: floors.to_vec() });

        let seconds = race(&engines.iter().map(|engine| engine.job(&huge)).collect::<Vec<_>>());
        rejections.push(Row { name: name.into(), bytes: huge.len(), seconds, floors: Vec::new() });
    }
    Ok(vec![
        Table::new("A. Accepting a random word of 1 MiB", Unit::GigabytesPerSecond, scans),
        Table::new("A. Rejecting 256 MiB on its first byte", Unit::Nanoseconds, rejections),
    ])
}

/// The engines must agree on words of the language, and on those cut short or changed in one place.
fn cross_check(engines: &[Engine], words: &Words, long: &str, rng: &mut Rng) -> Result<(), String> {
    let mut samples: Vec<_> = (1..200).map(|len| words.sample(len, rng)).collect();
    samples.push(long.to_owned());
    for word in &samples {
        expect(engines, word, true)?;
        let symbols: Vec<char> = word.chars().collect();
        let at = rng.usize(..symbols.len());
        let with = |symbol| {
            symbols[..at].iter().chain([&symbol]).chain(&symbols[at + 1..]).collect::<String>()
        };
        expect(engines, &with(FOREIGN), false)?;
        agreed_answer(engines, &with(symbols[rng.usize(..symbols.len())]))?;
        agreed_answer(engines, &String::from_iter(&symbols[..=at]))?;
    }
    Ok(())
}

fn expect(engines: &[Engine], input: &str, accepted: bool) -> Result<(), String> {
    if agreed_answer(engines, input)? == accepted {
        return Ok(());
    }
    Err(format!("no engine answers {accepted} on an input of {} bytes", input.len()))
}
