//! A password policy as an intersection: what look-ahead does elsewhere, in one pass.
//!
//! `cargo run --example password -- Tr0ub4dor-and-3`

regex_macros::dfa! {
    /// 8 to 64 characters, with both cases and a digit, and without the obvious word.
    struct Password = regex(".{8,64}")
        & regex(".*[a-z].*")
        & regex(".*[A-Z].*")
        & regex(".*[0-9].*")
        & !regex("(?i).*password.*");
}

// Rules that contradict each other would leave no states.
const _: () = assert!(Password.state_count() > 0);

fn main() {
    let mut words: Vec<String> = std::env::args().skip(1).collect();
    if words.is_empty() {
        words = ["Blue7Heron", "Blue7", "blue7heron", "MyPassword1"].map(String::from).into();
    }
    for word in words {
        println!("{}\t{word}", if Password.accepts(&word) { "accept" } else { "reject" });
    }
}
