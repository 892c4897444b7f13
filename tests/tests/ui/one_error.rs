// Each mistake gives one error, however the faulty machines are used.
#![deny(warnings)]

use regex_macros::dfa;

dfa! {
    pub struct Faulty = "(0+1)+";
    struct NoEquals "a*";
    struct = "a*";
    struct Sound = "0*";
}

const _: () = assert!(Faulty.accepts_const("01"));

fn start(machine: Faulty) -> FaultyRun {
    machine.run()
}

fn main() {
    assert!(Faulty.accepts("01") && Faulty.accepts_bytes(b"01") && Sound.accepts("0"));
    assert_eq!(Faulty.longest_prefix(Faulty.pattern()), Some(Faulty.state_count()));
    let mut run = start(Faulty);
    run.feed(b"01");
    assert!(run.is_accepting() && !run.is_dead());

    let faulty = dfa!("(a");
    assert!(faulty.accepts("a"));
}
