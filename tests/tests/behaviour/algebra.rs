//! The Boolean operators against the same operators on the oracle's answers, and claims against
//! textbook laws and brute force.

use fastrand::Rng;
use regex_core::{Claim, Language, Options};
use regex_macros::{assert_disjoint, assert_equivalent, assert_subset};

use crate::support::{check_machines, inputs, pattern, whole, words_up_to};

#[test]
fn operators_bind_as_in_rust() {
    /// The operands are independent, so any other grouping differs on some word.
    macro_rules! check {
        ($meaning:expr, $($language:tt)+) => {
            let machine = regex_macros::dfa!($($language)+, alphabet = "abc", backend = "match");
            let meaning: fn([bool; 3]) -> bool = $meaning;
            for word in words_up_to(3, "abc") {
                let expected = meaning(['a', 'b', 'c'].map(|symbol| word.contains(symbol)));
                assert_eq!(machine.accepts(&word), expected, "{} on {word:?}", machine.pattern());
            }
        };
    }
    check!(|[a, b, c]| a || (b && c), "Σ*aΣ*" | "Σ*bΣ*" & regex(".*c.*"));
    check!(|[a, b, c]| (a && b) || c, "Σ*aΣ*" & "Σ*bΣ*" | "Σ*cΣ*");
    check!(|[a, b, c]| a || (b && !c), "Σ*aΣ*" | "Σ*bΣ*" - "Σ*cΣ*");
    check!(|[a, b, c]| a && !b && c, "Σ*aΣ*" - "Σ*bΣ*" & "Σ*cΣ*");
    check!(|[a, b, c]| a && !b && !c, "Σ*aΣ*" - "Σ*bΣ*" - "Σ*cΣ*");
    check!(|[a, b, c]| !a && !b && c, !"Σ*aΣ*" - "Σ*bΣ*" & !!"Σ*cΣ*");
    check!(|[a, b, c]| !(a || b) && c, !("Σ*aΣ*" | "Σ*bΣ*") & "Σ*cΣ*");
}

#[test]
fn complement_ranges_over_text_or_over_bytes() {
    let (inputs, word) = (inputs(true), whole(r"\w+"));
    check_machines(&machines!(!regex(r"\w+")), &inputs, |input| {
        str::from_utf8(input).is_ok() && !word.is_match(input)
    });
    check_machines(&machines!(!regex("é+"), bytes = true), &inputs, |input| {
        input.is_empty() || input.chunks(2).any(|pair| pair != "é".as_bytes())
    });
}

/// A random language, and whether it has each of `words`.
fn combination(rng: &mut Rng, leaves: u32, words: &[String]) -> (Language, Vec<bool>) {
    let (language, answers): (_, Vec<_>) = if leaves == 1 {
        let pattern = pattern(rng, false);
        let oracle = whole(&pattern);
        (Language::Regex(pattern), words.iter().map(|w| oracle.is_match(w.as_bytes())).collect())
    } else {
        let split = rng.u32(1..leaves);
        let (left, in_left) = combination(rng, split, words);
        let (right, in_right) = combination(rng, leaves - split, words);
        let both = in_left.into_iter().zip(in_right);
        match rng.u32(..3) {
            0 => (left - right, both.map(|(a, b)| a && !b).collect()),
            1 => (left & right, both.map(|(a, b)| a && b).collect()),
            _ => (left | right, both.map(|(a, b)| a || b).collect()),
        }
    };
    match rng.u32(..3) {
        0 => (!language, answers.iter().map(|answer| !answer).collect()),
        _ => (language, answers),
    }
}

#[test]
fn random_combinations_agree_with_their_parts() {
    let words: Vec<_> = inputs(false).into_iter().map(|w| String::from_utf8(w).unwrap()).collect();
    let mut rng = Rng::with_seed(3);
    for round in 0..60 {
        let (language, answers) = combination(&mut rng, 2 + round % 3, &words);
        let dfa = language.compile(&Options::default()).unwrap();
        for (word, answer) in words.iter().zip(answers) {
            assert_eq!(dfa.accepts(word), answer, "{} on {word:?}", language.source());
        }
    }
}

#[test]
fn counterexamples_are_the_first_that_brute_force_finds() {
    // Within a finite language, listed by length and then in order, brute force is exact.
    let words = words_up_to(4, "\n aé");
    let mut rng = Rng::with_seed(4);
    for _ in 0..40 {
        let [(left, in_left), (right, in_right)] = [(); 2].map(|()| {
            let (language, answers) = combination(&mut rng, 1, &words);
            (language & Language::Regex("[\n aé]{0,4}".into()), answers)
        });
        for claim in [Claim::Equivalent, Claim::Subset, Claim::Disjoint] {
            let expected = (0..words.len())
                .map(|i| (words[i].clone().into_bytes(), in_left[i], in_right[i]))
                .find(|&(_, left, right)| match claim {
                    Claim::Equivalent => left != right,
                    Claim::Subset => left && !right,
                    _ => left && right,
                });
            let found = claim.check(&left, &right, &Options::default()).unwrap();
            let found = found.map(|found| (found.word, found.in_left, found.in_right));
            assert_eq!(found, expected, "{claim:?} of {} and {}", left.source(), right.source());
        }
    }
}

fn witness(left: &str, right: &str) -> Option<String> {
    let [left, right] = [left, right].map(|text| Language::Textbook(text.into()));
    let found = Claim::Equivalent.check(&left, &right, &Options::default()).unwrap();
    found.map(|found| String::from_utf8(found.word).unwrap())
}

#[test]
fn textbook_laws_hold() {
    macro_rules! laws {
        ($([$first:literal $(, $other:literal)+])+) => {$($(
            assert_equivalent!($first, $other);
            assert_subset!($other, $first);
            assert_disjoint!($first - $other, $first);
            assert_eq!(witness($first, $other), None, "{} and {}", $first, $other);
        )+)+};
    }
    laws! {
        ["∅u", "u∅", "∅"]
        ["εu", "uε", "u"]
        ["∅*", "ε*", "ε"]
        ["u+v", "v+u"]
        ["u+∅", "u+u", "u"]
        ["u*", "(u*)*"]
        ["(u+v)+w", "u+(v+w)"]
        ["(uv)w", "u(vw)"]
        ["u(v+w)", "uv+uw"]
        ["(u+v)w", "uw+vw"]
        ["(uv)*u", "u(vu)*"]
        ["(u+v)*", "(u*+v)*", "u*(u+v)*", "(u+vu*)*", "(u*v*)*", "u*(vu*)*", "(u*v)*u*"]
        ["u⁺", "uu*"]
        ["u?", "u+ε"]
        ["a+bc*", "a+(b(c*))"]
        ["(ab+ba)(cd+dc)", "abcd+abdc+bacd+badc"]
        ["0(ε+00)*(1+01)+1", "0*1"]
    }
}

#[test]
fn false_laws_have_the_known_witnesses() {
    for (left, right, shortest) in [
        ("ab", "ba", "ab"),
        ("0(1+0)", "01+0", "0"),
        ("(a+b)*", "a*+b*", "ab"),
        ("(a+b(b+ab)*aa)*", "(a+b(b+ab*)aa)*", "baa"),
        ("∅", "ε", ""),
    ] {
        assert_eq!(witness(left, right).as_deref(), Some(shortest));
        assert_eq!(witness(right, left).as_deref(), Some(shortest));
    }
}
