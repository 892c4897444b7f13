//! Threads share a lazy DFA's cache, and sweep it from under each other.

use fastrand::Rng;
use regex_core::codegen::Backend;
use regex_core::run::{Arena, Progress};

use crate::compare::{FORCED, Forced, plan};

#[test]
fn threads_get_right_answers_from_one_cache() {
    const PATTERN: &str = "a[ab]{0,9}a[ab]{6}c+";
    let oracle = regex::Regex::new(PATTERN).unwrap();
    for cache in [2_000, 30_000, 1 << 20] {
        let (plan, arena) =
            (plan(PATTERN, false, Forced(FORCED[2].0, Some(cache))).unwrap(), Arena::new());
        let searcher = plan.link(Backend::Auto, &arena);
        let search = |seed| {
            let mut rng = Rng::with_seed(seed);
            for _ in 0..100 {
                let hay: String = (0..200)
                    .map(|_| rng.choice("aaabbbc".chars().collect::<Vec<_>>()).unwrap())
                    .collect();
                let mut progress = Progress::new(0);
                let found = std::iter::from_fn(|| searcher.next(hay.as_bytes(), &mut progress));
                assert!(
                    found.eq(oracle.find_iter(&hay).map(|found| (found.start(), found.end()))),
                    "{hay}"
                );
            }
        };
        std::thread::scope(|scope| (0..4).for_each(|seed| drop(scope.spawn(move || search(seed)))));
    }
}
