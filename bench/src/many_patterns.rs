//! Table D, for the drop-in: programs with many patterns, from one source for both crates.

use common::arguments::Arguments;
use common::page::{Section, verdict};
use serde_json::Value;

use crate::program::{self, Program, REGEX, main_with};

const SAMPLE: usize = 50;

/// A program that uses each pattern on its argument, in turn by `is_match`, `find` and `captures`.
fn source(records: &[&Value]) -> Result<String, String> {
    let mut uses = String::new();
    for (index, record) in records.iter().enumerate() {
        let pattern =
            record["pattern"].as_str().ok_or("a line of `--rust-patterns` has no `pattern`")?;
        let (module, hay) =
            if record["bytes"] == true { ("::bytes", "word.as_bytes()") } else { ("", "word") };
        let regex = format!("regex{module}::regex!({pattern:?})");
        uses += &match index % 3 {
            0 => format!("sum += usize::from({regex}.is_match({hay}));\n"),
            1 => format!("sum += {regex}.find({hay}).map_or(0, |found| found.len());\n"),
            _ => format!("sum += {regex}.captures({hay}).map_or(0, |groups| lengths!(groups));\n"),
        };
    }
    let lengths = "macro_rules! lengths {
        ($groups:ident) => { $groups.iter().flatten().map(|group| group.len()).sum::<usize>() };
    }\n";
    Ok(lengths.to_owned() + &main_with(&format!("{{ let mut sum = 0;\n{uses} sum }}")))
}

pub fn measure(arguments: &Arguments) -> Result<Section, String> {
    let mut section = Section::new("D. Cost of many patterns on the drop-in");
    let Some(file) = &arguments.rust_patterns else { return Ok(section) };
    let (records, filter) = (common::read_records(file)?, &arguments.filter);
    let all: Vec<_> = records.iter().collect();
    let size = SAMPLE.min(all.len());
    let sample: Vec<_> = (0..size).map(|index| all[index * all.len() / size]).collect();
    let ours = |records| Program::new("drop-in", &program::drop_in(), &source(records)?, filter);
    let theirs = |records| Program::new("many-with-regex", REGEX, &source(records)?, filter);
    let clean_debug = |program: &Program| Ok(program.clean_build(&["build"])?.cpu_seconds);
    let stripped = |program: &Program| Ok(program.stripped_size()? / 1000.0);

    type Measure<'a> = &'a dyn Fn() -> Result<[f64; 2], String>;
    let rows: [(String, f64, Measure); 3] = [
        (
            format!(
                "debug build of all {}, dependencies built, beside regex's clean debug build: CPU s",
                all.len()
            ),
            0.75,
            &|| {
                let regex = theirs(&all[..1.min(size)])?.remembered("debug", clean_debug)?;
                Ok([ours(&all)?.rebuild("build")?.cpu_seconds, regex])
            },
        ),
        (format!("clean debug build with {size}: CPU s"), 1.1, &|| {
            Ok([clean_debug(&ours(&sample)?)?, theirs(&sample)?.remembered("debug", clean_debug)?])
        }),
        (format!("stripped program with {size}: KB"), 0.25, &|| {
            Ok([stripped(&ours(&sample)?)?, theirs(&sample)?.remembered("size", stripped)?])
        }),
    ];
    let mut cells = Vec::new();
    for (name, most, measure) in rows.into_iter().filter(|row| filter.admits(&row.0)) {
        let [ours, regex] = measure()?;
        let share = ours / regex;
        let floor = format!("≤ {most}: {}", verdict(share <= most));
        cells.push(vec![
            name,
            format!("{ours:.1}"),
            format!("{regex:.1}"),
            format!("{share:.2}"),
            floor,
        ]);
    }
    section.grid(
        &["patterns of Rust programs", "drop-in", "regex", "of regex's", "floor met"],
        1,
        &cells,
    );
    Ok(section)
}
