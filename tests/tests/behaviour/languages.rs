//! Languages whose answers are known beforehand: worked examples, and the faults of similar tools.

use crate::support::{Case, Machine, words_up_to};

type Predicate = fn(&str) -> bool;

fn zeros(word: &str) -> usize {
    word.matches('0').count()
}

/// Checks the state count and the words of up to eight `symbols`, then every method.
fn check(machines: [Machine; 3], symbols: &str, states: usize, predicate: Predicate) {
    let words = words_up_to(8, symbols);
    for Machine { accepts, state_count, pattern, backend, .. } in &machines {
        assert_eq!(*state_count, states, "states of {pattern:?} on {backend}");
        for word in &words {
            assert_eq!(accepts(word), predicate(word), "{pattern:?} on {backend}, for {word:?}");
        }
    }
    Case::textbook(machines, symbols).check_short_and_long_words(&format!("{symbols}é"));
}

#[test]
fn worked_examples_mean_what_they_should() {
    let cases: [(_, _, Predicate); 17] = [
        (machines!("(0+1)*"), 1, |_| true),
        (machines!("01*"), 2, |w| w.rfind('0') == Some(0)),
        (machines!("0(0+1)*"), 2, |w| w.starts_with('0')),
        (machines!("(0+1)*1"), 2, |w| w.ends_with('1')),
        (machines!("(0+1)*0(0+1)*"), 2, |w| w.contains('0')),
        (machines!("(0+1)*0(0+1)*0(0+1)*"), 3, |w| zeros(w) >= 2),
        (machines!("(0+1)*01*01*"), 3, |w| zeros(w) >= 2),
        (machines!("(1+01*0)*"), 2, |w| zeros(w).is_multiple_of(2)),
        (machines!("1*(01*01*)*"), 2, |w| zeros(w).is_multiple_of(2)),
        (machines!("(1*01*0)*1*"), 2, |w| zeros(w).is_multiple_of(2)),
        (machines!("(0+1)*01"), 3, |w| w.ends_with("01")),
        (machines!("(0+1)*11"), 3, |w| w.ends_with("11")),
        (machines!("(1+ε)(01)*(0+ε)"), 3, |w| !w.contains("00") && !w.contains("11")),
        (machines!("(0+10)*(ε+1)"), 2, |w| !w.contains("11")),
        (machines!("0*1*"), 2, |w| !w.contains("10")),
        (machines!("0*10*"), 2, |w| w.len() - zeros(w) == 1),
        (machines!("(0+1(01*0)*1)*"), 3, |w| {
            u32::from_str_radix(w, 2).unwrap_or(0).is_multiple_of(3)
        }),
    ];
    for (machines, states, predicate) in cases {
        check(machines, "01", states, predicate);
    }
}

#[test]
fn exercises_have_the_known_numbers_of_states_and_words() {
    let words = words_up_to(8, "01");
    for (machines, states, counts) in [
        (machines!("(10+01)*0"), 3, [0, 1, 0, 2, 0, 4, 0, 8, 0]),
        (machines!("(1+110)*0"), 5, [0, 1, 1, 1, 2, 3, 4, 6, 9]),
        (machines!("(1+10+110)*0"), 4, [0, 1, 1, 2, 3, 5, 8, 13, 21]),
        (machines!("1(01+10)*+0(11+10)*"), 6, [0, 2, 0, 4, 0, 8, 0, 16, 0]),
        (machines!("1(1+10)*+10(0+01)*"), 6, [0, 1, 2, 3, 5, 8, 13, 21, 34]),
        (machines!("(010+00)*(10)*"), 5, [1, 0, 2, 1, 3, 3, 5, 6, 9]),
    ] {
        for Machine { accepts, state_count, pattern, backend, .. } in &machines {
            let mut found = [0; 9];
            words.iter().filter(|word| accepts(word)).for_each(|word| found[word.len()] += 1);
            assert_eq!((*state_count, found), (states, counts), "{pattern:?} on {backend}");
        }
        Case::textbook(machines, "01").check_short_and_long_words("012");
    }
}

