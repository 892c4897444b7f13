//! Which real patterns compile under the default limit, how the rest are refused, and what is slow.

use std::cmp::Reverse;
use std::time::Instant;

use harness::Tally;
use harness::data::real_patterns;
use regex_core::ErrorKind;
use regex_core::codegen::{self, Item};

const PERCENT_TO_COMPILE: usize = 95;

fn main() {
    let patterns = real_patterns();
    let (mut tally, mut costs, mut compiled) = (Tally::default(), Vec::new(), 0);
    for real in &patterns {
        let name = format!("line {}, {:.70}", real.line, real.pattern);
        let start = Instant::now();
        let outcome = match real.compile() {
            Ok(dfa) => {
                compiled += 1;
                let code = codegen::machine(&dfa, &Item::new("Subject", &real.pattern)).to_string();
                format!("{} states, {} KiB of code", dfa.state_count(), code.len() / 1024)
            }
            Err(error) => {
                let message = error.to_string();
                println!("refused {name}\n    {}", message.lines().next().unwrap_or_default());
                let is_limit = error.kind() == ErrorKind::Limit && message.contains("max_states");
                tally.record(is_limit.then_some(()).ok_or(format!("{name}: {message}")));
                "refused".into()
            }
        };
        costs.push((start.elapsed(), outcome, name));
    }
    costs.sort_by_key(|cost| Reverse(cost.0));
    println!("slowest to expand:");
    for (time, outcome, name) in costs.iter().take(10) {
        println!("{:6} ms  {outcome:32} {name}", time.as_millis());
    }
    println!("{compiled} of {} patterns compile under the default limit", patterns.len());
    let enough = compiled > 0 && 100 * compiled >= PERCENT_TO_COMPILE * patterns.len();
    tally.record(enough.then_some(()).ok_or(format!("under {PERCENT_TO_COMPILE}% compile")));
    tally.print("survey");
}
