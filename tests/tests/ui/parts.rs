// Mistakes in patterns that come from parts. Each gives one error, however often it is used.
#![deny(warnings)]

use regex_macros::{dfa, regex};

regex! {
    const UNCLOSED = "[0-9";
    const UNKNOWN = r"a\p{Klingon}";
    const OUTER = "(?&UNKNOWN)+";
    const PING = "a(?&PONG)";
    const PONG = "b(?&PING)?";
    struct A = "(?&UNCLOSED)";
    struct B = "-(?&UNCLOSED)";
    struct C = "(?&OUTER)";
    struct D = "(?i)(?&UNKNOWN)";
    struct E = "(?&PONG)";
    struct F = "(?&PING)";
    struct Misspelt = "(?&OUTRE)";
    struct Malformed = "(?& OUTER)";
}

dfa! {
    const DIGIT = "[0-9]";
    struct After = regex(r"(?&DIGIT)(?&DIGIT)\pQ");
}

dfa! {
    const UNUSED = "a{2,1}";
    struct Sound = "a", backend = "match";
}

regex! {
    const TWICE = "a";
    const TWICE = "b";
    const TYPED: &str = "c";
    pub const PUBLIC = "d";
    const OPTION = "e", bytes = true;
    struct User = "(?&TYPED)(?&PUBLIC)";
}

regex! {
    const X1 = "................................................................";
    const X2 = "(?&X1)(?&X1)(?&X1)(?&X1)(?&X1)(?&X1)(?&X1)(?&X1)(?&X1)";
    const X3 = "(?&X2)(?&X2)(?&X2)(?&X2)(?&X2)(?&X2)(?&X2)(?&X2)(?&X2)";
    const X4 = "(?&X3)(?&X3)(?&X3)(?&X3)(?&X3)(?&X3)(?&X3)(?&X3)(?&X3)";
    const X5 = "(?&X4)(?&X4)(?&X4)(?&X4)(?&X4)(?&X4)(?&X4)(?&X4)(?&X4)";
    const X6 = "(?&X5)(?&X5)";
    struct Huge = "(?&X6)";
}

regex! { static STATIC = "a"; }
regex! { pub const CONSTANT = "a"; }

fn main() {
    assert!(A.is_match("") && B.is_match("") && D.is_match("") && User.is_match(""));
    assert!(STATIC.is_match("") && CONSTANT.is_match("") && Sound.accepts("a"));
    let _: (AMatches, BCaptureMatches<'_>, CSplit) = (A.find_iter(""), B.captures_iter(""), C.split(""));

    regex!("(?&DIGIT)");
    regex!(b"\xFF", bytes = true);
    regex!(concat!("(a", "|b"));
    regex!(concat!("a", STATIC));
    regex!(concat!("a" "b"));
    regex!(concat!("a", b"b"));
    regex!(include_str!("."));
    regex!(include_str!());
    regex!(env!("A_VARIABLE_THAT_IS_NOT_SET"));
    regex!("a", runtime = "not a path");
}
