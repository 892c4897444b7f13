//! An identifier that is no keyword: a difference of two languages, in one machine.
//!
//! `cargo run --example identifier -- größe while 2nd`

regex_macros::dfa! {
    struct Name = regex(r"[_\p{XID_Start}]\p{XID_Continue}*") - regex("_|else|fn|if|let|while");
}

fn main() {
    let mut words: Vec<String> = std::env::args().skip(1).collect();
    if words.is_empty() {
        words = ["größe", "if", "iffy", "2nd"].map(String::from).into();
    }
    for word in words {
        println!("{}\t{word}", if Name.accepts(&word) { "accept" } else { "reject" });
    }
}
