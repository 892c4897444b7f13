//! Expressions and lists of words as other programs paste and save them.

use crate::support::{DFA, Folder};

#[test]
fn a_lookalike_stays_a_symbol_and_warns() {
    let here = Folder::new("lookalikes");
    for (arguments, warning) in [
        (&["a+ɛ", "ɛ"][..], "write `ε`"),
        (&["(0+1)* ∩ 0*", "1∩0"], "dfa apply intersection"),
        (&[r"\{a\}*", "{a}}"], "for a set"),
        (&["𝑎*", "𝑎"], "styled"),
        (&[r"\ɛ\∩\{", "ɛ∩{"], ""),
        (&["ɛ∩", "ɛ∩", "--alphabet", "ɛ∩"], ""),
        (&["a+𝜀", "ε"], ""),
        (&["a+𝜀", "𝜀", "--alphabet", "a𝜀"], ""),
        (&[r"\{a\}\cup\{b\}", "b"], ""),
    ] {
        let outcome = here.dfa(&[&["match"], arguments].concat());
        assert_eq!(
            (outcome.status, outcome.err.is_empty()),
            (0, warning.is_empty()),
            "{outcome:?}"
        );
        assert!(outcome.err.contains(warning), "{outcome:?}");
    }
}

#[test]
fn words_come_in_any_unicode_encoding_with_any_line_ends() {
    let here = Folder::new("word-lists");
    for (mark, end) in
        ["", "\u{feff}"].into_iter().flat_map(|m| ["\n", "\r\n", "\r"].map(|e| (m, e)))
    {
        let text = format!("{mark}aé{end}{end}b{end}");
        let wide = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
        for bytes in [text.as_bytes().to_vec(), wide(u16::to_le_bytes), wide(u16::to_be_bytes)] {
            let outcome = here.run(DFA, &["match", "(aé)*"], &bytes);
            assert_eq!(outcome.out, "accept\taé\naccept\t\nreject\tb\n", "{bytes:?}");
        }
    }
    let outcome = here.run(DFA, &["match", "--regex", ".*"], b"\xFF\xFE\x00\xD8\n\0a\0");
    assert_eq!(outcome.out, "reject\t\u{fffd}\naccept\ta\n");
    assert_eq!(here.run(DFA, &["match", r"a\u{0}"], b"a\0\n").status, 0);
}

#[test]
fn a_rejection_caused_by_the_typing_gets_one_hint() {
    let here = Folder::new("word-hints");
    for (input, hint) in [
        (&b"aa \na \n"[..], "space"),
        (b"\"a\"\n", "quotes"),
        ("λ\n".as_bytes(), "write `ε`"),
        (b"\xE9\n", "UTF-8"),
    ] {
        let outcome = here.run(DFA, &["match", "a*"], input);
        assert_eq!((outcome.status, outcome.err.lines().count()), (1, 1), "{outcome:?}");
        assert!(outcome.err.contains(hint), "{outcome:?}");
    }
    assert!(here.run(DFA, &["match", "a"], b"a\n\n").err.contains("ends in a blank line"));
    assert!(here.run(DFA, &["match", "a"], b"a\n \n").err.contains("looks blank"));
    assert_eq!(here.run(DFA, &["match", "a*"], b"b \n").err, "");
}
