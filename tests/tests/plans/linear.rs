//! Ten times the haystack takes about ten times the steps, for a whole iteration.

use std::sync::atomic::{AtomicUsize, Ordering};

use fastrand::Rng;
use regex_core::codegen::Backend;
use regex_core::run::{Arena, Planned, Progress};

use crate::compare::{FORCED, Oracle, check, plan};
use crate::shapes;

/// The symbols read in finding every match with its groups.
fn steps(plan: &Planned, backend: Backend, hay: &[u8]) -> usize {
    let (steps, arena) = (AtomicUsize::new(0), Arena::new());
    let searcher = plan.link_counting(backend, &steps, &arena);
    let (mut progress, mut tags) = (Progress::new(0), vec![0; plan.tags()]);
    while searcher.next_with_tags(hay, &mut progress, &mut tags).is_some() {}
    searcher.earliest(hay, 0);
    steps.load(Ordering::Relaxed)
}

/// The haystacks are `unit` about `bytes`, ten and a hundred times as long, and then `end`.
fn assert_linear(
    pattern: &str,
    over_bytes: bool,
    which: &[usize],
    (unit, end): (&[u8], &[u8]),
    bytes: usize,
) {
    let haystacks =
        [1, 10, 100].map(|times| [&unit.repeat(times * bytes.div_ceil(unit.len())), end].concat());
    let plans: Vec<_> =
        which.iter().map(|&which| plan(pattern, over_bytes, FORCED[which]).unwrap()).collect();
    for (plan, which) in plans.iter().zip(which) {
        let counts = haystacks.each_ref().map(|hay| steps(plan, Backend::Safe, hay));
        // A change of engine with length may cost a factor once. A square would cost 100 and 10 000 times.
        let is_linear = counts[2] <= 30 * counts[1] + 100 && counts[2] <= 1500 * counts[0];
        assert!(is_linear, "{pattern} with plan {which} on {}: {counts:?}", unit.escape_ascii());
    }
    // Long enough for the doomed states to come into play.
    let hay = [&unit.repeat(160 / unit.len() + 1), end].concat();
    check(&Oracle::new(pattern, over_bytes).unwrap(), &plans, &[hay.clone(), hay]);
}

#[test]
fn known_traps() {
    for (pattern, unit, end) in [
        (".*[^A-Z]|[A-Z]", "A", ""),
        ("[ab]*c|a|b", "ab", ""),
        ("(?:a{40})*b|a", "a", ""),
        ("(?:é{3})*b|", "é", ""),
        ("a.{5}.*b|(a)", "a", "\nab"),
        (r"[a-z]+QZ\d", "aQZ", ""),
        (r"[A-Z].*QZ\d", "aQZ", ""),
        ("(a+)+$", "a", "b"),
        ("(a*)(a*)(a*)b?", "a", ""),
    ] {
        assert_linear(pattern, false, &[0, 1, 2, 3, 4, 7], (unit.as_bytes(), end.as_bytes()), 60);
    }
    assert_linear(r"\pL{8,}", true, &[0, 2, 4], (b"\x80", b"abcdefgh"), 60);
}

/// One part that every match has comes only at the end, and anything can come before it. A filter that
/// looked for it anew at each stop of another would be quadratic.
#[test]
fn a_race_of_filters_scans_no_byte_again_and_again() {
    for (pattern, unit, end) in [
        (r"QZ[a-z]*\d[^\n]*=", "QZa ", "="),
        (r"[A-Z]a[^=]*%\d.*<", "Qa%-\n", "<"),
        (r"(?s)#\d.*QZQZ", "#a", "QZQZ"),
        (r"\w+@\w+[^\n]*~", "a@ ", "~"),
    ] {
        for which in [0, 2] {
            let plan = plan(pattern, false, FORCED[which]).unwrap();
            let [short, long] = [3_000, 100_000].map(|bytes| {
                let hay = unit.repeat(bytes / unit.len()) + end;
                steps(&plan, Backend::Auto, hay.as_bytes()).div_ceil(bytes)
            });
            assert!(long <= 2 * short + 4, "{pattern}, plan {which}: {short}, then {long} a byte");
        }
    }
}

#[test]
fn random_patterns_on_repeating_haystacks() {
    for seed in 0..120 {
        let mut rng = Rng::with_seed(seed);
        // A preferred branch that cannot end is what makes a scan read on in vain.
        let pattern = match seed % 3 {
            0 => shapes::around_literals(&mut rng),
            _ => format!("(?:{})+c|{}", shapes::loops(&mut rng, 3), shapes::loops(&mut rng, 2)),
        };
        let unit: String = (0..rng.u32(1..4))
            .map(|_| shapes::pick(&mut rng, &["a", "a", "b", "é", "QZ"]))
            .collect();
        assert_linear(&pattern, false, &[0, 1 + seed as usize % 4], (unit.as_bytes(), b""), 40);
    }
}
