use regex_macros::dfa;

fn main() {
    // Look-around and back-references.
    dfa!(regex("(?<=a)b"));
    dfa!(regex("a(?!b)"));
    dfa!(regex(r"(a)\1"));
    // Malformed patterns.
    dfa!(regex("(ab"));
    dfa!(regex("[z-a]"));
    dfa!(regex("*a"));
    dfa!(regex(r"\p{Klingon}"));
    // Invalid UTF-8 without `bytes = true`.
    dfa!(regex(r"(?-u)\xFF"));
    // Operators.
    dfa!(!"ab");
    dfa!("a" | !"b");
    dfa!(regex("[a-z]+") - regex("if|(else"));
    dfa!(regex("a") & "(0+1)+");
    dfa!("a" + "b");
    dfa!(regex("a", bytes = true));
}
