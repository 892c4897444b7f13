//! Words and their counts, against brute force and known values.

use fastrand::Rng;

use crate::support::*;

#[test]
fn words_and_counts_agree_with_brute_force() {
    let (mut rng, all) = (Rng::with_seed(7), all_words("abc", 4));
    for round in 0..200 {
        let expr = random_expr(&mut rng, 1 + round % 12);
        let (nfa, dfa) = (nfa(&expr), dfa(&expr));
        let expected: Vec<_> = all.iter().filter(|word| nfa.accepts(word)).cloned().collect();
        let words: Vec<_> = dfa.words().take_while(|word| word.len() <= 4).collect();
        assert_eq!(words, expected, "{expr}");
        let mut counts = dfa.word_counts();
        for length in 0..=4 {
            let count = expected.iter().filter(|word| word.len() == length).count();
            assert_eq!(counts.next().unwrap_or_default().to_string(), count.to_string(), "{expr}");
        }
    }
}

#[test]
fn finite_languages_end() {
    for (pattern, words, lengths) in
        [("∅", &[][..], 0), ("ε", &[""], 1), ("bbb+a+c*∅", &["a", "bbb"], 4)]
    {
        let dfa = dfa(&textbook(pattern));
        assert_eq!(dfa.words().collect::<Vec<_>>(), words);
        assert_eq!(dfa.word_counts().count(), lengths);
    }
}

#[test]
fn huge_classes_are_not_written_out() {
    let second = dfa(&regex("(?s).{500}z")).words().nth(1).unwrap();
    assert_eq!(second, "\0".repeat(499) + "\u{1}z");
    let edges: String = dfa(&regex(r"[\u{d7ff}-\u{e000}\u{10ffff}]")).words().collect();
    assert_eq!(edges, "\u{d7ff}\u{e000}\u{10ffff}");
}

#[test]
fn counts_do_not_overflow() {
    let count = |pattern, n| dfa(&regex(pattern)).word_counts().nth(n).unwrap().to_string();
    assert_eq!(count("(?s).*", 6), 1_112_064u128.pow(6).to_string());
    assert_eq!(count("[01]*", 128), "340282366920938463463374607431768211456");
    assert_eq!(count("[0-9]*", 1000), format!("1{}", "0".repeat(1000)));
}