#[test]
fn degenerate_languages_and_loops_with_empty_bodies() {
    let cases: [(_, _, Predicate); 8] = [
        (machines!("∅"), 0, |_| false),
        (machines!("a*b∅"), 0, |_| false),
        (machines!("ε"), 1, str::is_empty),
        (machines!("(∅*)*"), 1, str::is_empty),
        (machines!("a"), 2, |w| w == "a"),
        (machines!("Σ*", alphabet = "ab"), 1, |_| true),
        (machines!("(ε+a*)*"), 1, |w| !w.contains('b')),
        (machines!("(a*ε?)*b"), 2, |w| w.trim_start_matches('a') == "b"),
    ];
    for (machines, states, predicate) in cases {
        check(machines, "ab", states, predicate);
    }
}

#[test]
fn plus_is_union_and_never_repetition() {
    for machine in machines!("p*(q+r*)q") {
        assert_eq!(["pqq", "rrq", "qrq"].map(machine.accepts), [true, true, false]);
    }
}

#[test]
fn minimising_keeps_apart_states_that_differ_only_in_missing_moves() {
    let case = Case::textbook(machines!("kk*Σm?", alphabet = "kmx"), "kmx");
    assert!(case.machines.iter().all(|machine| (machine.accepts)("kkk")));
    case.check_state_count("kmx");
    case.check_short_and_long_words("kmx");
}

#[test]
fn longest_prefix_returns_to_the_last_accepting_state() {
    for machine in machines!("x(y*z)?") {
        assert_eq!(
            ["xyy", "xyyzz", "y", ""].map(machine.longest_prefix),
            [Some(1), Some(4), None, None]
        );
    }
    for machine in machines!(r"is + is\ not") {
        assert_eq!(["is no", "is not so"].map(machine.longest_prefix), [Some(2), Some(6)]);
    }
}

#[test]
fn a_run_dies_on_the_first_hopeless_byte_of_a_character() {
    for machine in machines!("(🦀+é)*") {
        let mut run = (machine.run)();
        for byte in "🦀".bytes().take(3) {
            run.feed(&[byte]);
            assert_eq!(run.status(), (false, false));
        }
        run.feed(b"\x80");
        assert_eq!(run.status(), (true, false));
        run.feed(b"\xF0\x9F\xA7");
        assert_eq!(run.status(), (false, true));
    }
}

#[test]
fn invalid_utf8_is_in_no_language() {
    let case = Case::textbook(
        machines!("Σ*", alphabet = "\0a\u{80}é\u{D7FF}\u{E000}\u{10FFFF}"),
        "\0a\u{80}é\u{D7FF}\u{E000}\u{10FFFF}",
    );
    // Latin-1, a lone continuation, overlong forms, a surrogate, past the last character, cut short.
    let invalid: [&[u8]; 9] = [
        b"\xE9",
        b"\x80",
        b"\xC0\x80",
        b"\xC1\xA1",
        b"\xE0\x83\xA9",
        b"\xF0\x8E\x80\x80",
        b"\xED\xA0\x80",
        b"\xF4\x90\x80\x80",
        b"\xC3",
    ];
    for input in invalid {
        assert!(case.machines.iter().all(|machine| !(machine.accepts_bytes)(input)), "{input:x?}");
        (1..=input.len()).for_each(|len| case.check(&input[..len]));
    }
}

#[test]
fn the_stack_does_not_grow_with_the_input() {
    let input = format!("'{}'", "aaaab'bb".repeat((10 << 20) / 8));
    let scan = move || {
        for machine in machines!("'(a+b(a+b+'))*'") {
            assert!((machine.accepts)(&input));
            assert!((machine.accepts_const)(&input));
            assert_eq!((machine.longest_prefix)(&input), Some(input.len()));
        }
    };
    on_a_small_stack(scan);
}

#[test]
fn a_large_table_is_not_copied_to_the_stack() {
    on_a_small_stack(|| {
        let input = "1".repeat(1000);
        let machine = machines!(@on "auto", "((aA+bB+cC+dD+eE+fF+gG+hH+1)^{250})*");
        assert!((machine.accepts)(&input));
        assert!((machine.accepts_const)(&input));
        assert_eq!((machine.longest_prefix)(&input[1..]), Some(750));
    });
}

pub fn on_a_small_stack(work: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(64 << 10).spawn(work).unwrap().join().unwrap();
}
