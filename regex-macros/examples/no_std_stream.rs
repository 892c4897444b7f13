//! A stream checked as it arrives, with no `std`, no allocator and no line buffer.
//!
//! `cargo run --example no_std_stream`

#![no_std]

regex_macros::dfa! {
    /// A sensor's log: lines such as `T=-3.5°C`.
    struct Log = regex(r"(T=-?[0-9]{1,3}\.[0-9]°C\n)*");
}

/// Takes packets, which may end inside a line or a character, until the answer is known.
fn verdict<'p>(packets: impl Iterator<Item = &'p [u8]>) -> &'static str {
    let mut run = Log.run();
    for packet in packets {
        run.feed(packet);
        if run.is_dead() {
            return "corrupt";
        }
    }
    if run.is_accepting() { "complete" } else { "cut short" }
}

/// Stands in for the device. `std` is in scope here and nowhere else.
fn main() {
    extern crate std;
    for log in ["T=21.5°C\nT=-3.0°C\n", "T=21.5°C\nT=2", "T=2x.5°C\n"] {
        std::println!("{}\t{log:?}", verdict(log.as_bytes().chunks(7)));
    }
}
