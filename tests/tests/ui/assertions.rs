use regex_macros::{assert_disjoint, assert_equivalent, assert_subset};

// False claims.
assert_equivalent!("(a+b)*", "a*+b*");
assert_equivalent!("aa*", "a*");
assert_subset!(regex(r"\d"), regex("[0-9]"));
assert_subset!(regex("(?-u)[^a]"), regex(r"[\x00-\x7F]"), bytes = true);
assert_disjoint!(regex("[a-z]+"), regex("else|if|fn"));

fn main() {
    // Bad arguments.
    assert_equivalent!();
    assert_equivalent!("a");
    assert_subset!("a", alphabet = "ab");
    assert_subset!("a", "a", "a");
    assert_disjoint!("a", "b", alfabet = "ab");
    assert_disjoint!("a", regex("(b"));
}
