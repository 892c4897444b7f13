use regex_macros::assert_equivalent;

assert_equivalent!("ab", "ba");
assert_equivalent!("0(1+0)", "01+0");
assert_equivalent!("(a+b)*", "a*+b*");
assert_equivalent!("(a+b(b+ab)*aa)*", "(a+b(b+ab*)aa)*");
assert_equivalent!("∅", "ε");

fn main() {}
