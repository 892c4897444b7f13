//! Table B: many short inputs, a fifth of them invalid; and one long JSON string.

use common::harness::{Filter, race};
use common::report::{AUTO, Row, Table, Unit};
use fastrand::Rng;

use crate::engines::{Engine, agreed_answer, logos, ours, proc_macro_regex, run_time_peers};
use crate::samples;

/// Too many for a branch predictor to learn.
const INPUTS: usize = 20_000;

struct Case {
    name: &'static str,
    floor: f64,
    sample: fn(&mut Rng) -> String,
    engines: Vec<Engine>,
}

/// Every engine for a pattern. `proc-macro-regex` needs it again, anchored, as a literal.
macro_rules! engines {
    ($pattern:tt $(, $anchored:tt)?) => {{
        let mut engines = ours!(regex($pattern));
        engines.extend(run_time_peers(concat!("^(?:", $pattern, ")$")));
        engines.push(logos!($pattern));
        $(engines.push(proc_macro_regex!($anchored));)?
        engines
    }};
}

fn cases() -> Vec<Case> {
    let case = |name, floor, sample, engines| Case { name, floor, sample, engines };
    vec![
        case(
            "UUID",
            8.0,
            samples::uuid,
            engines!(
                "[0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12}",
                "^[0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12}$"
            ),
        ),
        case(
            "ISO date",
            4.0,
            samples::date,
            engines!(
                "[0-9]{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12][0-9]|3[01])",
                "^[0-9]{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12][0-9]|3[01])$"
            ),
        ),
        case("hex colour", 4.0, samples::colour, engines!("#[0-9a-fA-F]{6}", "^#[0-9a-fA-F]{6}$")),
        case(
            "IPv4",
            2.0,
            samples::ipv4,
            engines!(
                r"(?:(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])\.){3}(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])",
                r"^(?:(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])\.){3}(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])$"
            ),
        ),
        case(
            "e-mail",
            2.0,
            samples::email,
            engines!(
                r"[a-zA-Z0-9._%+-]+@[a-zA-Z0-9.-]+\.[a-zA-Z]{2,}",
                r"^[a-zA-Z0-9._%+-]+@[a-zA-Z0-9.-]+\.[a-zA-Z]{2,}$"
            ),
        ),
        case(
            "semver",
            2.0,
            samples::semver,
            engines!(
                r"(?:0|[1-9][0-9]*)\.(?:0|[1-9][0-9]*)\.(?:0|[1-9][0-9]*)(?:-(?:0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*)(?:\.(?:0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*))*)?(?:\+[0-9a-zA-Z-]+(?:\.[0-9a-zA-Z-]+)*)?",
                r"^(?:0|[1-9][0-9]*)\.(?:0|[1-9][0-9]*)\.(?:0|[1-9][0-9]*)(?:-(?:0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*)(?:\.(?:0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*))*)?(?:\+[0-9a-zA-Z-]+(?:\.[0-9a-zA-Z-]+)*)?$"
            ),
        ),
        case(
            "JSON number",
            2.0,
            samples::json_number,
            engines!(
                r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?",
                r"^-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?$"
            ),
        ),
        // `proc-macro-regex` has no Unicode properties.
        case(
            "Unicode identifier",
            2.0,
            samples::identifier,
            engines!(r"\p{XID_Start}\p{XID_Continue}*"),
        ),
    ]
}

fn json_string() -> Case {
    Case {
        name: "JSON string",
        floor: 10.0,
        sample: |rng| samples::json_string(rng, 64 << 10),
        engines: engines!(
            r#""(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#,
            r#"^"(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*"$"#
        ),
    }
}

pub fn measure(filter: &Filter) -> Result<Vec<Table>, String> {
    let rows = |cases: Vec<Case>, inputs| {
        let chosen = cases.iter().filter(|case| filter.admits(case.name));
        chosen.map(|case| row(case, inputs)).collect::<Result<Vec<_>, _>>()
    };
    let unit = Unit::GigabytesPerSecond;
    Ok(vec![
        Table::new(
            "B. Validating 20 000 short inputs, a fifth invalid",
            unit,
            rows(cases(), INPUTS)?,
        )
        .with_mean_floor(4.0),
        Table::new(
            "B. Validating strings of 64 KiB with few escapes, a fifth invalid",
            unit,
            rows(vec![json_string()], 5)?,
        ),
    ])
}

fn row(case: &Case, count: usize) -> Result<Row, String> {
    let answer = |input: &str| {
        agreed_answer(&case.engines, input).map_err(|error| format!("{}: {error}", case.name))
    };
    let mut rng = Rng::with_seed(2);
    let mut inputs = Vec::new();
    for index in 0..count {
        let mut input = (case.sample)(&mut rng);
        if !answer(&input)? {
            return Err(format!("{}: no engine accepts {input:?}", case.name));
        }
        while index % 5 == 0 && answer(&input)? {
            input = samples::typo(&mut rng, &input);
        }
        inputs.push(input);
    }
    rng.shuffle(&mut inputs);
    // Side by side in memory, so that the engines are measured and not the cache.
    let joined = inputs.join("\n");
    let inputs: Vec<&str> = joined.split('\n').collect();
    let jobs: Vec<_> = case.engines.iter().map(|engine| engine.counting_job(&inputs)).collect();
    Ok(Row {
        name: case.name.into(),
        bytes: inputs.iter().map(|input| input.len()).sum(),
        seconds: race(&jobs),
        floors: vec![(AUTO, case.floor)],
    })
}
