//! What is slow for `regex!` to expand, and whether forcing the NFA leaves the search to it.

use std::cmp::Reverse;
use std::time::Instant;

use harness::Tally;
use harness::data::patterns;
use harness::search::{Engines, Source, real, suite};

fn main() {
    let (mut tally, mut costs) = (Tally::default(), Vec::new());
    let real = real::FILES.into_iter().flat_map(|file| {
        patterns(file).into_iter().map(move |r| (format!("{file}:{}", r.line), real::source(&r)))
    });
    let suite = suite::sources().into_iter().map(|source| ("suite".to_owned(), source));
    for (origin, source) in real.chain(suite) {
        let name = format!("{origin}, {:.70}", source.pattern);
        let start = Instant::now();
        let size = source.expand(Engines::Default).map(|code| code.to_string().len() / 1024);
        costs.extend(size.as_ref().map(|&size| (start.elapsed(), size, name.clone())));
        let result = size.map_err(|e| e.to_string()).and_then(|_| is_forced(&source));
        tally.record(result.map_err(|fault| format!("{name}: {fault}")));
    }
    costs.sort_by_key(|cost| Reverse(cost.0));
    println!("slowest for regex! to expand:");
    for (time, size, name) in costs.iter().take(10) {
        println!("{:6} ms {size:5} KiB of code  {name}", time.as_millis());
    }
    tally.print("search survey");
}

fn is_forced(source: &Source) -> Result<(), String> {
    let code = source.expand(Engines::Nfa).map_err(|e| e.to_string())?.to_string();
    let builds = |engine| code.contains(&format!("engine::search::{engine}"));
    let forced = !["dfa::Dfa {", "tagged::Tagged::<"].into_iter().any(builds);
    forced.then_some(()).ok_or("a DFA is left when the NFA is forced".into())
}
