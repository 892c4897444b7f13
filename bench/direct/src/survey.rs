//! Table G: thousands of generated patterns beside the `regex` crate, to find the slow kinds.

use std::hint::black_box;
use std::time::Duration;

use common::arguments::Arguments;
use common::harness::{Effort, Job, race_with};
use common::model::{self, Input, Model};
use common::page::{Section, excerpt, number};
use common::report::{AUTO, REGEX, Row, Unit, geometric_mean};
use fastrand::Rng;
use regex_core::codegen::Backend;
use regex_core::run::Arena;

use crate::engine;
use crate::patterns::{Vocabulary, generate};

/// How much of a text is searched. Words are drawn from all of it, so some never occur.
const SEARCHED: usize = 100_000;
const EFFORT: Effort = Effort { rounds: 3, sample: Duration::from_micros(100) };
/// Asked of all but the worst hundredth.
const FLOOR: f64 = 0.5;
const PERCENTILES: [usize; 7] = [0, 1, 5, 25, 50, 75, 95];

/// A name, a model, and whether it goes line by line.
type Way = (&'static str, Model, bool);
const WAYS: [Way; 3] = [
    ("count", Model::Count, false),
    ("is_match by line", Model::IsMatch, true),
    ("captures by line", Model::Captures, true),
];

struct Text {
    name: &'static str,
    searched: String,
    vocabulary: Vocabulary,
}

struct Trial<'a> {
    number: usize,
    pattern: String,
    text: &'a Text,
    way: Way,
}

fn texts(arguments: &Arguments) -> Result<[Text; 5], String> {
    let file = |name| common::read(&arguments.haystacks().join(name));
    let texts = [
        ("en", file("en-sampled.txt")?),
        ("ru", file("ru-sampled.txt")?),
        ("zh", file("zh-sampled.txt")?),
        ("log", file("unstructured-to-json.log")?),
        ("Rust", common::haystacks::rust()?),
    ];
    Ok(texts.map(|(name, text)| {
        let end = (0..=SEARCHED).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
        Text { name, searched: text[..end].into(), vocabulary: Vocabulary::new(&text) }
    }))
}

fn trials<'a>(texts: &'a [Text], arguments: &Arguments) -> Vec<Trial<'a>> {
    let pairs = texts.iter().flat_map(|text| WAYS.map(|way| (text, way)));
    let count =
        if arguments.pattern.is_some() { texts.len() * WAYS.len() } else { arguments.count };
    let mut seeds = Rng::with_seed(arguments.seed as u64);
    let trial = |(number, (text, way)): (usize, (&'a Text, Way))| {
        let generated = || generate(seeds.fork(), &text.vocabulary, way.1 == Model::Captures);
        Trial { number, pattern: arguments.pattern.clone().unwrap_or_else(generated), text, way }
    };
    pairs.cycle().take(count).enumerate().map(trial).collect()
}

impl Trial<'_> {
    fn name(&self, most: usize) -> String {
        format!("#{}: {}", self.number, excerpt(&self.pattern, most))
    }

    /// The answer and the times, or else why we refuse the pattern.
    fn measure(&self) -> Result<Result<(usize, Row), regex_core::Error>, String> {
        let (way, model, by_line) = self.way;
        let regex = model::regex(&self.pattern, false, model)?;
        let (arena, plan) = match engine::plan(&self.pattern, false) {
            Ok(plan) => (Arena::new(), plan),
            Err(error) => return Ok(Err(error)),
        };
        let ours = engine::contender(AUTO, plan.link(Backend::Auto, &arena), plan.tags(), model);
        let input = Input::new(self.text.searched.as_bytes(), by_line);
        let (found, answer) = ((ours.run)(&input), (regex.run)(&input));
        if found != answer {
            let (name, text) = (self.name(usize::MAX), self.text.name);
            return Err(format!("{name}, {way}, {text}: we answer {found}, and `regex` {answer}"));
        }
        let jobs = [&ours, &regex].map(|it| Job::new(it.name, || (it.run)(black_box(&input))));
        let seconds = race_with(EFFORT, &jobs);
        Ok(Ok((
            answer,
            Row { name: self.name(100), bytes: input.bytes.len(), seconds, floors: Vec::new() },
        )))
    }
}

pub fn measure(arguments: &Arguments) -> Result<Section, String> {
    let mut section = Section::new("E. Generated patterns");
    let texts = texts(arguments)?;
    let (mut results, mut refusals) = (Vec::new(), Vec::new());
    for trial in trials(&texts, arguments) {
        if arguments.filter.admits(&trial.name(usize::MAX)) {
            match trial.measure()? {
                Ok((answer, row)) => results.push((trial, answer, row)),
                Err(error) => refusals.push(format!("**Refused:** {}: {error}", trial.name(100))),
            }
        }
    }
    // A brief race is easily disturbed, which would fill the worst places with noise. So the worst
    // twentieth run again, and each engine keeps its best time.
    results.sort_by(|a, b| a.2.ratio().total_cmp(&b.2.ratio()));
    let doubted = results.len().div_ceil(20);
    for (trial, _, row) in &mut results[..doubted] {
        let again = trial.measure()?.map_err(|error| error.to_string())?.1;
        for (best, new) in row.seconds.iter_mut().zip(again.seconds) {
            best.1 = best.1.min(new.1);
        }
    }
    results.sort_by(|a, b| a.2.ratio().total_cmp(&b.2.ratio()));
    distribution(&mut section, &results, &texts);
    let worst = results.iter().take(arguments.worst).map(|(trial, answer, row)| {
        let speed = |engine| number(row.figure(engine, Unit::GigabytesPerSecond));
        let (way, text, ratio) =
            (trial.way.0.into(), trial.text.name.into(), number(Some(row.ratio())));
        vec![row.name.clone(), way, text, answer.to_string(), speed(AUTO), speed(REGEX), ratio]
    });
    let header = ["the slowest", "model", "text", "answer", "GB/s", "regex, GB/s", "ratio"];
    section.grid(&header, 0, &worst.collect::<Vec<_>>());
    refusals.iter().for_each(|refusal| section.note(refusal));
    Ok(section)
}

/// `results` begin with the worst.
fn distribution(section: &mut Section, results: &[(Trial, usize, Row)], texts: &[Text]) {
    let groups =
        ["all"].into_iter().chain(WAYS.map(|way| way.0)).chain(texts.iter().map(|text| text.name));
    let cells = groups.filter_map(|group| {
        let members = results
            .iter()
            .filter(|(trial, ..)| ["all", trial.way.0, trial.text.name].contains(&group));
        let ratios: Vec<f64> = members.map(|result| result.2.ratio()).collect();
        let count = Some(ratios.len()).filter(|&count| count > 0)?;
        let figures = PERCENTILES.map(|percent| ratios[count * percent / 100]);
        let figures = figures.into_iter().chain([geometric_mean(&ratios)]).map(Some).map(number);
        Some([group.into(), count.to_string()].into_iter().chain(figures).collect())
    });
    let header = [
        "speed over `regex`'s",
        "patterns",
        "worst",
        "1%",
        "5%",
        "25%",
        "median",
        "75%",
        "95%",
        "geometric mean",
    ];
    section.grid(&header, 0, &cells.collect::<Vec<_>>());
    if let Some((.., row)) = results.get(results.len() / 100) {
        let slower = results.iter().filter(|result| result.2.ratio() < 1.0).count();
        let text =
            format!("Patterns slower than `regex`: {slower}. All but the worst hundredth reach");
        section.figure(&text, row.ratio(), Some(FLOOR));
    }
}
