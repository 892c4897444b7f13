use regex_macros::dfa;

const PATTERN: &str = "a*";

fn main() {
    dfa!(PATTERN);
    dfa!(format!("a*"));
    dfa!(b"a*");
    dfa!("a*" backend = "safe");
    dfa!("a*", "safe");
    dfa!("a*", alphabets = "a");
    dfa!("a*", backend = "safe", backend = "match");
    dfa!("a*", backend);
    dfa!("a*", backend = "fast");
    dfa!("a*", alphabet = "");
    dfa!("a*", alphabet = PATTERN);
    dfa!("a*", max_states = 0);
    dfa!("a*", max_states = "10");
    let pattern = PATTERN;
    dfa!(pattern);
    dfa!();
}
