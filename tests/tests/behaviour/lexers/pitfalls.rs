//! Kinds of fault that the users of other lexers have met.

use super::support::{Subjects, on_a_small_stack};

fn far_sighted() -> Subjects {
    lexers! {
        enum Token {
            #[token("a")] A,
            #[token("b")] B,
            #[regex("[ab]*c")] C,
        }
    }
}

#[test]
fn the_scan_returns_to_the_last_match() {
    far_sighted().check("aba", "A@0..1 B@1..2 A@2..3");
    far_sighted().check("abcab", "C@0..3 A@3..4 B@4..5");
}

/// To look for a `c` afresh from each `a` would take half a million million steps.
#[test]
fn a_million_failed_attempts_end() {
    on_a_small_stack(|| {
        let source = vec![b'a'; 1_000_000];
        for subject in far_sighted().0 {
            let mut count = 0;
            (subject.lex)(&source, &mut |item, span| {
                assert!(item.is_ok() && span == (count..count + 1), "{}", subject.name);
                count += 1;
            });
            assert_eq!(count, source.len());
        }
    });
}

fn language() -> Subjects {
    lexers! {
        #[lexer(skip = r"[ \n]+", skip = "//[^\n]*", DIGITS = "[0-9]+")]
        enum Token<'s> {
            #[regex("[a-z]+")] Name(&'s str),
            #[token("if")] If,
            #[token(".")] Dot,
            #[token("...")] Ellipsis,
            #[regex("(?&DIGITS)")] Byte(u8),
            #[regex(r#""[^"]*""#)] Text,
            #[regex(r"(?s)/\*.*?\*/")] Comment,
            #[cfg(any())]
            #[token("off")] Off,
            #[cfg(all())]
            #[cfg_attr(all(), token("on"))]
            #[cfg_attr(any(), token("neither"))] On,
        }
    }
}

#[test]
fn two_dots_are_not_part_of_three() {
    language().check("..", "Dot@0..1 Dot@1..2");
    language().check(".....", "Ellipsis@0..3 Dot@3..4 Dot@4..5");
}

#[test]
fn a_keyword_wins_a_tie_and_loses_to_a_longer_name() {
    language().check("if", "If@0..2");
    language().check("iffy i if", r#"Name("iffy")@0..4 Name("i")@5..6 If@7..9"#);
}

#[test]
fn a_variant_or_a_rule_may_be_under_cfg() {
    language().check("on off neither", r#"On@0..2 Name("off")@3..6 Name("neither")@7..14"#);
}

#[test]
fn a_number_too_large_for_its_field_is_one_error() {
    language().check("255 256.", "Byte(255)@0..3 !@4..7 Dot@7..8");
}

#[test]
fn an_error_covers_one_character_of_text_or_one_byte() {
    language().check_apart("🦀.", "?@0..4 Dot@4..5", "?@0..1 ?@1..2 ?@2..3 ?@3..4 Dot@4..5");
}

#[test]
fn an_unclosed_string_is_an_error_at_its_quote() {
    language().check(r#""" "if ."#, "Text@0..2 ?@3..4 If@4..6 Dot@7..8");
}

#[test]
fn a_lazy_repeat_stops_at_the_first_end() {
    language().check("/* é\n**/if/**/*/", "Comment@0..9 If@9..11 Comment@11..15 ?@15..16 ?@16..17");
    language().check("/*/", "?@0..1 ?@1..2 ?@2..3");
}

#[test]
fn a_million_skips_take_no_stack() {
    on_a_small_stack(|| {
        language().check(&("//\n".repeat(1_000_000) + "."), "Dot@3000000..3000001")
    });
}

#[test]
fn a_token_of_ten_megabytes_takes_no_stack() {
    let source = format!("\"{}\".", "a long, dull café. ".repeat(500_000));
    on_a_small_stack(move || language().check(&source, "Text@0..10000002 Dot@10000002..10000003"));
}

/// The enum has no lifetime.
fn arithmetic() -> Subjects {
    lexers! {
        #[lexer(skip = " ")]
        enum Token {
            #[regex("[0-9]+")] Integer(i32),
            #[regex(r"[0-9]+\.[0-9]+")] Float(f64),
            #[token("..")] Range,
            #[regex("(?i)select")] Select,
            #[regex(r"let\b")] Let,
            #[regex("[a-z]")] Letter(char),
        }
    }
}

#[test]
fn a_range_is_no_float() {
    arithmetic().check("1..2", "Integer(1)@0..1 Range@1..3 Integer(2)@3..4");
    arithmetic().check("1.5..2.", "Float(1.5)@0..3 Range@3..5 Integer(2)@5..6 ?@6..7");
}

#[test]
fn a_keyword_may_be_caseless() {
    arithmetic().check("select SELECT ſeLecT", "Select@0..6 Select@7..13 Select@14..21");
}

#[test]
fn a_word_boundary_sees_past_the_token() {
    let letters = |word: &str| -> Vec<_> {
        word.char_indices().map(|(at, c)| format!("Letter({c:?})@{at}..{}", at + 1)).collect()
    };
    arithmetic().check("letter", &letters("letter").join(" "));
    let [text, bytes] = [" ?@3..5", " ?@3..4 ?@4..5"].map(|end| letters("let").join(" ") + end);
    arithmetic().check_apart("leté", &text, &bytes);
    arithmetic().check("let let..let", "Let@0..3 Let@4..7 Range@7..9 Let@9..12");
}

#[test]
fn five_hundred_keywords_keep_apart() {
    let (keywords, lexers): ([&str; 500], Subjects) =
        include!(concat!(env!("OUT_DIR"), "/keywords.rs"));
    for (number, keyword) in keywords.into_iter().enumerate() {
        let end = keyword.len();
        let expected = format!("K{number}@0..{end} Name@{}..{}", end + 1, 2 * end + 2);
        lexers.check(&format!("{keyword} {keyword}z"), &expected);
    }
}
